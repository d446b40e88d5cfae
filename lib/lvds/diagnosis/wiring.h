// A model of what each slot of the wire carries, and the faults that change it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "lvds/link.h"
#include "spec/sections/lvds.h"

namespace lvds {

/// One slot of one lane of one link is a column, numbered as the bits of a clock's words are laid out.
inline constexpr int kMaxColumns = spec::kMaxLinks * kMaxLanes * kSlots;

/// What a column carries.
struct Tap {
  Signal signal;           ///< a colour's bit counts in the picture's sample
  std::uint8_t pixel = 0;  ///< which of its clock's pixels
  std::int8_t delay = 0;   ///< in clocks
  bool inverted = false;
  bool dead = false;  ///< low whatever is sent, or high if inverted

  /// The syncs and reserved bits may be anything.
  [[nodiscard]] bool is_spare() const { return !dead && !signal.is_colour() && signal.kind != Signal::de; }

  bool operator==(const Tap&) const = default;
};

/// One tap for each column.
using Wiring = std::vector<Tap>;

/// The wiring without a fault.
Wiring sound_wiring(const Link& link);

struct Fault {
  std::string_view id;  ///< of the check that it fails
  std::string finding;
  std::string cure;
  std::function<void(Wiring&)> apply;
  int distance = 0;  ///< of two readings that fit equally well, the nearer is reported
};

/// Every single fault of a whole lane, link or mapping. `strap` is the panel's mapping strap, if it has one.
std::vector<Fault> possible_faults(const Link& link, const spec::Strap* strap);

/// "lane 2", or "lane 2 of link 1", for a lane counted through all links.
std::string lane_name(const Link& link, int lane);

}  // namespace lvds

// The panels that are known by a compatible, and when Linux's panel-simple.c takes a panel-timing node in
// place of its own mode.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>

#include "spec/panel.h"
#include "timing/formats/tree/tree.h"
#include "timing/mode.h"

namespace timing::tree {

/// The flags of a display_timing, as in spec::Driver: "DE_HIGH".
using TimingFlags = std::set<std::string>;

/// The compatibles of every spec, gathered once, since a tree has hundreds of nodes to ask about.
class KnownPanels {
 public:
  KnownPanels();
  /// True when the node is compatible with one of them, or with panel-lvds.
  [[nodiscard]] bool has(const Node& node) const;

 private:
  std::set<std::string> compatibles_;
};

/// The driver's entry for the first of these that it has.
std::optional<spec::Panel> driver_entry(std::span<const std::string> compatibles);

/// The flags that Linux reads from a timing's node.
TimingFlags flags_of(const Node& timing);
/// The properties that give exactly these flags; nothing when none can.
std::optional<std::string> flag_properties(const TimingFlags& flags);

/// Why the driver keeps the mode of its entry; empty when it takes this one.
std::string why_rejected(const Timing& timing, const TimingFlags& flags, const spec::Panel& entry);

}  // namespace timing::tree

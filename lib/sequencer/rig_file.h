// A rig file: the devices of a bench, and the signals that they drive. panel-rig(5) describes it.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "drivers/roles.h"
#include "io/input.h"
#include "power/plan.h"
#include "transport/context.h"

namespace rig {

struct Instrument {
  std::string name;
  std::string driver;
  std::unique_ptr<Device> device;
  Roles roles;
};

struct Channel {
  Instrument* instrument = nullptr;
  int number = 0;

  explicit operator bool() const { return instrument != nullptr; }
  const Roles* operator->() const { return &instrument->roles; }
  [[nodiscard]] Pace pace() const { return instrument->device->pace(); }
  /// "psu channel 2".
  [[nodiscard]] std::string str() const;
  bool operator==(const Channel&) const = default;
};

/// One entry under `signals`.
struct Binding {
  std::string signal;
  core::Location where;
  Channel output;  ///< none for a signal marked `unswitched`
  Channel feed;    ///< the supply behind a switch
  Channel sensor;
  bool active_low = false;
  bool verify = true;
  power::Device timing;
  std::optional<double> volts;
  std::optional<double> amps;
  std::optional<double> trip_a;
  std::optional<double> frequency_hz;
  std::optional<double> duty_pct;

  /// The supply channel that gives the signal its voltage, if any.
  [[nodiscard]] Channel supply() const {
    return feed || !output || output->supply == nullptr ? feed : output;
  }
};

struct Rig {
  std::string name;
  std::deque<Instrument> instruments;
  std::vector<Binding> bindings;

  /// The one instrument that plays a role other than switching and sensing, or nullptr.
  template <typename Role>
  [[nodiscard]] Role* the(Role* Roles::* role) const {
    for (const Instrument& each : instruments) {
      if (each.roles.*role != nullptr) return each.roles.*role;
    }
    return nullptr;
  }
};

/// Reads a rig file and makes its devices, without opening any. Relative paths are taken from `folder`.
Rig read_rig(io::Input& input, const std::string& folder, Context& context);

}  // namespace rig

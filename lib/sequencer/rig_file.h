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
  std::string path;  ///< of its port, bus, chip or card; with the next two, it says which hardware this is
  std::string host;
  std::string address;  ///< or the command that switches it
};

struct Channel {
  Instrument* instrument = nullptr;
  int number = 0;
  std::string name;  ///< where the rig file gives one in place of the number

  explicit operator bool() const { return instrument != nullptr; }
  const Roles* operator->() const { return &instrument->roles; }
  [[nodiscard]] Pace pace() const { return instrument->device->pace(); }
  /// "psu channel 2".
  [[nodiscard]] std::string str() const;
  /// The same in every rig file that reaches this output. It may look the host's name up.
  [[nodiscard]] std::string hardware() const;
  bool operator==(const Channel&) const = default;
};

/// One entry under `signals`.
struct Binding {
  std::string signal;
  core::Location where;
  Channel output;  ///< none for a signal marked `unswitched`
  Channel feed;    ///< the supply behind a switch
  Channel sense;
  std::string sense_only;  ///< "volts" or "amps", for a sensor that is wired for one
  bool dummy_load = false;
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

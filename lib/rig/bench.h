// What can be asked of a bench, whether this process holds it or an enclosing `panel-rig with` does.
#pragma once

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "drivers/roles.h"
#include "sequencer/wiring.h"

namespace rig {

struct Equipment {
  bool simulated = false;
  bool signals = false;
  bool display = false;
  bool display_outlives_us = true;
  bool meter = false;
  bool meter_needs_cover = false;
  bool flicker = false;
  bool positioner = false;
  bool vcom = false;
  bool ddc = false;
};

inline void require_device(bool present, std::string_view what) {
  if (!present) throw core::Error{"the rig has no {}; add one under 'devices', as panel-rig(5) shows", what};
}

/// Throws for a picture that is not the panel's size.
void require_size(const io::Image& image, const spec::Panel& panel);

struct SignalStatus {
  std::string signal;
  std::string channel;
  State state = State::unknown;
  bool confirmed = false;  ///< read from the device, not remembered
  std::string fault;
  State left = State::unknown;  ///< as it was last switched

  auto fields() { return std::tie(signal, channel, state, confirmed, fault, left); }
};

struct DeviceStatus {
  std::string name;
  std::string driver;
  std::string identity;
  bool answers = false;
  bool on_the_panel = false;  ///< so it may answer only while that is on
  std::string fault;

  auto fields() { return std::tie(name, driver, identity, answers, on_the_panel, fault); }
};

struct SensorReading {
  std::string name;    ///< as panel-limits takes it, if `for_limits`
  std::string signal;  ///< the one that it belongs to, if any
  double value = 0;
  std::string unit;
  bool for_limits = true;

  auto fields() { return std::tie(name, signal, value, unit, for_limits); }
};

/// A call that needs a device which the rig lacks throws an Error that says which to add.
class Bench {
 public:
  virtual ~Bench() = default;

  virtual Equipment equipment() = 0;
  virtual std::vector<SignalStatus> signals() = 0;
  virtual std::vector<DeviceStatus> devices() = 0;
  virtual std::vector<SensorReading> readings() = 0;
  virtual std::string edid() = 0;

  /// `name` is the pattern's, or "" for any other picture.
  virtual void show(io::Image image, std::string name) = 0;
  virtual void move_probe(Target target) = 0;
  virtual void zero_meter() = 0;
  virtual Light light() = 0;
  virtual double flicker_pct() = 0;

  virtual CodeRange vcom_range() = 0;
  virtual int vcom() = 0;
  /// Sets the volatile code, and reads it back.
  virtual void set_vcom(int code) = 0;
  virtual std::optional<int> stored_vcom() = 0;
  /// Writes the non-volatile code once, and reads it back.
  virtual void store_vcom(int code) = 0;

  /// Throws when a fault or a stop calls for a power-down. Whoever waits should call it every few ms.
  virtual void keep_watch() = 0;
  /// Waits, and keeps watch on the panel meanwhile.
  virtual void pause(Millis length) = 0;
  /// How long every signal has been on; nothing when that is not known, or one is off.
  virtual std::optional<Millis> lit_for() = 0;
  /// Takes every signal down in order, whatever state it is thought to be in.
  virtual void power_down() = 0;
};

}  // namespace rig

// What a device can do for a bench. Every call either does its job or throws a core::HardwareFault.
// Channels are numbered as the device's own documentation numbers them.
#pragma once

#include <optional>
#include <string>

#include <vector>
#include "io/image/image.h"
#include "spec/sections/optics.h"
#include "timing/mode.h"
#include "transport/clock.h"

namespace rig {

/// What an output is doing. `floating` is one that is not driven yet, and could go high at any time.
enum class Level { low, high, pulsing, floating };

/// Drives an output high (a relay closed, a supply on) or low.
class Switch {
 public:
  /// Returns when the command has reached the device. It does not read back: get() does.
  virtual void set(int channel, bool high) = 0;
  /// Nothing from a device that cannot tell.
  virtual std::optional<Level> get(int channel) = 0;
  /// False when the output drops as this process ends.
  [[nodiscard]] virtual bool outlives_us() const { return true; }

 protected:
  ~Switch() = default;
};

struct SupplySetting {
  std::optional<double> volts;  ///< absent where it was not set and cannot be asked
  std::optional<double> amps;   ///< the current limit, likewise
};

class Supply {
 public:
  /// Sets those that are given, and reads both back as far as it can.
  virtual SupplySetting adjust(int channel, std::optional<double> volts, std::optional<double> amps) = 0;
  /// True for a model that is known to switch each channel alone.
  virtual bool switches_alone() { return false; }

 protected:
  ~Supply() = default;
};

class Pwm {
 public:
  /// Chooses the waveform that Switch::set starts, and gives the frequency that the device can make.
  virtual double shape(int channel, double hz, double duty_pct, bool inverted) = 0;

 protected:
  ~Pwm() = default;
};

struct Measured {
  double value = 0;
  std::string unit;  ///< empty when neither the device nor the rig file says
};

/// Reads quantities by name: "volts" and "amps" of the signal that it is bound to, or any name of
/// panel-limits.
class Sensor {
 public:
  /// False for one that reads only volts and amps.
  [[nodiscard]] virtual bool names_its_readings() const { return false; }
  /// It may have to ask the device.
  virtual std::vector<std::string> quantities(int /*channel*/) { return {"volts", "amps"}; }
  virtual Measured measure(int channel, const std::string& quantity) = 0;

 protected:
  ~Sensor() = default;
};

/// A source of pictures. When it is also a Switch, that starts and stops its video.
class Display {
 public:
  /// The mode that the rig file asks for, as timing::named_mode takes it; "" for the panel's typical one.
  [[nodiscard]] virtual std::string wanted_mode() const { return ""; }
  /// Gets ready for a mode that has passed the check, and sends no video yet. The picture is black.
  virtual void prepare(const timing::Mode& mode) = 0;
  /// Returns when the image, which has the mode's size, is on the wire.
  virtual void show(const io::Image& image) = 0;

 protected:
  ~Display() = default;
};

struct Light {
  double luminance_cd_m2 = 0;
  std::optional<double> x;  ///< CIE 1931; absent when it is too dark to tell
  std::optional<double> y;
};

class LightMeter {
 public:
  /// True when someone must cover the probe for zero().
  [[nodiscard]] virtual bool needs_cover() const { return false; }
  virtual void zero() = 0;
  virtual Light light() = 0;

 protected:
  ~LightMeter() = default;
};

class FlickerMeter {
 public:
  /// By the contrast (FMA) method.
  virtual double flicker_pct() = 0;

 protected:
  ~FlickerMeter() = default;
};

/// A place for the probe.
struct Target {
  int point = 0;  ///< its number in the spec
  spec::Point place;
  std::optional<double> x_mm;
  std::optional<double> y_mm;
};

class Positioner {
 public:
  virtual void move(const Target& target) = 0;

 protected:
  ~Positioner() = default;
};

struct CodeRange {
  int min = 0;
  int max = 0;
};

/// A Vcom calibrator: a volatile code that drives the panel, and a stored one that it starts with.
class Vcom {
 public:
  [[nodiscard]] virtual CodeRange range() const = 0;
  virtual int live() = 0;
  virtual void set_live(int code) = 0;
  /// Nothing when the chip cannot tell it from the live code.
  virtual std::optional<int> stored() = 0;
  /// Spends one write of the non-volatile memory, and waits for it to end. It is never retried.
  virtual void store(int code) = 0;

 protected:
  ~Vcom() = default;
};

class EdidSource {
 public:
  /// Every block, with its checksum checked.
  virtual std::string edid() = 0;

 protected:
  ~EdidSource() = default;
};

/// The roles that one device plays; the rest are null.
struct Roles {
  Switch* output = nullptr;
  Supply* supply = nullptr;
  Pwm* pwm = nullptr;
  Sensor* sensor = nullptr;
  Display* display = nullptr;
  LightMeter* meter = nullptr;
  FlickerMeter* flicker = nullptr;
  Positioner* positioner = nullptr;
  Vcom* vcom = nullptr;
  EdidSource* ddc = nullptr;
};

struct ChannelRange {
  int first = 0;
  int last = 0;
};

/// Making a device only reads its settings. It is opened by the first call that needs it, and nothing
/// but Switch::set changes an output.
class Device {
 public:
  virtual ~Device() = default;
  virtual Roles roles() = 0;
  /// Makes sure that it is there, as far as it can answer, and says what it is.
  virtual std::string identify() = 0;
  /// False when identify() shows only that its port or program is there.
  [[nodiscard]] virtual bool answers() const { return true; }
  [[nodiscard]] virtual ChannelRange channels() const { return {}; }
  /// The number that stands for a channel's name, on a device whose channels have names.
  virtual std::optional<int> named_channel(const std::string& /*name*/) { return std::nullopt; }
  [[nodiscard]] virtual Pace pace() const { return {}; }
  /// Hands the device back to its front panel, with its outputs as they are.
  virtual void release() {}
};

}  // namespace rig

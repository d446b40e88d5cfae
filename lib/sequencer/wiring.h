#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "power/planner.h"
#include "sequencer/rig_file.h"
#include "spec/panel.h"

namespace rig {

enum class State { off, on, unknown };

std::string_view to_string(State state);

/// One quantity of one sensor.
struct Probe {
  Channel channel;
  std::string quantity;

  explicit operator bool() const { return static_cast<bool>(channel); }
  bool operator==(const Probe&) const = default;
  [[nodiscard]] Measured read() const { return channel->sensor->measure(channel.number, quantity); }
  /// Throws when the sensor's unit is of another kind.
  [[nodiscard]] double read(std::string_view unit) const;
  /// Its name in a log: the quantity's, with the device's before a mere "volts" or "amps".
  [[nodiscard]] std::string name() const;
};

/// An empty probe when the channel cannot read that quantity.
Probe probe_on(const Channel& channel, const std::string& quantity);

/// One of the panel's signals on its device, with what we believe of it.
class SwitchedSignal {
 public:
  /// Without a panel, a signal can be read and switched off, but not made ready.
  SwitchedSignal(const Binding& binding, const spec::Panel* panel);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const Binding& binding() const { return *binding_; }
  /// nullptr without a panel.
  [[nodiscard]] const spec::Signal* spec() const { return spec_; }

  /// The step as this signal carries it out: with the rig's settings, and without those that it cannot make.
  [[nodiscard]] power::Step fitted(power::Step step) const;
  /// Throws an Error when the rig file asks for a voltage that the panel may not have.
  void check_settings() const;
  /// Sets and reads back the supply and the waveform for a rising step, which gets the figures read.
  void make_ready(power::Step& step, const core::Warn& warn);

  void drive(bool on);
  /// Asks the device. Nothing when it cannot tell; `unknown` for a pin that is not driven.
  [[nodiscard]] std::optional<State> ask() const;
  /// Throws when the device is not in `state`.
  void verify();

  /// What is wrong with a reading, or nothing.
  [[nodiscard]] std::optional<std::string> over_voltage(double volts) const;
  [[nodiscard]] std::optional<std::string> under_voltage(double volts) const;
  [[nodiscard]] std::optional<std::string> over_current(double amps) const;
  [[nodiscard]] std::optional<std::string> under_current(double amps) const;

  /// Switches the supply behind the switch, if there is one, and reads that back.
  void switch_feed(bool on) const;
  [[nodiscard]] Probe feed_voltmeter() const;
  /// Throws unless that supply has reached a voltage that the panel may have.
  void check_feed() const;
  /// Throws when that supply has switched itself off.
  void verify_feed() const;

  State state = State::unknown;
  bool confirmed = false;  ///< the device itself said so
  bool at_full_duty = false;
  bool feeds_a_load = false;  ///< it is no supply in the spec, yet has drawn as one: a backlight's driver
  Probe voltmeter;            ///< both are set by Wiring::find_sensors
  Probe ammeter;

 private:
  [[nodiscard]] std::optional<std::string> objection_to(double volts) const;
  [[nodiscard]] std::optional<double> rated_amps() const;
  [[nodiscard]] const core::Limit* range() const;
  double set_supply(std::optional<double> volts, const core::Warn& warn);

  const Binding* binding_;
  const spec::Panel* panel_;
  const spec::Signal* spec_ = nullptr;
  std::string name_;
  std::optional<double> limit_a_;  // as the supply was set
  std::optional<double> set_v_;
};

/// The rig's signals. With a panel they are in its order of need, and a name that it lacks is an error.
struct Wiring {
  Wiring(Rig& rig, const spec::Panel* panel);

  /// nullptr for a signal that the rig does not switch.
  [[nodiscard]] const SwitchedSignal* find(std::string_view signal) const;
  [[nodiscard]] SwitchedSignal& at(std::string_view signal) {
    return const_cast<SwitchedSignal&>(*find(signal));
  }

  /// Gives each signal its voltmeter and ammeter, and lists the other readings. It may run a sensor's
  /// program.
  void find_sensors();
  /// Whether a panel would draw current from this signal now.
  [[nodiscard]] bool is_loaded(const SwitchedSignal& signal) const;
  /// Proves at 0 V that each supply which serves two signals switches them apart, unless its model is known
  /// to. Every signal must be off.
  void require_separate_channels(Clock& clock, const core::Warn& warn) const;
  /// Channel::hardware() of each output by its signal, and of each supply behind one by "SIGNAL supply".
  [[nodiscard]] static std::map<std::string, std::string> hardware_of(const Rig& rig);

  std::vector<SwitchedSignal> signals;
  std::vector<Probe> other_probes;
  std::vector<std::string> missing;  ///< that the panel needs and the rig file does not mention
  power::PlanSettings settings;      ///< for planning on these devices

 private:
  Rig& rig_;
  const spec::Panel* panel_;
  bool found_sensors_ = false;
};

}  // namespace rig

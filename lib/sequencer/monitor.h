#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "sequencer/timetable.h"

namespace rig {

/// Reads the outputs back and measures the supplies, but only when that cannot make the next step late.
/// What it finds wrong, it throws as a HardwareFault.
class Monitor {
 public:
  /// `check_stop` is called between polls, and may throw.
  Monitor(Wiring& wiring, Clock& clock, Timetable& timetable, std::function<void()> check_stop)
      : wiring_{wiring}, clock_{clock}, timetable_{timetable}, check_stop_{std::move(check_stop)} {}

  /// Reads each sensor once, to see that it works and how long it takes. `others` adds those of no signal.
  void try_sensors(bool others);
  /// A signal has just been switched, or found on, and has its level from `settled`.
  void follow(const SwitchedSignal& signal, Millis settled);
  /// Makes the polls that are due and can be over by `deadline`.
  void poll_until(Millis deadline);
  /// Reads each supply that has not been read since it came on, and waits until one that is low has come up
  /// or has tripped, however long that takes.
  void confirm_supplies();
  /// The same for everything that is switched, so that nothing goes unchecked for lack of time.
  void settle();
  /// Throws for a supply that was still low when it was switched off.
  void end_cycle();
  void stop();

  /// The extremes since the last call.
  std::vector<power::MeasuredRange> take_readings();

 private:
  struct Poll {
    enum Kind { output, volts, amps, feed, feed_volts, other };
    Kind kind;
    SwitchedSignal* signal;
    Probe probe;
    std::optional<Millis> due;
    Millis slowest{};

    // Since the signal came on.
    struct Spell {
      bool was_read = false;
      bool was_good = false;
      int lows = 0;  // in a row
      Millis low_since{};
      double low_value = 0;
      std::string complaint;
    } spell;

    [[nodiscard]] bool measures() const { return kind == volts || kind == amps; }
  };

  void make(Poll& poll);
  void read(Poll& poll);
  void judge(Poll& poll, double value, const std::optional<std::string>& high,
             const std::optional<std::string>& low);
  [[noreturn]] void trip(const Poll& poll, double value, const std::string& complaint);
  void note(const Poll& poll, const Measured& reading);

  Wiring& wiring_;
  Clock& clock_;
  Timetable& timetable_;
  std::function<void()> check_stop_;
  std::vector<Poll> polls_;
  std::vector<power::MeasuredRange> readings_;
};

}  // namespace rig

#pragma once

#include <exception>
#include <functional>
#include <string>
#include <vector>

#include "power/plan.h"
#include "sequencer/monitor.h"

namespace rig {

/// How a run is followed and stopped from outside. None of these may block.
class Observer {
 public:
  virtual ~Observer() = default;
  [[nodiscard]] virtual bool keeps_log() const { return true; }
  virtual void log(const std::string& line) = 0;
  /// Throws to stop the run, as after a signal.
  virtual void check_stop() = 0;
  virtual void in_cycle(long /*cycle*/, long /*cycles*/, Millis /*left*/) {}
  /// Told, when a run is cut short, what state the panel was left in.
  virtual void announce(const std::string& /*text*/) {}
};

/// Whatever stopped a run, in words.
std::string text_of(const std::exception& error);

/// What a long run has besides its plan.
struct BurnIn {
  long cycles_done = 0;                ///< by an earlier run
  std::optional<Millis> log_ended_at;  ///< that run's, if this one adds to its log
  long every = 0;
  std::function<void(long cycle)> check;  ///< called while lit, in each cycle that is a multiple of `every`
};

/// Switches the signals on time, and has them watched while it waits.
class Sequencer {
 public:
  Sequencer(const spec::Panel& panel, Wiring& wiring, Clock& clock, Observer& observer);

  /// Starts the log, and its time. Steps before this are not logged.
  void begin_log(const power::Plan& plan, bool simulated, const BurnIn& burn_in = {});
  void log_fault(std::string_view what) const;
  void end_log();

  /// Carries out a fitted plan, with or without the rest at its end. After a throw, call shut_down().
  void run(const power::Plan& plan, bool to_its_end = true, const BurnIn& burn_in = {});
  /// Takes every signal that may be on down in order, whatever fails, and gives the failures.
  std::vector<std::string> shut_down();

  /// Makes sure that every sensor works. Only from then on are they read.
  void try_sensors() { monitor_.try_sensors(observer_.keeps_log()); }
  /// Takes the signals that are on already under its watch.
  void start_watching();
  void wait_until(Millis moment);
  /// One round of what wait_until does. Once it has thrown, it throws the same again.
  void keep_watch() { watch(Millis::max()); }

  /// How long the panel must still stay off. A signal that we have not switched may have just gone off.
  [[nodiscard]] Millis off_time_left() const;
  /// When the last signal came on, if we switched it.
  [[nodiscard]] std::optional<Millis> lit_at() const;

 private:
  void watch(Millis deadline);
  void take_step(const power::Step& step, Millis planned);
  void log_readings();
  [[nodiscard]] double log_time() const { return (clock_.now() - *log_start_).count(); }
  void switch_signal(power::Step step, Millis planned);
  void switch_off_twice(const power::Step& step, Millis planned, std::vector<std::string>& failures);
  static void confirm_off(SwitchedSignal& signal, std::vector<std::string>& failures);
  [[nodiscard]] power::BenchState bench_state() const;

  const spec::Panel& panel_;
  Wiring& wiring_;
  Clock& clock_;
  Observer& observer_;
  Timetable timetable_;
  Millis made_at_;
  Monitor monitor_{wiring_, clock_, timetable_, [this] { observer_.check_stop(); }};
  std::optional<Millis> log_start_;
  long cycle_ = 0;
  long cycles_ = 0;
  Millis end_{};
  std::exception_ptr alarm_;
};

}  // namespace rig

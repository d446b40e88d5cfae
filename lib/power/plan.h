// What to switch and when, or what a rig did switch. panel-plan(5) describes both as text.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace power {

inline constexpr long kMaxCycles = 100'000'000;
inline constexpr double kMaxTimeMs = 1e12;

/// One command to one signal.
struct Step {
  double at_ms = 0;  ///< from the start of the cycle; in a log, of the run
  std::string signal;
  bool on = false;
  double delay_ms = 0;            ///< from the command to the start of the edge
  std::optional<double> ramp_ms;  ///< between 10% and 90%; absent when not known
  std::optional<double> level_v;  ///< of a supply
  std::optional<double> frequency_hz;
  std::optional<double> duty_pct;

  bool operator==(const Step&) const = default;
};

/// The least and the greatest reading of one quantity, over a cycle or what there was of it.
struct MeasuredRange {
  std::string name;
  std::string unit;
  double least = 0;
  double most = 0;
  long cycle = 0;  ///< from 1; filled in by the reader
};

/// What a log has that a plan has not.
struct Run {
  bool simulated = false;
  bool ended = true;  ///< false when the log has no end mark
  std::vector<std::string> faults;
  std::vector<std::string> dummy_loads;  ///< signals that had no panel behind them
  std::vector<MeasuredRange> measured;
  long cycles_planned = 0;  ///< this and the next two only for a plan that repeats
  long cycles_done = 0;
  double period_ms = 0;
  long resumptions = 0;
};

struct Plan {
  std::string panel;                    ///< the model that it was made for; may be empty
  std::vector<std::string> starts_on;   ///< the other signals start off
  std::vector<std::string> unswitched;  ///< signals that it leaves to someone else
  std::vector<Step> steps;              ///< one cycle, in order of time
  double end_ms = 0;                    ///< when the next cycle, or the next plan, may start
  long count = 1;                       ///< step S of cycle N is due at N * end_ms + S.at_ms
  std::vector<std::string> notes;       ///< written as comments, and not read back
  std::optional<Run> run;               ///< present in a log
};

/// How the device behind a signal follows a command.
struct Device {
  double on_delay_ms = 0;
  double off_delay_ms = 0;
  std::optional<double> rise_ms;
  std::optional<double> fall_ms;
};

/// By the spec's name of the signal.
using Devices = std::map<std::string, Device>;

/// The plan as these devices would carry it out: their delays and ramps replace those that it expects.
/// A signal with no device loses its steps and becomes unswitched.
Plan on_devices(Plan plan, const Devices& devices);

}  // namespace power

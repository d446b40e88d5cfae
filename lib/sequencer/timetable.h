#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "power/rules.h"
#include "sequencer/wiring.h"

namespace rig {

/// Decides when each command may go, from the plan, the spec's limits and what has really happened.
/// A late step delays the next ones, and the plan is then caught up a little at a time.
class Timetable {
 public:
  Timetable(const spec::Panel& panel, const Wiring& wiring);

  /// Forgets the last plan's lateness. In a `hurry`, nothing waits for what was switched on, as lamps
  /// that are still striking.
  void start_plan(bool hurry = false);
  /// When to start on a step: never before `planned`.
  [[nodiscard]] Millis due(const power::Step& step, Millis planned) const;
  /// Notes a step that was started and had reached its device at these times.
  void note(const power::Step& step, Millis planned, Millis started, Millis arrived);
  /// Notes that a device has just been spoken to, and needs its rest.
  void note_use(const Channel& channel, Millis at);

  /// The limit that the step would break by arriving at `at`, as a message.
  [[nodiscard]] std::optional<std::string> overrun(const power::Step& step, Millis at) const;
  /// True while some step is waited for that must come within a maximum time.
  [[nodiscard]] bool has_open_window() const;
  [[nodiscard]] std::optional<Millis> last(const std::string& signal, bool on) const;

 private:
  [[nodiscard]] bool is_open(const power::Rule& rule) const;
  [[nodiscard]] Millis ready_at(const std::string& signal) const;

  const Wiring& wiring_;
  std::vector<power::Rule> rules_;
  // A command that took longer than its device's pace may have acted at any time in between.
  struct Arrival {
    Millis earliest;
    Millis latest;
  };
  std::map<std::pair<std::string, bool>, Arrival> arrivals_;
  std::map<const Instrument*, Millis> ready_;
  Millis lateness_{};
  bool hurry_ = false;
};

}  // namespace rig

// When each signal was on, whether a plan, a log or a capture says so.
#pragma once

#include <array>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/record.h"
#include "power/plan.h"
#include "spec/panel.h"

namespace power {

inline constexpr size_t kMaxPulses = 200'000;  ///< of one signal

/// A time or a length of time in ms, with the range that sampling leaves for it.
struct Time {
  double ms = 0;
  double earliest = 0;
  double latest = 0;

  static Time exactly(double ms) { return {ms, ms, ms}; }
  friend Time operator-(const Time& to, const Time& from) {
    return {to.ms - from.ms, to.earliest - from.latest, to.latest - from.earliest};
  }
};

/// One spell of a signal being on. An edge outside the timeline is absent.
struct Pulse {
  std::array<std::optional<Time>, 4> edges;  ///< by spec::Phase
  bool rise_known = false;                   ///< else the two rising edges only mark a switching
  bool fall_known = false;

  std::optional<Time>& operator[](spec::Phase phase) { return edges.at(static_cast<size_t>(phase)); }
  const std::optional<Time>& operator[](spec::Phase phase) const {
    return edges.at(static_cast<size_t>(phase));
  }
  /// The first rising edge and the last falling one; infinite where there is none.
  [[nodiscard]] double start_ms() const;
  [[nodiscard]] double end_ms() const;
};

/// One measurement, judged against the spec.
struct Finding {
  core::Check check;
  std::string signal;  ///< the one to look at
  double from_ms = 0;
  double to_ms = 0;
  std::vector<std::pair<std::string, core::Value>>
      values;                ///< for the record, if this is the worst of its id
  bool only_values = false;  ///< the spec has no such limit, so it gets no row
};

using Found = std::function<void(Finding)>;

struct Sample {
  double ms = 0;
  double level = 0;
};

/// A captured voltage or current, for drawing.
struct Wave {
  std::string signal;
  std::string unit;
  /// A line through its extremes, for a chart that is so many columns wide.
  std::function<std::vector<Sample>(double from_ms, double to_ms, size_t columns)> outline;
};

struct Trace {
  std::string signal;
  std::vector<Pulse> pulses;
  std::vector<double> levels_v;  ///< what a supply was set to
  std::vector<double> frequencies_hz;
  std::vector<double> duties_pct;
  std::vector<double> glitches_ms;  ///< when it moved too briefly or too little to count as an edge
  bool shows_level = false;         ///< a supply whose voltage was captured while it was on
  bool clipped = false;             ///< a supply whose 10% and 90% are therefore not known

  /// Throws past kMaxPulses.
  Pulse& add_pulse();
};

struct Timeline {
  enum class Source { plan, log, capture };

  Source source = Source::capture;
  double start_ms = 0;
  double end_ms = 0;
  std::vector<Trace> traces;  ///< only the signals that it knows of
  std::optional<Run> run;
  std::optional<long> planned_cycles;
  std::optional<double> sample_period_ms;
  std::vector<std::string> notes;
  std::vector<std::string> unused;  ///< channels of a capture that could matter
  std::vector<Wave> waves;
  std::function<void(const Found&)> measure;  ///< gives what a capture shows besides its edges

  [[nodiscard]] const Trace* trace(std::string_view signal) const;
};

/// Lays out at most `max_cycles` of a plan. Two show every interval, since the rest repeat them.
Timeline timeline_of(const Plan& plan, const spec::Panel& panel, long max_cycles = 2);

}  // namespace power

// One probe's recording, with what has been learnt of it.
#pragma once

#include <optional>
#include <string>

#include "power/capture/recording.h"

namespace power {

/// How a signal was captured.
struct Probe {
  std::string column;           ///< when empty, the one with the signal's name or alias
  std::optional<double> scale;  ///< volts or amperes at the panel for each unit in the file
  std::optional<double> threshold_v;
  bool inverted = false;
};

/// From one time to another, in ms.
struct Stretch {
  double from_ms = 0;
  double to_ms = 0;
};

struct Probed {
  spec::Signal signal;
  Probe probe;
  Recording recording;
  std::string doubt;  ///< why none of its figures can be a plain pass

  double off_v = 0;  ///< the levels that it rests at
  double swing_v = 1;
  /// The standard deviation of the instrument's own noise. Only where the signal is off can that be told
  /// from ripple that is faster than the samples.
  double noise = recording.step_noise();
  bool noise_is_known = false;

  std::vector<Pulse> pulses;
  std::vector<Stretch> dropouts;

  /// False for a logic analyser's channel, and for one that only stands for the signal.
  [[nodiscard]] bool shows_volts() const {
    return !recording.binary() && !probe.inverted &&
           (signal.kind != spec::SignalKind::supply || !probe.threshold_v);
  }
  [[nodiscard]] double threshold_v() const { return probe.threshold_v.value_or(off_v + (swing_v / 2)); }
  /// The time that one sample stands for; 0 for a list of changes.
  [[nodiscard]] double period_ms() const {
    return recording.period_ms().value_or(0) * (recording.series().pairs ? 2 : 1);
  }
  [[nodiscard]] Span samples(Stretch stretch) const {
    return recording.between(stretch.from_ms, stretch.to_ms);
  }

  /// How far noise alone can take the furthest of `count` samples, or of their means by `averaged`.
  [[nodiscard]] double reach(size_t count, size_t averaged = 1) const;
  /// The standard deviation within the spans, passing over slopes and single events.
  [[nodiscard]] std::optional<double> usual_deviation(std::span<const Span> spans) const;
  /// Sets `noise` from stretches where the signal should be still.
  void learn_noise(const std::vector<Stretch>& still);

  /// From the end of one pulse's rise to the start of its fall.
  [[nodiscard]] Stretch on_stretch(const Pulse& pulse) const;
  /// The same without the ringing after the rise, or the bend before the fall. It may be empty.
  [[nodiscard]] Stretch steady_stretch(const Pulse& pulse) const;
  /// Before, between and after the pulses, clear of their edges.
  [[nodiscard]] std::vector<Stretch> off_stretches() const;
};

/// The parts of `stretch` outside `holes`, which are in order of time.
std::vector<Stretch> without(Stretch stretch, std::span<const Stretch> holes);

/// Finds the signal's off and on levels and then its pulses, and gives its trace. What was assumed goes to
/// `notes`.
Trace trace_of(Probed& probed, const spec::Panel& panel, std::vector<std::string>& notes);

/// Splits the pulses of a toggling signal where it misses its beat, and lists those drop-outs.
void find_dropouts(Probed& probed, Trace& trace);

}  // namespace power

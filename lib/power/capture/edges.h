// Turns one channel's samples into pulses. Each finder takes levels from 0 (off) to 1 (on).
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "power/timeline.h"

namespace power {

/// Gives every sample of the channel, in order, a block at a time.
using Replay = std::function<void(const std::function<void(std::span<const Sample>)>&)>;

struct Sampling {
  std::optional<double> period_ms;
  double noise = 0;     ///< its standard deviation, as a level
  bool binary = false;  ///< from a logic analyser: a level holds until the next sample
};

/// Edges at the half-way level. A signal that toggles, as PWM and LVDS do, is on while it keeps toggling.
void find_logic_pulses(const Replay& replay, const Sampling& sampling, Trace& trace);

/// Edges at 10% and 90%.
void find_supply_pulses(const Replay& replay, Trace& trace);

/// Where the line from one sample to the next passes `level`.
inline double crossing_ms(const Sample& from, const Sample& to, double level) {
  return from.ms + ((to.ms - from.ms) * (level - from.level) / (to.level - from.level));
}

void note_glitch(Trace& trace, double at_ms);

}  // namespace power

// A toggling signal has dropped out where it is still for longer than its own rhythm explains.
#include <algorithm>

#include "core/statistics.h"
#include "power/capture/probed.h"

namespace power {
namespace {

using spec::Phase;

// Longer than a frame, so that the blanking of a data enable is the longest gap in every window.
constexpr double kFrameWindowMs = 25;
constexpr double kLongestBlankingMs = 2.5;
constexpr size_t kLeastToggles = 24;
constexpr double kLeastLvdsV = 0.04;

double length_of(const Stretch& stretch) { return stretch.to_ms - stretch.from_ms; }

struct Rhythm {
  std::vector<Stretch> longest;  // the longest stillness that ends in each window
  Stretch active;                // from the first toggle to the last
  size_t toggles = 0;
};

Rhythm rhythm_of(const Probed& probed, Stretch on, double window_ms) {
  const Span span = probed.samples(on);
  const bool lvds = probed.signal.kind == spec::SignalKind::lvds;
  double middle = probed.threshold_v();
  double hysteresis = std::clamp(2.5 * probed.noise, 0.1 * probed.swing_v, 0.3 * probed.swing_v);
  // An LVDS wire toggles about its own mean, which is 0 V or the common mode.
  const double deviation = lvds ? probed.recording.deviation({&span, 1}, 0.5).value_or(0) : 0;
  const double noise = probed.noise_is_known ? probed.noise : 0;
  if (deviation > std::max(3 * noise, kLeastLvdsV)) {
    const Statistics all = probed.recording.statistics(span);
    const bool is_rail_to_rail = std::abs(all.low.level - probed.off_v) < probed.swing_v / 4;
    if (!is_rail_to_rail) {
      middle = all.mean;
      hysteresis = std::max(deviation / 2, std::min(4 * noise, 0.8 * deviation));
    }
  }

  Rhythm rhythm;
  std::optional<bool> high;
  double window_end_ms = -HUGE_VAL;
  const auto add = [&](const Sample& sample) {
    if (std::abs(sample.level - middle) < hysteresis || high == (sample.level > middle)) return;
    const std::optional<bool> was_high = std::exchange(high, sample.level > middle);
    if (!was_high) return;
    if (rhythm.toggles++ == 0) rhythm.active = {sample.ms, sample.ms};
    const Stretch still{std::exchange(rhythm.active.to_ms, sample.ms), sample.ms};
    if (!lvds && *was_high != probed.probe.inverted) return;  // a PWM that stays on is at full duty
    if (sample.ms >= window_end_ms) {
      window_end_ms = sample.ms + window_ms;
      rhythm.longest.push_back(still);
    } else if (length_of(still) > length_of(rhythm.longest.back())) {
      rhythm.longest.back() = still;
    }
  };
  probed.recording.each(span, add,
                        [&](const Bucket& bucket) { return bucket.low > middle || bucket.high < middle; });
  return rhythm;
}

// The longest stillness that belongs to the rhythm.
double allowed_ms(const Rhythm& rhythm, double period_ms) {
  std::vector<double> lengths;
  lengths.reserve(rhythm.longest.size());
  for (const Stretch& still : rhythm.longest) lengths.push_back(length_of(still));
  const double usual = core::median(std::move(lengths));
  const double beat_ms = 2 * length_of(rhythm.active) / static_cast<double>(rhythm.toggles);
  // Data, and a clock or narrow pulses that are sampled too slowly, have runs of any length, but long ones
  // are rare.
  const bool is_regular = usual < beat_ms - period_ms && beat_ms > 4 * period_ms;
  return (is_regular ? 1.25 * beat_ms : 5 * usual) + (2 * period_ms);
}

}  // namespace

void find_dropouts(Probed& probed, Trace& trace) {
  const bool lvds = probed.signal.kind == spec::SignalKind::lvds;
  const double period_ms = probed.period_ms();
  const auto stop_at = [&](double ms) {
    Pulse& pulse = trace.pulses.back();
    pulse[Phase::off] = pulse[Phase::fall_end] = Time{ms, ms - period_ms, ms + (2 * period_ms)};
  };
  const auto start_at = [&](double ms) {
    Pulse& pulse = trace.pulses.back();
    pulse[Phase::rise_start] = pulse[Phase::on] = Time{ms, ms - (2 * period_ms), ms};
  };
  for (const Pulse& pulse : std::exchange(trace.pulses, {})) {
    trace.add_pulse() = pulse;
    const Stretch on = probed.on_stretch(pulse);
    const bool shows_frames = length_of(on) >= 3 * kFrameWindowMs;
    const Rhythm rhythm = rhythm_of(probed, on, shows_frames ? kFrameWindowMs : length_of(on) / 8);
    if (rhythm.toggles < kLeastToggles || rhythm.longest.size() < 3) continue;
    const double most_ms =
        std::max(allowed_ms(rhythm, period_ms), lvds && !shows_frames ? kLongestBlankingMs : 0);
    // LVDS that stands at its common mode before or after its toggling is not valid yet, or any more.
    const bool trims = lvds && length_of(rhythm.active) > length_of(on) / 2;
    if (trims && rhythm.active.from_ms - on.from_ms > most_ms) start_at(rhythm.active.from_ms);
    for (const Stretch& still : rhythm.longest) {
      if (length_of(still) <= most_ms) continue;
      probed.dropouts.push_back(still);
      stop_at(still.from_ms);
      trace.add_pulse() = pulse;
      start_at(still.to_ms);
    }
    if (trims && on.to_ms - rhythm.active.to_ms > most_ms) stop_at(rhythm.active.to_ms);
  }
}

}  // namespace power

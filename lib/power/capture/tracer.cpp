// From one recorded channel to the trace of a signal.
#include <algorithm>

#include "core/quantity.h"
#include "power/capture/edges.h"
#include "power/capture/probed.h"

namespace power {
namespace {

using spec::SignalKind;

// By SignalKind. A smaller swing is taken for crosstalk.
constexpr std::array kLeastSwingV{0.3, 0.5, 0.15, 0.5};
// The off level lies within this share of the peak from 0 V, and the on level beyond it.
constexpr double kStateSplit = 0.35;

struct States {
  double off_v = 0;
  double swing_v = 1;
};

std::string volts_text(double volts) { return core::format_quantity(core::round_to(volts, 2), "V"); }

// A differential pair swings both ways from its off level.
Bins folded(Bins bins, double centre) {
  for (auto& bin : bins) bin.value = centre + std::abs(bin.value - centre);
  std::ranges::sort(bins, {}, &Histogram::Bin::value);
  return bins;
}

// A level that the channel rests at holds far more time than its neighbour; one that it only passes does not.
bool rests_at(const Bins& bins, double level, double neighbour) {
  const double reach = std::abs(neighbour - level) / 2;
  return weight_between(bins, level - reach, level + reach) >
         2 * weight_between(bins, neighbour - reach, neighbour + reach);
}

double find_off_v(const Bins& bins, SignalKind kind, double peak_v, double noise_v) {
  const double reach = std::max(0.01 * peak_v, 2 * noise_v);
  // A supply that stays over a tenth of its voltage is not off, and the tail of a decay is no probe offset.
  const double highest = (kind == SignalKind::supply ? 0.1 : kStateSplit) * peak_v;
  const double off_v = plateau(bins, -kStateSplit * peak_v, highest, reach).value_or(0);
  return off_v < 0 || (off_v <= highest && rests_at(bins, off_v, off_v + (2 * reach))) ? off_v : 0;
}

States find_states(Bins bins, SignalKind kind, double noise_v, std::optional<double> nominal_v) {
  constexpr double kSpikes = 1e-4;
  const double peak_v = std::max(std::abs(quantile(bins, kSpikes)), quantile(bins, 1 - kSpikes));
  const double off_v = find_off_v(bins, kind, peak_v, noise_v);
  if (kind == SignalKind::lvds) bins = folded(std::move(bins), off_v);

  const double reach = std::max(0.05 * peak_v, 2 * noise_v);
  const auto on_v = plateau(bins, off_v + (kStateSplit * (peak_v - off_v)), HUGE_VAL, reach);
  const double least_v = std::max(5 * noise_v, kLeastSwingV.at(static_cast<size_t>(kind)));
  if (!on_v || *on_v - off_v < least_v) return {off_v, nominal_v.value_or(2 * least_v)};
  // A capture that ends during the rise does not show the full voltage.
  const bool cut_short = *on_v - off_v < nominal_v && !rests_at(bins, *on_v, *on_v - (2 * reach));
  return {off_v, cut_short ? *nominal_v : *on_v - off_v};
}

std::optional<double> nominal_of(const core::Limit* rating) {
  if (rating == nullptr) return std::nullopt;
  const auto volts = rating->typ() ? rating->typ() : rating->min();
  return volts > 0 ? volts : std::nullopt;
}

// Gives the samples as levels from 0 to 1. A bucket far from every edge need not be read.
Replay levels_of(const Probed& probed, bool ramps) {
  const double zero_v = probed.probe.threshold_v ? 0 : probed.off_v;
  const double gain = 1 / (probed.probe.threshold_v ? 2 * *probed.probe.threshold_v : probed.swing_v);
  const bool folds = probed.signal.kind == SignalKind::lvds && !probed.probe.inverted;
  const auto level_of = [=, inverted = probed.probe.inverted](double volts) {
    const double level = (volts - zero_v) * gain;
    return inverted ? 1 - level : folds ? std::abs(level) : level;
  };
  const IsQuiet is_quiet = [=](const Bucket& bucket) {
    const auto [low, high] = std::minmax({level_of(bucket.low), level_of(bucket.high)});
    const bool spans_zero = folds && bucket.low < zero_v && bucket.high > zero_v;
    if (!ramps) return high < 0.2 || (low > 0.8 && !spans_zero);
    const double mean = level_of(bucket.mean);
    return (high < 0.1 && mean <= 0.02) || (low > 0.9 && mean >= 0.98);
  };
  return [=, &recording = probed.recording](const auto& take) {
    const auto convert = [&](std::span<Sample> samples) {
      for (Sample& sample : samples) sample.level = level_of(sample.level);
      take(samples);
    };
    recording.walk(recording.all(), convert, is_quiet);
  };
}

}  // namespace

Trace trace_of(Probed& probed, const spec::Panel& panel, std::vector<std::string>& notes) {
  const spec::Signal& signal = probed.signal;
  const Recording& recording = probed.recording;
  const bool binary = recording.binary();
  const bool is_supply = signal.kind == SignalKind::supply;
  const bool ramps = is_supply && probed.shows_volts();
  // A clock that is faster than the samples makes steps as noise does, but only while it runs.
  const Span all = recording.all();
  if (const auto quietest = recording.deviation({&all, 1}, 0.02); quietest && signal.kind == SignalKind::lvds)
    probed.noise = std::min(probed.noise, 1.25 * *quietest + recording.count() / 2);
  if (!binary) {
    const auto nominal_v = nominal_of(ramps ? panel.limit(signal.level) : nullptr);
    const States states = find_states(recording.levels(), signal.kind, probed.noise, nominal_v);
    probed.off_v = states.off_v;
    probed.swing_v = states.swing_v;
  }

  Trace trace{.signal = signal.name, .clipped = ramps && recording.clipped_ms()};
  if (ramps) {
    find_supply_pulses(levels_of(probed, true), trace);
  } else {
    const double swing_v = probed.probe.threshold_v ? 2 * *probed.probe.threshold_v : probed.swing_v;
    const auto period_ms = recording.period_ms() ? std::optional{probed.period_ms()} : std::nullopt;
    find_logic_pulses(levels_of(probed, false), {period_ms, probed.noise / swing_v, binary}, trace);
  }
  probed.pulses = trace.pulses;
  probed.learn_noise(probed.off_stretches());
  if (!is_supply) {
    find_dropouts(probed, trace);
    probed.pulses = trace.pulses;
  }
  trace.shows_level = ramps && std::ranges::any_of(trace.pulses, [&](const Pulse& pulse) {
                        return !probed.samples(probed.on_stretch(pulse)).empty();
                      });

  if (is_supply && !ramps) {
    notes.push_back(
        fmt::format("{} was captured as a logic level, so its edges stand for its 90% points", signal.name));
  } else if (trace.pulses.empty() && !binary) {
    notes.push_back(
        fmt::format("{} never passes {}, so it counts as off; if it is on, give --scale or --threshold",
                    signal.name, volts_text(probed.threshold_v())));
  } else if (ramps && std::abs(probed.off_v) > 0.02 * probed.swing_v) {
    notes.push_back(fmt::format("{} rests at {}, which is taken as the probe's offset", signal.name,
                                volts_text(probed.off_v)));
  }
  return trace;
}

}  // namespace power

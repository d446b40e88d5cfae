#include "power/capture/probed.h"

#include <algorithm>

namespace power {
namespace {

using spec::Phase;

constexpr double kRingingMs = 5;
constexpr size_t kLeastNoiseSamples = 24;

double ramp_ms(const Pulse& pulse, Phase from, Phase to) {
  return pulse[from] && pulse[to] ? pulse[to]->ms - pulse[from]->ms : 0;
}

// Of a span that is too short to hold a bucket, as in a file of one screen.
std::optional<double> deviation_of(const Recording& recording, Span span) {
  if (span.size() < kLeastNoiseSamples) return std::nullopt;
  const double mean = recording.statistics(span).mean;
  double squares = 0;
  recording.each(span,
                 [&](const Sample& sample) { squares += (sample.level - mean) * (sample.level - mean); });
  return std::sqrt(squares / static_cast<double>(span.size() - 1));
}

}  // namespace

double Probed::reach(size_t count, size_t averaged) const {
  const double draws = std::max(2.0, static_cast<double>(count) / static_cast<double>(averaged));
  // Peak detection has already taken the furthest of many.
  const double sigmas = recording.series().pairs && averaged == 1 ? 2 : std::sqrt(2 * std::log(draws)) + 1;
  return (sigmas * noise / std::sqrt(averaged)) + (recording.count() / 2);
}

std::optional<double> Probed::usual_deviation(std::span<const Span> spans) const {
  // The lower quartile of the buckets' deviations reads low by about 0.57 / sqrt(n).
  const auto quartile = recording.deviation(spans, 0.25);
  if (!quartile) return std::nullopt;
  return *quartile * (1 + (0.57 / std::sqrt(recording.bucket_size())));
}

void Probed::learn_noise(const std::vector<Stretch>& still) {
  std::vector<Span> spans;
  spans.reserve(still.size());
  for (const Stretch& stretch : still) spans.push_back(samples(stretch));
  auto deviation = usual_deviation(spans);
  if (!deviation && !spans.empty())
    deviation = deviation_of(recording, std::ranges::max(spans, {}, &Span::size));
  noise_is_known = deviation.has_value();
  if (deviation) {
    noise = std::min(*deviation, 3 * recording.step_noise());
    return;
  }
  // Noise has peaks far beyond its RMS. What stays within a sine's 2.83 times from peak to peak is none.
  const Span all = recording.all();
  const auto total = recording.deviation({&all, 1}, 0.5);
  if (!total || all.size() < 500) return;
  const Statistics extremes = recording.statistics(all);
  const double beyond = std::max(0.0, extremes.high.level - extremes.low.level - (2.83 * *total));
  noise = std::min(noise, beyond / (2 * std::sqrt(2 * std::log(all.size())) - 4.5));
}

Stretch Probed::on_stretch(const Pulse& pulse) const {
  const bool still_rising = pulse[Phase::rise_start] && !pulse[Phase::on];
  const bool was_falling = pulse[Phase::fall_end] && !pulse[Phase::off];
  if (still_rising || was_falling) return {recording.end_ms(), recording.start_ms()};
  return {pulse[Phase::on] ? pulse[Phase::on]->ms : recording.start_ms(),
          pulse[Phase::off] ? pulse[Phase::off]->ms : recording.end_ms()};
}

Stretch Probed::steady_stretch(const Pulse& pulse) const {
  Stretch steady = on_stretch(pulse);
  if (pulse[Phase::off]) {
    const double fall_ms = std::min(pulse.end_ms(), recording.end_ms()) - steady.to_ms;
    const double slowest_ms = pulse[Phase::fall_end] ? fall_ms : recording.end_ms() - steady.to_ms;
    steady.to_ms = pulse[Phase::off]->earliest - period_ms() -
                   std::clamp((steady.to_ms - steady.from_ms) / 4, 0.0, slowest_ms / 2);
  }
  if (pulse[Phase::on]) {
    steady.from_ms =
        pulse[Phase::on]->latest + std::max(kRingingMs, 2 * ramp_ms(pulse, Phase::rise_start, Phase::on));
  } else if (recording.statistics({0, 1}).mean < off_v + (0.9 * swing_v) - reach(1)) {
    steady.from_ms += kRingingMs;
  }
  return steady;
}

std::vector<Stretch> Probed::off_stretches() const {
  std::vector<Stretch> holes;
  for (const Pulse& pulse : pulses) {
    const double foot_ms = (ramp_ms(pulse, Phase::rise_start, Phase::on) / 2) + period_ms();
    const auto& start = pulse[Phase::rise_start] ? pulse[Phase::rise_start] : pulse[Phase::on];
    const auto& end = pulse[Phase::fall_end] ? pulse[Phase::fall_end] : pulse[Phase::off];
    holes.push_back(
        {start ? start->earliest - foot_ms : -HUGE_VAL, end ? end->latest + period_ms() : HUGE_VAL});
  }
  return without({recording.start_ms(), recording.end_ms()}, holes);
}

std::vector<Stretch> without(Stretch stretch, std::span<const Stretch> holes) {
  std::vector<Stretch> parts;
  auto hole =
      std::ranges::partition_point(holes, [&](const Stretch& each) { return each.to_ms < stretch.from_ms; });
  for (; hole != holes.end() && hole->from_ms < stretch.to_ms; ++hole) {
    if (hole->from_ms > stretch.from_ms) parts.push_back({stretch.from_ms, hole->from_ms});
    stretch.from_ms = std::max(stretch.from_ms, hole->to_ms);
  }
  if (stretch.to_ms > stretch.from_ms) parts.push_back(stretch);
  return parts;
}

}  // namespace power

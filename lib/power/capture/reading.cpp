#include "power/capture/reading.h"

#include <algorithm>

#include "core/quantity.h"

namespace power {
namespace {

using Kind = Excursion::Kind;

constexpr size_t kLeastMeans = 8;
constexpr size_t kCrestSamples = 2048;
// A probe's ground lead rings for less than this.
constexpr double kGroundLeadMs = 0.001;

// The samples about a peak that are as high as it is, but for noise. `side` is -1 for a trough.
Reading crest_of(const Probed& probed, Span span, const Sample& peak, double side) {
  const size_t at = probed.recording.between(peak.ms, peak.ms).first;
  const Span near{std::max(span.first, at - std::min(at, kCrestSamples)),
                  std::min(span.end, at + kCrestSamples)};
  const double floor = (side * peak.level) - (1.2 * probed.reach(near.size()));
  Reading crest;
  double count = 0;
  bool ended = false;
  probed.recording.each(near, [&](const Sample& sample) {
    if (ended) return;
    if (side * sample.level < floor) {
      ended = sample.ms > peak.ms;
      if (!ended) count = 0;
      return;
    }
    if (count++ == 0) crest = {.value = 0, .seen = {sample.ms}};
    crest.value += ((side * sample.level) - crest.value) / count;
    crest.seen.to_ms = sample.ms;
  });
  return crest;
}

bool is_brief(const Probed& probed, Span span, double side, double bound) {
  size_t count = 0;
  probed.recording.each(
      span, [&](const Sample& sample) { count += side * sample.level > bound ? 1 : 0; },
      [&](const Bucket& bucket) { return side * bucket.low <= bound && side * bucket.high <= bound; });
  const double period_ms = probed.recording.period_ms().value_or(HUGE_VAL);
  return count < 2 || static_cast<double>(count) * period_ms < kGroundLeadMs;
}

}  // namespace

Reading Reading::scaled(double gain, double offset) const {
  const auto [low, high] = std::minmax({least * gain, most * gain});
  return {(value * gain) + offset, low + offset, high + offset, seen};
}

// A trough is turned over, so that more is worse for every kind.
Excursion::Excursion(const Probed& probed, Span span, Kind kind, std::optional<double> bound) {
  const double side = kind == Kind::lowest ? -1 : 1;
  const double ends = kind == Kind::peak_to_peak ? 2 : 1;
  const double limit = bound ? side * *bound : HUGE_VAL;
  const auto peak_of = [&](const Statistics& all) { return side > 0 ? all.high : all.low; };
  const auto size_of = [&](const Statistics& all) {
    return kind == Kind::peak_to_peak ? all.high.level - all.low.level : side * peak_of(all).level;
  };

  const Statistics raw = probed.recording.statistics(span);
  const double resting = kind == Kind::peak_to_peak ? 0 : side * raw.mean;
  const double stands_out = size_of(raw) - (ends * probed.reach(span.size()));
  Statistics shown = raw;
  reading = {std::max(resting, stands_out), std::max(resting, stands_out), size_of(raw)};
  for (size_t more = 4; reading.least <= limit && reading.most > limit && more * kLeastMeans <= span.size();
       more *= 4) {
    const Statistics calm = probed.recording.statistics(span, more);
    const double sure = size_of(calm) - (ends * probed.reach(span.size(), more));
    // What stood out of the noise and is now averaged away was real, so it must not be forgotten.
    if (probed.noise_is_known && size_of(calm) >= reading.least) reading.most = size_of(calm);
    averaged = more;
    if (sure <= reading.least) continue;
    reading.value = reading.least = sure;
    shown = calm;
  }
  if (reading.least <= limit && reading.most > limit) averaged = 1;
  if (kind == Kind::peak_to_peak) {
    if (!probed.noise_is_known && reading.least <= limit) reading.value = reading.most;
    reading.seen = {std::min(shown.low.ms, shown.high.ms), std::max(shown.low.ms, shown.high.ms)};
    return;
  }
  reading.seen = {peak_of(shown).ms, peak_of(shown).ms};
  if (averaged == 1 && stands_out > resting) {
    const Reading crest = crest_of(probed, span, peak_of(raw), side);
    reading.value = std::clamp(crest.value, reading.least, std::max(reading.least, reading.most));
    reading.seen = crest.seen;
    brief = stands_out > limit && resting <= limit && is_brief(probed, span, side, limit);
  }
  reading = reading.scaled(side);
}

Finding judge_reading(const Probed& probed, std::string id, const Reading& reading, const core::Limit* limit,
                      std::string_view why, std::string_view cure) {
  const auto tidy = [](double value) { return core::tidy(core::round_to(value, 3), 4); };
  core::Check check = core::judge(std::move(id), tidy(reading.value), limit);
  if (is_undecided(check, tidy(reading.least), tidy(reading.most))) {
    check.verdict = core::Verdict::warn;
    check.hint =
        std::isfinite(reading.most)
            ? fmt::format("{}: it lies between {} and {}; {}", why, rounded(reading.least, check.unit),
                          rounded(reading.most, check.unit), cure)
            : fmt::format("{}: it is at least {}; {}", why, rounded(reading.least, check.unit), cure);
  }
  return {std::move(check), probed.signal.name, reading.seen.from_ms, reading.seen.to_ms};
}

Finding judge_sampled(const Probed& probed, const std::string& id, const Reading& reading,
                      const core::Limit* limit) {
  const double spread = reading.most - reading.least;
  const double period_ms =
      probed.period_ms() > 0 ? probed.period_ms() : reading.seen.to_ms - reading.seen.from_ms;
  return judge_reading(probed, id, reading, limit, kTooFarApart,
                       sample_faster(core::judge(id, reading.value, limit), spread, period_ms));
}

}  // namespace power

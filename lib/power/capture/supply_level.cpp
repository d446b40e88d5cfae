// A supply while it is on: its voltage, its extremes and its dips.
#include <algorithm>

#include "io/escape.h"
#include "power/capture/edges.h"
#include "power/capture/measurements.h"
#include "spec/rows.h"

namespace power {
namespace {

using spec::Phase;

// For dips, noise is averaged down to this share of the voltage, but over no longer than kMostAveragedMs.
constexpr double kQuietNoise = 0.003;
constexpr double kMostAveragedMs = 0.25;
constexpr double kRecoveredMs = 10;
constexpr size_t kLeastLevelSamples = 16;
constexpr size_t kMaxDips = 1000;
// Dips that come this often are ripple, and no exception to the operating range.
constexpr size_t kRepeatedDips = 8;
constexpr double kRepeatMs = 100;

constexpr std::string_view kGroundLead =
    "a long ground lead rings like this too, so measure again with a short one";

/// A supply sagging under its operating range, and coming back.
struct Dip {
  Time start;
  Time end;
  double lowest_v = 0;
};

class DipFinder {
 public:
  DipFinder(const Probed& supply, double min_v, Span span)
      : supply_{supply}, span_{span}, min_v_{min_v + supply.off_v} {
    if (const auto period_ms = supply.recording.period_ms()) {
      const double wanted = std::pow(supply.noise / supply.swing_v / kQuietNoise, 2);
      averaged_ = static_cast<size_t>(std::max(1.0, std::min(wanted, kMostAveragedMs / *period_ms)));
    }
    reach_v_ = supply.reach(span.size(), averaged_);
    // Noise takes a slow ramp across the limit many times, so only a clear recovery counts.
    recovered_v_ = min_v_ + std::min(2 * reach_v_, (supply.swing_v - min_v) / 2);
  }

  std::vector<Dip> find(const Pulse& pulse) {
    supply_.recording.each(
        span_, [&](const Sample& sample) { add(sample); },
        [&](const Bucket& bucket) { return bucket.low >= min_v_; }, averaged_);
    // Every fall passes under the range. It was a dip first only if it lingered there.
    const double fall_ms =
        pulse[Phase::off] ? std::min(pulse.end_ms(), supply_.recording.end_ms()) - last_.ms : 0;
    if (open_ && (!pulse[Phase::off] || last_.ms - open_->start.ms > std::max(fall_ms, 1.0)))
      keep(Time::exactly(last_.ms));
    return std::move(dips_);
  }

 private:
  void add(const Sample& sample) {
    const Sample from = std::exchange(last_, sample);
    if (!std::exchange(armed_, armed_ || sample.level >= recovered_v_)) return;
    if ((from.level < min_v_) != (sample.level < min_v_))
      passed_ = {crossing_ms(from, sample, min_v_), from.ms, sample.ms};
    if (sample.level < min_v_) {
      if (!open_) {
        open_ = Dip{.start = passed_, .lowest_v = sample.level};
        samples_ = 0;
      }
      open_->lowest_v = std::min(open_->lowest_v, sample.level);
      ++samples_;
    } else if (open_ && (sample.level >= recovered_v_ || sample.ms - passed_.ms > kRecoveredMs)) {
      keep(passed_);
    }
  }

  void keep(const Time& end) {
    Dip dip = *std::exchange(open_, std::nullopt);
    dip.end = end;
    if (supply_.off_v + supply_.swing_v - dip.lowest_v < reach_v_) return;
    // Noise alone takes the lowest of so many samples about this far down.
    dip.lowest_v += supply_.noise * std::sqrt(1.5 * std::log(samples_) / static_cast<double>(averaged_));
    if (dip.lowest_v >= min_v_) return;
    dip.lowest_v -= supply_.off_v;
    if (dips_.size() < kMaxDips) return dips_.push_back(dip);
    // The last entry stands for the worst of all the rest.
    Dip& worst = dips_.back();
    dip.lowest_v = worst.lowest_v = std::min(worst.lowest_v, dip.lowest_v);
    if ((dip.end - dip.start).ms > (worst.end - worst.start).ms) worst = dip;
  }

  const Probed& supply_;
  Span span_;
  double min_v_;
  size_t averaged_ = 1;
  double reach_v_ = 0;
  double recovered_v_ = 0;
  bool armed_ = false;  // the supply has been within its range
  Sample last_;
  Time passed_;  // the minimum, either way
  std::optional<Dip> open_;
  double samples_ = 0;
  std::vector<Dip> dips_;
};

// The level that it rests at while off is taken for the probe's offset. A large one may be real.
Reading at_the_panel(const Probed& probed, const Reading& reading) {
  if (probed.signal.kind != spec::SignalKind::supply) return reading;
  Reading corrected = reading.scaled(1, -probed.off_v);
  if (std::abs(probed.off_v) <= 0.02 * probed.swing_v) return corrected;
  corrected.least = std::min(corrected.least, reading.least);
  corrected.most = std::max(corrected.most, reading.most);
  return corrected;
}

struct SupplyJudge {
  const Capture& capture;
  const Probed& supply;
  const Found& found;
  const std::string& name = supply.signal.name;
  const core::Limit* operating = capture.panel.limit(supply.signal.level);
  const core::Limit* depth = dip_limit(spec::row::electrical::dip_voltage);
  const core::Limit* length = dip_limit(spec::row::electrical::dip_time);

  [[nodiscard]] const core::Limit* dip_limit(const spec::Row& row) const {
    return is_main_supply(supply.signal) ? capture.panel.find(row) : nullptr;
  }

  void judge_level(const Pulse& pulse) const {
    const Span steady = supply.samples(supply.steady_stretch(pulse));
    const double level_v = core::round_to(steady.size() < kLeastLevelSamples
                                              ? supply.swing_v
                                              : supply.recording.statistics(steady).mean - supply.off_v,
                                          2);
    const Stretch on = supply.on_stretch(pulse);
    Finding level =
        judge_reading(supply, name, {.value = level_v, .seen = {on.from_ms, on.from_ms}}, operating);
    if (level.check.outside()) level.check.hint += "; if the probe divides it, give --scale";
    const bool is_wrong = level.check.outside();
    level.values = {{io::identifier(name) + "_v", level_v}};
    found(std::move(level));
    if (is_wrong || !operating->max()) return;

    const Excursion highest{supply, supply.samples(on), Excursion::Kind::highest,
                            *operating->max() + supply.off_v};
    Finding peak = judge_reading(supply, name, at_the_panel(supply, highest.reading), operating);
    if (highest.brief && peak.check.failed()) {
      peak.check.verdict = core::Verdict::warn;
      peak.check.worsen(core::Verdict::warn, kGroundLead);
    }
    if (!peak.check.passed() || peak.check.value > level_v + (0.01 * supply.swing_v)) found(std::move(peak));
  }

  void judge_dip(const Dip& dip, bool excusable) const {
    // Only the floor counts: a dip is by definition under the top of its band.
    core::Limit floor = depth != nullptr ? *depth : *operating;
    floor.bands = {{.min = floor.min()}};
    const Reading lowest{.value = dip.lowest_v, .seen = {dip.start.ms, dip.end.ms}};
    Finding deep = judge_reading(supply, name + "-dip", lowest, &floor);
    if (depth == nullptr && deep.check.outside()) deep.check.hint += ", and the datasheet allows no dip";
    if (const double length_ms = (dip.end - dip.start).ms;
        length_ms < 2 * supply.period_ms() && !deep.check.failed()) {
      deep.check.worsen(core::Verdict::warn, fmt::format("{} how deep it goes; {}", kTooFarApart,
                                                         sample_at(10'000 / supply.period_ms())));
    }
    found(std::move(deep));
    if (length != nullptr)
      found({judge_time(name + "-dip-time", dip.end - dip.start, *length), name, dip.start.ms, dip.end.ms});
    if (!excusable || depth == nullptr) found(judge_reading(supply, name, lowest, operating));
  }

  // Gives the stretches about the dips that have been judged as such, and so are not ripple.
  [[nodiscard]] std::vector<Stretch> judge_dips(const Pulse& pulse) const {
    // A supply that never reaches its range fails for its level, and has nothing to dip from.
    if (!(supply.swing_v >= operating->min().value_or(HUGE_VAL))) return {};
    const Stretch on = supply.on_stretch(pulse);
    const std::vector<Dip> dips =
        DipFinder{supply, *operating->min(), supply.samples({pulse.start_ms(), on.to_ms})}.find(pulse);
    if (dips.empty()) {
      const std::string& section = (depth != nullptr ? depth : operating)->section;
      found({core::match(name + "-dip", "none", "none", section), name, on.from_ms, on.from_ms});
    }
    const bool repeated = dips.size() >= kRepeatedDips && dips.back().start.ms - dips[0].start.ms <
                                                              kRepeatMs * static_cast<double>(dips.size());
    std::vector<Stretch> about;
    for (const Dip& dip : dips) {
      judge_dip(dip, !repeated);
      const double length_ms = (dip.end - dip.start).latest;
      if (!repeated) about.push_back({dip.start.ms - length_ms, dip.end.ms + length_ms});
    }
    return about;
  }

  // A supply that fell past half way and came back has two pulses with no time between them.
  void judge_collapse(const Pulse& pulse, const Pulse& next) const {
    if (!pulse[Phase::off] || !next[Phase::on] || pulse.end_ms() < next.start_ms()) return;
    const Span span = supply.samples({pulse[Phase::off]->earliest, next[Phase::on]->latest});
    if (span.empty() || !operating->min()) return;
    judge_dip(
        {*pulse[Phase::off], *next[Phase::on], supply.recording.statistics(span).low.level - supply.off_v},
        true);
  }
};

}  // namespace

void measure_supply(const Capture& capture, const Probed& supply, const Found& found) {
  const SupplyJudge judge{capture, supply, found};
  const bool rated = core::is_bounded(judge.operating);
  for (const Pulse& pulse : supply.pulses) {
    if (supply.samples(supply.on_stretch(pulse)).empty()) continue;
    if (rated) judge.judge_level(pulse);
    const std::vector<Stretch> dips = rated ? judge.judge_dips(pulse) : std::vector<Stretch>{};
    if (rated && &pulse != &supply.pulses.back()) judge.judge_collapse(pulse, (&pulse)[1]);
    for (const Stretch& steady : without(supply.steady_stretch(pulse), dips))
      measure_ripple(capture, supply, steady, found);
  }
}

void measure_absolute(const Capture& capture, const Probed& probed, const Found& found) {
  // An LVDS channel may be a differential probe's, or an enable that stands for the link.
  const bool lvds = probed.signal.kind == spec::SignalKind::lvds && probed.signal.absolute.empty();
  const core::Limit* limit =
      lvds ? capture.panel.find(spec::row::absolute::logic) : capture.panel.limit(probed.signal.absolute);
  if (!core::is_bounded(limit)) return;
  const std::string& name = probed.signal.name;
  const double offset_v = probed.signal.kind == spec::SignalKind::supply ? probed.off_v : 0;
  const auto judge = [&](Excursion::Kind kind, double bound) {
    const Excursion furthest{probed, probed.recording.all(), kind, bound + offset_v};
    Finding finding =
        judge_reading(probed, name + "-absolute", at_the_panel(probed, furthest.reading), limit);
    if (finding.check.failed() && (furthest.brief || lvds)) {
      finding.check.verdict = core::Verdict::warn;
      if (!lvds) finding.check.id = name + "-peak";
      finding.check.worsen(core::Verdict::warn,
                           lvds ? "it matters if this is one of the panel's pins" : kGroundLead);
    }
    return finding;
  };
  if (limit->max()) {
    Finding highest = judge(Excursion::Kind::highest, *limit->max());
    if (highest.check.outside() || (!lvds && highest.check.value > 0)) found(std::move(highest));
  }
  if (!limit->min() || lvds) return;
  // No scope reads 0 V to better than a hundredth of its range.
  const double floor_v = std::min(*limit->min(), -0.01 * probed.swing_v);
  Finding lowest = judge(Excursion::Kind::lowest, floor_v);
  const bool only_zero = floor_v < *limit->min() && lowest.check.value >= floor_v;
  if (!lowest.check.passed() && !only_zero) found(std::move(lowest));
}

}  // namespace power

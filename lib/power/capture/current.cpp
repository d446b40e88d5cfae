// Currents, from a current probe or a shunt.
#include <algorithm>

#include "core/text.h"
#include "power/capture/measurements.h"
#include "power/trend.h"
#include "spec/rows.h"

namespace power {
namespace {

using spec::Phase;

// Fewer samples on the supply's rise may miss the peak of the current that it drives.
constexpr double kSamplesARise = 4;
// A steady current is a mean over a few frames, of which the highest counts.
constexpr double kSteadyWindowMs = 100;
// A probe that is the wrong way round, or on the wrong wire, would pass every maximum.
constexpr const char* kNothingFlows =
    "next to nothing flows; is the panel connected, and the probe the right way round?";
constexpr double kNoAmps = 1e-3;

// The first time in a text such as "Vcc rising in 470 us".
std::optional<double> time_in(std::string_view condition) {
  const auto words = core::words(condition);
  for (size_t i = 0; i + 1 < words.size(); ++i) {
    const auto number = core::to_double(words[i]);
    if (number && core::convertible(words[i + 1], "ms")) return core::convert(*number, words[i + 1], "ms");
  }
  return std::nullopt;
}

// What a current probe reads while the supply is off may be its own offset, or may be real.
Reading with_offset(const Probed& current, Reading reading) {
  (current.off_v > 0 ? reading.least : reading.most) -= current.off_v;
  return reading;
}

void judge_inrush(const Capture& capture, const Probed& current, Stretch stretch, const Pulse* pulse,
                  const Found& found) {
  const core::Limit* limit = capture.panel.find(spec::row::electrical::inrush);
  const Span span = current.samples(stretch);
  if (span.empty()) return;
  const Excursion peak{current, span, Excursion::Kind::highest,
                       limit != nullptr ? limit->max() : std::nullopt};
  Finding finding = judge_reading(current, "inrush", with_offset(current, peak.reading), limit);
  core::Check& check = finding.check;
  const Statistics all = current.recording.statistics(span);
  const bool shows_start = pulse != nullptr
                               ? (*pulse)[Phase::rise_start] || (*pulse)[Phase::on]
                               : current.recording.statistics({0, 1}).mean < 0.1 * all.high.level;
  if (!shows_start && !check.outside()) return;

  const bool shows_rise =
      pulse != nullptr && pulse->rise_known && (*pulse)[Phase::rise_start] && (*pulse)[Phase::on];
  const double rise_ms = shows_rise ? (*pulse)[Phase::on]->ms - (*pulse)[Phase::rise_start]->ms : 0;
  const auto stated_ms = limit != nullptr ? time_in(limit->condition) : std::nullopt;
  if (stated_ms && (rise_ms < *stated_ms / 1.25 || rise_ms > *stated_ms * 1.25)) {
    check.worsen(core::Verdict::pass,
                 fmt::format("the limit is for a rise of {}, and {}", rounded(1000 * *stated_ms, "us"),
                             shows_rise ? "this one takes " + rounded(rise_ms, "ms")
                                        : "the capture does not show the rise"));
  }
  const bool flows = all.high.level > current.off_v + current.reach(span.size()) + kNoAmps &&
                     all.mean >= current.off_v - current.reach(2, 100) - kNoAmps;
  if (!flows && !check.outside()) {
    check.worsen(core::Verdict::warn, kNothingFlows);
    return found(std::move(finding));
  }
  // A peak of one sample may have been higher between the samples.
  const double half = (all.high.level + all.mean) / 2;
  const Span near =
      current.samples({all.high.ms - (1.5 * current.period_ms()), all.high.ms + (1.5 * current.period_ms())});
  int above = 0;
  current.recording.each(near, [&](const Sample& sample) { above += sample.level > half ? 1 : 0; });
  const bool lone = above < 2 && all.high.level - all.mean > 2 * current.reach(span.size());
  const double needed_ms = shows_rise ? rise_ms : stated_ms.value_or(HUGE_VAL);
  const bool too_slow = needed_ms < kSamplesARise * current.period_ms() || (lone && current.period_ms() > 0);
  if (too_slow && !check.failed() && !current.recording.series().pairs) {
    check.worsen(core::Verdict::warn,
                 fmt::format("the samples are too far apart to be sure of the peak; {}",
                             sample_at(10'000 / std::min(needed_ms, 2 * current.period_ms()))));
  }
  found(std::move(finding));
}

void judge_steady(const Probed& current, const std::string& id, Stretch steady, const core::Limit* limit,
                  const std::string& remark, const Found& found) {
  const double length_ms = steady.to_ms - steady.from_ms;
  const double windows = std::clamp(std::floor(length_ms / kSteadyWindowMs), 1.0, 1000.0);
  std::optional<Reading> highest;
  for (int i = 0; i < windows; ++i) {
    const Stretch window{steady.from_ms + (length_ms * i / windows),
                         steady.from_ms + (length_ms * (i + 1) / windows)};
    const Span span = current.samples(window);
    if (span.size() < 2) continue;
    const double mean = current.recording.statistics(span).mean;
    if (!highest || mean > highest->value)
      highest = {mean, mean - current.reach(span.size(), span.size()), mean, window};
  }
  if (!highest) return;
  Finding finding = judge_reading(current, id, with_offset(current, *highest), limit);
  if (finding.check.unit.empty()) finding.check.unit = "A";
  finding.check.worsen(core::Verdict::pass, remark);
  if (highest->value <= current.off_v + current.reach(2, 100) + kNoAmps)
    finding.check.worsen(core::Verdict::warn, kNothingFlows);
  found(std::move(finding));
}

// The last half, where there is no supply to say when it has settled.
std::vector<Stretch> steady_stretches(const Probed& current, const Probed* supply) {
  const Recording& recording = current.recording;
  if (supply == nullptr) return {{(recording.start_ms() + recording.end_ms()) / 2, recording.end_ms()}};
  std::vector<Stretch> all;
  all.reserve(supply->pulses.size());
  for (const Pulse& pulse : supply->pulses) all.push_back(supply->steady_stretch(pulse));
  return all;
}

}  // namespace

void measure_current(const Capture& capture, const Probed& current, const Probed* supply,
                     const Found& found) {
  if (supply == nullptr) {
    judge_inrush(capture, current, {current.recording.start_ms(), current.recording.end_ms()}, nullptr,
                 found);
  } else {
    double after_ms = -HUGE_VAL;  // the current flows before the voltage has reached 10%
    for (const Pulse& pulse : supply->pulses)
      judge_inrush(capture, current, {std::exchange(after_ms, pulse.end_ms()), pulse.end_ms()}, &pulse,
                   found);
  }
  // The capture does not say what was on the screen.
  const core::Limit* limit = highest_current(capture.panel, *capture.panel.power.signal("vcc"));
  const std::string remark = limit != nullptr ? "the limit is for the pattern that draws most" : "";
  for (const Stretch& steady : steady_stretches(current, supply))
    judge_steady(current, "current", steady, limit, remark, found);
}

void measure_inverter_current(const Capture& capture, const Probed& current, const Probed* supply,
                              const Found& found) {
  for (const Stretch& steady : steady_stretches(current, supply))
    judge_steady(current, "vbl-current", steady, capture.panel.find(spec::row::backlight::vbl_current), "",
                 found);
}

// One string's current may pass its continuous maximum only in pulses that are short and rare enough.
void measure_led_current(const Capture& capture, const Probed& current, const Probed* /*supply*/,
                         const Found& found) {
  namespace absolute = spec::row::absolute;
  const spec::Panel& panel = capture.panel;
  const core::Limit* steady = panel.find(absolute::led_current) != nullptr
                                  ? panel.find(absolute::led_current)
                                  : panel.find(spec::row::backlight::led_current);
  const std::optional<double> most_a =
      steady != nullptr && steady->max() ? std::optional{*steady->max() / 1000} : std::nullopt;
  const Span all = current.recording.all();
  const Reading peak = Excursion{current, all, Excursion::Kind::highest, most_a}.reading;
  if (!most_a || peak.least <= *most_a || panel.find(absolute::led_pulse_current) == nullptr)
    return found(judge_reading(current, "led-current", peak.scaled(1000), steady));
  found(judge_reading(current, "led-pulse-current", peak.scaled(1000),
                      panel.find(absolute::led_pulse_current)));

  const double period_ms = current.period_ms();
  const double reach = std::min(current.reach(all.size()), (peak.value - *most_a) / 2);
  const auto judge = [&](const spec::Row& row, Stretch pulse, double gain) {
    const double ms = pulse.to_ms - pulse.from_ms;
    const Reading length{ms, std::max(0.0, ms - period_ms), ms + period_ms, pulse};
    found(judge_sampled(current, std::string{row.id()}, length.scaled(gain), panel.find(row)));
  };
  std::optional<Stretch> pulse;
  bool over = false;
  current.recording.each(
      all,
      [&](const Sample& sample) {
        if (over ? sample.level > *most_a - reach : sample.level <= *most_a + reach) return;
        over = !over;
        if (over && pulse && sample.ms > pulse->from_ms)
          judge(absolute::led_pulse_duty, *pulse, 100 / (sample.ms - pulse->from_ms));
        pulse = {over ? sample.ms : pulse->from_ms, sample.ms};
        if (!over) judge(absolute::led_pulse_width, *pulse, 1);
      },
      [&](const Bucket& bucket) { return bucket.high < *most_a - reach || bucket.low > *most_a + reach; });
  if (!over) return;
  const double so_far_ms = current.recording.end_ms() - pulse->from_ms;
  found(judge_reading(current, "led-pulse-width",
                      {so_far_ms, so_far_ms, HUGE_VAL, {pulse->from_ms, current.recording.end_ms()}},
                      panel.find(absolute::led_pulse_width), "the capture ends during a pulse",
                      "capture more of it"));
}

}  // namespace power

// How a supply decays, what is left while it is off, and inputs that nothing drives.
#include <algorithm>

#include "power/capture/measurements.h"
#include "spec/rows.h"

namespace power {
namespace {

using spec::Phase;

// The level under which the sequence's intervals count a supply as off.
constexpr double kOffShare = 0.1;
// A smaller rise during a fall is ripple or hum.
constexpr double kReboundShare = 0.03;
constexpr double kLeastFloatMs = 2;
constexpr double kSureFloatMs = 10;

// The greatest rise of a voltage that should only fall.
Reading rebound_in(const Probed& supply, Span span, double fall_ms) {
  const double wanted = std::pow(supply.reach(span.size()) / (kReboundShare * supply.swing_v), 2);
  const double room = supply.period_ms() > 0 ? fall_ms / supply.period_ms() / 10 : 1;
  const auto averaged = static_cast<size_t>(std::max(1.0, std::min({wanted, room, 64.0})));
  Reading rebound;
  Sample lowest{0, HUGE_VAL};
  supply.recording.each(
      span,
      [&](Sample sample) {
        sample.level = std::max(sample.level, supply.off_v);  // the way back from below 0 V is no rebound
        if (sample.level <= lowest.level) lowest = sample;
        if (sample.level - lowest.level > rebound.value)
          rebound = {.value = sample.level - lowest.level, .seen = {lowest.ms, sample.ms}};
      },
      [&, still = 2 * supply.reach(span.size())](const Bucket& bucket) {
        return bucket.high - bucket.low <= still;
      },
      averaged);
  if (rebound.value > (kReboundShare * supply.swing_v) + (2 * supply.reach(span.size(), averaged)))
    return rebound;
  const double start_ms = supply.recording.ms_at(span.first);
  return {.seen = {start_ms, start_ms}};
}

void judge_decay(const Capture& capture, const Probed& supply, const Pulse& pulse, double end_ms,
                 const Found& found) {
  const Span span = supply.samples({pulse[Phase::off]->ms, end_ms});
  if (span.size() < 2) return;
  const std::string id = supply.signal.name + "-decay";
  const double fall_ms =
      std::min(pulse[Phase::fall_end] ? pulse.end_ms() : end_ms, end_ms) - pulse[Phase::off]->ms;
  const Reading rebound = rebound_in(supply, span, fall_ms);
  const core::Limit* limit =
      is_main_supply(supply.signal) ? capture.panel.find(spec::row::electrical::vcc_decay) : nullptr;
  // A fall that the capture cuts short may yet rebound.
  if (rebound.value == 0 && (limit == nullptr || !pulse[Phase::fall_end])) return;
  Finding finding = judge_reading(supply, id, rebound, limit);
  const std::string how = fmt::format("it rises again by {} as it falls", rounded(rebound.value, "V"));
  if (limit == nullptr) {
    finding.check = seen(id, how + "; the datasheet does not say that it may not");
  } else if (finding.check.outside()) {
    finding.check.hint = how + ", and must decay smoothly";
  } else if (fall_ms < 4 * supply.period_ms()) {
    finding.check.worsen(
        core::Verdict::warn,
        fmt::format("{}; {}", kTooFarApart, sample_at(10'000 / std::max(fall_ms, supply.period_ms() / 2))));
  }
  found(std::move(finding));
}

// The level that a supply settles at in a stretch, less the fall at its start and the rise at its end.
std::optional<Reading> residual_in(const Probed& supply, Stretch off, bool falls, bool rises) {
  constexpr size_t kParts = 16;
  const Span span = supply.samples(off);
  const size_t count = std::min(kParts, span.size() / 4);
  if (count < 2) return std::nullopt;
  std::vector<Reading> parts;
  for (size_t i = 0; i < count; ++i) {
    const Span part{span.first + (span.size() * i / count), span.first + (span.size() * (i + 1) / count)};
    const double mean = supply.recording.statistics(part).mean;
    const double doubt = supply.reach(span.size(), part.size());
    parts.push_back({mean,
                     mean - doubt,
                     mean,
                     {supply.recording.ms_at(part.first), supply.recording.ms_at(part.end - 1)}});
  }
  const double step = 0.002 * supply.swing_v;
  auto first = parts.begin();
  auto last = parts.end() - 1;
  while (rises && last != first && last[-1].value < last->value - step) --last;
  const bool only_rising = last == first;
  while (first != last && first[1].value < first->value - step) ++first;
  const Reading highest = *std::ranges::max_element(first, last + 1, {}, &Reading::value);
  // A capture that starts during the rise, or ends during the fall, does not show where it rests.
  const bool unsettled = (only_rising && !falls) || (first == last && !rises);
  if (unsettled && highest.value > kOffShare * supply.swing_v) return std::nullopt;
  return highest;
}

void judge_residual(const Capture& capture, const Probed& supply, Reading residual, const Found& found) {
  const auto& intervals = capture.panel.power.intervals;
  const auto off_time = std::ranges::find_if(intervals, [&](const spec::Interval& each) {
    return each.from == spec::Edge{supply.signal.name, Phase::fall_end} &&
           each.to == spec::Edge{supply.signal.name, Phase::rise_start};
  });
  const bool is_rule = off_time != intervals.end() && off_time->limit.bounded();
  core::Limit limit = core::Limit::between({}, core::round_to(kOffShare * supply.swing_v, 2), "V");
  limit.section = is_rule ? off_time->limit.section : "";
  limit.basis = is_rule ? off_time->limit.basis : core::Basis::assumed;
  limit.advice = true;
  residual.value = core::round_to(residual.value, 2);
  Finding finding = judge_reading(supply, supply.signal.name + "-residual", residual, &limit);
  if (finding.check.outside())
    finding.check.hint = "it stays over a tenth of its voltage while off, so the panel never discharges";
  if (is_rule || finding.check.outside()) found(std::move(finding));
}

// The supply that feeds the input's own circuit, if the capture has it.
const Probed* supply_of(const Capture& capture, const spec::Signal& input) {
  for (const std::string& name : input.needs) {
    const Probed* needed = capture.find(name);
    if (needed != nullptr && needed->signal.kind == spec::SignalKind::supply) return needed;
  }
  return nullptr;
}

void judge_input_residual(const Capture& capture, const Probed& input, const Probed& supply,
                          const Found& found) {
  const core::Limit* low = input_limits(capture.panel, input.signal).low;
  const bool stated = low != nullptr && low->max();
  core::Limit limit = stated ? *low : core::Limit{.unit = "V", .basis = core::Basis::assumed, .advice = true};
  limit.bands = {{.max = stated ? *low->max() : core::round_to(kOffShare * supply.swing_v, 2)}};
  if (!stated && supply.pulses.empty()) return;
  // Where the input is plainly on, the order of the sequence has already failed.
  const std::vector<Stretch> idle = input.off_stretches();
  const std::vector<Stretch> driven = without({input.recording.start_ms(), input.recording.end_ms()}, idle);
  for (const Stretch& off : supply.off_stretches()) {
    for (const Stretch& part : without(off, driven)) {
      const Span span = input.samples(part);
      if (span.size() < 4) continue;
      Excursion highest{input, span, Excursion::Kind::highest, limit.max()};
      if (highest.brief) highest.reading = {.value = input.recording.statistics(span).mean, .seen = part};
      highest.reading.value = std::max(0.0, core::round_to(highest.reading.value, 2));
      Finding finding = judge_reading(input, input.signal.name + "-residual", highest.reading, &limit);
      if (finding.check.failed())
        finding.check.hint =
            fmt::format("it must be low or open while {} is off, or it feeds the panel", supply.signal.name);
      if (stated || finding.check.outside()) found(std::move(finding));
    }
  }
}

void judge_floating(const Capture& capture, const Probed& input, Stretch powered, const Found& found) {
  const InputLimits limits = input_limits(capture.panel, input.signal);
  const double high_v = input.off_v + input.swing_v;
  const bool has_levels = input.signal.kind != spec::SignalKind::lvds && limits.high != nullptr &&
                          limits.low != nullptr && limits.low->max() &&
                          high_v > limits.high->min().value_or(HUGE_VAL);
  // One wire of an LVDS pair may rest at 70% of its high level.
  const double bottom = has_levels ? *limits.low->max() : std::max(0.3, input.off_v + (0.2 * input.swing_v));
  const double top =
      has_levels ? *limits.high->min() : input.off_v + ((input.swing_v > 2 ? 0.75 : 0.6) * input.swing_v);
  const bool edges_are_timed = limits.rise != nullptr && capture.panel.find(*limits.rise) != nullptr;

  Stretch run;
  long samples = 0;
  int side_before = 0;
  const auto close = [&](int side_after) {
    const double length_ms = run.to_ms - run.from_ms;
    const bool may_be_edge = side_before != side_after;
    if (std::exchange(samples, 0) < 4 || length_ms < (may_be_edge ? kSureFloatMs : kLeastFloatMs)) return;
    if (may_be_edge && edges_are_timed) return;
    const Statistics level = input.recording.statistics(input.samples(run));
    core::Check check =
        seen(input.signal.name + "-floating",
             fmt::format("it stays near {} for {}, neither low nor high; drive it while the power is on",
                         rounded(level.mean, "V", 2), rounded(length_ms, "ms")));
    check.section = capture.panel.power.section;
    if (length_ms >= kSureFloatMs || has_levels) check.verdict = core::Verdict::fail;
    found({std::move(check), input.signal.name, run.from_ms, run.to_ms});
  };
  input.recording.each(
      input.samples(powered),
      [&](const Sample& sample) {
        if (sample.level > bottom && sample.level < top) {
          run = {samples++ == 0 ? sample.ms : run.from_ms, sample.ms};
          return;
        }
        const int side = sample.level >= top ? 1 : -1;
        if (samples > 0) close(side);
        side_before = side;
      },
      [&](const Bucket& bucket) { return bucket.high <= bottom || bucket.low >= top; });
  close(0);
}

}  // namespace

void measure_supply_off(const Capture& capture, const Probed& supply, const Found& found) {
  const std::vector<Stretch> off_stretches = supply.off_stretches();
  for (size_t i = 0; i <= supply.pulses.size() && !supply.pulses.empty(); ++i) {
    const Pulse* before = i > 0 ? &supply.pulses[i - 1] : nullptr;
    const Pulse* after = i < supply.pulses.size() ? &supply.pulses[i] : nullptr;
    if ((before != nullptr && !(*before)[Phase::off]) ||
        (after != nullptr && !std::isfinite(after->start_ms())))
      continue;
    Stretch off{before != nullptr ? (*before)[Phase::off]->ms : supply.recording.start_ms(),
                after != nullptr ? after->start_ms() : supply.recording.end_ms()};
    const auto clear = std::ranges::lower_bound(off_stretches, off.from_ms, {}, &Stretch::from_ms);
    const bool has_clear = clear != off_stretches.end() && clear->to_ms <= off.to_ms;
    if (before != nullptr) judge_decay(capture, supply, *before, has_clear ? clear->to_ms : off.to_ms, found);
    if (has_clear) {
      off = *clear;
    } else if (after != nullptr && (*after)[Phase::on]) {
      off.to_ms = (*after)[Phase::on]->ms;
    }
    if (const auto residual = residual_in(supply, off, before != nullptr, after != nullptr))
      judge_residual(capture, supply, *residual, found);
  }
}

void measure_idle_input(const Capture& capture, const Probed& input, const Found& found) {
  const Probed* supply = supply_of(capture, input.signal);
  if (supply != nullptr) {
    judge_input_residual(capture, input, *supply, found);
    for (const Pulse& pulse : supply->pulses)
      judge_floating(capture, input, supply->on_stretch(pulse), found);
  } else if (input.signal.kind != spec::SignalKind::lvds &&
             input_limits(capture.panel, input.signal).high != nullptr) {
    judge_floating(capture, input, {input.recording.start_ms(), input.recording.end_ms()}, found);
  }
}

}  // namespace power

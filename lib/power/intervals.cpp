// Pairs the edges of a timeline into intervals. Edges of two signals belong together when their pulses
// overlap, so a signal that comes too early gives a negative interval, and not a long one to the next cycle.
#include <algorithm>
#include <span>

#include "core/quantity.h"
#include "power/findings.h"
#include "power/signals.h"

namespace power {
namespace {

using core::Verdict;
using spec::Phase;

// Nanoseconds: finer than any limit, and coarser than the rounding of a week's worth of milliseconds.
double tidy_ms(double ms) { return core::round_to(ms, 6); }
std::string ms_text(double ms) { return rounded(ms, "ms", 5); }

std::span<const Pulse> overlapping(const Trace& trace, const Pulse& pulse) {
  const auto first = std::ranges::partition_point(
      trace.pulses, [&](const Pulse& each) { return each.end_ms() < pulse.start_ms(); });
  const auto last = std::partition_point(
      first, trace.pulses.end(), [&](const Pulse& each) { return each.start_ms() <= pulse.end_ms(); });
  return {first, last};
}

// How much later than it seems an edge may be, when the ramp that leads to it was not seen.
double hidden_ramp_ms(const spec::PowerSequence& sequence, const spec::Edge& edge, const Pulse& pulse) {
  const bool hidden =
      edge.phase == Phase::on ? !pulse.rise_known : edge.phase == Phase::fall_end && !pulse.fall_known;
  const spec::Interval* ramp = hidden ? ramp_interval(sequence, edge.signal, is_rising(edge.phase)) : nullptr;
  if (ramp == nullptr || ramp->limit.advice) return 0;
  return ramp->limit.max().value_or(ramp->limit.min().value_or(0));
}

void doubt(core::Check& check, std::string why) {
  check.verdict = Verdict::warn;
  check.hint = std::move(why);
}

struct IntervalFinder {
  const spec::PowerSequence& sequence;
  const spec::Interval& interval;
  const Timeline& timeline;
  const Trace& from;
  const Trace& to;
  const Found& found;

  void run() const {
    const bool same_way = is_rising(interval.from.phase) == is_rising(interval.to.phase);
    if (same_way && &from != &to && is_rising(interval.to.phase)) return rising_pairs();
    for (const Pulse& pulse : from.pulses) {
      if (!pulse[interval.from.phase]) continue;
      if (!same_way) {
        across(pulse);
      } else if (&from == &to) {
        if (is_rising(interval.to.phase) ? pulse.rise_known : pulse.fall_known) measure(pulse, pulse);
      } else if (const auto partners = overlapping(to, pulse); !partners.empty()) {
        measure(pulse, partners.back());
      }
    }
  }

  void rising_pairs() const {
    for (const Pulse& pulse : to.pulses) {
      const auto partners = overlapping(from, pulse);
      if (partners.empty() || !pulse[interval.to.phase]) continue;
      if (partners.front()[interval.from.phase]) {
        measure(partners.front(), pulse);
      } else if (partners.front()[Phase::rise_start]) {  // still rising when the timeline ends
        at_least(pulse[interval.to.phase]->ms, pulse[interval.to.phase]->ms);
      } else {
        at_least(timeline.start_ms, pulse[interval.to.phase]->earliest);
      }
    }
    for (const Pulse& pulse : from.pulses) {
      if (!pulse[interval.from.phase] || !overlapping(to, pulse).empty()) continue;
      at_least(pulse[interval.from.phase]->latest,
               pulse[Phase::off] ? pulse[Phase::off]->earliest : timeline.end_ms);
    }
  }

  // From a rise to the next fall, or from a fall to the next rise.
  void across(const Pulse& pulse) const {
    const double start_ms = pulse[interval.from.phase]->ms;
    const bool to_rise = is_rising(interval.to.phase);
    auto next = std::ranges::partition_point(
        to.pulses, [&](const Pulse& each) { return (to_rise ? each.start_ms() : each.end_ms()) < start_ms; });
    if (&from == &to) next = to.pulses.begin() + (&pulse - to.pulses.data()) + (to_rise ? 1 : 0);
    if (next != to.pulses.end() && (*next)[interval.to.phase]) return measure(pulse, *next);

    // What follows a plan may start at its end. A log proves a minimum once it has waited that long.
    const Time waited = Time::exactly(timeline.end_ms) - *pulse[interval.from.phase];
    const bool proven = !interval.limit.max() && interval.limit.contains(tidy_ms(waited.ms));
    const bool promised = timeline.source == Timeline::Source::plan && !interval.limit.max();
    if (promised || (timeline.source == Timeline::Source::log && proven)) {
      found({judge_time(interval.id, waited, interval.limit), to.signal, start_ms, timeline.end_ms});
    } else {
      at_least(start_ms, timeline.end_ms);
    }
  }

  void measure(const Pulse& first, const Pulse& second) const {
    const Time& start = *first[interval.from.phase];
    const std::optional<Time>& end = second[interval.to.phase];
    if (!end) return at_least(start.latest, timeline.end_ms);

    Time length = *end - start;
    if (is_ramp(interval)) length.earliest = std::max(0.0, length.earliest);
    core::Check check = judge_time(interval.id, length, interval.limit);
    const double least = length.ms - hidden_ramp_ms(sequence, interval.from, first);
    const double most = length.ms + hidden_ramp_ms(sequence, interval.to, second);
    if (check.verdict != Verdict::fail && check.range.contains(tidy_ms(length.ms)) &&
        !(check.range.contains(tidy_ms(least)) && check.range.contains(tidy_ms(most)))) {
      doubt(check, "a slow but legal ramp would put it outside; measure the ramp, or leave more room");
    }
    if (from.clipped || to.clipped) doubt(check, "the supply is clipped, so its 10% and 90% are not known");
    if (check.outside() && length.latest < 0) {
      check.hint =
          fmt::format("{} comes {} before {}", interval.to.str(), ms_text(-length.ms), interval.from.str());
    }
    found({std::move(check), to.signal, start.ms, end->ms});
  }

  // One edge is not there. That says nothing, unless the wait is already too long.
  void at_least(double from_ms, double to_ms) const {
    const double waited = tidy_ms(to_ms - from_ms);
    if (!interval.limit.bounded() || !interval.limit.max() || waited <= *interval.limit.max()) return;
    core::Check check = core::judge(interval.id, waited, interval.limit);
    check.hint = fmt::format("more than {} pass between {} and {}", ms_text(waited), interval.from.str(),
                             interval.to.str());
    found({std::move(check), to.signal, from_ms, to_ms});
  }
};

/// A stretch in which a signal is on and the one that it needs is not; negative when it is safely inside.
struct Exposure {
  Time from;
  Time to;

  [[nodiscard]] Time length() const { return to - from; }
};

std::vector<Exposure> exposures(const Pulse& pulse, const Trace& needed, const Timeline& timeline) {
  const Time start =
      pulse[Phase::rise_start].value_or(pulse[Phase::on].value_or(Time::exactly(timeline.start_ms)));
  const Time end =
      pulse[Phase::fall_end].value_or(pulse[Phase::off].value_or(Time::exactly(timeline.end_ms)));
  const auto covers = overlapping(needed, pulse);
  if (covers.empty()) return {{start, end}};

  std::vector<Exposure> all;
  const Pulse& first = covers.front();
  if (first[Phase::on] || first[Phase::rise_start]) all.push_back({start, first[Phase::on].value_or(end)});
  for (size_t i = 0; i < covers.size(); ++i) {
    const auto& off = covers[i][Phase::off] ? covers[i][Phase::off] : covers[i][Phase::fall_end];
    if (!off) continue;
    all.push_back({*off, i + 1 < covers.size() ? covers[i + 1][Phase::on].value_or(end) : end});
  }
  return all;
}

}  // namespace

void find_intervals(const spec::PowerSequence& sequence, const spec::Interval& interval,
                    const Timeline& timeline, const Found& found) {
  const Trace* from = timeline.trace(interval.from.signal);
  const Trace* to = timeline.trace(interval.to.signal);
  if (from != nullptr && to != nullptr) IntervalFinder{sequence, interval, timeline, *from, *to, found}.run();
}

void find_order(const spec::PowerSequence& sequence, const Trace& trace, const Trace& needed,
                const Timeline& timeline, const Found& found) {
  const auto report = [&](const Exposure& exposure, Verdict verdict, std::string seen, std::string hint) {
    core::Check check = core::match(order_id(trace.signal, needed.signal), std::move(seen), "never",
                                    sequence.order_rule(trace.signal, needed.signal));
    if (verdict == Verdict::warn) check.verdict = Verdict::warn;
    if (!hint.empty()) check.hint = std::move(hint);
    found({std::move(check), trace.signal, exposure.from.ms, exposure.to.ms});
  };
  for (const Pulse& pulse : trace.pulses) {
    const Time start = Time::exactly(std::max(pulse.start_ms(), timeline.start_ms));
    report({start, start}, Verdict::pass, "never", "");
    for (const Exposure& exposure : exposures(pulse, needed, timeline)) {
      const Time length = exposure.length();
      if (tidy_ms(length.earliest) > 0 || overlapping(needed, pulse).empty()) {
        report(exposure, Verdict::fail, ms_text(length.ms),
               fmt::format("{} is on while {} is not", trace.signal, needed.signal));
      } else if (tidy_ms(length.latest) > 0) {
        report(exposure, Verdict::warn, "perhaps",
               "the samples are too far apart to show the order; " +
                   sample_at(10'000 / (length.latest - length.earliest)));
      }
    }
  }
}

}  // namespace power

#include "power/check.h"

#include <algorithm>
#include <array>
#include <map>
#include <ranges>
#include <span>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "power/signals.h"
#include "power/trend.h"

namespace power {
namespace {

using core::Check;
using core::Verdict;
using Source = Timeline::Source;

// Past this many, an interval's values are summed up as their least and most.
constexpr size_t kMaxListedValues = 20;

std::string source_name(const Timeline& timeline) {
  constexpr std::array kNames{"plan", "log", "capture"};
  return kNames.at(static_cast<size_t>(timeline.source));
}

/// The times at which the second and later cycles start.
class Cycles {
 public:
  explicit Cycles(const Timeline& timeline) {
    if (timeline.traces.empty()) return;
    for (const Pulse& pulse : timeline.traces[0].pulses | std::views::drop(1))
      starts_.push_back(pulse.start_ms());
  }
  [[nodiscard]] size_t size() const { return starts_.size() + 1; }
  /// From 0. A finding that reaches into the next cycle, as the off time does, counts where it starts.
  [[nodiscard]] size_t of(const Finding& finding) const {
    return static_cast<size_t>(std::ranges::upper_bound(starts_, finding.from_ms) - starts_.begin());
  }

 private:
  std::vector<double> starts_;
};

/// All findings with one id.
struct Tally {
  Finding worst;
  size_t count = 0;
  size_t failed = 0;
  std::vector<double> values;
  double least = std::numeric_limits<double>::infinity();
  double most = -least;

  void add(Finding finding) {
    failed += finding.check.verdict == Verdict::fail ? 1 : 0;
    if (const auto value = finding.check.value) {
      if (values.size() <= kMaxListedValues) values.push_back(*value);
      least = std::min(least, *value);
      most = std::max(most, *value);
    }
    if (count++ > 0 && !core::is_worse(finding.check, worst.check)) return;
    if (finding.values.empty()) finding.values = std::move(worst.values);
    worst = std::move(finding);
  }
};

/// Gathers findings into a record.
class Summary {
 public:
  void add(Finding finding) {
    auto tally = std::ranges::find_if(
        tallies_, [&](const Tally& each) { return each.worst.check.id == finding.check.id; });
    if (tally == tallies_.end()) tally = tallies_.emplace(tally);
    tally->add(std::move(finding));
  }

  template <typename Test>
  [[nodiscard]] bool has(Test test) const {
    return std::ranges::any_of(tallies_, [&](const Tally& tally) { return test(tally.worst.check); });
  }

  /// `expected` gives the first checks their order, and stands in for those with no finding.
  [[nodiscard]] core::Record record(std::vector<Check> expected, const Timeline& timeline,
                                    const Cycles& cycles) const {
    core::Record record{.subject = "power sequence " + source_name(timeline), .checks = std::move(expected)};
    record.simulated = timeline.run && timeline.run->simulated;
    for (const Tally& tally : tallies_) {
      for (const auto& [key, value] : tally.worst.values) record.set(key, value);
      if (tally.worst.only_values) continue;
      auto place = std::ranges::find(record.checks, tally.worst.check.id, &Check::id);
      if (place == record.checks.end()) place = record.checks.emplace(place);
      *place = tally.worst.check;
      if (timeline.source != Source::plan) place->hint += whereabouts(tally, timeline, cycles);
      if (tally.values.size() < 2 || place->unit != "ms" || timeline.planned_cycles) continue;
      const std::string key = io::identifier(place->id);
      if (tally.values.size() <= kMaxListedValues) {
        record.set(key + "_ms", tally.values);
      } else {
        record.set(key + "_range_ms", std::vector{tally.least, tally.most});
      }
    }
    if (!timeline.unused.empty()) {
      record.checks.push_back(core::unused(
          timeline.unused, "give these channels to --map, or to --ignore if they do not matter"));
    }
    return record;
  }

 private:
  static std::string whereabouts(const Tally& tally, const Timeline& timeline, const Cycles& cycles) {
    const Finding& worst = tally.worst;
    const bool timed =
        worst.from_ms != worst.to_ms || !worst.check.value || worst.from_ms != timeline.start_ms;
    if (!timed ||
        (worst.check.verdict != Verdict::fail && !worst.check.outside() && worst.check.found != "seen"))
      return "";
    std::string text = fmt::format("at {} ms", core::format_number(std::min(worst.from_ms, worst.to_ms), 3));
    if (cycles.size() > 1) text += fmt::format(", in cycle {}", cycles.of(worst) + 1);
    if (tally.failed > 1) text += fmt::format("; it fails {} times", tally.failed);
    return fmt::format(" ({})", text);
  }

  std::vector<Tally> tallies_;
};

bool goes(const Timeline& timeline, bool up) {
  return std::ranges::any_of(timeline.traces, [&](const Trace& trace) {
    return std::ranges::any_of(trace.pulses, [&](const Pulse& pulse) {
      return pulse[up ? spec::Phase::rise_start : spec::Phase::off] ||
             pulse[up ? spec::Phase::on : spec::Phase::fall_end];
    });
  });
}

std::string why_unseen(const Timeline& timeline, std::initializer_list<std::string_view> signals, bool ramp) {
  for (const std::string_view signal : signals) {
    if (timeline.trace(signal) != nullptr) continue;
    return timeline.source == Source::capture ? fmt::format("{} was not captured", signal)
                                              : fmt::format("{} is not switched here", signal);
  }
  return fmt::format("the {} does not show {}", source_name(timeline), ramp ? "the ramp" : "it");
}

// The checks that the spec asks for, each as not made.
std::vector<Check> expected_checks(const Timeline& timeline, const spec::PowerSequence& sequence) {
  const auto is_left_open = [&](const std::string& name) {
    return sequence.signal(name)->optional && timeline.trace(name) == nullptr;
  };
  std::vector<Check> checks;
  for (const spec::Interval& interval : sequence.intervals) {
    if (timeline.source != Source::capture && !goes(timeline, is_rising(interval.from.phase))) continue;
    if (is_left_open(interval.from.signal) || is_left_open(interval.to.signal)) continue;
    checks.push_back(core::judge(interval.id, std::nullopt, interval.limit));
    if (!interval.limit.bounded()) continue;
    checks.back().hint = why_unseen(timeline, {interval.from.signal, interval.to.signal}, is_ramp(interval));
  }
  for (const spec::Signal& signal : sequence.signals) {
    for (const std::string& needed : signal.needs) {
      if (is_left_open(signal.name) || is_left_open(needed)) continue;
      checks.push_back(
          core::match(order_id(signal.name, needed), "", "never", sequence.order_rule(signal.name, needed)));
      checks.back().hint = why_unseen(timeline, {signal.name, needed}, false);
    }
  }
  return checks;
}

void add_run_check(const Timeline& timeline, core::Record& record) {
  if (!timeline.run) return;
  const Run& run = *timeline.run;
  const char* outcome = run.ended ? "complete" : "cut off";
  Check check = core::match("run", run.faults.empty() ? outcome : "fault", "complete");
  if (!run.faults.empty()) {
    check.hint = run.faults.front();
  } else if (!run.ended) {
    check.hint = "the log has no end mark, so the rig may have stopped with the panel on";
  }
  record.checks.push_back(std::move(check));
}

void require_evidence(const Timeline& timeline, std::span<const Summary> summaries) {
  const auto has = [&](auto test) {
    return std::ranges::any_of(summaries, [&](const Summary& summary) { return summary.has(test); });
  };
  // Any channel gives these, even one whose probe has fallen off.
  const auto is_telling = [](const Check& check) {
    return !check.id.ends_with("-absolute") && !check.id.ends_with("-residual") &&
           !check.id.ends_with("-low");
  };
  // A supply that stays on, a PWM and a current have no edge, and can still be judged.
  const bool stands_alone =
      std::ranges::any_of(timeline.traces, &Trace::shows_level) ||
      std::ranges::any_of(timeline.waves,
                          [&](const Wave& wave) { return timeline.trace(wave.signal) == nullptr; }) ||
      has([](const Check& check) { return check.id.starts_with("dimming-"); });
  if ((timeline.run && !timeline.run->faults.empty()) || has(std::mem_fn(&Check::failed))) return;
  if (has(is_telling) && (stands_alone || goes(timeline, true) || goes(timeline, false))) return;
  throw core::Error{"nothing to check: the {} shows no interval; {}", source_name(timeline),
                    timeline.source == Source::capture
                        ? "capture a power-up or a power-down, with two signals or more"
                        : "it needs steps"};
}

}  // namespace

void find_all(const Timeline& timeline, const spec::Panel& panel, const Found& found) {
  const spec::PowerSequence& sequence = sequence_of(panel);
  for (const spec::Interval& interval : sequence.intervals)
    find_intervals(sequence, interval, timeline, found);
  const std::vector<std::string> present = core::names_of(timeline.traces, &Trace::signal);
  for (const Trace& trace : timeline.traces) {
    for (const std::string& needed : needs_among(sequence, *sequence.signal(trace.signal), present)) {
      find_order(sequence, trace, *timeline.trace(needed), timeline, found);
    }
  }
  for (const Trace& trace : timeline.traces) find_levels(panel, trace, timeline, found);
  if (timeline.measure) timeline.measure(found);
}

core::Record check(const Timeline& timeline, const spec::Panel& panel) {
  Summary summary;
  find_all(timeline, panel, [&](Finding finding) { summary.add(std::move(finding)); });
  require_evidence(timeline, {&summary, 1});

  const Cycles cycles{timeline};
  core::Record record = summary.record(expected_checks(timeline, panel.power), timeline, cycles);
  record.values.insert(record.values.begin(), {"cycles", timeline.planned_cycles.value_or(cycles.size())});
  if (timeline.sample_period_ms) record.set("sample_period_ms", core::tidy(*timeline.sample_period_ms, 6));
  record.notes = timeline.notes;
  add_run_check(timeline, record);
  if (timeline.run) add_measured(*timeline.run, panel, record);
  return record;
}

void check_cycles(const Timeline& timeline, const spec::Panel& panel,
                  const std::function<void(core::Record)>& take) {
  const Cycles cycles{timeline};
  std::vector<Summary> summaries(cycles.size());
  find_all(timeline, panel, [&](Finding finding) { summaries[cycles.of(finding)].add(std::move(finding)); });
  require_evidence(timeline, summaries);

  const std::vector<Check> expected = expected_checks(timeline, panel.power);
  for (size_t i = 0; i < summaries.size(); ++i) {
    core::Record record = summaries[i].record(expected, timeline, cycles);
    record.subject += fmt::format(", cycle {}", i + 1);
    record.values.insert(record.values.begin(), {"cycle", i + 1});
    if (i == 0) record.notes = timeline.notes;
    if (i + 1 == summaries.size()) add_run_check(timeline, record);
    if (timeline.run) add_measured(*timeline.run, panel, record, i + 1);
    take(std::move(record));
  }
}

}  // namespace power

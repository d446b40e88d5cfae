#include "power/timeline.h"

#include <algorithm>

#include "core/list.h"
#include "power/signals.h"

namespace power {
namespace {

using spec::Phase;

constexpr double kNever = std::numeric_limits<double>::infinity();

void note_setting(std::vector<double>& seen, std::optional<double> value) {
  if (value && (seen.empty() || seen.back() != *value)) seen.push_back(*value);
}

void apply_step(const Step& step, double cycle_start_ms, Trace& trace) {
  const double begins = cycle_start_ms + step.at_ms + step.delay_ms;
  const bool is_on = !trace.pulses.empty() && !trace.pulses.back()[Phase::off];
  if (step.on == is_on) return;
  Pulse& pulse = step.on ? trace.add_pulse() : trace.pulses.back();
  pulse[step.on ? Phase::rise_start : Phase::off] = Time::exactly(begins);
  pulse[step.on ? Phase::on : Phase::fall_end] = Time::exactly(begins + step.ramp_ms.value_or(0));
  (step.on ? pulse.rise_known : pulse.fall_known) = step.ramp_ms.has_value();
  note_setting(trace.levels_v, step.on ? step.level_v : std::nullopt);
  note_setting(trace.frequencies_hz, step.frequency_hz);
  note_setting(trace.duties_pct, step.duty_pct);
}

}  // namespace

double Pulse::start_ms() const {
  const auto& first = (*this)[Phase::rise_start] ? (*this)[Phase::rise_start] : (*this)[Phase::on];
  return first ? first->ms : -kNever;
}

double Pulse::end_ms() const {
  const auto& last = (*this)[Phase::fall_end] ? (*this)[Phase::fall_end] : (*this)[Phase::off];
  return last ? last->ms : kNever;
}

Pulse& Trace::add_pulse() {
  if (pulses.size() >= kMaxPulses) {
    throw core::Error{"{} switches on more than {} times; split the file, or check which column it is",
                      signal, kMaxPulses};
  }
  return pulses.emplace_back();
}

const Trace* Timeline::trace(std::string_view signal) const {
  return core::find_by(traces, signal, &Trace::signal);
}

Timeline timeline_of(const Plan& plan, const spec::Panel& panel, long max_cycles) {
  const long cycles = std::min(plan.count, max_cycles);
  Timeline timeline{.source = plan.run ? Timeline::Source::log : Timeline::Source::plan,
                    .end_ms = plan.end_ms * static_cast<double>(cycles),
                    .run = plan.run};
  if (plan.run) {
    timeline.notes.emplace_back(
        "a log holds when commands were sent; ramps and delays are as the plan or the rig file gave them, "
        "not measured");
  }
  if (plan.count > 1) timeline.planned_cycles = plan.count;

  for (const spec::Signal& signal : sequence_of(panel).signals) {
    const bool starts_on = std::ranges::count(plan.starts_on, signal.name) > 0;
    const bool switched = std::ranges::count(plan.steps, signal.name, &Step::signal) > 0;
    if (std::ranges::count(plan.unswitched, signal.name) > 0 || (signal.optional && !switched)) continue;
    Trace& trace = timeline.traces.emplace_back(Trace{signal.name});
    if (starts_on) trace.add_pulse();
    for (long cycle = 0; cycle < cycles; ++cycle) {
      for (const Step& step : plan.steps) {
        if (step.signal == signal.name) apply_step(step, plan.end_ms * static_cast<double>(cycle), trace);
      }
    }
  }
  return timeline;
}

}  // namespace power

#include "sequencer/preflight.h"

#include <map>
#include <set>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "power/check.h"
#include "sequencer/timetable.h"

namespace rig {
namespace {

std::string failures_of(const power::Plan& plan, const spec::Panel& panel) {
  std::vector<std::string> failures;
  for (const core::Check& check : power::check(plan, panel).checks) {
    if (check.verdict != core::Verdict::fail) continue;
    failures.push_back(check.value
                           ? fmt::format("{} would be {} (limit {})", check.id,
                                         core::format_quantity(core::round_to(*check.value, 1), check.unit),
                                         check.range.str())
                           : check.id);
  }
  return core::join(failures);
}

void require_bindings(const power::Plan& plan, const spec::Panel& panel, const Wiring& wiring) {
  for (const std::string& signal : wiring.missing) {
    if (std::ranges::count(plan.unswitched, signal) > 0) continue;
    throw core::Error{
        "{} needs {}, which the rig does not bind; add it under 'signals', or write '{}: "
        "unswitched' there if something else sequences it",
        panel.model, signal, signal};
  }
}

// A supply is set once, before the first switch.
void require_steady_settings(const power::Plan& plan) {
  std::map<std::string, const power::Step*> firsts;
  for (const power::Step& step : plan.steps) {
    if (!step.on) continue;
    const power::Step& first = *firsts.try_emplace(step.signal, &step).first->second;
    if (first.level_v == step.level_v && first.frequency_hz == step.frequency_hz &&
        first.duty_pct == step.duty_pct) {
      continue;
    }
    throw core::Error{"the plan gives {} two different settings; run one plan for each", step.signal};
  }
}

std::string slow_devices(const Wiring& wiring) {
  std::set<std::string> texts;
  for (const SwitchedSignal& signal : wiring.signals) {
    const Channel& output = signal.binding().output;
    const Millis cost = output.pace().command + output.pace().gap;
    if (cost < 5ms) continue;
    texts.insert(fmt::format("{} needs {:.0f} ms for each command", output.instrument->name, cost.count()));
  }
  return texts.empty() ? "the plan leaves too little margin" : core::join(texts);
}

}  // namespace

bool switches_on(const power::Plan& plan) { return std::ranges::any_of(plan.steps, &power::Step::on); }

std::vector<std::string> assumed_limits(const spec::Panel& panel) {
  std::vector<std::string> ids;
  for (const spec::Interval& interval : panel.power.intervals) {
    if (!core::is_firm(interval.limit.basis)) ids.push_back(interval.id);
  }
  for (const spec::Signal& signal : panel.power.signals) {
    const core::Limit* level = panel.limit(signal.level);
    if (level != nullptr && level->basis == core::Basis::extracted) ids.push_back(signal.name);
  }
  return ids;
}

power::Plan rehearse(const power::Plan& plan, const spec::Panel& panel, const Wiring& wiring, long cycles) {
  Timetable timetable{panel, wiring};
  power::Plan log{plan.panel, plan.starts_on, plan.unswitched};
  Millis now{};
  Millis lateness{};
  cycles = std::min(cycles, plan.count);
  for (long cycle = 0; cycle < cycles; ++cycle) {
    for (power::Step step : plan.steps) {
      const Millis planned{(static_cast<double>(cycle) * plan.end_ms) + step.at_ms};
      const Millis started = std::max(now, timetable.due(step, planned));
      now = started + wiring.find(step.signal)->binding().output.pace().command;
      timetable.note(step, planned, started, now);
      lateness = now - planned;
      step.at_ms = now.count();
      log.steps.push_back(std::move(step));
    }
  }
  log.end_ms = (static_cast<double>(cycles) * plan.end_ms) + lateness.count();
  return log;
}

void require_pace(const power::Plan& plan, const spec::Panel& panel, const Wiring& wiring) {
  const std::string failures = failures_of(rehearse(plan, panel, wiring, 3), panel);
  if (failures.empty()) return;
  throw core::Error{"the rig is too slow for this plan: {}, as {}; move one of the signals to another device",
                    failures, slow_devices(wiring)};
}

power::Plan fit_plan(power::Plan plan, const spec::Panel& panel, const Wiring& wiring) {
  if (plan.run) throw core::Error{"this is the log of a run, not a plan; make one with power-seq-plan"};
  if (plan.steps.empty()) throw core::Error{"the plan has no steps; make one with power-seq-plan"};
  require_bindings(plan, panel, wiring);
  for (const SwitchedSignal& signal : wiring.signals) signal.check_settings();
  if (const std::string failures = failures_of(plan, panel); !failures.empty()) {
    throw core::Error{"the plan is not safe for {}: {}; see power-seq-check", panel.model, failures};
  }

  // What the rig switches and the plan leaves alone stays off, and the check must know that.
  plan.panel = panel.model;
  plan.unswitched = wiring.settings.unswitched;
  plan = power::on_devices(std::move(plan), wiring.settings.devices);
  if (plan.steps.empty()) throw core::Error{"the rig switches none of the plan's signals; bind them"};
  for (power::Step& step : plan.steps) step = wiring.find(step.signal)->fitted(step);
  require_steady_settings(plan);
  if (const std::string failures = failures_of(plan, panel); !failures.empty()) {
    throw core::Error{
        "the plan is not safe on this rig: {}; check the rig file's ramps, delays and settings, "
        "and give the same to power-seq-plan",
        failures};
  }
  require_pace(plan, panel, wiring);
  return plan;
}

}  // namespace rig

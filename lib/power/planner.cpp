#include "power/planner.h"

#include <algorithm>

#include "core/quantity.h"
#include "core/text.h"
#include "power/rules.h"
#include "power/signals.h"
#include "spec/rows.h"

namespace power {
namespace {

// How long a cycle stays on when nothing says.
constexpr Microseconds kDefaultHold = 1'000'000;

/// The commands of one direction, by signal.
struct Half {
  bool on = false;
  std::map<std::string, Microseconds> times;

  [[nodiscard]] Microseconds last() const {
    Microseconds latest = 0;
    for (const auto& [signal, time] : times) latest = std::max(latest, time);
    return latest;
  }
};

double setting_within(const char* id, std::optional<double> asked, const core::Limit* limit, double usual) {
  if (!core::is_bounded(limit)) return asked.value_or(usual);
  if (asked && !limit->contains(*asked) && !limit->advice) {
    throw core::Error{"no plan exists: {} is outside {} ({}); choose a value inside it",
                      core::format_quantity(*asked, limit->unit), id, limit->str()};
  }
  const core::Band& band = limit->nearest_band(usual);
  const double inside =
      band.min && band.max ? (*band.min + *band.max) / 2 : band.min.value_or(band.max.value_or(usual));
  return asked.value_or(limit->typ().value_or(limit->contains(usual) ? usual : inside));
}

class Planner {
 public:
  Planner(const spec::Panel& panel, const PlanSettings& settings)
      : panel_{panel}, sequence_{sequence_of(panel)}, settings_{settings} {
    for (const spec::Signal& signal : sequence_.signals) {
      if (std::ranges::count(settings.unswitched, signal.name) == 0) signals_.push_back(signal.name);
    }
    rules_ = rules_of(sequence_, settings_, signals_, Ramps::any_legal);
    plan_ = {.panel = panel.model, .unswitched = settings.unswitched};
  }

  Plan one_way(bool on) {
    const Half half = solve(on);
    if (!on) plan_.starts_on = signals_;
    append(half, 0);
    plan_.end_ms = to_ms(half.last() + pause_after(half, at_once(!on), std::nullopt));
    return std::move(plan_);
  }

  Plan cycle(const Cycling& cycling) {
    const Half up = solve(true);
    const Half down = solve(false);
    const Microseconds down_at = up.last() + pause_after(up, down, cycling.hold_ms, kDefaultHold);
    append(up, 0);
    append(down, down_at);
    plan_.end_ms = to_ms(down_at + down.last() + pause_after(down, up, cycling.rest_ms));
    plan_.count = cycling.count;
    return std::move(plan_);
  }

  Plan shutdown(const BenchState& state) {
    std::erase_if(signals_, [&](const std::string& name) {
      return std::ranges::count(state.on, name) == 0 && !state.off_for_ms.contains(name);
    });
    rules_ = rules_of(sequence_, settings_, signals_, Ramps::any_legal);
    Half past;
    for (const auto& [name, ms] : state.off_for_ms) {
      if (std::ranges::count(state.on, name) == 0) past.times[name] = -to_us(ms);
    }
    std::erase_if(signals_, [&](const std::string& name) { return past.times.contains(name); });
    // The order must hold across a signal that is off already.
    for (Rule& rule : rules_of(sequence_, settings_, signals_, Ramps::any_legal))
      rules_.push_back(std::move(rule));

    Half down = last_resort(past);
    plan_.starts_on = signals_;
    append(down, 0);
    down.times.merge(past.times);
    Microseconds end = down.last();
    for (const Rule& rule : rules_) {
      if (!rule.from.on && rule.to.on)
        end = std::max(end, down.times.at(rule.from.signal) + *rule.wanted.least);
    }
    plan_.end_ms = to_ms(end);
    return std::move(plan_);
  }

 private:
  [[nodiscard]] size_t index_of(const std::string& signal) const {
    return static_cast<size_t>(std::ranges::find(signals_, signal) - signals_.begin());
  }

  [[nodiscard]] Half half_of(bool on, const std::vector<Microseconds>& times) const {
    Half half{on};
    for (size_t i = 0; i < signals_.size(); ++i) half.times[signals_[i]] = times[i];
    return half;
  }

  // Whatever follows a plan may switch any signal first.
  [[nodiscard]] Half at_once(bool on) const {
    return half_of(on, std::vector<Microseconds>(signals_.size()));
  }

  [[nodiscard]] Schedule try_schedule(bool on, const Half& past = {}) const {
    std::vector<Microseconds> earliest(signals_.size());
    std::vector<Constraint> constraints;
    for (size_t i = 0; i < rules_.size(); ++i) {
      const Rule& rule = rules_[i];
      const size_t from = index_of(rule.from.signal);
      const size_t to = index_of(rule.to.signal);
      if (rule.from.on != on || rule.to.on != on || to == signals_.size()) continue;
      if (from == signals_.size()) {
        earliest[to] = std::max(earliest[to], past.times.at(rule.from.signal) + *rule.wanted.least);
        continue;
      }
      constraints.push_back({from, to, *rule.allowed.least, *rule.wanted.least, i});
      if (rule.allowed.most) constraints.push_back({to, from, -*rule.allowed.most, -*rule.wanted.most, i});
    }
    return schedule(earliest, constraints);
  }

  // A rule past the spec's own is the one that the user asked for.
  [[nodiscard]] std::string conflict_text(const Schedule& found, const std::string& asked = "") const {
    std::vector<std::string> texts(found.conflict.size());
    std::ranges::transform(found.conflict, texts.begin(),
                           [&](size_t rule) { return rule < rules_.size() ? rules_[rule].text : asked; });
    return core::join(texts);
  }

  Half solve(bool on) {
    require_legal_ramps(on);
    Schedule found = try_schedule(on);
    const bool holds_for_any_ramp = found.conflict.empty();
    if (!holds_for_any_ramp) {
      rules_ = rules_of(sequence_, settings_, signals_, Ramps::expected);
      found = try_schedule(on);
      plan_.notes.emplace_back("No plan suits every legal ramp: this one holds only for the ramps shown.");
    }
    if (!found.conflict.empty()) {
      throw core::Error{"no plan exists: these cannot all hold: {}; correct the spec{}", conflict_text(found),
                        settings_.devices.empty() ? "" : ", or the ramps and delays"};
    }
    if (holds_for_any_ramp) note_ramps(on);
    if (found.squeezed) plan_.notes.emplace_back("The limits leave less than the usual margin in places.");
    return half_of(on, found.times);
  }

  void note_ramps(bool on) {
    for (const std::string& signal : signals_) {
      const Ramp ramp = ramp_of(sequence_, settings_, {signal, on});
      if (ramp.least_ms == ramp.most_ms) continue;
      plan_.notes.push_back(fmt::format("It allows for {} to {} in {} to {} ms.", signal,
                                        on ? "rise" : "fall", core::format_number(ramp.least_ms),
                                        core::format_number(ramp.most_ms)));
    }
  }

  // Gives up the maximum times, and then all times but the order, rather than leave a panel on.
  Half last_resort(const Half& past) {
    Schedule found = try_schedule(false, past);
    if (!found.conflict.empty()) {
      for (Rule& rule : rules_) rule.allowed.most.reset();
      found = try_schedule(false, past);
    }
    return found.conflict.empty() ? half_of(false, found.times) : at_once(false);
  }

  void require_legal_ramps(bool on) const {
    if (signals_.empty()) throw core::Error{"no signal is left to switch; leave fewer out"};
    for (const std::string& signal : signals_) {
      const spec::Interval* interval = ramp_interval(sequence_, signal, on);
      if (interval == nullptr) continue;
      const double ms = *ramp_of(sequence_, settings_, {signal, on}).expected_ms;
      if (interval->limit.contains(ms) || interval->limit.advice) continue;
      throw core::Error{"no plan exists: a ramp of {} is outside {} ({}); change the supply's slew rate",
                        core::format_quantity(ms, "ms"), interval->id, interval->limit.str()};
    }
  }

  // The time from the last command of one half to the first of the next: as asked, else the least with
  // margin.
  [[nodiscard]] Microseconds pause_after(const Half& half, const Half& next, std::optional<double> asked_ms,
                                         Microseconds usual = 0) const {
    std::vector<Constraint> constraints;
    const size_t asked_rule = rules_.size();
    for (size_t i = 0; i < rules_.size(); ++i) {
      const Rule& rule = rules_[i];
      if (rule.from.on != half.on || rule.to.on == half.on) continue;
      const bool ends_plan = !half.on && !rule.allowed.most;
      const Microseconds spent =
          half.last() - half.times.at(rule.from.signal) + (ends_plan ? 0 : next.times.at(rule.to.signal));
      constraints.push_back({0, 1, *rule.allowed.least - spent, *rule.wanted.least - spent, i});
      if (rule.allowed.most)
        constraints.push_back({1, 0, spent - *rule.allowed.most, spent - *rule.wanted.most, i});
    }
    const Microseconds asked = to_us(asked_ms.value_or(0));
    constraints.push_back({0, 1, asked, asked_ms || settings_.fastest ? asked : usual, asked_rule});
    if (asked_ms) constraints.push_back({1, 0, -asked, -asked, asked_rule});

    const Schedule found = schedule({0, 0}, constraints);
    if (found.conflict.empty()) return found.times[1] - found.times[0];
    const std::string_view pause = half.on ? "hold" : "rest";
    const std::string asked_text = fmt::format("a {} of {} ms", pause, core::format_number(to_ms(asked)));
    throw core::Error{"no plan exists: these cannot both hold: {}; {}", conflict_text(found, asked_text),
                      asked_ms ? fmt::format("change the {}, or leave it out", pause) : "correct the spec"};
  }

  [[nodiscard]] Step step_of(const spec::Signal& signal, bool on, Microseconds time) const {
    const Command command{signal.name, on};
    Step step{to_ms(time), signal.name, on, delay_ms(settings_, command),
              ramp_of(sequence_, settings_, command).expected_ms};
    const core::Limit* level = panel_.limit(signal.level);
    if (on && signal.kind == spec::SignalKind::supply && level != nullptr) {
      step.level_v = level->typ();
      if (!step.level_v && level->min() && level->max()) step.level_v = (*level->min() + *level->max()) / 2;
    }
    if (on && signal.kind == spec::SignalKind::pwm) {
      const double hz = setting_within("dimming-frequency", settings_.dimming_hz,
                                       panel_.find(spec::row::backlight::dimming_frequency), 0);
      if (hz > 0) step.frequency_hz = hz;
      step.duty_pct = setting_within("dimming-duty", settings_.duty_pct,
                                     panel_.find(spec::row::backlight::dimming_duty), 100);
    }
    return step;
  }

  // Steps that fall due together keep the order of need.
  void append(const Half& half, Microseconds start) {
    for (size_t i = 0; i < signals_.size(); ++i) {
      const std::string& name = signals_[half.on ? i : signals_.size() - 1 - i];
      const Step step = step_of(*sequence_.signal(name), half.on, start + half.times.at(name));
      plan_.steps.insert(std::ranges::upper_bound(plan_.steps, step.at_ms, {}, &Step::at_ms), step);
    }
  }

  const spec::Panel& panel_;
  const spec::PowerSequence& sequence_;
  const PlanSettings& settings_;
  std::vector<std::string> signals_;
  std::vector<Rule> rules_;
  Plan plan_;
};

}  // namespace

Plan plan_on(const spec::Panel& panel, const PlanSettings& settings) {
  return Planner{panel, settings}.one_way(true);
}

Plan plan_off(const spec::Panel& panel, const PlanSettings& settings) {
  return Planner{panel, settings}.one_way(false);
}

Plan plan_cycle(const spec::Panel& panel, const PlanSettings& settings, const Cycling& cycling) {
  return Planner{panel, settings}.cycle(cycling);
}

Plan plan_shutdown(const spec::Panel& panel, const PlanSettings& settings, const BenchState& state) {
  return Planner{panel, settings}.shutdown(state);
}

Cycling on_off_test(const spec::Panel& panel) {
  for (const spec::ReliabilityTest& test : panel.environment.tests) {
    if (test.on_s && test.off_s && test.cycles) return {*test.on_s * 1000, *test.off_s * 1000, *test.cycles};
  }
  throw core::Error{"the spec of {} has no on/off test; give --hold, --rest and --count", panel.model};
}

}  // namespace power

#include "sequencer/wiring.h"

#include <array>

#include "core/list.h"
#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "power/signals.h"

namespace rig {

std::string_view to_string(State state) {
  constexpr std::array kNames{"off", "on", "unknown"};
  return kNames.at(static_cast<size_t>(state));
}

SwitchedSignal::SwitchedSignal(const Binding& binding, const spec::Panel* panel)
    : binding_{&binding}, panel_{panel}, name_{binding.signal}, set_v_{binding.volts} {
  if (panel == nullptr) return;
  spec_ = &core::at(binding.where,
                    [&]() -> auto& { return power::signal_named(power::sequence_of(*panel), name_); });
  name_ = spec_->name;
}

power::Step SwitchedSignal::fitted(power::Step step) const {
  const auto choose = [&](std::optional<double>& setting, bool can, std::optional<double> ours) {
    setting = step.on && can ? (ours ? ours : setting) : std::nullopt;
  };
  const bool has_pwm = binding_->output->pwm != nullptr;
  if (!has_pwm && step.duty_pct.value_or(100) < 100) {
    throw core::Error{binding_->where,
                      "{} cannot make the plan's duty of {:g}%; use a PWM device, or plan 100%",
                      binding_->output.str(), *step.duty_pct};
  }
  choose(step.level_v, static_cast<bool>(binding_->supply()), binding_->volts);
  choose(step.frequency_hz, has_pwm, binding_->frequency_hz);
  choose(step.duty_pct, has_pwm, binding_->duty_pct);
  if (step.duty_pct.value_or(100) < 100 && !step.frequency_hz) {
    throw core::Error{binding_->where, "{} has a duty but no frequency; add 'frequency'", name_};
  }
  if (const auto objection = step.level_v ? objection_to(*step.level_v) : std::nullopt) {
    throw core::Error{"{}; correct the plan's level", *objection};
  }
  return step;
}

void SwitchedSignal::make_ready(power::Step& step, const core::Warn& warn) {
  if (binding_->supply()) step.level_v = set_supply(step.level_v, warn);
  at_full_duty = step.duty_pct.value_or(100) >= 100;
  if (!step.frequency_hz) return;
  const Channel& output = binding_->output;
  const double hz = output->pwm->shape(output.number, *step.frequency_hz, step.duty_pct.value_or(100),
                                       binding_->active_low);
  step.frequency_hz = core::round_to(hz, 2);
}

void SwitchedSignal::drive(bool on) {
  state = State::unknown;
  confirmed = false;
  binding_->output->output->set(binding_->output.number, on != binding_->active_low);
  state = on ? State::on : State::off;
}

std::optional<State> SwitchedSignal::ask() const {
  const auto level = binding_->verify ? binding_->output->output->get(binding_->output.number) : std::nullopt;
  if (!level) return std::nullopt;
  if (*level == Level::floating) return State::unknown;
  if (*level == Level::pulsing) return State::on;
  return (*level == Level::high) != binding_->active_low ? State::on : State::off;
}

void SwitchedSignal::verify() {
  const auto found = ask();
  confirmed = found == state;
  if (!found || confirmed) return;
  // Whichever it is, it must be switched off again.
  const State wanted = std::exchange(state, *found == State::on ? State::on : State::unknown);
  throw core::HardwareFault{core::Location{binding_->output.instrument->name},
                            "{} should be {} but reads {}; look for a trip, a reset or a stuck output on {}",
                            name_,
                            to_string(wanted),
                            *found == State::unknown ? "as not driven" : to_string(*found),
                            binding_->output.str()};
}

Wiring::Wiring(Rig& rig, const spec::Panel* panel) : rig_{rig}, panel_{panel} {
  std::vector<std::string> mentioned;
  for (const Binding& binding : rig.bindings) {
    const SwitchedSignal signal{binding, panel};
    if (std::ranges::count(mentioned, signal.name()) > 0) {
      throw core::Error{binding.where, "{} is bound twice, under two of its names; keep one", signal.name()};
    }
    mentioned.push_back(signal.name());
    if (!binding.output) continue;
    signals.push_back(signal);
    settings.devices[signal.name()] = binding.timing;
  }
  if (panel == nullptr) return;
  std::ranges::sort(signals, std::less{}, &SwitchedSignal::spec);
  for (const spec::Signal& signal : panel->power.signals) {
    if (find(signal.name) == nullptr) settings.unswitched.push_back(signal.name);
    if (!signal.optional && std::ranges::count(mentioned, signal.name) == 0) missing.push_back(signal.name);
  }
}

const SwitchedSignal* Wiring::find(std::string_view signal) const {
  return core::find_by(signals, signal, &SwitchedSignal::name);
}

std::map<std::string, std::string> Wiring::hardware_of(const Rig& rig) {
  std::map<std::string, std::string> all;
  for (const Binding& binding : rig.bindings) {
    if (binding.output) all[binding.signal] = binding.output.hardware();
    if (binding.feed) all[binding.signal + " supply"] = binding.feed.hardware();
  }
  return all;
}

}  // namespace rig

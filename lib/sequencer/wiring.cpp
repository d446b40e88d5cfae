#include "sequencer/wiring.h"

#include <array>
#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "power/signals.h"

namespace rig {
namespace {

// Where the rig file is silent, in multiples of the highest current that the datasheet gives.
constexpr double kLimitOverRated = 2;
constexpr double kTripOverRated = 1.5;
// A supply that is limiting reads a little under its setting.
constexpr double kTripOfLimit = 0.95;

// Supplies round a setting to their own steps.
bool agrees(std::optional<double> wanted, double read) {
  return !wanted || std::abs(read - *wanted) <= 0.011 + (0.002 * *wanted);
}

}  // namespace

std::string_view to_string(State state) {
  constexpr std::array kNames{"off", "on", "unknown"};
  return kNames.at(static_cast<size_t>(state));
}

SwitchedSignal::SwitchedSignal(const Binding& binding, const spec::Panel* panel)
    : binding_{&binding}, panel_{panel}, name_{binding.signal}, trip_a_{binding.trip_a} {
  if (panel == nullptr) return;
  spec_ = &core::at(binding.where,
                    [&]() -> auto& { return power::signal_named(power::sequence_of(*panel), name_); });
  name_ = spec_->name;
  if (trip_a_) return;
  if (binding.amps) {
    trip_a_ = kTripOfLimit * *binding.amps;
  } else if (const auto rated = rated_amps()) {
    trip_a_ = kTripOverRated * *rated;
  }
}

// The currents of electrical.vcc are electrical.current-*, and that of backlight.vbl is
// backlight.vbl-current.
std::optional<double> SwitchedSignal::rated_amps() const {
  const size_t dot = spec_->level.rfind('.');
  if (dot == std::string::npos) return std::nullopt;
  const std::string level = spec_->level.substr(dot + 1);
  std::optional<double> highest;
  for (const auto& [id, limit] : panel_->table(spec_->level.substr(0, dot))->rows) {
    const bool is_ours = level == "vcc" ? id.starts_with("current-") : id == level + "-current";
    if (is_ours && limit.unit == "A") highest = std::max({highest, limit.typ(), limit.max()});
  }
  return highest;
}

std::optional<std::string> SwitchedSignal::objection_to(double volts) const {
  for (const auto& [path, what] : {std::pair{spec_->absolute, "absolute maximum"}, {spec_->level, "range"}}) {
    const core::Limit* limit = panel_->limit(path);
    if (limit == nullptr || !limit->bounded() || limit->contains(volts)) continue;
    return fmt::format("{} is outside the {} of {} on {} ({})", core::format_quantity(volts, "V"), what,
                       name_, panel_->model, limit->str());
  }
  return std::nullopt;
}

void SwitchedSignal::check_settings() const {
  if (const auto objection = binding_->volts ? objection_to(*binding_->volts) : std::nullopt) {
    throw core::Error{binding_->where, "{}; correct 'volts', or check that this is the right panel",
                      *objection};
  }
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
  if (!step.frequency_hz) return;
  const Channel& output = binding_->output;
  const double hz = output->pwm->shape(output.number, *step.frequency_hz, step.duty_pct.value_or(100),
                                       binding_->active_low);
  step.frequency_hz = core::round_to(hz, 2);
}

double SwitchedSignal::set_supply(std::optional<double> volts, const core::Warn& warn) {
  const Channel supply = binding_->supply();
  const core::Location device{supply.instrument->name};
  std::optional<double> amps = binding_->amps;
  if (const auto rated = rated_amps(); !amps && rated) amps = core::round_to(kLimitOverRated * *rated, 2);

  const SupplySetting set = supply->supply->adjust(supply.number, volts, amps);
  if (!agrees(volts, set.volts) || !agrees(amps, set.amps)) {
    throw core::HardwareFault{device,
                              "channel {} reads back {:g} V and {:g} A, not {:g} V and {:g} A; check 'volts' "
                              "and 'amps' against its range, and that its panel is not locked",
                              supply.number,
                              set.volts,
                              set.amps,
                              volts.value_or(set.volts),
                              amps.value_or(set.amps)};
  }
  if (const auto objection = objection_to(set.volts)) {
    throw core::Error{device, "its setting of {}; give 'volts' in the rig file", *objection};
  }
  if (!volts) {
    warn(binding_->where, fmt::format("{} has no 'volts', so it gets the {:g} V that {} is set to", name_,
                                      set.volts, supply.str()));
  }
  if (set.amps > 0) trip_a_ = std::min(trip_a_.value_or(set.amps), kTripOfLimit * set.amps);
  return set.volts;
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

void SwitchedSignal::check_current() const {
  const double amps = std::abs(binding_->sensor->sensor->amps(binding_->sensor.number));
  if (amps < *trip_a_) return;
  throw core::HardwareFault{
      "over-current: {} draws {:.3g} A, and trips at {:.3g} A; look for a short, or raise "
      "'amps' or 'trip' in the rig file",
      name_, amps, *trip_a_};
}

void SwitchedSignal::switch_feed(bool on) const {
  const Channel& feed = binding_->feed;
  if (!feed) return;
  feed->output->set(feed.number, on);
  const Level wanted = on ? Level::high : Level::low;
  if (!binding_->verify || feed->output->get(feed.number).value_or(wanted) == wanted) return;
  throw core::HardwareFault{core::Location{feed.instrument->name},
                            "{} did not switch {}; look at its front panel", feed.str(), on ? "on" : "off"};
}

void SwitchedSignal::check_feed() const {
  const Channel& feed = binding_->feed;
  if (const auto objection = feed ? objection_to(feed->sensor->volts(feed.number)) : std::nullopt) {
    throw core::HardwareFault{core::Location{feed.instrument->name}, "its output of {}; check the supply",
                              *objection};
  }
}

void SwitchedSignal::verify_feed() const {
  const Channel& feed = binding_->feed;
  if (feed->output->get(feed.number).value_or(Level::high) == Level::high) return;
  throw core::HardwareFault{core::Location{feed.instrument->name},
                            "{}, which feeds {}, has gone off; look for a trip", feed.str(), name_};
}

Wiring::Wiring(const Rig& rig, const spec::Panel* panel) {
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
  const auto found = std::ranges::find(signals, signal, &SwitchedSignal::name);
  return found == signals.end() ? nullptr : &*found;
}

}  // namespace rig

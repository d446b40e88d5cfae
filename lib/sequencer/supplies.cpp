// The voltages and currents of the signals: what they are set to, and what they may read.
#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "power/trend.h"
#include "sequencer/wiring.h"

namespace rig {
namespace {

// Where the rig file is silent, in multiples of the highest current that the datasheet gives.
constexpr double kLimitOverRated = 2;
constexpr double kTripOverRated = 1.5;
// A supply that is limiting reads a little under its setting.
constexpr double kTripOfLimit = 0.95;
// Less than either is no panel, whatever it shows. The share is smaller than in ratings/rules.cpp, since it
// is of the highest current, not the lowest, and the rig cuts the power on it.
constexpr double kLeastOfRated = 0.02;
constexpr double kLeastAmps = 0.005;
// A test at the very end of the range must not trip on the meter's error. The log's check has no such slack.
constexpr double kSlackOfRange = 0.02;
// Where the spec has no range, around the supply's setting.
constexpr double kSlackOfSetting = 0.1;
constexpr double kSlackVolts = 0.1;

// Supplies round a setting to their own steps.
bool agrees(std::optional<double> wanted, std::optional<double> read) {
  return !wanted || !read || std::abs(*read - *wanted) <= 0.011 + (0.002 * *wanted);
}

// Whether the channels switch apart; nothing when the supply cannot tell. They are left off.
std::optional<bool> switch_apart(const std::vector<Channel>& channels, Clock& clock) {
  const auto switch_and_ask = [&](const Channel& channel, bool on) {
    channel->output->set(channel.number, on);
    clock.sleep(50ms);
    std::string states;
    for (const Channel& each : channels) {
      const auto level = each->output->get(each.number);
      states += level ? (*level == Level::high ? '1' : '0') : '?';
    }
    return states;
  };
  std::string wanted(channels.size(), '0');
  std::optional<bool> apart = true;
  for (const bool on : {true, false}) {
    for (size_t i = 0; i < channels.size(); ++i) {
      wanted[i] = on ? '1' : '0';
      const std::string found = switch_and_ask(channels[i], on);
      const bool readable = found[i] == wanted[i] && found.find('?') == std::string::npos;
      if (!readable) apart.reset();
      if (apart && found != wanted) apart = false;
    }
  }
  return apart;
}

std::optional<bool> switch_apart_at_0_v(const std::vector<Channel>& channels, Clock& clock) {
  std::vector<std::optional<double>> settings;
  for (const Channel& channel : channels) {
    settings.push_back(channel->supply->adjust(channel.number, {}, {}).volts);
    if (agrees(0, channel->supply->adjust(channel.number, 0, {}).volts)) continue;
    throw core::Error{"{} cannot be set to 0 V, so it cannot be tried safely; use it for one signal only",
                      channel.str()};
  }
  const auto apart = switch_apart(channels, clock);
  // An output that may still be on stays at 0 V.
  for (size_t i = 0; i < channels.size(); ++i) {
    const Channel& channel = channels[i];
    if (channel->output->get(channel.number) != Level::high)
      channel->supply->adjust(channel.number, settings[i], {});
  }
  return apart;
}

}  // namespace

std::optional<double> SwitchedSignal::rated_amps() const {
  const core::Limit* limit = spec_ != nullptr ? power::highest_current(*panel_, *spec_) : nullptr;
  return limit != nullptr && limit->unit == "A" ? std::max(limit->typ(), limit->max()) : std::nullopt;
}

const core::Limit* SwitchedSignal::range() const {
  const core::Limit* limit = panel_->limit(spec_->level);
  return core::is_bounded(limit) ? limit : nullptr;
}

std::optional<std::string> SwitchedSignal::objection_to(double volts) const {
  for (const auto& [path, what] : {std::pair{spec_->absolute, "absolute maximum"}, {spec_->level, "range"}}) {
    const core::Limit* limit = panel_->limit(path);
    if (!core::is_bounded(limit) || limit->contains(volts)) continue;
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
  // Nothing could then tell a wrong setting, left by whoever used the supply last, from a right one.
  const auto from_driver = [](const auto& row) {
    return row.second.basis == core::Basis::driver || row.second.basis == core::Basis::extracted;
  };
  if (binding_->supply() && !binding_->volts && spec_->kind == spec::SignalKind::supply &&
      panel_->limit(spec_->level) == nullptr && std::ranges::any_of(panel_->timing.rows, from_driver)) {
    throw core::Error{binding_->where,
                      "the spec of {} has no voltage for {}; give 'volts' from the panel's datasheet, or "
                      "extend the spec with {}",
                      panel_->model, name_, spec_->level};
  }
}

double SwitchedSignal::set_supply(std::optional<double> volts, const core::Warn& warn) {
  const Channel supply = binding_->supply();
  const core::Location device{supply.instrument->name};
  std::optional<double> amps = binding_->amps;
  if (const auto rated = rated_amps(); !amps && rated) amps = core::round_to(kLimitOverRated * *rated, 2);

  const SupplySetting set = supply->supply->adjust(supply.number, volts, amps);
  if (!set.volts)
    throw core::Error{binding_->where, "{} cannot say what it is set to; give 'volts'", supply.str()};
  if (binding_->amps && !set.amps)
    throw core::Error{binding_->where, "{} cannot limit its current; add 'set-amps' to it, or remove 'amps'",
                      supply.str()};
  if (!agrees(volts, set.volts) || !agrees(amps, set.amps)) {
    throw core::HardwareFault{device,
                              "channel {} reads back {:g} V and {:g} A, not {:g} V and {:g} A; check 'volts' "
                              "and 'amps' against its range, and that its panel is not locked",
                              supply.number,
                              *set.volts,
                              set.amps.value_or(0),
                              volts.value_or(*set.volts),
                              amps.value_or(set.amps.value_or(0))};
  }
  if (const auto objection = objection_to(*set.volts)) {
    throw core::Error{device, "its setting of {}; give 'volts' in the rig file", *objection};
  }
  if (!volts) {
    warn(binding_->where, fmt::format("{} has no 'volts', so it gets the {:g} V that {} is set to", name_,
                                      *set.volts, supply.str()));
  }
  if (!voltmeter)
    warn(binding_->where, fmt::format("nothing measures the voltage of {}; give it a 'sense'", name_));
  if (set.amps > 0) limit_a_ = set.amps;
  set_v_ = set.volts;
  return *set.volts;
}

std::optional<std::string> SwitchedSignal::over_voltage(double volts) const {
  std::optional<double> most;
  if (range() != nullptr && range()->max()) {
    most = *range()->max() * (1 + kSlackOfRange);
  } else if (set_v_) {
    most = (*set_v_ * (1 + kSlackOfSetting)) + kSlackVolts;
  }
  const core::Limit* absolute = panel_->limit(spec_->absolute);
  const bool damaging = core::is_bounded(absolute) && !absolute->contains(volts);
  if (!damaging && (!most || volts <= *most)) return std::nullopt;
  const std::string finding = objection_to(core::tidy(volts, 4))
                                  .value_or(fmt::format("{} measures {:.3g} V, and is set to {:g} V", name_,
                                                        volts, set_v_.value_or(0)));
  return fmt::format("over-voltage: {}; check the supply and its sense leads", finding);
}

std::optional<std::string> SwitchedSignal::under_voltage(double volts) const {
  const bool has_floor = range() != nullptr && range()->min();
  if (spec_->kind != spec::SignalKind::supply || (!has_floor && !set_v_)) return std::nullopt;
  const double least =
      has_floor ? *range()->min() * (1 - kSlackOfRange) : (*set_v_ * (1 - kSlackOfSetting)) - kSlackVolts;
  if (volts >= least) return std::nullopt;
  return fmt::format(
      "under-voltage: {} measures {:.3g} V, and needs {:.3g} V; check the supply and the switch, or "
      "give its 'sense' the key 'only: amps' if that is not wired for volts",
      name_, volts, has_floor ? *range()->min() : *set_v_);
}

std::optional<std::string> SwitchedSignal::over_current(double amps) const {
  std::optional<double> trip = binding_->trip_a;
  if (!trip && binding_->amps) trip = kTripOfLimit * *binding_->amps;
  if (const auto rated = rated_amps(); !trip && rated) trip = kTripOverRated * *rated;
  if (limit_a_) trip = std::min(trip.value_or(*limit_a_), kTripOfLimit * *limit_a_);
  if (!trip || amps < *trip) return std::nullopt;
  return fmt::format(
      "{}: {} draws {:.3g} A, and trips at {:.3g} A; look for a short, or raise "
      "'amps' or 'trip' in the rig file",
      core::kOverCurrent, name_, amps, *trip);
}

std::optional<std::string> SwitchedSignal::under_current(double amps) const {
  const double least = std::max(kLeastAmps, kLeastOfRated * rated_amps().value_or(0));
  const bool must_draw = spec_->kind == spec::SignalKind::supply || feeds_a_load;
  if (binding_->dummy_load || !must_draw || amps >= least) return std::nullopt;
  return fmt::format(
      "under-current: {} draws {:.3g} A, so the panel is unplugged or dead; check its cable, or "
      "write 'load: dummy' in the rig file",
      name_, amps);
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

Probe SwitchedSignal::feed_voltmeter() const { return probe_on(binding_->feed, "volts"); }

void SwitchedSignal::check_feed() const {
  const Channel& feed = binding_->feed;
  const Probe probe = feed_voltmeter();
  if (const auto objection = probe ? objection_to(probe.read("V")) : std::nullopt) {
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

void Wiring::require_separate_channels(Clock& clock, const core::Warn& warn) const {
  for (const Instrument& instrument : rig_.instruments) {
    std::vector<Channel> channels;
    bool is_a_switch = false;  // behind load switches, the channels may well come on together
    bool trusted = true;
    for (const SwitchedSignal& signal : signals) {
      const Binding& binding = signal.binding();
      if (binding.supply().instrument != &instrument) continue;
      channels.push_back(binding.supply());
      is_a_switch = is_a_switch || !binding.feed;
      trusted = trusted && binding.verify;
    }
    if (channels.size() < 2 || instrument.roles.supply->switches_alone() || !is_a_switch) continue;
    const auto unreadable = [](const Channel& channel) { return !channel->output->get(channel.number); };
    std::optional<bool> apart;
    bool silent = false;
    try {
      silent = std::ranges::any_of(channels, unreadable);
    } catch (const core::HardwareFault&) {
      if (trusted) throw;
      silent = true;
    }
    if (!silent) apart = switch_apart_at_0_v(channels, clock);
    const core::Location device{instrument.name};
    if (apart == false) {
      throw core::Error{
          device,
          "its channels switch together, as a try at 0 V showed; use it for one signal, put load "
          "switches after it, or describe its own commands with 'driver: text'"};
    }
    if (!apart && trusted && !silent)
      throw core::HardwareFault{device,
                                "its outputs did not follow their commands in a try at 0 V; check 'dialect'"};
    if (!apart) warn(device, "it cannot be read back, so nothing proves that its channels switch alone");
  }
}

}  // namespace rig

// Which sensor reads what.
#include "core/quantity.h"
#include "core/text.h"
#include "drivers/fields.h"
#include "io/escape.h"
#include "power/trend.h"
#include "sequencer/wiring.h"

namespace rig {
namespace {

Channel first_channel(Instrument& instrument) { return {&instrument, instrument.device->channels().first}; }

// The signal's own sensor comes first, then any that reads a quantity of its name, and then its supply.
Probe probe_for(const Binding& binding, const std::string& kind, const std::string& name, Rig& rig) {
  std::vector<Probe> offers;
  if (binding.sense_only.empty() || binding.sense_only == kind)
    offers = {probe_on(binding.sense, kind), probe_on(binding.sense, name)};
  for (Instrument& each : rig.instruments) {
    if (each.roles.sensor != nullptr && each.roles.sensor->names_its_readings())
      offers.push_back(probe_on(first_channel(each), name));
  }
  offers.push_back(probe_on(binding.supply(), kind));
  const auto found = std::ranges::find_if(offers, &Probe::operator bool);
  return found != offers.end() ? *found : Probe{};
}

}  // namespace

Probe probe_on(const Channel& channel, const std::string& quantity) {
  const bool reads = channel && channel->sensor != nullptr &&
                     std::ranges::count(channel->sensor->quantities(channel.number), quantity) > 0;
  return reads ? Probe{channel, quantity} : Probe{};
}

double Probe::read(std::string_view unit) const {
  const Measured measured = read();
  if (measured.unit.empty()) return measured.value;
  if (core::convertible(measured.unit, unit)) return core::convert(measured.value, measured.unit, unit);
  throw core::HardwareFault{core::Location{channel.instrument->name},
                            "it reads {} in {}, not in {}; correct its 'read'", quantity,
                            core::quoted(measured.unit), unit};
}

std::string Probe::name() const {
  return usual_unit(quantity).empty() ? quantity
                                      : io::identifier(channel.instrument->name + '-' + quantity, '-');
}

void Wiring::find_sensors() {
  if (found_sensors_) return;
  for (SwitchedSignal& signal : signals) {
    const Binding& binding = signal.binding();
    signal.voltmeter = probe_for(binding, "volts", signal.name(), rig_);
    signal.ammeter = probe_for(binding, "amps", power::current_name(signal.name()), rig_);
    if (binding.sense && signal.voltmeter.channel != binding.sense && signal.ammeter.channel != binding.sense)
      throw core::Error{binding.where, "{} reads neither volts nor amps; name one of its readings so",
                        binding.sense.str()};
    if (binding.trip_a && !signal.ammeter)
      throw core::Error{binding.where,
                        "nothing here can apply 'trip'; name a current sensor as 'sense', or remove it"};
  }
  other_probes.clear();
  for (Instrument& instrument : rig_.instruments) {
    if (instrument.roles.sensor == nullptr) continue;
    for (const std::string& quantity :
         instrument.roles.sensor->quantities(first_channel(instrument).number)) {
      const auto is_it = [&](const Probe& probe) {
        return probe.channel.instrument == &instrument && probe.quantity == quantity;
      };
      const auto takes_it = [&](const SwitchedSignal& signal) {
        return is_it(signal.voltmeter) || is_it(signal.ammeter) ||
               (signal.binding().sense.instrument == &instrument && !usual_unit(quantity).empty());
      };
      const bool is_of_an_output = instrument.roles.supply != nullptr && !usual_unit(quantity).empty();
      if (!is_of_an_output && std::ranges::none_of(signals, takes_it))
        other_probes.push_back({first_channel(instrument), quantity});
    }
  }
  found_sensors_ = true;
}

// The cell may sleep without video, and a backlight's supply is idle until the lamps are lit. Dimmed, it
// draws in pulses.
bool Wiring::is_loaded(const SwitchedSignal& signal) const {
  if (signal.spec()->kind != spec::SignalKind::supply && !signal.feeds_a_load) return true;
  return std::ranges::all_of(panel_->power.signals, [&](const spec::Signal& each) {
    const SwitchedSignal* other = find(each.name);
    if (signal.name() == "vcc")
      return each.kind != spec::SignalKind::lvds || other == nullptr || other->state == State::on;
    if (other == nullptr || each.optional) return each.optional;
    return other->state == State::on && (each.kind != spec::SignalKind::pwm || other->at_full_duty);
  });
}

}  // namespace rig

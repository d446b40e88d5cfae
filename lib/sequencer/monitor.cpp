#include "sequencer/monitor.h"

#include <array>
#include <cmath>

#include "power/trend.h"

namespace rig {
namespace {

constexpr std::array<Millis, 6> kPollPeriods{500ms, 100ms, 100ms, 500ms, 500ms, 1s};  // by Poll::Kind
constexpr Millis kInrush = 20ms;  // the current is not judged this soon after an edge
// A bench supply comes up slowly, and some renew their readings only twice a second.
constexpr Millis kLowPatience = 600ms;
constexpr double kLoadAmps = 0.05;  // more than any control input draws

}  // namespace

void Monitor::try_sensors(bool others) {
  wiring_.find_sensors();
  std::erase_if(polls_, [](const Poll& poll) { return poll.kind != Poll::output; });
  for (SwitchedSignal& signal : wiring_.signals) {
    const Binding& binding = signal.binding();
    if (signal.voltmeter) polls_.push_back({Poll::volts, &signal, signal.voltmeter});
    if (signal.ammeter) polls_.push_back({Poll::amps, &signal, signal.ammeter});
    if (binding.feed && binding.verify) polls_.push_back({Poll::feed, &signal, {binding.feed}});
    if (const Probe probe = signal.feed_voltmeter()) polls_.push_back({Poll::feed_volts, &signal, probe});
  }
  for (const Probe& probe : wiring_.other_probes) {
    if (others) polls_.push_back({Poll::other, nullptr, probe, clock_.now()});
  }
  for (Poll& poll : polls_) {
    if (poll.probe.quantity.empty()) continue;
    const Millis started = clock_.now();
    (void)poll.probe.read();
    poll.slowest = 1.5 * (clock_.now() - started);
  }
}

void Monitor::follow(const SwitchedSignal& signal, Millis settled) {
  const auto reads_it_back = [&](const Poll& poll) {
    return poll.kind == Poll::output && poll.signal == &signal;
  };
  if (std::ranges::none_of(polls_, reads_it_back))
    polls_.push_back({Poll::output, &wiring_.at(signal.name()), {signal.binding().output}});
  for (Poll& poll : polls_) {
    if (poll.kind == Poll::other && !poll.due) poll.due = clock_.now();
    if (poll.signal != &signal) continue;
    if (poll.kind == Poll::output) {
      poll.due = clock_.now();
    } else if (signal.state == State::on) {
      poll.due = settled + (poll.kind == Poll::volts ? 0ms : kInrush);
      poll.spell = {};
    } else if (poll.kind != Poll::feed_volts) {  // that supply is still on, and the next cycle will get it
      poll.due.reset();
    }
  }
}

void Monitor::poll_until(Millis deadline) {
  check_stop_();
  for (Poll& poll : polls_) {
    if (!poll.due || *poll.due > clock_.now()) continue;
    if (clock_.now() + std::max(poll.probe.channel.pace().query, poll.slowest) >= deadline) continue;
    make(poll);
    check_stop_();
  }
}

void Monitor::confirm_supplies() {
  for (Poll& poll : polls_) {
    if (poll.measures() && !poll.spell.was_read && poll.due && *poll.due <= clock_.now()) make(poll);
  }
  const auto is_low = [&](const Poll& poll) {
    return poll.due && poll.spell.lows > 0 && (poll.kind == Poll::volts || wiring_.is_loaded(*poll.signal));
  };
  while (std::ranges::any_of(polls_, is_low)) {
    clock_.sleep(20ms);
    poll_until(Millis::max());
  }
}

void Monitor::settle() {
  for (Poll& poll : polls_) {
    if (!poll.due || (poll.kind == Poll::output && poll.signal->confirmed) ||
        (poll.kind == Poll::other && poll.spell.was_read))
      continue;
    if (poll.measures() && !poll.spell.was_read) clock_.sleep_until(*poll.due);
    make(poll);
  }
  confirm_supplies();
}

void Monitor::end_cycle() {
  for (Poll& poll : polls_) {
    if (poll.kind == Poll::other) poll.due = clock_.now();  // so that every cycle has a reading
    const Poll::Spell& spell = poll.spell;
    if (spell.lows > (spell.was_good ? 1 : 0) && poll.signal->state != State::on)
      trip(poll, spell.low_value, spell.complaint);
  }
}

void Monitor::stop() {
  for (Poll& poll : polls_) {
    poll.due.reset();
    poll.spell = {};
  }
}

void Monitor::make(Poll& poll) {
  const Millis started = clock_.now();
  read(poll);
  poll.due.reset();
  if (poll.kind != Poll::amps || wiring_.is_loaded(*poll.signal)) poll.spell.was_read = true;
  // A device that cannot tell was not spoken to.
  if (poll.kind == Poll::output && !poll.signal->confirmed) return;
  // A slow answer is remembered, and slowly forgiven.
  const Millis taken = clock_.now() - started;
  poll.slowest = std::max(0.9 * poll.slowest, 1.5 * taken + poll.probe.channel.pace().gap);
  timetable_.note_use(poll.probe.channel, clock_.now());
  // Nothing watches the panel while a slow thermometer is read, so that gets a tenth of the time at most.
  if (poll.kind != Poll::output || poll.signal->state == State::on)
    poll.due =
        clock_.now() + std::max(kPollPeriods.at(poll.kind), poll.kind == Poll::other ? 10 * taken : taken);
}

void Monitor::read(Poll& poll) {
  SwitchedSignal* signal = poll.signal;
  if (poll.kind == Poll::output) return signal->verify();
  if (poll.kind == Poll::feed) return signal->verify_feed();
  if (poll.kind == Poll::other) return note(poll, poll.probe.read());
  if (poll.kind == Poll::amps) {
    const double amps = std::abs(poll.probe.read("A"));
    if (amps >= kLoadAmps && signal->at_full_duty && signal->spec()->kind == spec::SignalKind::logic)
      signal->feeds_a_load = true;
    const auto high = signal->over_current(amps);
    if (high || wiring_.is_loaded(*signal)) return judge(poll, amps, high, signal->under_current(amps));
    if (!signal->under_current(amps)) note(poll, {amps, "A"});
    return;
  }
  const double volts = poll.probe.read("V");
  if (poll.kind == Poll::volts)
    return judge(poll, volts, signal->over_voltage(volts), signal->under_voltage(volts));
  const auto high = signal->over_voltage(volts);
  if (high && signal->state == State::on) trip(poll, volts, *high);
  if (high) throw core::HardwareFault{core::Location{poll.probe.channel.instrument->name}, "{}", *high};
}

// Too high is a fault at once. Too low must last, and is not logged while the supply may still be coming up.
void Monitor::judge(Poll& poll, double value, const std::optional<std::string>& high,
                    const std::optional<std::string>& low) {
  if (high) trip(poll, value, *high);
  Poll::Spell& spell = poll.spell;
  spell.was_good = spell.was_good || !low;
  if (spell.was_good) note(poll, {value, poll.kind == Poll::amps ? "A" : "V"});
  spell.lows = low ? spell.lows + 1 : 0;
  if (!low) return;
  if (spell.lows == 1) spell.low_since = clock_.now();
  spell.low_value = value;
  spell.complaint = *low;
  const bool has_collapsed = poll.kind == Poll::volts && spell.was_good;
  if (spell.lows > 1 && (has_collapsed || clock_.now() - spell.low_since >= kLowPatience))
    trip(poll, value, *low);
}

void Monitor::trip(const Poll& poll, double value, const std::string& complaint) {
  note(poll, {value, poll.kind == Poll::amps ? "A" : "V"});
  throw core::HardwareFault{"{}", complaint};
}

void Monitor::note(const Poll& poll, const Measured& reading) {
  std::string name = poll.signal != nullptr ? poll.signal->name() : poll.probe.name();
  if (poll.kind == Poll::amps) name = power::current_name(name);
  const auto is_it = [&](const power::MeasuredRange& each) {
    return each.name == name && each.unit == reading.unit;
  };
  auto found = std::ranges::find_if(readings_, is_it);
  if (found == readings_.end())
    found = readings_.insert(found, {name, reading.unit, reading.value, reading.value});
  found->least = std::min(found->least, reading.value);
  found->most = std::max(found->most, reading.value);
}

std::vector<power::MeasuredRange> Monitor::take_readings() { return std::exchange(readings_, {}); }

}  // namespace rig

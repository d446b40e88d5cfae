#include "sequencer/sequencer.h"

#include <ranges>

#include "io/output.h"
#include "power/formats/text.h"
#include "power/planner.h"

namespace rig {
namespace {

constexpr Millis kCurrentPeriod = 100ms;
constexpr Millis kReadBackPeriod = 500ms;
constexpr Millis kInrush = 20ms;  // the current is not judged this soon after an edge

}  // namespace

std::string text_of(const std::exception& error) {
  if (dynamic_cast<const io::ClosedPipe*>(&error) != nullptr) return "the reader of our output has gone";
  const auto* ours = dynamic_cast<const core::Error*>(&error);
  return ours != nullptr ? ours->str() : error.what();
}

Sequencer::Sequencer(const spec::Panel& panel, Wiring& wiring, Clock& clock, Observer& observer)
    : panel_{panel},
      wiring_{wiring},
      clock_{clock},
      observer_{observer},
      timetable_{panel, wiring},
      made_at_{clock.now()} {
  for (SwitchedSignal& signal : wiring.signals) {
    const Binding& binding = signal.binding();
    polls_.push_back({&signal, Poll::output, binding.output});
    if (binding.sensor) polls_.push_back({&signal, Poll::current, binding.sensor});
    if (binding.feed && binding.verify) polls_.push_back({&signal, Poll::feed, binding.feed});
  }
}

void Sequencer::begin_log(const power::Plan& plan, bool simulated) {
  observer_.log(power::log_head(plan, simulated));
  // Setting up has used the devices, so the first step waits for their rest here, off the record.
  Millis rest{};
  for (const SwitchedSignal& signal : wiring_.signals)
    rest = std::max(rest, signal.binding().output.pace().gap);
  clock_.sleep(rest);
  log_start_ = clock_.now();
  start_watching();
}

void Sequencer::start_watching() {
  for (const SwitchedSignal& signal : wiring_.signals) {
    if (signal.state == State::on) schedule_polls(signal, clock_.now());
  }
}

void Sequencer::log_fault(std::string_view what) const {
  if (log_start_) observer_.log(power::fault_line((clock_.now() - *log_start_).count(), what));
}

void Sequencer::end_log() {
  if (log_start_) observer_.log(power::end_line((clock_.now() - *log_start_).count()));
  log_start_.reset();
}

void Sequencer::run(const power::Plan& plan, bool to_its_end) {
  const Millis start = clock_.now();
  const Millis period{plan.end_ms};
  timetable_.start_plan();
  Millis lateness{};
  cycles_ = plan.count;
  end_ = start + (period * plan.count);
  for (long cycle = 0; cycle < plan.count; ++cycle) {
    cycle_ = cycle + 1;
    for (const power::Step& step : plan.steps) {
      const Millis planned = start + (period * cycle) + Millis{step.at_ms};
      wait_until(timetable_.due(step, planned));
      if (const auto overrun = step.on ? timetable_.overrun(step, clock_.now()) : std::nullopt) {
        throw core::HardwareFault{"{}; a device or this computer stalled", *overrun};
      }
      switch_signal(step, planned);
      lateness = clock_.now() - planned;
    }
  }
  if (to_its_end) wait_until(end_ + lateness);
  // Nothing that was switched goes unchecked for lack of time.
  for (Poll& poll : polls_) {
    if (!poll.due || (poll.kind == Poll::output && poll.signal->confirmed)) continue;
    if (poll.kind == Poll::current) clock_.sleep_until(*poll.due);
    do_poll(poll);
  }
}

void Sequencer::switch_signal(power::Step step, Millis planned) {
  SwitchedSignal& signal = wiring_.at(step.signal);
  const Millis started = clock_.now();
  signal.drive(step.on);
  const Millis arrived = clock_.now();
  const auto overrun = timetable_.overrun(step, arrived);
  timetable_.note(step, planned, started, arrived);
  schedule_polls(signal, arrived + Millis{step.delay_ms + step.ramp_ms.value_or(0)});
  if (!log_start_) return;
  step.at_ms = (arrived - *log_start_).count();
  observer_.log(power::step_line(step));
  if (overrun) throw core::HardwareFault{"{}; a device or this computer stalled", *overrun};
}

void Sequencer::schedule_polls(const SwitchedSignal& signal, Millis settled) {
  for (Poll& poll : polls_) {
    if (poll.signal != &signal) continue;
    poll.due = poll.kind == Poll::output ? clock_.now() : settled + kInrush;
    if (poll.kind != Poll::output && signal.state != State::on) poll.due.reset();
    if (poll.kind == Poll::current && !signal.has_trip()) poll.due.reset();
  }
}

void Sequencer::wait_until(Millis moment) {
  watch(moment);
  while (clock_.now() < moment) {
    if (clock_.now() < end_) observer_.in_cycle(cycle_, cycles_, end_ - clock_.now());
    Millis wake = clock_.now() + clock_.stride(moment - clock_.now());
    if (moment - wake < 1ms) wake = moment;
    clock_.sleep_until(wake);
    watch(moment);
  }
}

void Sequencer::watch(Millis deadline) {
  if (alarm_) std::rethrow_exception(alarm_);
  try {
    for (Poll& poll : polls_) {
      observer_.check_stop();
      const Millis cost = std::max(poll.channel.pace().query, poll.slowest);
      if (poll.due && *poll.due <= clock_.now() && clock_.now() + cost < deadline) do_poll(poll);
    }
  } catch (...) {
    alarm_ = std::current_exception();
    throw;
  }
}

void Sequencer::do_poll(Poll& poll) {
  const Millis started = clock_.now();
  switch (poll.kind) {
    case Poll::output:
      poll.signal->verify();
      break;
    case Poll::current:
      poll.signal->check_current();
      break;
    case Poll::feed:
      poll.signal->verify_feed();
      break;
  }
  poll.due.reset();
  // A device that cannot tell was not spoken to.
  if (poll.kind == Poll::output && !poll.signal->confirmed) return;
  // A slow answer is remembered, and slowly forgiven.
  poll.slowest = std::max(0.9 * poll.slowest, 1.5 * (clock_.now() - started) + poll.channel.pace().gap);
  timetable_.note_use(poll.channel, clock_.now());
  if (poll.signal->state == State::on)
    poll.due = clock_.now() + (poll.kind == Poll::current ? kCurrentPeriod : kReadBackPeriod);
}

power::BenchState Sequencer::bench_state() const {
  power::BenchState state;
  for (const SwitchedSignal& signal : wiring_.signals) {
    if (signal.state != State::off) {
      state.on.push_back(signal.name());
    } else if (const auto off_at = timetable_.last(signal.name(), false)) {
      state.off_for_ms[signal.name()] = (clock_.now() - *off_at).count();
    }
  }
  return state;
}

Millis Sequencer::off_time_left() const {
  power::BenchState state = bench_state();
  for (const SwitchedSignal& signal : wiring_.signals)
    state.off_for_ms.try_emplace(signal.name(), (clock_.now() - made_at_).count());
  return Millis{power::plan_shutdown(panel_, wiring_.settings, state).end_ms};
}

std::optional<Millis> Sequencer::lit_at() const {
  std::optional<Millis> latest;
  for (const SwitchedSignal& signal : wiring_.signals)
    latest = std::max(latest, timetable_.last(signal.name(), true));
  return latest;
}

// A passing fault gets a second try at once, before the order moves on.
void Sequencer::switch_off_twice(const power::Step& step, Millis planned,
                                 std::vector<std::string>& failures) {
  for (int attempt = 1; attempt <= 2; ++attempt) {
    try {
      return switch_signal(step, planned);
    } catch (const std::exception& error) {
      if (wiring_.at(step.signal).state == State::off) return log_fault(text_of(error));  // done, but late
      if (attempt == 2) failures.push_back(text_of(error));
    }
  }
  timetable_.note(step, planned, clock_.now(), clock_.now());
}

void Sequencer::confirm_off(SwitchedSignal& signal, std::vector<std::string>& failures) {
  for (int attempt = 1; attempt <= 2; ++attempt) {
    try {
      if (signal.state != State::off) signal.drive(false);
      return signal.verify();
    } catch (const std::exception& error) {
      if (signal.state == State::off) signal.state = State::unknown;
      if (attempt == 2) failures.push_back(text_of(error));
    }
  }
}

std::vector<std::string> Sequencer::shut_down() {
  const power::Plan plan = power::on_devices(power::plan_shutdown(panel_, wiring_.settings, bench_state()),
                                             wiring_.settings.devices);
  std::vector<std::string> failures;
  const Millis start = clock_.now();
  timetable_.start_plan(true);
  for (const power::Step& step : plan.steps) {
    const Millis planned = start + Millis{step.at_ms};
    clock_.sleep_until(timetable_.due(step, planned));
    switch_off_twice(step, planned, failures);
  }
  // Only now is there time for a read-back, which may hang.
  for (SwitchedSignal& signal : wiring_.signals | std::views::reverse) {
    if (signal.state == State::off && !signal.confirmed) confirm_off(signal, failures);
  }
  for (Poll& poll : polls_) poll.due.reset();
  return failures;
}

}  // namespace rig

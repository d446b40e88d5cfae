#include "sequencer/sequencer.h"

#include <ranges>

#include "io/output.h"
#include "power/formats/text.h"
#include "power/planner.h"

namespace rig {

std::string text_of(const std::exception& error) {
  if (dynamic_cast<const io::ClosedPipe*>(&error) != nullptr) return std::string{power::kReaderGone};
  const auto* ours = dynamic_cast<const core::Error*>(&error);
  return ours != nullptr ? ours->str() : error.what();
}

Sequencer::Sequencer(const spec::Panel& panel, Wiring& wiring, Clock& clock, Observer& observer)
    : panel_{panel},
      wiring_{wiring},
      clock_{clock},
      observer_{observer},
      timetable_{panel, wiring},
      made_at_{clock.now()} {}

void Sequencer::begin_log(const power::Plan& plan, bool simulated, const BurnIn& burn_in) {
  std::vector<std::string> dummies;
  for (const SwitchedSignal& signal : wiring_.signals) {
    if (signal.binding().dummy_load) dummies.push_back(signal.name());
  }
  if (!burn_in.log_ended_at) observer_.log(power::log_head(plan, simulated, dummies));
  // Setting up has used the devices, so the first step waits for their rest here, off the record.
  Millis rest{};
  for (const SwitchedSignal& signal : wiring_.signals)
    rest = std::max(rest, signal.binding().output.pace().gap);
  clock_.sleep(rest);
  // Of the pause between two runs, only our own part is known.
  log_start_ = burn_in.log_ended_at ? made_at_ - *burn_in.log_ended_at : clock_.now();
  if (burn_in.log_ended_at) observer_.log(power::resumed_line(log_time()));
  start_watching();
}

void Sequencer::start_watching() {
  for (const SwitchedSignal& signal : wiring_.signals) {
    if (signal.state == State::on) monitor_.follow(signal, clock_.now());
  }
}

void Sequencer::log_fault(std::string_view what) const {
  if (log_start_) observer_.log(power::fault_line(log_time(), what));
}

void Sequencer::log_readings() {
  const auto readings = monitor_.take_readings();
  if (log_start_ && !readings.empty()) observer_.log(power::measured_line(log_time(), readings));
}

void Sequencer::end_log() {
  log_readings();
  if (log_start_) observer_.log(power::end_line(log_time()));
  log_start_.reset();
}

void Sequencer::run(const power::Plan& plan, bool to_its_end, const BurnIn& burn_in) {
  const Millis period{plan.end_ms};
  const auto last_rise = std::ranges::find_if(plan.steps.rbegin(), plan.steps.rend(), &power::Step::on);
  timetable_.start_plan();
  cycles_ = plan.count;
  end_ = clock_.now() + (period * (plan.count - burn_in.cycles_done));
  Millis lateness{};
  for (cycle_ = burn_in.cycles_done + 1; cycle_ <= plan.count; ++cycle_) {
    bool checked = false;
    for (const power::Step& step : plan.steps) {
      const auto planned = [&] { return end_ - (period * (plan.count - cycle_ + 1)) + Millis{step.at_ms}; };
      // A check that outlasts the hold moves the rest of the run.
      if (std::exchange(checked, false)) end_ += std::max<Millis>(0ms, clock_.now() - planned());
      take_step(step, planned());
      lateness = clock_.now() - planned();
      checked = burn_in.every > 0 && cycle_ % burn_in.every == 0 && &step == &*last_rise;
      if (checked) burn_in.check(cycle_);
    }
    monitor_.end_cycle();
    if (plan.count == 1) continue;
    log_readings();
    observer_.log(power::cycle_line(log_time(), cycle_));
  }
  cycle_ = plan.count;
  if (to_its_end) wait_until(end_ + lateness);
  monitor_.settle();
}

void Sequencer::take_step(const power::Step& step, Millis planned) {
  wait_until(timetable_.due(step, planned));
  // Nothing more is powered on a supply that has not been found good, unless a window leaves no time to look.
  if (step.on && !timetable_.has_open_window()) monitor_.confirm_supplies();
  if (const auto overrun = step.on ? timetable_.overrun(step, clock_.now()) : std::nullopt) {
    throw core::HardwareFault{"{}; a device or this computer stalled", *overrun};
  }
  switch_signal(step, planned);
}

void Sequencer::switch_signal(power::Step step, Millis planned) {
  SwitchedSignal& signal = wiring_.at(step.signal);
  const Millis started = clock_.now();
  signal.drive(step.on);
  const Millis arrived = clock_.now();
  const auto overrun = timetable_.overrun(step, arrived);
  timetable_.note(step, planned, started, arrived);
  monitor_.follow(signal, arrived + Millis{step.delay_ms + step.ramp_ms.value_or(0)});
  if (!log_start_) return;
  step.at_ms = (arrived - *log_start_).count();
  observer_.log(power::step_line(step));
  if (overrun) throw core::HardwareFault{"{}; a device or this computer stalled", *overrun};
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
    monitor_.poll_until(deadline);
  } catch (...) {
    alarm_ = std::current_exception();
    throw;
  }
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
  monitor_.stop();
  return failures;
}

}  // namespace rig

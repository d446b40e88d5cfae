// The part of LocalBench that approves a plan, makes the bench ready for it and runs it.
#include <ranges>

#include "core/text.h"
#include "power/planner.h"
#include "rig/local_bench.h"
#include "sequencer/preflight.h"

namespace rig {
namespace {

constexpr Millis kFeedSettling = 500ms;  // a bench supply's output comes up slowly

}  // namespace

LocalBench::LocalBench(Rig& rig, const spec::Panel* panel, Context& context, StateFile& state_file,
                       Observer& observer, BenchOptions options)
    : rig_{rig},
      panel_{panel},
      context_{context},
      state_file_{state_file},
      observer_{observer},
      options_{std::move(options)},
      wiring_{rig, panel},
      inherited_{state_file.entry()} {
  if (panel != nullptr && !wiring_.signals.empty())
    sequencer_.emplace(*panel, wiring_, context.clock, observer_);
  context_.keep_watch = [this] { keep_watch(); };
  if (!inherited_ || !inherited_->trouble.empty() || inherited_->is_partial) return;
  for (SwitchedSignal& signal : wiring_.signals)
    signal.state = std::ranges::count(inherited_->on, signal.name()) > 0 ? State::on : State::off;
}

LocalBench::~LocalBench() {
  context_.keep_watch = [] {};
  for (const Instrument& instrument : rig_.instruments) {
    try {
      instrument.device->release();
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): a courtesy, and the work is done
    }
  }
}

const spec::Panel& LocalBench::panel() const {
  if (panel_ == nullptr) throw core::Error{"the order of the signals depends on the panel; give it with -p"};
  return *panel_;
}

power::Plan LocalBench::usual_cycle() const {
  // An unbound signal is planned for, so that approve() can name it.
  power::PlanSettings settings = wiring_.settings;
  std::erase_if(settings.unswitched,
                [&](const auto& name) { return std::ranges::count(wiring_.missing, name) > 0; });
  return power::plan_cycle(panel(), settings);
}

power::Plan LocalBench::approve(const power::Plan& plan) {
  power::Plan fitted = fit_plan(plan, panel(), wiring_);
  if (const auto assumed = assumed_limits(panel()); !assumed.empty() && !options_.accept_assumed) {
    throw core::Error{
        "the limits of {} on {} are assumed, missing or not reviewed; supply them in a spec that "
        "extends it, or give --accept-assumed",
        core::join(assumed), panel().model};
  }
  if (const Display* display = rig_.the(&Roles::display); display != nullptr && switches_on(fitted)) {
    (void)checked_mode(*display);
  }
  return fitted;
}

void LocalBench::run(const power::Plan& plan, const BurnIn& burn_in) {
  power::Plan fitted = approve(plan);
  for (const SwitchedSignal& signal : wiring_.signals) {
    const auto is_ours = [&](const power::Step& step) { return step.signal == signal.name(); };
    const auto last = std::ranges::find_if(fitted.steps.rbegin(), fitted.steps.rend(), is_ours);
    if (last == fitted.steps.rend() && switches_on(fitted)) {
      context_.warn(signal.binding().where, fmt::format("the plan leaves {} as it is", signal.name()));
    } else if (last != fitted.steps.rend() && last->on && !signal.binding().output->output->outlives_us()) {
      throw core::Error{"{} would drop {} as soon as this command ends; use 'panel-rig with' to keep it on",
                        signal.binding().output.str(), signal.name()};
    }
  }
  check_start(fitted);
  guarded([&] {
    make_ready(fitted, burn_in);
    sequencer_->run(fitted, true, burn_in);
    if (!all_signals(State::off)) observer_.check_stop();
  });
}

void LocalBench::while_on(const std::function<void()>& work, bool rest) {
  const power::Plan cycle = approve(usual_cycle());
  power::Plan up = approve(power::plan_on(panel(), wiring_.settings));
  const power::Plan down = approve(power::plan_off(panel(), wiring_.settings));
  check_start(cycle);
  guarded([&] {
    make_ready(up);
    sequencer_->run(up);
    work();
    if (!all_signals(State::off)) sequencer_->run(down, rest);
  });
}

void LocalBench::while_watched(const std::function<void()>& work) {
  guarded([&] {
    sequencer_->try_sensors();
    sequencer_->start_watching();
    work();
    observer_.check_stop();
  });
}

void LocalBench::keep_watch() {
  if (sequencer_ && switching_) return sequencer_->keep_watch();
  observer_.check_stop();
}

void LocalBench::look_at(SwitchedSignal& signal) const {
  if (const auto state = signal.ask()) {
    signal.state = *state;
    signal.confirmed = *state != State::unknown;
  }
}

// Switching only some of what is on would break the order.
void LocalBench::require_whole_bench() const {
  if (!inherited_ || inherited_->other_rig.empty()) return;
  throw core::Error{
      "the panel was left on through these outputs and others by {}; run 'panel-rig off' with that rig file",
      inherited_->other_rig};
}

// Makes sure that the devices answer and that the plan can start from where the bench stands.
void LocalBench::check_start(const power::Plan& plan) {
  require_whole_bench();
  if (inherited_ && !inherited_->trouble.empty() && switches_on(plan)) {
    throw core::Error{"{}, so the panel may be powered; run 'panel-rig off' first", inherited_->trouble};
  }
  for (SwitchedSignal& signal : wiring_.signals) {
    try {
      for (const Channel& channel :
           {signal.binding().output, signal.binding().feed, signal.binding().sense}) {
        if (channel) channel.instrument->device->identify();
      }
      look_at(signal);
    } catch (const core::HardwareFault&) {
      if (switches_on(plan)) throw;
      signal.state = State::unknown;  // one dead device must not keep the others on
    }
  }
  if (switches_on(plan)) sequencer_->try_sensors();
  require_pace(plan, panel(), wiring_);  // a device may have turned out slower
  if (plan.starts_on.empty()) return;
  for (const SwitchedSignal& signal : wiring_.signals) {
    const State assumed = std::ranges::count(plan.starts_on, signal.name()) > 0 ? State::on : State::off;
    if (signal.state == assumed || (assumed == State::on && !switches_on(plan))) continue;
    throw core::Error{
        "the plan starts with {} {}, but it is {}; run 'panel-rig off', then a plan that starts there",
        signal.name(), to_string(assumed), to_string(signal.state)};
  }
}

// Everything up to the first step: a known start, supplies set, the off time over.
void LocalBench::make_ready(power::Plan& plan, const BurnIn& burn_in) {
  if (plan.starts_on.empty() && !all_signals(State::off)) {
    if (std::ranges::count(wiring_.signals, State::on, &SwitchedSignal::state) > 0) {
      context_.warn({}, fmt::format("powering down first: {}", state_text()));
    }
    shut_down();
  }
  if (plan.starts_on.empty()) {
    // A try that fails half-way may leave an output on, so until it is over they are all in doubt.
    for (SwitchedSignal& signal : wiring_.signals) signal.state = State::unknown;
    wiring_.require_separate_channels(context_.clock, context_.warn);
    for (SwitchedSignal& signal : wiring_.signals) signal.state = State::off;
  }
  std::vector<SwitchedSignal*> rising;
  for (SwitchedSignal& signal : wiring_.signals) {
    const auto is_rise = [&](const power::Step& step) { return step.on && step.signal == signal.name(); };
    const auto first = std::ranges::find_if(plan.steps, is_rise);
    if (first == plan.steps.end()) continue;
    observer_.check_stop();
    signal.make_ready(*first, context_.warn);
    for (power::Step& step : plan.steps | std::views::filter(is_rise)) {
      step.level_v = first->level_v;
      step.frequency_hz = first->frequency_hz;
    }
    rising.push_back(&signal);
  }
  if (!rising.empty()) {
    prepare_display();
    feeds_may_be_on_ = true;
    for (const SwitchedSignal* signal : rising) signal->switch_feed(true);
    Millis wait = plan.starts_on.empty() ? sequencer_->off_time_left() : 0ms;
    for (const SwitchedSignal* signal : rising)
      wait = std::max(wait, signal->binding().feed ? kFeedSettling : 0ms);
    sequencer_->wait_until(context_.clock.now() + wait);
    for (const SwitchedSignal* signal : rising) signal->check_feed();
  }
  sequencer_->begin_log(plan, context_.simulated, burn_in);
}

}  // namespace rig

// The part of LocalBench that powers down on every way out, and saves what may still be on.
#include <unistd.h>

#include <algorithm>

#include "core/text.h"
#include "rig/local_bench.h"

namespace rig {

void LocalBench::guarded(const std::function<void()>& work) {
  if (!context_.simulated) {  // a simulated bench dies with its process
    state_file_.write(
        {spec_name(panel()), {}, fmt::format("process {} ended without powering down", ::getpid())});
  }
  switching_ = true;
  feeds_may_be_on_ = true;
  try {
    work();
    if (all_signals(State::off)) shut_down();  // for the supplies behind the switches
  } catch (const std::exception& cause) {
    sequencer_->log_fault(text_of(cause));
    std::string failure;
    try {
      shut_down();
    } catch (const core::HardwareFault& fault) {
      failure = fault.what();
    }
    save_state();
    if (!failure.empty()) throw core::HardwareFault{"{}\n{}", text_of(cause), failure};
    observer_.announce(
        fmt::format("{}powered down: {}", context_.simulated ? "simulated, " : "", state_text()));
    throw;
  }
  save_state();
}

// Throws when something may still be on.
void LocalBench::shut_down() {
  std::vector<std::string> failures = sequencer_->shut_down();
  bool feeds_failed = false;
  for (const SwitchedSignal& signal : wiring_.signals) {
    for (int attempt = 1; attempt <= 2 && feeds_may_be_on_; ++attempt) {
      try {
        signal.switch_feed(false);
        break;
      } catch (const core::Error& error) {
        if (attempt == 1) continue;
        failures.push_back(
            fmt::format("the supply behind {} may still be on: {}", signal.name(), error.str()));
        feeds_failed = true;
      }
    }
  }
  feeds_may_be_on_ = feeds_failed;
  incomplete_ = !failures.empty();
  if (failures.empty()) return;
  failures.erase(std::ranges::unique(failures).begin(), failures.end());
  throw core::HardwareFault{
      "the power-down is incomplete: {}; switch off by hand, then run 'panel-rig off'\n{}", state_text(),
      core::join(failures, "\n")};
}

void LocalBench::save_state() {
  switching_ = false;
  sequencer_->end_log();
  SavedState entry{spec_name(panel())};
  for (const SwitchedSignal& signal : wiring_.signals) {
    if (signal.state == State::on) entry.on.push_back(signal.name());
  }
  const bool in_doubt = incomplete_ ||
                        std::ranges::count(wiring_.signals, State::unknown, &SwitchedSignal::state) > 0 ||
                        (entry.on.empty() && feeds_may_be_on_);
  if (in_doubt && !context_.simulated) entry.trouble = "the last power-down was incomplete";
  // The warm-up of a panel that stayed on goes on counting.
  if (inherited_ && inherited_->on == entry.on && !sequencer_->lit_at()) entry.since = inherited_->since;
  const bool is_news = !entry.on.empty() || (state_file_.entry() && !state_file_.entry()->on.empty());
  if (!context_.simulated || is_news) state_file_.write(entry);
  inherited_.reset();
}

void LocalBench::power_down() {
  (void)panel();
  require_whole_bench();
  if (!sequencer_) throw core::Error{"the rig binds no signals; add them under 'signals'"};
  for (SwitchedSignal& signal : wiring_.signals) signal.state = State::unknown;
  feeds_may_be_on_ = true;
  if (switching_) return shut_down();  // on behalf of a command inside `with`
  power::Plan plan{panel().model, {}, wiring_.settings.unswitched};
  for (const SwitchedSignal& signal : wiring_.signals) {
    plan.starts_on.push_back(signal.name());
    try {
      signal.binding().output.instrument->device->identify();  // here, and not inside a window
    } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): switching it fails too, and says why
    }
  }
  sequencer_->begin_log(plan, context_.simulated);
  try {
    shut_down();
  } catch (const core::HardwareFault&) {
    sequencer_->log_fault("the power-down is incomplete: " + state_text());
    save_state();
    throw;
  }
  save_state();
}

bool LocalBench::all_signals(State state) const {
  return std::ranges::all_of(wiring_.signals,
                             [&](const SwitchedSignal& signal) { return signal.state == state; });
}

std::string LocalBench::state_text() const {
  std::vector<std::string> texts;
  texts.reserve(wiring_.signals.size());
  for (const SwitchedSignal& signal : wiring_.signals)
    texts.push_back(fmt::format("{} {}", signal.name(), to_string(signal.state)));
  return core::join(texts);
}

}  // namespace rig

// Plans and rig logs as text: panel-plan(5).
#pragma once

#include <string>
#include <string_view>

#include "io/input.h"
#include "power/plan.h"
#include "spec/panel.h"

namespace power {

inline constexpr size_t kMaxSteps = 1'000'000;

/// How the faults start that say nothing of the panel or the bench, and that resuming makes good.
inline constexpr std::string_view kStoppedBySignal = "stopped by a signal";
inline constexpr std::string_view kReaderGone = "the reader of our output has gone";

/// True when the text starts as a plan or a log does.
bool looks_like_plan(std::string_view start);

/// The model in the `panel` line of a text that starts so, or "".
std::string model_named_in(std::string_view start);

/// Reads a whole plan or log, and gives each signal its name in the spec. A plan without its end mark is
/// refused; a log without one is read, and says so in `run`. One made for another model gets a warning.
Plan read_plan(io::Input& input, const spec::Panel& panel);

/// How far a log has come, in constant memory: it has no steps and no readings, and ends at its last line.
Plan read_progress(io::Input& input, const spec::Panel& panel);

std::string to_text(const Plan& plan);

/// A log is written as the run goes: its head, a line for each step or fault, and its end.
/// The head describes the plan that is being run.
std::string log_head(const Plan& plan, bool simulated, const std::vector<std::string>& dummy_loads = {});
std::string measured_line(double at_ms, const std::vector<MeasuredRange>& readings);
std::string cycle_line(double at_ms, long cycle);
std::string resumed_line(double at_ms);
std::string step_line(const Step& step);
std::string fault_line(double at_ms, std::string_view what);
std::string comment_line(std::string_view text);
std::string end_line(double at_ms);

}  // namespace power

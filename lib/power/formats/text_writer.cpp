#include "core/number.h"
#include "core/text.h"
#include "power/formats/text.h"
#include "power/formats/text_syntax.h"

namespace power {
namespace {

using namespace syntax;

// A name that reading would change or cut short stands in quotes, with \xNN for the bytes at risk.
std::string model_text(const std::string& model) {
  const bool folds = core::fold_typography(model) != model || core::printable(model) != model;
  if (!folds && core::join(core::words(model), " ") == model &&
      model.find_first_of("#\"") == std::string::npos)
    return model;
  std::string text;
  for (const unsigned char byte : model) {
    const bool plain = byte >= ' ' && byte != '"' && byte != '\\' && (byte < 0x7F || !folds);
    text += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("\\x{:02x}", byte);
  }
  return '"' + text + '"';
}

std::string timed_line(double at_ms, std::string_view text) {
  return fmt::format("{:12.3f} ms  {}\n", at_ms, core::trim(text));
}

std::string head_lines(std::string_view mark, const Plan& plan) {
  std::string text = fmt::format("{} {}\n", mark, kVersion);
  if (!plan.panel.empty()) text += fmt::format("panel {}\n", model_text(plan.panel));
  if (!plan.starts_on.empty()) text += fmt::format("starts-on {}\n", core::join(plan.starts_on, " "));
  if (!plan.unswitched.empty()) text += fmt::format("unswitched {}\n", core::join(plan.unswitched, " "));
  return text;
}

}  // namespace

std::string to_text(const Plan& plan) {
  std::string text = head_lines(kPlanMark, plan);
  if (plan.count > 1) text += fmt::format("repeat {}\n", plan.count);
  text += '\n';
  for (const Step& step : plan.steps) text += step_line(step);
  text += plan.notes.empty() ? "" : "\n";
  for (const std::string& note : plan.notes) text += comment_line(note);
  // The end mark comes last, so that a plan cut off anywhere lacks it.
  return text + (plan.notes.empty() ? "" : "\n") + end_line(plan.end_ms);
}

std::string log_head(const Plan& plan, bool simulated, const std::vector<std::string>& dummy_loads) {
  std::string text = head_lines(kLogMark, plan) + (simulated ? "simulated\n" : "");
  if (!dummy_loads.empty()) text += fmt::format("dummy-load {}\n", core::join(dummy_loads, " "));
  if (plan.count > 1) text += fmt::format("repeat {}\nperiod {:.3f} ms\n", plan.count, plan.end_ms);
  return text;
}

std::string measured_line(double at_ms, const std::vector<MeasuredRange>& readings) {
  std::string text = "measured";
  for (const MeasuredRange& each : readings) {
    const std::string least = core::format_number(core::tidy(each.least, 6));
    const std::string most = core::format_number(core::tidy(each.most, 6));
    text += fmt::format(" {}={}{}", each.name, least == most ? least : fmt::format("{}..{}", least, most),
                        core::join(core::words(each.unit), ""));
  }
  return timed_line(at_ms, text);
}

std::string cycle_line(double at_ms, long cycle) {
  return timed_line(at_ms, fmt::format("cycle {} done", cycle));
}
std::string resumed_line(double at_ms) { return timed_line(at_ms, "resumed"); }

std::string step_line(const Step& step) {
  std::string text = fmt::format("{:10} {:3} ", step.signal, step.on ? "on" : "off");
  for (const Setting& setting : kSettings) {
    if (const auto& value = step.*setting.field) {
      text += fmt::format(" {}={}{}", setting.key, core::format_number(*value), setting.unit);
    }
  }
  if (step.delay_ms > 0) text += fmt::format(" delay={}ms", core::format_number(step.delay_ms));
  return timed_line(step.at_ms, text);
}

std::string fault_line(double at_ms, std::string_view what) {
  return timed_line(at_ms, "fault: " + core::printable(what));
}

std::string comment_line(std::string_view text) {
  return text.empty() ? "#\n" : fmt::format("# {}\n", core::printable(text));
}

std::string end_line(double at_ms) { return timed_line(at_ms, "end"); }

}  // namespace power

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "power/check.h"
#include "power/formats/plan_formats.h"

namespace power {
namespace {

std::string json_member(std::string_view key, std::optional<double> value) {
  return value ? fmt::format(",\"{}\":{}", key, core::format_number(*value)) : "";
}

std::string json_names(std::vector<std::string> names) {
  for (std::string& name : names) name = io::json_string(name);
  return core::join(names, ",");
}

}  // namespace

std::string to_json(const Plan& plan, const spec::Panel& panel) {
  std::vector<std::string> steps;
  steps.reserve(plan.steps.size());
  for (const Step& step : plan.steps) {
    steps.push_back(fmt::format(
        R"({{"at_ms":{},"signal":{},"state":"{}"{}{}{}{}{}}})", core::format_number(step.at_ms),
        io::json_string(step.signal), step.on ? "on" : "off", json_member("delay_ms", step.delay_ms),
        json_member("ramp_ms", step.ramp_ms), json_member("level_v", step.level_v),
        json_member("frequency_hz", step.frequency_hz), json_member("duty_pct", step.duty_pct)));
  }
  std::vector<std::string> intervals;
  for (const core::Check& each : check(plan, panel).checks) {
    if (panel.power.limits.named(each.id) == nullptr) continue;
    intervals.push_back(fmt::format(
        R"({{"id":{}{}{}{},"basis":"{}"}})", io::json_string(each.id), json_member("value_ms", each.value),
        json_member("min_ms", each.range.min), json_member("max_ms", each.range.max), to_string(each.basis)));
  }
  return fmt::format(
      R"({{"format":1,"panel":{},"count":{}{},"starts_on":[{}],"unswitched":[{}],"steps":[{}],"intervals":[{}]}})"
      "\n",
      io::json_string(plan.panel), plan.count, json_member("end_ms", plan.end_ms), json_names(plan.starts_on),
      json_names(plan.unswitched), core::join(steps, ","), core::join(intervals, ","));
}

}  // namespace power

#include "optics/conditions.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"

namespace optics {
namespace {

constexpr std::string_view kWarmUp = "warm-up";
constexpr std::string_view kConditionPrefix = "condition-";

core::Check warm_up_check(double warmed_s, double wanted_s) {
  core::Limit limit = core::Limit::between(wanted_s / 60, std::nullopt, "min");
  limit.advice = true;
  core::Check check = core::judge(std::string{kWarmUp}, warmed_s / 60, limit);
  if (check.outside())
    check.hint = "the panel had not warmed up as the datasheet asks, so luminance and colour may still drift";
  return check;
}

core::Check condition_check(const spec::Row& row, double value, const spec::Optics& optics) {
  const std::string id = fmt::format("{}{}", kConditionPrefix, row.id());
  const core::Limit* stated = optics.conditions.find(row);
  if (stated == nullptr) {
    return {.id = id,
            .value = value,
            .unit = std::string{row.unit},
            .basis = core::Basis::missing,
            .hint = "the spec does not give this condition of its optical test"};
  }
  core::Limit limit = *stated;
  limit.advice = true;
  core::Check check = core::judge(id, value, limit);
  if (check.outside()) {
    check.hint =
        fmt::format("{} is not the datasheet's test condition of {}, so its optical limits may not apply",
                    core::format_quantity(value, limit.unit), limit.str());
  }
  return check;
}

}  // namespace

std::string condition_names(const spec::Row& row) {
  namespace rows = spec::row::conditions;
  constexpr auto kOthers = std::to_array<std::pair<const spec::Row*, std::string_view>>({
      {&rows::ambient, "ta temp temperature ambient-temp ambient-temperature room-temp room-temperature"},
      {&rows::humidity, "rh relative-humidity"},
      {&rows::vcc, "vdd"},
      {&rows::refresh, "frame-rate refresh-rate"},
      {&rows::dimming_duty, "duty pwm-duty"},
  });
  const auto* others = std::ranges::find(kOthers, &row, &decltype(kOthers)::value_type::first);
  return fmt::format("{} {}", row.id(), others != kOthers.end() ? others->second : "");
}

void check_conditions(const Unit& unit, const spec::Optics& optics, core::Record& record) {
  if (unit.warm_up_s && optics.warm_up_s)
    record.checks.push_back(warm_up_check(*unit.warm_up_s, *optics.warm_up_s));
  for (const Condition& condition : unit.conditions) {
    const auto badness = [](const core::Check& check) {
      return std::pair{index_of(check.verdict), -check.margin.value_or(0)};
    };
    record.checks.push_back(std::ranges::max(condition_check(*condition.row, condition.least, optics),
                                             condition_check(*condition.row, condition.most, optics), {},
                                             badness));
  }
}

bool is_condition(const core::Check& check) {
  return check.id == kWarmUp || check.id.starts_with(kConditionPrefix);
}

void restore_conditions(const core::Record& record, Unit& unit) {
  for (const core::Check& check : record.checks) {
    if (!check.value || !is_condition(check)) continue;
    if (check.id == kWarmUp) {
      unit.warm_up_s = std::min(unit.warm_up_s.value_or(INFINITY), 60 * *check.value);
    } else if (const spec::Row* row =
                   spec::row_named(spec::Table::conditions, check.id.substr(kConditionPrefix.size()))) {
      unit.add_condition(*row, *check.value);
    }
  }
}

}  // namespace optics

#include "optics/figure.h"

#include "core/quantity.h"
#include "spec/vocabulary.h"

namespace optics {

using core::Verdict;

std::string_view unit_of(std::string_view id, const spec::LimitTable& limits) {
  if (const core::Limit* limit = limits.named(id)) return limit->unit;
  const spec::Row* row = spec::row_named(spec::Table::optics, id);
  return row != nullptr ? row->unit : "";
}

std::optional<double> typical_of(std::string_view id, const spec::LimitTable& limits) {
  const core::Limit* limit = limits.named(id);
  return limit != nullptr ? limit->typ() : std::nullopt;
}

bool is_judged(const core::Limit* limit) {
  return limit != nullptr && (limit->bounded() || limit->basis == core::Basis::missing);
}

core::Check judge(const Figure& figure, const spec::LimitTable& limits) {
  core::Check check = core::judge(figure.id, figure.value, limits.named(figure.id));
  if (!check.range.bounded()) return check;

  const bool outside = check.outside();
  const bool could_grow_inside = outside ? check.value < check.range.min : check.range.max.has_value();
  if (!check.value || figure.trust == Trust::none || (figure.trust == Trust::best_case && !outside) ||
      (figure.trust == Trust::at_least && could_grow_inside)) {
    check.verdict = Verdict::unchecked;
    check.margin.reset();
    if (!figure.remark.empty()) check.hint = figure.remark;
  } else if (outside) {
    if (!figure.remark.empty()) check.hint += "; " + figure.remark;
  } else if (figure.trust != Trust::full) {
    if (figure.trust == Trust::doubtful) check.verdict = Verdict::warn;
    check.hint = figure.remark;
  }
  return check;
}

Figure figure_of(const core::Check& check) {
  Figure figure{check.id, check.value};
  if (check.verdict == Verdict::warn) figure.trust = Trust::doubtful;
  if (check.verdict == Verdict::unchecked) figure.trust = Trust::none;
  if (figure.trust != Trust::full) figure.remark = check.hint;
  return figure;
}

void add_checks(core::Record& record, const Figures& figures, const spec::LimitTable& limits) {
  if (limits.rows.empty()) return;
  for (const Figure& figure : figures) {
    if (is_judged(limits.named(figure.id))) {
      record.checks.push_back(judge(figure, limits));
    } else if (const auto typical = typical_of(figure.id, limits)) {
      record.notes.push_back(fmt::format("{} has no limit; the datasheet's typical figure is {}", figure.id,
                                         core::format_quantity(*typical, unit_of(figure.id, limits))));
    }
  }
}

}  // namespace optics

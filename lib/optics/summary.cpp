#include "optics/summary.h"

#include <algorithm>
#include <cmath>

#include "core/text.h"
#include "optics/check.h"

namespace optics {
namespace {

// Unlike core::is_worse, this takes a figure that could not be worked out for the worst of its verdict.
bool is_worse_in_lot(const core::Check& check, const core::Check& other) {
  return check.verdict != other.verdict ? check.verdict > other.verdict : check.margin < other.margin;
}

}  // namespace

bool counts_in_lot(const Figure& figure) {
  return figure.value && std::isfinite(*figure.value) && figure.trust <= Trust::doubtful;
}

ItemSummary& Summary::item(const std::string& id) {
  const auto found = std::ranges::find(items_, id, &ItemSummary::id);
  return found != items_.end() ? *found : items_.emplace_back(ItemSummary{id});
}

void Summary::add(const core::Record& unit, const Figures& figures) {
  ++units_;
  passed_ += unit.verdict() == core::Verdict::pass ? 1 : 0;
  failed_ += unit.verdict() == core::Verdict::fail ? 1 : 0;
  unmeasured_ += has_findings(unit) ? 0 : 1;
  simulated_ = simulated_ || unit.simulated;

  for (const core::Check& check : unit.checks) {
    ItemSummary& summary = item(check.id);
    summary.failed += check.verdict == core::Verdict::fail ? 1 : 0;
    if (summary.worst && !is_worse_in_lot(check, *summary.worst)) continue;
    summary.worst = check;
    summary.worst_unit = unit.subject;
  }
  for (const Figure& figure : figures) {
    if (counts_in_lot(figure)) item(figure.id).figures.add(*figure.value);
  }
}

core::Record Summary::lot_record() const {
  core::Record record{.subject = "lot of " + core::counted(units_, "unit"), .simulated = simulated_};
  const size_t good = units_ - failed_ - unmeasured_;
  record.set("units", units_);
  record.set("passed", passed_);
  record.set("warned", good - passed_);
  record.set("failed", failed_);
  record.set("unmeasured", unmeasured_);
  record.set("yield_pct", core::yield_pct(good, units_));
  for (const ItemSummary& summary : items_) {
    if (!summary.worst) continue;
    core::Check& check = record.checks.emplace_back(*summary.worst);
    if (summary.failed > 0)
      check.hint =
          fmt::format("{} failed; the worst is {}: {}", summary.failed, summary.worst_unit, check.hint);
  }
  if (good > passed_) {
    record.notes.push_back(fmt::format(
        "the yield counts {} without a failure but with a warning or an unchecked item", good - passed_));
  }
  return record;
}

std::vector<core::Record> Summary::item_records() const {
  std::vector<core::Record> records;
  for (const ItemSummary& summary : items_) {
    if (summary.figures.count() == 0 && summary.failed == 0) continue;
    const std::string unit{summary.worst ? summary.worst->unit : unit_of(summary.id, limits_)};
    const core::Band range = summary.worst ? summary.worst->range : core::Band{};
    records.push_back(summary.figures.record(summary.id, unit, range, summary.failed));
    records.back().simulated = simulated_;
  }
  return records;
}

}  // namespace optics

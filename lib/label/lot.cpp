#include "label/lot.h"

#include <algorithm>

#include "core/text.h"

namespace label {

using core::Verdict;

void LotSummary::add(const Decoded& decoded) {
  ++labels_;
  ++verdicts_.at(static_cast<size_t>(decoded.verdict()));
  for (const core::Check& check : decoded.checks) {
    const auto [place, is_new] = findings_.try_emplace(check.id);
    Finding& finding = place->second;
    if (is_new && check.passed()) finding.verdict = check.verdict;
    if (check.verdict > finding.verdict || (is_new && !check.passed()))
      finding = {check.verdict, 0, fmt::format("{}: {}", decoded.label, check.hint)};
    if (check.verdict == finding.verdict) ++finding.labels;
  }
  // A model's name or a factory ID is no unit.
  if (decoded.fits.empty() && decoded.verdict() != Verdict::fail) return;
  Group& group = groups_[{decoded.values[kDate], decoded.values[kLine], decoded.values[kSite]}];
  ++group.labels;
  if (decoded.verdict() == Verdict::fail) ++group.failed;
}

core::Record LotSummary::lot_record() const {
  core::Record record{.subject = "lot of " + core::counted(labels_, "label")};
  record.set("labels", labels_);
  for (const auto& [key, verdict] :
       {std::pair{"passed", Verdict::pass}, {"warned", Verdict::warn}, {"failed", Verdict::fail}}) {
    record.set(key, verdicts_.at(static_cast<size_t>(verdict)));
  }
  const auto dated = std::ranges::find_if(groups_, [](const auto& group) { return !group.first[0].empty(); });
  if (dated != groups_.end()) {
    record.set("first_date", dated->first[0]);
    record.set("last_date", groups_.rbegin()->first[0]);
  }
  for (const auto& [id, finding] : findings_) {
    record.checks.push_back({.id = id,
                             .verdict = finding.verdict,
                             .found = fmt::format("{} of {}", finding.labels, labels_),
                             .hint = finding.first.empty() ? "" : "the first is " + finding.first});
  }
  return record;
}

std::vector<core::Record> LotSummary::group_records() const {
  std::vector<core::Record> records;
  for (const auto& [key, group] : groups_) {
    const auto& [date, line, site] = key;
    records.push_back({.subject = date.empty() ? "undated" : date,
                       .values = {{"date", date},
                                  {"line", line},
                                  {"site", site},
                                  {"labels", group.labels},
                                  {"failed", group.failed}}});
  }
  return records;
}

}  // namespace label

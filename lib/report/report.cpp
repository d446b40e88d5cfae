#include "report/report.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/error.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/columns.h"
#include "report/record_formats.h"

namespace report {
namespace {

/// Each text once, in the order first seen.
class Distinct {
 public:
  void add(std::string text) {
    if (!text.empty() && seen_.insert(text).second) items_.push_back(std::move(text));
  }
  [[nodiscard]] const std::vector<std::string>& items() const { return items_; }

 private:
  std::set<std::string> seen_;
  std::vector<std::string> items_;
};

template <core::Basis basis>
std::string id_with_basis(const core::Check& check) {
  return check.basis == basis ? check.id : "";
}

constexpr std::array kCaveatKinds{
    CaveatKind{"Not checked",
               [](const core::Check& check) {
                 return check.verdict == core::Verdict::unchecked && check.id != "unused" ? check.id : "";
               }},
    CaveatKind{"Input not used",
               [](const core::Check& check) { return check.id == "unused" ? check.hint : ""; }},
    CaveatKind{"Limit assumed, not the datasheet's", id_with_basis<core::Basis::assumed>},
    CaveatKind{"Limit extracted from the datasheet, and not reviewed", id_with_basis<core::Basis::extracted>},
    CaveatKind{"Limit from a driver, not the datasheet", id_with_basis<core::Basis::driver>},
    CaveatKind{"Limit corrected from the datasheet", id_with_basis<core::Basis::corrected>},
    CaveatKind{"Limit tentative in the datasheet", id_with_basis<core::Basis::tentative>},
    CaveatKind{"Limit set by a local spec",
               [](const core::Check& check) { return check.source.empty() ? "" : check.id; }},
};

std::string report_text(const Report& report, bool colour) {
  std::string text =
      fmt::format("{}  {}{}\n  {}\n", verdict_word(report.verdict(), colour), core::printable(report.title()),
                  report.simulated() ? " [simulated]" : "", report.tally());
  const auto add = [&](std::string_view title, std::string_view words) {
    text += "  " + io::wrap(core::printable(fmt::format("{}: {}", title, words)), "    ").substr(4);
  };
  for (const auto& [title, words] : report.facts()) add(title, words);
  for (const Caveat& caveat : report.caveats()) add(caveat.title, core::join(caveat.items));
  for (const core::Record& record : report.records()) text += '\n' + to_text(record, colour);
  return text;
}

std::string each_record(const Report& report, std::string text, std::string (*write)(const core::Record&)) {
  for (const core::Record& record : report.records()) text += write(record);
  return text;
}

constexpr std::array kReportFormats{
    ReportFormat{"text", report_text},
    ReportFormat{"junit", [](const Report& report, bool) { return to_junit(report); }},
    ReportFormat{"tap", [](const Report& report, bool) { return to_tap(report); }},
    ReportFormat{"html", [](const Report& report, bool) { return to_html(report); }},
    ReportFormat{"json", [](const Report& report, bool) { return each_record(report, "", to_json); }},
    ReportFormat{"csv", [](const Report& report,
                           bool) { return each_record(report, std::string{csv_header()}, to_csv); }},
};

}  // namespace

std::span<const ReportFormat> report_formats() { return kReportFormats; }

std::span<const CaveatKind> caveat_kinds() { return kCaveatKinds; }

void Report::add(core::Record record) {
  if (records_.size() >= kMaxRecords && record.tool != "panel-report") {
    throw core::Error{"more than {} records; make several reports", kMaxRecords};
  }
  for (const core::Check& check : record.checks) ++counts_.at(index_of(check.verdict));
  records_.push_back(std::move(record));
}

size_t Report::checks() const { return std::reduce(counts_.begin(), counts_.end()); }

bool Report::fails(const core::Check& check) const {
  return strict_ ? check.verdict != core::Verdict::pass : check.verdict == core::Verdict::fail;
}

core::Verdict Report::verdict() const {
  if (count(core::Verdict::fail) > 0) return core::Verdict::fail;
  return count(core::Verdict::pass) == checks() ? core::Verdict::pass : core::Verdict::warn;
}

bool Report::simulated() const { return std::ranges::any_of(records_, &core::Record::simulated); }

std::string Report::tally() const {
  std::vector<std::string> parts;
  for (const auto& [verdict, word] : {std::pair{core::Verdict::fail, "failed"},
                                      {core::Verdict::warn, "warned"},
                                      {core::Verdict::unchecked, "unchecked"},
                                      {core::Verdict::pass, "passed"}}) {
    if (count(verdict) > 0) parts.push_back(fmt::format("{} {}", count(verdict), word));
  }
  return core::join(parts);
}

std::vector<std::pair<std::string, std::string>> Report::facts() const {
  Distinct panels;
  Distinct units;
  Distinct tools;
  for (const core::Record& record : records_) {
    panels.add(record.panel +
               (record.datasheet.empty() ? "" : fmt::format(" (datasheet {})", record.datasheet)));
    const core::Value* serial = record.value("serial");
    if (serial != nullptr) units.add(serial->str());
    if (record.tool == "label-decode" && !record.checks.empty()) units.add(record.subject);
    if (!record.version.empty()) tools.add(record.tool + ' ' + record.version);
  }
  std::vector<std::pair<std::string, std::string>> facts;
  for (const auto& [title, texts] : {std::pair{"Panel", &panels}, {"Label", &units}, {"Tools", &tools}}) {
    if (!texts->items().empty()) facts.emplace_back(title, core::join(texts->items()));
  }
  return facts;
}

std::vector<Caveat> Report::caveats() const {
  std::vector<Caveat> caveats;
  const auto keep = [&](std::string_view title, const Distinct& found) {
    if (!found.items().empty()) caveats.push_back({std::string{title}, found.items()});
  };
  Distinct simulated;
  for (const core::Record& record : records_) simulated.add(record.simulated ? name_of(record) : "");
  keep("Simulated, not measured", simulated);
  for (const CaveatKind& kind : kCaveatKinds) {
    Distinct ids;
    for (const core::Record& record : records_) {
      for (const core::Check& check : record.checks) ids.add(kind.item(check));
    }
    keep(kind.title, ids);
  }
  return caveats;
}

core::Record step_record(std::string step, std::string trouble) {
  core::Check check = core::match("step", trouble.empty() ? "complete" : "incomplete", "complete");
  check.hint = std::move(trouble);
  return {.subject = std::move(step), .checks = {std::move(check)}, .tool = "panel-report"};
}

std::string name_of(const core::Record& record) {
  return record.subject.empty() ? record.tool : fmt::format("{}: {}", record.tool, record.subject);
}

std::string limit_text(const core::Check& check) {
  if (check.range.bounded()) return core::Limit{.bands = {check.range}, .unit = check.unit}.str();
  return check.range.typ ? "typically " + core::format_quantity(*check.range.typ, check.unit)
                         : check.expected;
}

std::string describe(const core::Check& check) {
  std::vector<std::string> parts{value_text(check), limit_text(check), check.hint};
  if (check.range.bounded() || !check.expected.empty())
    parts[1].insert(0, check.range.bounded() ? "limit " : "expected ");
  if (check.basis != core::Basis::stated && check.basis != core::Basis::missing)
    parts.push_back(fmt::format("basis {}", to_string(check.basis)));
  if (check.page > 0) parts.push_back(citation(check));
  std::erase(parts, "");
  return core::join(parts, "; ");
}

}  // namespace report

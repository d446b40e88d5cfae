#include "report/report.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/error.h"
#include "core/quantity.h"
#include "core/text.h"
#include "core/timestamp.h"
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

// Nothing when the records are of one attempt at one unit.
std::optional<core::Check> identity_fault(const std::vector<core::Record>& records, const core::Dut& dut,
                                          bool strict) {
  Identity identity;
  identity.add(dut.serial, "$PANEL_SERIAL");
  std::set<std::optional<double>> starts;
  for (const core::Record& record : records) {
    identity.add(record);
    if (!record.dut.started.empty()) starts.insert(core::try_timestamp(record.dut.started));
  }
  if (identity.size() <= 1 && starts.size() <= 1) return std::nullopt;
  core::Check check{.id = "identity"};
  if (identity.size() > 1) {
    check.worsen(core::Verdict::fail, "the records name several units: " + identity.str());
  } else {
    check.worsen(
        strict ? core::Verdict::fail : core::Verdict::warn,
        fmt::format("the records are of {} attempts; give those of one, or use --lot", starts.size()));
  }
  return check;
}

std::string report_text(const Report& report, bool colour) {
  std::string text = fmt::format(
      "{}  {}{}\n  {}\n",
      report.result() ? result_word(*report.result(), colour) : verdict_word(report.verdict(), colour),
      core::printable(report.title()), report.simulated() ? " [simulated]" : "", report.tally());
  text += text_facts(report.facts()) + text_facts(report.caveats());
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

void Report::conclude(const Requirements& required, const core::Dut& dut) {
  const auto named =
      std::ranges::find_if(records_, [](const core::Record& each) { return !each.dut.serial.empty(); });
  const bool is_other = named == records_.end() ||
                        (!dut.serial.empty() && serial_key(dut.serial) != serial_key(named->dut.serial));
  dut_ = is_other ? dut : named->dut;
  if (dut_.serial.empty() && required.empty()) return;
  if (auto fault = identity_fault(records_, dut, !required.empty()))
    add({.subject = "the records", .checks = {std::move(*fault)}, .tool = "panel-report"});

  if (!required.empty()) {
    Assessment assessment{required};
    for (const core::Record& record : records_) assessment.add(record);
    add(verdict_record(assessment));
    result_ = assessment.result();
    reason_ = result_ == Result::fail ? core::join(assessment.failures()) : assessment.reason();
  }
  for (core::Record& record : records_) {
    if (record.tool == "panel-report" && record.dut.serial.empty()) record.dut = dut_;
  }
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

Facts Report::facts() const {
  Distinct panels;
  Distinct units;
  Distinct tools;
  for (const core::Record& record : records_) {
    panels.add(panel_of(record));
    const core::Value* serial = record.value("serial");
    if (serial != nullptr) units.add(serial->str());
    if (record.tool == "label-decode" && !record.checks.empty()) units.add(record.subject);
    if (!record.version.empty()) tools.add(record.tool + ' ' + record.version);
  }
  Facts facts{{result_ == Result::fail ? "Out of spec" : "No verdict", reason_},
              {"Unit", dut_.serial},
              {"Tested", time_text(dut_.started)},
              {"Lot", dut_.lot},
              {"Station", dut_.station},
              {"Operator", dut_.operator_name},
              {"Panel", core::join(panels.items())},
              {"Label", core::join(units.items()) == dut_.serial ? "" : core::join(units.items())},
              {"Tools", core::join(tools.items())}};
  std::erase_if(facts, [](const auto& fact) { return fact.second.empty(); });
  return facts;
}

Facts Report::caveats() const {
  Facts caveats;
  const auto keep = [&](std::string_view title, const Distinct& found) {
    if (!found.items().empty()) caveats.emplace_back(title, core::join(found.items()));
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

std::string result_word(Result result, bool colour) {
  if (result == Result::error) return colour ? "\x1b[1;35mERROR\x1b[0m" : "ERROR";
  return verdict_word(result == Result::pass ? core::Verdict::pass : core::Verdict::fail, colour);
}

std::string panel_of(const core::Record& record) {
  return record.datasheet.empty() ? record.panel
                                  : fmt::format("{} (datasheet {})", record.panel, record.datasheet);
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

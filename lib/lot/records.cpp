// The lot as records, as CSV and as text.
#include <algorithm>

#include "core/quantity.h"
#include "core/text.h"
#include "io/columns.h"
#include "io/escape.h"
#include "lot/formats.h"
#include "report/record_formats.h"

namespace lot {
namespace {

constexpr const char* kReporter = "panel-report";

std::vector<std::string> failures_of(const Attempt& attempt) {
  return attempt.result() == Result::fail ? attempt.assessment.failures() : std::vector<std::string>{};
}

core::Record unit_record(const Lot& lot, const Unit& unit) {
  const Attempt& last = unit.last();
  const bool is_plain = unit.attempts.size() == 1 && last.result() == Result::pass;
  core::Check check = core::match("unit", std::string{to_string(last.result())}, "pass");
  check.hint = is_plain ? "" : history_of(lot, unit);
  return {.subject = unit.serial(),
          .values = {{"serial", unit.serial()},
                     {"result", to_string(last.result())},
                     {"first_result", to_string(unit.first().result())},
                     {"attempts", unit.attempts.size()},
                     {"errors", unit.errors()},
                     {"failed", failures_of(last)},
                     {"first_failed", failures_of(unit.first())},
                     {"date_code", last.date_code}},
          .checks = {std::move(check)},
          .simulated = last.simulated,
          .tool = kReporter,
          .panel = last.panel,
          .dut = last.dut};
}

core::Record series_record(const Series& series) {
  const Parameter& parameter = *series.parameter;
  core::Record record =
      series.statistics.record(parameter.name, parameter.unit, parameter.range, series.failed);
  const auto drift = series.drift();
  record.set("drift", drift ? core::Value{core::tidy(*drift, 3)} : core::Value{});
  return record;
}

core::Record failure_record(const Failure& failure) {
  return {
      .subject = failure.id + " failures",
      .values = {
          {"item", failure.id}, {"first_pass_failures", failure.first}, {"final_failures", failure.final}}};
}

// Records with the same keys, under those keys.
std::string text_table(const std::vector<core::Record>& records, std::string_view alignment) {
  if (records.empty()) return "";
  io::Rows rows{core::names_of(records[0].values, &std::pair<std::string, core::Value>::first)};
  for (const core::Record& record : records) {
    auto& row = rows.emplace_back();
    for (const auto& [key, value] : record.values) row.push_back(value.str());
  }
  return '\n' + io::format_columns(rows, alignment, "  ");
}

}  // namespace

std::string percent_text(std::optional<double> percent) {
  return percent ? core::format_quantity(*percent, "%") : "-";
}

std::string remark_of(const Lot& lot, const Attempt& attempt) {
  if (attempt.result() == Result::error) return attempt.assessment.reason();
  std::vector<std::string> failures = attempt.assessment.failures();
  for (const Measurement& each : attempt.measurements) {
    const Parameter& parameter = lot.parameters[each.parameter];
    const auto failure = std::ranges::find(failures, parameter.id);
    if (each.verdict == core::Verdict::fail && failure != failures.end())
      *failure +=
          ' ' + report::value_text({.value = each.value, .unit = parameter.unit, .range = parameter.range});
  }
  return core::join(failures);
}

std::string history_of(const Lot& lot, const Unit& unit) {
  std::vector<std::string> parts;
  for (const Attempt& attempt : unit.attempts) {
    const std::string remark = remark_of(lot, attempt);
    parts.push_back(
        fmt::format("{}{}", to_string(attempt.result()), remark.empty() ? "" : " (" + remark + ')'));
  }
  return core::join(parts, ", then ");
}

core::Record lot_record(const Summary& summary) {
  const Counts& counts = summary.counts;
  core::Record record{.subject = summary.title,
                      .values = {{"units", counts.units},
                                 {"passed", counts.passed},
                                 {"failed", counts.failed},
                                 {"errors", counts.errors()},
                                 {"first_passed", counts.first_passed},
                                 {"attempts", summary.attempts},
                                 {"error_attempts", summary.error_attempts},
                                 {"first_pass_yield_pct", counts.first_pass_yield_pct()},
                                 {"final_yield_pct", counts.final_yield_pct()}},
                      .checks = summary.checks,
                      .simulated = summary.simulated,
                      .tool = kReporter};
  for (const BadFile& file : summary.lot.bad_files)
    record.notes.push_back(file.where.str() + ": " + file.why);
  return record;
}

void each_record(const Summary& summary, const std::function<void(core::Record)>& take) {
  const auto take_own = [&](core::Record record) {
    record.tool = kReporter;
    record.simulated = summary.simulated;
    take(std::move(record));
  };
  for (const Unit& unit : summary.lot.units) take(unit_record(summary.lot, unit));
  for (const Failure& failure : summary.failures) take_own(failure_record(failure));
  for (const Series& series : summary.series) take_own(series_record(series));
  take(lot_record(summary));
}

void write_csv(const Summary& summary, io::Output& output) {
  const std::vector<Parameter>& parameters = summary.lot.parameters;
  std::vector<std::string> row{"serial",  "verdict",      "first_verdict", "attempts",  "errors",
                               "failed",  "first_failed", "history",       "started",   "lot",
                               "station", "operator",     "panel",         "date_code", "simulated"};
  const size_t fixed = row.size();
  for (const Parameter& each : parameters)
    row.push_back(each.unit.empty() ? each.name : fmt::format("{} ({})", each.name, each.unit));
  output.write(io::csv_row(row));

  for (const Unit& unit : summary.lot.units) {
    const Attempt& last = unit.last();
    row = {unit.serial(),
           std::string{to_string(last.result())},
           std::string{to_string(unit.first().result())},
           std::to_string(unit.attempts.size()),
           std::to_string(unit.errors()),
           core::join(failures_of(last), " "),
           core::join(failures_of(unit.first()), " "),
           unit.attempts.size() == 1 && last.result() != Result::error ? "" : history_of(summary.lot, unit),
           last.dut.started,
           last.dut.lot,
           last.dut.station,
           last.dut.operator_name,
           last.panel,
           last.date_code,
           last.simulated ? "true" : "false"};
    row.resize(fixed + parameters.size());
    for (const Measurement& each : last.measurements)
      row[fixed + each.parameter] = core::format_number(each.value);
    output.write(io::csv_row(row));
  }
}

std::string to_text(const Summary& summary, bool colour) {
  const Counts& counts = summary.counts;
  const std::string headline = summary.result() == Result::pass
                                   ? report::verdict_word(lot_record(summary).verdict(), colour)
                                   : report::result_word(summary.result(), colour);
  std::string text = fmt::format(
      "{}  {}{}\n  {}: {} passed, {} failed, {} without a verdict\n  Yield: {} at first pass, {} in "
      "the end\n",
      headline, core::printable(summary.title), summary.simulated ? " [simulated]" : "",
      core::counted(counts.units, "unit"), counts.passed, counts.failed, counts.errors(),
      percent_text(counts.first_pass_yield_pct()), percent_text(counts.final_yield_pct()));
  report::Facts findings;
  for (const core::Check& check : summary.checks) {
    // The units that failed or have no verdict are listed below.
    if (check.verdict >= core::Verdict::warn && check.id != "failed" && check.id != "errors")
      findings.emplace_back(check.id, check.hint);
  }
  text +=
      report::text_facts(summary.facts) + report::text_facts(summary.caveats) + report::text_facts(findings);

  io::Rows units;
  for (const Unit& unit : summary.lot.units) {
    if (unit.attempts.size() > 1 || unit.last().result() != Result::pass)
      units.push_back(
          {core::upper(to_string(unit.last().result())), unit.serial(), history_of(summary.lot, unit)});
  }
  if (!units.empty()) text += '\n' + io::format_columns(units, "", "  ");

  std::vector<core::Record> failures;
  failures.reserve(summary.failures.size());
  for (const Failure& failure : summary.failures) failures.push_back(failure_record(failure));
  std::vector<core::Record> figures;
  for (const Series& series : summary.series) {
    if (series.statistics.varies()) figures.push_back(series_record(series));
  }
  return text + text_table(failures, "lrr") + text_table(figures, "llrrrrrrrrrr");
}

}  // namespace lot

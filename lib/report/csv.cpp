#include <array>

#include "core/number.h"
#include "io/escape.h"
#include "report/record_formats.h"

namespace report {

std::string_view csv_header() {
  return "tool,panel,subject,source,record_verdict,simulated,kind,id,verdict,value,unit,min,max,margin,"
         "expected,"
         "section,basis,hint\n";
}

std::string to_csv(const core::Record& record) {
  std::string start = io::csv_row(std::array<std::string_view, 6>{record.tool, record.panel, record.subject,
                                                                  record.source, to_string(record.verdict()),
                                                                  record.simulated ? "true" : "false"});
  start.back() = ',';
  std::string text;
  const auto add = [&](const std::array<std::string_view, 12>& cells) { text += start + io::csv_row(cells); };
  const auto number = [](std::optional<double> value) { return value ? core::format_number(*value) : ""; };

  for (const auto& [key, field] : kDutFields) {
    if (!(record.dut.*field).empty()) add({"dut", key, "", record.dut.*field});
  }
  for (const auto& [key, value] : record.values) add({"value", key, "", value.str()});
  for (const core::Check& check : record.checks) {
    add({"check", check.id, to_string(check.verdict), check.value ? number(check.value) : check.found,
         check.unit, number(check.range.min), number(check.range.max), number(check.margin), check.expected,
         check.section, to_string(check.basis), check.hint});
    if (check.page > 0) add({"page", check.id, "", std::to_string(check.page)});
  }
  for (const std::string& note : record.notes) add({"note", "", "", note});
  return text;
}

}  // namespace report

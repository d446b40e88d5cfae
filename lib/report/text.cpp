#include <algorithm>
#include <array>

#include "core/quantity.h"
#include "core/text.h"
#include "io/columns.h"
#include "report/record_formats.h"

namespace report {
namespace {

using core::Check;
using core::Verdict;

std::string painted(std::string_view word, Verdict verdict, bool colour) {
  constexpr std::array<std::string_view, 4> kColours{"32", "36", "33", "1;31"};
  if (!colour) return std::string{word};
  return fmt::format("\x1b[{}m{}\x1b[0m", kColours.at(static_cast<size_t>(verdict)), word);
}

std::string shown_limit(const Check& check) {
  if (check.range.bounded()) return check.range.str();
  if (check.range.typ) return "typ " + core::format_number(*check.range.typ);
  return check.expected.empty() ? "-" : check.expected;
}

std::string shown_origin(const Check& check) {
  std::vector<std::string> parts;
  if (std::string cited = citation(check); !cited.empty()) parts.push_back(std::move(cited));
  if (!parts.empty() || check.basis != core::Basis::stated) parts.emplace_back(to_string(check.basis));
  if (!check.source.empty()) parts.push_back("in " + check.source);
  return core::join(parts, " ");
}

std::string check_table(const std::vector<Check>& checks, bool colour) {
  io::Rows rows{{"", "check", "value", "limit", "margin", "datasheet"}};
  for (const Check& check : checks) {
    const std::string margin = check.margin ? core::format_number(core::tidy(*check.margin, 6)) : "";
    const std::string_view word = check.verdict == Verdict::fail ? "FAIL" : to_string(check.verdict);
    rows.push_back({std::string{word}, check.id,
                    check.value || !check.found.empty() ? value_text(check) : "-", shown_limit(check),
                    check.margin > 0 ? "+" + margin : margin, shown_origin(check)});
  }
  for (size_t column = 2; column < rows[0].size(); ++column) {
    const auto is_blank = [&](const auto& row) { return row[column].empty() || row[column] == "-"; };
    if (!std::all_of(rows.begin() + 1, rows.end(), is_blank)) continue;
    for (auto& row : rows) row[column].clear();
  }

  const std::vector<std::string> lines = io::align_columns(rows, "llrrrl");
  std::string text = "  " + lines[0] + '\n';
  for (size_t i = 0; i < checks.size(); ++i) {
    const std::string& word = rows[i + 1][0];
    text +=
        fmt::format("  {}{}\n", painted(word, checks[i].verdict, colour), lines[i + 1].substr(word.size()));
  }
  return text;
}

// Checks that share a hint share its line.
std::string hint_lines(const std::vector<Check>& checks) {
  std::string text;
  for (const Verdict verdict : {Verdict::fail, Verdict::warn, Verdict::unchecked, Verdict::pass}) {
    std::vector<std::pair<std::string_view, std::vector<std::string_view>>> groups;
    for (const Check& check : checks) {
      if (check.verdict != verdict || check.hint.empty()) continue;
      auto group = std::ranges::find_if(groups, [&](const auto& each) { return each.first == check.hint; });
      if (group == groups.end()) group = groups.insert(group, {check.hint, {}});
      group->second.push_back(check.id);
    }
    for (const auto& [hint, ids] : groups) {
      text += fmt::format("  {}\n", core::printable(fmt::format("{}: {}", core::join(ids), hint)));
    }
  }
  return text;
}

// A calculation's values are its result, one to a line. Beside checks they are context, and run together.
std::string value_lines(const core::Record& record) {
  io::Rows rows;
  std::string run_together;
  size_t column = 0;
  for (const auto& [key, value] : record.values) {
    const std::string text = value.str();
    if (text.empty()) continue;
    rows.push_back({key, text});
    const std::string item = core::printable(fmt::format("  {}={}", key, text));
    if (column > 0 && column + item.size() > 100) {
      run_together += '\n';
      column = 0;
    }
    run_together += item;
    column += item.size();
  }
  return record.checks.empty() || rows.empty() ? io::format_columns(rows, "", "  ") : run_together + '\n';
}

}  // namespace

std::string value_text(const Check& check) {
  if (!check.value) return check.found;
  const double brief = core::tidy(*check.value, 6);
  const bool honest = check.range.contains(brief) == check.range.contains(*check.value);
  return core::format_quantity(honest ? brief : *check.value, check.unit);
}

std::string citation(const Check& check) {
  const std::string section = check.section.empty() ? "" : "§" + check.section;
  return check.page > 0 ? fmt::format("{}{}p.{}", section, section.empty() ? "" : " ", check.page) : section;
}

std::string verdict_word(Verdict verdict, bool colour) {
  return painted(core::upper(to_string(verdict)), verdict, colour);
}

std::string to_text(const core::Record& record, bool colour) {
  std::string heading = record.subject;
  if (!record.panel.empty() && record.subject.find(record.panel) == std::string::npos) {
    heading += " on " + record.panel;
  }
  if (!record.source.empty()) heading += fmt::format(" ({})", record.source);
  if (!record.dut.serial.empty() && record.dut.serial != record.subject)
    heading += fmt::format(" [unit {}]", record.dut.serial);
  if (record.simulated) heading += " [simulated]";

  std::string text = record.checks.empty() ? "" : verdict_word(record.verdict(), colour) + "  ";
  text += core::printable(heading) + '\n' + value_lines(record);
  if (!record.checks.empty()) text += check_table(record.checks, colour) + hint_lines(record.checks);
  for (const std::string& note : record.notes) text += fmt::format("  note: {}\n", core::printable(note));
  return text;
}

}  // namespace report

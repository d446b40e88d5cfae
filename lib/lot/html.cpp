// The first page holds what is signed for. The evidence follows it.
#include <algorithm>

#include "core/error.h"
#include "core/text.h"
#include "io/escape.h"
#include "lot/formats.h"

namespace lot {
namespace {

using io::xml_text;

constexpr size_t kMaxCharts = 60;
constexpr size_t kMaxParetoRows = 15;
constexpr size_t kMaxGroups = 60;
constexpr size_t kMaxBadFilesListed = 100;
constexpr double kCapableCpk = 1.33;

constexpr std::string_view kLotStyle = R"css(
h1 { font-size: 1.6rem; margin: 0 0 .8rem; }
.tiles { display: grid; grid-template-columns: repeat(5, 1fr); gap: .6rem; margin-right: 1px; }
.tiles div { border: 1px solid var(--rule); border-radius: 6px; padding: .5rem .8rem; }
.tiles strong { display: block; font-size: 1.9rem; line-height: 1.2; color: var(--ink, inherit); }
table { table-layout: auto; } th, .number, .whole { white-space: nowrap; }
tr { border-top: 1px solid var(--rule); break-inside: avoid; } thead tr, tbody { border: 0; break-inside: auto; }
tr.fail { background: #fff0f0; } tr.error { background: #f6f0ff; }
.share { width: 45%; } td.share { vertical-align: middle; } .share i { display: block; height: .8em; background: #0072b2; }
.charts { display: grid; grid-template-columns: repeat(3, 1fr); }
svg { display: block; width: 100%; height: auto; break-inside: avoid; }
.sign { display: grid; grid-template-columns: auto 2fr 2fr 1fr; gap: 1.5rem; align-items: end; margin: 3rem 0 1rem;
        break-inside: avoid; }
.sign span + span { border-top: 1px solid; color: #57606a; font-size: .85rem; }
@media print { .evidence { break-before: page; } }
)css";

std::string html_section(std::string_view heading, std::string_view remark, std::string_view body) {
  if (body.empty()) return "";
  return fmt::format("<h2>{}</h2>\n{}{}", heading,
                     remark.empty() ? "" : fmt::format("<p class=\"aside\">{}</p>\n", remark), body);
}

// A heading that starts with '>' is that of a column of numbers.
std::string html_table(std::initializer_list<std::string_view> headings, std::string_view rows) {
  if (rows.empty()) return "";
  std::string html = "<table><thead><tr>";
  for (const std::string_view heading : headings) {
    const bool is_number = heading.starts_with('>');
    html += fmt::format("<th{}>{}</th>", is_number ? R"( class="number")" : "",
                        heading.substr(is_number ? 1 : 0));
  }
  return fmt::format("{}</tr></thead><tbody>\n{}</tbody></table>\n", html, rows);
}

std::string number_cells(std::initializer_list<core::Value> numbers) {
  std::string html;
  for (const core::Value& number : numbers)
    html += fmt::format(R"(<td class="number">{}</td>)", xml_text(number.str()));
  return html;
}

std::string key_figures(const Summary& summary) {
  const Counts& counts = summary.counts;
  const auto tile = [](std::string_view term, const core::Value& figure, std::string_view remark,
                       std::string_view ink) {
    return fmt::format(R"(<div class="{}">{}<strong>{}</strong><span class="aside">{}</span></div>)", ink,
                       term, figure.str(), remark);
  };
  const auto share = [&](size_t units) { return fmt::format("{} of {} passed", units, counts.judged()); };
  return "<div class=\"tiles\">" +
         tile("Units", counts.units, fmt::format("attempts: {}", summary.attempts), "") +
         tile("First-pass yield", percent_text(counts.first_pass_yield_pct()), share(counts.first_passed),
              "") +
         tile("Final yield", percent_text(counts.final_yield_pct()), share(counts.passed), "") +
         tile("Failed", counts.failed, "out of spec", counts.failed > 0 ? "fail" : "") +
         tile("No verdict", counts.errors(), fmt::format("attempts in error: {}", summary.error_attempts),
              counts.errors() > 0 ? "error" : "") +
         "</div>\n";
}

std::string findings(const Summary& summary) {
  std::string rows;
  const auto add = [&](std::string_view word, std::string_view id, std::string_view words) {
    rows += fmt::format("<tr><td>{}</td><td class=\"whole\">{}</td><td>{}</td></tr>\n",
                        report::html_verdict(word), xml_text(id), xml_text(words));
  };
  for (const core::Check& check : summary.checks) {
    if (check.verdict < core::Verdict::warn) continue;
    add(check.failed() && check.id != "failed" ? "error" : to_string(check.verdict), check.id, check.hint);
  }
  if (summary.counts.units == 0) add("error", "units", "no record names a unit");
  for (const Series& series : summary.series) {
    if (series.drift())
      add("warn", "drift", series.parameter->name + " moves steadily from the first unit to the last");
  }
  if (rows.empty())
    return "<p>Every unit passed. No serial is there twice, and every file was read whole.</p>\n";
  return "<table>" + rows + "</table>\n";
}

std::string pareto(const Summary& summary) {
  size_t total = 0;
  for (const Failure& failure : summary.failures) total += failure.first;
  std::string rows;
  size_t so_far = 0;
  for (const Failure& failure :
       std::span{summary.failures}.first(std::min(summary.failures.size(), kMaxParetoRows))) {
    so_far += failure.first;
    rows += fmt::format(
        "<tr><td class=\"whole\">{}</td><td class=\"share\"><i style=\"width:{}%\"></i></td>{}</tr>\n",
        xml_text(failure.id), 100 * failure.first / std::max<size_t>(summary.failures[0].first, 1),
        number_cells(
            {failure.first, fmt::format("{}%", 100 * so_far / std::max<size_t>(total, 1)), failure.final}));
  }
  if (summary.failures.size() > kMaxParetoRows)
    rows += fmt::format("<tr><td colspan=\"5\">and {} rarer ones</td></tr>\n",
                        summary.failures.size() - kMaxParetoRows);
  return html_table({"Check", "", ">At first pass", ">Cumulative", ">In the end"}, rows);
}

std::string capability(const Summary& summary) {
  std::string rows;
  std::vector<std::string> constants;
  for (const Series& series : summary.series) {
    const Parameter& parameter = *series.parameter;
    const core::Record figures =
        series.statistics.record(parameter.name, parameter.unit, parameter.range, series.failed);
    if (!series.statistics.varies() && series.failed == 0) {
      constants.push_back(fmt::format("{} <b>{} {}</b>", xml_text(parameter.name),
                                      figures.value("mean")->str(), xml_text(parameter.unit)));
      continue;
    }
    const auto cpk = series.cpk();
    const std::string basis =
        parameter.basis == core::Basis::stated ? "" : fmt::format(" ({})", to_string(parameter.basis));
    rows += fmt::format(
        "<tr><td>{}</td><td>{}</td>{}<td class=\"number{}\">{}</td></tr>\n", xml_text(parameter.name),
        xml_text(parameter.unit),
        number_cells({parameter.range.bounded() ? parameter.range.str() + basis : "no one limit",
                      series.values.size(), series.failed, *figures.value("mean"), *figures.value("stdev"),
                      *figures.value("lowest"), *figures.value("highest")}),
        !cpk || *cpk >= kCapableCpk ? "" : (*cpk < 1 ? " verdict fail" : " verdict warn"),
        cpk ? fmt::format("{:.2f}", *cpk) : "");
  }
  return html_table({"Parameter", "Unit", ">Limit", ">Units", ">Failed", ">Mean", ">Std. dev.", ">Lowest",
                     ">Highest", ">Cpk"},
                    rows) +
         (constants.empty() ? ""
                            : fmt::format("<p class=\"aside\">The same on every unit: {}</p>\n",
                                          core::join(constants, " ")));
}

std::string charts(const Summary& summary, io::Svg (*plot)(const Series&), bool needs_times) {
  std::string html;
  size_t count = 0;
  for (const Series& series : summary.series) {
    if (!series.statistics.varies() || (needs_times && !series.attempts.front()->started_s)) continue;
    if (++count <= kMaxCharts) html += plot(series).str();
  }
  if (count > kMaxCharts)
    html += fmt::format("<p>The {} most capable are not drawn.</p>", count - kMaxCharts);
  return count == 0 ? "" : "<div class=\"charts\">\n" + html + "</div>\n";
}

std::string breakdown_section(const Breakdown& breakdown) {
  std::string rows;
  for (const auto& [name, counts] :
       std::span{breakdown.groups}.first(std::min(breakdown.groups.size(), kMaxGroups))) {
    rows += fmt::format(
        "<tr><td>{}</td>{}</tr>\n", name.empty() ? "not known" : xml_text(name),
        number_cells({counts.units, counts.failed, counts.errors(),
                      percent_text(counts.first_pass_yield_pct()), percent_text(counts.final_yield_pct())}));
  }
  if (breakdown.groups.size() > kMaxGroups)
    rows += fmt::format("<tr><td colspan=\"6\">and {} more; the CSV has them all</td></tr>\n",
                        breakdown.groups.size() - kMaxGroups);
  return html_section(
      "By " + core::lower(breakdown.title), "",
      html_table({breakdown.title, ">Units", ">Failed", ">No verdict", ">First-pass yield", ">Final yield"},
                 rows));
}

std::string bad_files(const Lot& lot) {
  std::string rows;
  for (const BadFile& file :
       std::span{lot.bad_files}.first(std::min(lot.bad_files.size(), kMaxBadFilesListed)))
    rows += fmt::format("<tr><td>{}</td><td>{}</td></tr>\n", xml_text(file.where.str()), xml_text(file.why));
  return html_table({"File", "What is wrong"}, rows);
}

std::string unit_row(const Lot& lot, const Unit& unit) {
  const Attempt& last = unit.last();
  const std::string_view word = to_string(last.result());
  return fmt::format(
      "<tr class=\"{}\"><td>{}<td class=\"whole\">{}<td class=\"whole\">{}<td class=\"number\">{}<td>{}\n",
      word, report::html_verdict(word), xml_text(unit.serial()),
      xml_text(report::time_text(last.dut.started)), unit.attempts.size(),
      xml_text(unit.attempts.size() == 1 ? remark_of(lot, last) : history_of(lot, unit)));
}

std::string unit_table(const Lot& lot) {
  std::array<std::string, 4> groups;
  for (const Unit& unit : lot.units) {
    const Result result = unit.last().result();
    const size_t passed = unit.attempts.size() > 1 ? 2 : 3;
    groups.at(result == Result::pass ? passed : static_cast<size_t>(result) - 1) += unit_row(lot, unit);
  }
  return html_table({"Verdict", "Serial", "Tested", ">Attempts", "What failed"}, core::join(groups, ""));
}

}  // namespace

std::string to_html(const Summary& summary) {
  std::string body =
      fmt::format("<h1>{}{}</h1>\n", xml_text(summary.title), report::html_simulated(summary.simulated));
  body += key_figures(summary) + report::html_facts(summary.facts);
  body += html_section("Findings", "", findings(summary));
  body +=
      html_section("Failures", "The units that failed each check. A unit may fail several.", pareto(summary));
  body += html_section("What the verdicts rest on", "",
                       summary.caveats.empty() ? "" : report::html_facts(summary.caveats));
  body +=
      "<div class=\"sign\"><span>☐ Accepted &emsp; ☐ Rejected</span><span>Name</span><span>Signature</span>"
      "<span>Date</span></div>\n<div class=\"evidence\">\n";

  body += html_section(
      "Capability",
      "Each unit at first pass. Cpk is the distance from the mean to the nearer limit, in three sample "
      "standard deviations; under 1.33 it is marked. Few units give only a rough figure.",
      capability(summary));
  body += html_section("Spread", "Bars count units. Dashed lines are the limits.",
                       charts(summary, plot_histogram, false));
  body += html_section(
      "Drift",
      "Units in the order of their tests. In a large lot, the line is their mean and the band their range.",
      charts(summary, plot_drift, true));
  if (const auto colours = plot_colours(summary)) body += "<figure>" + colours->str() + "</figure>\n";
  for (const Breakdown& breakdown : summary.breakdowns) body += breakdown_section(breakdown);
  body += html_section("Files that could not be used whole", "", bad_files(summary.lot));
  body +=
      html_section("Units", "Those that need attention come first, and the rest in the order of their tests.",
                   unit_table(summary.lot));
  return report::html_page(summary.title, body + "</div>\n", kLotStyle);
}

}  // namespace lot

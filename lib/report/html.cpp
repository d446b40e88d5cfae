#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "report/report.h"

namespace report {
namespace {

using io::xml_text;

constexpr size_t kMaxListedFailures = 20;

// A plot comes from a record, and so from anywhere. As an image it can run no script and load nothing.
std::string image_url(std::string_view svg) {
  std::string url = "data:image/svg+xml;charset=utf-8,";
  for (const char c : svg) {
    const bool plain = core::is_alnum(c) || std::string_view{"-.,/:="}.find(c) != std::string_view::npos;
    url += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return url;
}

// The allowed range is the middle of the bar, or runs off the end that has no limit.
std::string margin_bar(const core::Check& check) {
  const core::Band& band = check.range;
  if (!check.value || !band.bounded() || band.min == band.max) return "";
  const double bound = band.min ? *band.min : *band.max;
  const double span = band.min && band.max ? *band.max - *band.min
                                           : std::max(std::abs(bound), std::abs(*check.value - bound));
  const double place = (band.min ? 20 : 80) + (span > 0 ? 60 * (*check.value - bound) / span : 0);
  if (std::isnan(place)) return "";
  return fmt::format(
      R"(<div class="bar"><i style="left:{}%;right:{}%"></i><b style="left:{:.1f}%"></b></div>)",
      band.min ? 20 : 0, band.max ? 20 : 0, std::clamp(place, 1.0, 99.0));
}

std::string origin_text(const core::Check& check) {
  const std::string section = citation(check);
  return check.basis == core::Basis::stated ? section : fmt::format("{} {}", section, to_string(check.basis));
}

std::string check_rows(const core::Check& check) {
  // The last column says "assumed", and a line under each such row would only repeat it.
  const bool only_assumed = check.hint.starts_with(core::kInsideAssumed);
  const std::string margin =
      check.margin ? (*check.margin > 0 ? "+" : "") + core::format_number(core::tidy(*check.margin, 5)) : "";
  return fmt::format(
      R"(<tbody class="{0}"><tr><td class="verdict">{0}</td><td>{1}</td><td class="number">{2}</td>)"
      R"(<td class="number">{3}</td><td>{4}</td><td class="number">{5}</td><td class="aside">{6}</td></tr>{7}</tbody>)"
      "\n",
      to_string(check.verdict), xml_text(check.id), xml_text(value_text(check)), xml_text(limit_text(check)),
      margin_bar(check), margin, xml_text(origin_text(check)),
      check.hint.empty() || only_assumed
          ? ""
          : fmt::format(R"(<tr><td></td><td class="aside" colspan="6">{}</td></tr>)", xml_text(check.hint)));
}

std::string checks_table(const std::vector<core::Check>& checks) {
  std::string html =
      R"(<table><thead><tr><th style="width:11%">Verdict</th><th style="width:23%">Check</th>)"
      R"(<th class="number" style="width:13%">Value</th><th class="number" style="width:17%">Limit</th>)"
      R"(<th class="number" style="width:22%" colspan="2">Margin</th><th style="width:14%">Datasheet</th></tr></thead>)"
      "\n";
  for (const core::Check& check : checks) html += check_rows(check);
  return html + "</table>\n";
}

std::string record_section(const core::Record& record, size_t index) {
  std::vector<std::string> origin{record.tool, record.panel, record.source};
  std::erase(origin, "");
  std::string html = fmt::format(
      "<section id=\"record-{}\">\n<h2>{} {}{} <span class=\"aside\">{}</span></h2>\n", index + 1,
      record.checks.empty() ? "" : html_verdict(to_string(record.verdict())), xml_text(record.subject),
      html_simulated(record.simulated), xml_text(core::join(origin, " · ")));
  std::string values;
  for (const auto& [key, value] : record.values) {
    if (!value.str().empty()) values += fmt::format("{} <b>{}</b> ", xml_text(key), xml_text(value.str()));
  }
  if (!values.empty()) html += fmt::format("<p class=\"aside\">{}</p>\n", values);
  if (!record.checks.empty()) html += checks_table(record.checks);
  for (const std::string& note : record.notes)
    html += fmt::format("<p class=\"aside\">Note: {}</p>\n", xml_text(note));
  for (const core::Plot& plot : record.plots) {
    html += fmt::format("<figure><img alt=\"{}\" src=\"{}\"></figure>\n", xml_text(plot.title),
                        image_url(plot.svg));
  }
  return html + "</section>\n";
}

std::string failure_list(const Report& report) {
  std::string items;
  size_t listed = 0;
  for (size_t i = 0; i < report.records().size(); ++i) {
    for (const core::Check& check : report.records()[i].checks) {
      if (check.verdict != core::Verdict::fail || listed++ >= kMaxListedFailures) continue;
      items +=
          fmt::format("<li><a href=\"#record-{}\">{}</a>: <b>{}</b> {}</li>\n", i + 1,
                      xml_text(report.records()[i].subject), xml_text(check.id), xml_text(describe(check)));
    }
  }
  if (listed > kMaxListedFailures)
    items += fmt::format("<li>and {} more</li>\n", listed - kMaxListedFailures);
  return listed == 0 ? "" : fmt::format("<h2>What failed</h2>\n<ul>\n{}</ul>\n", items);
}

}  // namespace

std::string to_html(const Report& report) {
  const std::string word = core::upper(report.headline());
  const std::string& serial = report.dut().serial;
  const std::string title =
      report.title().find(serial) == std::string::npos ? report.title() + ": " + serial : report.title();
  std::string body = fmt::format(
      "<header class=\"{}\"><strong>{}</strong><div><h1>{}{}</h1><p>{}</p></div></header>\n",
      report.headline(), word, xml_text(title), html_simulated(report.simulated()), report.tally());
  body += html_facts(report.facts()) + failure_list(report);
  if (const Facts caveats = report.caveats(); !caveats.empty())
    body += "<h2>What the verdict rests on</h2>\n" + html_facts(caveats);
  for (size_t i = 0; i < report.records().size(); ++i) body += record_section(report.records()[i], i);
  return html_page(fmt::format("{}: {}", word, title), body);
}

}  // namespace report

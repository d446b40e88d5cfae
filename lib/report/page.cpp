#include "report/page.h"

#include "core/error.h"
#include "core/text.h"
#include "core/timestamp.h"
#include "io/columns.h"
#include "io/escape.h"
#include "report/html_style.h"

namespace report {

namespace {

// Each printed sheet says what it belongs to.
std::string page_footer(std::string_view title) {
  std::string words;
  for (const char c : core::printable(title))
    words += static_cast<unsigned char>(c) < 0x7F && !core::is_alnum(c)
                 ? fmt::format("\\{:x} ", static_cast<int>(c))
                 : std::string{c};
  return fmt::format(
      R"(@page {{ @bottom-right {{ font: 9px sans-serif; content: "{}, page " counter(page) " of " counter(pages); }} }})",
      words);
}

}  // namespace

std::string html_page(std::string_view title, std::string_view body, std::string_view style) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>{}{}{}</style>
</head>
<body>
{}</body>
</html>
)",
                     io::xml_text(title), kHtmlStyle, style, page_footer(title), body);
}

std::string html_facts(const Facts& facts) {
  std::string html = "<dl>\n";
  for (const auto& [term, words] : facts)
    html += fmt::format("<dt>{}</dt><dd>{}</dd>\n", io::xml_text(term), io::xml_text(words));
  return html + "</dl>\n";
}

std::string html_verdict(std::string_view word) {
  return fmt::format(R"(<span class="verdict {}">{}</span>)", word, core::upper(word));
}

std::string_view html_simulated(bool simulated) {
  return simulated ? R"( <span class="flag">SIMULATED</span>)" : "";
}

std::string time_text(std::string time) {
  if (!core::try_timestamp(time)) return time;
  // The basic form has no separators.
  for (const auto& [place, mark] : {std::pair{4U, '-'}, {7U, '-'}, {13U, ':'}, {16U, ':'}}) {
    if (place < time.size() && core::is_digit(time[place])) time.insert(place, 1, mark);
  }
  if (time.size() <= 10) return time;
  time[10] = ' ';
  const size_t zone = std::min(time.find_first_not_of("0123456789:.,", 11), time.size());
  const std::string name{core::trim(std::string_view{time}.substr(zone))};
  time.resize(std::min(zone, time.find_first_of(".,")));
  return name.empty() ? time : fmt::format("{} {}", time, core::iequals(name, "Z") ? "UTC" : name);
}

std::string text_facts(const Facts& facts) {
  std::string text;
  for (const auto& [term, words] : facts)
    text += "  " + io::wrap(core::printable(fmt::format("{}: {}", term, words)), "    ").substr(4);
  return text;
}

}  // namespace report

#include "report/report.h"

#include <algorithm>

#include "core/text.h"
#include "support/support.h"

namespace {

constexpr const char* kHostile = "\"><script>alert(1)</script> # TODO\nok 9 ]]>&\x01";

report::Report with_text_everywhere(const std::string& text) {
  core::Check check = core::match(text, text, text + '!', text);
  check.unit = check.hint = check.source = text;
  report::Report report{text, false};
  report.add({text,
              text,
              {{text, text}, {"serial", text}},
              {check},
              {text},
              {{text, text}},
              true,
              text,
              text,
              text,
              text});
  return report;
}

std::string bar_for(double value, const core::Limit& limit) {
  report::Report report{"", false};
  report.add({.checks = {core::judge("x", value, limit)}});
  const std::string html = to_html(report);
  return html.substr(html.find("<div class=\"bar\">"));
}

}  // namespace

TEST_CASE("report: hostile text adds no markup to HTML or JUnit") {
  for (const auto write : {report::to_html, report::to_junit}) {
    const std::string hostile = write(with_text_everywhere(kHostile));
    const std::string plain = write(with_text_everywhere("plain"));
    for (const char c : {'<', '>', '"', '\x01'})
      CHECK(std::ranges::count(hostile, c) == std::ranges::count(plain, c));
  }
}

TEST_CASE("report: hostile text adds no test to TAP, and excuses none") {
  const std::string tap = to_tap(with_text_everywhere(kHostile));
  const auto lines = core::split(tap, '\n');
  CHECK(lines.size() == core::split(to_tap(with_text_everywhere("plain")), '\n').size());
  CHECK(lines.at(3).starts_with("not ok 1"));
  CHECK(lines.at(3).find('#') == std::string::npos);
}

TEST_CASE("report: the margin bar puts a value on its side of the limit") {
  CHECK_CONTAINS(bar_for(5, core::Limit::between(4.5, 5.5)),
                 R"(<i style="left:20%;right:20%"></i><b style="left:50.0%">)");
  CHECK_CONTAINS(bar_for(180, core::Limit::between(200, {})),
                 R"(<i style="left:20%;right:0%"></i><b style="left:14.0%">)");
  CHECK_CONTAINS(bar_for(1e9, core::Limit::between({}, 3)),
                 R"(<i style="left:0%;right:20%"></i><b style="left:99.0%">)");
}

TEST_CASE("report: what was simulated, unchecked or assumed is listed") {
  core::Limit assumed = core::Limit::between(0, 50);
  assumed.basis = core::Basis::assumed;
  report::Report report{"", false};
  report.add({.subject = "run",
              .checks = {core::judge("t2", 9, assumed), core::unchecked("t1", "")},
              .simulated = true,
              .tool = "rig"});
  std::vector<std::string> items;
  for (const auto& [title, words] : report.caveats()) items.push_back(words);
  CHECK(items == std::vector<std::string>{"rig: run", "t1", "t2"});
  CHECK(report.verdict() == core::Verdict::warn);
}

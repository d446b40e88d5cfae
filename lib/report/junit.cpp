// JUnit XML as Jenkins and GitLab read it: a suite for each record, a case for each check.
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/text.h"
#include "io/escape.h"
#include "report/report.h"

namespace report {
namespace {

// Under requirements, what is not the panel's fault is an error and no failure.
bool is_error(const Report& report, const core::Record& record, const core::Check& check) {
  return report.result() && result_of(cause_of(record, check)) == Result::error;
}

struct CaseCounts {
  size_t tests = 0;
  size_t failures = 0;
  size_t errors = 0;
  size_t skipped = 0;

  void add(const Report& report, const core::Record& record, const core::Check& check) {
    ++tests;
    (is_error(report, record, check) ? errors : failures) += report.fails(check) ? 1 : 0;
    skipped += !report.fails(check) && check.verdict == core::Verdict::unchecked ? 1 : 0;
  }
  [[nodiscard]] std::string str() const {
    return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}")", tests, failures, errors,
                       skipped);
  }
};

// GitLab keeps one case of each name, so a pass could hide a failure. Some releases ignore punctuation too.
class UniqueNames {
 public:
  std::string operator()(const std::string& name) {
    size_t& uses = uses_[key_of(name)];
    if (++uses == 1) return name;
    for (;; ++uses) {
      std::string numbered = fmt::format("{} ({})", name, uses);
      if (uses_.emplace(key_of(numbered), 1).second) return numbered;
    }
  }

 private:
  static std::string key_of(std::string name) {
    std::ranges::replace_if(name, [](char c) { return !core::is_alnum(c); }, '-');
    return name;
  }

  std::map<std::string, size_t> uses_;
};

std::string case_body(const Report& report, const core::Record& record, const core::Check& check) {
  const std::string words = io::xml_text(describe(check));
  if (report.fails(check)) {
    return fmt::format(R"(<{0} type="{1}" message="{2}">{2}</{0}>)",
                       is_error(report, record, check) ? "error" : "failure", to_string(check.verdict),
                       words);
  }
  if (check.verdict == core::Verdict::unchecked) return fmt::format(R"(<skipped message="{}"/>)", words);
  return fmt::format("<system-out>{}: {}</system-out>", to_string(check.verdict), words);
}

std::string suite_properties(const core::Record& record) {
  std::string text;
  const auto add = [&](std::string_view name, std::string_view value) {
    if (!value.empty())
      text += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", io::xml_text(name),
                          io::xml_text(value));
  };
  for (const auto& [key, field] : kDutFields) add(fmt::format("dut.{}", key), record.dut.*field);
  add("panel", record.panel);
  add("datasheet", record.datasheet);
  add("version", record.version);
  add("source", record.source);
  add("simulated", record.simulated ? "true" : "");
  for (const auto& [key, value] : record.values) add(key, value.str());
  for (const std::string& note : record.notes) add("note", note);
  return text.empty() ? "" : fmt::format("    <properties>\n{}    </properties>\n", text);
}

}  // namespace

std::string to_junit(const Report& report) {
  CaseCounts all;
  std::string suites;
  UniqueNames suite_name;
  for (const core::Record& record : report.records()) {
    const std::string suite = suite_name(name_of(record));
    UniqueNames case_name;
    CaseCounts counts;
    std::string cases;
    for (const core::Check& check : record.checks) {
      counts.add(report, record, check);
      all.add(report, record, check);
      cases += fmt::format("    <testcase classname=\"{}\" name=\"{}\">{}</testcase>\n", io::xml_text(suite),
                           io::xml_text(case_name(check.id)), case_body(report, record, check));
    }
    suites +=
        fmt::format("  <testsuite name=\"{}{}\" {}>\n{}{}  </testsuite>\n", io::xml_text(suite),
                    record.simulated ? " [simulated]" : "", counts.str(), suite_properties(record), cases);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"{}\" {}>\n{}</testsuites>\n",
      io::xml_text(report.title()), all.str(), suites);
}

}  // namespace report

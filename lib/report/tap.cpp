// The Test Anything Protocol, version 13: a test for each check.
#include <fmt/format.h>

#include "core/text.h"
#include "io/escape.h"
#include "report/report.h"

namespace report {
namespace {

// "# TODO" in a description would excuse a failure. Not every reader honours "\#", so no '#' is left.
std::string tap_text(std::string_view text) {
  return core::join(core::split(core::printable(text), '#'), "\\x23");
}

}  // namespace

std::string to_tap(const Report& report) {
  std::string text = fmt::format("TAP version 13\n1..{}\n# {}\n", report.checks(), tap_text(report.title()));
  size_t number = 0;
  for (const core::Record& record : report.records()) {
    for (const core::Check& check : record.checks) {
      const bool fails = report.fails(check);
      text += fmt::format("{} {} - {}{}: {}", fails ? "not ok" : "ok", ++number, tap_text(name_of(record)),
                          record.simulated ? " [simulated]" : "", tap_text(check.id));
      if (!fails && check.verdict == core::Verdict::unchecked) {
        text += fmt::format(" # SKIP {}\n", tap_text(check.hint));
      } else if (check.passed() && check.basis != core::Basis::driver && check.page == 0) {
        text += '\n';
      } else {
        text += fmt::format("\n  ---\n  severity: {}\n  message: {}\n  ...\n", to_string(check.verdict),
                            io::json_string(describe(check)));
      }
    }
  }
  return text;
}

}  // namespace report

#include "lint/lint.h"

#include <algorithm>

#include "core/number.h"
#include "lint/findings.h"
#include "spec/vocabulary.h"

namespace lint {
namespace {

using core::Verdict;

// The loader has refused a minimum above a maximum already.
void check_order(Findings& findings) {
  for (const spec::TableKind& kind : spec::table_kinds()) {
    for (const auto& [id, limit] : findings.panel.table(kind.path)->rows) {
      std::string fault;
      bool comparable = false;
      // A draft widens a driver's range to hold its typical value.
      const bool as_printed = limit.printed && limit.basis == core::Basis::driver;
      for (const core::Band& band : as_printed ? std::vector{*limit.printed} : limit.bands) {
        comparable |= band.typ && band.bounded();
        if (!band.typ || band.contains(*band.typ)) continue;
        fault = fmt::format(
            "the typical {}, {}, is outside {}", as_printed ? id : "value", core::format_number(*band.typ),
            as_printed && band.min && band.min == band.max ? fmt::format("{0}..{0}", *band.min) : band.str());
      }
      if (comparable) findings.require(fmt::format("order.{}.{}", kind.path, id), fault, limit.section);
    }
  }
}

void check_label_years(Findings& findings) {
  const auto& years = findings.panel.labels.printed_years;
  const auto& issued = findings.panel.datasheet.first_issued;
  if (!years || !issued) return;
  const std::string fault =
      fmt::format("the year code ends at {}, and the sheet first came out in {}", years->second, *issued);
  findings.require("label-years", years->second <= *issued ? fault : "", findings.panel.labels.section);
}

void apply_errata(Findings& findings) {
  for (const spec::Erratum& erratum : findings.panel.errata) {
    const auto check = std::ranges::find(findings.checks, erratum.id, &core::Check::id);
    if (check == findings.checks.end() || check->verdict == Verdict::pass) {
      findings.checks.push_back(
          core::warning("errata." + erratum.id,
                        "no check finds this erratum any more; remove it, or set it to null "
                        "where the spec is extended"));
      continue;
    }
    if (check->verdict == Verdict::warn) check->hint.resize(check->hint.rfind(';'));
    check->verdict = Verdict::fail;
    const bool says_it_all = erratum.explanation.find(check->hint) != std::string::npos;
    excuse(&*check, "acknowledged: " + erratum.explanation);
    if (says_it_all) check->hint = "acknowledged: " + erratum.explanation;
  }
}

Findings examine(const spec::Panel& panel) {
  Findings findings{panel};
  for (const auto check : {check_order, check_geometry, check_timing, check_electrical, check_optics,
                           check_pins, check_label_years, check_driver}) {
    check(findings);
  }
  return findings;
}

}  // namespace

std::vector<core::Check> contradictions(const spec::Panel& panel) {
  std::vector<core::Check> checks = examine(panel).checks;
  std::erase_if(checks, [](const core::Check& check) { return !check.failed(); });
  return checks;
}

core::Record lint(const spec::Panel& panel) {
  Findings findings = examine(panel);
  apply_errata(findings);
  for (core::Check& check : findings.checks) {
    if (check.verdict == Verdict::fail) check.hint += "; correct the figure, or explain it under errata";
  }
  if (findings.checks.empty())
    findings.checks.push_back(
        core::unchecked("figures", "the spec has no two figures that bear on each other"));
  return {.subject = panel.model,
          .source = panel.file,
          .checks = std::move(findings.checks),
          .panel = panel.model,
          .datasheet = panel.datasheet.version};
}

}  // namespace lint

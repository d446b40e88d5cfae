#include "compare/comparison.h"

#include <algorithm>

#include "core/quantity.h"
#include "spec/overlap.h"

namespace compare {
namespace {

using core::Verdict;

std::optional<double> typical_of(const core::Limit* limit) {
  return limit != nullptr && limit->basis != core::Basis::missing ? limit->typ() : std::nullopt;
}

std::string limit_text(const core::Limit* limit) {
  if (core::is_bounded(limit)) return limit->str();
  return typical_of(limit) ? core::format_quantity(*limit->typ(), limit->unit) : "";
}

// With a range unknown there is no pass, but the typical value can still be against the spare.
core::Check by_typical(std::string id, const core::Limit* old, const core::Limit* now) {
  core::Check check = core::unchecked(std::move(id), "a spec does not say");
  check.found = limit_text(now);
  check.expected = limit_text(old);
  check.basis = old != nullptr && now != nullptr ? std::max(old->basis, now->basis) : core::Basis::missing;
  if (!typical_of(old) || now == nullptr || old->unit != now->unit) return check;
  const core::Check typical = core::judge("", typical_of(old), now);
  if (typical.outside() ||
      (!core::is_bounded(now) && typical.verdict == Verdict::warn && old->typ() != now->typ())) {
    check.hint.clear();
    check.worsen(typical.verdict, fmt::format("the fitted panel's typical value is {}", typical.hint));
  }
  return check;
}

}  // namespace

void explain_basis(core::Check& agreeing) {
  if (agreeing.passed()) return;
  agreeing.hint = fmt::format("{} a figure that is {}", kRestsOn,
                              agreeing.basis == core::Basis::extracted
                                  ? "extracted, and not yet reviewed"
                                  : fmt::format("{}, not the datasheet's", to_string(agreeing.basis)));
}

core::Check& Comparison::same(std::string id, std::string fitted_text, std::string spare_text,
                              core::Rule rule, std::string cure, Verdict severity) {
  core::Check& check = checks.emplace_back(
      core::match(std::move(id), std::move(spare_text), std::move(fitted_text), std::move(rule)));
  if (check.verdict == Verdict::unchecked) {
    check.hint = "a spec does not say";
  } else if (check.failed()) {
    if (severity == Verdict::warn) check.verdict = Verdict::warn;
    check.hint = std::move(cure);
  } else {
    explain_basis(check);
  }
  return check;
}

void Comparison::covers(std::string id, const core::Limit* old, const core::Limit* now) {
  if (!core::is_bounded(old) || !core::is_bounded(now)) {
    core::Check check = by_typical(std::move(id), old, now);
    if (core::is_bounded(old) || core::is_bounded(now) || check.verdict != Verdict::unchecked)
      checks.push_back(std::move(check));
    return;
  }
  core::Check& check = checks.emplace_back(
      core::confirm(std::move(id), true, {now->section, std::max(old->basis, now->basis)}));
  check.found = now->str();
  check.expected = old->str();

  const core::Limit both = spec::common_to(*old, *now);
  const auto typical = old->typ();
  if (both.bands.empty() || (typical && !now->contains(*typical))) {
    check.worsen(now->advice ? Verdict::warn : Verdict::fail);
    check.hint = both.bands.empty() ? "no value suits both panels"
                                    : fmt::format("{} does not take the typical {}; use {}", spare.model,
                                                  core::format_quantity(*typical, old->unit), both.str());
  } else if (both.bands != old->bands) {
    check.verdict = Verdict::warn;
    check.hint =
        fmt::format("{} is stricter; make sure that the product keeps to {}", spare.model, both.str());
  } else {
    explain_basis(check);
  }
}

}  // namespace compare

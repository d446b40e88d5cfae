#include "compare/comparison.h"

#include <algorithm>

#include "core/quantity.h"

namespace compare {
namespace {

using core::Verdict;

bool is_usable(const core::Limit* limit) { return limit != nullptr && limit->bounded(); }

std::optional<core::Band> overlap(const core::Band& a, const core::Band& b) {
  const core::Band& low = std::pair{a.min, a.min_strict} >= std::pair{b.min, b.min_strict} ? a : b;
  const bool a_is_lower =
      a.max && (!b.max || std::pair{a.max, !a.max_strict} <= std::pair{b.max, !b.max_strict});
  const core::Band& high = a_is_lower ? a : b;
  core::Band both{low.min, {}, high.max, low.min_strict, high.max_strict};
  if (both.min && both.max && !both.contains((*both.min + *both.max) / 2)) return std::nullopt;
  if (a.typ && both.contains(*a.typ)) both.typ = a.typ;
  return both;
}

}  // namespace

core::Limit common_to(const core::Limit& a, const core::Limit& b) {
  core::Limit both{.unit = a.unit};
  for (const core::Band& first : a.bands) {
    for (const core::Band& second : b.bands) {
      if (const auto band = overlap(first, second)) both.bands.push_back(*band);
    }
  }
  return both;
}

core::Check& Comparison::same(std::string id, std::string fitted_text, std::string spare_text,
                              std::string cure, Verdict severity) {
  core::Check& check =
      checks.emplace_back(core::match(std::move(id), std::move(spare_text), std::move(fitted_text)));
  if (check.verdict == Verdict::unchecked) check.hint = "a spec does not say";
  if (check.verdict == Verdict::fail) {
    if (severity == Verdict::warn) check.verdict = Verdict::warn;
    check.hint = std::move(cure);
  }
  return check;
}

void Comparison::covers(std::string id, const core::Limit* old, const core::Limit* now) {
  if (!is_usable(old) && !is_usable(now)) return;
  if (!is_usable(old) || !is_usable(now)) {
    same(std::move(id), is_usable(old) ? old->str() : "", is_usable(now) ? now->str() : "", "");
    return;
  }
  core::Check& check = checks.emplace_back(
      core::confirm(std::move(id), true, {now->section, std::max(old->basis, now->basis)}));
  check.found = now->str();
  check.expected = old->str();

  const core::Limit both = common_to(*old, *now);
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
  } else if (!check.passed()) {
    check.hint = fmt::format("this rests on a limit that is {}, not the datasheet's", to_string(check.basis));
  }
}

}  // namespace compare

#include "spec/overlap.h"

#include <algorithm>

namespace spec {
namespace {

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
  core::Limit both = a;
  both.basis = std::max(a.basis, b.basis);
  both.bands.clear();
  for (const core::Band& first : a.bands) {
    for (const core::Band& second : b.bands) {
      if (const auto band = overlap(first, second)) both.bands.push_back(*band);
    }
  }
  return both;
}

}  // namespace spec

// Verdicts on figures that sampling leaves in doubt.
#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "power/findings.h"

namespace power {

bool is_undecided(const core::Check& check, double least, double most) {
  const core::Band& band = check.range;
  if (!check.value || !band.bounded()) return false;
  most = std::min(most, 1e30);
  if (band.contains(*check.value)) return !band.contains(least) || !band.contains(most);
  return band.contains(least) || band.contains(most) || (least < band.min && most > band.min);
}

std::string sample_faster(const core::Check& check, double spread, double period_ms) {
  if (!check.value || !check.margin || !(period_ms > 0)) return "sample faster";
  if (!std::isfinite(spread) || spread <= 0) return sample_at(10'000 / period_ms);
  const auto distance = [&](std::optional<double> bound) {
    return bound ? std::abs(*bound - *check.value) : HUGE_VAL;
  };
  const double bound =
      std::abs(distance(check.range.min) < distance(check.range.max) ? *check.range.min : *check.range.max);
  // The doubt must be less than the margin. A figure from so few samples may be far off, so it must also be
  // a small part of the bound.
  const double wanted =
      std::clamp(std::min(std::abs(*check.margin), bound > 0 ? bound / 5 : spread), spread / 100, spread / 2);
  return sample_at(1000 / period_ms * spread / wanted);
}

core::Check judge_time(std::string id, const Time& length, const core::Limit& limit) {
  // Digits finer than a hundredth of the sampling's doubt would only be noise.
  const double spread = length.latest - length.earliest;
  const int decimals =
      spread > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(spread))), 0, 6) : 6;
  core::Check check = core::judge(std::move(id), core::round_to(length.ms, decimals), limit);
  // The edges lie strictly between their samples.
  if (spread <= 0 || !is_undecided(check, length.earliest + (spread * 1e-3), length.latest - (spread * 1e-3)))
    return check;
  check.verdict = core::Verdict::warn;
  check.hint =
      fmt::format("{}: it lies between {} and {}; {}", kTooFarApart, rounded(length.earliest, "ms", 5),
                  rounded(length.latest, "ms", 5), sample_faster(check, spread, spread / 2));
  return check;
}

core::Check seen(std::string id, std::string hint) {
  return {.id = std::move(id),
          .verdict = core::Verdict::warn,
          .found = "seen",
          .expected = "none",
          .hint = std::move(hint)};
}

std::string rounded(double value, std::string_view unit, int digits) {
  return core::format_quantity(core::tidy(core::round_to(value, 6), digits), unit);
}

}  // namespace power

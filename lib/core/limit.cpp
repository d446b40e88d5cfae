#include "core/limit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/error.h"
#include "core/number.h"
#include "core/text.h"

namespace core {
namespace {

constexpr std::array<std::string_view, 7> kBasisNames{"stated",    "tentative", "corrected", "driver",
                                                      "extracted", "assumed",   "missing"};

// a - b, where a difference that is only binary rounding counts as none.
double excess(double a, double b) {
  const double size = std::max(std::abs(a), std::abs(b));
  return std::isfinite(size) && std::abs(a - b) <= 1e-12 * size ? 0 : a - b;
}

}  // namespace

std::string_view to_string(Basis basis) { return kBasisNames.at(static_cast<size_t>(basis)); }

Basis parse_basis(std::string_view name) {
  const auto* found = std::ranges::find(kBasisNames, lower(name));
  if (found == kBasisNames.end()) {
    throw Error{"unknown basis {}; {}", core::quoted(name),
                suggest(name, {kBasisNames.begin(), kBasisNames.end()})};
  }
  return static_cast<Basis>(found - kBasisNames.begin());
}

bool Band::contains(double value) const {
  const auto clears = [](double room, bool strict) { return strict ? room > 0 : room >= 0; };
  return !std::isnan(value) && (!min || clears(excess(value, *min), min_strict)) &&
         (!max || clears(excess(*max, value), max_strict));
}

double Band::margin(double value) const {
  constexpr double kOpen = std::numeric_limits<double>::infinity();
  return tidy(std::min(min ? excess(value, *min) : kOpen, max ? excess(*max, value) : kOpen), 9);
}

std::string Band::str() const {
  if (min && max) {
    if (*min == *max) return "= " + format_number(*min);
    return fmt::format("{}{}..{}{}", min_strict ? ">" : "", format_number(*min), max_strict ? "<" : "",
                       format_number(*max));
  }
  if (min) return (min_strict ? "> " : ">= ") + format_number(*min);
  if (max) return (max_strict ? "< " : "<= ") + format_number(*max);
  return "";
}

Limit Limit::between(std::optional<double> min, std::optional<double> max, std::string unit) {
  return {.bands = {Band{.min = min, .max = max}}, .unit = std::move(unit)};
}

bool Limit::bounded() const { return basis != Basis::missing && std::ranges::any_of(bands, &Band::bounded); }

bool Limit::contains(double value) const { return bounded() && nearest_band(value).contains(value); }

const Band& Limit::nearest_band(double value) const {
  return *std::ranges::max_element(bands, {}, [&](const Band& band) {
    return band.bounded() ? std::pair{band.contains(value) ? 2 : 1, band.margin(value)} : std::pair{0, 0.0};
  });
}

std::optional<double> Limit::min() const {
  // An absent optional orders first, so one open band leaves the limit open.
  return bands.empty() ? std::nullopt : std::ranges::min(bands, {}, &Band::min).min;
}

std::optional<double> Limit::max() const {
  if (bands.empty() || std::ranges::any_of(bands, [](const Band& band) { return !band.max; })) return {};
  return std::ranges::max(bands, {}, &Band::max).max;
}

std::optional<double> Limit::typ() const {
  std::optional<double> last;
  for (const Band& band : bands) last = band.typ ? band.typ : last;
  return last;
}

std::string Limit::str() const {
  if (!bounded()) return "no limit";
  std::vector<std::string> parts;
  for (const Band& band : bands) {
    if (band.bounded()) parts.push_back(band.str());
  }
  return join(parts, " or ") + (unit.empty() || unit == "%" ? "" : " ") + unit;
}

}  // namespace core

#include "ratings/readings.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"

namespace ratings {
namespace {

// What a bare number can safely be taken to be in. "ripple=0.4" is as likely volts as millivolts.
constexpr std::array<std::string_view, 11> kPlainUnits{"",   "V", "A",  "W",   "C", "%",
                                                       "Hz", "G", "mm", "ohm", "h"};

void require_possible(const Rating& rating, double value) {
  const auto within = [&](double least, double most) {
    if (value >= least && value <= most) return;
    throw core::Error{"{} cannot be {}; check the sensor and the unit", rating.id,
                      core::format_quantity(value, rating.unit)};
  };
  if (rating.id.ends_with("humidity") || rating.id.ends_with("duty")) within(0, 100);
  if (rating.unit == "C") within(-200, 1000);
  if (rating.id == kPressure) within(100, 2000);
  within(-1e15, 1e15);
  if (rating.unit.empty() && (value < 0 || value != std::floor(value)))
    throw core::Error{"{} is a count; give a whole number, 0 or more", rating.id};
}

}  // namespace

Reading Reading::of(const Rating& rating, double value, std::string_view unit) {
  Reading reading{&rating, value};
  if (unit.empty()) {
    reading.unit_in_doubt =
        value != 0 && (!rating.other_unit.empty() || std::ranges::count(kPlainUnits, rating.unit) == 0);
  } else {
    reading.measure = core::measure_of(unit);
    reading.in_other_unit = !rating.other_unit.empty() && core::convertible(unit, rating.other_unit);
    reading.value = core::convert(value, unit, reading.in_other_unit ? rating.other_unit : rating.unit);
  }
  require_possible(rating, reading.value);
  return reading;
}

bool Reading::is_comparable() const {
  using core::Measure;
  if (measure == Measure::unstated || measure == rating->measure) return true;
  // The RMS of a steady level is that level.
  if (rating->measure == Measure::dc) return measure == Measure::rms;
  return rating->measure == Measure::unstated && measure != Measure::peak_to_peak;
}

Reading Reading::parse(const Rating& rating, std::string_view text) {
  const core::QuantityText parts = core::split_quantity(text);
  const auto value = core::try_number(parts.number);
  if (!value) {
    throw core::Error{"{} is not a number; write it like {}=12.5{}", core::quoted(text), rating.id,
                      rating.unit};
  }
  return of(rating, *value, parts.unit);
}

const Reading* Readings::find(std::string_view id) const {
  const auto found = std::ranges::find_if(items, [&](const Reading& each) { return each.rating->id == id; });
  return found == items.end() ? nullptr : &*found;
}

std::optional<double> Readings::value(std::string_view id) const {
  const Reading* reading = find(id);
  return reading != nullptr && reading->is_comparable() ? std::optional{reading->value} : std::nullopt;
}

void Readings::fill_from(const Readings& defaults) {
  if (pattern.empty()) pattern = defaults.pattern;
  for (const Reading& reading : defaults.items) {
    if (find(reading.rating->id) == nullptr) items.push_back(reading);
  }
}

bool marks_simulated(std::string_view comment) {
  const auto words = core::words(comment, "# :;,");
  return !words.empty() && core::iequals(words[0], "simulated");
}

}  // namespace ratings

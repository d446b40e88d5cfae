#include "core/quantity.h"

#include <algorithm>
#include <array>
#include <vector>

#include "core/error.h"
#include "core/text.h"

namespace core {
namespace {

struct Unit {
  std::string_view measures;
  std::string_view spellings;  // the symbol first
  double scale;                // value x scale + offset is the first unit of its kind
  double offset = 0;
};

// clang-format off
constexpr std::array kUnits{
    Unit{"a frequency", "Hz hertz fps", 1}, Unit{"a frequency", "kHz", 1e3},
    Unit{"a frequency", "MHz", 1e6}, Unit{"a frequency", "GHz", 1e9},
    Unit{"a time", "s sec secs second seconds", 1}, Unit{"a time", "ms msec", 1e-3},
    Unit{"a time", "us µs μs usec", 1e-6}, Unit{"a time", "ns", 1e-9}, Unit{"a time", "ps", 1e-12},
    Unit{"a time", "fs", 1e-15}, Unit{"a time", "min mins minute minutes", 60},
    Unit{"a time", "h hr hrs hour hours", 3600}, Unit{"a time", "d day days", 86400},
    Unit{"a time", "week weeks", 7 * 86400}, Unit{"a time", "mo month months", 30.4375 * 86400},
    Unit{"a time", "y yr year years", 365.25 * 86400},
    Unit{"a voltage", "V volt volts", 1}, Unit{"a voltage", "mV", 1e-3},
    Unit{"a voltage", "uV µV μV", 1e-6}, Unit{"a voltage", "kV", 1e3},
    Unit{"a current", "A amp amps", 1}, Unit{"a current", "mA", 1e-3},
    Unit{"a current", "uA µA μA", 1e-6},
    Unit{"a power", "W watt watts", 1}, Unit{"a power", "mW", 1e-3},
    Unit{"a resistance", "ohm ohms Ω Ω R", 1}, Unit{"a resistance", "mohm mΩ mΩ", 1e-3},
    Unit{"a resistance", "kohm kΩ kΩ", 1e3}, Unit{"a resistance", "Mohm MΩ MΩ", 1e6},
    Unit{"a temperature", "C °C ºC ℃ degC celsius", 1}, Unit{"a temperature", "K kelvin", 1, -273.15},
    Unit{"a temperature", "F °F ºF degF", 5.0 / 9, -160.0 / 9},
    Unit{"a length", "mm", 1}, Unit{"a length", "cm", 10}, Unit{"a length", "m", 1e3},
    Unit{"a length", "um µm μm", 1e-3}, Unit{"a length", "nm", 1e-6},
    Unit{"a length", "in inch inches \"", 25.4}, Unit{"a length", "ft feet", 304.8},
    Unit{"a mass", "g gram grams", 1}, Unit{"a mass", "kg", 1e3}, Unit{"a mass", "lb lbs", 453.59237},
    Unit{"an acceleration", "G Grms", 1}, Unit{"an acceleration", "m/s2 m/s² m/s^2", 1 / 9.80665},
    Unit{"a luminance", "cd/m2 cd/m² cd/m^2 cdm2 nit nits nt", 1},
    Unit{"a luminance", "fL ftL ft-L foot-lambert foot-lamberts footlamberts", 3.4262591},
    Unit{"a percentage", "% %RH RH RH% pct percent", 1},
    Unit{"an angle", "deg ° º degree degrees", 1},
    Unit{"a pressure", "Pa", 1}, Unit{"a pressure", "hPa mbar", 100}, Unit{"a pressure", "kPa", 1e3},
    Unit{"a level", "dB", 1},
};
// clang-format on

constexpr auto kMeasureSuffixes = std::to_array<std::pair<std::string_view, Measure>>({
    {"dc", Measure::dc},
    {"rms", Measure::rms},
    {"eff", Measure::rms},
    {"pp", Measure::peak_to_peak},
    {"pkpk", Measure::peak_to_peak},
    {"peaktopeak", Measure::peak_to_peak},
    {"p", Measure::peak},
    {"pk", Measure::peak},
    {"peak", Measure::peak},
    {"0p", Measure::peak},
});

// "mVp-p" as "mV" and its measure. Only volts and amps have one.
std::pair<std::string_view, Measure> split_measure(std::string_view unit) {
  const size_t letter = unit.find_first_of("VvAa");
  if (letter == std::string_view::npos || letter + 1 == unit.size()) return {unit, Measure::unstated};
  std::string suffix = lower(unit.substr(letter + 1));
  std::erase_if(suffix, [](char c) { return std::string_view{" -_()"}.find(c) != std::string_view::npos; });
  for (const auto& [spelling, measure] : kMeasureSuffixes) {
    if (suffix == spelling) return {unit.substr(0, letter + 1), measure};
  }
  return {unit, Measure::unstated};
}

std::string_view symbol(const Unit& unit) { return unit.spellings.substr(0, unit.spellings.find(' ')); }

bool has_spelling(const Unit& unit, std::string_view text, bool any_case) {
  for (std::string_view rest = unit.spellings; !rest.empty();) {
    const std::string_view spelling = rest.substr(0, rest.find(' '));
    if (any_case ? iequals(spelling, text) : spelling == text) return true;
    rest.remove_prefix(std::min(rest.size(), spelling.size() + 1));
  }
  return false;
}

// The exact spelling wins; another letter case counts only if it leaves one unit ("MOHM" leaves two).
const Unit* find_unit(std::string_view text, std::string_view measures) {
  text = split_measure(text).first;
  const Unit* found = nullptr;
  int loose_matches = 0;
  for (const Unit& unit : kUnits) {
    if ((!measures.empty() && unit.measures != measures) || !has_spelling(unit, text, true)) continue;
    if (has_spelling(unit, text, false)) return &unit;
    found = &unit;
    ++loose_matches;
  }
  return loose_matches == 1 ? found : nullptr;
}

std::string without_spaces(std::string_view text) {
  std::string out{text};
  std::erase_if(out, is_space);
  return out;
}

[[noreturn]] void refuse_unit(std::string_view from, const Unit* target) {
  if (target == nullptr)
    throw Error{"this is a plain number, not one in {}; drop the unit", core::quoted(from)};
  std::vector<std::string_view> symbols;
  for (const Unit& unit : kUnits) {
    if (unit.measures == target->measures) symbols.push_back(symbol(unit));
  }
  throw Error{"{} is not a unit for {}; use {}", core::quoted(from), target->measures, join(symbols)};
}

}  // namespace

Measure measure_of(std::string_view unit) { return split_measure(unit).second; }

std::string_view to_string(Measure measure) {
  return std::array{"", "DC", "RMS", "peak to peak", "peak"}.at(static_cast<size_t>(measure));
}

bool is_unit(std::string_view text) {
  const std::string_view plain = split_measure(text).first;
  return std::ranges::any_of(kUnits, [&](const Unit& unit) { return has_spelling(unit, plain, true); });
}

bool convertible(std::string_view from, std::string_view to) {
  const Unit* target = find_unit(to, "");
  return from == to || (target != nullptr && find_unit(without_spaces(from), target->measures) != nullptr);
}

double convert(double value, std::string_view from, std::string_view to) {
  if (from == to) return value;
  const Unit* target = find_unit(to, "");
  const Unit* source = target != nullptr ? find_unit(without_spaces(from), target->measures) : nullptr;
  if (source == nullptr) refuse_unit(from, target);
  if (source == target) return value;
  return tidy(((value * source->scale) + source->offset - target->offset) / target->scale, 14);
}

QuantityText split_quantity(std::string_view text) {
  const std::string folded{trim(fold_typography(text))};
  size_t end = 0;
  for (; end < folded.size(); ++end) {
    const char c = folded[end];
    const char next = end + 1 < folded.size() ? folded[end + 1] : '\0';
    const bool exponent = lower(c) == 'e' && end > 0 && (is_digit(next) || next == '-' || next == '+');
    if (!is_digit(c) && !exponent && std::string_view{"+-.,' "}.find(c) == std::string_view::npos) break;
  }
  return {std::string{trim(std::string_view{folded}.substr(0, end))}, folded.substr(end)};
}

double parse_quantity(std::string_view text, std::string_view unit, Bare bare, DecimalMark mark) {
  const QuantityText parts = split_quantity(text);
  const auto value = try_number(parts.number, mark);
  if (!value) {
    throw Error{"{} is not a number; write it like {}", core::quoted(trim(text)),
                format_quantity(12.5, unit)};
  }
  if (!parts.unit.empty()) return convert(*value, parts.unit, unit);
  if (bare == Bare::refuse && !unit.empty() && *value != 0) {
    throw Error{"{} has no unit; write it like {}", core::quoted(trim(text)), format_quantity(*value, unit)};
  }
  return *value;
}

std::string format_quantity(double value, std::string_view unit) {
  return fmt::format("{}{}{}", format_number(value), unit.empty() || unit == "%" ? "" : " ", unit);
}

}  // namespace core

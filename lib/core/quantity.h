// Quantities as people type them: "74.25MHz", "74250 kHz", "470µs", "45C".
// A unit is named by its symbol; "" is a plain count or ratio.
#pragma once

#include <string>
#include <string_view>

#include "core/number.h"

namespace core {

/// Whether a number without a unit is taken to be in the unit asked for, or refused.
enum class Bare { accept, refuse };

/// Which figure of a waveform a voltage or a current is. Only its shape tells how one gives another.
enum class Measure { unstated, dc, rms, peak_to_peak, peak };
/// What a unit such as "mVrms" or "V p-p" says.
Measure measure_of(std::string_view unit);
/// "RMS", "peak to peak".
std::string_view to_string(Measure measure);

/// `value`, given in `from` (any spelling or letter case), in `to`.
/// Throws when `from` is unknown or measures something else.
double convert(double value, std::string_view from, std::string_view to);
/// True for any spelling of a known unit.
bool is_unit(std::string_view text);
/// True when convert would succeed.
bool convertible(std::string_view from, std::string_view to);

/// The number and the unit in a quantity's text; the unit may be empty.
struct QuantityText {
  std::string number;
  std::string unit;
};
QuantityText split_quantity(std::string_view text);

/// The quantity in `text`, converted to `unit`. Throws an Error without a location.
double parse_quantity(std::string_view text, std::string_view unit, Bare bare = Bare::accept,
                      DecimalMark mark = DecimalMark::unknown);

/// "3.25 MHz", "80%" or "1560".
std::string format_quantity(double value, std::string_view unit);

}  // namespace core

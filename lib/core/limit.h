#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity.h"

namespace core {

/// Where a figure comes from, most trustworthy first.
enum class Basis {
  stated,     ///< printed in the datasheet
  tentative,  ///< printed in parentheses
  corrected,  ///< the sheet is evidently wrong, and the spec says why
  driver,     ///< from a kernel driver or a devicetree, not from the sheet
  extracted,  ///< read from the sheet by the importer, and not yet reviewed. Never gives a pass
  assumed,    ///< not in the sheet; taken from the family. Never gives a pass
  missing,    ///< not known. Gives `unchecked`
};

/// True for a basis that a pass can rest on.
constexpr bool is_firm(Basis basis) { return basis <= Basis::driver; }

std::string_view to_string(Basis basis);
/// Throws for a name that is not a basis.
Basis parse_basis(std::string_view name);

/// One allowed range. An absent bound is open; a strict one excludes its own value.
struct Band {
  std::optional<double> min;
  std::optional<double> typ;
  std::optional<double> max;
  bool min_strict = false;
  bool max_strict = false;

  [[nodiscard]] bool bounded() const { return min || max; }
  [[nodiscard]] bool contains(double value) const;
  /// Distance to the nearer bound, negative outside. Needs a bound.
  [[nodiscard]] double margin(double value) const;
  /// "60..82", ">= 450", ">0.5..10", "= 768", or "" without bounds.
  [[nodiscard]] std::string str() const;

  bool operator==(const Band&) const = default;
};

/// One row of a datasheet table.
struct Limit {
  std::vector<Band> bands;  ///< a value must lie in one of them
  std::string unit;
  std::string section;
  Basis basis = Basis::stated;
  bool advice = false;          ///< the sheet only recommends it: outside is a warning
  std::string symbol;           ///< the sheet's name for it, such as "T1"
  std::string condition;        ///< how the sheet measures it
  std::string note;             ///< explains a correction or a gap
  std::optional<Band> printed;  ///< what the sheet prints, where that was corrected
  std::string source;           ///< "file:line" when an `extends:` file changed it
  int page = 0;                 ///< of the datasheet; 0 when not given
  Measure measure = Measure::unstated;

  /// A limit with one band.
  static Limit between(std::optional<double> min, std::optional<double> max, std::string unit = "");

  /// True when a value can be judged against it.
  [[nodiscard]] bool bounded() const;
  [[nodiscard]] bool contains(double value) const;
  /// The band that holds `value`, else the closest one. Needs bounded().
  [[nodiscard]] const Band& nearest_band(double value) const;
  /// The lowest and the highest bound of all bands.
  [[nodiscard]] std::optional<double> min() const;
  [[nodiscard]] std::optional<double> max() const;
  /// The typical value; with several bands, the last one's that has any.
  [[nodiscard]] std::optional<double> typ() const;
  /// "47..53 or 57..63 Hz".
  [[nodiscard]] std::string str() const;
};

/// True when the limit is there, and a value can be judged against it.
inline bool is_bounded(const Limit* limit) { return limit != nullptr && limit->bounded(); }

}  // namespace core

#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/quantity.h"

namespace spec {

enum class Table {
  general,
  mechanical,
  absolute,
  environment,
  electrical,
  backlight,
  timing,
  intervals,
  optics,
  conditions,
  packing,
  cosmetic,
  supplies,
  supplies_absolute
};

/// The tool that a row's limit can fail in. A test holds each to that, on every shipped spec.
enum class Judge {
  description,  ///< none: the row only informs
  limits,
  mode_check,
  optics_calc,
  power_seq_check,
};

/// What a row of a spec is. The constants are in spec/rows.h.
class Row {
 public:
  consteval Row(Table in_table, std::string_view name, std::string_view in_unit, core::Measure as_measure,
                Judge by_judge, std::string_view with_meaning, std::string_view or_unit = "")
      : table{in_table},
        unit{in_unit},
        measure{as_measure},
        judge{by_judge},
        meaning{with_meaning},
        other_unit{or_unit} {
    for (const char c : name) id_.at(size_++) = c == '_' ? '-' : c;
  }
  Row(const Row&) = delete;

  /// Its name in a file, and in a check.
  [[nodiscard]] constexpr std::string_view id() const { return {id_.data(), size_}; }
  /// A row stands for its id in checks and figures.
  operator std::string() const { return std::string{id()}; }
  /// "timing.clock".
  [[nodiscard]] std::string path() const;

  Table table;
  std::string_view unit;  ///< the loader converts to it
  core::Measure measure;
  Judge judge;
  std::string_view meaning;
  std::string_view other_unit;  ///< of another kind, kept as written: jitter is in ps or in % of the period

 private:
  std::array<char, 24> id_{};
  size_t size_ = 0;
};

}  // namespace spec

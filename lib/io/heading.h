// The titles of columns, and the one way to find a column by them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace io {

/// A column's title. "Lv [cd/m2]" has the name "Lv", the key "lv" and the unit "cd/m2".
struct Heading {
  std::string text;
  std::string name;
  std::string key;  ///< core::name_key(name)
  std::string unit;

  static Heading parse(std::string_view text);

  /// The same, with a unit taken off the end of the name: "ripple_mV", "Time / s", "C1 in V", "Lv cd/m2".
  /// Try the whole name first, since "Channel A" is no current.
  [[nodiscard]] Heading with_unit_apart() const;
};

using Header = std::vector<Heading>;

/// A column, and the unit that its heading gives it.
struct Column {
  size_t index = 0;
  std::string unit;
};

/// The column with the first of the space-separated `names` that the header has, whatever its separators, and
/// with or without a unit. Letter case counts only where it tells two columns apart, as Y from y.
std::optional<Column> find_column(const Header& header, std::string_view names);
/// True when the heading has one of those names.
bool is_named(const Heading& heading, std::string_view names);

/// What sheets call the column that tells units apart.
inline constexpr std::string_view kSerialNames =
    "serial serials serial-number serial-no serial-no. serial# serial-id sn s/n s.n. barcode panel-id "
    "unit-id dut "
    "panel-sn panel-s/n panel-serial module-id module-sn module-s/n module-serial";
/// Columns that say when, where and by whom, and hold no reading.
inline constexpr std::string_view kRemarkNames =
    "date # no no. nr index sample row id note notes comment comments remark remarks operator started lot "
    "station";
inline constexpr std::string_view kTimeNames =
    "time elapsed elapsed-time t timestamp datetime date/time seconds";

/// True for "Total", "Mean" and what else a spreadsheet has under its units.
bool is_summary_title(std::string_view cell);
/// True for "%", "a.u." and the like, which mark figures as shares of some reference.
bool is_relative_unit(std::string_view unit);
/// The unit in a cell of a row of units: "V" for "[V]", and "" for "-".
std::string_view unit_in_cell(std::string_view cell);

}  // namespace io

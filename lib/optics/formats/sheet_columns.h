// What the columns of a sheet of readings hold. optics-readings(5) lists their names.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "optics/formats/columns.h"
#include "optics/readings.h"
#include "spec/sections/optics.h"

namespace optics {

/// The columns of one reading of light.
struct LightColumns {
  std::optional<Pattern> pattern;  ///< these two where the heading names them; otherwise each row does
  std::optional<int> point;
  std::optional<Column> luminance;
  std::optional<Column> x;
  std::optional<Column> y;
  std::optional<Column> z;  ///< with it, x and y are tristimulus values
  bool uv = false;          ///< x and y are u' and v'
  bool tristimulus_y = false;
};

/// A figure that another instrument worked out.
struct FigureColumn {
  std::string id;
  std::string unit;
  Column column;
};

struct SheetColumns {
  std::optional<Column> serial;
  std::optional<Column> pattern;
  std::optional<Column> level;
  std::array<std::optional<Column>, 3> drives;  ///< red, green and blue
  std::optional<Column> point;
  std::optional<Column> unit;
  std::optional<Column> simulated;
  std::optional<Column> warm_up;
  std::optional<Column> illuminant;
  std::optional<Column> date;  ///< with or without the time of day
  std::optional<Column> time;
  std::vector<LightColumns> lights;
  std::vector<FigureColumn> figures;
  std::vector<std::pair<const spec::Row*, Column>> conditions;

  /// `optics` gives the datasheet's symbols and units. It may be null.
  SheetColumns(const io::Header& header, const spec::Optics* optics);

  [[nodiscard]] bool has_drives() const { return drives[0] && drives[1] && drives[2]; }
  [[nodiscard]] bool rows_name_patterns() const { return pattern || level || has_drives(); }
  /// The headings name the readings, so each row is a whole unit.
  [[nodiscard]] bool row_is_unit() const;
  /// The columns that are not in use, and are not known to be harmless.
  [[nodiscard]] std::vector<size_t> unknown(const io::Header& header) const;
  /// Throws when a column in use has a twin.
  void refuse_twins(const io::Table& table) const;

 private:
  [[nodiscard]] std::vector<Column> in_use() const;
};

}  // namespace optics

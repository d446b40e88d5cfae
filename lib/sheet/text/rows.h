// The rows of all of a sheet's Min, Typ and Max tables.
#pragma once

#include "core/limit.h"
#include "sheet/text/line.h"

namespace sheet {

struct Row {
  const Line* line = nullptr;
  int table = 0;                         ///< counts from 1; 0 for a range outside any table
  std::vector<std::string> labels;       ///< the cells to the left of the figures
  std::vector<std::string> wide_labels;  ///< with those on lines of their own nearby: wrapped, or of a group
  Words own;                             ///< the words of `labels`
  Words wide;                            ///< and of `wide_labels`
  std::string remark;                    ///< the cells to the right
  core::Band band;
  bool tentative = false;
  std::string doubt;
  std::string unread;                        ///< a formula or TBD in place of a figure
  std::string_view unit;                     ///< on its own line
  std::vector<std::string_view> near_units;  ///< else the nearest above and below: one cell may span rows

  /// True when one of the label's cells is wholly one of `symbols`.
  [[nodiscard]] bool has_symbol(std::string_view symbols) const;
  /// Its own words; or, where those are no more than a symbol, the wide ones.
  [[nodiscard]] const Words& label() const { return own.key().size() <= 8 ? wide : own; }
  /// The typical figure, else a bound.
  [[nodiscard]] double usual() const { return band.typ.value_or(band.min.value_or(band.max.value_or(0))); }
};

std::vector<Row> read_rows(const Lines& lines);

}  // namespace sheet

// Which cells of a line stand under a table's Min, Typ and Max.
#pragma once

#include <optional>

#include "core/limit.h"
#include "sheet/text/line.h"

namespace sheet {

struct Columns {
  struct Column {
    std::optional<double> core::Band::* bound;
    double centre;
  };
  std::vector<Column> columns;
  int page = 0;
  bool placed = false;      ///< the cells stand under their headings, and do not merely follow their order
  bool repeated = false;    ///< there are several sets of them, for variants of the panel
  bool unit_first = false;  ///< the Unit column is to their left
  bool pal = false;         ///< the typical figure is given for NTSC and then for PAL
  std::string_view unit;    ///< as in "Min. (ms)"
};

/// The columns, if this line heads a table.
std::optional<Columns> columns_of(const Line& line);

/// A line, cut into its label, its figures and what follows them.
struct Cut {
  std::vector<std::string> before;
  std::vector<std::string> after;
  bool has_figures = false;
  bool filled = false;  ///< something stands in the columns, if only dashes or formulas
  core::Band band;
  std::string_view unit;
  bool tentative = false;
  std::string doubt;   ///< why the figures cannot be trusted to their columns
  std::string unread;  ///< a formula or TBD in place of a figure
};

Cut cut_line(const Line& line, const Columns& columns);
/// For a line outside any table, whose figures are a range in one cell.
Cut cut_at_range(const Line& line);

}  // namespace sheet

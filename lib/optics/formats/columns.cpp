#include "optics/formats/columns.h"

#include <algorithm>

namespace optics {

std::optional<double> read_cell(io::Table& table, const Column& column, std::string_view wanted,
                                std::string_view fallback) {
  if (wanted.empty()) return table.number(column.index);
  std::string_view written = column.unit.empty() ? fallback : column.unit;
  if (wanted == "cd/m2" && is_relative_unit(written)) written = "";
  return table.quantity(Column{column.index, std::string{written}}, wanted);
}

void refuse_twin(const io::Table& table, const std::optional<Column>& column) {
  if (column &&
      std::ranges::count(table.header(), table.header()[column->index].text, &io::Heading::text) > 1)
    table.refuse_twin(column->index);
}

}  // namespace optics

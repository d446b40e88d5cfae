#include "sheet/text/rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/text.h"
#include "sheet/text/columns.h"

namespace sheet {
namespace {

// A page's foot and the next one's head may stand inside a table.
constexpr int kMostLinesWithoutFigures = 12;
constexpr size_t kUnitReach = 8;

struct TableLine {
  const Line* line;
  Cut cut;
};

double distance(const Line& a, const Line& b) { return a.page == b.page ? std::abs(a.y - b.y) : 1e9; }

const Line* next_row(const std::vector<TableLine>& lines, size_t from, int step) {
  for (size_t i = from + step; i < lines.size(); i += step) {
    if (lines[i].cut.filled) return lines[i].line;
  }
  return nullptr;
}

// The lines without figures, in one direction, that are no nearer to another row.
std::vector<const Cut*> lines_beside(const std::vector<TableLine>& lines, size_t index, int step) {
  std::vector<const Cut*> beside;
  const Line* neighbour = next_row(lines, index, step);
  for (size_t i = index + step; i < lines.size() && !lines[i].cut.filled; i += step) {
    const double mine = distance(*lines[i].line, *lines[index].line);
    if (mine <= 2 && (neighbour == nullptr || mine < distance(*lines[i].line, *neighbour) + 0.3))
      beside.insert(step < 0 ? beside.begin() : beside.end(), &lines[i].cut);
  }
  return beside;
}

std::string_view nearest_unit(const std::vector<TableLine>& lines, size_t index, int step) {
  for (size_t i = index + step, seen = 0; i < lines.size() && seen < kUnitReach; i += step, ++seen) {
    if (!lines[i].cut.unit.empty()) return lines[i].cut.unit;
  }
  return "";
}

Row row_of(const std::vector<TableLine>& lines, size_t index, int table) {
  const Cut& cut = lines[index].cut;
  std::vector<const Cut*> stack = lines_beside(lines, index, -1);
  stack.push_back(&cut);
  std::ranges::copy(lines_beside(lines, index, 1), std::back_inserter(stack));
  std::vector<std::string> wide;
  for (const Cut* each : stack) wide.insert(wide.end(), each->before.begin(), each->before.end());

  // A label is centred on its cell, so it may share a line with none of the figures.
  Row row{.line = lines[index].line,
          .table = table,
          .labels = cut.before.empty() ? wide : cut.before,
          .wide_labels = wide,
          .remark = core::join(cut.after, " "),
          .band = cut.band,
          .tentative = cut.tentative,
          .doubt = cut.doubt,
          .unread = cut.unread,
          .unit = cut.unit};
  row.own = Words{core::join(row.labels, " ")};
  row.wide = Words{core::join(wide, " ")};
  for (const int step : {-1, 1}) {
    const std::string_view unit = cut.unit.empty() ? nearest_unit(lines, index, step) : "";
    if (!unit.empty()) row.near_units.push_back(unit);
  }
  return row;
}

void add_table(const std::vector<TableLine>& lines, int table, std::vector<Row>& rows) {
  for (size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].cut.has_figures) rows.push_back(row_of(lines, i, table));
  }
}

bool ends_table(const Line& line, const Columns& columns) {
  const bool at_margin = !columns.placed || line.cells[0].right < columns.columns[0].centre ||
                         line.cells[0].left < columns.columns[0].centre / 2;
  return line.heading || (line.words.find("note|notes") == 0 && at_margin && !line.ruled);
}

// "Unit" may stand a line above "Min", beside a cell that spans the three.
bool unit_stands_left(const Lines& lines, size_t header, const Columns& columns) {
  for (size_t i = header - std::min<size_t>(header, 2); columns.placed && i < header; ++i) {
    for (const Cell& cell : lines[i].cells) {
      if (Words{cell.text}.is("unit|units")) return cell.right < columns.columns[0].centre;
    }
  }
  return columns.unit_first;
}

}  // namespace

bool Row::has_symbol(std::string_view symbols) const {
  return std::ranges::any_of(labels, [&](const std::string& label) { return Words{label}.is(symbols); });
}

std::vector<Row> read_rows(const Lines& lines) {
  std::vector<Row> rows;
  std::optional<Columns> columns;
  std::vector<TableLine> table;
  int tables = 0;
  int idle = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    const Line& line = lines[i];
    std::optional<Columns> next = columns_of(line);
    if (columns && (next || ends_table(line, *columns) || idle > kMostLinesWithoutFigures)) {
      add_table(std::exchange(table, {}), ++tables, rows);
      columns.reset();
    }
    if (line.topics.aside) continue;
    if (next) {
      next->unit_first = unit_stands_left(lines, i, *next);
      if (i + 1 < lines.size() && next->columns.size() == 3 && lines[i + 1].words.is("ntsc pal"))
        next->pal = true;
      columns = std::move(next);
      idle = 0;
    } else if (columns) {
      table.push_back({&line, cut_line(line, *columns)});
      idle = table.back().cut.has_figures ? 0 : idle + 1;
    } else if (const Cut cut = cut_at_range(line); cut.has_figures) {
      add_table({{&line, cut}}, 0, rows);
    }
  }
  add_table(table, ++tables, rows);
  return rows;
}

}  // namespace sheet

#include "sheet/text/line.h"

#include <algorithm>

#include "core/text.h"

namespace sheet {
namespace {

// No table's line is this long, and the rest of a paragraph says nothing that its start does not.
constexpr size_t kLongestLine = 1000;
constexpr size_t kMostCells = 40;

std::vector<Cell> spaced_cells(std::string_view text) {
  std::vector<Cell> cells;
  for (size_t at = text.find_first_not_of(' '); at != std::string_view::npos && cells.size() < kMostCells;) {
    const size_t end = std::min(text.find("  ", at), text.size());
    cells.push_back({plain_text(text.substr(at, end - at)),
                     static_cast<double>(core::display_width(text.substr(0, at))),
                     static_cast<double>(core::display_width(text.substr(0, end)))});
    if (cells.back().text.empty()) cells.pop_back();
    at = text.find_first_not_of(' ', end);
  }
  return cells;
}

void read_cells(std::string_view text, Line& line) {
  const bool barred = core::trim(text).starts_with('|') && core::trim(text).ends_with('|');
  line.ruled = barred || text.find('\t') != std::string_view::npos;
  if (!line.ruled) {
    if (text.starts_with('#')) text.remove_prefix(std::min(text.find_first_not_of('#'), text.size()));
    line.cells = spaced_cells(text);
    return;
  }
  if (barred && text.find("---") != std::string_view::npos && Words{text}.key().empty()) return;
  for (const std::string_view cell :
       barred ? core::split(core::trim(text).substr(1), '|') : core::split(text, '\t')) {
    if (line.cells.size() < kMostCells) line.cells.push_back({plain_text(cell.substr(0, kLongestLine))});
  }
}

}  // namespace

std::vector<Cell> Cell::split() const {
  std::vector<Cell> parts;
  const double per_byte = (right - left) / static_cast<double>(std::max<size_t>(text.size(), 1));
  for (const std::string_view word : core::words(text)) {
    if (parts.size() == kMostCells) break;
    const double start = left + per_byte * static_cast<double>(word.data() - text.data());
    parts.push_back({std::string{word}, start, start + per_byte * static_cast<double>(word.size())});
  }
  return parts;
}

void Line::join_cells() {
  for (const Cell& cell : cells) {
    if (!cell.text.empty() && text.size() < kLongestLine) text += (text.empty() ? "" : "  ") + cell.text;
  }
  words = Words{text};
}

Lines lines_of_text(std::string_view text) {
  Lines lines;
  int page = text.find('\f') == std::string_view::npos ? 0 : 1;
  long number = 0;
  for (std::string_view rest : core::split(text, '\n')) {
    if (lines.size() > kMaxLines) break;
    ++number;
    for (size_t feed = rest.find('\f'); feed != std::string_view::npos; feed = rest.find('\f')) {
      rest.remove_prefix(feed + 1);
      ++page;
    }
    Line line{.page = page, .number = number, .y = static_cast<double>(number)};
    const bool spaced = rest.find_first_of("\t|") == std::string_view::npos;
    read_cells(rest.substr(0, spaced ? kLongestLine : 4 * kLongestLine), line);
    line.join_cells();
    if (!line.text.empty()) lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace sheet

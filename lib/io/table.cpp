#include "io/table.h"

#include <algorithm>
#include <array>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"

namespace io {
namespace {

constexpr std::string_view kDelimiters = "\t;,| ";

// Collects cells across lines, since a quoted cell may hold a line break.
struct RowSplitter {
  char delimiter;
  std::vector<std::string> cells{1};
  bool in_quotes = false;

  void feed(std::string_view line) {
    if (delimiter == ' ') line = core::trim(line);
    for (size_t i = 0; i < line.size() && cells.size() <= kMaxColumns; ++i) {
      const char c = line[i];
      if (in_quotes) {
        in_quotes = c != '"' || line.substr(i).starts_with("\"\"");
        if (in_quotes) cells.back() += c;
        if (in_quotes && c == '"') ++i;
      } else if (delimiter == ' ' ? core::is_space(c) : c == delimiter) {
        if (delimiter != ' ' || !core::is_space(line[i - 1])) cells.emplace_back();
      } else if (c == '"' && core::trim(cells.back()).empty()) {
        in_quotes = true;
      } else {
        cells.back() += c;
      }
    }
  }
};

// Also takes off the no-break spaces that come with text pasted from a web page.
std::string_view trim_cell(std::string_view cell) {
  constexpr std::string_view kNoBreak = "\u00A0";
  for (cell = core::trim(cell); cell.starts_with(kNoBreak);) cell = core::trim(cell.substr(2));
  while (cell.ends_with(kNoBreak)) cell = core::trim(cell.substr(0, cell.size() - 2));
  return cell;
}

bool looks_numeric(std::string_view cell) {
  return core::try_number(cell, core::DecimalMark::point).has_value();
}

}  // namespace

bool is_no_reading(std::string_view cell) {
  constexpr std::array<std::string_view, 9> kBlanks{"", "-", "--", "---", "n/a", "na", "#n/a", "nan", "null"};
  return std::ranges::find(kBlanks, core::lower(core::fold_typography(cell))) != kBlanks.end();
}

void require_columns_fit(size_t columns, const core::Location& where) {
  if (columns > kMaxColumns) throw core::Error{where, "more than {} columns; is this a table?", kMaxColumns};
}

std::vector<std::string> split_row(std::string_view line, char delimiter) {
  RowSplitter row{delimiter};
  row.feed(line);
  for (std::string& cell : row.cells) cell = std::string{trim_cell(cell)};
  return row.cells;
}

Table::Table(Input& input, const TableShape& shape) : reader_{input, Typography::keep} {
  std::string delimiters{kDelimiters};
  while (preamble_.size() < kMaxPreambleLines) {
    const auto line = reader_.next();
    if (!line) break;
    if (line->size() == 5 && core::iequals(line->substr(0, 4), "sep=")) {  // Excel's own declaration
      delimiters = line->substr(4);
    } else if (line->find_first_not_of(kDelimiters) != std::string_view::npos) {
      if (try_start(*line, shape, delimiters)) return;
      preamble_.emplace_back(line->substr(0, 4096));
    }
  }
  const std::string within =
      preamble_.size() == kMaxPreambleLines ? fmt::format(" in the first {} lines", kMaxPreambleLines) : "";
  throw core::Error{input.where(), "{}{}; {}", preamble_.empty() ? "it is empty" : "found no header row",
                    within, shape.cure};
}

// The delimiter is the one that makes this line a header or a row of numbers, with the most cells.
// Blanks come last, since titles hold them.
bool Table::try_start(std::string_view line, const TableShape& shape, std::string_view delimiters) {
  const bool comment = line.starts_with('#');
  bool headerless = false;
  for (const char delimiter : delimiters) {
    if (delimiter == ' ' && width_ > 0 && !headerless) continue;
    const std::vector<std::string> row = split_row(line, delimiter);
    if (delimiter != ' ') require_columns_fit(row.size(), where());
    const auto filled = row.size() - static_cast<size_t>(std::ranges::count(row, ""));
    const auto numbers = static_cast<size_t>(std::ranges::count_if(row, looks_numeric));
    Header header;
    if (numbers == filled) {
      // "1,5;2,5" splits at commas too, but not into numbers.
      if (shape.headerless_columns == 0 || filled < shape.headerless_columns) continue;
    } else {
      for (const std::string& cell : row) header.push_back(Heading::parse(cell));
      // gnuplot and its kin put the header in a comment.
      if (comment && row[0].size() > 1)
        header[0] = Heading::parse(trim_cell(std::string_view{row[0]}.substr(1)));
      const bool is_prose = comment || (delimiter == ' ' && delimiters.size() > 1);
      if (shape.is_header ? !shape.is_header(header) : filled < 2 || is_prose) continue;
    }
    if (row.size() <= width_) continue;
    width_ = row.size();
    delimiter_ = delimiter;
    header_ = std::move(header);
    headerless = header_.empty();
  }
  require_columns_fit(width_, where());
  if (headerless) reader_.put_back();
  return width_ > 0;
}

std::optional<size_t> Table::find(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    const auto column = find_column(header_, core::name_key(name));
    if (!column) continue;
    if (std::ranges::count(header_, header_[column->index].key, &Heading::key) > 1)
      refuse_twin(column->index);
    return column->index;
  }
  return std::nullopt;
}

void Table::refuse_twin(size_t column) const {
  throw core::Error{where(), "two columns are called {}; rename or remove one", column_name(column)};
}

void Table::split(std::string_view line) {
  cells_.clear();
  if (delimiter_ != ' ' && line.find('"') == std::string_view::npos) {
    const char* start = line.data();
    for (const char& c : line) {
      if (c != delimiter_ || cells_.size() > kMaxColumns) continue;
      cells_.push_back(trim_cell({start, &c}));
      start = &c + 1;
    }
    cells_.push_back(trim_cell({start, line.data() + line.size()}));
    return;
  }
  const core::Location start = where();
  RowSplitter row{delimiter_};
  for (row.feed(line); row.in_quotes && row.cells.size() <= kMaxColumns;) {
    const auto more = reader_.next();
    if (!more || row.cells.back().size() > kMaxLineBytes) {
      throw core::Error{start, "a quoted cell is never closed; add the closing \""};
    }
    row.cells.back() += '\n';
    row.feed(*more);
  }
  unquoted_ = std::move(row.cells);
  for (const std::string& cell : unquoted_) cells_.push_back(trim_cell(cell));
}

bool Table::repeats_header() const {
  return !header_.empty() && cells_[0] == header_[0].text &&
         std::ranges::equal(cells_, header_, {}, {}, &Heading::text);
}

bool Table::next() {
  comments_.clear();
  while (const auto line = reader_.next()) {
    // "#12,250" is a row about unit number 12, and "#N/A,250" one with a spreadsheet's error in it.
    const bool hash = line->starts_with('#');
    if (hash &&
        (line->size() == 1 || (*line)[1] == ' ' || line->find(delimiter_) == std::string_view::npos)) {
      if (comments_.size() < kMaxPreambleLines) comments_.emplace_back(core::trim(line->substr(1, 4096)));
      continue;
    }
    if (*line == "```") continue;  // the end of a Markdown fence
    split(*line);
    if (repeats_header()) continue;
    size_t used = cells_.size();
    while (used > 0 && cells_[used - 1].empty()) --used;
    if (used > width_) {
      throw core::Error{where(), "{} cells where the table has {} columns; {}", used, width_,
                        delimiter_ == ','
                            ? "quote cells that hold a comma, or use decimal points"
                            : "give every column a name, and quote cells that hold the separator"};
    }
    for (std::string_view& cell : cells_) {
      if (cell.starts_with('\'')) cell = csv_cell_text(cell);
    }
    if (used > 0) return true;
  }
  return false;
}

std::string Table::column_name(size_t column) const {
  return column < header_.size() ? core::quoted(header_[column].text) : std::to_string(column + 1);
}

// Learns the decimal mark from the cells that leave no doubt. Between semicolons, "1,234" is a decimal.
double Table::parse(size_t column, std::string_view digits) {
  using core::DecimalMark;
  try {
    const size_t last = digits.find_last_of(".,");
    const bool comma = last != std::string_view::npos && digits[last] == ',';
    const bool continental = mark_ == DecimalMark::unknown && comma && delimiter_ == ';';
    const double value = core::parse_number(digits, continental ? DecimalMark::comma : mark_);
    const bool decisive = last != std::string_view::npos &&
                          (digits.size() - last != 4 || digits.starts_with('0') || continental);
    if (mark_ == DecimalMark::unknown && decisive) mark_ = comma ? DecimalMark::comma : DecimalMark::point;
    return value;
  } catch (const core::Error& error) {
    throw core::Error{where(), "column {}: {}", column_name(column), error.what()};
  }
}

std::optional<double> Table::number(size_t column) {
  const std::string_view text = cell(column);
  if (mark_ == core::DecimalMark::point || text.size() == 1) {
    if (const auto value = core::to_double(text)) return value;
  }
  const bool ends_in_digit = !text.empty() && core::is_digit(text.back());
  if (ends_in_digit || !is_no_reading(text)) return parse(column, text);
  return std::nullopt;
}

std::optional<double> Table::quantity(size_t column, std::string_view unit) {
  return quantity(Column{column, column < header_.size() ? header_[column].unit : ""}, unit);
}

std::optional<double> Table::quantity(const Column& found, std::string_view unit) {
  const size_t column = found.index;
  std::string written = found.unit;
  std::optional<double> value;
  if (const std::string_view text = cell(column); core::to_double(text) || is_no_reading(text)) {
    value = number(column);
  } else {
    const core::QuantityText parts = core::split_quantity(text);
    value = parse(column, parts.number.empty() ? text : parts.number);
    if (!parts.unit.empty()) written = parts.unit;
  }
  if (!value || written.empty() || written == unit) return value;
  try {
    return core::convert(*value, written, unit);
  } catch (const core::Error& error) {
    throw core::Error{where(), "column {}: {}", column_name(column), error.what()};
  }
}

}  // namespace io

// Tables as spreadsheets, instruments and people write them.
#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/number.h"
#include "io/heading.h"
#include "io/text_reader.h"

namespace io {

inline constexpr size_t kMaxColumns = 4096;
inline constexpr size_t kMaxPreambleLines = 200;

/// True for an empty cell, "-", "n/a" and the like.
bool is_no_reading(std::string_view cell);

/// Throws for a row of more than kMaxColumns.
void require_columns_fit(size_t columns, const core::Location& where = {});

/// Splits one line at `delimiter` (' ' for any run of blanks), undoing quotes.
std::vector<std::string> split_row(std::string_view line, char delimiter);

struct TableShape {
  /// Recognises the header among titles and notes. When empty, it is the first row of two or more cells.
  std::function<bool(const Header&)> is_header;
  /// Ends the error when there is no header: "name the columns time and luminance".
  std::string cure = "put the column names above the data";
  /// When above 0, a row of at least this many cells, all numbers, starts a table without a header.
  size_t headerless_columns = 0;
};

/// Streams the rows of a table separated by commas, semicolons, tabs, bars or blanks. It passes over
/// titles above the header, blank rows, '#' comments and repeats of the header.
class Table {
 public:
  Table(Input& input, const TableShape& shape);

  /// Empty for a table without a header.
  [[nodiscard]] const Header& header() const { return header_; }
  /// The non-blank lines above the header.
  [[nodiscard]] const std::vector<std::string>& preamble() const { return preamble_; }
  /// The '#' lines met since the row before this one, without the '#'.
  [[nodiscard]] const std::vector<std::string>& comments() const { return comments_; }
  [[nodiscard]] char delimiter() const { return delimiter_; }
  /// As find_column, but throws when two columns have that name.
  [[nodiscard]] std::optional<size_t> find(std::initializer_list<std::string_view> names) const;
  [[noreturn]] void refuse_twin(size_t column) const;

  /// Moves to the next row; false at the end. A row wider than the header is an error.
  bool next();
  [[nodiscard]] std::span<const std::string_view> cells() const { return cells_; }
  /// Trimmed; empty past the end of a short row.
  [[nodiscard]] std::string_view cell(size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view{};
  }
  /// Nothing for a cell that is empty, "-" or "n/a"; throws for other text that is no number.
  std::optional<double> number(size_t column);
  /// The same in `unit`, from the unit in the cell, else the heading's, else `unit` itself.
  std::optional<double> quantity(size_t column, std::string_view unit);
  std::optional<double> quantity(const Column& found, std::string_view unit);
  [[nodiscard]] core::Location where() const { return reader_.where(); }

 private:
  bool try_start(std::string_view line, const TableShape& shape, std::string_view delimiters);
  void split(std::string_view line);
  [[nodiscard]] bool repeats_header() const;
  double parse(size_t column, std::string_view digits);
  [[nodiscard]] std::string column_name(size_t column) const;

  TextReader reader_;
  char delimiter_ = ',';
  size_t width_ = 0;
  core::DecimalMark mark_ = core::DecimalMark::unknown;
  Header header_;
  std::vector<std::string> preamble_;
  std::vector<std::string> comments_;
  std::vector<std::string> unquoted_;
  std::vector<std::string_view> cells_;
};

}  // namespace io

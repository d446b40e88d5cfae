// Keeps users' text as text inside other languages.
#pragma once

#include <string>
#include <string_view>

namespace io {

/// Appends one CSV cell. Text that a spreadsheet would run as a formula gets a leading apostrophe.
void append_csv_cell(std::string& row, std::string_view text);

/// A cell without the apostrophe that append_csv_cell gave it.
std::string_view csv_cell_text(std::string_view cell);

/// The cells joined by commas, with a line end.
template <typename Range>
std::string csv_row(const Range& cells) {
  std::string row;
  bool first = true;
  for (const auto& cell : cells) {
    if (!first) row += ',';
    append_csv_cell(row, cell);
    first = false;
  }
  return row += '\n';
}

/// A JSON string, with its quotes. It is also a valid YAML scalar.
std::string json_string(std::string_view text);
/// Content or an attribute value for XML, SVG and HTML.
std::string xml_text(std::string_view text);
/// A C or devicetree string literal, with its quotes.
std::string c_string(std::string_view text);
/// One line that cannot end or continue the comment it stands in, in C, Verilog, devicetree or a shell.
std::string comment_text(std::string_view text);
/// Lower-case letters, digits and `separator`, starting with a letter.
std::string identifier(std::string_view text, char separator = '_');
/// One word for a POSIX shell.
std::string shell_word(std::string_view text);

}  // namespace io

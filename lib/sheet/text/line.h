// A datasheet as lines of cells that know where they stand, whatever form it came in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "sheet/text/words.h"

namespace sheet {

/// Words that stand together. Its place is in characters from the left margin.
struct Cell {
  std::string text;
  double left = 0;
  double right = 0;

  [[nodiscard]] double centre() const { return (left + right) / 2; }
  /// One cell for each word.
  [[nodiscard]] std::vector<Cell> split() const;
};

/// What the headings above a line say that it is about.
struct Topics {
  bool absolute = false;
  bool backlight = false;  ///< or another part with a supply of its own, such as a touch sensor
  bool optics = false;
  bool sequence = false;
  bool aside =
      false;  ///< old revisions, tests, packing and cautions: figures that are not the panel's limits
};

struct Line {
  int page = 0;        ///< 0 for text without page breaks
  long number = 0;     ///< in a text file
  double y = 0;        ///< in lines from the top
  bool ruled = false;  ///< parted by tabs or bars, so its cells have an order but no place, and may be empty
  std::vector<Cell> cells;
  std::string text;
  Words words;
  bool heading = false;
  std::string section;
  Topics topics;

  /// Makes `text` and `words` from the cells.
  void join_cells();
};

using Lines = std::vector<Line>;

/// Reading stops soon after this many, and the sheet is refused.
inline constexpr size_t kMaxLines = 20'000;

/// From text whose columns are parted by spaces, by tabs or as in Markdown. A form feed ends a page.
Lines lines_of_text(std::string_view text);
/// From the output of `pdftotext -bbox`, which gives the place and size of each word.
Lines lines_of_boxes(std::string_view xhtml);
/// Finds the headings, and gives each line its section and topics.
void mark_sections(Lines& lines);

/// The text without HTML and TeX markup, and with ASCII for look-alike letters, signs and unit characters.
std::string plain_text(std::string_view text);

}  // namespace sheet

// What has been read from a sheet, and what was left out, on its way to a spec.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/limit.h"
#include "sheet/text/rows.h"
#include "spec/rows.h"

namespace sheet {

/// Where in a spec a figure goes, and in what unit.
struct Slot {
  Slot(const spec::Row& row) : path{row.path()}, unit{row.unit} {}
  Slot(const spec::Row& row, std::string_view other_unit) : path{row.path()}, unit{other_unit} {}
  /// For the tables whose rows the spec names itself.
  Slot(std::string own_path, std::string_view own_unit) : path{std::move(own_path)}, unit{own_unit} {}

  std::string path;
  std::string_view unit;
};

/// One limit, and the line that it was read from.
struct Figure {
  Slot slot;
  core::Band band;
  const Line* line = nullptr;
  int rank = 0;  ///< of several for one slot, only the highest count
  bool tentative = false;
  std::string note;
  std::string symbol;
  std::string label;                      ///< where that is not on the line itself
  std::optional<core::Band> second_band;  ///< the lower one, of a rate with two ranges

  [[nodiscard]] double usual() const { return band.typ.value_or(band.min.value_or(band.max.value_or(0))); }
};

/// "min: 60, max: 82".
std::string band_keys(const core::Band& band);
/// The band with each figure multiplied.
core::Band scaled(core::Band band, double factor);
bool lies_within(const core::Band& band, double low, double high);
/// True when `a` is within the fraction `tolerance` of `b`.
bool is_near(double a, double b, double tolerance);

class Draft {
 public:
  /// The row as a figure for `slot`. Nothing if it is in a unit of another kind. Nothing, and a comment, if
  /// it is in doubt or not between `low` and `high`.
  std::optional<Figure> figure(const Row& row, const Slot& slot, double low, double high);
  /// Enters a candidate for its slot.
  void offer(std::optional<Figure> figure);
  /// Takes the candidates for `slot` out, and gives what the best of them agree on.
  std::optional<Figure> take(const Slot& slot);
  /// Adds a comment that quotes the line, which may be null.
  void leave_out(const Slot& slot, const Line* line, const std::string& why);
  /// Adds lines of YAML to a section, under a comment that quotes the line, which may be null.
  void add_text(const std::string& section, const Line* source, const std::string& text);

  /// All sections as YAML, with what the candidates for each slot agree on.
  std::string write_sections();
  [[nodiscard]] int figure_count() const { return figure_count_; }
  [[nodiscard]] int left_out_count() const { return static_cast<int>(comments_.size()); }

 private:
  struct Entry {
    std::string section;
    std::string text;
  };
  std::vector<Figure> candidates_;
  std::vector<Entry> entries_;
  std::vector<Entry> comments_;
  int figure_count_ = 0;
};

/// "# p. 20: Clock frequency  65  69.3  80  MHz", with a line end.
std::string source_comment(const Line& line, std::string_view label = "");
/// "basis: extracted, page: 20".
std::string origin_keys(const Line& line);

}  // namespace sheet

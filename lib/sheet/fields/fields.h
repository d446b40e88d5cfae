// One reader for each part of a spec. They find figures by words, units and arithmetic, never by maker.
#pragma once

#include "sheet/draft.h"
#include "sheet/fields/pins.h"

namespace sheet {

struct Resolution {
  int width = 0;
  int height = 0;
  const Line* line = nullptr;
};

/// A row of a timing table, and what it gives.
struct TimingRow {
  /// `misfit` is an active count that is not this panel's, and stands for its whole table.
  enum class Role { clock, period, rate, total, time, active, misfit, blank, front, sync, back };
  const Row* row;
  Role role;
  char axis;  ///< 'h' or 'v'; 0 for the clock and its period
  int rank;
};

/// A row whose label has one of `words` and none of `never` gives `row`, if it is from `low` to `high`.
struct RowRule {
  const spec::Row& row;
  double low;
  double high;
  std::string_view words;
  std::string_view never;

  [[nodiscard]] bool fits(const Words& label) const { return label.has(words) && !label.has(never); }
};

struct Links {
  int count = 1;
  const Line* line = nullptr;  ///< null when the count is not the sheet's
};

/// "" when no name stands out.
std::string read_model(const Lines& lines, std::string_view file_name);
/// The interface, if it is another than LVDS: "eDP". Else "".
std::string other_interface(const Lines& lines, const Pinout& pinout);
std::optional<Resolution> read_resolution(const Lines& lines, const std::vector<Row>& rows);

std::vector<TimingRow> timing_rows(const Lines& lines, const std::vector<Row>& rows,
                                   const Resolution& resolution);
Links read_links(const Lines& lines, const Pinout& pinout, const std::vector<TimingRow>& timing,
                 const Resolution& resolution);
void draft_timing(const std::vector<TimingRow>& timing, const Resolution& resolution, int links,
                  Draft& draft);

void draft_mapping(const Lines& lines, const Pinout& pinout, Draft& draft);
void draft_supplies(const std::vector<Row>& rows, const Pinout& pinout, Draft& draft);
void draft_climate(const Lines& lines, const std::vector<Row>& rows, Draft& draft);
void draft_sequence(const Lines& lines, const std::vector<Row>& rows, Draft& draft);
void draft_optics(const Lines& lines, const std::vector<Row>& rows, Draft& draft);
void draft_size(const Lines& lines, const std::vector<Row>& rows, const Resolution& resolution, Draft& draft);

}  // namespace sheet

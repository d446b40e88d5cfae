// What the first lines of a text file say of its columns and its time base. Each family of instruments that
// needs more than headings has a file in this folder.
#pragma once

#include <initializer_list>

#include "waveform/file.h"

namespace waveform {

using Cells = std::vector<std::string>;

/// The first lines that are not blank.
struct Head {
  struct Line {
    std::string text;
    long number;
    bool ended;  ///< false for the last of a file that was cut off
  };

  std::vector<Line> lines;
  std::string delimiters = "\t;|, ";  ///< those that it may use, the likeliest first
  std::optional<double> period_s;     ///< the user's
};

/// Where the samples and their times stand in the rows.
struct Layout {
  size_t first_row = 0;  ///< among the lines of the head
  char delimiter = ',';
  size_t width = 0;
  std::vector<Channel> channels;  ///< each with its column as its place
  std::vector<double> gains;      ///< by channel, where the cells are a converter's counts
  /// A row's time is start_s + step_s x its number in this column, or x its place in the file.
  std::optional<size_t> time_column;
  std::vector<size_t> same_time_columns;  ///< those that must repeat it
  bool time_is_guessed = false;           ///< no heading says that the column is the time
  std::optional<double> midnight_s;       ///< where the times are dates: what they count from, since 1970
  double start_s = 0;
  double step_s = 1;

  /// Throws for a step that is not above 0.
  void count_from(double first_s, double period_s);
};

/// A table under headings, as far as it has been understood.
struct Headings {
  std::vector<std::string_view> above;  ///< the lines before the samples
  char delimiter = ',';
  Cells first_row;
  Cells names;
  Cells units;
  std::optional<double> start_s;
  std::optional<double> step_s;

  /// The first row above the samples that starts with `title`, such as "Source,CH1,CH2"; else empty.
  [[nodiscard]] Cells titled_row(std::string_view title) const;
  /// What follows the colon in a line such as "; Samplerate: 1 MHz".
  [[nodiscard]] std::optional<std::string_view> setting(std::string_view name) const;
  [[nodiscard]] std::optional<double> sample_rate_hz() const;
};

/// Tektronix's TDS and TBS, and Siglent's CML. Nothing for a file of another kind.
std::optional<Layout> read_side_settings(const Head& head);
std::optional<Layout> read_gw_instek(const Head& head);
/// Any table whose samples stand under their headings, if it has any.
std::optional<Layout> read_headed_table(const Head& head);

// These finish what read_headed_table has found.
void read_rigol_headings(Headings& headings);
void read_vertical_settings(const Headings& headings, std::vector<Channel>& columns);
bool is_sigrok_table(const Headings& headings);
void read_sigrok_table(const Headings& headings, std::optional<double> period_s,
                       std::vector<Channel>& columns, Layout& layout);

/// The cells of a line, without the empty ones at its end.
Cells filled_cells(std::string_view line, char delimiter);
/// The number in a cell, with either decimal mark.
std::optional<double> number_in(std::string_view cell);
/// The symbol for a unit as instruments spell it: "Volt", "(ms)". It is "" for a word such as "Sequence".
std::optional<std::string_view> unit_word(std::string_view text);
/// True when the name_key of `name` is one of the space-separated `keys`.
bool is_called(std::string_view name, std::string_view keys);

}  // namespace waveform

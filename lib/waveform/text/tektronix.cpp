// Tektronix's settings, and those of Siglent, which follows it. They stand above the samples, or on the older
// scopes in three columns to their left.
#include <algorithm>

#include "core/text.h"
#include "waveform/text/layout.h"

namespace waveform {
namespace {

constexpr size_t kSettingColumns = 3;

// What stands beside `key` in the settings that start at column `at`.
std::string side_setting(const std::vector<Cells>& rows, size_t at, std::string_view key) {
  for (const Cells& row : rows) {
    if (at + 1 < row.size() && is_called(row[at], key)) return row[at + 1];
  }
  return "";
}

// Each channel has its own settings, time and value, side by side.
void read_tds_columns(const std::vector<Cells>& rows, Layout& layout) {
  const Cells& first = rows[0];
  for (size_t at = 0; at + kSettingColumns + 1 < first.size(); ++at) {
    if (!is_called(first[at], "recordlength")) continue;
    std::string name = side_setting(rows, at, "source");
    if (name.empty()) name = std::to_string(layout.channels.size() + 1);
    const std::string unit = side_setting(rows, at, "verticalunits");
    layout.channels.push_back({name, "", unit.empty() ? "V" : std::string{unit_word(unit).value_or(unit)},
                               at + kSettingColumns + 1});
    if (at > 0) layout.same_time_columns.push_back(at + kSettingColumns);
  }
}

}  // namespace

std::optional<Layout> read_side_settings(const Head& head) {
  const auto start = std::ranges::find_if(head.lines, [](const Head::Line& line) {
    return core::ifind(line.text.substr(0, 16), "record length") != std::string::npos;
  });
  for (const char delimiter : start == head.lines.end() ? "" : head.delimiters) {
    std::vector<Cells> rows{filled_cells(start->text, delimiter)};
    const size_t width = rows[0].size();
    if (width < kSettingColumns + 2 || !is_called(rows[0][0], "recordlength")) continue;
    for (auto line = start + 1; line != head.lines.end() && rows.size() < 24; ++line)
      rows.push_back(filled_cells(line->text, delimiter));
    Layout layout{.first_row = static_cast<size_t>(start - head.lines.begin()),
                  .delimiter = delimiter,
                  .width = width,
                  .time_column = kSettingColumns};
    if (is_called(rows[0][kSettingColumns], "source") && rows.size() > 1) {  // Siglent
      rows[1].resize(width);
      for (size_t i = kSettingColumns + 1; i < width; ++i)
        layout.channels.push_back({rows[0][i], "", std::string{unit_word(rows[1][i]).value_or("")}, i});
      layout.first_row += 2;
      return layout;
    }
    // Above the samples, "Record Length" may be followed by a length for each channel.
    if (!number_in(rows[0][kSettingColumns]) || number_in(rows[0][kSettingColumns - 1])) continue;
    read_tds_columns(rows, layout);
    return layout;
  }
  return std::nullopt;
}

void read_vertical_settings(const Headings& headings, std::vector<Channel>& columns) {
  const Cells labels = headings.titled_row("label");
  for (Channel& column : columns) {
    if (column.place > 0 && column.place < labels.size() && !labels[column.place].empty())
      column.label = labels[column.place];
  }
  // "Vertical Units,V,A", or with the title again before each, or "Vertical Units,CH1:V CH2:A".
  const std::string row = core::join(headings.titled_row("verticalunits"), " ");
  std::vector<std::string_view> units;
  for (const std::string_view word : core::words(row, " :")) {
    if (const auto unit = unit_word(word)) units.push_back(*unit);
  }
  for (size_t i = 0; i < units.size() && units.size() == columns.size(); ++i) {
    if (columns[i].unit.empty()) columns[i].unit = units[i];
  }
}

}  // namespace waveform

// Samples under a row of names, and perhaps one of units. That is all there is to the files of Keysight,
// Rohde & Schwarz, LeCroy, PicoScope, Analog Discovery and Saleae, and to most that people make.
#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"
#include "core/timestamp.h"
#include "io/table.h"
#include "waveform/text/layout.h"

namespace waveform {
namespace {

bool is_number_cell(const std::string& cell) { return number_in(cell).has_value(); }

bool is_counter(const Channel& column) { return is_called(column.name, "x sample samples index n no nr"); }

// A first row such as "NaN,0,0" or "-,-,-", which is no header.
bool is_spoilt_sample(const Cells& row) {
  const auto is_gap = [](const std::string& cell) {
    return io::is_no_reading(cell) || (cell.starts_with('#') && cell.ends_with('!'));
  };
  return row.size() > 1 && std::ranges::any_of(row, is_gap) &&
         std::ranges::all_of(row,
                             [&](const std::string& cell) { return is_gap(cell) || is_number_cell(cell); });
}

// Takes the unit out of "CH1(V)", "CH1V", "time_ms", "Time / s" and "C1 in V".
Channel channel_from(std::string_view text, size_t column) {
  const io::Heading heading = io::Heading::parse(text.substr(text.starts_with('#') ? 1 : 0));
  Channel channel{heading.name, "", std::string{unit_word(heading.unit).value_or(heading.unit)}, column};
  const std::string_view name = heading.name;
  // Rigol's "X(CH1)" and a simulator's "v(out)" hold a name in place of a unit.
  if (!heading.unit.empty() && is_called(name, "x v i") && !unit_word(heading.unit))
    return {heading.unit, heading.text, is_called(name, "i") ? "A" : "V", column};
  if (!heading.unit.empty()) return channel;
  if (name.size() > 3 && core::iequals(name.substr(0, 2), "ch") && core::is_digit(name[name.size() - 2]) &&
      (name.ends_with('V') || name.ends_with('A'))) {
    return {std::string{name.substr(0, name.size() - 1)}, "", {name.back()}, column};
  }
  const io::Heading apart = heading.with_unit_apart();
  const std::string_view unit = unit_word(apart.unit.empty() ? name : apart.unit).value_or("");
  // "Channel A" is a name, and not a current.
  const bool is_letter = unit == "A" && !name.ends_with("in A") && !is_called(apart.name, "current icc idd");
  if (unit.empty() || unit == "logic" || is_letter) return channel;
  return {apart.name, heading.name, std::string{unit}, column};
}

bool starts_samples(std::string_view line, const Head& head, Headings& headings) {
  const auto is_sample = [](const std::string& cell) { return cell.empty() || is_number_cell(cell); };
  const std::string_view before = headings.above.empty() ? "" : headings.above.back();
  for (const char delimiter : head.delimiters) {
    const bool is_split = core::trim(line).find(delimiter) != std::string_view::npos;
    headings.delimiter = is_split ? delimiter : ',';
    headings.first_row = filled_cells(line, headings.delimiter);
    const Cells& row = headings.first_row;
    if (row.empty()) continue;
    // Under a header that is as wide, a row that starts with a number may hold remarks or gaps too.
    if (is_split && delimiter != ' ' && is_number_cell(row[0]) &&
        filled_cells(before, delimiter).size() >= row.size())
      return true;
    if (!std::ranges::all_of(row, is_sample)) continue;
    // A lone number is a title, unless the time base is known without a column.
    if (is_split ||
        (delimiter == head.delimiters.back() &&
         (head.period_s || headings.sample_rate_hz() || core::ifind(before, "tinc") != std::string::npos)))
      return true;
  }
  return false;
}

// Between blanks, "time (ms)" and the "#" of a comment fall apart.
void join_spaced_units(Cells& names) {
  std::erase(names, "#");
  for (size_t i = names.size(); i-- > 1;) {
    if (!names[i].starts_with('(') && !names[i].starts_with('[')) continue;
    names[i - 1] += names[i];
    names.erase(names.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

// Keysight's "x-axis,1,2", whatever its first cell was changed to.
bool names_channels_by_number(const Cells& row) {
  const auto is_digit = [](const std::string& cell) { return cell.size() == 1 && core::is_digit(cell[0]); };
  return row.size() > 2 && !is_number_cell(row[0]) && std::all_of(row.begin() + 1, row.end(), is_digit) &&
         std::adjacent_find(row.begin() + 1, row.end(), std::greater_equal{}) == row.end();
}

void find_names_and_units(Headings& headings) {
  std::vector<std::string_view>& above = headings.above;
  while (above.size() > 1 && is_spoilt_sample(filled_cells(above.back(), headings.delimiter)))
    above.pop_back();
  const auto row_above = [&](size_t up) {
    const bool there = above.size() >= up && !above[above.size() - up].starts_with("; ");
    return there ? filled_cells(above[above.size() - up], headings.delimiter) : Cells{};
  };
  const auto is_unit = [](const std::string& cell) {
    return io::unit_in_cell(cell).empty() || unit_word(cell) || is_number_cell(cell);
  };
  const Cells last = row_above(1);
  const Cells titles = row_above(2);
  // Under the title of the time, its unit marks the row, whatever the other cells say.
  const bool starts_with_unit =
      last.size() > 1 && titles.size() > 1 && unit_word(last[0]) &&
      (last[0].starts_with('(') || is_called(last[0], "sequence") || is_called(titles[0], "x xaxis time"));
  const bool has_units =
      starts_with_unit || (std::ranges::all_of(last, is_unit) && !std::ranges::all_of(last, is_number_cell));
  headings.names = last;
  if (has_units) {
    headings.units = last;
    headings.names = headings.titled_row("source");
    const bool titled =
        !titles.empty() &&
        (is_called(io::Heading::parse(titles[0]).name, "x xaxis t time") ||
         (headings.names.empty() && titles.size() >= last.size() &&
          (std::ranges::none_of(titles, is_number_cell) || names_channels_by_number(titles))));
    if (titled) headings.names = titles;
  }
  if (headings.delimiter == ' ') join_spaced_units(headings.names);
}

void find_time(const Headings& headings, std::optional<double> period_s, const std::vector<Channel>& columns,
               Layout& layout) {
  const auto time = std::ranges::find_if(columns, [](const Channel& column) {
    return core::convertible(column.unit, "s") || is_called(column.name, "time t timestamp xaxis");
  });
  const auto count_rows = [&](double step_s) {
    if (is_counter(columns[0]) || (!headings.units.empty() && is_called(headings.units[0], "sequence")))
      layout.time_column = 0;
    layout.count_from(headings.start_s.value_or(0), step_s);
  };
  if (time != columns.end()) {
    layout.time_column = time->place;
    layout.step_s = time->unit.empty() ? 1 : core::convert(1, time->unit, "s");
    for (auto other = time + 1; other != columns.end(); ++other) {
      if (other->name == time->name && other->unit == time->unit)
        layout.same_time_columns.push_back(other->place);
    }
  } else if (headings.step_s || period_s) {
    count_rows(headings.step_s ? *headings.step_s : *period_s);
  } else if (columns.size() > 1 &&
             (core::name_key(columns[0].name).empty() || is_called(columns[0].name, "x source"))) {
    layout.time_column = 0;
    layout.time_is_guessed = columns[0].name.empty();
  } else if (const auto hz = headings.sample_rate_hz()) {
    count_rows(1 / *hz);
  } else {
    throw core::Error{"no column holds the time; call one 'time', or give --sample-period"};
  }
}

Layout layout_of(Headings headings, const Head& head) {
  Layout layout{.first_row = headings.above.size(), .delimiter = headings.delimiter};
  const Cells& row = headings.first_row;
  Cells& names = headings.names;
  find_names_and_units(headings);
  read_rigol_headings(headings);
  const bool sigrok = is_sigrok_table(headings);
  if (names.size() < row.size() || (sigrok && !headings.units.empty())) names.clear();

  layout.width = std::max(row.size(), names.size());
  std::vector<Channel> columns;
  for (size_t i = 0; i < layout.width; ++i) {
    Channel& column = columns.emplace_back(channel_from(i < names.size() ? names[i] : "", i));
    if (i < headings.units.size()) column.unit = unit_word(headings.units[i]).value_or(column.unit);
  }
  if (sigrok) {
    read_sigrok_table(headings, head.period_s, columns, layout);
  } else {
    find_time(headings, head.period_s, columns, layout);
  }
  if (layout.time_column == 0 && !row.empty() && !is_number_cell(row[0])) {
    // The files of one capture may start at different times, so none counts from its own first row.
    if (const auto first = core::try_instant(row[0])) {
      layout.midnight_s = 86400 * std::floor(first->minute_s / 86400);
      layout.count_from(0, 1);
    }
  }
  for (Channel& column : columns) {
    const size_t at = column.place;
    const bool is_time = at == layout.time_column || std::ranges::count(layout.same_time_columns, at) > 0;
    const bool is_spacer = column.name.empty() && !names.empty() && (at >= row.size() || row[at].empty());
    if (is_time || is_spacer || (at == 0 && is_counter(column))) continue;
    if (column.name.empty()) column.name = std::to_string(at + 1);
    layout.channels.push_back(std::move(column));
  }
  read_vertical_settings(headings, layout.channels);
  return layout;
}

bool is_time_header(const Cells& row) {
  return row.size() > 1 && is_called(channel_from(row[0], 0).name, "time t timestamp") &&
         std::ranges::none_of(row, is_number_cell);
}

// A row of samples whose time is a date, or is spoilt, and so could be taken for one more heading.
bool starts_samples_with_text(std::string_view line, const Head& head, Headings& headings) {
  const std::vector<std::string_view>& above = headings.above;
  for (const char delimiter : head.delimiters) {
    if (above.empty() || delimiter == ' ') continue;
    Cells row = filled_cells(line, delimiter);
    if (row.size() < 2 || is_spoilt_sample(row)) continue;
    const bool is_time = core::is_digit(row[0][0]) || core::is_one_of(row[0], "inf -inf") ||
                         is_number_cell(row[0].substr(row[0].rfind(' ') + 1));
    if (!is_time || std::none_of(row.begin() + 1, row.end(), is_number_cell)) continue;
    Cells names = filled_cells(above.back(), delimiter);
    if (above.size() > 1 && !names.empty() && unit_word(names[0]))
      names = filled_cells(above[above.size() - 2], delimiter);
    // "Time,10:15:00" is a setting.
    const auto is_figure = [](const std::string& cell) { return core::is_digit(cell[0]); };
    if (!is_time_header(names) || names.size() < row.size() || is_figure(names[1])) continue;
    headings.delimiter = delimiter;
    headings.first_row = std::move(row);
    return true;
  }
  return false;
}

}  // namespace

std::optional<Layout> read_headed_table(const Head& head) {
  Headings headings;
  for (const Head::Line& line : head.lines) {
    if (starts_samples(line.text, head, headings) || starts_samples_with_text(line.text, head, headings))
      return layout_of(std::move(headings), head);
    if (headings.above.size() == io::kMaxPreambleLines) break;
    headings.above.emplace_back(line.text);
  }
  return std::nullopt;
}

}  // namespace waveform

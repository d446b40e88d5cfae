#include "sheet/text/columns.h"

#include <algorithm>
#include <cmath>

#include "core/text.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

struct Token {
  Cell cell;
  Value value;
};
using Tokens = std::vector<Token>;

std::optional<double> core::Band::* bound_named(std::string_view text) {
  const Words word{text};
  if (word.is("min|minimum|mini")) return &core::Band::min;
  if (word.is("typ|type|typical|nom|nominal|standard|std|normal")) return &core::Band::typ;
  return word.is("max|maximum|maxi") ? &core::Band::max : nullptr;
}

// Narrow columns run together into one cell: "- 69.3 -", "2.08 [Watt]".
bool is_several_values(const std::vector<Cell>& words) {
  const auto end = std::ranges::find_if(words, [](const Cell& w) { return !read_value(w.text).is_plain(); });
  if (words.size() < 2 || end == words.begin()) return false;
  const std::string_view unit = end == words.end() ? "" : unit_named(end->text);
  return end == words.end() || (!unit.empty() && (words.size() > 2 || (unit != "clocks" && unit != "lines")));
}

// A label that fills its column leaves one space before the first figure.
bool ends_in_first_figure(const std::vector<Cell>& words, const Columns& columns) {
  if (words.size() < 2 || !read_value(words.back().text).is_number()) return false;
  const double first = columns.columns[0].centre;
  const double pitch = columns.columns[1].centre - first;
  const std::string& before = words[words.size() - 2].text;
  return std::abs(words.back().centre() - first) < 0.3 * pitch && words[0].left < first - pitch &&
         before.size() > 4 && core::is_alpha(before.back());
}

Tokens tokens_of(const Line& line, const Columns& columns) {
  Tokens tokens;
  for (const Cell& cell : line.cells) {
    std::vector<Cell> parts = cell.split();
    const bool spaced_sign = parts.size() == 2 && parts[0].text == "-" && cell.right - cell.left < 7;
    if (!line.ruled && columns.placed && !is_several_values(parts) && ends_in_first_figure(parts, columns)) {
      parts = {{cell.text.substr(0, cell.text.rfind(' ')), cell.left, parts.back().left - 1}, parts.back()};
    } else if (line.ruled || (columns.placed && (spaced_sign || !is_several_values(parts)))) {
      parts = {cell};
    }
    if (spaced_sign && parts.size() == 1 && !line.ruled) parts[0].text.erase(1, 1);
    for (const Cell& part : parts) tokens.push_back({part, read_value(part.text)});
  }
  return tokens;
}

// Tokens [first, end) are the figures; `slots` says which column each is in.
struct Placing {
  size_t first = 0;
  size_t end = 0;
  std::vector<size_t> slots;
  std::string doubt;
};

Placing in_order(size_t first, size_t count) {
  Placing placing{first, first + count};
  for (size_t i = 0; i < count; ++i) placing.slots.push_back(i);
  return placing;
}

size_t numbers_among(const Tokens& tokens, size_t first, size_t end) {
  size_t count = 0;
  for (size_t i = first; i < end; ++i) count += tokens[i].value.is_number() ? 1 : 0;
  return count;
}

// Each stretch of numbers and dashes that has a number in it.
std::vector<std::pair<size_t, size_t>> runs_of(const Tokens& tokens) {
  std::vector<std::pair<size_t, size_t>> runs;
  for (size_t first = 0, end = 0; first < tokens.size(); first = end + 1) {
    for (end = first; end < tokens.size() && tokens[end].value.is_plain() && !tokens[end].cell.text.empty();)
      ++end;
    if (numbers_among(tokens, first, end) > 0) runs.emplace_back(first, end);
  }
  return runs;
}

// Leaves NTSC's figure as the typical one. A row with one figure for both must span the columns, or else a
// blank cell would shift the others.
bool drop_pal_figure(Tokens& tokens, const Columns& header) {
  const double left = header.columns.front().centre;
  const double right = header.columns.back().centre;
  const double reach = (right - left) / 6;
  for (const auto& [first, end] : runs_of(tokens)) {
    if (end - first < 2) continue;
    if (std::abs(tokens[first].cell.centre() - left) > reach ||
        std::abs(tokens[end - 1].cell.centre() - right) > reach || end - first > 4)
      return false;
    if (end - first == 4) tokens.erase(tokens.begin() + static_cast<std::ptrdiff_t>(first) + 2);
  }
  return true;
}

// Converters let cells slide sideways, so only a unit or a full set of figures shows which is which.
Placing place_by_order(const Tokens& tokens, size_t count) {
  for (size_t unit = count; unit < tokens.size(); ++unit) {
    const size_t first = unit - count;
    if (unit_named(tokens[unit].cell.text).empty() || numbers_among(tokens, first, unit) == 0) continue;
    bool plain = first == 0 || !tokens[first - 1].value.is_number();
    for (size_t i = first; i < unit; ++i) plain = plain && tokens[i].value.is_plain();
    if (plain) return in_order(first, count);
  }
  const auto runs = runs_of(tokens);
  for (auto [first, end] : runs) {
    // A dash for the unit, and the number of a note, may follow.
    while (end - first > count && (!tokens[end - 1].value.is_number() || tokens[end - 1].value.tentative))
      --end;
    if (end - first == count && numbers_among(tokens, first, end) > 0) return in_order(first, count);
  }
  if (runs.empty() || runs[0].first == 0) return {};
  return {runs[0].first, runs[0].second, {}, "its columns cannot be told apart"};
}

Placing place_by_position(const Tokens& tokens, const Columns& header, bool same_page) {
  const auto& columns = header.columns;
  const size_t count = columns.size();
  const double left = columns.front().centre;
  const double right = columns.back().centre;
  const double pitch = (right - left) / static_cast<double>(count - 1);
  for (auto [first, end] : runs_of(tokens)) {
    // A full set of numbers may stand between dashes for the condition and the unit.
    const bool full = numbers_among(tokens, first, end) == count;
    while (full && !tokens[first].value.is_number()) ++first;
    while (full && !tokens[end - 1].value.is_number()) --end;
    const double shift =
        std::abs(tokens[first].cell.centre() + tokens[end - 1].cell.centre() - left - right) / 2;
    if (end - first == count && shift < (numbers_among(tokens, first, end) == 3 ? 2 : 0.6) * pitch)
      return in_order(first, count);
  }
  Placing placing;
  for (size_t i = 0; i < tokens.size(); ++i) {
    const double centre = tokens[i].cell.centre();
    const auto nearest = std::ranges::min_element(
        columns, {}, [&](const auto& column) { return std::abs(column.centre - centre); });
    const double off = std::abs(nearest->centre - centre) / pitch;
    const bool number = tokens[i].value.is_number();
    const bool outside = centre < left || centre > right;
    if (outside && off > (number ? 0.7 : 0.4)) continue;
    if (placing.slots.empty()) placing.first = i;
    const auto slot = static_cast<size_t>(nearest - columns.begin());
    if (!same_page || (number && off > 0.4) || (!placing.slots.empty() && placing.slots.back() >= slot))
      placing.doubt = "its figures do not stand under the headings";
    placing.slots.push_back(slot);
    placing.end = i + 1;
  }
  if (placing.end - placing.first != placing.slots.size()) return {};
  return numbers_among(tokens, placing.first, placing.end) > 0 ? placing : Placing{};
}

void find_unit(Cut& cut, bool unit_first) {
  if (!cut.unit.empty()) return;
  if (unit_first && !cut.before.empty()) {
    cut.unit = unit_named(cut.before.back());
    if (!cut.unit.empty()) cut.before.pop_back();
  } else if (!cut.after.empty()) {
    cut.unit = unit_named(cut.after[0]);
    if (cut.unit.empty()) cut.unit = unit_named(cut.after[0].substr(0, cut.after[0].find(' ')));
  }
  for (const std::string& label : cut.before) {
    const size_t bracket = label.rfind('[');
    if (cut.unit.empty() && bracket != std::string::npos) cut.unit = unit_named(label.substr(bracket));
  }
}

void check_order(Cut& cut) {
  core::Band& band = cut.band;
  // Beside a frequency's minimum stands the longest period.
  if (cut.unit.ends_with('s') && cut.unit.size() == 2 && band.min > band.max && band.max)
    std::swap(band.min, band.max);
  const double low = band.min.value_or(-1e13);
  const double high = band.max.value_or(1e13);
  if (cut.doubt.empty() && (low > high || band.typ.value_or(low) < low || band.typ.value_or(high) > high))
    cut.doubt = "its figures are out of order";
}

}  // namespace

std::optional<Columns> columns_of(const Line& line) {
  if (!line.words.has("min|max|minimum|maximum")) return std::nullopt;
  Columns header{.page = line.page, .placed = !line.ruled && line.cells.size() > 1};
  bool ended = false;
  for (const Cell& cell : line.cells) {
    for (const Cell& word : cell.split()) {
      const size_t bracket = std::min(word.text.find_first_of("(["), word.text.size());
      const bool ntsc =
          header.columns.size() == 1 && Words{word.text}.is("ntsc") && line.words.has("ntsc pal");
      const auto bound = ntsc ? &core::Band::typ : bound_named(word.text.substr(0, bracket));
      header.pal = header.pal || ntsc;
      if (header.pal && Words{word.text}.is("pal")) continue;
      const std::string_view unit = unit_named(word.text.substr(bracket));
      if (!unit.empty()) header.unit = unit;
      if (bound == nullptr) {
        if (read_value(word.text).is_number() && !ended && word.text[0] != '(') return std::nullopt;
        if (header.columns.empty() && Words{word.text}.is("unit|units")) header.unit_first = true;
        if (header.columns.size() == 1 && unit.empty() && word.text != ".") header.columns.clear();
        ended = ended || (!header.columns.empty() && unit.empty() && word.text != ".");
      } else if (std::ranges::count(header.columns, bound, &Columns::Column::bound) > 0) {
        header.repeated = true;
      } else if (!ended) {
        header.columns.push_back({bound, word.centre()});
      }
    }
  }
  if (header.columns.size() < 2 || line.cells[0].text.size() > 70) return std::nullopt;
  // "Min Typ Max" alone on its line, in narrow columns.
  header.placed = header.placed || (!line.ruled && line.cells[0].left > 8);
  if (header.placed && header.columns.back().centre - header.columns[0].centre < 1) return std::nullopt;
  return header;
}

Cut cut_line(const Line& line, const Columns& columns) {
  Tokens tokens = tokens_of(line, columns);
  const bool mixed = columns.pal && (!columns.placed || line.ruled || !drop_pal_figure(tokens, columns));
  const bool placed = columns.placed && !line.ruled;
  Placing placing = placed ? place_by_position(tokens, columns, line.page == columns.page)
                           : place_by_order(tokens, columns.columns.size());
  if (placing.end == 0) {
    if (Cut range = cut_at_range(line); range.has_figures) return range;
    const auto label_end = std::ranges::find_if(tokens, [&](const Token& token) {
      return placed && token.cell.centre() > columns.columns[0].centre - 2;
    });
    placing.first = placing.end = static_cast<size_t>(label_end - tokens.begin());
  }
  Cut cut{.has_figures = placing.end > placing.first,
          .filled = placing.end > placing.first,
          .doubt = placing.doubt};
  for (size_t i = 0; i < tokens.size(); ++i) {
    const auto& [cell, value] = tokens[i];
    if (i < placing.first || i >= placing.end) {
      if (!cell.text.empty()) (i < placing.first ? cut.before : cut.after).push_back(cell.text);
      cut.filled =
          cut.filled || (placed && i >= placing.end && cell.centre() < columns.columns.back().centre + 2);
    } else if (value.is_number()) {
      const size_t slot = placing.slots.empty() ? 0 : placing.slots[i - placing.first];
      cut.band.*columns.columns[slot].bound = value.number;
      cut.tentative = cut.tentative || value.tentative;
      if (!value.unit.empty() && !cut.unit.empty() && value.unit != cut.unit) cut.doubt = "its units differ";
      if (!value.unit.empty()) cut.unit = value.unit;
    } else if (std::ranges::any_of(cell.text, core::is_alnum)) {
      cut.unread = cell.text;
    }
  }
  if (columns.repeated || mixed) cut.doubt = "the table has columns for several cases";
  find_unit(cut, columns.unit_first);
  if (cut.unit.empty() && cut.has_figures) cut.unit = columns.unit;
  check_order(cut);
  return cut;
}

Cut cut_at_range(const Line& line) {
  Cut cut;
  for (const Cell& cell : line.cells) {
    const auto range = cut.has_figures ? std::nullopt : read_range(cell.text);
    if (range) {
      cut.has_figures = cut.filled = true;
      cut.band = {range->first.number, std::nullopt, range->second.number};
      cut.unit = range->second.unit;
    } else if (!cell.text.empty()) {
      (cut.has_figures ? cut.after : cut.before).push_back(cell.text);
    }
  }
  if (!cut.has_figures) return {};
  find_unit(cut, false);
  check_order(cut);
  return cut;
}

}  // namespace sheet

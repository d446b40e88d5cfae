#include <algorithm>
#include <array>
#include <set>
#include <span>

#include "core/number.h"
#include "core/text.h"
#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

namespace optics = spec::row::optics;

// The first that fits. "Rise" and "fall" are not here: on a normally white panel most sheets mean the
// crystal's, which is the reverse of the light's.
// clang-format off
constexpr auto kOpticsRules = std::to_array<RowRule>({
    {optics::cross_talk, 0, 10, "cross talk", ""},
    {optics::gamut, 20, 150, "gamut|ntsc|color saturation", "srgb|adobe|dci"},
    {optics::transmittance, 1, 30, "transmittance", "variation|uniformity"},
    {optics::grey_to_grey, 0.5, 100, "gray to gray|grey to grey|g to g|gtg", "deviation"},
    {optics::contrast, 80, 20000, "contrast", "angle|uniformity|variation|dynamic"},
    {optics::luminance_average, 50, 5000, "average|ave|avg|lave", "uniformity|variation|contrast|response"},
    {optics::luminance, 50, 5000, "luminance|brightness", "uniformity|variation|contrast|black"},
});
struct Direction {
  const spec::Row& row;
  std::string_view words;
  std::string_view symbols;  // between spaces
};
constexpr auto kDirections = std::to_array<Direction>({
    {optics::viewing_horizontal, "", " θx-+θx+ θx++θx- θl+θr "}, {optics::viewing_vertical, "", " θy-+θy+ θy++θy- θu+θd "},
    {optics::viewing_right, "right|3 o clock", " θr φr θx+ θ3 "}, {optics::viewing_left, "left|9 o clock", " θl φl θx- θ9 "},
    {optics::viewing_up, "up|upper|top|12 o clock", " θu θt θy+ θ12 φh φu "}, {optics::viewing_down, "down|lower|bottom|6 o clock", " θd θb θy-  θ6 φd  "},
});
// clang-format on

bool draft_by_rule(const Row& row, const Words& label, Draft& draft) {
  for (const RowRule& rule : kOpticsRules) {
    if (!rule.fits(label)) continue;
    if ((rule.row.unit.empty() || rule.row.unit == "cd/m2") && row.unit != rule.row.unit) continue;
    const bool average =
        &rule.row == &optics::luminance && row.wide.has("average|ave|avg") && !row.own.has("center|centre");
    draft.offer(draft.figure(row, average ? optics::luminance_average : rule.row, rule.low, rule.high));
    return true;
  }
  return false;
}

std::string symbol_key(const std::string& label) {
  std::string key = core::lower(label);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_'; });
  return key;
}

// L is "left" beside an R of the same Greek letter, and may else be "low".
bool is_unpaired_l(const std::string& key, const std::vector<Row>& rows, const Row& row) {
  const std::string right = key.substr(0, key.size() - 1) + 'r';
  const auto at = static_cast<size_t>(&row - rows.data());
  for (const size_t i : {at - 1, at + 1}) {
    if (i < rows.size() && std::ranges::count(rows[i].labels, right, symbol_key) > 0) return false;
  }
  return key.ends_with('l');
}

// θ12 is twelve o'clock beside θ3, θ6 and θ9. Beside θ11 it is a serial number, which only a diagram
// explains.
bool is_numbered_angle(const std::string& key, const std::vector<Row>& rows, const Row& row) {
  const auto at = static_cast<size_t>(&row - rows.data());
  for (size_t i = at - std::min<size_t>(at, 3); key == "θ12" && i < std::min(at + 4, rows.size()); ++i) {
    if (std::ranges::count(rows[i].labels, "θ11", symbol_key) > 0) return true;
  }
  return false;
}

void draft_viewing_angle(const std::vector<Row>& rows, const Row& row, Draft& draft) {
  if (!row.unit.empty() && row.unit != "deg") return;
  const auto names = [&](const Direction& direction) {
    return row.own.has(direction.words) || std::ranges::any_of(row.labels, [&](const std::string& label) {
             const std::string key = symbol_key(label);
             return direction.symbols.find(' ' + key + ' ') != std::string_view::npos &&
                    !is_unpaired_l(key, rows, row) && !is_numbered_angle(key, rows, row);
           });
  };
  // One row for both sides gives their sum in some sheets, and each side in others.
  if (std::ranges::count_if(kDirections, names) != 1) return;
  const Direction& direction = *std::ranges::find_if(kDirections, names);
  draft.offer(draft.figure(row, direction.row, 5, direction.words.empty() ? 180 : 90));
}

// For a line with Rx, Rcx, xR or "Red x".
const spec::Row* coordinate_named(const Line& line) {
  if (line.words.has("black|cd m2|nit|nits")) return nullptr;  // where YB is a luminance
  for (const Cell& cell : line.cells) {
    const std::string key = Words{cell.text}.key();
    for (const spec::ColourRows& colour : spec::kColourRows) {
      for (const char axis : {'x', 'y'}) {
        const std::string letter{colour.name[0]};
        if (key == letter + axis || key == letter + 'c' + axis || key == axis + letter ||
            key.ends_with(std::string{colour.name} + axis))
          return axis == 'x' ? &colour.x : &colour.y;
      }
    }
  }
  return nullptr;
}

bool has_cell(const Line& line, std::string_view word) {
  return std::ranges::any_of(line.cells, [&](const Cell& cell) { return core::iequals(cell.text, word); });
}

// For a bare "x" over a bare "y", whose colour is one cell beside the two.
const spec::Row* coordinate_in_pair(const Lines& lines, size_t at) {
  const bool is_x = has_cell(lines[at], "x");
  if (is_x == has_cell(lines[at], "y")) return nullptr;
  for (size_t gap = 1; gap <= 2 && (is_x ? at + gap < lines.size() : gap <= at); ++gap) {
    const size_t first = is_x ? at : at - gap;
    if (!has_cell(lines[first], "x") || !has_cell(lines[first + gap], "y")) continue;
    const auto pair = std::span{lines}.subspan(first, gap + 1);
    const auto named = [&](const spec::ColourRows& colour) {
      return std::ranges::any_of(pair, [&](const Line& line) { return has_cell(line, colour.name); });
    };
    if (std::ranges::count_if(spec::kColourRows, named) != 1) return nullptr;
    const spec::ColourRows& colour = *std::ranges::find_if(spec::kColourRows, named);
    return is_x ? &colour.x : &colour.y;
  }
  return nullptr;
}

// The minimum and the maximum are often one cell for all eight rows: "Typ - 0.03", "Typ + 0.03".
void draft_chromaticities(const Lines& lines, Draft& draft) {
  std::vector<Figure> figures;
  std::set<double> tolerances;
  size_t last = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    const Line& line = lines[i];
    if (!line.topics.optics || line.topics.aside) continue;
    const spec::Row* coordinate = coordinate_named(line);
    if (coordinate == nullptr) coordinate = coordinate_in_pair(lines, i);
    if (coordinate == nullptr && (figures.empty() || i > last + 4)) continue;
    std::vector<double> values;
    for (const Number& number : numbers_in(line.text)) {
      const std::string_view before = std::string_view{line.text}.substr(0, number.start);
      const std::string_view sign = before.substr(0, before.size() - (before.ends_with(' ') ? 1 : 0));
      if (number.value > 0 && number.value <= 0.06 && number.end - number.start >= 4 &&
          (sign.ends_with('-') || sign.ends_with('+') || sign.ends_with("±"))) {
        tolerances.insert(number.value);
      } else if (number.value > 0 && number.value < 0.9) {
        values.push_back(number.value);
      }
    }
    if (coordinate == nullptr) continue;
    last = i;
    Figure figure{*coordinate, {}, &line, 0, line.text.find("(0.") != std::string::npos};
    if (values.size() == 1) {
      figure.band.typ = values[0];
    } else if (values.size() == 3 && std::ranges::is_sorted(values) && values[2] - values[0] < 0.15) {
      figure.band = {values[0], values[1], values[2]};
    } else {
      if (!values.empty()) draft.leave_out(figure.slot, &line, "its columns cannot be told apart");
      continue;
    }
    figures.push_back(figure);
  }
  const bool shared =
      tolerances.size() == 1 && std::ranges::none_of(figures, [](auto& f) { return f.band.min.has_value(); });
  for (Figure& figure : figures) {
    const double typ = *figure.band.typ;
    if (shared)
      figure.band = {core::tidy(typ - *tolerances.begin()), typ, core::tidy(typ + *tolerances.begin())};
    draft.offer(figure);
  }
}

}  // namespace

void draft_optics(const Lines& lines, const std::vector<Row>& rows, Draft& draft) {
  for (const Row& row : rows) {
    if (!row.line->topics.optics || row.table == 0) continue;
    if (row.own.has("uniformity|variation") ||
        (row.own.key().size() < 12 && row.wide.has("uniformity|variation"))) {
      if (row.wide.has("transmittance|color|colour|chroma*")) continue;
      const bool percent = row.unit == "%";
      if (percent ? row.band.min.has_value() : row.band.max.has_value())
        draft.offer(draft.figure(row, {optics::white_variation, percent ? "%" : ""}, percent ? 40 : 1,
                                 percent ? 100 : 2.5));
    } else if (row.unit == "ms" && row.own.has("ris*|fall*|decay|tr|tf|ton|toff")) {
      draft.leave_out({"optics.response", "ms"}, row.line,
                      "see whether it is the light's rise-time or its fall-time");
    } else if (!draft_by_rule(row, row.own, draft) &&
               (row.usual() <= 90 || !draft_by_rule(row, row.wide, draft))) {
      draft_viewing_angle(rows, row, draft);
    }
  }
  if (auto variation = draft.take(optics::white_variation)) {
    draft.add_text(
        "optics", nullptr,
        variation->slot.unit == "%" ? "method: {uniformity: min/max}\n" : "method: {uniformity: max/min}\n");
    draft.offer(variation);
  }
  draft_chromaticities(lines, draft);
}

}  // namespace sheet

#include "sheet/draft.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "sheet/review.h"

namespace sheet {
namespace {

constexpr std::array kBounds{std::pair{"min", &core::Band::min}, std::pair{"typ", &core::Band::typ},
                             std::pair{"max", &core::Band::max}};
constexpr auto kSectionOrder = std::to_array<std::string_view>(
    {"general", "mechanical", "absolute", "environment", "electrical", "supplies", "connectors", "straps",
     "lvds", "timing", "power-sequence.intervals", "optics"});
// With these, a draft stays far below the size of spec that can be loaded.
constexpr size_t kMostComments = 200;
constexpr size_t kMostCandidates = 1000;
constexpr size_t kLongestQuote = 150;

std::string row_text(const Figure& figure) {
  std::string text = figure.second_band ? fmt::format("bands: [{{{}}}, {{{}}}]",
                                                      band_keys(*figure.second_band), band_keys(figure.band))
                                        : band_keys(figure.band);
  if (const std::string_view unit = figure.slot.unit; !unit.empty())
    text += fmt::format(", unit: {}", unit == "%" ? "\"%\"" : unit);
  text += ", " + origin_keys(*figure.line);
  std::string note = figure.note;
  if (figure.tentative) note += (note.empty() ? "" : " ") + std::string{kTentativeNote};
  for (const auto& [key, value] :
       {std::pair{"section", figure.line->section}, {"symbol", figure.symbol}, {"note", note}}) {
    if (!value.empty()) text += fmt::format(", {}: {}", key, io::json_string(value));
  }
  return fmt::format("{}: {{{}}}\n", figure.slot.path.substr(figure.slot.path.rfind('.') + 1), text);
}

bool contradict(const Figure& a, const Figure& b) {
  return a.slot.unit != b.slot.unit || std::ranges::any_of(kBounds, [&](const auto& entry) {
           return a.band.*entry.second && b.band.*entry.second &&
                  a.band.*entry.second != b.band.*entry.second;
         });
}

std::string section_of(const std::string& path) { return path.substr(0, path.rfind('.')); }

std::string indented(std::string_view text, size_t depth) {
  std::string out;
  for (const std::string_view line : core::words(text, "\n"))
    out += fmt::format("{:{}}{}\n", "", depth, line);
  return out;
}

// The unit of the row, or of the one cell above or below that can be meant for it too.
std::string_view unit_for(const Row& row, std::string_view wanted) {
  const auto fits = [&](std::string_view unit) { return unit == wanted || core::convertible(unit, wanted); };
  if (!row.unit.empty()) return fits(row.unit) ? row.unit : "";
  // A row is taken for the frame rate only when its words say so, and the line rate's kHz is often next to
  // it.
  if (wanted == "Hz" && std::ranges::count(row.near_units, wanted) > 0) return wanted;
  std::string_view found;
  for (const std::string_view unit : row.near_units) {
    if (!fits(unit)) continue;
    if (!found.empty() && found != unit) return "";
    found = unit;
  }
  // These are printed in one unit only, whose sign is often lost.
  return found.empty() && (wanted == "C" || wanted == "deg" || wanted == "cd/m2") ? wanted : found;
}

}  // namespace

std::string band_keys(const core::Band& band) {
  std::vector<std::string> keys;
  for (const auto& [name, bound] : kBounds) {
    if (band.*bound) keys.push_back(fmt::format("{}: {}", name, core::format_number(*(band.*bound))));
  }
  return core::join(keys);
}

core::Band scaled(core::Band band, double factor) {
  for (const auto& entry : kBounds) {
    if (auto& bound = band.*entry.second) bound = core::tidy(*bound * factor);
  }
  return band;
}

bool lies_within(const core::Band& band, double low, double high) {
  return std::ranges::all_of(kBounds, [&](const auto& entry) {
    const double value = (band.*entry.second).value_or(low);
    return value >= low && value <= high;
  });
}

bool is_near(double a, double b, double tolerance) { return std::abs(a - b) <= tolerance * std::abs(b); }

std::string source_comment(const Line& line, std::string_view label) {
  const std::string whole = label.empty() ? line.text : fmt::format("{}  [{}]", line.text, label);
  const std::string_view text = whole;
  size_t end = std::min(text.size(), kLongestQuote);
  while (end < text.size() && end > 0 && core::utf8_length(text.substr(end)) == 0) --end;
  return fmt::format("# {}: {}{}\n",
                     line.page > 0 ? fmt::format("p. {}", line.page) : fmt::format("line {}", line.number),
                     core::printable(text.substr(0, end)), end < text.size() ? "..." : "");
}

std::string origin_keys(const Line& line) {
  return line.page > 0 ? fmt::format("basis: extracted, page: {}", line.page) : "basis: extracted";
}

std::optional<Figure> Draft::figure(const Row& row, const Slot& slot, double low, double high) {
  Figure figure{slot, row.band, row.line, 0, row.tentative};
  if (!row.unread.empty())
    figure.note = fmt::format("One figure is printed as {}.", core::quoted(row.unread));
  if (row.line->words.key().find(row.label().key()) == std::string::npos)
    figure.label = core::join(row.wide_labels, " ");
  const std::string_view unit = slot.unit;
  if (!unit.empty()) {
    const std::string_view printed = unit_for(row, unit);
    if (printed.empty()) {
      if (row.unit.empty()) leave_out(slot, row.line, "its unit is not clear");
      return std::nullopt;
    }
    if (printed != unit) figure.band = scaled(row.band, core::convert(1, printed, unit));
  }
  if (row.doubt.empty() && lies_within(figure.band, low, high)) return figure;
  leave_out(slot, row.line, row.doubt.empty() ? "no panel has such a figure" : row.doubt);
  return std::nullopt;
}

void Draft::offer(std::optional<Figure> figure) {
  if (figure && candidates_.size() < kMostCandidates) candidates_.push_back(std::move(*figure));
}

std::optional<Figure> Draft::take(const Slot& slot) {
  const std::string& path = slot.path;
  std::vector<Figure> best;
  for (const Figure& figure : candidates_) {
    if (figure.slot.path != path || (!best.empty() && figure.rank < best[0].rank)) continue;
    if (!best.empty() && figure.rank > best[0].rank) best.clear();
    best.push_back(figure);
  }
  for (const Figure& other : candidates_) {
    if (other.slot.path == path && other.rank < best[0].rank && other.rank > 0 && contradict(other, best[0]))
      leave_out(slot, other.line, "another row fits better");
  }
  std::erase_if(candidates_, [&](const Figure& figure) { return figure.slot.path == path; });
  if (best.empty()) return std::nullopt;

  Figure chosen = *std::ranges::max_element(best, {}, [](const Figure& figure) {
    return std::ranges::count_if(kBounds,
                                 [&](const auto& entry) { return (figure.band.*entry.second).has_value(); });
  });
  if (std::ranges::none_of(best, [&](const Figure& other) { return contradict(chosen, other); }))
    return chosen;
  for (const Figure& other : best) {
    leave_out(other.slot, other.line, "the sheet gives it more than once, with different figures");
    for (const auto& entry : kBounds) {
      if (chosen.band.*entry.second != other.band.*entry.second) (chosen.band.*entry.second).reset();
    }
  }
  // With one bound gone the other would pass what lies beyond it, so only a typical figure can stay.
  chosen.band = {.typ = chosen.band.typ};
  return chosen.band.typ ? std::optional{chosen} : std::nullopt;
}

void Draft::leave_out(const Slot& slot, const Line* line, const std::string& why) {
  const std::string& path = slot.path;
  if (comments_.size() >= kMostComments) return;
  comments_.push_back(
      {section_of(path), fmt::format("# Left out, {}: {}\n{}", path.substr(path.rfind('.') + 1), why,
                                     line != nullptr ? "#  " + source_comment(*line).substr(1) : "")});
}

void Draft::add_text(const std::string& section, const Line* source, const std::string& text) {
  entries_.push_back({section, (source != nullptr ? source_comment(*source) : "") + text});
}

std::string Draft::write_sections() {
  while (!candidates_.empty()) {
    const Slot slot = candidates_[0].slot;
    if (const auto figure = take(slot)) {
      add_text(section_of(slot.path), nullptr,
               source_comment(*figure->line, figure->label) + row_text(*figure));
      ++figure_count_;
    }
  }
  std::string out;
  for (const std::string_view section : kSectionOrder) {
    std::string body;
    for (const auto* list : {&entries_, &comments_}) {
      for (const Entry& entry : *list) body += entry.section == section ? entry.text : "";
    }
    if (body.empty()) continue;
    size_t depth = 0;
    out += '\n';
    for (const std::string_view key : core::split(section, '.')) {
      out += indented(std::string{key} + ':', depth);
      depth += 2;
    }
    out += indented(body, depth);
  }
  return out;
}

}  // namespace sheet

// Says what each row of a timing table gives. A row's own words count most, then its symbol, then its unit
// and the labels near it; and the figure must suit the resolution.
#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

#include "sheet/fields/fields.h"

namespace sheet {
namespace {

using Role = TimingRow::Role;

constexpr std::string_view kAcrossWords =
    "hori*|hor|hsync|hs|hsd|h total|h active|h section|h blank*|h period|h display|h front|h back|h pulse|h "
    "cycle|"
    "h freq*|one line|1 line|line scan*|line period|line time|line rate|line freq*|line cycle|deh|fh|x "
    "total|x active";
constexpr std::string_view kDownWords =
    "vert*|vsync|vs|vsd|v total|v active|v section|v blank*|v period|v display|v front|v back|v pulse|v "
    "cycle|"
    "v freq*|frame*|field|refresh|dev|fv|y total|y active";
constexpr std::string_view kClockWords =
    "clock|clk|dclk|fclk*|fdclk|pclk|dotclk|rxfclk|clkin|main freq*|ck|fc|1 tc|fdck";
constexpr std::string_view kOtherRates =
    "modulat*|spread|deviation|ssc*|fssm|pwm|dimming|lamp|led|burst|scl|i2c|spi|data rate|bit "
    "rate|ripple|vibration";
// Edges and margins, which are measured in clocks too.
constexpr std::string_view kOtherTimes =
    "setup|hold|skew|jitter|rise|rising|fall|falling|duty|delay|start|phase";

constexpr int kUsualModeRank = 4;

struct RoleNames {
  Role role;
  std::string_view words;
  std::string_view symbols;  // after the t, with ? for the axis
};

// In this order, as "Vertical Active Blanking Period" is a blanking.
constexpr std::array kRoleNames{
    RoleNames{Role::front, "front*", "?fp ?f fp?"},
    RoleNames{Role::back, "back|back porch", "?bp bp?"},
    RoleNames{Role::blank, "blank*", "?b ?bl ?blk blk? ?blank"},
    RoleNames{Role::total, "total", "? ?p ?t ?total ?period"},
    RoleNames{Role::active, "active|display|valid|effective|addressable|visible|high",
              "?d ?a ?v w?a ?act disp? ?active"},
    RoleNames{Role::sync, "pulse|width", "w? ?pw ?w ?sw"},
    RoleNames{Role::total, "period|cycle|scanning|line|field|frame", ""},
};

struct Meaning {
  std::optional<Role> role;
  char axis = 0;
};

Meaning by_words(const Words& words) {
  const bool across = words.has(kAcrossWords);
  const bool down = words.has(kDownWords);
  const auto* names =
      std::ranges::find_if(kRoleNames, [&](const RoleNames& n) { return words.has(n.words); });
  Meaning meaning;
  if (names != kRoleNames.end()) meaning.role = names->role;
  if (across != down) meaning.axis = across ? 'h' : 'v';
  return meaning;
}

Meaning by_symbol(const std::vector<std::string>& labels) {
  for (const std::string& label : labels) {
    std::string key = Words{label.substr(label.size() > 10 ? label.rfind(' ') + 1 : 0)}.key();
    if (key.starts_with('t')) key.erase(0, 1);
    const size_t at = key.find_first_of("hv");
    if (at == std::string::npos) continue;
    const char axis = std::exchange(key[at], '?');
    for (const RoleNames& names : kRoleNames) {
      if ((' ' + std::string{names.symbols} + ' ').find(' ' + key + ' ') != std::string::npos)
        return {names.role, axis};
    }
  }
  return {};
}

bool is_active_count(double count, char axis, const Resolution& size) {
  if (axis == 'v') return count == size.height;
  return count == size.width || (count >= 480 && (count * 2 == size.width || count * 4 == size.width));
}

Meaning meaning_of(const Row& row) {
  Meaning meaning = by_words(row.own);
  const Meaning symbol = by_symbol(row.labels);
  const Meaning wide = by_words(row.wide);
  if (meaning.axis == 0) meaning.axis = symbol.axis;
  if (meaning.axis == 0 && (row.unit == "clocks" || row.unit == "lines"))
    meaning.axis = row.unit == "lines" ? 'v' : 'h';
  if (meaning.axis == 0) meaning.axis = wide.axis;
  // "Period" alone says little, and "Active" may be the name of the row's group.
  const bool weak = !meaning.role || (meaning.role == Role::total && !row.own.has("total")) ||
                    (meaning.role == Role::active &&
                     (symbol.role == Role::total || (symbol.role == Role::sync && row.own.has("width"))));
  if (weak && symbol.role) meaning.role = symbol.role;
  if (!meaning.role) meaning.role = wide.role;
  if (!meaning.role) meaning.role = by_symbol(row.wide_labels).role;
  return meaning;
}

std::optional<TimingRow> as_count(const Row& row, const Resolution& size) {
  auto [role, axis] = meaning_of(row);
  const double count = row.usual();
  if (axis == 0 || row.own.has(kOtherTimes) || (row.unit.empty() && row.own.has("freq*|rate")))
    return std::nullopt;
  const auto is_size = [](std::string_view unit) { return unit == "mm" || unit == "deg"; };
  if (count != std::floor(count) || std::ranges::any_of(row.near_units, is_size)) return std::nullopt;
  const bool whole = !role || role == Role::total || role == Role::active;
  const bool fixed = row.band.max.value_or(count) == count;
  if (whole && is_active_count(count, axis, size) && (fixed || role == Role::active)) {
    role = Role::active;
  } else if (role == Role::active) {
    const bool close = is_near(count, axis == 'v' ? size.height : size.width, 0.02);
    if (!fixed || close || count < 200 || !row.doubt.empty()) return std::nullopt;
    role = Role::misfit;
  } else if (!role) {
    // Nothing but a total is longer than the picture. Its row may be a bare second line under a label.
    if (!row.labels.empty() || row.unit.empty()) return std::nullopt;
    role = Role::total;
  }
  if (role == Role::total && count < (axis == 'v' ? size.height : size.width / 4)) return std::nullopt;
  return TimingRow{&row, *role, axis};
}

std::optional<TimingRow> as_time(const Row& row, std::string_view unit) {
  if (row.own.has(kOtherTimes) || row.line->topics.sequence || row.line->topics.optics) return std::nullopt;
  if (unit == "ns") {
    const bool period =
        row.own.has("period|cycle") && !row.own.has("high|low|to cycle") && row.wide.has(kClockWords);
    return period ? std::optional{TimingRow{&row, Role::period, 0}} : std::nullopt;
  }
  const auto [role, axis] = meaning_of(row);
  const char measured = unit == "us" ? 'h' : 'v';
  if (role != Role::total || axis != measured) return std::nullopt;
  return TimingRow{&row, Role::time, axis};
}

std::optional<TimingRow> classify(const Row& row, const Resolution& size) {
  if (row.table == 0) return std::nullopt;
  std::string_view unit = row.unit;
  if (unit.empty() && row.own.has("freq*|rate")) {
    for (const std::string_view near : row.near_units) {
      if (near == (row.wide.has(kDownWords) && !row.own.has(kClockWords) ? "Hz" : "MHz")) unit = near;
    }
  }
  if (unit.ends_with("Hz")) {
    if (row.own.has(kOtherRates) || (row.label().has(kOtherRates) && !row.own.has("1 tc|fr|fv|fh")))
      return std::nullopt;
    if (unit == "MHz") return TimingRow{&row, Role::clock, 0};
    return TimingRow{&row, Role::rate, unit == "kHz" ? 'h' : 'v'};
  }
  if (unit == "ns" || unit == "us" || unit == "ms") return as_time(row, unit);
  return unit.empty() || unit == "clocks" || unit == "lines" ? as_count(row, size) : std::nullopt;
}

// Whether the row's own label, or else the nearest caption above it, names the other case.
bool is_under(const Lines& lines, const Row& row, std::string_view usual, std::string_view other) {
  if (row.own.has(usual) || row.own.has(other)) return !row.own.has(usual);
  const auto at = static_cast<size_t>(row.line - lines.data());
  for (size_t i = at; i-- > at - std::min<size_t>(at, 30);) {
    const Line& caption = lines[i];
    if (caption.cells.size() > 2 || caption.text.size() > 70 || caption.words.find("note") == 0) continue;
    if (caption.words.has(usual) || caption.words.has(other)) return !caption.words.has(usual);
  }
  return false;
}

// A sheet may have a second row or table for another way to drive the panel. LVDS sources use DE, at 60 Hz.
bool is_for_other_mode(const Lines& lines, const Row& row) {
  return is_under(lines, row, "de mode|de only", "hv mode|sync mode") ||
         is_under(lines, row, "2 d mode|ntsc|60 hz", "3 d mode|pal|50 hz|48 hz|40 hz|power saving");
}

}  // namespace

std::vector<TimingRow> timing_rows(const Lines& lines, const std::vector<Row>& rows,
                                   const Resolution& resolution) {
  std::vector<TimingRow> found;
  std::set<int> timing_tables;
  for (const Row& row : rows) {
    // Figures in parentheses under a row's own are those for 50 Hz.
    const bool second = row.tentative && row.line->text.starts_with('(') && &row != rows.data() &&
                        (&row - 1)->table == row.table && !(&row - 1)->tentative;
    const auto timing = found.size() < 500 && !second ? classify(row, resolution) : std::nullopt;
    if (!timing) continue;
    found.push_back(*timing);
    if (timing->role == Role::total || timing->role == Role::active || timing->role == Role::time)
      timing_tables.insert(row.table);
  }
  // A sheet may copy its controller's tables for every resolution.
  std::set<int> misfit_tables;
  for (const TimingRow& misfit : found) {
    const auto fits = [&](const TimingRow& t) {
      return t.role == Role::active && t.axis == misfit.axis && t.row->table == misfit.row->table;
    };
    if (misfit.role == Role::misfit && std::ranges::none_of(found, fits))
      misfit_tables.insert(misfit.row->table);
  }
  // Outside a timing table, a row must name what it is, and it may be only what the receiver chip can do.
  std::erase_if(found, [&](const TimingRow& timing) {
    const Topics& topics = timing.row->line->topics;
    if (misfit_tables.contains(timing.row->table)) return timing.role != Role::misfit;
    if (timing.role == Role::misfit) return true;
    if (timing_tables.contains(timing.row->table)) return false;
    if (topics.absolute || topics.optics || topics.backlight) return true;
    if (timing.row->own.is("60 hz")) return false;  // one of several, under a label that spans them
    if (timing.role == Role::rate) return by_words(timing.row->wide).axis != timing.axis;
    return timing.axis != 0 || !timing.row->wide.has(kClockWords);
  });
  for (TimingRow& timing : found) {
    const Row& row = *timing.row;
    timing.rank = (timing_tables.contains(row.table) ? 8 : 0) +
                  (is_for_other_mode(lines, row) ? 0 : kUsualModeRank) + (row.band.typ ? 2 : 0) +
                  (row.tentative ? 0 : 1);
  }
  // Where the usual mode has totals, another mode's figure does not stand in for one that was not read.
  const auto is_usual = [](const TimingRow& timing) { return (timing.rank & kUsualModeRank) != 0; };
  if (std::ranges::any_of(found, [&](const TimingRow& t) { return t.role == Role::total && is_usual(t); }))
    std::erase_if(found, [&](const TimingRow& timing) { return !is_usual(timing); });
  return found;
}

}  // namespace sheet

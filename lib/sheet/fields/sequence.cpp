// T1 to T7 span different edges in each sheet, and the diagram that shows them is not text. So a time is
// bound only where its own row names the edges.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "core/text.h"
#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

constexpr std::string_view kPowerWords = "vcc|vdd|vccs|vlcd|dvdd|power";
constexpr std::string_view kSignalWords = "lvds|signal*|data|video";
constexpr std::string_view kLightWords = "backlight|bl|b l|blu|led|lamp|vled";
constexpr std::string_view kOffWords = "off|disable*|end|stop*|invalid|down|fall*";

constexpr const char* kIntervals = "power-sequence.intervals";
constexpr std::array kNeededIntervals{
    "vcc-rise",          "vcc-to-signal", "signal-to-backlight", "backlight-to-signal-off",
    "signal-off-to-vcc", "off-time"};

Slot interval(std::string_view name) { return {fmt::format("{}.{}", kIntervals, name), "ms"}; }

std::string interval_named(const Words& words) {
  const size_t npos = std::string::npos;
  const size_t power = words.find(kPowerWords);
  const size_t signal = words.find(kSignalWords);
  const size_t light = words.find(kLightWords);
  const size_t off = words.find(kOffWords);
  const bool spans = words.has("to|until") && !words.has("after|before");
  if (words.has("pwm|reset|edid|avdd|vgh|vgl|vled|stby*") || (power != npos && light != npos)) return "";
  if (signal == npos && light == npos) {
    if (power == npos) return "";
    if (words.has("rise|rising") && off == npos) return "vcc-rise";
    if (words.has("fall|falling") && !words.has("rise|rising|on")) return "vcc-fall";
    return words.has("off time|restart|off to on|off to power on|off to next") ? "off-time" : "";
  }
  if (!spans || signal == npos || (power == npos && light == npos)) return "";
  if (off == npos)
    return power < signal ? "vcc-to-signal" : (light != npos && signal < light ? "signal-to-backlight" : "");
  // Both ends must be switching off.
  if (words.find(kOffWords, off + 1) == npos) return "";
  return light < signal ? "backlight-to-signal-off"
                        : (power != npos && signal < power ? "signal-off-to-vcc" : "");
}

// "T3", "t 3" or "Tp3".
std::string time_symbol(std::string_view text) {
  for (const std::string_view word : core::words(text, " <=>")) {
    const std::string key = Words{word}.key();
    const size_t digit = key.find_first_of("0123456789");
    if (key.starts_with('t') && digit <= 2 && key.size() - digit <= 2 && core::is_digit(key.back()))
      return core::upper(key);
  }
  return "";
}

// A line of the diagram has symbols and no figures, and a note is a sentence.
bool gives_a_time(const Line& line) {
  const bool has_figure = std::ranges::any_of(numbers_in(line.text), [&](const Number& number) {
    return number.start == 0 ||
           std::string_view{" <=>"}.find(line.text[number.start - 1]) != std::string_view::npos;
  });
  return has_figure && line.text.size() < 120 && !line.words.has("should|must|if") &&
         line.words.find("note") != 0;
}

// Without these a plan would hurry through the steps that were not read, and not say so.
void draft_usual_intervals(Draft& draft) {
  std::string missing;
  size_t found = 0;
  for (const char* name : kNeededIntervals) {
    const auto figure = draft.take(interval(name));
    draft.offer(figure);
    found += figure ? 1 : 0;
    if (!figure) missing += fmt::format("{}: {{basis: missing}}\n", name);
  }
  const auto fall = draft.take(interval("vcc-fall"));
  draft.offer(fall);
  if (found > 0 || fall) draft.add_text(kIntervals, nullptr, missing);
}

}  // namespace

void draft_sequence(const Lines& lines, const std::vector<Row>& rows, Draft& draft) {
  std::set<const Line*> bound;
  std::map<const Line*, std::string> ready;
  for (const Row& row : rows) {
    if (!row.line->topics.sequence || row.table == 0) continue;
    const std::string symbol = time_symbol(row.line->text);
    // The lines about a row are surely its own only in a PDF, where they stand closer than rows do.
    std::string name = interval_named(row.line->number == 0 ? row.label() : row.own);
    if (name.empty()) name = interval_named(Words{row.remark});
    if (name.empty()) {
      if (row.doubt.empty() && row.unit.ends_with('s'))
        ready[row.line] =
            fmt::format(". NAME: {{symbol: {}, {}, unit: {}}}", symbol, band_keys(row.band), row.unit);
      continue;
    }
    auto figure = draft.figure(row, interval(name), 0, 20000);
    if (figure) figure->symbol = symbol;
    draft.offer(figure);
    bound.insert(row.line);
  }
  bool first = true;
  for (const Line& line : lines) {
    const std::string symbol = line.topics.sequence ? time_symbol(line.text) : "";
    if (symbol.empty() || bound.contains(&line) || !gives_a_time(line)) continue;
    if (std::exchange(first, false)) {
      draft.add_text(kIntervals, nullptr,
                     fmt::format("# See the sheet's diagram for the edges of the times left out here. Enter "
                                 "each under its NAME:\n"
                                 "# {}, vcc-fall\n",
                                 core::join(kNeededIntervals)));
    }
    draft.leave_out(interval(symbol), &line, "its row does not name its edges" + ready[&line]);
  }
  draft_usual_intervals(draft);
}

}  // namespace sheet

#include "timing/formats/unread.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/real_clock.h"

namespace timing {
namespace {

// A clk_summary is of the mode in use: the preferred one, else the one whose clock it comes nearest to.
bool may_be_in_use(const Mode& mode, bool has_preferred, std::int64_t nearest_hz) {
  return !mode.disabled && (has_preferred ? mode.preferred : mode.clock_hz == nearest_hz);
}

// The figure after a name for the horizontal front porch, as in "#define LCD_HFP 40" or "h_front_porch = 40".
std::optional<std::int64_t> front_porch_in(std::string_view line) {
  constexpr std::array<std::string_view, 5> kEndings{"hfp", "hfront", "hfrontporch", "hfporch",
                                                     "rightmargin"};
  const auto has = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  if (!has("fp") && !has("front") && !has("right")) return std::nullopt;
  // The devicetree and C readers account for their own spellings, and a comment sets nothing.
  for (const std::string_view mark : {"//", "/*", "*", ";", "--", "# ", "."}) {
    if (line.starts_with(mark)) return std::nullopt;
  }
  const auto words =
      core::words(line.substr(0, std::min(line.find("//"), line.find("/*"))), " \t=:,;<>()[]{}\"");
  for (size_t i = 0; i + 1 < words.size(); ++i) {
    const std::string key = core::name_key(words[i]);
    if (words[i] == "hfront-porch" || words[i].starts_with('.') || words[i].starts_with('#')) continue;
    if (std::ranges::any_of(kEndings, [&](auto ending) { return key.ends_with(ending); }))
      return core::to_integer(words[i + 1]);
  }
  return std::nullopt;
}

}  // namespace

void read_real_clocks(Reading& reading) {
  const std::span<Mode> modes = reading.modes();
  if (modes.empty() || !reading.mentions({"clock", "_pix", "ldb", "dclk", "dpi"})) return;
  const std::vector<ClockReport> reports = clock_reports(reading.text(), reading.input().name());
  if (reports.empty()) return;
  std::vector<ClockReport> messages = reports;
  std::erase_if(messages, [](const ClockReport& report) { return report.asked_hz == 0; });

  const auto distance = [&](const Mode& each) {
    Mode trial{static_cast<const Timing&>(each)};
    trial.link = each.link;
    return set_real_clock(trial, reports) ? std::abs(trial.real_clock->hz - each.clock_hz) : kMaxClockHz;
  };
  const std::int64_t nearest_hz = std::ranges::min_element(modes, {}, distance)->clock_hz;
  const bool has_preferred = std::ranges::any_of(modes, &Mode::preferred);
  for (Mode& mode : modes)
    set_real_clock(mode, may_be_in_use(mode, has_preferred, nearest_hz) ? reports : messages);

  for (const ClockReport& message : messages) {
    const auto is_its_mode = [&](const Mode& mode) {
      Mode trial{static_cast<const Timing&>(mode)};
      return set_real_clock(trial, {&message, 1});
    };
    if (message.hz != message.asked_hz && !reading.has_mode(is_its_mode))
      reading.pass_over(fmt::format("the mode whose clock a driver reports at line {}", message.where.line));
  }
}

void name_unread_timings(Reading& reading) {
  if (!reading.mentions({"fp", "front", "right_margin"})) return;
  std::set<std::int64_t> fronts;
  // A bridge's own properties may count the clocks of one link.
  for (const Mode& mode : reading.modes()) fronts.insert({mode.h.front, mode.h.front / 2});
  const bool has_listing = reading.mentions({"hpol "});
  for (const Reading::Line& line : reading.lines()) {
    const auto front =
        has_listing && line.lower.starts_with("hfront ") ? std::nullopt : front_porch_in(line.lower);
    if (!front || fronts.contains(*front)) continue;
    reading.pass_over(fmt::format("the timing at line {}", line.number));
    reading.explain(fmt::format(
        "line {} looks like part of one, in no form of panel-modes(7); give its figures as a modeline",
        line.number));
  }
}

}  // namespace timing

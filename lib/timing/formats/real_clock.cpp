#include "timing/formats/real_clock.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "core/text.h"

namespace timing {
namespace {

using ClockKind = ClockReport::Kind;
constexpr size_t kMaxClockReports = 256;

// The names in drivers/clk, and those that display drivers give their own clocks.
constexpr auto kDisplayClocks = std::to_array<std::pair<ClockKind, std::string_view>>({
    {ClockKind::bit_clock, "media_ldb media_ldb_root media_ldb_root_clk ldb_di0_sel ldb_di1_sel"},
    {ClockKind::lvds_pixels, "media_disp2_pix media_disp2_pix_root_clk ldb_di0 ldb_di1"},
    {ClockKind::pixels,
     "media_disp1_pix media_disp1_pix_root_clk media_disp_pix media_disp_pix_root lcdif_pixel lcdif_pix "
     "lcdif1_pix lcdif2_pix dclk_vop dclk_vop0 dclk_vop1 dclk_vop2 dclk_vopb dclk_vopl tcon-pixel-clock "
     "tcon-data-clock tcon0-pixel-clock tcon-lcd-pixel-clock dpi"},
});

struct ClockMessage {
  std::string_view start;  // the two rates follow it
  std::string_view mark;   // later on the line
  bool asked_first;
  int unit_hz;
  ClockKind kind = ClockKind::pixels;
};

constexpr auto kClockMessages = std::to_array<ClockMessage>({
    {"configured ldb clock", "requested", false, 1, ClockKind::bit_clock},  // fsl-ldb.c
    {"pixel clock set to", "instead of", false, 1000},                      // dcss-dtg.c
    {"pixel clock:", "actual", true, 1000},                                 // lcdif_kms.c, mxsfb_kms.c
    {"clock rate", "from requested", false, 1},                             // tidss_dispc.c
    {"requested clock", "adjusted clock", true, 1000},                      // ltdc.c
    {"pixel clock rate", "differs from", false, 1},                         // tilcdc_crtc.c
});

std::optional<ClockReport> parse_clock_message(std::string_view line) {
  for (const ClockMessage& message : kClockMessages) {
    const size_t at = line.find(message.start);
    if (at == std::string_view::npos || line.find(message.mark, at) == std::string_view::npos) continue;
    std::vector<std::int64_t> rates;
    for (const std::string_view word : core::words(line.substr(at), " \t():,.khz")) {
      const std::int64_t rate = core::to_integer(word).value_or(0);
      if (rate >= 1000 && rate <= kMaxClockHz / message.unit_hz) rates.push_back(rate * message.unit_hz);
    }
    if (rates.size() < 2) continue;
    if (message.asked_first) std::swap(rates[0], rates[1]);
    return ClockReport{message.kind, "the driver's message", {}, rates[0], rates[1]};
  }
  return std::nullopt;
}

// name, enable count, prepare count, [protect count,] rate, and more.
std::optional<ClockReport> parse_summary_cells(std::span<const std::string_view> words) {
  if (core::to_integer(words[1]).value_or(0) < 1 || !core::to_integer(words[2])) return std::nullopt;
  for (const auto& [kind, names] : kDisplayClocks) {
    if (!core::is_one_of(words[0], names)) continue;
    for (size_t i = 3; i < std::min<size_t>(words.size(), 5); ++i) {
      const std::int64_t rate = core::to_integer(words[i]).value_or(0);
      if (rate >= 1'000'000 && rate <= kMaxClockHz) return ClockReport{kind, std::string{words[0]}, {}, rate};
    }
  }
  return std::nullopt;
}

// A terminal's time stamp, grep's line number or a mail's quote mark may stand before the row.
std::optional<ClockReport> parse_summary_row(std::string_view line) {
  const auto has = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  if (std::ranges::none_of(std::array{"pix", "ldb", "dclk", "tcon", "dpi"}, has)) return std::nullopt;
  if (core::trim(line).starts_with('#')) return std::nullopt;
  const auto words = core::words(line, " \t:");
  for (size_t i = 0; i + 4 <= words.size(); ++i) {
    if (auto report = parse_summary_cells(std::span{words}.subspan(i))) return report;
  }
  return std::nullopt;
}

// DRM keeps a clock in whole kHz.
bool is_same_clock(std::int64_t a, std::int64_t b) { return std::abs(a - b) <= 1000; }

// The pixel clock that goes with a bit clock, on the mode's links or on the count that comes nearest to
// `near_hz`.
std::int64_t pixels_of_bits(std::int64_t bit_hz, const Mode& mode, std::int64_t near_hz) {
  if (mode.link && mode.link->links) return bit_hz * *mode.link->links / 7;
  return std::ranges::min({bit_hz / 7, bit_hz * 2 / 7}, {},
                          [&](std::int64_t hz) { return std::abs(hz - near_hz); });
}

std::string evidence_of(const ClockReport& report) {
  return fmt::format("{} at {}", report.name, report.where.str());
}

std::optional<RealClock> clock_in_messages(const Mode& mode, std::span<const ClockReport> reports) {
  std::optional<RealClock> last;
  for (const ClockReport& report : reports) {
    if (report.asked_hz == 0) continue;
    const bool in_bits = report.kind == ClockKind::bit_clock;
    for (const int links : {1, 2}) {
      const auto pixels = [&](std::int64_t hz) { return in_bits ? hz * links / 7 : hz; };
      if (is_same_clock(pixels(report.asked_hz), mode.clock_hz))
        last = {pixels(report.hz), evidence_of(report)};
    }
  }
  return last;
}

std::optional<RealClock> clock_in_summary(Mode& mode, std::span<const ClockReport> reports) {
  const auto rows = [&](ClockKind kind) {
    std::vector<ClockReport> found;
    std::ranges::copy_if(reports, std::back_inserter(found),
                         [&](const ClockReport& each) { return each.asked_hz == 0 && each.kind == kind; });
    std::ranges::stable_sort(found, {},
                             [&](const ClockReport& each) { return std::abs(each.hz - mode.clock_hz); });
    return found;
  };
  const std::vector<ClockReport> bits = rows(ClockKind::bit_clock);
  std::vector<ClockReport> pixels = rows(ClockKind::lvds_pixels);
  if (pixels.empty()) pixels = rows(ClockKind::pixels);
  if (pixels.empty() && bits.empty()) return std::nullopt;
  if (pixels.empty()) return RealClock{pixels_of_bits(bits[0].hz, mode, mode.clock_hz), evidence_of(bits[0])};

  RealClock real{pixels[0].hz, evidence_of(pixels[0])};
  // With several displays running, the nearest clock is only the likeliest to be this one's.
  for (const ClockReport& other : pixels) {
    if (other.hz != real.hz)
      mode.unused.push_back(fmt::format("{} ({})", other.name, format_clock(other.hz)));
  }
  const auto keeps_step = [&](const ClockReport& each) {
    return is_same_clock(pixels_of_bits(each.hz, mode, real.hz), real.hz);
  };
  if (!bits.empty() && std::ranges::none_of(bits, keeps_step)) {
    real.fault = fmt::format(
        "{} runs at {}, which is not seven times the clock of a link, so the serialiser loses step",
        bits[0].name, format_clock(bits[0].hz));
  }
  return real;
}

}  // namespace

std::vector<ClockReport> clock_reports(std::string_view text, const std::string& file) {
  std::vector<ClockReport> reports;
  const std::string lower = core::lower(text);
  long number = 0;
  for (const std::string_view line : core::split(lower, '\n')) {
    ++number;
    auto report = parse_clock_message(line);
    if (!report) report = parse_summary_row(line);
    if (!report) continue;
    report->where = {file, number};
    // A log repeats its message at each mode set.
    const auto is_repeat = [&](const ClockReport& other) {
      return other.name == report->name && other.hz == report->hz && other.asked_hz == report->asked_hz;
    };
    if (std::ranges::any_of(reports, is_repeat)) continue;
    if (reports.size() == kMaxClockReports)
      throw core::Error{report->where, "more than {} reports of clocks; give only the last",
                        kMaxClockReports};
    reports.push_back(std::move(*report));
  }
  return reports;
}

bool set_real_clock(Mode& mode, std::span<const ClockReport> reports) {
  const auto told = clock_in_messages(mode, reports);
  const auto shown = clock_in_summary(mode, reports);
  // A summary that shows the pixel clock as asked does not undo a message about the serialiser's.
  const bool told_of_fault =
      told && !is_same_clock(told->hz, mode.clock_hz) && (!shown || shown->fault.empty());
  if (told || shown) mode.real_clock = told_of_fault || !shown ? told : shown;
  return told || shown;
}

}  // namespace timing

// hdmi_timings= and dpi_timings= in the Raspberry Pi's config.txt:
//   hactive hpol hfp hs hbp vactive vpol vfp vs vbp offset-a offset-b repeat rate interlaced clock-Hz aspect
// A polarity of 1 is taken as positive. The firmware's manual says only "invert"; no check depends on it.
#include <algorithm>
#include <array>
#include <cmath>

#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

Axis parse_rpi_axis(std::span<const std::string_view> w) {
  return {to_count(w[0], "the active size"), to_count(w[2], "the front porch"), to_count(w[3], "the sync"),
          to_count(w[4], "the back porch"), positive_if(to_count(w[1], "the polarity") != 0)};
}

// The firmware knows these shapes, numbered from 1.
int aspect_code(const Timing& timing) {
  constexpr std::array kRatios{4.0 / 3,   14.0 / 9, 16.0 / 9, 5.0 / 4,
                               16.0 / 10, 15.0 / 9, 21.0 / 9, 64.0 / 27};
  const double ratio = static_cast<double>(timing.h.active) / timing.v.active;
  const auto* closest =
      std::ranges::min_element(kRatios, {}, [&](double each) { return std::abs(each - ratio); });
  return static_cast<int>(closest - kRatios.begin()) + 1;
}

}  // namespace

void read_rpi(Reading& reading) {
  if (!reading.mentions({"hdmi_timings", "dpi_timings"})) return;
  reading.each_line([&](const Reading::Line& line) {
    auto words = core::words(line.lower.substr(0, line.lower.find('#')), " \t=,\"");
    const auto key = std::ranges::find_if(
        words, [](auto word) { return word.starts_with("hdmi_timings") || word.starts_with("dpi_timings"); });
    if (key == words.end() || key + 1 == words.end() || !core::is_digit(key[1][0])) return;
    const std::span<const std::string_view> figures{key + 1, words.end()};
    if (figures.size() < 16) throw core::Error{"{} has {} figures; it needs 17", *key, figures.size()};
    if (figures[0] == "0") return;  // vcgencmd's answer when none is set
    Mode mode{{to_clock(figures[15], 1), parse_rpi_axis(figures), parse_rpi_axis(figures.subspan(5)),
               figures[14] != "0"},
              std::string{*key}};
    if (figures[10] != "0" || figures[11] != "0") mode.unused.emplace_back("the offsets of VSYNC");
    if (figures[12] != "0" && figures[12] != "1") mode.unused.emplace_back("the repetition of pixels");
    reading.add(std::move(mode), line.number);
  });
}

std::string write_rpi(const Writing& writing) {
  std::string text;
  for (const Mode& mode : writing.modes) {
    text += "dpi_timings=";
    for (const Axis& axis : {mode.h, mode.v}) {
      text += fmt::format("{} {:d} {} {} {} ", axis.active, axis.polarity == Polarity::positive, axis.front,
                          axis.sync, axis.back);
    }
    text += fmt::format("0 0 0 {} {:d} {} {}\n", std::lround(mode.refresh_hz()), mode.interlaced,
                        mode.clock_hz, aspect_code(mode));
  }
  return text;
}

}  // namespace timing

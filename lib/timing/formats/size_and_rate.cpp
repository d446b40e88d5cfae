// Modes that are named only by a size and a rate: the kernel's video= (Documentation/fb/modedb.rst), and
// hdmi_cvt or hdmi_group with hdmi_mode in the Raspberry Pi's config.txt.
#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"
#include "timing/formula.h"
#include "timing/standard.h"

namespace timing {
namespace {

constexpr const char* kNoFormula =
    "interlace and margins are not worked out; no panel takes them, so remove them";

// Takes the digits off the front of `text`. 0 when there are none.
int take_count(std::string_view& text) {
  const size_t end = std::min(text.find_first_not_of("0123456789"), text.size());
  const auto count = core::to_integer(text.substr(0, end));
  text.remove_prefix(end);
  return static_cast<int>(std::min<std::int64_t>(count.value_or(0), kMaxCount));
}

// <xres>x<yres>[M][R][-<bpp>][@<refresh>][i][m][eDd], in which the case of a letter matters.
void read_video_mode(std::string_view text, long line, Reading& reading) {
  const int width = take_count(text);
  const int height = core::take_prefix(text, "x") ? take_count(text) : 0;
  if (width == 0 || height == 0 || text.ends_with('d')) return;  // no mode, or the output is disabled
  const bool cvt = core::take_prefix(text, "M");
  const bool reduced = core::take_prefix(text, "R");
  if (core::take_prefix(text, "-")) take_count(text);
  const bool has_rate = core::take_prefix(text, "@");
  const int rate = has_rate ? take_count(text) : 60;
  // The kernel takes a mode of that size and rate from the driver or the EDID, where there is one
  // (drm_probe_helper.c). At another rate, the driver decides between the two.
  const auto has_size = [&](const Mode& mode) { return mode.h.active == width && mode.v.active == height; };
  if (reading.has_mode(has_size)) {
    const auto is_it = [&](const Mode& mode) {
      return has_size(mode) && std::lround(mode.refresh_hz()) == rate;
    };
    if (has_rate && !reading.has_mode(is_it))
      reading.pass_over(fmt::format("the video= mode of {} Hz at line {}", rate, line));
    return;
  }
  if (text.find_first_of("im") != std::string_view::npos) throw core::Error{"{}", kNoFormula};

  // The kernel's CVT rounds the width down, where cvt(1) rounds it up.
  Mode mode{cvt ? cvt_timing(width / 8 * 8, height, rate, reduced) : gtf_timing(width, height, rate),
            "video"};
  if (width == 1366 && mode.h.active == 1368 && height == 768)  // drm_mode_fixup_1366x768()
    mode.h = {width, mode.h.front + 1, mode.h.sync, mode.h.back + 1, mode.h.polarity};
  mode.notes.push_back(
      fmt::format("video= gives only a size and a rate; this is the {} mode, which the kernel "
                  "uses unless the driver has one of that size",
                  cvt ? "CVT" : "GTF"));
  reading.add(std::move(mode), line);
}

void read_video_arguments(const Reading::Line& line, Reading& reading) {
  for (const std::string_view word : core::words(line.text, " \t\"'")) {
    const size_t at = word.find("video=");
    if (at == std::string_view::npos || (at > 0 && word[at - 1] != '=')) continue;
    for (const std::string_view part : core::words(word.substr(at + 6), ":,"))
      read_video_mode(part, line.number, reading);
  }
}

// width height rate [aspect margins interlace reduced]
Mode parse_hdmi_cvt(std::span<const std::string_view> figures) {
  if (figures.size() < 3)
    throw core::Error{"hdmi_cvt has {} figures; it needs a width, a height and a rate", figures.size()};
  const auto is_set = [&](size_t i) { return i < figures.size() && figures[i] != "0"; };
  if (is_set(4) || is_set(5)) throw core::Error{"{}", kNoFormula};
  Mode mode{cvt_timing(to_count(figures[0], "the width"), to_count(figures[1], "the height"),
                       to_count(figures[2], "the rate"), is_set(6)),
            "hdmi_cvt"};
  mode.notes.emplace_back(
      "hdmi_cvt gives only a size and a rate; this is the mode that cvt(1) makes of them");
  return mode;
}

}  // namespace

void read_size_and_rate(Reading& reading) {
  if (!reading.mentions({"video=", "hdmi_cvt", "hdmi_mode"})) return;
  std::int64_t group = 0;
  std::int64_t number = 0;
  long number_line = 0;
  constexpr int kCustomMode = 87;  // stands for the file's own timings
  const auto pass_over_number = [&] {
    if (number > 0 && number != kCustomMode)
      reading.pass_over(fmt::format("the hdmi_mode at line {}", number_line));
  };
  reading.each_line([&](const Reading::Line& line) {
    read_video_arguments(line, reading);
    const auto words = core::words(line.lower.substr(0, line.lower.find('#')), " \t=,\"");
    if (words.size() < 2 || !core::is_digit(words[1][0])) return;
    // A key may name its port, as in hdmi_cvt:1.
    const std::string_view key = words[0].substr(0, words[0].find(':'));
    if (key == "hdmi_cvt") reading.add(parse_hdmi_cvt(std::span{words}.subspan(1)), line.number);
    if (key == "hdmi_group") group = core::to_integer(words[1]).value_or(0);
    if (key == "hdmi_mode") {
      const auto next = std::min<std::int64_t>(core::to_integer(words[1]).value_or(0), kMaxCount);
      if (next != number) pass_over_number();  // it may be for another port, or another model of Pi
      number = next;
      number_line = line.number;
    }
  });
  if ((group != 1 && group != 2) || (group == 2 && number == kCustomMode)) return;
  if (reading.has_mode([](const Mode&) { return true; })) {
    // Beside a DPI panel the numbered mode is for another display. Else it is sent in place of the timings.
    if (reading.mentions({"hdmi_timings", "hdmi_cvt"}) && !reading.mentions({"dpi"})) pass_over_number();
    return;
  }
  if (auto mode = (group == 1 ? vic_mode : dmt_mode)(static_cast<int>(number)))
    reading.add(std::move(*mode), number_line);
}

}  // namespace timing

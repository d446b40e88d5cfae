// U-Boot's video mode string (drivers/video/videomodes.c): x:1024,y:600,pclk_khz:51000,le:45,...
// "le" and "up" are the back porches.
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

// The bits of "sync" and "vmode", as in linux/fb.h.
constexpr int kHsyncHigh = 1;
constexpr int kVsyncHigh = 2;
constexpr int kVmodeInterlaced = 1;
constexpr int kVmodeDouble = 2;

Mode parse_uboot_mode(std::string_view line) {
  std::map<std::string_view, std::string_view> fields{{"sync", "0"}, {"vmode", "0"}};
  for (const std::string_view item : core::words(line, ",\"'\\ \t=")) {
    const auto parts = core::split(item, ':');
    if (parts.size() >= 2) fields[parts[parts.size() - 2]] = parts.back();
  }
  const auto count = [&](std::string_view key) {
    if (!fields.contains(key)) throw core::Error{"the U-Boot mode has no '{}:'; add it", key};
    return to_count(fields[key], key);
  };
  Mode mode;
  mode.clock_hz = fields.contains("pclk_khz") ? to_clock(fields["pclk_khz"], 1e3)
                                              : clock_of_period(core::to_integer(fields["pclk"]).value_or(0));
  mode.h = {count("x"), count("ri"), count("hs"), count("le"),
            positive_if((count("sync") & kHsyncHigh) != 0)};
  mode.v = {count("y"), count("lo"), count("vs"), count("up"),
            positive_if((count("sync") & kVsyncHigh) != 0)};
  mode.interlaced = (count("vmode") & kVmodeInterlaced) != 0;
  mode.doublescan = (count("vmode") & kVmodeDouble) != 0;
  // Any other depth may be the frame buffer's.
  if (fields.contains("depth") && fields["depth"] == "18") mode.bpc = 6;
  return mode;
}

// A mail, a script or a C string may break the line between two fields.
bool continues_uboot_mode(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of("\"', \t"), line.size()));
  const size_t colon = line.find(':');
  return colon != std::string_view::npos && colon + 1 < line.size() && core::is_digit(line[colon + 1]) &&
         line.find(",x:") == std::string_view::npos &&
         core::is_one_of(line.substr(0, colon), "y depth pclk pclk_khz le ri up lo hs vs sync vmode refresh");
}

}  // namespace

void read_uboot(Reading& reading) {
  if (!reading.mentions({"pclk:", "pclk_khz:"})) return;
  const std::span<const Reading::Line> lines = reading.lines();
  for (size_t i = 0; i < lines.size(); ++i) {
    const long number = lines[i].number;
    std::string text{lines[i].lower};
    const auto has = [&](std::string_view part) { return text.find(part) != std::string::npos; };
    if (text.starts_with('#') || !has("x:")) continue;
    while (i + 1 < lines.size() && continues_uboot_mode(lines[i + 1].lower))
      text.append(",").append(lines[++i].lower);
    if (has(",pclk:") || has(",pclk_khz:") || has(", pclk") || has("\"pclk"))
      reading.attempt(reading.input().where(number), [&] { reading.add(parse_uboot_mode(text), number); });
  }
}

std::string write_uboot(const Writing& writing) {
  const auto mapping = writing.layout().known_mapping();
  std::string text;
  for (const Mode& mode : writing.modes) {
    const int sync = (mode.h.polarity == Polarity::positive ? kHsyncHigh : 0) |
                     (mode.v.polarity == Polarity::positive ? kVsyncHigh : 0);
    const int vmode = (mode.interlaced ? kVmodeInterlaced : 0) | (mode.doublescan ? kVmodeDouble : 0);
    text += fmt::format(
        "x:{},y:{},depth:{},pclk_khz:{},le:{},ri:{},up:{},lo:{},hs:{},vs:{},sync:{},vmode:{}\n",
        mode.h.active, mode.v.active, mapping && mapping->bits == 6 ? 18 : 24, mode.clock_hz / 1000,
        mode.h.back, mode.h.front, mode.v.back, mode.v.front, mode.h.sync, mode.v.sync, sync, vmode);
  }
  return text;
}

}  // namespace timing

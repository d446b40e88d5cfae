// The Raspberry Pi's dtoverlay=vc4-kms-dpi-generic, whose parameters may run on in dtparam= lines.
#include <algorithm>
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"
#include "timing/picture_size.h"

namespace timing {
namespace {

constexpr std::string_view kDpiOverlay = "vc4-kms-dpi-generic";

constexpr std::string_view kDpiParameters =
    "clock-frequency hactive hfp hsync hbp vactive vfp vsync vbp hsync-invert vsync-invert de-invert "
    "pixclk-invert width-mm height-mm bus-format rgb888 bgr888";

// Also one that is misspelt. Others, such as audio=on, are the board's own.
bool is_dpi_parameter(std::string_view setting) {
  const std::string key = core::name_key(setting.substr(0, setting.find('=')));
  return key.find("invert") != std::string::npos ||
         std::ranges::count(core::words(kDpiParameters), key, core::name_key) > 0;
}

class DpiParameters {
 public:
  void take(std::span<const std::string_view> settings) {
    for (const std::string_view setting : settings) {
      const auto sides = core::split(setting, '=');
      values_[core::trim(sides[0])] = sides.size() > 1 ? core::trim(sides[1]) : "on";
    }
  }

  void doubt_section(long line) { other_section_line_ = line; }

  Mode mode() {
    // What is left out keeps the figure of the overlay's own 800x480 panel.
    Mode mode{{to_clock(figure("clock-frequency", "29500000"), 1),
               {count("hactive", "800"), count("hfp", "24"), count("hsync", "72"), count("hbp", "96"),
                level("hsync-invert")},
               {count("vactive", "480"), count("vfp", "3"), count("vsync", "10"), count("vbp", "7"),
                level("vsync-invert")}},
              std::string{kDpiOverlay}};
    if (!left_out_.empty())
      mode.doubts.push_back(fmt::format("the overlay's defaults stand in for {}", core::join(left_out_)));
    if (other_section_line_ != 0) {
      mode.doubts.push_back(
          fmt::format("line {} stands under another [filter] than its overlay, and is taken to apply",
                      other_section_line_));
    }
    // The firmware passes over a parameter that it does not know, and so leaves the polarity as it was.
    for (const auto& [name, value] : values_) {
      if (is_dpi_parameter(name) && !core::is_one_of(name, kDpiParameters)) mode.unused.emplace_back(name);
    }
    if (values_.contains("de-invert")) mode.de = Polarity::negative;
    if (values_.contains("pixclk-invert")) mode.clock_edge = Polarity::negative;
    if (values_.contains("width-mm") && values_.contains("height-mm")) {
      mode.width_mm = count("width-mm", "");
      mode.height_mm = count("height-mm", "");
    }
    if (values_.contains("bus-format")) {
      mode.unused.emplace_back("bus-format");
    } else {
      mode.bpc = values_.contains("rgb888") || values_.contains("bgr888") ? 8 : 6;
    }
    return mode;
  }

 private:
  std::string_view figure(std::string_view name, std::string_view fallback) {
    if (values_.contains(name)) return values_[name];
    left_out_.emplace_back(name);
    return fallback;
  }
  int count(std::string_view name, std::string_view fallback) {
    return to_count(figure(name, fallback), name);
  }
  [[nodiscard]] Polarity level(std::string_view inverter) const {
    return positive_if(!values_.contains(inverter));
  }

  std::map<std::string_view, std::string_view> values_;
  std::vector<std::string> left_out_;
  long other_section_line_ = 0;
};

}  // namespace

void read_dtoverlay(Reading& reading) {
  if (!reading.mentions({kDpiOverlay})) return;
  std::vector<std::pair<long, DpiParameters>> overlays;
  bool is_open = false;
  std::string_view section = "[all]";
  std::string_view overlay_section;
  reading.each_line([&](const Reading::Line& line) {
    const std::string_view text = line.lower.substr(0, line.lower.find('#'));
    const size_t equals = text.find('=');
    if (text.starts_with('[') && core::trim(text).ends_with(']')) section = core::trim(text);
    if (equals == std::string_view::npos || section == "[none]") return;
    const std::string_view key = core::trim(text.substr(0, equals));
    const auto settings = core::words(text.substr(equals + 1), ",:");
    if (key == "dtoverlay") {
      is_open = !settings.empty() && core::trim(settings[0]) == kDpiOverlay;
      if (is_open) overlays.emplace_back(line.number, DpiParameters{});
      overlay_section = section;
    }
    if (is_open && key == "dtparam" && section != overlay_section && section != "[all]" &&
        std::ranges::any_of(settings, is_dpi_parameter))
      overlays.back().second.doubt_section(line.number);
    if (is_open && (key == "dtoverlay" || key == "dtparam")) overlays.back().second.take(settings);
  });
  for (auto& overlay : overlays)
    reading.attempt(reading.input().where(overlay.first),
                    [&] { reading.add(overlay.second.mode(), overlay.first); });
}

std::string write_dtoverlay(const Writing& writing) {
  const Mode& mode = writing.modes[0];
  const auto mapping = writing.layout().known_mapping();
  const int bits = mapping ? mapping->bits : mode.bpc;
  // The firmware reads no more than 80 characters of such a line.
  std::string text = fmt::format("dtoverlay={}\n", kDpiOverlay);
  for (const auto& [letter, axis] : {std::pair{'h', mode.h}, std::pair{'v', mode.v}}) {
    text += fmt::format("dtparam={0}active={1},{0}fp={2},{0}sync={3},{0}bp={4}", letter, axis.active,
                        axis.front, axis.sync, axis.back);
    text += axis.polarity == Polarity::positive ? "\n" : fmt::format(",{}sync-invert\n", letter);
  }
  text += fmt::format("dtparam=clock-frequency={}{}{}{}\n", mode.clock_hz, bits == 6 ? "" : ",rgb888",
                      mode.de == Polarity::negative ? ",de-invert" : "",
                      mode.clock_edge == Polarity::negative ? ",pixclk-invert" : "");
  if (const PictureSize size = picture_size(mode, writing.panel); size.width_mm > 0)
    text += fmt::format("dtparam=width-mm={},height-mm={}\n", size.width_mm, size.height_mm);
  return text;
}

}  // namespace timing

#include "timing/formats/formats.h"

#include <algorithm>
#include <array>

#include "core/text.h"

namespace timing {
namespace {

constexpr Capacity kOneCell{.max_clock_hz = 0xFFFF'FFFF, .unknown_polarity = true, .de_polarity = true};
constexpr Capacity kOneOutput{.max_clock_hz = 0xFFFF'FFFF,
                              .doublescan = false,
                              .max_modes = 1,
                              .de_polarity = true,
                              .interlace = false};
// E-EDID 1.4, section 3.10.2. The fourth descriptor holds the name.
constexpr Capacity kDetailedTiming{.clock_step_hz = 10'000,
                                   .max_clock_hz = 655'350'000,
                                   .max_h = {4095, 1023, 1023, 4095},
                                   .max_v = {4095, 63, 63, 4095},
                                   .max_blank = 4095,
                                   .doublescan = false,
                                   .max_modes = 3};

constexpr auto kFormats = std::to_array<Format>({
    {"modeline", read_modelines, write_modelines, {.unknown_polarity = true}},
    {"edid", read_edid_text, write_edid, kDetailedTiming, is_edid, read_edid_binary},
    {"dts", read_dts, write_dts, kOneCell},
    {"dts-file", nullptr, write_dts_file, kOneCell},
    {"dtb", nullptr, nullptr, {}, is_dtb, read_dtb},
    {"dt-folder", nullptr, nullptr, {}, is_dt_folder, read_dt_folder},
    {"fex", read_fex},
    {"drm-log", read_drm_log},
    {"modetest", read_modetest},
    {"xrandr", read_xrandr},
    {"fbset", read_fbset, write_fbset, {.clock_as_period = true}},
    {"uboot", read_uboot, write_uboot, {.clock_step_hz = 1000}},
    {"rpi", read_rpi, write_rpi, {.max_clock_hz = 0x7FFF'FFFF, .doublescan = false}},
    {"kernel", read_kernel_source, write_drm_display_mode, {.clock_step_hz = 1000, .unknown_polarity = true}},
    {"display-timing", nullptr, write_display_timing, kOneCell},
    {"verilog", read_verilog, write_verilog, {.max_clock_hz = 0x7FFF'FFFF, .doublescan = false}},
    {"dtoverlay", read_dtoverlay, write_dtoverlay, kOneOutput},
    {"i2cset", read_i2cset, write_i2cset, kOneOutput},
    {"bridge-dump", read_bridge_dump},
    {"status", read_status},
    // These two give way to a mode that one of the others has read.
    {"edid-listing", read_edid_listing},
    {"size-rate", read_size_and_rate},
});

template <typename Wanted>
std::vector<std::string> format_names(Wanted wanted) {
  std::vector<std::string> names;
  for (const Format& format : kFormats) {
    if (wanted(format)) names.emplace_back(format.name);
  }
  return names;
}

}  // namespace

std::span<const Format> formats() { return kFormats; }

const Format& format_named(std::string_view name) {
  const auto* found = std::ranges::find(kFormats, name, &Format::name);
  if (found != kFormats.end()) return *found;
  throw core::Error{"unknown mode format {}; {}", core::quoted(name),
                    core::suggest(name, core::names_of(kFormats, &Format::name))};
}

std::vector<std::string> readable_formats() {
  return format_names([](const Format& f) { return f.read_text != nullptr || f.read_binary != nullptr; });
}

std::vector<std::string> writable_formats() {
  return format_names([](const Format& format) { return format.write != nullptr; });
}

}  // namespace timing

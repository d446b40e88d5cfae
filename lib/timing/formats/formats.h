// The table of mode formats. A new one is a file in this folder, its functions here, and a row.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "source/source.h"
#include "spec/panel.h"
#include "timing/mode.h"

namespace timing {

class Reading;

/// What a format can hold of a mode.
struct Capacity {
  std::int64_t clock_step_hz = 1;
  bool clock_as_period = false;  ///< in whole picoseconds
  std::int64_t max_clock_hz = kMaxClockHz;
  Axis max_h{kMaxCount, kMaxCount, kMaxCount, kMaxCount};
  Axis max_v{kMaxCount, kMaxCount, kMaxCount, kMaxCount};
  int max_blank = kMaxCount;
  bool doublescan = true;
  bool unknown_polarity = false;
  size_t max_modes = SIZE_MAX;
  bool de_polarity = false;
  bool interlace = true;
};

/// What a writer is given: modes that fit its Capacity, and the panel if one was named.
struct Writing {
  std::span<const Mode> modes;
  const spec::Panel* panel = nullptr;
  spec::StrapLevels straps;
  core::Warn warn;
  const source::Setup* source = nullptr;

  /// What the panel expects, else what the first mode's source said.
  [[nodiscard]] spec::Layout layout() const {
    return panel != nullptr ? spec::layout_of(panel->lvds, straps) : modes[0].link.value_or(Link{});
  }
};

struct Format {
  std::string_view name;
  void (*read_text)(Reading&) = nullptr;  ///< adds the modes that it finds, and passes over all else
  std::string (*write)(const Writing&) = nullptr;
  Capacity capacity;
  bool (*is_binary)(const Reading&) = nullptr;  ///< by its signature
  void (*read_binary)(Reading&) = nullptr;
};

std::span<const Format> formats();
const Format& format_named(std::string_view name);
/// The choices for --from and for --to.
std::vector<std::string> readable_formats();
std::vector<std::string> writable_formats();

void read_modelines(Reading& reading);
void read_drm_log(Reading& reading);
void read_modetest(Reading& reading);
void read_xrandr(Reading& reading);
void read_fbset(Reading& reading);
void read_uboot(Reading& reading);
void read_rpi(Reading& reading);
void read_verilog(Reading& reading);
void read_edid_text(Reading& reading);
void read_edid_binary(Reading& reading);
void read_dts(Reading& reading);
void read_dtb(Reading& reading);
void read_dt_folder(Reading& reading);
void read_fex(Reading& reading);
void read_kernel_source(Reading& reading);
void read_dtoverlay(Reading& reading);
void read_status(Reading& reading);
void read_edid_listing(Reading& reading);
void read_bridge_dump(Reading& reading);
void read_i2cset(Reading& reading);
void read_size_and_rate(Reading& reading);

bool is_edid(const Reading& reading);
bool is_dtb(const Reading& reading);
bool is_dt_folder(const Reading& reading);

std::string write_modelines(const Writing& writing);
std::string write_fbset(const Writing& writing);
std::string write_uboot(const Writing& writing);
std::string write_rpi(const Writing& writing);
std::string write_verilog(const Writing& writing);
std::string write_edid(const Writing& writing);
std::string write_dts(const Writing& writing);
std::string write_dts_file(const Writing& writing);
std::string write_drm_display_mode(const Writing& writing);
std::string write_display_timing(const Writing& writing);
std::string write_dtoverlay(const Writing& writing);
std::string write_i2cset(const Writing& writing);

}  // namespace timing

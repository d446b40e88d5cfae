#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check.h"
#include "core/error.h"
#include "core/limit.h"
#include "spec/layout.h"

namespace timing {

/// No count of pixels or lines in a mode is larger.
inline constexpr int kMaxCount = 65535;
inline constexpr std::int64_t kMaxClockHz = 100'000'000'000;

enum class Polarity { unknown, negative, positive };

/// One direction of a raster: the active part, then the front porch, the sync and the back porch.
struct Axis {
  int active = 0;
  int front = 0;
  int sync = 0;
  int back = 0;
  Polarity polarity = Polarity::unknown;

  /// From the four counts of a modeline.
  static Axis from_edges(int active, int sync_start, int sync_end, int total) {
    return {active, sync_start - active, sync_end - sync_start, total - sync_end};
  }
  [[nodiscard]] int sync_start() const { return active + front; }
  [[nodiscard]] int sync_end() const { return active + front + sync; }
  [[nodiscard]] int blank() const { return front + sync + back; }
  [[nodiscard]] int total() const { return active + blank(); }

  bool operator==(const Axis&) const = default;
};

/// The signal of a mode, in full pixels as in Linux DRM: each link carries its share of it.
struct Timing {
  std::int64_t clock_hz = 0;
  Axis h;
  Axis v;  ///< of the whole frame, when interlaced
  bool interlaced = false;
  bool doublescan = false;

  /// Clocks from one frame to the next.
  [[nodiscard]] std::int64_t frame_clocks() const { return std::int64_t{h.total()} * v.total(); }
  /// Fields a second, when interlaced.
  [[nodiscard]] double refresh_hz() const;
  [[nodiscard]] double line_rate_hz() const { return static_cast<double>(clock_hz) / h.total(); }
  /// A count by its id, from "hactive" to "vtotal".
  [[nodiscard]] int count(std::string_view id) const;
  /// "1366x768@59.79".
  [[nodiscard]] std::string str() const;

  bool operator==(const Timing&) const = default;
};

/// What a source says of the LVDS links that carry a mode.
using Link = spec::Layout;

/// The lowest and highest figures, where a source gives a range for each.
struct TimingRange {
  Timing min;
  Timing max;
};

/// The pixel clock that comes out of the hardware, whatever the mode asks for.
struct RealClock {
  std::int64_t hz = 0;
  std::string evidence;  ///< how it is known: "media_disp2_pix at clk_summary:2"
  std::string fault;     ///< why the picture breaks with it, whatever the panel allows
  std::string cure;
};

/// A panel as a kernel driver describes it.
struct Descriptor {
  std::string name;
  std::vector<std::string> compatible;
  std::string connector;  ///< "lvds", "dpi", "dsi" or ""
  bool fixed = false;     ///< a drm_display_mode, not a display_timing
  std::optional<int> prepare_ms;
  std::optional<int> enable_ms;
  std::optional<int> disable_ms;
  std::optional<int> unprepare_ms;
  std::vector<std::string> flags;
};

/// A timing, with what its source said about it.
struct Mode : Timing {
  std::string name;      ///< the source's name for it: "DTD 1", "VIC 16", a devicetree node
  core::Location where;  ///< the file and line that it came from
  bool preferred = false;
  std::optional<Link> link;  ///< only from sources that can describe one
  std::optional<TimingRange> range;
  std::optional<core::Band> refresh_range_hz;
  std::string model;  ///< the panel's name, where the source has one
  int width_mm = 0;
  int height_mm = 0;
  std::vector<std::string> notes;   ///< what had to be assumed to read it
  std::vector<std::string> doubts;  ///< why its source is not to be trusted whole, such as a bad checksum

  bool disabled = false;      ///< its devicetree node is
  bool names_mapping = true;  ///< false when `link` is from a form that has no word for the mapping
  int bpc = 0;                ///< bits a colour; 0 when not said
  Polarity de = Polarity::unknown;
  Polarity clock_edge = Polarity::unknown;  ///< positive for pixelclk-active = <1>
  std::optional<Descriptor> descriptor;
  std::optional<RealClock> real_clock;
  std::optional<core::Band> clock_range_hz;  ///< where the source gives the clock no more closely

  std::vector<std::string>
      unknown;  ///< the ids of the figures that its source does not give, such as "vtotal"
  std::string why_unknown;
  std::vector<std::string> unsure;  ///< the ids of those that it gives but may not use, which cannot fail
  std::vector<std::string> unused;  ///< what the source says of it that could matter, and was not read
  std::vector<std::string> passed_over;  ///< what else in its input may be a mode, and was not read
  std::vector<core::Check> checks;       ///< of the source's own state

  [[nodiscard]] bool is_unknown(std::string_view id) const;
  /// Throws when some figure is unknown.
  void require_whole() const;
  /// "board.dts:12, panel-timing".
  [[nodiscard]] std::string origin() const;
};

/// "148.5 MHz".
std::string format_clock(std::int64_t hz);

/// The clock is compared in whole kHz, and the refresh rate in hundredths of a hertz.
std::int64_t clock_khz(const Timing& timing);
std::int64_t refresh_centihertz(const Timing& timing);
double rounded_refresh_hz(const Timing& timing);

}  // namespace timing

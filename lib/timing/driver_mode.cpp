#include <algorithm>
#include <cmath>

#include "spec/rows.h"
#include "timing/draft_spec.h"

namespace timing {
namespace {

Polarity active_polarity(std::optional<spec::Level> level) {
  if (!level) return Polarity::unknown;
  return level == spec::Level::high ? Polarity::positive : Polarity::negative;
}

}  // namespace

std::optional<Mode> driver_mode(const spec::Panel& panel) {
  const auto clock_mhz = panel.typ(spec::row::timing::clock);
  if (!panel.driver || !(clock_mhz > 0)) return std::nullopt;
  const spec::Lvds& lvds = panel.lvds;
  const auto count = [&](const spec::Row& row, int share) {
    return static_cast<int>(
        std::lround(std::clamp(panel.typ(row).value_or(0) * share, -1.0 * kMaxCount, 1.0 * kMaxCount)));
  };
  const auto axis = [&](const spec::AxisRows& rows, int active, int share, std::optional<spec::Level> level) {
    return Axis{active, count(rows.front, share), count(rows.sync, share), count(rows.back, share),
                active_polarity(level)};
  };
  Mode mode{{std::llround(std::min(*clock_mhz * lvds.links * 1e6, 1.0 * kMaxClockHz)),
             axis(spec::kHorizontalRows, panel.resolution.width, lvds.links, lvds.hsync_active),
             axis(spec::kVerticalRows, panel.resolution.height, 1, lvds.vsync_active)}};
  mode.name = panel.driver->source;
  mode.model = panel.model;
  mode.preferred = true;
  // A driver does not know the number of links.
  mode.link = Link{.mapping = std::string{lvds.mapping ? lvds.mapping->name : ""}, .mirrored = lvds.mirrored};
  mode.width_mm = count(spec::row::general::active_width, 1);
  mode.height_mm = count(spec::row::general::active_height, 1);
  mode.bpc = lvds.bits.value_or(0);
  mode.de = active_polarity(lvds.de_active);
  mode.clock_edge = active_polarity(lvds.pixelclk_active);
  return mode;
}

}  // namespace timing

// Writes the i2cset commands that set up an SN65DSI83 or 84, in the order of Linux's driver.
#include <algorithm>
#include <map>

#include "core/text.h"
#include "io/escape.h"
#include "source/source.h"
#include "timing/formats/bridge/registers.h"
#include "timing/formats/formats.h"
#include "timing/source_check.h"

namespace timing {
namespace {

class BridgeSettings {
 public:
  void set(bridge::Field field, std::int64_t value) {
    for (int i = 0; i < field.bytes(); ++i)
      bytes_[field.address + i] |=
          static_cast<int>(((value & field.most()) << field.shift) >> (8 * i)) & 0xff;
  }
  [[nodiscard]] const std::map<int, int>& bytes() const { return bytes_; }

 private:
  // What has no field here keeps its value from reset: one DSI channel, no equaliser, the usual LVDS levels.
  std::map<int, int> bytes_{{0x10, 0x26}, {0x11, 0x00}, {0x19, 0x05}, {0x1a, 0x03}, {0x1b, 0x00}};
};

// Gives the clock that the DSI host must run.
std::int64_t set_bridge_clocks(BridgeSettings& settings, const Mode& mode, int links,
                               const source::Setup& setup) {
  const auto real = setup.clock_for(mode.clock_hz, links);
  const std::int64_t pixel_hz = real ? real->pixel_hz : mode.clock_hz;
  const std::int64_t dsi_hz = setup.dsi_hz.value_or(setup.dsi_clock_hz(pixel_hz));
  const auto& edges = bridge::kLinkRangeEdgesHz;
  settings.set(bridge::kLinkClockRange,
               std::upper_bound(edges.begin() + 1, edges.end() - 1, pixel_hz / links) - edges.begin() - 1);
  if (setup.reference_hz) {
    settings.set(bridge::kReferenceMultiplier, (pixel_hz / links / *setup.reference_hz) - 1);
  } else {
    settings.set(bridge::kClockFromDsi, 1);
    settings.set(bridge::kDsiDivider, (source::kDsiClocksPerPixel * links / setup.lanes()) - 1);
  }
  settings.set(bridge::kSpareDsiLanes, 4 - setup.lanes());
  settings.set(bridge::kDsiClockRange, dsi_hz / bridge::kDsiRangeStepHz);
  return dsi_hz;
}

void set_bridge_layout(BridgeSettings& settings, const Mode& mode, const spec::Layout& layout) {
  const spec::Mapping mapping = *layout.known_mapping();
  const bool one_link = layout.links == 1;
  const auto set_flag = [&](bridge::Field field, bool on) { settings.set(field, on ? 1 : 0); };
  set_flag(bridge::kOneLink, one_link);
  set_flag(bridge::kFourLanesA, mapping.lanes == 4);
  set_flag(bridge::kFourLanesB, mapping.lanes == 4 && !one_link);
  set_flag(bridge::kJeidaA, mapping.name.starts_with("jeida"));
  set_flag(bridge::kJeidaB, mapping.name.starts_with("jeida") && !one_link);
  set_flag(bridge::kHsyncNegative, mode.h.polarity != Polarity::positive);
  set_flag(bridge::kVsyncNegative, mode.v.polarity != Polarity::positive);
  set_flag(bridge::kDeNegative, mode.de == Polarity::negative);
  set_flag(bridge::kSwapLinks, layout.swapped);
}

void set_bridge_raster(BridgeSettings& settings, const Mode& mode, int links, const core::Warn& warn) {
  settings.set(bridge::kWidth, mode.h.active);
  settings.set(bridge::kSyncDelay, bridge::kLeastSyncDelay + 1);
  settings.set(bridge::kHsync, mode.h.sync / links);
  settings.set(bridge::kVsync, mode.v.sync);
  settings.set(bridge::kHback, mode.h.back / links);
  if (mode.h.sync % links != 0 || mode.h.back % links != 0)
    warn(mode.where,
         "two links take the sync and the back porch in pairs of pixels, so an odd one is rounded down");
  for (const auto& [field, id] : {std::pair{bridge::kHeight, "vactive"},
                                  {bridge::kVback, "vback"},
                                  {bridge::kHfront, "hfront"},
                                  {bridge::kVfront, "vfront"}}) {
    const int count = mode.count(id) / (id[0] == 'h' ? links : 1);
    settings.set(field, count <= field.most() ? count : 0);
    if (count > field.most())
      warn(
          mode.where,
          fmt::format("{} does not fit its register, which is left at 0; only the test pattern uses it", id));
  }
  settings.set(bridge::kTestPattern, 0);
}

void require_sendable(const Mode& mode, const spec::Layout& layout, const source::Setup* setup) {
  if (setup == nullptr || setup->source.registers.empty())
    throw core::Error{"i2cset is a bridge's register script; give --source sn65dsi83 or sn65dsi84"};
  if (!layout.known_mapping() || !layout.links)
    throw core::Error{
        "the script needs the panel's mapping and links; give --panel, and --strap if it has one"};
  if (layout.links > 2 || layout.mirrored || setup->lanes() > 4)
    throw core::Error{"these registers cannot set up {} from {} lanes; use another source", layout.str(),
                      setup->lanes()};
  core::Record record;
  check_source(mode, layout, *setup, record);
  for (const core::Check& check : record.checks) {
    if (check.failed())
      throw core::OutOfSpec{"{} cannot send {}: {}: {}", setup->source.name, mode.str(), check.id,
                            check.hint};
  }
}

}  // namespace

std::string write_i2cset(const Writing& writing) {
  const Mode& mode = writing.modes[0];
  const spec::Layout layout = writing.layout();
  require_sendable(mode, layout, writing.source);
  const source::Setup& setup = *writing.source;
  if (!setup.dsi_lanes)
    writing.warn({}, fmt::format("{} DSI lanes are assumed; give --dsi-lanes", setup.lanes()));

  BridgeSettings settings;
  const std::int64_t dsi_hz = set_bridge_clocks(settings, mode, *layout.links, setup);
  set_bridge_layout(settings, mode, layout);
  set_bridge_raster(settings, mode, *layout.links, writing.warn);

  std::string text =
      fmt::format("#!/bin/sh\n# {}: {}, {}\n", io::comment_text(setup.source.name), mode.str(), layout.str());
  text += fmt::format("# First raise EN, and run the DSI clock at {}{}, for {} lanes of RGB888.\n",
                      format_clock(dsi_hz), setup.reference_hz ? " or more" : "", setup.lanes());
  if (setup.reference_hz)
    text += fmt::format("# REFCLK must run at {}.\n", format_clock(*setup.reference_hz));
  text += "set -e\n: \"${BUS:?set BUS to the number of the I2C bus}\"\n";
  const auto write = [&](int address, int value) {
    text += fmt::format("i2cset -y $BUS 0x{:02x} 0x{:02x} 0x{:02x}\n", setup.i2c_address, address, value);
  };
  write(bridge::kSoftReset.address, 0);
  write(bridge::kPllEnable.address, 0);
  for (const auto& [address, value] : settings.bytes()) write(address, value);
  for (const bridge::Field& step : {bridge::kPllEnable, bridge::kSoftReset}) {
    write(step.address, 1);
    text += "sleep 0.01\n";
  }
  text += "# Starting up sets error bits. Clear them, so that a later i2cdump shows only new ones.\n";
  write(bridge::kErrors.address, bridge::kErrors.most());
  return text;
}

}  // namespace timing

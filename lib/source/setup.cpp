#include <algorithm>
#include <cmath>

#include "source/source.h"

namespace source {

std::optional<std::vector<std::int64_t>> Setup::clocks(int links) const {
  if (reference_hz) {
    std::vector<std::int64_t> multiples;
    for (int times = 1; times <= source.dsi->max_multiplier; ++times)
      multiples.push_back(*reference_hz * times * links);
    return multiples;
  }
  if (dsi_hz) return std::vector{*dsi_hz * lanes() / kDsiClocksPerPixel};
  return source.tree && !pll_unknown ? source.tree->clocks(links, pll_hz) : std::nullopt;
}

std::optional<Clock> Setup::clock_for(std::int64_t pixel_hz, int links) const {
  if (reference_hz || dsi_hz) {
    const auto distance = [&](std::int64_t hz) { return std::abs(hz - pixel_hz); };
    return Clock{.pixel_hz = std::ranges::min(*clocks(links), {}, distance)};
  }
  if (!source.tree || pll_unknown) return std::nullopt;
  return source.tree->clock_for(pixel_hz, links, pll_hz);
}

std::int64_t Setup::dsi_clock_hz(std::int64_t pixel_hz) const {
  return pixel_hz * kDsiClocksPerPixel / lanes();
}

void Setup::validate() const {
  const auto refuse = [&](const char* option, const std::string& why) {
    throw core::Error{core::Location{option}, "{} {}", source.name, why};
  };
  if (pll_hz && !source.tree) refuse("--pll", "has no clock tree; leave the option out");
  if (!source.dsi && (dsi_lanes || dsi_hz))
    refuse(dsi_lanes ? "--dsi-lanes" : "--dsi-clock", "has no DSI input; leave the option out");
  if (source.dsi && lanes() > source.dsi->max_lanes)
    refuse("--dsi-lanes", fmt::format("has at most {} lanes", source.dsi->max_lanes));
  if (!reference_hz) return;
  if (!source.dsi || !source.dsi->reference)
    refuse("--reference-clock", "takes no reference clock; leave the option out");
  if (!source.dsi->reference->contains(static_cast<double>(*reference_hz) / 1e6))
    refuse("--reference-clock", "takes a reference clock of " + source.dsi->reference->str());
}

}  // namespace source

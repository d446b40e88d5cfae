#include "timing/per_link.h"

#include "core/check.h"
#include "core/number.h"
#include "spec/rows.h"

namespace timing {

std::optional<Timing> undo_per_link(const Timing& timing, const spec::Panel& panel) {
  namespace rows = spec::row::timing;
  const int links = panel.lvds.links;
  if (links == 1 || timing.v.active != panel.resolution.height || timing.interlaced) return {};
  const auto allows = [&](const spec::Row& row, double value) {
    if (core::is_bounded(panel.find(row))) return panel.find(row)->contains(value);
    return core::judge("", value, panel.find(row)).verdict != core::Verdict::warn || panel.typ(row) == value;
  };
  const auto is_legal = [&](const Timing& each) {
    return allows(rows::htotal, 1.0 * each.h.total() / links) && allows(rows::vtotal, each.v.total()) &&
           allows(rows::refresh, core::round_to(each.refresh_hz(), 2));
  };
  Timing full = timing;
  const bool half_width = timing.h.active * links == panel.resolution.width;
  if (half_width) full.h.active *= links;
  if (full.h.active != panel.resolution.width) return {};
  const double mhz = static_cast<double>(timing.clock_hz) / 1e6;
  if (allows(rows::clock, mhz) && (half_width || !allows(rows::clock, mhz / links))) full.clock_hz *= links;
  // Where no range is known for the rate, only the typical rate shows blanking that is short but legal.
  const bool off_typical = !core::is_bounded(panel.find(rows::refresh)) &&
                           !allows(rows::refresh, core::round_to(full.refresh_hz(), 2));
  if (half_width || off_typical || !allows(rows::htotal, 1.0 * full.h.total() / links)) {
    full.h = {full.h.active, timing.h.front * links, timing.h.sync * links, timing.h.back * links,
              timing.h.polarity};
  }
  // Short of the half width, only a legal result shows that this was the mistake.
  return full != timing && (half_width || is_legal(full)) ? std::optional{full} : std::nullopt;
}

}  // namespace timing

// The slips that a driver's entry can hold. The kernel checks few of them, and only when it probes.
#include <cmath>

#include "core/number.h"
#include "lint/findings.h"

namespace lint {
namespace {

// Cheap panels have pixels up to 8% from square.
constexpr double kMostOblongPct = 10;
// Panels are made for 50 Hz or more, and their drivers' modes come near that.
constexpr double kLeastRateHz = 45;

void check_depth(Findings& f) {
  const spec::Lvds& lvds = f.panel.lvds;
  if (!lvds.bits || !lvds.mapping || lvds.mapping_strap() != nullptr) return;
  const std::string fault = fmt::format("bpc is {}, but {} carries {} bits a colour", *lvds.bits,
                                        lvds.mapping->name, lvds.mapping->bits);
  f.require("bpc", *lvds.bits != lvds.mapping->bits ? fault : "", lvds.section);
}

void check_aspect(Findings& f) {
  const Figure width = f.typ(row::general::active_width);
  const Figure height = f.typ(row::general::active_height);
  if (!(width > 0) || !(height > 0)) return;
  const spec::Resolution& pixels = f.panel.resolution;
  const double ratio = (*width / pixels.width) / (*height / pixels.height);
  const double oblong_pct = 100 * (std::max(ratio, 1 / ratio) - 1);
  const std::string fault = fmt::format("{}x{} mm would make the {}x{} pixels {:.0f}% from square", *width,
                                        *height, pixels.width, pixels.height, oblong_pct);
  f.require("aspect", oblong_pct > kMostOblongPct ? fault : "", "");
}

void check_driver_rate(Findings& f) {
  const Figure rate = f.typ(row::timing::refresh);
  if (!rate) return;
  const std::string fault =
      fmt::format("the typical mode runs at {} Hz{}", core::format_number(*rate, 1),
                  *rate * f.panel.lvds.links >= kLeastRateHz ? ", so its clock may be that of one link" : "");
  f.require("driver-rate", *rate < kLeastRateHz ? fault : "", "");
}

}  // namespace

void check_driver(Findings& findings) {
  check_depth(findings);
  if (!findings.panel.driver) return;
  check_aspect(findings);
  check_driver_rate(findings);
}

}  // namespace lint

#include <cmath>

#include "core/number.h"
#include "lint/findings.h"
#include "optics/gamut.h"

namespace lint {
namespace {

void check_gamut(Findings& f) {
  const auto colour = [&](const char* name) { return optics::typical_colour(f.panel.optics.limits, name); };
  if (!colour("red") || !colour("green") || !colour("blue")) return;
  const double area = optics::area_pct({*colour("red"), *colour("green"), *colour("blue")},
                                       optics::kNtsc.primaries, optics::Diagram::xy);
  // A sheet rounds the figure to a whole percent, which is about 1.4% of it.
  f.agree("gamut", area, "the area of the typical primaries", f.typ(row::optics::gamut), row::optics::gamut,
          1.4);
  f.within("gamut.min", area, "the area of the typical primaries", row::optics::gamut);
}

void check_tolerances(Findings& f) {
  for (const auto& [id, limit] : f.panel.optics.limits.rows) {
    if ((!id.ends_with("-x") && !id.ends_with("-y")) || !limit.min() || !limit.typ() || !limit.max())
      continue;
    const double under = core::round_to(*limit.typ() - *limit.min(), 6);
    const double over = core::round_to(*limit.max() - *limit.typ(), 6);
    const std::string fault =
        fmt::format("the limits lie {} under the typical value and {} over it", under, over);
    excuse(f.require("tolerance." + id, under != over ? fault : "", limit.section), "one may be misprinted");
  }
}

// max/min is never under 1 and min/max never over it, so a limit on the wrong side decides nothing.
void check_uniformity(Findings& f) {
  const spec::Optics& optics = f.panel.optics;
  for (const spec::Row* kind : {&row::optics::white_variation, &row::optics::transmittance_variation}) {
    const std::string_view id = kind->id();
    const core::Limit* limit = f.panel.find(*kind);
    if (!core::is_bounded(limit) || !optics.uniformity) continue;
    const double even = limit->unit == "%" ? 100 : 1;
    const auto fault = [&](spec::Uniformity formula) {
      const bool decides = formula == spec::Uniformity::max_over_min ? limit->max() > even
                                                                     : limit->min() && *limit->min() < even;
      return decides ? ""
                     : fmt::format("a limit of {} on {} gives every panel the same verdict", limit->str(),
                                   to_string(formula));
    };
    f.require(fmt::format("formula.{}", id), fault(*optics.uniformity), limit->section);
    if (optics.printed_uniformity) {
      excuse(f.require(fmt::format("printed.{}", id), fault(*optics.printed_uniformity), limit->section),
             fmt::format("acknowledged: corrected to {}", to_string(*optics.uniformity)));
    }
  }
}

}  // namespace

void check_optics(Findings& findings) {
  for (const auto check : {check_gamut, check_tolerances, check_uniformity}) check(findings);
}

}  // namespace lint

#include "optics/gamut.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "io/svg.h"
#include "spec/rows.h"

namespace optics {
namespace {

using io::Xy;
using Polygon = std::vector<Xy>;

// Positive when `point` lies to the left of the line.
double side(Xy from, Xy to, Xy point) {
  return ((to.x - from.x) * (point.y - from.y)) - ((to.y - from.y) * (point.x - from.x));
}

Polygon anticlockwise(const Primaries& primaries, Diagram diagram) {
  Polygon corners;
  for (const Chromaticity primary : primaries) {
    const Uv uv = to_uv(primary);
    corners.push_back(diagram == Diagram::xy ? Xy{primary.x, primary.y} : Xy{uv.u, uv.v});
  }
  if (side(corners[0], corners[1], corners[2]) < 0) std::ranges::reverse(corners);
  return corners;
}

double area(const Polygon& corners) {
  double twice = 0;
  for (size_t i = 2; i < corners.size(); ++i) twice += side(corners[0], corners[i - 1], corners[i]);
  return twice / 2;
}

// One step of Sutherland and Hodgman's clipping.
Polygon part_left_of(Xy from, Xy to, const Polygon& corners) {
  Polygon kept;
  for (size_t i = 0; i < corners.size(); ++i) {
    const Xy here = corners[i];
    const Xy next = corners[(i + 1) % corners.size()];
    const double here_side = side(from, to, here);
    const double next_side = side(from, to, next);
    if (here_side >= 0) kept.push_back(here);
    if (here_side * next_side < 0) {
      const double t = here_side / (here_side - next_side);
      kept.push_back({std::lerp(here.x, next.x, t), std::lerp(here.y, next.y, t)});
    }
  }
  return kept;
}

}  // namespace

double area_pct(const Primaries& primaries, const Primaries& reference, Diagram diagram) {
  return 100 * area(anticlockwise(primaries, diagram)) / area(anticlockwise(reference, diagram));
}

double coverage_pct(const Primaries& primaries, const Primaries& reference, Diagram diagram) {
  const Polygon whole = anticlockwise(reference, diagram);
  Polygon shared = anticlockwise(primaries, diagram);
  for (size_t i = 0; i < whole.size(); ++i)
    shared = part_left_of(whole[i], whole[(i + 1) % whole.size()], shared);
  return 100 * area(shared) / area(whole);
}

std::optional<Chromaticity> typical_colour(const spec::LimitTable& limits, std::string_view name) {
  const auto* rows = std::ranges::find(spec::kColourRows, name, &spec::ColourRows::name);
  if (rows == spec::kColourRows.end()) return std::nullopt;
  const auto x = limits.typ(rows->x);
  const auto y = limits.typ(rows->y);
  return x && y ? std::optional{Chromaticity{*x, *y}} : std::nullopt;
}

}  // namespace optics

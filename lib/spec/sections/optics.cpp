#include "spec/sections/optics.h"

#include <algorithm>

#include "spec/limit_reader.h"

namespace spec {
namespace {

Point read_point(const io::YamlNode& node) {
  if (node.items().size() != 2) node.fail("a point is two fractions; write it like [0.25, 0.75]");
  const Point point{node.items()[0].quantity(""), node.items()[1].quantity("")};
  if (std::min(point.x, point.y) < 0 || std::max(point.x, point.y) > 1) {
    node.fail("the point is off the screen; give fractions from 0 to 1");
  }
  return point;
}

std::vector<Point> read_points(const io::YamlNode& node) {
  std::vector<Point> points;
  for (const io::YamlNode& item : node.items()) points.push_back(read_point(item));
  return points;
}

Uniformity read_uniformity(const io::YamlNode& node) {
  return static_cast<Uniformity>(node.choice({"max/min", "min/max"}));
}

void read_cross_talk(const io::YamlNode& node, CrossTalkPattern& pattern) {
  node.allow({"grey", "box", "points"});
  pattern.grey = node.integer("grey", 1, 255, pattern.grey);
  if (const auto* points = node.find("points")) pattern.points = read_points(*points);
  if (const auto* box = node.find("box")) {
    const auto corners = read_points(*box);
    if (corners.size() != 2 || corners[0].x >= corners[1].x || corners[0].y >= corners[1].y) {
      box->fail("the box is its top left and bottom right corners; write [[0.25, 0.25], [0.75, 0.75]]");
    }
    pattern.box_from = corners[0];
    pattern.box_to = corners[1];
  }
}

}  // namespace

std::string_view to_string(Uniformity formula) {
  return formula == Uniformity::max_over_min ? "max/min" : "min/max";
}

std::optional<int> Optics::centre_point() const {
  const auto centre = std::ranges::find(points, Point{});
  return centre == points.end() ? std::nullopt : std::optional{static_cast<int>(centre - points.begin()) + 1};
}

void read_optics(const io::YamlNode& node, Optics& optics) {
  const io::YamlNode& method = node["method"];
  method.allow({"section", "note", "warm-up", "uniformity", "printed", "viewing-contrast",
                "viewing-contrast-low", "grey-levels", "grey-to-grey", "illuminant", "instruments",
                "geometry"});
  if (const auto* warm_up = method.find("warm-up")) optics.warm_up_s = warm_up->quantity("s");
  if (const auto* formula = method.find("uniformity")) optics.uniformity = read_uniformity(*formula);
  if (const auto* printed = method.find("printed")) {
    printed->allow({"uniformity"});
    optics.printed_uniformity = read_uniformity(printed->at("uniformity"));
  }
  if (const auto* ratio = method.find("viewing-contrast")) optics.viewing_contrast = ratio->quantity("");
  if (const auto* ratio = method.find("viewing-contrast-low"))
    optics.viewing_contrast_low = ratio->quantity("");
  for (const io::YamlNode& level : method["grey-levels"].items()) {
    optics.grey_levels.push_back(static_cast<int>(level.integer(0, 255)));
  }
  if (const auto* rule = method.find("grey-to-grey"))
    optics.grey_to_grey = static_cast<GreyToGreyLimit>(rule->choice({"mean", "each", "unstated"}));
  if (const auto* light = method.find("illuminant"))
    optics.illuminant_c = light->choice({"backlight", "C"}) == 1;

  const io::YamlNode& geometry = method["geometry"];
  geometry.allow({"basis", "note", "points", "cross-talk"});
  optics.geometry = read_basis(geometry, geometry.is_null() ? core::Basis::assumed : core::Basis::stated);
  optics.points = read_points(geometry["points"]);
  read_cross_talk(geometry["cross-talk"], optics.cross_talk);
}

}  // namespace spec

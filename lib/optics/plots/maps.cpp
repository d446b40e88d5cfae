// The plots that are grids of figures.
#include <algorithm>
#include <cmath>

#include "optics/luminance.h"
#include "optics/numeric.h"
#include "optics/plots/plots.h"

namespace optics {
namespace {

// Where the spec places no points: the usual five, else rows of a square grid.
std::vector<spec::Point> places_for(std::span<const PointValue> points, const spec::Optics& optics) {
  if (!optics.points.empty()) return optics.points;
  const int count = std::max(std::ranges::max(points, {}, &PointValue::point).point, 1);
  if (count == 5) return {{0.25, 0.25}, {0.75, 0.25}, {0.25, 0.75}, {0.75, 0.75}, {0.5, 0.5}};
  const auto across = static_cast<int>(std::ceil(std::sqrt(count)));
  const int down = (count + across - 1) / across;
  std::vector<spec::Point> places;
  for (int i = 0; i < count; ++i) {
    const auto [row, column] = std::div(i, across);
    places.push_back({(column + 0.5) / across, (row + 0.5) / down});
  }
  return places;
}

io::Box screen_box(const spec::Resolution& resolution) {
  const double aspect =
      resolution.height > 0 ? static_cast<double>(resolution.width) / resolution.height : 16.0 / 9;
  const double width = std::min(720.0, 390 * aspect);
  return {(kPlotWidth - width) / 2, 100, width, width / aspect};
}

void draw_reading(io::Svg& svg, io::Xy at, double scale, const PointValue& reading, double brightest) {
  const double shortfall = 1 - (reading.value / brightest);
  svg.rect(
      {at.x - (52 * scale), at.y - (31 * scale), 104 * scale, 62 * scale},
      {.stroke = io::ink::kMuted, .fill = tint(io::ink::series(0), 0.04 + std::min(1.6 * shortfall, 0.56))});
  const auto line = [&](double offset, const std::string& text, double size, bool bold) {
    svg.text({at.x, at.y + (offset * scale)}, text,
             {.size = size * scale, .anchor = io::Anchor::middle, .bold = bold});
  };
  line(-19, reading.point > 0 ? fmt::format("point {}", reading.point) : "centre", 11, false);
  line(0, plot_number(reading.value), 18, true);
  line(19, shortfall > 0 ? fmt::format("−{:.1f}%", 100 * shortfall) : "brightest", 11, false);
}

}  // namespace

io::Svg plot_uniformity(std::span<const PointValue> points, const MapKind& kind, const spec::Panel& panel,
                        std::string_view caption) {
  const spec::Optics& optics = panel.optics;
  const io::Box screen = screen_box(panel.resolution);
  io::Svg svg = plot_page(fmt::format("{} ({})", kind.title, kind.unit), caption, screen.bottom() + 45);
  svg.rect(screen, {.stroke = io::ink::kText, .width = 3, .fill = "#f6f8fa"});

  std::vector<double> values;
  for (const PointValue& reading : points) values.push_back(reading.value);
  const auto [least, most] = std::ranges::minmax(values);
  const std::vector<spec::Point> places = places_for(points, optics);
  const double scale = std::min(1.0, 5 / std::sqrt(places.size()));
  const auto at = [&](spec::Point place) {
    return io::Xy{screen.x + (place.x * screen.width), screen.y + (place.y * screen.height)};
  };
  for (size_t i = 0; i < places.size(); ++i) {
    if (std::ranges::count(points, i + 1, &PointValue::point) > 0 || points[0].point == 0) continue;
    svg.text(at(places[i]), fmt::format("{}: not measured", i + 1),
             {11 * scale, io::Anchor::middle, io::ink::kMuted});
  }
  for (const PointValue& reading : points) {
    draw_reading(svg,
                 at(reading.point > 0 ? places.at(static_cast<size_t>(reading.point) - 1) : spec::Point{}),
                 scale, reading, most);
  }

  Judgement spread{
      fmt::format("max/min {}, min/max {}%", plot_number(most / least), plot_number(100 * least / most)),
      io::ink::kText};
  if (optics.uniformity) {
    spread = plot_judgement(variation(std::string{kind.variation}, values, optics), optics.limits);
    spread.text = fmt::format("{} {}", to_string(*optics.uniformity), spread.text);
  }
  svg.text({screen.x, screen.y - 18}, spread.text, {.size = 14, .colour = spread.colour, .bold = true});
  svg.text({screen.right(), screen.y - 18}, "mean " + plot_number(mean(values)),
           {.size = 14, .anchor = io::Anchor::end});
  const bool assumed = optics.points.empty() || optics.geometry == core::Basis::assumed;
  svg.footnote(fmt::format("Seen from the front. Percentages are from the brightest point.{}",
                           assumed ? " The places of the points are assumed." : ""));
  return svg;
}

io::Svg plot_grey_to_grey(const GreyToGrey& matrix, const spec::Optics& optics, std::string_view caption) {
  const std::vector<int>& levels = matrix.levels();
  const auto count = static_cast<double>(levels.size());
  const io::Xy cell{std::min(90.0, 740 / count), std::min(44.0, 740 / count)};
  const io::Box grid{(kPlotWidth - (cell.x * count)) / 2, 140, cell.x * count, cell.y * count};
  io::Svg svg = plot_page("Grey-to-grey response (ms)", caption, grid.bottom() + 45);

  double slowest_ms = 0;
  for (const Transition& transition : matrix.measured(levels))
    slowest_ms = std::max(slowest_ms, *matrix.time_ms(transition));
  const io::Font font{.size = std::min(13.0, cell.x / 3), .anchor = io::Anchor::middle};
  for (size_t row = 0; row < levels.size(); ++row) {
    const double middle = static_cast<double>(row) + 0.5;
    svg.text({grid.x + (middle * cell.x), grid.y - 12}, std::to_string(levels[row]),
             {font.size, io::Anchor::middle, io::ink::kMuted});
    svg.text({grid.x - 8, grid.y + (middle * cell.y)}, std::to_string(levels[row]),
             {font.size, io::Anchor::end, io::ink::kMuted});
    for (size_t column = 0; column < levels.size(); ++column) {
      const io::Box box{grid.x + (column * cell.x), grid.y + (row * cell.y), cell.x, cell.y};
      const auto ms = matrix.time_ms({levels[row], levels[column]});
      svg.rect(box, {.stroke = "#fff",
                     .width = 2,
                     .fill = ms ? tint(io::ink::series(1), 0.7 * *ms / slowest_ms) : "#f0f2f4"});
      if (row != column) svg.text(box.centre(), ms ? fmt::format("{:.1f}", *ms) : "?", font);
    }
  }
  svg.text({grid.centre().x, grid.y - 32}, "to level", {.anchor = io::Anchor::middle});
  svg.text({grid.x - 48, grid.centre().y}, "from level", {.anchor = io::Anchor::middle, .upright = true});
  const Judgement verdict = plot_judgement(matrix.limited_time(optics), optics.limits);
  svg.text({20, 76}, "mean " + verdict.text, {.size = 14, .colour = verdict.colour, .bold = true});
  svg.footnote(
      "Each time is from 10% to 90% of its own step. A limit applies to the mean, not to each transition.");
  return svg;
}

}  // namespace optics

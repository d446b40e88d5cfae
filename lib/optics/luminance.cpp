#include "optics/luminance.h"

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "core/number.h"
#include "optics/numeric.h"
#include "spec/rows.h"

namespace optics {
namespace {

// Says what is wrong with the number of points, if anything is.
std::string point_count_fault(size_t count, const std::vector<spec::Point>& points) {
  if (points.empty()) return "the spec does not say which points to use; add optics.method.geometry.points";
  if (count == points.size()) return "";
  return fmt::format("{} of the datasheet's {} points {} measured", count, points.size(),
                     count == 1 ? "was" : "were");
}

}  // namespace

Figure contrast(double white, double black) {
  if (black <= 0) {
    return {.id = spec::row::optics::contrast,
            .remark = fmt::format(
                "black reads {}, which no lit LCD gives; zero the meter or use a more sensitive range",
                core::format_number(black))};
  }
  return {.id = spec::row::optics::contrast,
          .value = white / black,
          .remark = white < black ? "black is brighter than white: are the two swapped?" : ""};
}

std::vector<double> cross_talk_pct(std::span<const double> pairs) {
  std::vector<double> each;
  for (size_t i = 0; i + 1 < pairs.size(); i += 2)
    each.push_back(100 * std::abs(pairs[i + 1] - pairs[i]) / pairs[i]);
  return each;
}

Figure cross_talk(std::span<const double> each_pct, const spec::Optics& optics) {
  Figure figure{spec::row::optics::cross_talk, std::ranges::max(each_pct)};
  if (each_pct.size() < optics.cross_talk.points.size()) {
    figure.trust = Trust::best_case;
    figure.remark = point_count_fault(each_pct.size(), optics.cross_talk.points);
  }
  return figure;
}

std::vector<double> transmittance_pct(std::span<const double> pairs) {
  std::vector<double> each;
  for (size_t i = 0; i + 1 < pairs.size(); i += 2) each.push_back(100 * pairs[i] / pairs[i + 1]);
  return each;
}

Figures transmittance(std::span<const double> each_pct, const spec::Optics& optics) {
  Figures figures{average(spec::row::optics::transmittance, each_pct, optics),
                  variation(spec::row::optics::transmittance_variation, each_pct, optics)};
  if (std::ranges::max(each_pct) <= 100) return figures;
  for (Figure& figure : figures) {
    figure = {.id = figure.id, .remark = "the module is brighter than its backlight: are the two swapped?"};
  }
  return figures;
}

Figure variation(std::string id, std::span<const double> readings, const spec::Optics& optics) {
  Figure figure{.id = std::move(id), .remark = point_count_fault(readings.size(), optics.points)};
  if (!optics.uniformity) figure.remark = "the spec does not give the formula; add optics.method.uniformity";
  if (!optics.uniformity || readings.size() < 2) return figure;

  const auto [least, most] = std::ranges::minmax(readings);
  const double ratio = optics.uniformity == spec::Uniformity::max_over_min ? most / least : least / most;
  figure.value = unit_of(figure.id, optics.limits) == "%" ? 100 * ratio : ratio;
  if (!figure.remark.empty()) figure.trust = optics.points.empty() ? Trust::doubtful : Trust::best_case;
  return figure;
}

Figure average(std::string id, std::span<const double> readings, const spec::Optics& optics) {
  Figure figure{.id = std::move(id), .remark = point_count_fault(readings.size(), optics.points)};
  const bool usable = optics.points.empty() ? readings.size() > 1 : figure.remark.empty();
  if (usable) figure.value = mean(readings);
  if (optics.points.empty()) figure.trust = Trust::doubtful;
  return figure;
}

}  // namespace optics

#include "optics/plots/gallery.h"

#include <algorithm>

#include "optics/summary.h"

namespace optics {

void Gallery::add(const Survey& survey, const Figures& figures) {
  for (const Pattern pattern : {kRed, kGreen, kBlue, kWhite}) {
    if (const auto colour = survey.colour(pattern)) colours_.push_back({pattern, *colour});
  }
  for (const Figure& figure : figures) {
    if (!counts_in_lot(figure)) continue;
    auto spread = std::ranges::find(spreads_, figure.id, &Spread::id);
    if (spread == spreads_.end()) spread = spreads_.insert(spread, {figure.id});
    spread->values.push_back(*figure.value);
  }
  if (++units_ > 1) return;

  if (survey.luminance(kWhite)) gamma_ = fit_gamma(survey.ramp());
  const bool is_cell = !survey.pairs(kWhite, kBacklight).empty();
  map_kind_ = is_cell ? &kTransmittanceMap : survey.relative() ? &kRelativeMap : &kLuminanceMap;
  for (const Reading& white : survey.points(kWhite)) {
    const auto behind = survey.luminance(kBacklight, white.point);
    if (!is_cell || behind)
      map_.push_back({white.point, is_cell ? 100 * *white.luminance / *behind : *white.luminance});
  }
}

std::vector<io::Svg> Gallery::draw(const std::string& caption) const {
  std::vector<io::Svg> plots;
  if (!colours_.empty()) plots.push_back(plot_chromaticity(colours_, panel_.optics.limits, caption));
  if (units_ == 1 && map_.size() > 1) plots.push_back(plot_uniformity(map_, *map_kind_, panel_, caption));
  if (units_ == 1 && gamma_) plots.push_back(plot_gamma(*gamma_, caption));
  if (units_ > 1 && !spreads_.empty()) plots.push_back(plot_spreads(spreads_, panel_.optics.limits, caption));
  return plots;
}

}  // namespace optics

// Optical limits, and how the datasheet measures them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/yaml.h"
#include "spec/limit_table.h"

namespace spec {

/// A place on the active area, as fractions of its width and height from the top left.
struct Point {
  double x = 0.5;
  double y = 0.5;

  bool operator==(const Point&) const = default;
};

enum class Uniformity { max_over_min, min_over_max };
std::string_view to_string(Uniformity formula);

/// Which of the grey-to-grey times the limit is on.
enum class GreyToGreyLimit { mean, each, unstated };

/// A black box on grey, and the places beside it where the grey is measured.
struct CrossTalkPattern {
  int grey = 128;
  Point box_from{0.25, 0.25};
  Point box_to{0.75, 0.75};
  std::vector<Point> points{{0.5, 0.125}, {0.125, 0.5}, {0.875, 0.5}, {0.5, 0.875}};
};

struct Optics {
  LimitTable limits;
  LimitTable conditions;  ///< of the optical test

  std::vector<Point> points;  ///< numbered from 1; empty when the spec does not say
  CrossTalkPattern cross_talk;
  core::Basis geometry = core::Basis::stated;  ///< of the points and the cross-talk pattern
  std::optional<Uniformity> uniformity;
  std::optional<Uniformity> printed_uniformity;  ///< what the sheet says, where that was corrected
  std::optional<double> viewing_contrast;        ///< the contrast at which a viewing angle ends
  std::optional<double> viewing_contrast_low;    ///< the same for the viewing-*-low rows
  std::vector<int> grey_levels;                  ///< of the grey-to-grey steps
  GreyToGreyLimit grey_to_grey = GreyToGreyLimit::mean;
  std::optional<double> warm_up_s;
  bool illuminant_c = false;  ///< chromaticities are an open cell's under illuminant C

  /// The number of the point at the centre.
  [[nodiscard]] std::optional<int> centre_point() const;
};

void read_optics(const io::YamlNode& node, Optics& optics);

}  // namespace spec

// One unit's readings with each pattern and point once, and the figures that follow from them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optics/gamma.h"
#include "optics/gamut.h"
#include "optics/readings.h"
#include "spec/sections/optics.h"

namespace optics {

/// What to make of a point that was measured more than once.
enum class Repeats {
  agree,  ///< their mean if they agree; if not, none of them is used
  mean,
  first,  ///< these two by time, and else in the order of the input
  last,
};

class Survey {
 public:
  Survey(const Unit& unit, const spec::Optics& optics, Repeats repeats = Repeats::agree);

  /// Point 0 is the centre.
  [[nodiscard]] std::optional<double> luminance(Pattern pattern, int point = 0) const;
  [[nodiscard]] std::optional<Chromaticity> colour(Pattern pattern) const;
  /// The readings of a pattern that have a luminance, by point.
  [[nodiscard]] std::vector<Reading> points(Pattern pattern) const;
  /// For each point that has both, the luminance of `first` and then that of `second`.
  [[nodiscard]] std::vector<double> pairs(Pattern first, Pattern second) const;
  [[nodiscard]] std::optional<Primaries> primaries() const;
  /// The greys at the centre, with black and white.
  [[nodiscard]] std::vector<GreyStep> ramp() const;
  /// Those worked out elsewhere, each once.
  [[nodiscard]] const Figures& given() const { return given_; }

  [[nodiscard]] bool relative() const { return relative_; }
  /// Readings that were left out, and why.
  [[nodiscard]] const std::vector<std::string>& faults() const { return faults_; }
  /// How many readings repeated another.
  [[nodiscard]] size_t repeated() const { return repeated_; }
  /// True when a repeat has no time, so that only its place in the input orders it.
  [[nodiscard]] bool has_untimed_repeats() const { return untimed_repeats_; }

 private:
  [[nodiscard]] const Reading* find(Pattern pattern, int point) const;
  void merge(std::span<const Reading> same, Repeats repeats);
  void merge_given(Figures given, const spec::LimitTable& limits, Repeats repeats);

  int centre_;
  bool has_points_;
  bool relative_ = false;
  bool untimed_repeats_ = false;
  size_t repeated_ = 0;
  std::vector<Reading> readings_;  // by pattern and point
  Figures given_;
  std::vector<std::string> faults_;
};

}  // namespace optics

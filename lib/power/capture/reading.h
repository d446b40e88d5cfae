// Figures measured through an instrument's noise, and their verdicts.
#pragma once

#include "power/capture/probed.h"
#include "power/findings.h"

namespace power {

/// A figure, the range that noise and sampling leave for it, and where it was seen.
struct Reading {
  double value = 0;
  double least = value;
  double most = value;
  Stretch seen;

  /// In another unit, or from another zero.
  [[nodiscard]] Reading scaled(double gain, double offset = 0) const;
};

/// What a stretch reaches beyond the noise. Where noise alone takes it past the bound, the samples are
/// averaged more and more until that is settled.
struct Excursion {
  enum class Kind { highest, lowest, peak_to_peak };

  Excursion(const Probed& probed, Span span, Kind kind, std::optional<double> bound);

  Reading reading;
  size_t averaged = 1;  ///< over how many samples
  bool brief = false;   ///< only one sample, or under a microsecond, is surely past the bound
};

inline constexpr std::string_view kLessNoise = "use a finer scale, or the scope's high-resolution mode";

/// Judges a reading, to four digits. Where its range lies across a bound it warns: "`why`: it lies between
/// ...; `cure`".
Finding judge_reading(const Probed& probed, std::string id, const Reading& reading, const core::Limit* limit,
                      std::string_view why = "the scope's noise or offset is too large to decide",
                      std::string_view cure = kLessNoise);
/// The same for a reading whose range comes from the time between samples.
Finding judge_sampled(const Probed& probed, const std::string& id, const Reading& reading,
                      const core::Limit* limit);

}  // namespace power

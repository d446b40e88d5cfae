// One channel's samples. They stay in a file, and any stretch of them can be read.
#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace waveform {

/// A sample this large marks a reading out of range, as SCPI's 9.9E37 and PicoScope's infinity do.
inline constexpr float kOverRange = 1e30F;

class Series {
 public:
  virtual ~Series() = default;

  /// Fills `values` from sample `first` on, in the channel's own unit.
  virtual void read(size_t first, std::span<float> values) const = 0;
  /// The same for their times, in seconds.
  virtual void read_times(size_t first, std::span<double> times) const {
    for (size_t i = 0; i < times.size(); ++i)
      times[i] = first_s + (period_s.value_or(0) * static_cast<double>(first + i));
  }

  /// True for a sample that says only that the signal left the instrument's range.
  [[nodiscard]] bool is_clipped(float value) const {
    return value <= floor || value >= ceiling || std::isnan(value);
  }

  size_t size = 0;
  double first_s = 0;
  double last_s = 0;
  std::optional<double> period_s;  ///< absent when the samples are unevenly spaced, as in a list of changes
  bool pairs = false;              ///< peak detection: the least and the greatest of each interval, in turn
  float floor = -kOverRange;       ///< the ends of the converter's range, where the file gives them
  float ceiling = kOverRange;
  std::vector<double> gaps_s;  ///< where the first few runs of missing samples start
};

using SeriesList = std::vector<std::unique_ptr<Series>>;

}  // namespace waveform

// One channel of a capture. A single pass sums it up in buckets, so that later questions read only the
// samples where something happens.
#pragma once

#include <cmath>
#include <functional>
#include <span>

#include "power/capture/histogram.h"
#include "power/timeline.h"
#include "waveform/series.h"

namespace power {

/// Samples `first` up to `end`.
struct Span {
  size_t first = 0;
  size_t end = 0;

  [[nodiscard]] size_t size() const { return end > first ? end - first : 0; }
  [[nodiscard]] bool empty() const { return end <= first; }
};

/// A few hundred samples in a row.
struct Bucket {
  float low = 0;
  float high = 0;
  float mean = 0;
  float deviation = 0;
  Sample first;
  Sample last;
};

struct Statistics {
  Sample low{0, HUGE_VAL};
  Sample high{0, -HUGE_VAL};
  double mean = 0;  ///< over time
};

using TakeSamples = std::function<void(std::span<Sample>)>;
/// True for a bucket in which nothing of interest can happen.
using IsQuiet = std::function<bool(const Bucket&)>;

class Recording {
 public:
  /// `gain` turns the samples into volts or amperes at the panel. The series must not be empty.
  Recording(std::unique_ptr<waveform::Series> series, double gain);

  [[nodiscard]] const waveform::Series& series() const { return *series_; }
  [[nodiscard]] Span all() const { return {0, series_->size}; }
  [[nodiscard]] double start_ms() const { return buckets_.front().first.ms; }
  [[nodiscard]] double end_ms() const { return buckets_.back().last.ms; }
  /// Nothing when the samples are unevenly spaced, as in a list of changes.
  [[nodiscard]] std::optional<double> period_ms() const;
  [[nodiscard]] double ms_at(size_t index) const;
  /// The samples from one time to another, both included.
  [[nodiscard]] Span between(double from_ms, double to_ms) const;

  [[nodiscard]] size_t bucket_size() const { return bucket_size_; }
  [[nodiscard]] bool binary() const { return binary_; }  ///< only 0 and 1
  [[nodiscard]] const Bins& levels() const { return levels_; }
  /// The standard deviation of the noise, from the steps between samples; 0 when there are too few to tell.
  [[nodiscard]] double step_noise() const { return step_noise_; }
  /// One count of a converter that is coarse beside the noise, or else 0.
  [[nodiscard]] double count() const { return count_; }
  /// The standard deviation that `share` of the buckets within the spans stay under, if there are any.
  [[nodiscard]] std::optional<double> deviation(std::span<const Span> spans, double share) const;
  /// When it first left the instrument's range. Such samples read as the furthest that did not.
  [[nodiscard]] std::optional<double> clipped_ms() const { return clipped_ms_; }

  /// Gives the samples in order, or the means of `averaged` at a time. A quiet bucket gives only its mean,
  /// between its first and last samples.
  void walk(Span span, const TakeSamples& take, const IsQuiet& quiet = {}, size_t averaged = 1) const;
  /// The same, one sample at a time.
  template <typename Take>
  void each(Span span, Take take, const IsQuiet& quiet = {}, size_t averaged = 1) const {
    walk(
        span,
        [&](std::span<Sample> samples) {
          for (const Sample& sample : samples) take(sample);
        },
        quiet, averaged);
  }
  /// The span must hold `averaged` samples or more.
  [[nodiscard]] Statistics statistics(Span span, size_t averaged = 1) const;
  /// A line through the least and greatest samples of about `columns` slices of time.
  [[nodiscard]] std::vector<Sample> outline(double from_ms, double to_ms, size_t columns) const;

 private:
  struct Census;

  void fetch(size_t first, std::span<float> values) const;
  bool summarise(Census& census);
  void find_rails();
  void find_noise(const Bins& steps);
  void find_clipping();
  [[nodiscard]] size_t count_before(double ms, bool or_at) const;

  std::unique_ptr<waveform::Series> series_;
  float gain_;
  size_t bucket_size_;
  std::vector<Bucket> buckets_;
  Bins levels_;
  bool binary_ = true;
  double step_noise_ = 0;
  double count_ = 0;
  std::optional<std::pair<float, float>> rails_;  // what stands for a sample out of range, before the gain
  std::optional<double> clipped_ms_;
};

}  // namespace power

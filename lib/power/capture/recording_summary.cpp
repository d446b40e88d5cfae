// The one pass over all samples of a channel.
#include <algorithm>
#include <array>
#include <cstring>

#include "core/error.h"
#include "power/capture/recording.h"

namespace power {
namespace {

constexpr size_t kMostBuckets = 1U << 14U;
constexpr size_t kLeastBucketSize = 64;
constexpr size_t kSamplesARead = 1U << 14U;
constexpr size_t kMostCounted = 1U << 18U;
constexpr size_t kSamplesForStatistics = 100;

// Compilers do not vectorise a floating-point minimum by themselves.
using FourFloats = float __attribute__((vector_size(16)));

Bucket bucket_of(std::span<const float> values) {
  // Sums are taken from the first value, to keep their precision.
  const float origin = values[0];
  struct Lanes {
    FourFloats low, high, sum, squares;
  };
  Lanes even{origin + FourFloats{}, origin + FourFloats{}, {}, {}};
  Lanes odd = even;
  const auto add = [origin](Lanes& lanes, const float* four) {
    FourFloats next;
    std::memcpy(&next, four, sizeof next);
    lanes.low = lanes.low < next ? lanes.low : next;
    lanes.high = lanes.high > next ? lanes.high : next;
    lanes.sum += next - origin;
    lanes.squares += (next - origin) * (next - origin);
  };
  const size_t whole = values.size() / 8 * 8;
  for (size_t i = 0; i < whole; i += 8) {
    add(even, &values[i]);
    add(odd, &values[i + 4]);
  }
  std::array<float, 8> rest{};
  rest.fill(origin);
  std::ranges::copy(values.subspan(whole), rest.begin());
  add(even, rest.data());
  add(odd, &rest[4]);

  Bucket bucket{.low = origin, .high = origin, .first = {0, origin}, .last = {0, values.back()}};
  double sum = 0;
  double squares = 0;
  for (int i = 0; i < 4; ++i) {
    bucket.low = std::min({bucket.low, even.low[i], odd.low[i]});
    bucket.high = std::max({bucket.high, even.high[i], odd.high[i]});
    sum += even.sum[i] + odd.sum[i];
    squares += even.squares[i] + odd.squares[i];
  }
  const auto count = static_cast<double>(values.size());
  bucket.mean = static_cast<float>(origin + (sum / count));
  bucket.deviation = static_cast<float>(std::sqrt(std::abs(squares - (sum * sum / count)) / count));
  return bucket;
}

bool is_bit(float value) { return value == 0 || value == 1; }

}  // namespace

/// Counts levels, and the steps between them. Of evenly spaced samples, a part of each bucket is enough.
struct Recording::Census {
  Histogram levels;
  Histogram steps;
  std::vector<double> times;

  void add(const waveform::Series& series, size_t first, std::span<const float> values) {
    if (series.period_s) {
      const size_t count = std::clamp<size_t>(kMostCounted * values.size() / series.size, 1, values.size());
      // The part moves about, so that it cannot keep step with a PWM.
      values = values.subspan(((first * 2654435761U) >> 12U) % (values.size() - count + 1), count);
    } else {
      times.resize(std::min(values.size() + 1, series.size - first));
      series.read_times(first, times);
      times.push_back(times.back());
    }
    for (size_t i = 0; i < values.size(); ++i) {
      // The first sample of all counts for an instant, and the last for the time before it.
      const size_t step = first + i + 1 == series.size && i > 0 ? i - 1 : i;
      levels.add(values[i], series.period_s ? 1 : times[step + 1] - times[step]);
      if (i > 0) steps.add(std::abs(values[i] - values[i - 1]), 1);
    }
  }
};

Recording::Recording(std::unique_ptr<waveform::Series> series, double gain)
    : series_{std::move(series)},
      gain_{static_cast<float>(gain)},
      bucket_size_{std::max(kLeastBucketSize, ((series_->size / kMostBuckets) + 8) / 8 * 8)} {
  if (!(std::max(std::abs(series_->first_s), std::abs(series_->last_s)) < 10 * kMaxTimeMs))
    throw core::Error{"a time is out of range; check its unit"};
  Census census;
  if (!summarise(census)) {
    find_rails();
    census = {};
    if (!summarise(census)) throw core::Error{"a channel is beyond any instrument's range; check its scale"};
  }
  levels_ = census.levels.bins();
  if (series_->size > kSamplesForStatistics && !binary_) find_noise(census.steps.bins());
  if (!clipped_ms_) find_clipping();
}

// False when it meets a sample that is out of range.
bool Recording::summarise(Census& census) {
  buckets_.clear();
  buckets_.reserve((series_->size / bucket_size_) + 1);
  std::vector<float> chunk;
  const size_t stride = bucket_size_ * std::max<size_t>(1, kSamplesARead / bucket_size_);
  for (size_t start = 0; start < series_->size; start += stride) {
    chunk.resize(std::min(stride, series_->size - start));
    fetch(start, chunk);
    for (size_t at = 0; at < chunk.size(); at += bucket_size_) {
      const auto values = std::span{chunk}.subspan(at, std::min(bucket_size_, chunk.size() - at));
      Bucket& bucket = buckets_.emplace_back(bucket_of(values));
      if (!std::isfinite(bucket.deviation) || !(std::abs(bucket.mean) < 1e15)) return false;
      bucket.first.ms = ms_at(start + at);
      bucket.last.ms = ms_at(start + at + values.size() - 1);
      binary_ =
          binary_ && is_bit(bucket.low) && (bucket.low == bucket.high || std::ranges::all_of(values, is_bit));
      census.add(*series_, start + at, values);
    }
  }
  return true;
}

void Recording::find_rails() {
  float low = HUGE_VALF;
  float high = -HUGE_VALF;
  std::vector<float> chunk;
  for (size_t start = 0; start < series_->size; start += kSamplesARead) {
    chunk.resize(std::min(kSamplesARead, series_->size - start));
    series_->read(start, chunk);
    for (size_t i = 0; i < chunk.size(); ++i) {
      if (std::abs(chunk[i]) < waveform::kOverRange) {
        low = std::min(low, chunk[i]);
        high = std::max(high, chunk[i]);
      } else if (!clipped_ms_) {
        clipped_ms_ = ms_at(start + i);
      }
    }
  }
  if (low > high) throw core::Error{"a channel is out of range throughout; capture it on a coarser scale"};
  rails_ = {low, high};
}

void Recording::find_noise(const Bins& steps) {
  if (steps.size() < 2) return;
  // A quarter of the steps in Gaussian noise are under 0.45 sigma. Edges and data make only large ones.
  step_noise_ = quantile(steps, 0.25) / 0.45;
  const double least = steps[1].value;
  if (step_noise_ > 0 || least > quantile(levels_, 1) / 10) return;

  // Noise of about one count of an 8-bit converter makes many steps of 0. Its mean step is 1.13 sigma.
  const double total = weight_between(steps, 0, HUGE_VAL);
  for (const auto& step : steps)
    step_noise_ += step.value < 4.5 * least ? step.value * step.weight / total / 1.13 : 0;
  if (weight_between(steps, least / 2, 1.5 * least) > total / 50) count_ = least;
}

// Most scopes do not mark clipping. It shows as a stretch at the very top or bottom without the noise that
// the rest has. The bottom does not count at 0, below which some converters cannot read.
void Recording::find_clipping() {
  const float top = std::ranges::max(buckets_, {}, &Bucket::high).high;
  const float bottom = std::ranges::min(buckets_, {}, &Bucket::low).low;
  const auto is_flat = [](const Bucket& bucket) { return bucket.low == bucket.high; };
  const auto is_pinned = [&](const Bucket& bucket) {
    return is_flat(bucket) && (bucket.high == top || (bucket.low == bottom && bottom < 0));
  };
  size_t others = 0;
  size_t noisy = 0;
  for (const Bucket& bucket : buckets_) {
    others += is_pinned(bucket) ? 0 : 1;
    const bool is_edge = bucket.high - bucket.low > (top - bottom) / 4;
    // A slope ends far from where it starts, and noise mostly does not.
    const double span = std::max(count_, std::abs(bucket.last.level - bucket.first.level));
    noisy += !is_edge && bucket.high - bucket.low > 1.5 * span ? 1 : 0;
  }
  const bool shows_noise = series_->period_s && noisy >= 4 && 10 * noisy >= 6 * others && step_noise_ > 0;
  for (const Bucket& bucket : buckets_) {
    const bool at_rail = bucket.high >= series_->ceiling * gain_ || bucket.low <= series_->floor * gain_;
    const bool whole = &bucket != &buckets_.back();
    if (!at_rail && !(shows_noise && whole && is_pinned(bucket))) continue;
    clipped_ms_ = bucket.first.ms;
    return;
  }
}

}  // namespace power

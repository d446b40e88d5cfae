#include "power/capture/recording.h"

#include <algorithm>

namespace power {
namespace {

constexpr size_t kSamplesAWalk = 4096;

// Peak detection does not say which of a pair came first. Were it always the least, each fall would zigzag.
void order_pairs(std::span<float> values) {
  for (size_t i = 2; i + 1 < values.size(); i += 2) {
    const bool falling = values[i] + values[i + 1] < values[i - 2] + values[i - 1];
    if (falling == (values[i] < values[i + 1])) std::swap(values[i], values[i + 1]);
  }
}

/// Collects samples, or their means, and hands them on a block at a time.
class SampleBatch {
 public:
  SampleBatch(const TakeSamples& take, size_t averaged) : take_{take}, averaged_{averaged} {}

  void add(std::span<const double> times_s, std::span<const float> values) {
    if (averaged_ == 1) {
      const size_t held = samples_.size();
      samples_.resize(held + values.size());
      for (size_t i = 0; i < values.size(); ++i) samples_[held + i] = {1000 * times_s[i], values[i]};
    } else {
      for (size_t i = 0; i < values.size(); ++i) {
        sum_ = {sum_.ms + times_s[i], sum_.level + values[i]};
        if (++summed_ < averaged_) continue;
        const auto count = static_cast<double>(std::exchange(summed_, 0));
        samples_.push_back({1000 * sum_.ms / count, sum_.level / count});
        sum_ = {};
      }
    }
    flush();
  }

  void add(const Bucket& bucket) {
    if (averaged_ == 1) samples_.push_back(bucket.first);
    samples_.push_back({bucket.first.ms, bucket.mean});
    samples_.push_back({bucket.last.ms, bucket.mean});
    if (averaged_ == 1) samples_.push_back(bucket.last);
    summed_ = 0;
    sum_ = {};
    if (samples_.size() >= kSamplesAWalk) flush();
  }

  void flush() {
    if (!samples_.empty()) take_(samples_);
    samples_.clear();
  }

 private:
  const TakeSamples& take_;
  size_t averaged_;
  std::vector<Sample> samples_;
  Sample sum_;
  size_t summed_ = 0;
};

}  // namespace

std::optional<double> Recording::period_ms() const {
  return series_->period_s ? std::optional{1000 * *series_->period_s} : std::nullopt;
}

double Recording::ms_at(size_t index) const {
  double time_s = 0;
  series_->read_times(std::min(index, series_->size - 1), {&time_s, 1});
  return 1000 * time_s;
}

void Recording::fetch(size_t first, std::span<float> values) const {
  std::vector<float> padded;
  std::span<float> read = values;
  size_t lead = 0;
  if (series_->pairs) {  // whole pairs, and the one before them
    lead = first - ((std::max<size_t>(first, 2) - 2) / 2 * 2);
    padded.resize(std::min(lead + values.size() + 1, series_->size - (first - lead)));
    read = padded;
  }
  series_->read(first - lead, read);
  if (rails_) {
    for (float& value : read)
      value = std::isnan(value) ? rails_->second : std::clamp(value, rails_->first, rails_->second);
  }
  if (series_->pairs) {
    order_pairs(read);
    std::ranges::copy(read.subspan(lead, values.size()), values.begin());
  }
  if (gain_ == 1) return;
  for (float& value : values) value *= gain_;
}

size_t Recording::count_before(double ms, bool or_at) const {
  const auto is_before = [&](double other_ms) { return or_at ? other_ms <= ms : other_ms < ms; };
  const auto bucket =
      std::ranges::partition_point(buckets_, [&](const Bucket& each) { return is_before(each.last.ms); });
  if (bucket == buckets_.end()) return series_->size;
  size_t low = static_cast<size_t>(bucket - buckets_.begin()) * bucket_size_;
  for (size_t high = std::min(low + bucket_size_, series_->size); low < high;) {
    const size_t middle = (low + high) / 2;
    if (is_before(ms_at(middle))) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

Span Recording::between(double from_ms, double to_ms) const {
  return {count_before(from_ms, false), count_before(to_ms, true)};
}

void Recording::walk(Span span, const TakeSamples& take, const IsQuiet& quiet, size_t averaged) const {
  // A bucket's mean is one over samples, which is one over time only when they are evenly spaced.
  const bool may_skip = quiet && series_->period_s && averaged <= bucket_size_;
  const auto is_quiet_at = [&](size_t at) {
    return may_skip && at % bucket_size_ == 0 && at + bucket_size_ <= span.end &&
           quiet(buckets_[at / bucket_size_]);
  };
  SampleBatch batch{take, averaged};
  std::vector<float> values;
  std::vector<double> times_s;
  for (size_t at = span.first; at < span.end;) {
    if (is_quiet_at(at)) {
      batch.add(buckets_[at / bucket_size_]);
      at += bucket_size_;
      continue;
    }
    const size_t most = std::min(span.end, at + kSamplesAWalk);
    size_t end = ((at / bucket_size_) + 1) * bucket_size_;
    while (end + bucket_size_ <= most && !is_quiet_at(end)) end += bucket_size_;
    values.resize(std::min(end, most) - at);
    times_s.resize(values.size());
    fetch(at, values);
    series_->read_times(at, times_s);
    batch.add(times_s, values);
    at += values.size();
  }
  batch.flush();
}

Statistics Recording::statistics(Span span, size_t averaged) const {
  Statistics found;
  // Only the buckets that hold the extremes need be read.
  float low = HUGE_VALF;
  float high = -HUGE_VALF;
  for (size_t i = (span.first + bucket_size_ - 1) / bucket_size_;
       averaged == 1 && i < span.end / bucket_size_; ++i) {
    low = std::min(low, buckets_[i].low);
    high = std::max(high, buckets_[i].high);
  }
  const auto is_quiet = [&](const Bucket& bucket) {
    return bucket.low >= found.low.level && bucket.high <= found.high.level
               ? true
               : bucket.low > low && bucket.high < high;
  };
  std::optional<Sample> last;
  double area = 0;
  double first_ms = 0;
  each(
      span,
      [&](const Sample& sample) {
        if (sample.level < found.low.level) found.low = sample;
        if (sample.level > found.high.level) found.high = sample;
        if (last) area += (sample.ms - last->ms) * (sample.level + last->level) / 2;
        if (!last) first_ms = sample.ms;
        last = sample;
      },
      is_quiet, averaged);
  if (last) found.mean = last->ms > first_ms ? area / (last->ms - first_ms) : last->level;
  return found;
}

std::optional<double> Recording::deviation(std::span<const Span> spans, double share) const {
  std::vector<float> all;
  for (const Span& span : spans) {
    for (size_t i = (span.first + bucket_size_ - 1) / bucket_size_; i < span.end / bucket_size_; ++i)
      all.push_back(buckets_[i].deviation);
  }
  if (all.empty()) return std::nullopt;
  const auto wanted = all.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(all.size() - 1));
  std::ranges::nth_element(all, wanted);
  return *wanted;
}

std::vector<Sample> Recording::outline(double from_ms, double to_ms, size_t columns) const {
  const double slice_ms = (to_ms - from_ms) / static_cast<double>(columns);
  std::vector<Sample> line;
  double slice_end_ms = -HUGE_VAL;
  // The last two points are the extremes of the slice so far, in order of time.
  const auto add = [&](const Sample& sample) {
    if (sample.ms >= slice_end_ms) {
      slice_end_ms = sample.ms + slice_ms;
      line.insert(line.end(), 2, sample);
      return;
    }
    Sample& earlier = line.end()[-2];
    const auto [low, high] = std::minmax(earlier.level, line.back().level);
    if (sample.level >= low && sample.level <= high) return;
    if (std::abs(line.back().level - sample.level) > std::abs(earlier.level - sample.level))
      earlier = line.back();
    line.back() = sample;
  };
  const Span inside = between(from_ms, to_ms);
  const Span span{inside.first - std::min<size_t>(inside.first, 1), std::min(inside.end + 1, series_->size)};
  if (span.size() < bucket_size_ * columns) {
    each(span, add);
    return line;
  }
  for (size_t i = span.first / bucket_size_; i <= (span.end - 1) / bucket_size_; ++i) {
    const Bucket& bucket = buckets_[i];
    const bool falling = bucket.last.level < bucket.first.level;
    add({bucket.first.ms, falling ? bucket.high : bucket.low});
    add({bucket.last.ms, falling ? bucket.low : bucket.high});
  }
  return line;
}

}  // namespace power

#include "waveform/store.h"

#include <algorithm>
#include <utility>

namespace waveform {

/// The times of a block: on a straight line, or else listed at `offset`.
struct BlockTimes {
  double first_s = 0;
  double step_s = 0;
  std::optional<std::uint64_t> offset;
};

namespace {

constexpr size_t kRowsForStatistics = 100;
constexpr size_t kLongGap = 8;
constexpr size_t kMaxGaps = 100;

BlockTimes keep_times(std::span<const double> times, Bytes& bytes) {
  const double step_s =
      (times.back() - times[0]) / static_cast<double>(std::max<size_t>(times.size() - 1, 1));
  double worst_s = 0;
  for (int i = 0; i < std::ssize(times); ++i)
    worst_s = std::max(worst_s, std::abs(times[0] + (step_s * i) - times[static_cast<size_t>(i)]));
  if (worst_s <= step_s * 1e-6) return {times[0], step_s};
  return {.offset = bytes.append(std::as_bytes(times))};
}

bool has_gaps(std::span<const float> values) {
  int missing = 0;
  for (const float value : values) missing += std::isnan(value) ? 1 : 0;
  return missing > 0;
}

}  // namespace

class Store::Column final : public Series {
 public:
  explicit Column(std::shared_ptr<Bytes> bytes) : bytes_{std::move(bytes)} {}

  void add(std::span<const double> times, const BlockTimes& kept, std::span<const float> values) {
    if (size == 0) first_s = times.front();
    last_s = times.back();
    blocks_.push_back({size, bytes_->append(std::as_bytes(values)), kept});
    size += values.size();
    missing_run_ = 0;
  }

  void add_with_gaps(std::span<const double> all_times, std::span<const float> all_values) {
    std::vector<double> times;
    std::vector<float> values;
    size_t run = missing_run_;
    for (size_t i = 0; i < all_times.size(); ++i) {
      run = std::isnan(all_values[i]) ? run + 1 : 0;
      if (run == 1 && !first_missing_s) first_missing_s = all_times[i];
      if (run == kLongGap && gaps_s.size() < kMaxGaps) gaps_s.push_back(all_times[i]);
      if (run > 0) continue;
      times.push_back(all_times[i]);
      values.push_back(all_values[i]);
    }
    if (!times.empty()) add(times, keep_times(times, *bytes_), values);
    missing_run_ = run;
  }

  void read(size_t first, std::span<float> values) const override {
    each_part(first, values, [&](const Block& block, size_t skipped, std::span<float> part) {
      bytes_->read(block.offset + (skipped * sizeof(float)), std::as_writable_bytes(part));
    });
  }

  void read_times(size_t first, std::span<double> times) const override {
    if (on_grid) return Series::read_times(first, times);
    each_part(first, times, [&](const Block& block, size_t skipped, std::span<double> part) {
      const BlockTimes& kept = block.times;
      if (kept.offset)
        return bytes_->read(*kept.offset + (skipped * sizeof(double)), std::as_writable_bytes(part));
      for (double& time : part) time = kept.first_s + (kept.step_s * static_cast<double>(skipped++));
    });
  }

  bool on_grid = false;  ///< the period is truer than the times in the file
  std::optional<double> first_missing_s;

 private:
  struct Block {
    size_t first;
    std::uint64_t offset;
    BlockTimes times;
  };

  template <typename T, typename Fill>
  void each_part(size_t first, std::span<T> wanted, const Fill& fill) const {
    for (auto next = std::ranges::upper_bound(blocks_, first, {}, &Block::first); !wanted.empty(); ++next) {
      const size_t count = std::min(wanted.size(), (next == blocks_.end() ? size : next->first) - first);
      fill(next[-1], first - next[-1].first, wanted.first(count));
      wanted = wanted.subspan(count);
      first += count;
    }
  }

  std::shared_ptr<Bytes> bytes_;
  std::vector<Block> blocks_;
  size_t missing_run_ = 0;
};

void Store::Steps::add(std::span<const double> times) {
  if (rows == 0) {
    first_s = last_s = times[rows++];
    times = times.subspan(1);
  }
  Steps now = *this;  // a copy can stay in registers
  for (const double time_s : times) {
    const double step_s = time_s - std::exchange(now.last_s, time_s);
    now.shortest_s = std::min(now.shortest_s, step_s);
    now.longest_s = std::max(now.longest_s, step_s);
    if (step_s == 0) {
      ++now.repeats;
      now.odd_repeats += now.rows % 2;
    }
    ++now.rows;
  }
  *this = now;
}

Store::Store(size_t channels, Rows kind)
    : kind_{kind},
      block_rows_{std::clamp<size_t>((1U << 18U) / std::max<size_t>(channels, 1), 64, 1U << 14U)},
      times_(block_rows_),
      values_(channels * block_rows_) {
  for (size_t i = 0; i < channels; ++i) columns_.push_back(std::make_unique<Column>(bytes_));
}

Store::~Store() = default;

void Store::close_block() {
  const auto times = std::span{times_}.first(std::exchange(held_, 0));
  steps_.add(times);
  const BlockTimes kept = keep_times(times, *bytes_);
  for (size_t i = 0; i < columns_.size(); ++i) {
    const auto values = std::span{values_}.subspan(i * block_rows_, times.size());
    if (has_gaps(values)) {
      columns_[i]->add_with_gaps(times, values);
    } else {
      columns_[i]->add(times, kept, values);
    }
  }
}

SeriesList Store::finish() {
  if (held_ > 0) close_block();
  const double span_s = steps_.last_s - steps_.first_s;
  const double mean_s = span_s / static_cast<double>(std::max<size_t>(steps_.rows, 2) - 1);
  const bool many = steps_.rows > kRowsForStatistics && kind_ != Rows::changes;
  // Times printed with few digits make even steps look uneven, and with fewer still they repeat.
  const bool rounded = many && steps_.repeats > steps_.rows / 10 && steps_.longest_s <= span_s / 50 &&
                       steps_.longest_s <= 1000 * mean_s;
  const bool even = many ? rounded || steps_.longest_s <= 2.5 * mean_s
                         : kind_ != Rows::changes && steps_.longest_s - steps_.shortest_s <= mean_s / 10;
  const bool pairs = rounded && steps_.repeats == steps_.odd_repeats && 2 * steps_.repeats == steps_.rows;

  SeriesList all;
  for (std::unique_ptr<Column>& column : columns_) {
    const bool whole = column->size == steps_.rows;
    column->pairs = pairs && whole;
    if (even && column->size >= 3 && column->last_s > column->first_s) {
      column->period_s =
          (column->last_s - column->first_s) / static_cast<double>(column->size - (column->pairs ? 2 : 1));
      column->on_grid = rounded && column->gaps_s.empty();
    } else if (column->first_missing_s && column->gaps_s.empty()) {
      column->gaps_s.push_back(*column->first_missing_s);  // one row may stand for any length of time
    }
    all.push_back(std::move(column));
  }
  return all;
}

}  // namespace waveform

#pragma once

#include <cmath>

#include "waveform/bytes.h"
#include "waveform/series.h"

namespace waveform {

/// Turns rows of samples into a Series for each column, in constant memory.
class Store {
 public:
  /// `changes` is for rows that are written when a level changes, however evenly that happens.
  enum class Rows { unknown, changes };

  explicit Store(size_t channels, Rows kind = Rows::unknown);
  ~Store();

  /// One sample of the next row. Give one for each channel; NaN is none.
  void set(size_t channel, double value) {
    values_[(channel * block_rows_) + held_] = static_cast<float>(value);
  }
  /// Completes the row. The times must not fall.
  void add_row(double time_s) {
    times_[held_] = time_s;
    if (++held_ == block_rows_) close_block();
  }

  SeriesList finish();

 private:
  class Column;

  /// What the steps from row to row have been.
  struct Steps {
    double first_s = 0;
    double last_s = 0;
    double shortest_s = HUGE_VAL;
    double longest_s = 0;
    size_t rows = 0;
    size_t repeats = 0;      ///< rows with the time of the one before
    size_t odd_repeats = 0;  ///< those of them that are the second of a pair

    void add(std::span<const double> times);
  };

  void close_block();

  Rows kind_;
  size_t block_rows_;
  size_t held_ = 0;
  std::vector<double> times_;
  std::vector<float> values_;  // channel after channel
  std::shared_ptr<Bytes> bytes_ = std::make_shared<Bytes>();
  std::vector<std::unique_ptr<Column>> columns_;
  Steps steps_;
};

}  // namespace waveform

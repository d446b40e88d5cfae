// The middle of some figures, and the yield and process capability of a lot.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/record.h"

namespace core {

/// How one figure ran over the units of a lot. It takes them one by one, in constant memory.
class Statistics {
 public:
  void add(double value);

  [[nodiscard]] size_t count() const { return count_; }
  [[nodiscard]] double mean() const { return mean_; }
  [[nodiscard]] bool varies() const { return most_ > least_; }
  /// The sample standard deviation.
  [[nodiscard]] std::optional<double> deviation() const;
  /// The distance from the mean to the nearer bound, in three deviations.
  [[nodiscard]] std::optional<double> cpk(const Band& range) const;

  /// A row of a table of items. All such records have the same keys.
  [[nodiscard]] Record record(const std::string& item, const std::string& unit, const Band& range,
                              size_t failed) const;

 private:
  size_t count_ = 0;
  double mean_ = 0;
  double squares_ = 0;  // the sum of squared deviations from the mean
  double least_ = 0;
  double most_ = 0;
};

/// The upper of the two middle values where there are two. Needs at least one value.
double median(std::vector<double> values);

/// Rounded down to two decimals, so that one failure in a large lot does not read as 100%.
std::optional<double> yield_pct(size_t good, size_t units);

}  // namespace core

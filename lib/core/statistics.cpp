#include "core/statistics.h"

#include <algorithm>
#include <cmath>

#include "core/number.h"

namespace core {

// Welford's update keeps the spread exact when it is small beside the mean.
void Statistics::add(double value) {
  const double offset = value - mean_;
  mean_ += offset / static_cast<double>(++count_);
  squares_ += offset * (value - mean_);
  least_ = count_ == 1 ? value : std::min(least_, value);
  most_ = count_ == 1 ? value : std::max(most_, value);
}

std::optional<double> Statistics::deviation() const {
  return count_ > 1 ? std::optional{std::sqrt(squares_ / static_cast<double>(count_ - 1))} : std::nullopt;
}

std::optional<double> Statistics::cpk(const Band& range) const {
  if (!range.bounded() || !(deviation() > 1e-12 * std::abs(mean_))) return std::nullopt;
  return range.margin(mean_) / (3 * *deviation());
}

Record Statistics::record(const std::string& item, const std::string& unit, const Band& range,
                          size_t failed) const {
  const auto rounded = [this](std::optional<double> value, int digits) {
    return value && count_ > 0 ? Value{tidy(*value, digits)} : Value{};
  };
  return {.subject = item,
          .values = {{"item", item},
                     {"unit", unit},
                     {"measured", count_},
                     {"failed", failed},
                     {"mean", rounded(mean_, 5)},
                     {"stdev", rounded(deviation(), 4)},
                     {"lowest", rounded(least_, 5)},
                     {"highest", rounded(most_, 5)},
                     {"limit_min", range.min},
                     {"limit_max", range.max},
                     {"cpk", rounded(cpk(range), 3)}}};
}

double median(std::vector<double> values) {
  const auto middle = values.begin() + (std::ssize(values) / 2);
  std::ranges::nth_element(values, middle);
  return *middle;
}

std::optional<double> yield_pct(size_t good, size_t units) {
  if (units == 0) return std::nullopt;
  return std::floor(1e4 * static_cast<double>(good) / static_cast<double>(units)) / 100;
}

}  // namespace core

// The few numerical methods that several calculations share.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace optics {

inline double mean(std::span<const double> values) {
  return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

/// Where `cost`, which has one dip between `low` and `high`, is least: to a millionth of that span.
template <typename Cost>
double minimise(double low, double high, Cost cost) {
  constexpr double kGolden = 0.6180339887498949;
  double inner = std::lerp(low, high, kGolden);
  double least = cost(inner);
  for (int i = 0; i < 29; ++i) {
    const double other = std::lerp(high, low, kGolden);
    if (const double there = cost(other); there < least) {
      high = std::exchange(inner, other);
      least = there;
    } else {
      low = std::exchange(high, other);
    }
  }
  return inner;
}

/// A weighted least-squares fit of three terms.
class ThreeTermFit {
 public:
  using Terms = std::array<double, 3>;
  struct Solution {
    Terms factors;
    double first_variance;  ///< of the first factor, for values with a variance of 1
    double explained;       ///< the sum of squares that the fit accounts for
  };

  void add(const Terms& terms, double value, double weight = 1) {
    for (size_t row = 0; row < 3; ++row) {
      for (size_t column = 0; column < 3; ++column)
        normal_[row][column] += weight * terms[row] * terms[column];
      moments_[row] += weight * terms[row] * value;
    }
  }

  /// Nothing when the values cannot tell the terms apart.
  [[nodiscard]] std::optional<Solution> solve() const {
    const auto& [a, b, c] = normal_;
    const std::array cofactors{cross(b, c), cross(c, a), cross(a, b)};
    const double determinant = dot(a, cofactors[0]);
    if (!(determinant > 1e-9 * a[0] * b[1] * c[2])) return std::nullopt;
    Terms factors{};
    for (size_t i = 0; i < 3; ++i) factors[i] = dot(cofactors[i], moments_) / determinant;
    return Solution{factors, cofactors[0][0] / determinant, dot(factors, moments_)};
  }

 private:
  static double dot(const Terms& p, const Terms& q) { return (p[0] * q[0]) + (p[1] * q[1]) + (p[2] * q[2]); }
  static Terms cross(const Terms& p, const Terms& q) {
    return {(p[1] * q[2]) - (p[2] * q[1]), (p[2] * q[0]) - (p[0] * q[2]), (p[0] * q[1]) - (p[1] * q[0])};
  }

  std::array<Terms, 3> normal_{};
  Terms moments_{};
};

}  // namespace optics

// Limits as ranges of whole numbers.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/limit.h"
#include "timing/mode.h"

namespace timing::solver {

/// Both ends are included.
struct Span {
  std::int64_t low = 0;
  std::int64_t high = kMaxClockHz;

  [[nodiscard]] bool empty() const { return low > high; }
  [[nodiscard]] Span operator&(const Span& other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
};
using Spans = std::vector<Span>;

bool any_holds(const Spans& spans, std::int64_t value);
/// The whole part of `value`, kept from 0 to the highest clock.
std::int64_t bounded_whole(double value);

/// The whole numbers n for which the limit holds n / scale.
Spans whole_spans(const core::Limit* limit, double scale);
/// The same with one scale for the lower bounds, and another for the upper.
Spans scaled_spans(const core::Limit* limit, double low_scale, double high_scale);

/// 1 in the middle of a limit and 0 at its edge. Below 0 away from a driver's only figure.
double room_in(const core::Limit* limit, double value);

}  // namespace timing::solver

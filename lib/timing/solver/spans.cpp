#include "timing/solver/spans.h"

#include <cmath>

#include "core/number.h"

namespace timing::solver {
namespace {

Span whole_span(const core::Band& band, double low_scale, double high_scale) {
  Span span;
  if (band.min) {
    const double low = core::tidy(*band.min * low_scale);
    span.low = bounded_whole(band.min_strict ? std::floor(low) + 1 : std::ceil(low));
  }
  if (band.max) {
    const double high = core::tidy(*band.max * high_scale);
    span.high = bounded_whole(band.max_strict ? std::ceil(high) - 1 : std::floor(high));
  }
  return span;
}

}  // namespace

bool any_holds(const Spans& spans, std::int64_t value) {
  return std::ranges::any_of(spans,
                             [&](const Span& span) { return span.low <= value && value <= span.high; });
}

std::int64_t bounded_whole(double value) {
  return static_cast<std::int64_t>(std::clamp<double>(value, 0, kMaxClockHz));
}

Spans scaled_spans(const core::Limit* limit, double low_scale, double high_scale) {
  if (!core::is_bounded(limit)) return {Span{}};
  Spans spans;
  for (const core::Band& band : limit->bands) {
    if (band.bounded()) spans.push_back(whole_span(band, low_scale, high_scale));
  }
  return spans;
}

Spans whole_spans(const core::Limit* limit, double scale) { return scaled_spans(limit, scale, scale); }

double room_in(const core::Limit* limit, double value) {
  if (limit == nullptr) return 1;
  if (!limit->bounded()) {
    const double off = std::abs((value / limit->typ().value_or(value)) - 1);
    return limit->basis != core::Basis::driver || off < 1e-5 ? 1 : -off;
  }
  double best = 0;
  for (const core::Band& band : limit->bands) {
    if (!band.bounded()) continue;
    const double edge = band.min.value_or(band.max.value_or(0));
    // With one side open, the typical value stands for the middle, or else a tenth inside the bound.
    const double reach =
        band.min && band.max ? (*band.max - *band.min) / 2 : std::abs(band.typ.value_or(edge * 1.1) - edge);
    const double inside = std::min(value - band.min.value_or(-HUGE_VAL), band.max.value_or(HUGE_VAL) - value);
    best = std::max(best, reach > 0 ? std::min(1.0, inside / reach) : (inside >= 0 ? 1.0 : 0.0));
  }
  return best;
}

}  // namespace timing::solver

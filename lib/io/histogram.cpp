#include "io/histogram.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/error.h"
#include "core/statistics.h"

namespace io {

Style bound_style() { return {.stroke = ink::kFail, .width = 1.5, .dashed = true}; }

Axis axis_for(std::span<const double> values, const core::Limit& limit) {
  auto [low, high] = std::ranges::minmax(values);
  for (const auto bound : {limit.min(), limit.max()}) {
    low = std::min(low, bound.value_or(low));
    high = std::max(high, bound.value_or(high));
  }
  return Axis::around(low - ((high - low) / 20), high + ((high - low) / 20), limit.unit, 4);
}

void draw_histogram(Svg& svg, const Box& area, std::string_view title, std::span<const double> values,
                    const core::Limit& limit) {
  constexpr size_t kBars = 30;
  const Axis x = axis_for(values, limit);
  std::array<double, kBars> counts{};
  std::array<double, kBars> outside{};
  core::Statistics statistics;
  size_t all_outside = 0;
  for (const double value : values) {
    const auto bar = static_cast<size_t>(std::fmin(std::fmax(x.fraction(value) * kBars, 0), kBars - 1));
    const size_t misses = limit.bounded() && !limit.contains(value) ? 1 : 0;
    ++counts.at(bar);
    outside.at(bar) += misses;
    all_outside += misses;
    statistics.add(value);
  }

  Chart chart{svg, area, x, Axis::around(0, std::max(4.0, 1.1 * std::ranges::max(counts)), "", 4)};
  const auto draw_bar = [&](size_t bar, double count, const char* colour) {
    const auto border = [&](size_t i) { return std::lerp(x.min, x.max, static_cast<double>(i) / kBars); };
    // One unit among thousands must still show.
    const double height = std::max(count, 3 * chart.y().max / area.height);
    if (count > 0) chart.box({border(bar), 0}, {border(bar + 1), height}, {.fill = colour});
  };
  for (size_t bar = 0; bar < kBars; ++bar) {
    draw_bar(bar, counts.at(bar), ink::series(0));
    draw_bar(bar, outside.at(bar), ink::kFail);
  }
  svg.text({area.x, area.y - 11}, title, {.bold = true});
  if (!limit.bounded()) return;

  for (const auto bound : {limit.min(), limit.max()}) {
    if (bound) chart.moment(*bound, bound_style());
  }
  if (const auto cpk = statistics.cpk(limit.nearest_band(statistics.mean())))
    svg.text({area.right(), area.y - 11}, fmt::format("Cpk {:.2f}", *cpk), {11, Anchor::end});
  svg.text({area.right(), area.bottom() + 33}, fmt::format("{} of {} outside", all_outside, values.size()),
           {11, Anchor::end, all_outside > 0 ? ink::kFail : ink::kMuted});
}

}  // namespace io

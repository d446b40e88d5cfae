#include "power/plot_parts.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/list.h"

namespace power {

const char* ink_of(const core::Check& check) { return check.failed() ? io::ink::kFail : io::ink::kWarn; }

const Wave* wave_of(const Timeline& timeline, std::string_view signal) {
  return core::find_by(timeline.waves, signal, &Wave::signal);
}

std::vector<io::Xy> points_of(const Wave& wave, double from_ms, double to_ms, double pixels) {
  std::vector<io::Xy> points;
  for (const Sample& sample : wave.outline(from_ms, to_ms, static_cast<size_t>(pixels))) {
    if (points.empty() || points.back().x != sample.ms || points.back().y != sample.level)
      points.push_back({sample.ms, sample.level});
  }
  return points;
}

io::Axis level_axis(std::span<const io::Xy> points, std::string_view signal, const Marks& marks,
                    double reach) {
  const auto [lowest, highest] = std::ranges::minmax(points, {}, &io::Xy::y);
  const double range = std::max(highest.y - lowest.y, 0.01);
  double low = lowest.y;
  double high = highest.y;
  for (const LimitLine& line : marks.limits) {
    const double away = std::max(line.level - highest.y, lowest.y - line.level);
    if (line.signal != signal || (away > reach * range && !line.broken)) continue;
    low = std::min(low, line.level);
    high = std::max(high, line.level);
  }
  const double room = 0.1 * std::max(high - low, 0.01);
  return {.min = low - room, .max = high + (1.6 * room), .tick_count = 5};
}

void draw_limits(io::Chart& chart, std::string_view signal, const Marks& marks, Labels labels) {
  std::vector<LimitLine> lines = marks.limits;
  std::ranges::sort(lines, std::greater{}, &LimitLine::level);
  double free_y = chart.area().y;  // labels of lines that lie close together move down
  for (const LimitLine& line : lines) {
    if (line.signal != signal || line.level <= chart.y().min || line.level >= chart.y().max) continue;
    const io::Style style{
        .stroke = line.broken ? io::ink::kFail : io::ink::kMuted, .width = 0.8, .dashed = true};
    const io::Xy end{chart.area().right(), chart.at({0, line.level}).y};
    chart.svg().line({chart.area().x, end.y}, end, style);
    const double y = std::max(free_y, labels == Labels::beside ? end.y
                                      : line.is_minimum        ? end.y + 7
                                                               : end.y - 6);
    free_y = y + 11;
    if (labels == Labels::beside) {
      chart.svg().line(end, {end.x + 9, y}, {.stroke = style.stroke, .width = 0.6});
      chart.svg().text({end.x + 12, y}, line.label, {.size = 10, .colour = style.stroke});
    } else {
      chart.svg().text({end.x - 4, y}, line.label,
                       {.size = 10, .anchor = io::Anchor::end, .colour = style.stroke, .halo = true});
    }
  }
}

void shade(io::Chart& chart, const Finding& mark) {
  const io::Box& area = chart.area();
  const double left = std::max(area.x, chart.at({std::min(mark.from_ms, mark.to_ms), 0}).x);
  const double right = std::min(area.right(), chart.at({std::max(mark.from_ms, mark.to_ms), 0}).x);
  const double extra = std::max(0.0, 3 - (right - left));
  chart.svg().rect({left - (extra / 2), area.y, right - left + extra, area.height},
                   {.fill = ink_of(mark.check), .opacity = 0.16});
}

void draw_badge(io::Svg& svg, io::Xy at, size_t index, const core::Check& check) {
  svg.circle(at, 8, {.fill = ink_of(check)});
  svg.text(at, std::to_string(index + 1),
           {.size = 10, .anchor = io::Anchor::middle, .colour = "white", .bold = true});
}

}  // namespace power

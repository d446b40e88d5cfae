// What the overview and the close-ups of a plot share.
#pragma once

#include "io/chart.h"
#include "power/timeline.h"

namespace power {

inline constexpr double kPlotWidth = 1000;
inline constexpr double kLabelMargin = 150;

/// A bound that some check holds a captured signal to, in the unit of its wave.
struct LimitLine {
  std::string signal;
  std::string label;
  double level = 0;
  bool is_minimum = false;
  bool broken = false;
};

/// What there is to mark on a plot.
struct Marks {
  std::vector<Finding> shown;  ///< the worst violation of each check, in order of time
  size_t total = 0;            ///< of the checks that are violated
  std::vector<LimitLine> limits;
};

const char* ink_of(const core::Check& check);
/// nullptr for a signal that has only its edges.
const Wave* wave_of(const Timeline& timeline, std::string_view signal);
std::vector<io::Xy> points_of(const Wave& wave, double from_ms, double to_ms, double pixels);
/// An axis that holds the points, and those limits of the signal that are broken or within `reach` times the
/// points' range.
io::Axis level_axis(std::span<const io::Xy> points, std::string_view signal, const Marks& marks,
                    double reach);
/// Their labels stand on the lines, or in kLabelMargin to the right of the chart.
enum class Labels { on_lines, beside };
void draw_limits(io::Chart& chart, std::string_view signal, const Marks& marks, Labels labels);
void shade(io::Chart& chart, const Finding& mark);
void draw_badge(io::Svg& svg, io::Xy at, size_t index, const core::Check& check);

/// One small chart for each violation and each first edge. Nothing when the timeline has no waves.
std::optional<io::Svg> draw_close_ups(const Timeline& timeline, const spec::Panel& panel, const Marks& marks);

}  // namespace power

#include <algorithm>
#include <cmath>
#include <map>

#include "core/quantity.h"
#include "io/histogram.h"
#include "lot/formats.h"
#include "optics/plots/plots.h"
#include "report/page.h"

namespace lot {
namespace {

constexpr double kTileWidth = 310;
constexpr double kTileHeight = 175;
constexpr io::Box kTileChart{52, 26, 240, 105};
constexpr size_t kMaxDots = 120;

core::Limit limit_of(const Parameter& parameter) {
  return {.bands = {parameter.range}, .unit = parameter.unit};
}

// The times of the first, the middle and the last unit. Units are evenly spaced, so that a night takes no
// room.
io::Axis order_axis(const Series& series) {
  const size_t count = series.values.size();
  const double room = std::max(0.5, static_cast<double>(count) / 30);
  io::Axis axis{.min = -room, .max = static_cast<double>(count - 1) + room};
  const auto time_of = [&](size_t i) {
    return report::time_text(series.attempts[i]->dut.started) + std::string(16, ' ');
  };
  const bool one_day = time_of(0).substr(0, 10) == time_of(count - 1).substr(0, 10);
  for (const size_t i : std::set<size_t>{0, count / 2, count - 1})
    axis.ticks.push_back(
        {static_cast<double>(i), one_day ? time_of(i).substr(11, 5) : time_of(i).substr(5, 5)});
  return axis;
}

// Many units share a column of pixels, which shows their range and their mean.
void draw_columns(io::Chart& chart, const std::vector<double>& values) {
  constexpr size_t kColumns = 60;
  std::vector<io::Xy> means;
  std::vector<io::Xy> outline;
  for (size_t column = 0; column < kColumns; ++column) {
    const size_t from = values.size() * column / kColumns;
    const auto part = std::span{values}.subspan(from, (values.size() * (column + 1) / kColumns) - from);
    core::Statistics statistics;
    for (const double value : part) statistics.add(value);
    const double x = static_cast<double>(from) + (static_cast<double>(part.size() - 1) / 2);
    means.push_back({x, statistics.mean()});
    outline.insert(outline.begin(), {x, std::ranges::min(part)});
    outline.push_back({x, std::ranges::max(part)});
  }
  chart.polygon(outline, {.fill = io::ink::series(0), .opacity = 0.25});
  chart.curve(means, {.stroke = io::ink::series(0), .width = 1.5});
}

void draw_dots(io::Chart& chart, const Series& series) {
  std::array<std::vector<io::Xy>, 2> dots;
  for (size_t i = 0; i < series.values.size(); ++i) {
    dots.at(series.parameter->range.contains(series.values[i]) ? 0 : 1)
        .push_back({static_cast<double>(i), series.values[i]});
  }
  chart.dots(dots[0], 2, {.fill = io::ink::series(0)});
  chart.dots(dots[1], 2.5, {.fill = io::ink::kFail});
}

const Series* series_with_id(const Summary& summary, const std::string& id) {
  const Series* longest = nullptr;
  for (const Series& series : summary.series) {
    if (series.parameter->id == id && (longest == nullptr || series.values.size() > longest->values.size()))
      longest = &series;
  }
  return longest;
}

}  // namespace

io::Svg plot_histogram(const Series& series) {
  io::Svg svg{kTileWidth, kTileHeight, "Histogram of " + series.parameter->name};
  io::draw_histogram(svg, kTileChart, series.parameter->name, series.values, limit_of(*series.parameter));
  return svg;
}

io::Svg plot_drift(const Series& series) {
  const Parameter& parameter = *series.parameter;
  io::Svg svg{kTileWidth, kTileHeight - 20, parameter.name + " over time"};
  io::Axis values = io::axis_for(series.values, limit_of(parameter));
  values.label.clear();
  io::Chart chart{svg, kTileChart, order_axis(series), values};
  for (const auto bound : {parameter.range.min, parameter.range.max}) {
    if (bound) chart.level(*bound, io::bound_style());
  }
  if (series.values.size() > kMaxDots) {
    draw_columns(chart, series.values);
  } else {
    draw_dots(chart, series);
  }
  svg.text({kTileChart.x, kTileChart.y - 11}, parameter.name, {.bold = true});
  io::Font remark{11, io::Anchor::end, io::ink::kMuted};
  std::string words = parameter.unit;
  if (const auto drift = series.drift()) {
    const double mean = series.statistics.mean();
    const auto last = static_cast<double>(series.values.size() - 1);
    chart.curve(std::array{io::Xy{0, mean - (*drift / 2)}, io::Xy{last, mean + (*drift / 2)}},
                {.stroke = io::ink::series(1), .width = 2});
    remark.colour = io::ink::series(1);
    words = fmt::format("drifts {}{}", *drift > 0 ? "+" : "",
                        core::format_quantity(core::tidy(*drift, 2), parameter.unit));
  }
  svg.text({kTileChart.right(), kTileChart.y - 11}, words, remark);
  return svg;
}

std::optional<io::Svg> plot_colours(const Summary& summary) {
  optics::ColourSamples samples;
  spec::LimitTable limits;
  for (const optics::Pattern pattern : {optics::kRed, optics::kGreen, optics::kBlue, optics::kWhite}) {
    const Series* x = series_with_id(summary, pattern.name() + "-x");
    const Series* y = series_with_id(summary, pattern.name() + "-y");
    if (x == nullptr || y == nullptr) continue;
    for (const Series* each : {x, y})
      limits.rows.emplace_back(each->parameter->id, limit_of(*each->parameter));
    const auto y_index = static_cast<size_t>(y->parameter - summary.lot.parameters.data());
    for (size_t i = 0; i < x->values.size(); ++i) {
      const Measurement* other = x->attempts[i]->measurement(y_index);
      // A record may come from anywhere, and the diagram has room only for shares of the whole.
      if (other != nullptr && std::min(x->values[i], other->value) > 0 &&
          std::max(x->values[i], other->value) < 1)
        samples.push_back({pattern, {x->values[i], other->value}});
    }
  }
  if (samples.empty()) return std::nullopt;
  return optics::plot_chromaticity(samples, limits, "Each unit at first pass");
}

}  // namespace lot

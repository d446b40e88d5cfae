// The plots that are curves on axes.
#include <algorithm>
#include <array>
#include <cmath>

#include "io/chart.h"
#include "optics/plots/plots.h"

namespace optics {
namespace {

const io::Style kMarkStyle{.stroke = io::ink::kMuted, .dashed = true};
const io::Style kTraceStyle{.stroke = io::ink::series(0), .width = 1.6};
const io::Style kRawStyle{.stroke = "#c4cbd3"};

// The samples within the chart, in milliseconds from `zero_s` and in percent from `dark` to `bright`.
void draw_trace(io::Chart& chart, const Trace& trace, double zero_s, double dark, double bright,
                const io::Style& style) {
  std::vector<io::Xy> points;
  for (size_t i = 0; i < trace.light.size(); ++i) {
    const double ms = 1e3 * (trace.time_s(static_cast<double>(i)) - zero_s);
    const bool near = std::abs(std::clamp(ms, chart.x().min, chart.x().max) - ms) <= 1e3 * trace.step_s;
    if (near) points.push_back({ms, 100 * (trace.light[i] - dark) / (bright - dark)});
  }
  chart.curve(points, style);
}

void draw_edge(io::Svg& svg, const io::Box& area, const Trace& raw, const Response& response,
               const Edge& edge) {
  const double length_ms = std::max(edge.time_ms(), 2e3 * response.trace.step_s);
  const double beyond = std::max(15.0, std::min(edge.overshoot_pct, 150.0) + 10);
  io::Chart chart{svg,
                  area,
                  {.min = -length_ms, .max = 3 * length_ms, .label = "time from the start of the edge (ms)"},
                  {.min = edge.rising() ? -15 : -beyond,
                   .max = 100 + (edge.rising() ? beyond : 15),
                   .label = "light (%)"}};
  const auto [dark, bright] = std::minmax(edge.from, edge.to);
  if (response.ripple_hz) draw_trace(chart, raw, edge.start_s, dark, bright, kRawStyle);
  draw_trace(chart, response.trace, edge.start_s, dark, bright, kTraceStyle);
  chart.level(10, kMarkStyle, "10%");
  chart.level(90, kMarkStyle);
  chart.label({chart.x().max, 90}, "90%",
              {.size = 11, .anchor = io::Anchor::end, .colour = io::ink::kMuted, .halo = true}, {-5, 9});
  chart.moment(0, kMarkStyle);
  chart.moment(edge.time_ms(), kMarkStyle);
  const double first = edge.rising() ? 10 : 90;
  chart.dots(std::array{io::Xy{0, first}, io::Xy{edge.time_ms(), 100 - first}}, 4,
             {.stroke = "#fff", .fill = io::ink::series(1)});
  chart.dimension(0, edge.time_ms(), edge.rising() ? -8 : 104, plot_number(edge.time_ms()) + " ms");
}

void draw_axis_sweep(io::Chart& chart, const std::vector<SweepPoint>& axis, const io::Style& style) {
  std::vector<io::Xy> points;
  points.reserve(axis.size());
  for (const SweepPoint point : axis) points.push_back({point.angle_deg, point.contrast});
  chart.curve(points, style);
  if (points.size() <= 60) chart.dots(points, 2.5, {.fill = style.stroke});
}

// "left 78.2°, right ≥ 80°"
std::string angles_line(const Figures& angles) {
  std::string line;
  for (const Figure& angle : angles) {
    if (!angle.value) continue;
    line += fmt::format("{}{} {}{:.1f}°", line.empty() ? "" : ", ", angle.id.substr(angle.id.find('-') + 1),
                        angle.trust == Trust::at_least ? "≥ " : "", *angle.value);
  }
  return line;
}

}  // namespace

io::Svg plot_gamma(const GammaFit& fit, std::string_view caption) {
  io::Svg svg = plot_page("Grey ramp", caption, 460);
  const GreyStep top = fit.ramp.back();
  const io::Axis levels{.max = top.level, .label = "grey level", .tick_count = 6};
  const io::Style model{.stroke = io::ink::series(1), .width = 1.6};
  const io::Style measured{.fill = io::ink::series(0)};
  std::vector<io::Xy> curve;
  for (int i = 0; i <= 64; ++i)
    curve.push_back({top.level * i / 64, 100 * fit.model(top.level * i / 64) / top.luminance});
  std::vector<io::Xy> steps;
  std::vector<io::Xy> exponents;
  for (const GreyStep step : fit.ramp) {
    steps.push_back({step.level, 100 * step.luminance / top.luminance});
    if (const auto exponent = fit.exponent(step)) exponents.push_back({step.level, *exponent});
  }
  const double radius = steps.size() > 40 ? 2 : 3.2;

  io::Chart light{svg, {70, 70, 360, 310}, levels, {.max = 100, .label = "luminance (% of the top level)"}};
  light.curve(curve, model);
  light.dots(steps, radius, measured);
  io::draw_legend(svg, {85, 90},
                  std::array<io::LegendEntry, 2>{
                      {{"measured", measured}, {fmt::format("gamma {:.2f}", fit.gamma), model}}},
                  io::Flow::column);
  io::Chart each{svg,
                 {515, 70, 360, 310},
                 levels,
                 io::Axis::around(fit.least - 0.2, fit.most + 0.2, "gamma of each step", 6)};
  each.level(fit.gamma, model);
  each.dots(exponents, radius, measured);
  svg.footnote("The fit is of logarithms, with black taken off, over the levels from 10% to 95%.");
  return svg;
}

io::Svg plot_viewing(const Sweep& sweep, std::span<const double> thresholds, std::string_view caption) {
  io::Svg svg = plot_page("Contrast against viewing angle", caption, 470 + (20.0 * thresholds.size()));
  double peak = std::ranges::max(thresholds);
  for (const auto* axis : {&sweep.horizontal, &sweep.vertical}) {
    for (const SweepPoint point : *axis) peak = std::max(peak, point.contrast);
  }
  io::Axis angle{
      .min = -90, .max = 90, .label = "angle from the normal (degrees); left and down are negative"};
  for (int degrees = -90; degrees <= 90; degrees += 15)
    angle.ticks.push_back({static_cast<double>(degrees), std::to_string(degrees)});
  io::Chart chart{svg,
                  {70, 70, 800, 330},
                  angle,
                  {.min = 1, .max = 2 * peak, .label = "contrast ratio", .logarithmic = true}};

  std::vector<io::LegendEntry> legend;
  for (const auto& [name, axis] :
       {std::pair{"horizontal", &sweep.horizontal}, {"vertical", &sweep.vertical}}) {
    if (axis->empty()) continue;
    legend.push_back({name, {.stroke = io::ink::series(legend.size()), .width = 1.8}});
    draw_axis_sweep(chart, *axis, legend.back().style);
  }
  io::draw_legend(svg, {85, 88}, legend, io::Flow::column);
  for (size_t i = 0; i < thresholds.size(); ++i) {
    const std::string name = "contrast " + plot_number(thresholds[i]);
    chart.level(thresholds[i], kMarkStyle);
    chart.label({0, thresholds[i]}, name,
                {.size = 11, .anchor = io::Anchor::middle, .colour = io::ink::kMuted, .halo = true}, {0, -8});
    svg.text({70, 464 + (20.0 * i)},
             fmt::format("At {}: {}", name, angles_line(viewing_angles(sweep, thresholds[i]))));
  }
  return svg;
}

io::Svg plot_response(const Trace& raw, const Response& response, const spec::LimitTable& limits,
                      std::string_view caption) {
  io::Svg svg = plot_page("Response time, 10% to 90%", caption, 480);
  const bool both = !response.edges_that(true).empty() && !response.edges_that(false).empty();
  io::Box area{70, 100, both ? 360.0 : 805.0, 300};
  for (const bool rise : {true, false}) {
    const std::vector<Edge> edges = response.edges_that(rise);
    if (edges.empty()) continue;
    draw_edge(svg, area, raw, response, edges[0]);
    const Judgement verdict = plot_judgement(response.time(rise), limits);
    svg.text({area.x, area.y - 16},
             fmt::format("{}{} {}", rise ? "rise" : "fall",
                         edges.size() > 1 ? fmt::format(", mean of {}:", edges.size()) : "", verdict.text),
             {.size = 13, .colour = verdict.colour, .bold = true});
    area.x += 445;
  }
  svg.footnote(fmt::format("Rise is from dark to bright. The first edge of each kind is drawn.{}",
                           response.ripple_hz
                               ? fmt::format(" Grey is the trace as captured, with its {} Hz ripple.",
                                             plot_number(*response.ripple_hz))
                               : ""));
  return svg;
}

io::Svg plot_flicker(const Trace& trace, const Flicker& flicker, std::string_view caption) {
  io::Svg svg = plot_page("Flicker", caption, 460);
  const auto percent = [&](double light) { return 100 * light / flicker.mean; };
  const auto [lowest, highest] = std::ranges::minmax(trace.light);
  const double room = (highest - lowest) / 8;
  const double shown_s =
      flicker.tones.empty() ? trace.duration_s() : std::min(trace.duration_s(), 6 / flicker.tones[0].hz);
  io::Chart light{svg,
                  {70, 100, 400, 280},
                  {.max = 1e3 * shown_s, .label = "time (ms)", .tick_count = 6},
                  io::Axis::around(percent(lowest - room), percent(highest + room), "light (% of the mean)")};
  draw_trace(light, trace, trace.start_s, 0, flicker.mean, kTraceStyle);
  light.level(percent(flicker.brightest), kMarkStyle, "max");
  light.level(percent(flicker.darkest), kMarkStyle, "min");
  svg.text({70, 84}, fmt::format("contrast method: {}%", plot_number(flicker.contrast_pct)),
           {.size = 13, .bold = true});
  if (flicker.tones.empty()) return svg;

  const FlickerTone& seen = flicker.tones[0];
  const double loudest_db = std::ranges::max(flicker.tones, {}, &FlickerTone::level_db).level_db;
  io::Chart tones{svg,
                  {555, 100, 320, 280},
                  io::Axis::around(0, std::max(130.0, 1.1 * seen.hz), "frequency (Hz)", 7),
                  io::Axis::around(seen.weighted_db - 30, loudest_db + 10, "level (dB)")};
  const std::array<io::LegendEntry, 2> legend{
      {{"as measured", {.stroke = kRawStyle.stroke, .width = 7}},
       {"weighted for the eye", {.stroke = io::ink::series(1), .width = 3}}}};
  for (const FlickerTone& tone : flicker.tones) {
    tones.curve(std::array{io::Xy{tone.hz, tones.y().min}, io::Xy{tone.hz, tone.level_db}}, legend[0].style);
    tones.curve(std::array{io::Xy{tone.hz, tones.y().min}, io::Xy{tone.hz, tone.weighted_db}},
                legend[1].style);
  }
  io::draw_legend(svg, {575, 114}, legend);
  svg.text({555, 84}, fmt::format("JEITA: {:.1f} dB at {} Hz", seen.weighted_db, plot_number(seen.hz)),
           {.size = 13, .bold = true});
  svg.footnote("A level is the RMS of a sine over the mean light. Only the strongest sines are drawn.");
  return svg;
}

}  // namespace optics

#include "power/plot.h"

#include <algorithm>
#include <array>

#include "core/quantity.h"
#include "core/text.h"
#include "power/check.h"
#include "power/plot_parts.h"

namespace power {
namespace {

using core::Verdict;

constexpr double kPlotLeft = 124;
constexpr double kLogicLaneHeight = 72;
constexpr double kWaveLaneHeight = 132;
constexpr size_t kMaxMarks = 12;
constexpr size_t kMaxLimitLines = 64;

void add_limit_lines(const Finding& finding, const Wave& wave, std::vector<LimitLine>& lines) {
  const core::Check& check = finding.check;
  // Ripple and a rebound are differences, which have no place on the scale.
  const bool is_difference = check.id.ends_with("ripple") || check.id.ends_with("-decay");
  if (!check.value || is_difference || !core::convertible(check.unit, wave.unit)) return;
  for (const bool upper : {true, false}) {
    const std::optional<double>& bound = upper ? check.range.max : check.range.min;
    const bool broken = bound && check.outside() && upper == (*check.value >= *bound);
    // These would only crowd the level of 0 V.
    if (!bound || (!broken && (*bound <= 0 || check.id.ends_with("-residual")))) continue;
    const std::string label =
        fmt::format("{} {} {}", check.id, upper ? "max" : "min", core::format_quantity(*bound, check.unit));
    auto line = std::ranges::find(lines, label, &LimitLine::label);
    if (line == lines.end() && lines.size() == kMaxLimitLines) continue;
    if (line == lines.end())
      line = lines.insert(line, {wave.signal, label, core::convert(*bound, check.unit, wave.unit), !upper});
    line->broken = line->broken || broken;
  }
}

// Being inside an assumed limit is no violation.
bool is_violation(const core::Check& check) {
  return check.failed() ||
         (check.verdict == Verdict::warn && (core::is_firm(check.basis) || check.outside()));
}

Marks marks_of(const Timeline& timeline, const spec::Panel& panel) {
  Marks marks;
  find_all(timeline, panel, [&](Finding finding) {
    if (const Wave* wave = wave_of(timeline, finding.signal)) add_limit_lines(finding, *wave, marks.limits);
    if (!is_violation(finding.check)) return;
    const auto same = std::ranges::find_if(
        marks.shown, [&](const Finding& each) { return each.check.id == finding.check.id; });
    if (same == marks.shown.end()) return marks.shown.push_back(std::move(finding));
    if (core::is_worse(finding.check, same->check)) *same = std::move(finding);
  });
  marks.total = marks.shown.size();
  std::ranges::sort(marks.shown, {},
                    [](const Finding& each) { return std::tuple{!each.check.failed(), each.from_ms}; });
  marks.shown.resize(std::min(marks.total, kMaxMarks));
  std::ranges::sort(marks.shown, {},
                    [](const Finding& each) { return std::tie(each.from_ms, each.check.id); });
  return marks;
}

void mark_lane(io::Chart& chart, std::string_view signal, const Marks& marks) {
  std::vector<double> taken;
  for (size_t i = 0; i < marks.shown.size(); ++i) {
    const Finding& mark = marks.shown[i];
    if (mark.signal != signal) continue;
    shade(chart, mark);
    io::Xy badge{chart.at({(mark.from_ms + mark.to_ms) / 2, 0}).x, chart.area().y + 2};
    while (std::ranges::any_of(taken, [&](double x) { return std::abs(x - badge.x) < 17; })) badge.x += 6;
    taken.push_back(badge.x);
    draw_badge(chart.svg(), badge, i, mark.check);
  }
}

double lane_height(const Timeline& timeline, std::string_view signal) {
  return wave_of(timeline, signal) != nullptr ? kWaveLaneHeight : kLogicLaneHeight;
}

void draw_lane(io::Svg& svg, double top, const std::string& signal, bool is_last, const Timeline& timeline,
               const Marks& marks) {
  const io::Box area{kPlotLeft, top, kPlotWidth - kPlotLeft - (timeline.waves.empty() ? 30 : kLabelMargin),
                     lane_height(timeline, signal) - 14};
  const double span_ms = std::max(timeline.end_ms - timeline.start_ms, 1e-6);
  const io::Axis time{.min = timeline.start_ms - (span_ms / 100),
                      .max = timeline.start_ms + (span_ms * 1.01),
                      .label = is_last ? "time (ms)" : "",
                      .numbered = is_last};
  const Wave* wave = wave_of(timeline, signal);
  std::vector<io::Xy> points;
  io::Axis level{.min = -0.2, .max = 1.3, .ticks = {{0, "off"}, {1, "on"}}};
  if (wave != nullptr) {
    points = points_of(*wave, timeline.start_ms, timeline.start_ms + span_ms, area.width);
    level = level_axis(points, signal, marks, wave->unit == "A" ? 3 : 0.6);
    svg.text({kPlotLeft - 40, area.centre().y + 17}, wave->unit,
             {.anchor = io::Anchor::end, .colour = io::ink::kMuted});
  } else {
    for (const auto& [ms, on] : corners(*timeline.trace(signal), timeline)) points.push_back({ms, on});
  }
  io::Chart chart{svg, area, time, std::move(level)};
  svg.text({kPlotLeft - 40, area.centre().y}, signal, {.anchor = io::Anchor::end, .bold = true});
  chart.curve(points, {.stroke = io::ink::series(0), .width = 1.2});
  draw_limits(chart, signal, marks, Labels::beside);
  mark_lane(chart, signal, marks);
}

// A caption, broken into lines that fit the page.
std::vector<std::string> caption(const core::Check& check, size_t number) {
  const std::string value = check.value ? rounded(*check.value, check.unit, 5) : check.found;
  std::vector<std::string> lines{fmt::format("{}. {} {}:", number, check.id, value)};
  for (const std::string_view word : core::words(check.hint)) {
    if (io::text_width(lines.back()) + io::text_width(word) > kPlotWidth - 60) lines.emplace_back();
    lines.back() += fmt::format(" {}", word);
  }
  return lines;
}

}  // namespace

std::vector<std::pair<double, double>> corners(const Trace& trace, const Timeline& timeline) {
  constexpr std::array kLevels{0.0, 1.0, 1.0, 0.0};
  const bool starts_on = !trace.pulses.empty() && !trace.pulses[0][spec::Phase::rise_start];
  std::vector<std::pair<double, double>> points{{timeline.start_ms, starts_on ? 1 : 0}};
  for (const Pulse& pulse : trace.pulses) {
    for (size_t i = 0; i < kLevels.size(); ++i) {
      if (pulse.edges.at(i)) points.emplace_back(pulse.edges.at(i)->ms, kLevels.at(i));
    }
  }
  points.emplace_back(std::max(timeline.end_ms, points.back().first), points.back().second);
  return points;
}

std::string plot(const Timeline& timeline, const spec::Panel& panel, std::string_view title) {
  const Marks marks = marks_of(timeline, panel);
  std::vector<std::string> lanes = core::names_of(timeline.traces, &Trace::signal);
  for (const Wave& wave : timeline.waves) {
    if (timeline.trace(wave.signal) == nullptr) lanes.push_back(wave.signal);
  }
  double height = 72 + 50;
  for (const std::string& signal : lanes) height += lane_height(timeline, signal);
  for (size_t i = 0; i < marks.shown.size(); ++i)
    height += 18 * static_cast<double>(caption(marks.shown[i].check, i + 1).size());
  const std::optional<io::Svg> close_ups = draw_close_ups(timeline, panel, marks);

  io::Svg svg{kPlotWidth, height + (close_ups ? close_ups->height() : 0), title};
  std::string facts = panel.model + (timeline.run && timeline.run->simulated ? ", simulated" : "");
  if (timeline.sample_period_ms) facts += "; a sample every " + rounded(*timeline.sample_period_ms, "ms");
  facts += "; " + core::counted(marks.total, "violation");
  if (marks.total > marks.shown.size()) facts += fmt::format(", {} of them marked", marks.shown.size());
  svg.heading(title, facts);

  double top = 72;
  for (const std::string& signal : lanes) {
    draw_lane(svg, top, signal, &signal == &lanes.back(), timeline, marks);
    top += lane_height(timeline, signal);
  }
  top += 30;
  for (size_t i = 0; i < marks.shown.size(); ++i) {
    double left = 24;
    for (const std::string& line : caption(marks.shown[i].check, i + 1))
      svg.text({std::exchange(left, 40), top += 18}, line, {.colour = ink_of(marks.shown[i].check)});
  }
  if (close_ups) svg.place({0, height}, *close_ups);
  return svg.str();
}

}  // namespace power

#include <algorithm>
#include <cmath>

#include "power/findings.h"
#include "power/plot_parts.h"

namespace power {
namespace {

using spec::Phase;

constexpr size_t kCloseUpsARow = 3;
constexpr double kCloseUpWidth = (kPlotWidth - 30) / kCloseUpsARow;
constexpr double kCloseUpHeight = 200;
constexpr double kSamplesAround = 25;

struct CloseUp {
  const Wave* wave;
  std::string title;
  double from_ms;
  double to_ms;
  std::optional<size_t> mark;
  const Wave* other = nullptr;  ///< the signal that an interval starts from
  bool is_ramp = false;
};

void add_violations(const Timeline& timeline, const spec::Panel& panel, const Marks& marks,
                    std::vector<CloseUp>& all) {
  for (size_t i = 0; i < marks.shown.size(); ++i) {
    const Finding& mark = marks.shown[i];
    const Wave* wave = wave_of(timeline, mark.signal);
    if (wave == nullptr) continue;
    const auto [from_ms, to_ms] = std::minmax(mark.from_ms, mark.to_ms);
    all.push_back({wave, mark.check.id, from_ms, to_ms, i});
    const auto interval = std::ranges::find(panel.power.intervals, mark.check.id, &spec::Interval::id);
    const size_t without = mark.check.id.find("-without-");
    const std::string other = interval != panel.power.intervals.end() ? interval->from.signal
                              : without != std::string::npos          ? mark.check.id.substr(without + 9)
                                                                      : mark.signal;
    if (other != mark.signal) all.back().other = wave_of(timeline, other);
  }
}

void add_edges(const Timeline& timeline, std::vector<CloseUp>& all) {
  const size_t first = all.size();
  for (const Trace& trace : timeline.traces) {
    const Wave* wave = wave_of(timeline, trace.signal);
    for (const auto& [start, end] :
         {std::pair{Phase::rise_start, Phase::on}, {Phase::off, Phase::fall_end}}) {
      const auto pulse =
          std::ranges::find_if(trace.pulses, [=](const Pulse& each) { return each[start] || each[end]; });
      if (wave == nullptr || pulse == trace.pulses.end()) continue;
      const double from_ms = ((*pulse)[start] ? (*pulse)[start] : (*pulse)[end])->ms;
      const double to_ms = (*pulse)[end] ? (*pulse)[end]->ms : from_ms;
      all.push_back({.wave = wave,
                     .title = trace.signal + (end == Phase::on ? " on" : " off"),
                     .from_ms = from_ms,
                     .to_ms = to_ms,
                     .is_ramp = to_ms > from_ms});
    }
  }
  std::ranges::sort(std::span{all}.subspan(first), {}, &CloseUp::from_ms);
}

void draw_close_up(io::Svg& svg, io::Xy corner, const CloseUp& close_up, const Timeline& timeline,
                   const Marks& marks) {
  const double span_ms = timeline.end_ms - timeline.start_ms;
  const double length_ms = close_up.to_ms - close_up.from_ms;
  const double least_ms =
      timeline.sample_period_ms ? kSamplesAround * *timeline.sample_period_ms : span_ms / 2000;
  const double room_ms =
      std::max({(close_up.is_ramp ? 1 : 0.5) * length_ms, least_ms, length_ms > 0 ? 0 : span_ms / 20'000});
  const double from_ms = std::max(timeline.start_ms, close_up.from_ms - room_ms);
  const double to_ms = std::min(timeline.end_ms, close_up.to_ms + room_ms);
  const io::Box area{corner.x + 52, corner.y + 28, kCloseUpWidth - 66, kCloseUpHeight - 62};
  const std::string& signal = close_up.wave->signal;
  const std::vector<io::Xy> points = points_of(*close_up.wave, from_ms, to_ms, area.width);
  const std::vector<io::Xy> others = close_up.other != nullptr
                                         ? points_of(*close_up.other, from_ms, to_ms, area.width)
                                         : std::vector<io::Xy>{};
  if (points.empty() || !(to_ms > from_ms)) return;
  std::vector<io::Xy> both = points;
  both.insert(both.end(), others.begin(), others.end());

  // Of the limits, a violation shows only its own, and a supply's edge its operating range.
  Marks lines{.limits = marks.limits};
  const Finding* mark = close_up.mark ? &marks.shown[*close_up.mark] : nullptr;
  std::erase_if(lines.limits, [&](const LimitLine& line) {
    return !line.label.starts_with((mark != nullptr ? mark->check.id : signal) + ' ');
  });
  for (LimitLine& line : lines.limits) line.broken = line.broken && mark != nullptr;
  io::Chart chart{svg,
                  area,
                  {.min = from_ms, .max = to_ms, .tick_count = 5},
                  level_axis(both, signal, lines, mark != nullptr ? 2 : 0.15)};
  if (mark != nullptr) shade(chart, *mark);
  chart.curve(others, {.stroke = io::ink::series(1), .width = 1.2});
  chart.curve(points, {.stroke = io::ink::series(0), .width = 1.2});
  draw_limits(chart, signal, lines, Labels::on_lines);
  if (close_up.is_ramp || (mark != nullptr && mark->check.unit == "ms")) {
    for (const double ms : {close_up.from_ms, close_up.to_ms})
      chart.moment(ms, {.stroke = io::ink::kMuted, .width = 0.8});
    chart.dimension(close_up.from_ms, close_up.to_ms,
                    std::lerp(chart.y().min, chart.y().max, close_up.is_ramp ? 0.4 : 0.62),
                    rounded(length_ms, "ms"));
  }

  if (mark != nullptr) draw_badge(svg, {area.x + 8, area.y - 12}, *close_up.mark, mark->check);
  svg.text({area.x + (mark != nullptr ? 21 : 0), area.y - 12}, close_up.title, {.bold = true});
  svg.text({area.x - 6, area.y - 12}, close_up.wave->unit, {11, io::Anchor::end, io::ink::kMuted});
  if (close_up.other != nullptr) {
    svg.text({area.right(), area.y - 12}, close_up.other->signal, {11, io::Anchor::end, io::ink::series(1)});
  }
}

}  // namespace

std::optional<io::Svg> draw_close_ups(const Timeline& timeline, const spec::Panel& panel,
                                      const Marks& marks) {
  std::vector<CloseUp> all;
  add_violations(timeline, panel, marks, all);
  add_edges(timeline, all);
  if (all.empty()) return std::nullopt;
  const size_t rows = (all.size() + kCloseUpsARow - 1) / kCloseUpsARow;
  io::Svg svg{kPlotWidth, 30 + (kCloseUpHeight * static_cast<double>(rows)), "Close-ups"};
  svg.text({24, 14}, "Close-ups, against the same time in ms. Ramps are measured from 10% to 90%.",
           {.colour = io::ink::kMuted});
  for (size_t i = 0; i < all.size(); ++i) {
    const size_t row = i / kCloseUpsARow;
    const io::Xy corner{14 + (kCloseUpWidth * static_cast<double>(i % kCloseUpsARow)),
                        26 + (kCloseUpHeight * static_cast<double>(row))};
    draw_close_up(svg, corner, all[i], timeline, marks);
  }
  return svg;
}

}  // namespace power

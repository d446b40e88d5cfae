#include "power/trend.h"

#include <algorithm>
#include <map>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/chart.h"
#include "io/escape.h"
#include "power/signals.h"
#include "spec/rows.h"

namespace power {
namespace {

struct Series {
  std::string name;
  std::string unit;
  std::vector<const MeasuredRange*> cycles;
  const MeasuredRange* least = nullptr;
  const MeasuredRange* most = nullptr;
};

std::vector<Series> series_of(const Run& run, long cycle) {
  constexpr size_t kMostQuantities = 64;
  const auto part = cycle == 0 ? std::ranges::subrange{run.measured}
                               : std::ranges::equal_range(run.measured, cycle, {}, &MeasuredRange::cycle);
  std::vector<Series> all;
  for (const MeasuredRange& each : part) {
    auto series = std::ranges::find_if(
        all, [&](const Series& one) { return one.name == each.name && one.unit == each.unit; });
    if (series == all.end()) series = all.insert(series, {each.name, each.unit, {}, &each, &each});
    if (all.size() > kMostQuantities)
      throw core::Error{"the log measures more than {} quantities; check its lines", kMostQuantities};
    series->cycles.push_back(&each);
    if (each.least < series->least->least) series->least = &each;
    if (each.most > series->most->most) series->most = &each;
  }
  return all;
}

using NamedLimits = std::vector<std::pair<std::string, const core::Limit*>>;

// By the id of the check. A current depends on the pattern, which a log does not know, so it has none.
NamedLimits limits_on(const Series& series, const spec::Panel& panel) {
  NamedLimits limits;
  if (const spec::Signal* signal = panel.power.signal(series.name)) {
    limits = {{signal->name, panel.limit(signal->level)},
              {signal->name + "-absolute", panel.limit(signal->absolute)}};
  }
  for (const spec::Row* row : {&spec::row::environment::ambient, &spec::row::environment::surface}) {
    if (row->id() == series.name) limits.emplace_back(series.name, panel.find(*row));
  }
  std::erase_if(limits, [](const auto& each) { return !core::is_bounded(each.second); });
  return limits;
}

// A reading without a unit is in the one that panel-limits would take.
double in_unit(double value, std::string_view from, std::string_view to) {
  return from.empty() || to.empty() ? value : core::tidy(core::convert(value, from, to));
}

core::Check worse_end(const std::string& id, const Series& series, const core::Limit& limit,
                      bool names_cycle) {
  const core::Check low = core::judge(id, in_unit(series.least->least, series.unit, limit.unit), limit);
  const core::Check high = core::judge(id, in_unit(series.most->most, series.unit, limit.unit), limit);
  const bool is_low = low.margin < high.margin;
  core::Check check = is_low ? low : high;
  if (check.outside())
    check.hint += names_cycle
                      ? fmt::format(" (measured in cycle {})", (is_low ? series.least : series.most)->cycle)
                      : " (measured)";
  return check;
}

void mark_declared(core::Record& record, const std::string& id) {
  const auto check = std::ranges::find(record.checks, id, &core::Check::id);
  if (check == record.checks.end() || !check->value) return;
  check->hint +=
      fmt::format("{}declared by the plan or the rig file, not measured", check->hint.empty() ? "" : "; ");
}

// A log does not know the picture, so a current proves nothing; but one above every pattern's limit is
// suspect.
void add_over_current(const Series& series, const spec::Panel& panel, core::Record& record) {
  for (const spec::Signal& signal : panel.power.signals) {
    const core::Limit* limit =
        current_name(signal.name) == series.name ? highest_current(panel, signal) : nullptr;
    if (limit == nullptr || !limit->max() ||
        in_unit(series.most->most, series.unit, limit->unit) <= *limit->max())
      continue;
    core::Check check = core::judge(series.name, in_unit(series.most->most, series.unit, limit->unit), limit);
    check.verdict = core::Verdict::warn;
    check.hint +=
        fmt::format(" (measured in cycle {}); judge it with 'panel-rig read --patterns'", series.most->cycle);
    record.checks.push_back(std::move(check));
  }
}

void draw_series(io::Svg& svg, const io::Box& area, const Series& series, const spec::Panel& panel,
                 const io::Axis& x, size_t index) {
  std::vector<double> bounds;
  if (const NamedLimits limits = limits_on(series, panel); !limits.empty()) {
    const core::Limit& limit = *limits[0].second;
    for (const auto bound : {limit.min(), limit.max()}) {
      if (bound) bounds.push_back(in_unit(*bound, limit.unit, series.unit));
    }
  }
  // A drift is small beside the limits, so they are drawn only where the readings come near them.
  const double size = std::max(std::abs(series.least->least), std::abs(series.most->most));
  const double room = std::max({0.25 * (series.most->most - series.least->least), 0.01 * size, 1e-3});
  const std::string label =
      series.unit.empty() ? series.name : fmt::format("{} ({})", series.name, series.unit);
  io::Chart chart{svg, area, x,
                  io::Axis::around(series.least->least - room, series.most->most + room, label, 4)};

  // A bar for each column of pixels, so that no cycle's extreme is lost and a gap stays a gap.
  const double step = std::ceil((x.max - x.min) / area.width);
  std::map<double, std::pair<double, double>> bars;
  for (const MeasuredRange* each : series.cycles) {
    auto& [least, most] =
        bars.try_emplace(std::floor((each->cycle - 1) / step) * step, each->least, each->most).first->second;
    least = std::min(least, each->least);
    most = std::max(most, each->most);
  }
  const double pixel = (chart.y().max - chart.y().min) / area.height;
  const char* colour = io::ink::series(index);
  for (const auto& [start, ends] : bars)
    chart.box({start + 0.5, ends.first - pixel}, {start + step + 0.5, ends.second + pixel},
              {.stroke = colour, .width = 0.5, .fill = colour});
  for (const double bound : bounds) {
    if (bound >= chart.y().min && bound <= chart.y().max)
      chart.level(bound, {.stroke = io::ink::kFail, .dashed = true}, "limit");
  }
  std::string summary = fmt::format("{} to {}", core::format_number(series.least->least),
                                    core::format_quantity(series.most->most, series.unit));
  if (!bounds.empty()) summary += "; the limit is " + limits_on(series, panel)[0].second->str();
  svg.text({area.right(), area.y - 9}, summary,
           {.size = 11, .anchor = io::Anchor::end, .colour = io::ink::kMuted});
}

}  // namespace

std::string current_name(const std::string& signal) {
  return signal == "vcc" ? "current" : signal + "-current";
}

const core::Limit* highest_current(const spec::Panel& panel, const spec::Signal& signal) {
  if (panel.limit(signal.level) == nullptr) return nullptr;
  if (panel.limit(signal.level) != panel.find(spec::row::electrical::vcc))
    return panel.limit(signal.level + "-current");
  const auto top = [](const core::Limit* limit) {
    return limit != nullptr ? std::max(limit->typ(), limit->max()) : std::nullopt;
  };
  const core::Limit* highest = nullptr;
  for (const spec::PatternRows& rows : spec::kPatternRows) {
    if (top(panel.find(rows.current)) > top(highest)) highest = panel.find(rows.current);
  }
  return highest;
}

void add_measured(const Run& run, const spec::Panel& panel, core::Record& record, size_t cycle) {
  for (const spec::Interval& interval : panel.power.intervals) {
    if (is_ramp(interval)) mark_declared(record, interval.id);
  }
  for (const spec::Signal& signal : panel.power.signals) {
    mark_declared(record, signal.name);
    mark_declared(record, signal.name + "-absolute");
  }
  mark_declared(record, std::string{spec::row::backlight::dimming_frequency.id()});
  mark_declared(record, std::string{spec::row::backlight::dimming_duty.id()});

  std::vector<std::string> unjudged;
  for (const Series& series : series_of(run, static_cast<long>(cycle))) {
    const std::string unit = series.unit == "%" ? "pct" : series.unit;
    record.set(io::identifier(series.name + "_range " + unit),
               std::vector{series.least->least, series.most->most});
    const NamedLimits limits = limits_on(series, panel);
    for (const auto& [id, limit] : limits) {
      auto place = std::ranges::find(record.checks, id, &core::Check::id);
      if (place == record.checks.end()) place = record.checks.emplace(place);
      if (!place->failed()) *place = worse_end(id, series, *limit, cycle == 0 && run.cycles_planned > 1);
    }
    add_over_current(series, panel, record);
    if (limits.empty() && record.check(series.name) == nullptr) unjudged.push_back(series.name);
  }
  if (cycle > 1) return;
  if (!unjudged.empty())
    record.notes.push_back(
        fmt::format("Logged, and left for panel-limits to judge: {}.", core::join(unjudged)));
  if (run.resumptions > 0) {
    record.set("resumptions", run.resumptions);
    record.notes.emplace_back(
        "The run was interrupted and resumed; a cycle that was cut short was run again.");
  }
  if (!run.dummy_loads.empty())
    record.checks.push_back(core::unchecked(
        "connected",
        fmt::format("the rig file says that the load of {} is a dummy", core::join(run.dummy_loads))));
}

bool has_trend(const Run& run) {
  constexpr long kFewestCycles = 5;
  return !run.measured.empty() && run.measured.back().cycle >= kFewestCycles;
}

std::string plot_trend(const Run& run, const spec::Panel& panel, std::string_view title) {
  constexpr double kRowHeight = 150;
  const std::vector<Series> all = series_of(run, 0);
  io::Svg svg{900, 125 + (kRowHeight * all.size()), title};
  const long cycles = run.measured.back().cycle;
  svg.heading(title, fmt::format("{}{}: the least and greatest reading of each cycle; {} of {} cycles done",
                                 panel.model, run.simulated ? " (simulated)" : "", run.cycles_done,
                                 run.cycles_planned));
  for (size_t i = 0; i < all.size(); ++i) {
    const bool is_last = i + 1 == all.size();
    const io::Axis x{.min = 0.5,
                     .max = cycles + 0.5,
                     .label = is_last ? "cycle" : "",
                     .numbered = is_last,
                     .tick_count = static_cast<int>(std::min(8L, cycles))};
    draw_series(svg, {80, 80 + (kRowHeight * i), 790, kRowHeight - 30}, all[i], panel, x, i);
  }
  if (!run.faults.empty()) svg.footnote("Fault: " + run.faults.front());
  return svg.str();
}

}  // namespace power

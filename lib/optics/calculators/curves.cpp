// The calculators of sweeps and traces.
#include <algorithm>

#include "core/number.h"
#include "optics/calculators/calculators.h"
#include "optics/check.h"
#include "optics/flicker.h"
#include "optics/plots/plots.h"
#include "spec/rows.h"

namespace optics {
namespace {

constexpr double kUsualViewingContrast = 10;

core::Value in_digits(std::optional<double> value, int digits) {
  return value ? core::Value{core::tidy(*value, digits)} : core::Value{};
}

// "viewing-left-low" is left_low_deg.
void set_angles(core::Record& record, const Figures& angles, std::vector<std::string>& at_least) {
  for (const Figure& angle : angles) {
    const std::string key = value_key(angle.id.substr(angle.id.find('-') + 1), {}) + "_deg";
    record.set(key, in_digits(angle.value, 4));
    if (angle.trust == Trust::at_least) at_least.push_back(key);
  }
}

// A doubt must show even where no limit is there to carry it.
void add_doubts(core::Record& record, const Figures& figures) {
  for (const Figure& figure : figures) {
    if (figure.trust != Trust::full && record.check(figure.id) == nullptr) {
      record.checks.push_back(core::warning("trace", figure.remark));
      return;
    }
  }
}

}  // namespace

Calculation calculate_viewing(const Sweep& sweep, std::optional<double> threshold, const spec::Panel& panel) {
  const spec::Optics& optics = panel.optics;
  std::vector thresholds{threshold.value_or(optics.viewing_contrast.value_or(kUsualViewingContrast))};
  if (!(thresholds[0] > 1)) throw core::Error{"a contrast threshold must be above 1; 10 is usual"};
  core::Record record{.values = {{"threshold", thresholds[0]}}};
  std::vector<std::string> at_least;
  Figures angles = viewing_angles(sweep, thresholds[0]);
  set_angles(record, angles, at_least);
  if (thresholds[0] == optics.viewing_contrast) {
    add_checks(record, angles, optics.limits);
  } else if (!optics.limits.rows.empty()) {
    record.notes.emplace_back(
        "the angles are not judged, since the spec does not set its limits at this contrast");
  }
  if (optics.viewing_contrast_low && !threshold) {
    thresholds.push_back(*optics.viewing_contrast_low);
    record.set("threshold_low", thresholds[1]);
    angles = viewing_angles(sweep, thresholds[1], "-low");
    set_angles(record, angles, at_least);
    add_checks(record, angles, optics.limits);
  }
  record.set("at_least", at_least);
  return {record, {[&sweep, thresholds](const std::string& caption) {
            return plot_viewing(sweep, thresholds, caption);
          }}};
}

Calculation calculate_response(const Trace& trace, const spec::Panel& panel) {
  Response response = measure_response(trace);
  Figures times{response.time(true), response.time(false)};
  const Edge& first = response.edges[0];
  if (std::min(first.from, first.to) < -2 * std::abs(std::max(first.from, first.to))) {
    for (Figure& time : times)
      time = {time.id, time.value, Trust::doubtful,
              "the signal is negative, so rise and fall may be swapped; give --invert or --dark"};
  }
  const auto& [rise, fall] = std::tie(times[0].value, times[1].value);
  core::Record record{
      .values = {
          {"rise_ms", rise},
          {"fall_ms", fall},
          {"total_ms", rise && fall ? core::Value{*rise + *fall} : core::Value{}},
          {"rising_edges", response.edges_that(true).size()},
          {"falling_edges", response.edges_that(false).size()},
          {"overshoot_pct",
           core::round_to(std::ranges::max(response.edges, {}, &Edge::overshoot_pct).overshoot_pct, 1)},
          {"noise_pct", core::round_to(response.noise_pct, 2)},
          {"ripple_hz", in_digits(response.ripple_hz, 4)}}};
  add_checks(record, times, panel.optics.limits);
  add_doubts(record, times);
  const auto draw = [&trace, &panel, response = std::move(response)](const std::string& caption) {
    return plot_response(trace, response, panel.optics.limits, caption);
  };
  return {record, {draw}};
}

Calculation calculate_grey_to_grey(const GreyToGrey& matrix, const spec::Panel& panel) {
  const std::vector<int>& levels = matrix.levels();
  const std::vector<Transition> measured = matrix.measured(levels);
  if (measured.empty()) throw core::Error{"there is no transition to work on; add rows under the header"};
  const auto time_of = [&](Transition transition) { return *matrix.time_ms(transition); };
  const Transition slowest = std::ranges::max(measured, {}, time_of);
  std::vector<std::vector<core::Value>> rows;
  io::Rows table{{"from/to"}};
  for (const int from : levels) {
    table[0].push_back(std::to_string(from));
    table.push_back({std::to_string(from)});
    rows.emplace_back();
    for (const int to : levels) {
      const auto ms = matrix.time_ms({from, to});
      rows.back().push_back(in_digits(ms, 4));
      table.back().push_back(ms ? fmt::format("{:.2f}", *ms) : "-");
    }
  }
  const Figure overall = matrix.mean_time(levels);
  core::Record record{.values = {{"mean_ms", overall.value},
                                 {"slowest_ms", in_digits(time_of(slowest), 4)},
                                 {"slowest_from", slowest.first},
                                 {"slowest_to", slowest.second},
                                 {"transitions", measured.size()},
                                 {"levels", levels},
                                 {"matrix_ms", rows}}};
  const Figure judged = matrix.limited_time(panel.optics);
  add_checks(record, {judged}, panel.optics.limits);
  add_doubts(record, {judged});
  return {record,
          {[&](const std::string& caption) { return plot_grey_to_grey(matrix, panel.optics, caption); }},
          table};
}

Calculation calculate_flicker(const Trace& trace, const spec::Panel& panel) {
  const Flicker flicker = measure_flicker(trace);
  const FlickerTone* seen = flicker.tones.empty() ? nullptr : flicker.tones.data();
  core::Record record{
      .values = {
          {"contrast_pct", core::tidy(flicker.contrast_pct, 4)},
          {"jeita_db", seen != nullptr ? core::Value{core::round_to(seen->weighted_db, 2)} : core::Value{}},
          {"frequency_hz", seen != nullptr ? core::Value{core::round_to(seen->hz, 2)} : core::Value{}},
          {"contrast_raw_pct", core::tidy(flicker.raw_contrast_pct, 4)}}};
  record.notes.emplace_back(
      seen != nullptr
          ? "jeita_db is the RMS of the most visible sine, weighted, over the mean light (Klein's convention)"
          : "the light is steady, so there is no JEITA level");
  add_checks(record, {{spec::row::optics::flicker, core::tidy(flicker.contrast_pct, 4)}},
             panel.optics.limits);
  if (seen != nullptr && seen->hz * trace.duration_s() < 2) {
    record.checks.push_back(core::warning(
        "trace", "the trace holds under two periods of the flicker, which may be drift; capture for longer"));
  } else if (flicker.noise_pct > std::max(0.1 * flicker.contrast_pct, 0.05)) {
    record.checks.push_back(core::warning(
        "trace",
        fmt::format("noise may make up {:.2g} points of contrast_pct; sample faster, or rely on jeita_db",
                    std::min(flicker.noise_pct, flicker.contrast_pct))));
  }
  return {record,
          {[&trace, flicker](const std::string& caption) { return plot_flicker(trace, flicker, caption); }}};
}

}  // namespace optics

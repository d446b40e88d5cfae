// Every bound of every shipped spec passes just inside and fails just outside, in the tool that its row
// names.
#include <cmath>

#include "optics/check.h"
#include "optics/formats/formats.h"
#include "power/check.h"
#include "power/formats/timeline_reader.h"
#include "ratings/formats/settings.h"
#include "spec/catalogue.h"
#include "spec/loader.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"
#include "support/support.h"
#include "timing/check.h"
#include "timing/solver.h"

namespace {

namespace row = spec::row;
using core::Verdict;

/// One limit of one panel, and a value to try on it.
struct Probe {
  const spec::Panel& panel;
  const spec::Row& kind;
  std::string id;
  const core::Limit& limit;
  double value = 0;
};

std::optional<core::Check> check_in(const core::Record& record, const std::string& id) {
  return record.check(id) != nullptr ? std::optional{*record.check(id)} : std::nullopt;
}

std::optional<core::Check> by_limits(const Probe& probe) {
  io::Input input = test::input(fmt::format("{}={}{}", probe.id, probe.value, probe.limit.unit));
  const bool absolute =
      probe.kind.table == spec::Table::absolute || probe.kind.table == spec::Table::supplies_absolute;
  return check_in(ratings::judge_settings(input, ratings::Catalogue{probe.panel}),
                  probe.id + (absolute ? "-absolute" : ""));
}

std::optional<core::Check> by_optics_calc(const Probe& probe) {
  const spec::Optics& optics = probe.panel.optics;
  std::map<std::string, double> columns{
      {&probe.kind == &row::optics::luminance ? "white" : probe.id, probe.value}};
  columns.try_emplace("white", 300);
  for (const spec::ColourRows& colour : spec::kColourRows) {
    if (&probe.kind == &colour.x) columns.try_emplace(colour.y, *probe.panel.typ(colour.y) - 0.02);
    if (&probe.kind == &colour.y) columns.try_emplace(colour.x, *probe.panel.typ(colour.x) - 0.02);
  }
  std::string titles = "illuminant";
  std::string cells = optics.illuminant_c ? "C" : "";
  for (const auto& [title, value] : columns) {
    titles += ',' + title;
    cells += fmt::format(",{}", value);
  }
  io::Input input = test::input(titles + '\n' + cells);
  optics::Lot lot;
  optics::read_sheet(input, {.optics = &optics}, lot);
  const optics::Unit& unit = lot.units().at(0);
  const optics::Survey survey{unit, optics};
  return check_in(check_unit(unit, survey, derive_figures(unit, survey, optics), optics),
                  (probe.kind.table == spec::Table::conditions ? "condition-" : "") + probe.id);
}

std::optional<core::Check> by_mode_check(const Probe& probe) {
  timing::Mode mode = timing::typical_mode(probe.panel);
  timing::Conditions conditions;
  const spec::Row* kind = &probe.kind;
  const int links = probe.panel.lvds.links;
  for (const auto& [rows, axis, share] :
       {std::tuple{&spec::kHorizontalRows, &mode.h, links}, {&spec::kVerticalRows, &mode.v, 1}}) {
    const auto count = static_cast<int>(std::lround(probe.value * share));
    if (kind == &rows->total) axis->back += count - axis->total();
    if (kind == &rows->blank) axis->back += count - axis->blank();
    if (kind == &rows->front) axis->front = count;
    if (kind == &rows->sync) axis->sync = count;
    if (kind == &rows->back) axis->back = count;
  }
  if (kind == &row::timing::clock) mode.clock_hz = std::llround(probe.value * links * 1e6);
  if (kind == &row::timing::refresh)
    mode.clock_hz = std::llround(probe.value * static_cast<double>(mode.frame_clocks()));
  if (kind == &row::timing::line_rate) mode.clock_hz = std::llround(probe.value * 1000 * mode.h.total());
  if (kind == &row::timing::ssc) conditions.ssc_pct = probe.value;
  if (kind == &row::timing::ssc_frequency) conditions.ssc_frequency_khz = probe.value;
  return check_in(timing::check(mode, probe.panel, conditions), probe.id);
}

// A noiseless supply that stops halfway down, and comes back up by the value.
std::optional<core::Check> by_capture(const Probe& probe) {
  const double volts = *probe.panel.typ(row::electrical::vcc);
  std::string text = "time (ms),vcc\n";
  for (int sample = 0; sample < 4000; ++sample) {
    const double ms = sample / 10.0;
    const double down = std::clamp((ms - 200) / 40.0, 0.0, 0.5) + std::clamp((ms - 260) / 40.0, 0.0, 0.5);
    text += fmt::format("{},{}\n", ms, (volts * (1 - down)) + (ms > 230 && ms < 260 ? probe.value : 0));
  }
  io::Input input = test::input(text);
  return check_in(power::check(power::read_timeline(input, probe.panel), probe.panel), probe.id);
}

// A slow, orderly cycle of the interval's two signals, with its last edge moved to make the value.
std::optional<core::Check> by_power_seq_check(const Probe& probe) {
  const auto interval = std::ranges::find(probe.panel.power.intervals, probe.id, &spec::Interval::id);
  if (interval == probe.panel.power.intervals.end()) return std::nullopt;
  const auto rises = [](const spec::Edge& edge) { return edge.phase <= spec::Phase::on; };
  const bool into_next_cycle = !rises(interval->from) && rises(interval->to);
  std::map<std::string, std::array<double, 8>> edges_ms;  // of two cycles
  for (const spec::Edge& edge : {interval->from, interval->to})
    edges_ms[edge.signal] = {1e4, 1e4, 2e4, 2e4, 1e5, 1e5, 2e5, 2e5};

  const double target =
      edges_ms[interval->from.signal].at(static_cast<size_t>(interval->from.phase)) + probe.value;
  const size_t last = static_cast<size_t>(interval->to.phase) + (into_next_cycle ? 4 : 0);
  const bool is_ramp =
      interval->from.signal == interval->to.signal && rises(interval->from) == rises(interval->to);
  edges_ms[interval->to.signal].at(last) = target;
  if (!is_ramp) edges_ms[interval->to.signal].at(last ^ 1U) = target;

  power::Timeline timeline{.end_ms = 3e5};
  for (const auto& [signal, times] : edges_ms) {
    power::Trace& trace = timeline.traces.emplace_back(power::Trace{.signal = signal});
    for (size_t i = 0; i < (into_next_cycle ? 8U : 4U); ++i) {
      if (i % 4 == 0) trace.pulses.push_back({.rise_known = true, .fall_known = true});
      trace.pulses.back().edges.at(i % 4) = power::Time::exactly(times.at(i));
    }
  }
  return check_in(power::check(timeline, probe.panel), probe.id);
}

std::optional<core::Check> try_out(const Probe& probe) {
  switch (probe.kind.judge) {
    case spec::Judge::limits:
      return by_limits(probe);
    case spec::Judge::mode_check:
      return by_mode_check(probe);
    case spec::Judge::optics_calc:
      return by_optics_calc(probe);
    case spec::Judge::power_seq_check:
      return probe.kind.table == spec::Table::intervals ? by_power_seq_check(probe) : by_capture(probe);
    case spec::Judge::description:
      break;
  }
  return std::nullopt;
}

// The least change that the tool resolves.
double step_of(const Probe& probe, double bound) {
  if (&probe.kind == &row::electrical::vcc_decay) return 0.4;  // just over the 3% that counts as ripple
  if (probe.kind.judge != spec::Judge::mode_check) return std::max(1e-3 * std::abs(bound), 1e-3);
  if (!probe.limit.unit.empty()) return 0.01;
  return probe.id.starts_with('h') ? 1.0 / probe.panel.lvds.links : 1;
}

// Bounds that nothing can lie beyond.
bool has_no_outside(const Probe& probe, bool is_min) {
  // A dip that stays over the top of its band is no dip, and the sign of a current is only the probe's.
  return is_min ? &probe.kind == &row::absolute::led_current : &probe.kind == &row::electrical::dip_voltage;
}

void walk_bound(Probe probe, double bound, bool strict, bool is_min) {
  const double inward = (is_min ? 1 : -1) * step_of(probe, bound);
  const auto verdict_at = [&](double value) -> Verdict {
    probe.value = core::tidy(value);
    const auto check = try_out(probe);
    return check ? Verdict{check->verdict} : Verdict::unchecked;
  };
  INFO(probe.panel.model, ": ", probe.id, " at ", bound);
  const bool only_warns = probe.limit.advice || probe.kind.table == spec::Table::conditions;
  CHECK(verdict_at(strict ? bound + inward : bound) ==
        (core::is_firm(probe.limit.basis) ? Verdict::pass : Verdict::warn));
  if (!has_no_outside(probe, is_min))
    CHECK(verdict_at(strict ? bound : bound - inward) == (only_warns ? Verdict::warn : Verdict::fail));
}

}  // namespace

TEST_CASE("every limit of every shipped spec is judged, or is declared to be description") {
  std::map<std::string, int> rows;
  for (const spec::SpecFile& file : spec::known_specs()) {
    const spec::Panel panel = spec::load(file);
    for (const spec::TableKind& table : spec::table_kinds()) {
      for (const auto& [id, limit] : panel.table(table.table).rows) {
        const Probe probe{panel, *spec::row_named(table.table, id), id, limit};
        const bool describes = probe.kind.judge == spec::Judge::description;
        ++rows[fmt::format("{}: {}", panel.driver ? "drivers" : "datasheets",
                           describes         ? "description"
                           : limit.bounded() ? "judged"
                                             : "no bound")];
        if (describes || !limit.bounded()) continue;
        for (const core::Band& band : limit.bands) {
          if (band.min) walk_bound(probe, *band.min, band.min_strict, true);
          if (band.max) walk_bound(probe, *band.max, band.max_strict, false);
        }
      }
    }
  }
  for (const auto& [kind, count] : rows) MESSAGE(kind, ": ", count, " rows");
  CHECK(rows["datasheets: judged"] > 0);
}

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/text.h"
#include "spec/rows.h"
#include "timing/formats/reading.h"
#include "timing/per_link.h"
#include "timing/solver/problem.h"

namespace timing {
namespace {

using solver::Problem;
using solver::Span;

constexpr std::int64_t kMaxTotalPairs = 100'000'000;

struct Candidate {
  solver::AxisProblem::Total h;
  solver::AxisProblem::Total v;
  std::int64_t clock_hz;
  std::int64_t line_clocks;  // in full pixels
  double refresh_hz;
};

// The source's clocks next below and next above `hz`, or 0 where there is none.
std::array<std::int64_t, 2> clocks_around(const Problem& problem, std::int64_t hz) {
  if (const auto& listed = problem.listed_hz; !listed.empty()) {
    const auto above = std::ranges::lower_bound(listed, hz);
    return {above != listed.begin() ? above[-1] : 0, above != listed.end() ? *above : 0};
  }
  if (problem.as_period) {
    const std::int64_t period = period_of_clock(hz);
    const std::int64_t nearest = clock_of_period(period);
    return {nearest, clock_of_period(nearest < hz ? period - 1 : period + 1)};
  }
  const std::int64_t below = hz / problem.step_hz * problem.step_hz;
  return {below, below + problem.step_hz};
}

// Calls `take` with each part of `clocks` that keeps every harmonic of the line rate from the lamp.
template <typename Take>
void each_quiet_part(const Problem& problem, Span clocks, std::int64_t line_clocks, Take take) {
  if (problem.lamp_hz) {
    const double below = (*problem.lamp_hz - problem.lamp_distance_hz) * static_cast<double>(line_clocks);
    const double above = (*problem.lamp_hz + problem.lamp_distance_hz) * static_cast<double>(line_clocks);
    const auto highest =
        std::min<std::int64_t>(1000, std::llround(std::ceil(above / static_cast<double>(clocks.low))));
    for (std::int64_t harmonic = highest; harmonic >= 1 && !clocks.empty(); --harmonic) {
      const auto n = static_cast<double>(harmonic);
      if (const Span part = clocks & Span{0, std::llround(std::floor(below / n))}; !part.empty()) take(part);
      clocks.low = std::max<std::int64_t>(clocks.low, std::llround(std::ceil(above / n)));
    }
  }
  if (!clocks.empty()) take(clocks);
}

// For one pair of totals, visits the legal clocks next to the ideal one, and next to `kept_hz`.
template <typename Visit>
void each_clock(const Problem& problem, Candidate candidate, std::int64_t kept_hz, Visit visit) {
  const std::int64_t frame = candidate.line_clocks * candidate.v.count;
  const double ideal = std::min<double>(*problem.target_hz * static_cast<double>(frame), kMaxClockHz);
  // A rate that rounds to the target always counts as meeting it.
  const double slack =
      std::clamp<double>(ideal * problem.tolerance, 0.00499 * static_cast<double>(frame), kMaxClockHz);
  const Span window =
      Span{std::llround(std::ceil(ideal - slack)), std::llround(std::floor(ideal + slack))} &
      Span{problem.line_hz.low * candidate.line_clocks, problem.line_hz.high * candidate.line_clocks};
  const auto take = [&](const Span& legal) {
    for (const std::int64_t wish : {static_cast<std::int64_t>(ideal), kept_hz}) {
      if (wish == 0) continue;
      for (const std::int64_t clock : clocks_around(problem, std::clamp(wish, legal.low, legal.high))) {
        candidate.clock_hz = clock;
        candidate.refresh_hz = static_cast<double>(clock) / static_cast<double>(frame);
        if (clock >= legal.low && clock <= legal.high) visit(candidate);
      }
    }
  };
  for (const Span& clocks : problem.clocks_hz) {
    if ((clocks & window).empty()) continue;
    for (const Span& rates : problem.centihertz) {
      // The inverse of refresh_centihertz().
      const std::int64_t top = std::min<std::int64_t>(rates.high, 1'000'000);
      const Span by_rate{(((2 * std::min(rates.low, top + 1) - 1) * frame) + 199) / 200,
                         (((2 * top + 1) * frame) - 1) / 200};
      if (const Span legal = clocks & window & by_rate; !legal.empty())
        each_quiet_part(problem, legal, candidate.line_clocks, take);
    }
  }
}

// Visits candidates until `done` says to stop.
template <typename Visit, typename Done>
void search(const Problem& problem, std::int64_t kept_hz, Visit visit, Done done) {
  if (problem.impossible) return;
  if (std::ssize(problem.h.totals) * std::ssize(problem.v.totals) > kMaxTotalPairs) {
    throw core::Error{"the spec allows more than {} pairs of totals; narrow timing.htotal or timing.vtotal",
                      kMaxTotalPairs};
  }
  for (const auto& h : problem.h.totals) {
    for (const auto& v : problem.v.totals)
      each_clock(problem, {h, v, 0, std::int64_t{h.count} * problem.h.links, 0}, kept_hz, visit);
    if (done()) return;
  }
}

bool is_feasible(const Problem& problem) {
  bool found = false;
  search(problem, 0, [&](const Candidate&) { found = true; }, [&] { return found; });
  return found;
}

// Drops each constraint that the conflict survives without.
std::vector<std::string> least_conflict(const spec::Panel& panel, const Request& request,
                                        const Problem& whole) {
  std::set<std::string> dropped;
  std::vector<std::string> needed;
  for (const std::string& name : whole.names) {
    dropped.insert(name);
    if (!is_feasible(Problem{panel, request, dropped})) continue;
    dropped.erase(name);
    needed.push_back(name);
  }
  return needed;
}

// Lower is better.
using Cost = std::tuple<double, bool, double, double>;

// The rate first, as far as a check can see it; then the least margin; then the sum of the margins.
Cost margin_cost(const Candidate& c, const spec::Panel& panel, const Request& request,
                 const Problem& problem) {
  const double link_mhz = static_cast<double>(c.clock_hz) / 1e6 / problem.h.links;
  const double spread = request.conditions.ssc_pct.value_or(0) / 100;
  const core::Limit* clock_limit = panel.find(spec::row::timing::clock);
  double clock_room = solver::room_in(clock_limit, link_mhz * (1 + spread));
  if (spread > 0) clock_room = std::min(clock_room, solver::room_in(clock_limit, link_mhz * (1 - spread)));
  if (problem.lamp_hz) {
    const Timing line{c.clock_hz, {static_cast<int>(c.line_clocks)}};
    clock_room =
        std::min(clock_room, ((lamp_distance_hz(line, *problem.lamp_hz) / problem.lamp_distance_hz) - 1) / 2);
  }
  const double error = std::abs(c.refresh_hz - *problem.target_hz);
  const core::Limit* rates = panel.find(spec::row::timing::refresh);
  const bool needs_rounding = core::is_bounded(rates) && !rates->contains(c.refresh_hz);
  return {std::round(error * 100), needs_rounding, -std::min({c.h.room, c.v.room, clock_room}),
          error - c.h.room - c.v.room - clock_room};
}

// The sum of the relative changes, in which the rate counts most.
Cost change_cost(const Candidate& c, const Timing& near, double target_hz) {
  const auto change = [](auto now, auto before) {
    return std::abs((static_cast<double>(now) / static_cast<double>(before)) - 1);
  };
  return {0, false,
          (8 * change(c.refresh_hz, target_hz)) + change(c.clock_hz, near.clock_hz) +
              change(c.line_clocks, near.h.total()) + (1.001 * change(c.v.count, near.v.total())),
          0};
}

// Another size keeps its blanking and its rate.
Timing at_panel_size(Timing timing, const spec::Panel& panel) {
  timing = undo_per_link(timing, panel).value_or(timing);
  const double rate = timing.refresh_hz();
  const bool near_miss =
      std::abs(timing.h.active - panel.resolution.width) < 8 && timing.v.active == panel.resolution.height;
  if (near_miss && timing.h.front + timing.h.active > panel.resolution.width)
    timing.h.front += timing.h.active - panel.resolution.width;
  timing.h.active = panel.resolution.width;
  timing.v.active = panel.resolution.height;
  timing.interlaced = timing.doublescan = false;
  timing.clock_hz =
      std::llround(std::clamp<double>(rate * static_cast<double>(timing.frame_clocks()), 1000, kMaxClockHz));
  return timing;
}

}  // namespace

Solution solve(const spec::Panel& panel, const Request& given) {
  Request request = given;
  if (request.near) request.near = at_panel_size(*request.near, panel);
  const Problem problem{panel, request};
  std::optional<std::pair<Cost, Candidate>> best;
  const auto weigh = [&](const Candidate& candidate) {
    const Cost cost = request.near ? change_cost(candidate, *request.near, *problem.target_hz)
                                   : margin_cost(candidate, panel, request, problem);
    if (!best || cost < best->first) best = {cost, candidate};
  };
  search(problem, request.near ? request.near->clock_hz : 0, weigh, [] { return false; });
  if (!best) return {.conflict = least_conflict(panel, request, problem)};
  const Candidate& found = best->second;
  const auto& near = request.near;
  return {solver::with_panel_polarities(
      {found.clock_hz, problem.h.build(found.h.count, near ? std::optional{near->h} : std::nullopt),
       problem.v.build(found.v.count, near ? std::optional{near->v} : std::nullopt)},
      panel)};
}

}  // namespace timing

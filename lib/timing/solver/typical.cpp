#include <algorithm>
#include <cmath>

#include "core/text.h"
#include "timing/solver/problem.h"
#include "timing/source_check.h"

namespace timing {
namespace {

// In full pixels: per link, a typical count may be a fraction. 0 when there is none.
int typical_count(const spec::Panel& panel, const spec::Row& row, int links) {
  return static_cast<int>(std::lround(std::clamp(panel.typ(row).value_or(0) * links, 0.0, 1.0 * kMaxCount)));
}

// The typical porches, where the spec has all three.
std::optional<Axis> typical_parts(const spec::Panel& panel, const spec::AxisRows& rows, int active,
                                  int links) {
  if (!panel.typ(rows.front) || !panel.typ(rows.sync) || !panel.typ(rows.back)) return std::nullopt;
  return Axis{active, typical_count(panel, rows.front, links), typical_count(panel, rows.sync, links),
              typical_count(panel, rows.back, links)};
}

int typical_total(const spec::Panel& panel, const spec::AxisRows& rows, int active, int links) {
  if (const int total = typical_count(panel, rows.total, links); total > 0) return total;
  if (const int blank = typical_count(panel, rows.blank, links); blank > 0) return active + blank;
  return typical_parts(panel, rows, active, links).value_or(Axis{}).total();
}

Axis typical_axis(const spec::Panel& panel, const spec::AxisRows& rows, const solver::AxisProblem& problem,
                  int active) {
  const int total = typical_total(panel, rows, active, problem.links);
  const Axis shared_out = problem.build(total / problem.links, {});
  auto own = typical_parts(panel, rows, active, problem.links);
  if (!own || own->total() != total) return shared_out;
  // A driver that names no polarity leaves it to the controller.
  own->polarity = panel.driver ? problem.polarity.value_or(Polarity::unknown) : shared_out.polarity;
  return *own;
}

}  // namespace

std::optional<Mode> typical_column(const spec::Panel& panel) {
  const int width = panel.resolution.width;
  const int height = panel.resolution.height;
  const int htotal = typical_total(panel, spec::kHorizontalRows, width, panel.lvds.links);
  const int vtotal = typical_total(panel, spec::kVerticalRows, height, 1);
  const double hz = panel.typ(spec::row::timing::clock).value_or(0) * panel.lvds.links * 1e6;
  if (htotal <= width || vtotal <= height || hz < 1000 || hz > kMaxClockHz) return std::nullopt;

  const Request request{.refresh_hz = hz / htotal / vtotal};
  const solver::Problem problem{panel, request};
  return solver::with_panel_polarities(
      {std::llround(hz), typical_axis(panel, spec::kHorizontalRows, problem.h, width),
       typical_axis(panel, spec::kVerticalRows, problem.v, height)},
      panel);
}

bool meets(const Mode& mode, const spec::Panel& panel, const Request& request) {
  const Conditions& conditions = request.conditions;
  // The solver is the one judge of these.
  if (request.refresh_hz || !request.clocks_hz.empty() || request.clock_step_hz || request.max_clock_hz ||
      request.h_align > 1 || request.v_align > 1 || conditions.ssc_pct || conditions.lamp_hz) {
    return false;
  }
  if (conditions.source == nullptr) return true;
  core::Record record;
  check_source(mode, spec::layout_of(panel.lvds, conditions.straps), *conditions.source, record);
  const auto real = conditions.source->clock_for(mode.clock_hz, panel.lvds.links);
  return record.verdict() != core::Verdict::fail &&
         (!real || (real->fault.empty() && std::abs(real->pixel_hz - mode.clock_hz) < 1000));
}

Mode typical_mode(const spec::Panel& panel) {
  if (auto mode = typical_column(panel); mode && check(*mode, panel).verdict() != core::Verdict::fail)
    return *mode;
  const Solution solution = solve(panel, {});
  if (!solution.mode) {
    throw core::Error{"{} has no legal mode, since these conflict: {}", panel.model,
                      core::join(solution.conflict, "; ")};
  }
  return *solution.mode;
}

}  // namespace timing

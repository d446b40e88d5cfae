#include "timing/solver/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/list.h"
#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/rows.h"

namespace timing::solver {
namespace {

constexpr double kDefaultLampDistanceHz = 1000;
constexpr double kTolerancePct = 0.5;
constexpr double kLooseTolerancePct = 2;  // beyond this, a check against a typical figure warns

double typical_rate(const spec::Panel& panel) {
  namespace rows = spec::row::timing;
  const auto stated = panel.typ(rows::refresh);
  const auto clock = panel.typ(rows::clock);
  const double clocks = panel.typ(rows::htotal).value_or(0) * panel.typ(rows::vtotal).value_or(0);
  if (!clock || clocks <= 0) {
    if (!stated) throw core::Error{"the spec of {} has no typical refresh rate; give --refresh", panel.model};
    return *stated;
  }
  // Where the typical clock is the only one known to work, a rate that was rounded from it must not move it.
  const double exact = *clock * 1e6 / clocks;
  const bool was_rounded =
      stated && std::abs(exact - *stated) <= 0.005 && !panel.find(rows::clock)->bounded();
  return stated && !was_rounded ? *stated : exact;
}

}  // namespace

Polarity polarity_of(const std::optional<spec::Level>& active) {
  if (!active) return Polarity::unknown;
  return active == spec::Level::high ? Polarity::positive : Polarity::negative;
}

Mode with_panel_polarities(const Timing& timing, const spec::Panel& panel) {
  Mode mode{timing};
  mode.de = polarity_of(panel.lvds.de_active);
  mode.clock_edge = polarity_of(panel.lvds.pixelclk_active);
  return mode;
}

Problem::Problem(const spec::Panel& panel, const Request& request, const std::set<std::string>& dropped)
    : h{panel.resolution.width / panel.lvds.links, panel.lvds.links},
      v{panel.resolution.height},
      panel_{panel},
      request_{request},
      dropped_{dropped} {
  set_clocks();
  set_rate();
  set_axis(h, spec::kHorizontalRows);
  set_axis(v, spec::kVerticalRows);
  if (panel.lvds.hsync_active) h.polarity = polarity_of(panel.lvds.hsync_active);
  if (panel.lvds.vsync_active) v.polarity = polarity_of(panel.lvds.vsync_active);
  if (panel.lvds.syncs == spec::Syncs::low) h.polarity = v.polarity = Polarity::positive;
}

bool Problem::holds(std::string name) {
  if (dropped_.contains(name)) return false;
  core::add_once(names, std::move(name));
  return true;
}

const core::Limit* Problem::limit(const spec::Row& row) {
  const std::string_view id = row.id();
  const core::Limit* found = panel_.find(row);
  if (!core::is_bounded(found)) return nullptr;
  const bool per_link = h.links > 1 && (id == "clock" || id.starts_with('h'));
  const std::string section = found->section.empty() ? "" : fmt::format(" (§{})", found->section);
  return holds(fmt::format("{} {}{}{}", id, found->str(), per_link ? " per link" : "", section)) ? found
                                                                                                 : nullptr;
}

void Problem::keep_to_source(Span& clocks) {
  const source::Setup& setup = *request_.conditions.source;
  const source::Source& from = setup.source;
  const spec::Layout layout = spec::layout_of(panel_.lvds, request_.conditions.straps);
  if (!from.links.empty() && std::ranges::count(from.links, h.links) == 0)
    impossible |=
        holds(fmt::format("the panel's {}, which {} cannot drive", spec::links_text(h.links), from.name));
  if (!from.mappings.empty() && !layout.mapping.empty() &&
      std::ranges::count(from.mappings, layout.mapping) == 0)
    impossible |=
        holds(fmt::format("the panel's mapping, {}, which {} cannot send", layout.mapping, from.name));

  const auto keep_within = [&](const core::Limit& limit, double pixels, const std::string& what) {
    if (holds(fmt::format("{} {} on {}", what, limit.str(), from.name)))
      clocks = clocks & whole_spans(&limit, 1e6 * pixels).back();
  };
  if (from.link_clock) keep_within(*from.link_clock, h.links, "a link's clock");
  if (from.pixel_clock) keep_within(*from.pixel_clock, 1, "a pixel clock");
  if (from.dsi) {
    keep_within(from.dsi->clock, 1.0 * setup.lanes() / source::kDsiClocksPerPixel,
                fmt::format("for {}, a DSI clock", core::counted(setup.lanes(), "lane")));
  }

  auto made = setup.clocks(h.links);
  if ((!made && !from.tree) || !holds(fmt::format("a pixel clock that {} can make", from.name))) return;
  if (!made) {
    const source::ClockTree& tree = *from.tree;
    clocks =
        clocks & Span{bounded_whole(std::ceil(tree.pixel_hz(tree.min_hz / tree.dividers.back(), h.links))),
                      bounded_whole(tree.pixel_hz(tree.max_hz / tree.dividers.front(), h.links))};
    return;
  }
  // A mode asks in whole kHz, and must err on the side from which the driver rounds.
  const source::Rounding rounding = from.tree ? from.tree->rounding : source::Rounding::nearest;
  const int lift = rounding == source::Rounding::down ? 999 : (rounding == source::Rounding::up ? 0 : 500);
  for (std::int64_t& hz : *made) hz = (hz + lift) / 1000 * 1000;
  if (!listed_hz.empty())
    std::erase_if(*made, [&](std::int64_t hz) { return !std::ranges::binary_search(listed_hz, hz); });
  impossible |= made->empty();
  listed_hz = std::move(*made);
}

void Problem::set_clocks() {
  const Conditions& conditions = request_.conditions;
  double spread = conditions.ssc_pct.value_or(0);
  if (spread > 0 && !holds(fmt::format("a spread of {}% each way", core::format_number(spread)))) spread = 0;
  if (const core::Limit* allowed = spread > 0 ? limit(spec::row::timing::ssc) : nullptr)
    impossible |= !allowed->contains(spread);

  // The check rounds a clock to the kHz; to stay within the true limit too, none is used that needs it.
  clocks_hz = scaled_spans(limit(spec::row::timing::clock), 1000.0 * h.links / (1 - (spread / 100)),
                           1000.0 * h.links / (1 + (spread / 100)));
  Span source{1000, kMaxClockHz};
  if (request_.max_clock_hz && holds("a pixel clock of at most " + format_clock(*request_.max_clock_hz)))
    source.high = *request_.max_clock_hz;

  std::vector<std::string> listed;
  listed.reserve(request_.clocks_hz.size());
  for (const std::int64_t clock : request_.clocks_hz) listed.push_back(format_clock(clock));
  if (!listed.empty() && holds("a pixel clock of " + core::join(listed, " or ")))
    listed_hz = request_.clocks_hz;
  std::ranges::sort(listed_hz);
  if (conditions.source != nullptr) keep_to_source(source);
  const bool is_listed = !listed_hz.empty();
  step_hz = listed_hz.empty() ? 1000 : 1;
  if (request_.clock_step_hz && holds("a pixel clock in steps of " + format_clock(*request_.clock_step_hz)))
    step_hz = *request_.clock_step_hz;

  if (const Format* format = request_.format;
      format != nullptr && holds(fmt::format("what {} can hold", format->name))) {
    // A period is the nearest that there is to a clock that the source dictates, and the writer says so.
    as_period = format->capacity.clock_as_period && listed_hz.empty() && !request_.clock_step_hz;
    step_hz = std::lcm(step_hz, format->capacity.clock_step_hz);
    source.high = std::min(source.high, format->capacity.max_clock_hz);
  }
  std::erase_if(listed_hz, [&](std::int64_t clock) { return clock % step_hz != 0; });
  impossible |= is_listed && listed_hz.empty();
  for (Span& span : clocks_hz) span = Span{span.low * 1000, span.high * 1000} & source;

  lamp_distance_hz = conditions.lamp_distance_hz.value_or(kDefaultLampDistanceHz);
  if (conditions.lamp_hz && holds(fmt::format("harmonics of the line rate {} from the lamp's {}",
                                              core::format_quantity(lamp_distance_hz / 1000, "kHz"),
                                              core::format_quantity(*conditions.lamp_hz / 1000, "kHz")))) {
    lamp_hz = conditions.lamp_hz;
  }
}

void Problem::set_rate() {
  const core::Limit* rates = panel_.find(spec::row::timing::refresh);
  target_hz = request_.refresh_hz;
  if (!target_hz && request_.near) target_hz = request_.near->refresh_hz();
  if (!target_hz) target_hz = typical_rate(panel_);
  const bool only_typical = !core::is_bounded(rates);
  const double tolerance_pct = request_.tolerance_pct.value_or(
      only_typical && request_.conditions.source != nullptr && !request_.refresh_hz ? kLooseTolerancePct
                                                                                    : kTolerancePct);
  const bool free = request_.near && !request_.refresh_hz;
  const bool bound =
      !free && holds(fmt::format("a refresh rate of {} Hz, within {}%", core::format_number(*target_hz, 3),
                                 core::format_number(tolerance_pct)));
  tolerance = bound ? tolerance_pct / 100 : HUGE_VAL;
  const core::Limit* allowed = limit(spec::row::timing::refresh);
  // The tolerance is for the source's sake; it must not turn an illegal rate into a legal neighbour.
  impossible |=
      bound && request_.refresh_hz && allowed != nullptr && !allowed->contains(core::round_to(*target_hz, 2));
  centihertz = whole_spans(allowed, 100);
  line_hz = whole_spans(limit(spec::row::timing::line_rate), 1000).back();
}

}  // namespace timing::solver

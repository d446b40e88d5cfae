#include "timing/solver/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/rows.h"

namespace timing::solver {
namespace {

constexpr double kDefaultLampDistanceHz = 1000;
constexpr double kTolerancePct = 0.5;
constexpr double kLooseTolerancePct = 2;  // beyond this, a check against a typical figure warns

bool any_holds(const Spans& spans, std::int64_t value) {
  return std::ranges::any_of(spans,
                             [&](const Span& span) { return span.low <= value && value <= span.high; });
}

std::int64_t bounded_whole(double value) {
  return static_cast<std::int64_t>(std::clamp<double>(value, 0, kMaxClockHz));
}

Span whole_span(const core::Band& band, double low_scale, double high_scale) {
  Span span;
  if (band.min) {
    const double low = core::tidy(*band.min * low_scale);
    span.low = bounded_whole(band.min_strict ? std::floor(low) + 1 : std::ceil(low));
  }
  if (band.max) {
    const double high = core::tidy(*band.max * high_scale);
    span.high = bounded_whole(band.max_strict ? std::ceil(high) - 1 : std::floor(high));
  }
  return span;
}

Spans scaled_spans(const core::Limit* limit, double low_scale, double high_scale) {
  if (limit == nullptr || !limit->bounded()) return {Span{}};
  Spans spans;
  for (const core::Band& band : limit->bands) {
    if (band.bounded()) spans.push_back(whole_span(band, low_scale, high_scale));
  }
  return spans;
}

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

Spans whole_spans(const core::Limit* limit, double scale) { return scaled_spans(limit, scale, scale); }

double room_in(const core::Limit* limit, double value) {
  if (limit == nullptr) return 1;
  if (!limit->bounded()) {
    const double off = std::abs((value / limit->typ().value_or(value)) - 1);
    return limit->basis != core::Basis::driver || off < 1e-5 ? 1 : -off;
  }
  double best = 0;
  for (const core::Band& band : limit->bands) {
    if (!band.bounded()) continue;
    const double edge = band.min.value_or(band.max.value_or(0));
    // With one side open, the typical value stands for the middle, or else a tenth inside the bound.
    const double reach =
        band.min && band.max ? (*band.max - *band.min) / 2 : std::abs(band.typ.value_or(edge * 1.1) - edge);
    const double inside = std::min(value - band.min.value_or(-HUGE_VAL), band.max.value_or(HUGE_VAL) - value);
    best = std::max(best, reach > 0 ? std::min(1.0, inside / reach) : (inside >= 0 ? 1.0 : 0.0));
  }
  return best;
}

Axis AxisProblem::build(int total, const std::optional<Axis>& model) const {
  const std::int64_t blank = total - active;
  std::array<double, 3> wanted{usual[0].value_or(blank * 0.25), usual[1].value_or(blank * 0.15),
                               usual[2].value_or(blank * 0.6)};
  if (model) wanted = {1.0 * model->front / links, 1.0 * model->sync / links, 1.0 * model->back / links};
  // A repair keeps the front porch and sync if the back porch can take the change; else all share it.
  const double sum = wanted[0] + wanted[1] + wanted[2];
  const bool keep = model && wanted[0] + wanted[1] < static_cast<double>(blank);
  const double scale = keep || sum <= 0 ? 1 : static_cast<double>(blank) / sum;
  std::array<std::int64_t, 3> counts{};
  std::int64_t left = blank;
  for (size_t i = 0; i < 3; ++i) {
    counts[i] =
        std::clamp<std::int64_t>(std::max(1LL, std::llround(wanted[i] * scale)), parts[i].low, parts[i].high);
    left -= counts[i];
  }
  // Many controllers cannot make a porch of 0, so that is the last resort.
  for (const std::int64_t least : {1, 0}) {
    for (const size_t i : {2U, 0U, 1U}) {
      const std::int64_t moved =
          std::clamp(counts[i] + left, std::min(counts[i], std::max(parts[i].low, least)), parts[i].high);
      left -= moved - std::exchange(counts[i], moved);
    }
  }
  const auto full = [&](std::int64_t count) { return static_cast<int>(count) * links; };
  return {full(active), full(counts[0]), full(counts[1]), full(counts[2]),
          polarity.value_or(model ? model->polarity : Polarity::negative)};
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
  if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
  return true;
}

const core::Limit* Problem::limit(const spec::Row& row) {
  const std::string_view id = row.id();
  const core::Limit* found = panel_.find(row);
  if (found == nullptr || !found->bounded()) return nullptr;
  const bool per_link = h.links > 1 && (id == "clock" || id.starts_with('h'));
  const std::string section = found->section.empty() ? "" : fmt::format(" (§{})", found->section);
  return holds(fmt::format("{} {}{}{}", id, found->str(), per_link ? " per link" : "", section)) ? found
                                                                                                 : nullptr;
}

// The lengths, per link, that the source's registers hold.
Span Problem::source_span(const AxisProblem& axis, char letter, const char* part) {
  Span span;
  const source::Setup* setup = request_.conditions.source;
  if (setup == nullptr) return span;
  const std::string id = fmt::format("{}{}", letter, part);
  for (const auto& [counts, share] :
       {std::pair{&setup->source.counts, axis.links}, {&setup->source.link_counts, 1}}) {
    const auto found = counts->find(id);
    if (found != counts->end() &&
        holds(fmt::format("{} {}{} on {}", id, found->second.str(), share < axis.links ? " per link" : "",
                          setup->source.name)))
      span = span & whole_spans(&found->second, 1.0 / share).back();
  }
  return span;
}

void Problem::set_axis(AxisProblem& axis, const spec::AxisRows& rows) {
  const char letter = rows.letter;
  const std::array parts{&rows.front, &rows.sync, &rows.back};
  const Format* format = request_.format;
  const Capacity capacity = format != nullptr && holds(fmt::format("what {} can hold", format->name))
                                ? format->capacity
                                : Capacity{};
  const Axis& most = letter == 'h' ? capacity.max_h : capacity.max_v;
  impossible |= axis.active * axis.links > most.active;
  impossible |= !any_holds({source_span(axis, letter, "active")}, axis.active);
  const bool by_parts = is_limited_by_parts(panel_, rows);

  Span blank{0, 0};
  double usual_blank = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const int holdable = std::array{most.front, most.sync, most.back}[i] / axis.links;
    axis.parts[i] = whole_spans(limit(*parts[i]), 1).back() & Span{i == 1 ? 1 : 0, holdable};
    axis.parts[i] = axis.parts[i] & source_span(axis, letter, std::array{"front", "sync", "back"}[i]);
    axis.usual[i] = panel_.typ(*parts[i]);
    if (by_parts && !panel_.find(*parts[i])->bounded()) {
      const std::int64_t only = bounded_whole(std::round(*axis.usual[i]));
      if (holds(fmt::format("{} {}, the only one that the spec gives", parts[i]->id(), only)))
        axis.parts[i] = axis.parts[i] & Span{only, only};
    }
    impossible |= axis.parts[i].empty();
    blank = {blank.low + axis.parts[i].low, blank.high + axis.parts[i].high};
    usual_blank += axis.usual[i].value_or(0);
  }
  const core::Limit parts_limit = core::Limit::between(blank.low, blank.high);
  const bool parts_bind = blank.high < axis.active;
  blank = blank & Span{1, std::min(capacity.max_blank / axis.links, (kMaxCount / axis.links) - axis.active)};

  const Span source_totals = source_span(axis, letter, "total");
  blank = blank & source_span(axis, letter, "blank") &
          Span{source_totals.low - axis.active, source_totals.high - axis.active};

  const core::Limit* total_limit = limit(rows.total);
  const core::Limit* blank_limit = limit(rows.blank);
  const Spans totals = whole_spans(total_limit, 1);
  const Spans blanks = whole_spans(blank_limit, 1);
  const auto is_known = [&](const spec::Row& row) {
    return panel_.find(row) != nullptr && panel_.find(row)->bounded();
  };
  if (!is_known(rows.total) && !is_known(rows.blank) && !is_known(rows.back) && !by_parts) {
    // With no range known, the typical value is the only one that is known to work.
    const auto typical = panel_.typ(rows.total);
    const std::int64_t only =
        bounded_whole(typical ? *typical - axis.active : panel_.typ(rows.blank).value_or(usual_blank));
    if (only < 1) throw core::Error{"the spec of {} has no timing.{}total; add it", panel_.model, letter};
    if (holds(fmt::format("{}total {}, the only one that the spec gives", letter, axis.active + only)))
      blank = blank & Span{only, only};
  }
  // An open-ended search stops where the blanking is as long as the picture.
  if (std::min(totals.back().high, blanks.back().high) == kMaxClockHz) {
    blank.high = std::min(
        blank.high, std::max({blank.low, totals.back().low - axis.active, blanks.back().low}) + axis.active);
  }

  int wanted_align = letter == 'h' ? request_.h_align : request_.v_align;
  if (const source::Setup* setup = request_.conditions.source)
    wanted_align = std::lcm(wanted_align, letter == 'h' ? setup->source.h_align : setup->source.v_align);
  const int align = wanted_align > 1 && holds(fmt::format("{}total a multiple of {}", letter, wanted_align))
                        ? wanted_align
                        : 1;
  for (std::int64_t count = blank.low; count <= blank.high; ++count) {
    const auto total = static_cast<int>(axis.active + count);
    if (total * axis.links % align != 0 || !any_holds(totals, total) || !any_holds(blanks, count)) continue;
    const auto length = static_cast<double>(count);
    axis.totals.push_back({total, std::min({room_in(total_limit, total), room_in(blank_limit, length),
                                            parts_bind ? room_in(&parts_limit, length) : 1})});
  }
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
                fmt::format("for {} lane{}, a DSI clock", setup.lanes(), setup.lanes() == 1 ? "" : "s"));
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
  const bool only_typical = rates == nullptr || !rates->bounded();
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

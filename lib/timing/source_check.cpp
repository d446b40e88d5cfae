#include "timing/source_check.h"

#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "spec/rows.h"
#include "timing/check.h"

namespace timing {
namespace {

void check_source_layout(const spec::Layout& layout, const source::Source& source, core::Record& record) {
  const core::Rule rule{source.reference, source.basis};
  const auto among = [&](const char* id, const std::string& found, const std::vector<std::string>& allowed,
                         const std::string& fault) {
    if (found.empty() || allowed.empty()) return;
    core::Check& check = record.checks.emplace_back(core::confirm(
        id, std::ranges::count(allowed, found) > 0, rule, fmt::format("{} cannot {}", source.name, fault)));
    check.found = found;
    check.expected = core::join(allowed, allowed.size() > 2 ? ", " : " or ");
  };
  std::vector<std::string> counts;
  counts.reserve(source.links.size());
  for (const int count : source.links) counts.push_back(std::to_string(count));
  if (layout.links) {
    among("source-links", std::to_string(*layout.links), counts,
          fmt::format("drive {}; use another source, or a bridge after it", spec::links_text(*layout.links)));
  }
  if (const auto mapping = layout.known_mapping()) {
    among("source-mapping", std::string{mapping->name}, source.mappings,
          fmt::format("send {}; see whether a strap gives the panel another mapping", mapping->name));
  }
  if (layout.swapped && !source.links.empty()) {
    record.checks.push_back(
        core::confirm("source-link-order", source.swaps_links, rule,
                      source.name + " always sends the leftmost pixel on its first link"));
  }
}

double in_megahertz(std::int64_t hz) { return static_cast<double>(clock_khz({hz})) / 1000; }

void check_source_clock(const Mode& mode, int links, const source::Source& source, core::Record& record) {
  std::vector<core::Check> checks;
  for (const auto& [limit, share] : {std::pair{&source.link_clock, links}, {&source.pixel_clock, 1}}) {
    if (!*limit) continue;
    core::Check& check =
        checks.emplace_back(core::judge("source-clock", in_megahertz(mode.clock_hz) / share, **limit));
    if (check.outside())
      check.hint +=
          fmt::format(" {} of {}", limit == &source.link_clock ? "on one link" : "on all links", source.name);
  }
  if (checks.empty()) {
    record.notes.push_back(fmt::format("no limit on the clock of {} is known", source.name));
  } else {
    record.checks.push_back(std::ranges::max(checks, {}, &core::Check::outside));
  }
}

void check_source_counts(const Mode& mode, int links, const source::Source& source, core::Record& record) {
  for (const auto& [counts, share] : {std::pair{&source.counts, 1}, {&source.link_counts, links}}) {
    for (const auto& [id, limit] : *counts) {
      if (mode.is_unknown(id)) continue;
      core::Check& check =
          record.checks.emplace_back(core::judge("source-" + id, 1.0 * mode.count(id) / share, limit));
      if (check.outside())
        check.hint += fmt::format("{} that {} can make", share > 1 ? " on each link" : "", source.name);
    }
  }
  for (const auto& [id, multiple] :
       {std::pair{"htotal", source.h_align}, {"vtotal", source.v_align}, {"hactive", source.width_align}}) {
    if (multiple == 1 || mode.is_unknown(id)) continue;
    const int count = mode.count(id);
    const int next = (count + multiple - 1) / multiple * multiple;
    core::Check check = core::confirm(
        fmt::format("source-{}-align", id), count == next, {source.align_reference, source.basis},
        fmt::format("{} needs {} in multiples of {}; make it {}", source.name, id, multiple, next));
    check.found = std::to_string(count);
    check.expected = fmt::format("a multiple of {}", multiple);
    if (check.failed() && std::string_view{id} == "hactive" && next - count <= mode.h.front) {
      check.verdict = core::Verdict::warn;
      check.hint = fmt::format("the driver of {} widens each line to {} pixels, out of the front porch",
                               source.name, next);
    }
    record.checks.push_back(std::move(check));
  }
}

void check_dsi_clock(const Mode& mode, int links, const source::Setup& setup, core::Record& record) {
  const auto real = setup.clock_for(mode.clock_hz, links);
  const std::int64_t needed = setup.dsi_clock_hz(real ? real->pixel_hz : mode.clock_hz);
  const std::int64_t hz = setup.dsi_hz.value_or(needed);
  record.set("dsi_clock_hz", hz);
  record.set("dsi_lanes", setup.lanes());
  core::Check& check =
      record.checks.emplace_back(core::judge("dsi-clock", in_megahertz(hz), setup.source.dsi->clock));
  if (check.outside())
    check.hint += fmt::format(" on {} DSI lanes; change the pixel clock or the lanes", setup.lanes());
  if (hz < needed)
    check.worsen(core::Verdict::fail, fmt::format("the pixels need a DSI clock of {}", format_clock(needed)));
  if (!setup.dsi_lanes)
    record.notes.push_back(
        fmt::format("{} DSI lanes are assumed; --dsi-lanes gives the board's", setup.lanes()));
  if (!real)
    record.notes.push_back(fmt::format("the DSI host must run its clock at {}", format_clock(needed)));
}

std::optional<RealClock> clock_from_source(const Mode& mode, int links, const source::Setup& setup,
                                           core::Record& record) {
  const auto clock = setup.clock_for(mode.clock_hz, links);
  if (!clock) {
    if (!setup.source.dsi)
      record.notes.emplace_back("the clock that really comes out is not known; see the board's clk_summary");
    return std::nullopt;
  }
  RealClock real{clock->pixel_hz, setup.source.name, clock->fault};
  if (clock->pll_hz == 0) return real;
  record.set("pll_hz", clock->pll_hz);
  real.evidence += fmt::format(" with its PLL at {}", format_clock(clock->pll_hz));
  if (!setup.pll_hz)
    record.notes.push_back(fmt::format("the PLL must run at {}", format_clock(clock->pll_hz)));
  const source::Clock best = setup.source.tree->clock_for(mode.clock_hz, links);
  if (best.pixel_hz != clock->pixel_hz && std::abs(best.pixel_hz - mode.clock_hz) < 1000)
    real.cure = fmt::format("set the PLL to {} Hz", best.pll_hz);
  return real;
}

// The panel's limit where it has a range. Else the mode's own figure is the only one known to work.
core::Check judge_real(const char* id, double real, double asked, const core::Limit* limit,
                       const char* unit) {
  if (core::is_bounded(limit)) return core::judge(id, real, limit);
  core::Check check = core::judge(id, real, core::Limit{.bands = {{.typ = asked}}, .unit = unit});
  if (!check.passed()) check.hint = "no range is known for the panel";
  return check;
}

}  // namespace

void check_source(const Mode& mode, const spec::Layout& layout, const source::Setup& setup,
                  core::Record& record) {
  const int links = layout.links.value_or(1);
  record.set("video_source", setup.source.name);
  check_source_layout(layout, setup.source, record);
  check_source_counts(mode, links, setup.source, record);
  if (mode.is_unknown("clock")) return;
  check_source_clock(mode, links, setup.source, record);
  // A bridge's own registers have already said what DSI clock it gets.
  if (setup.source.dsi && !mode.clock_range_hz) check_dsi_clock(mode, links, setup, record);
}

void check_real_clock(const Mode& mode, int links, const source::Setup* setup, const spec::Panel* panel,
                      core::Record& record) {
  if (mode.is_unknown("clock")) return;
  const auto real =
      mode.real_clock || setup == nullptr ? mode.real_clock : clock_from_source(mode, links, *setup, record);
  if (!real) return;
  Timing sent = mode;
  sent.clock_hz = real->hz;
  record.set("real_clock_khz", clock_khz(sent));
  const auto limit = [&](const spec::Row& row) { return panel != nullptr ? panel->find(row) : nullptr; };
  const auto rate = [](const Timing& timing) {
    return static_cast<double>(refresh_centihertz(timing)) / 100;
  };

  core::Check clock = judge_real("real-clock", in_megahertz(real->hz) / links,
                                 in_megahertz(mode.clock_hz) / links, limit(spec::row::timing::clock), "MHz");
  const bool differs = std::abs(real->hz - mode.clock_hz) >= 1000;
  if (differs) {
    clock.worsen(clock.verdict,
                 fmt::format("{} comes out in place of {} ({})", format_clock(clock_khz(sent) * 1000),
                             format_clock(mode.clock_hz), real->evidence));
  }
  if (!real->fault.empty()) clock.worsen(core::Verdict::fail, real->fault);
  if (!clock.passed() && (differs || !real->fault.empty())) {
    clock.worsen(clock.verdict,
                 real->cure.empty()
                     ? "'panel-mode-gen --source' or '--clock' makes a mode for a clock that exists"
                     : real->cure);
  }
  record.checks.push_back(std::move(clock));
  if (differs && !mode.is_unknown("refresh"))
    record.checks.push_back(
        judge_real("real-refresh", rate(sent), rate(mode), limit(spec::row::timing::refresh), "Hz"));
}

}  // namespace timing

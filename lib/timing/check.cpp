#include "timing/check.h"

#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "spec/rows.h"
#include "timing/formats/modeline.h"
#include "timing/link_check.h"
#include "timing/mode_record.h"
#include "timing/per_link.h"
#include "timing/source_check.h"

namespace timing {
namespace {

using core::Check;
using core::format_number;
using core::Verdict;

// A beat slower than this shows as bands that crawl. No datasheet gives a figure, so it only warns.
constexpr double kVisibleBeatHz = 1000;

// The nearest whole count that the check's range allows.
double nearest_count(const Check& check) {
  const core::Band& band = check.range;
  if (band.max && *check.value >= *band.max)
    return band.max_strict ? std::ceil(*band.max) - 1 : std::floor(*band.max);
  return band.min_strict ? std::floor(*band.min) + 1 : std::ceil(*band.min);
}

double link_clock_mhz(const Timing& timing, int links) {
  return static_cast<double>(clock_khz(timing)) / 1000 / links;
}

class Checker {
 public:
  Checker(const Mode& mode, const spec::Panel& panel)
      : mode_{mode}, panel_{panel}, links_{panel.lvds.links} {}

  void check_size(const char* id, const char* what, int found, int wanted, int share) {
    core::Limit limit = core::Limit::between(1.0 * wanted / share, 1.0 * wanted / share);
    limit.section = panel_.resolution.section;
    limit.basis = panel_.resolution.basis;
    limit.page = panel_.resolution.page;
    Check& check = add(core::judge(id, 1.0 * found / share, limit));
    if (check.outside())
      check.hint = fmt::format("the {} is {}, not {}; use exactly {}", what, found, wanted, wanted);
    if (check.outside() && wanted % 8 != 0 && found % 8 == 0 && std::abs(found - wanted) < 8) {
      check.hint += " (cvt, gtf and some controllers round to a multiple of 8)";
    }
  }

  void check_clock() {
    Check& check =
        add_rate(spec::row::timing::clock, [&](const Timing& t) { return link_clock_mhz(t, links_); });
    check.unit = "MHz";
    if (!check.outside()) return;
    const bool over = check.range.max && *check.value >= *check.range.max;
    check.hint += fmt::format(
        "; {} the pixel clock to {} MHz or {}{}", over ? "lower" : "raise",
        format_number((over ? *check.range.max : *check.range.min) * links_), over ? "less" : "more",
        over ? ", with less blanking to keep the rate" : ", with more blanking to keep the rate");
  }

  void check_refresh() {
    Check& check = add_rate(spec::row::timing::refresh, rounded_refresh_hz);
    check.unit = "Hz";
    if (!check.outside()) return;
    const double rate = check.range.typ.value_or(nearest_count(check));
    check.hint += fmt::format("; with these totals, {} Hz takes a pixel clock of {} MHz", format_number(rate),
                              format_number(rate * static_cast<double>(mode_.frame_clocks()) / 1e6, 3));
  }

  void check_line_rate() {
    if (panel_.find(spec::row::timing::line_rate) == nullptr) return;
    Check& check = add_rate(spec::row::timing::line_rate,
                            [](const Timing& t) { return core::round_to(t.line_rate_hz() / 1000, 3); });
    if (check.outside()) check.hint += "; change the pixel clock or htotal";
  }

  void check_axis(const spec::AxisRows& rows, const Axis& axis, int share) {
    const bool by_parts = is_limited_by_parts(panel_, rows);
    check_count(rows.total, axis.total(), share, !by_parts && !core::is_bounded(panel_.find(rows.blank)));
    check_count(rows.blank, axis.blank(), share, false);
    const bool each_part = by_parts || panel_.lvds.syncs == spec::Syncs::used;
    check_count(rows.front, axis.front, share, each_part);
    check_count(rows.sync, axis.sync, share, each_part);
    check_count(rows.back, axis.back, share, each_part);
  }

  void check_scan() {
    const char* scan = mode_.interlaced ? "interlaced" : (mode_.doublescan ? "doublescan" : "progressive");
    Check& check = add(core::match("interlace", scan, "progressive"));
    if (check.verdict == Verdict::fail)
      check.hint = "a panel takes every line once in every frame; use a progressive mode";
  }

  // Each clock carries one pixel on each link, so a line must be a whole number of clocks.
  void check_split() {
    if (links_ == 1) return;
    std::vector<std::pair<const char*, int>> counts{{"hactive", mode_.h.active}, {"htotal", mode_.h.total()}};
    if (panel_.lvds.syncs == spec::Syncs::used)
      counts.insert(counts.end(), {{"hfront", mode_.h.front}, {"hsync", mode_.h.sync}});
    const auto odd =
        std::ranges::find_if(counts, [&](const auto& count) { return count.second % links_ != 0; });
    const char* whole = links_ == 2 ? "even" : "a multiple of 4";
    const char* broken = links_ == 2 ? "odd" : "no multiple of 4";
    Check& check = add(core::match("link-split", odd == counts.end() ? whole : broken, whole,
                                   {panel_.lvds.section, panel_.lvds.links_basis}));
    if (odd != counts.end())
      check.hint = fmt::format("{} links cannot share an {} of {}; make it {}", links_ == 2 ? "two" : "four",
                               odd->first, odd->second, whole);
  }

  void check_spread(double percent) {
    Check& spread = add(core::judge("ssc", percent, panel_.find(spec::row::timing::ssc)));
    spread.unit = "%";
    if (spread.outside()) spread.hint += "; reduce the source's spread";
    for (const auto& [id, sign] : {std::pair{"ssc-clock-min", -1}, std::pair{"ssc-clock-max", 1}}) {
      Check& check = add(core::judge(id, core::tidy(link_mhz() * (1 + (sign * percent / 100))),
                                     panel_.find(spec::row::timing::clock)));
      if (check.outside()) check.hint += "; move the clock further inside its range, or spread it less";
    }
  }

  void check_lamp(double lamp_hz, std::optional<double> least_hz) {
    const double distance = core::round_to(lamp_distance_hz(mode_, lamp_hz), 1);
    const double harmonic = std::max(1.0, std::round(lamp_hz / mode_.line_rate_hz()));
    record_.set("lamp_harmonic", harmonic);
    record_.set("lamp_distance_khz", core::tidy(distance / 1000));
    // With a built-in inverter, its own frequency is the narrower limit.
    const core::Limit* limit = panel_.find(spec::row::backlight::inverter_frequency);
    add(core::judge("lamp-frequency", lamp_hz / 1000,
                    limit != nullptr ? limit : panel_.find(spec::row::backlight::lamp_frequency)))
        .unit = "kHz";

    core::Limit guard = core::Limit::between(least_hz.value_or(kVisibleBeatHz) / 1000, {}, "kHz");
    guard.advice = !least_hz;
    guard.basis = least_hz ? core::Basis::stated : core::Basis::assumed;
    guard.source = least_hz ? "--lamp-distance" : "";
    Check& check = add(core::judge("lamp-distance", core::tidy(distance / 1000), guard));
    if (check.outside()) {
      check.hint = fmt::format(
          "the lamp is only {} Hz from {} x the line rate, and may show as moving bands; change vtotal or "
          "the lamp frequency",
          format_number(distance), harmonic);
    } else if (!least_hz) {
      check.hint =
          "the datasheet gives no least distance from a harmonic of the line rate; set one with "
          "--lamp-distance";
    }
  }

  // The hints assume a full mode. For one that is not, the cure is another.
  void advise() {
    if (!mode_.unknown.empty()) return;
    const auto first = std::ranges::find_if(record_.checks, &Check::failed);
    const auto full = undo_per_link(mode_, panel_);
    if (!full && first != record_.checks.end())
      first->hint += "; 'panel-mode-gen --near' finds the nearest legal mode";
    if (!full) return;
    const std::string hint = fmt::format(
        "this looks like the datasheet's per-link figures{}; a mode counts the pixels of {} links, so use {}",
        full->clock_hz == mode_.clock_hz && full->h.active == mode_.h.active ? ", with the blanking per link"
                                                                             : "",
        links_ == 2 ? "both" : "all", modeline_figures(*full));
    for (Check& check : record_.checks) {
      const bool is_off_typical = check.verdict == Verdict::warn && !check.range.bounded() && check.range.typ;
      if ((check.failed() || is_off_typical) && check.id != "interlace" && !check.id.starts_with('v'))
        check.hint = hint;
    }
  }

  void leave_unknown_open() {
    for (Check& check : record_.checks) {
      if (mode_.is_unknown(check.id)) check = core::unchecked(check.id, "the input does not give it");
      if (check.failed() && std::ranges::count(mode_.unsure, check.id) > 0) {
        check.verdict = Verdict::warn;
        check.hint += "; but the input only suggests this figure";
      }
    }
  }

  Check& add(Check check) { return record_.checks.emplace_back(std::move(check)); }
  core::Record& record() { return record_; }

 private:
  [[nodiscard]] double link_mhz() const { return link_clock_mhz(mode_, links_); }

  // Judges a figure that follows from the clock. A clock known only within a range settles it only if both
  // ends agree.
  Check& add_rate(const spec::Row& row, const std::function<double(const Timing&)>& figure) {
    const core::Limit* limit = panel_.find(row);
    Check& check = add(core::judge(std::string{row.id()}, figure(mode_), limit));
    if (!mode_.clock_range_hz || !core::is_bounded(limit)) return check;
    for (const double end_hz : {*mode_.clock_range_hz->min, *mode_.clock_range_hz->max}) {
      Timing end = mode_;
      end.clock_hz = std::llround(end_hz);
      if (limit->contains(figure(end)) != check.outside()) continue;
      check.verdict = Verdict::warn;
      check.hint = "the clock is known too roughly to tell on which side of the limit this is";
    }
    return check;
  }

  void check_count(const spec::Row& row, int count, int share, bool required) {
    const std::string id{row.id()};
    const core::Limit* limit = panel_.find(row);
    const core::Limit not_negative = core::Limit::between(0, {});
    if (count < 0 && !core::is_bounded(limit)) limit = &not_negative;
    if (!required && !core::is_bounded(limit)) return;
    Check& check = add(core::judge(id, 1.0 * count / share, limit));
    if (!check.outside()) return;
    const double wanted = nearest_count(check) * share;
    check.hint += fmt::format("{}; {} {} from {} to {} or {}", share > 1 ? " on each link" : "",
                              wanted < count ? "lower" : "raise", id, count, format_number(wanted),
                              wanted < count ? "less" : "more");
  }

  const Mode& mode_;
  const spec::Panel& panel_;
  int links_;
  core::Record record_;
};

}  // namespace

double lamp_distance_hz(const Timing& timing, double lamp_hz) {
  const double line_hz = timing.line_rate_hz();
  return std::abs(lamp_hz - (line_hz * std::max(1.0, std::round(lamp_hz / line_hz))));
}

bool is_limited_by_parts(const spec::Panel& panel, const spec::AxisRows& rows) {
  const std::array parts{&rows.front, &rows.sync, &rows.back};
  const auto has_range = [&](const spec::Row* row) { return core::is_bounded(panel.find(*row)); };
  // Beside a range for the whole, a sheet's typical porch is only an example. A driver's is the only one
  // allowed.
  const bool has_whole = has_range(&rows.total) || has_range(&rows.blank);
  const auto is_limited = [&](const spec::Row* row) {
    return has_range(row) ||
           (panel.typ(*row) && (!has_whole || panel.find(*row)->basis == core::Basis::driver));
  };
  return std::ranges::any_of(parts, has_range) && std::ranges::all_of(parts, is_limited);
}

core::Record check(const Mode& mode, const spec::Panel& panel, const Conditions& conditions) {
  const int links = panel.lvds.links;
  Checker checker{mode, panel};
  describe_mode(mode, links, checker.record());
  checker.check_size("hactive", "width", mode.h.active, panel.resolution.width, links);
  checker.check_size("vactive", "height", mode.v.active, panel.resolution.height, 1);
  checker.check_clock();
  checker.check_refresh();
  checker.check_line_rate();
  checker.check_axis(spec::kHorizontalRows, mode.h, links);
  checker.check_axis(spec::kVerticalRows, mode.v, 1);
  checker.check_scan();
  checker.check_split();
  checker.leave_unknown_open();
  checker.advise();

  if (conditions.ssc_pct || conditions.lamp_hz) mode.require_whole();
  if (conditions.ssc_pct) checker.check_spread(*conditions.ssc_pct);
  if (conditions.ssc_frequency_khz) {
    checker.add(core::judge("ssc-frequency", conditions.ssc_frequency_khz,
                            panel.find(spec::row::timing::ssc_frequency)));
  }
  if (conditions.lamp_hz) checker.check_lamp(*conditions.lamp_hz, conditions.lamp_distance_hz);
  check_link(mode, panel, conditions.straps, checker.record());
  // The source must send what the mode's input says, and otherwise what the panel expects.
  spec::Layout sent = mode.link.value_or(Link{});
  if (!sent.links) sent.links = links;
  if (sent.mapping.empty()) sent.mapping = spec::layout_of(panel.lvds, conditions.straps).mapping;
  if (conditions.source != nullptr) check_source(mode, sent, *conditions.source, checker.record());
  check_real_clock(mode, links, conditions.source, &panel, checker.record());
  add_reader_findings(mode, checker.record());
  return std::move(checker.record());
}

}  // namespace timing

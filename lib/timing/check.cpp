#include "timing/check.h"

#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/rows.h"
#include "timing/formats/modeline.h"
#include "timing/link_check.h"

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

class Checker {
 public:
  Checker(const Mode& mode, const spec::Panel& panel)
      : mode_{mode}, panel_{panel}, links_{panel.lvds.links} {}

  void check_size(const char* id, const char* what, int found, int wanted, int share) {
    core::Limit limit = core::Limit::between(wanted / share, wanted / share);
    limit.section = panel_.resolution.section;
    Check& check = add(core::judge(id, 1.0 * found / share, limit));
    if (check.outside())
      check.hint = fmt::format("the {} is {}, not {}; use exactly {}", what, found, wanted, wanted);
    if (check.outside() && wanted % 8 != 0 && found % 8 == 0 && std::abs(found - wanted) < 8) {
      check.hint += " (cvt, gtf and some controllers round to a multiple of 8)";
    }
  }

  void check_clock() {
    Check& check = add(core::judge("clock", link_mhz(), panel_.find(spec::row::timing::clock)));
    check.unit = "MHz";
    if (!check.outside()) return;
    const bool over = check.range.max && *check.value >= *check.range.max;
    check.hint += fmt::format(
        "; {} the pixel clock to {} MHz or {}{}", over ? "lower" : "raise",
        format_number((over ? *check.range.max : *check.range.min) * links_), over ? "less" : "more",
        over ? ", with less blanking to keep the rate" : ", with more blanking to keep the rate");
  }

  void check_refresh() {
    Check& check = add(core::judge("refresh", static_cast<double>(refresh_centihertz(mode_)) / 100,
                                   panel_.find(spec::row::timing::refresh)));
    check.unit = "Hz";
    if (!check.outside()) return;
    const double rate = check.range.typ.value_or(nearest_count(check));
    check.hint += fmt::format("; with these totals, {} Hz takes a pixel clock of {} MHz", format_number(rate),
                              format_number(rate * static_cast<double>(mode_.frame_clocks()) / 1e6, 3));
  }

  void check_axis(const spec::AxisRows& rows, const Axis& axis, int share) {
    const auto is_bounded = [&](const spec::Row& row) {
      const core::Limit* limit = panel_.find(row);
      return limit != nullptr && limit->bounded();
    };
    // The total is limited if the blanking is, or each of its parts.
    const bool implied =
        is_bounded(rows.blank) || (is_bounded(rows.front) && is_bounded(rows.sync) && is_bounded(rows.back));
    check_count(rows.total, axis.total(), share, !implied);
    check_count(rows.blank, axis.blank(), share, false);
    const bool uses_sync = panel_.lvds.syncs == spec::Syncs::used;
    check_count(rows.front, axis.front, share, uses_sync);
    check_count(rows.sync, axis.sync, share, uses_sync);
    check_count(rows.back, axis.back, share, uses_sync);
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
    Check& check =
        add(core::match("link-split", odd == counts.end() ? "even" : "odd", "even", panel_.lvds.section));
    if (odd != counts.end())
      check.hint = fmt::format("two links cannot share an {} of {}; make it even", odd->first, odd->second);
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
    const auto first = std::ranges::find_if(record_.checks, &Check::failed);
    if (first == record_.checks.end()) return;
    if (const auto full = undo_per_link(mode_, panel_)) {
      const std::string hint = fmt::format(
          "this looks like the datasheet's per-link figures; a mode counts the pixels of both links, so use "
          "{}",
          modeline_figures(*full));
      for (Check& check : record_.checks) {
        if (check.verdict == Verdict::fail && check.id != "interlace" && !check.id.starts_with('v'))
          check.hint = hint;
      }
    } else {
      first->hint += fmt::format("; 'panel-mode-gen --near' finds the nearest legal mode");
    }
  }

  Check& add(Check check) { return record_.checks.emplace_back(std::move(check)); }
  core::Record& record() { return record_; }

 private:
  [[nodiscard]] double link_mhz() const { return static_cast<double>(clock_khz(mode_)) / 1000 / links_; }

  void check_count(const spec::Row& row, int count, int share, bool required) {
    const std::string id{row.id()};
    const core::Limit* limit = panel_.find(row);
    const core::Limit not_negative = core::Limit::between(0, {});
    if (count < 0 && (limit == nullptr || !limit->bounded())) limit = &not_negative;
    if (!required && (limit == nullptr || !limit->bounded())) return;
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

void describe_mode(const Mode& mode, int links, core::Record& record) {
  record.subject = mode.str();
  record.source = mode.origin();
  record.set("clock_khz", clock_khz(mode));
  record.set("htotal", mode.h.total());
  record.set("vtotal", mode.v.total());
  record.set("refresh_hz", static_cast<double>(refresh_centihertz(mode)) / 100);
  record.set("line_rate_khz", core::round_to(mode.line_rate_hz() / 1000, 3));
  record.set("lane_rate_mbps", core::round_to(7 * static_cast<double>(mode.clock_hz) / links / 1e6, 3));
  record.notes.insert(record.notes.end(), mode.notes.begin(), mode.notes.end());
  if (links > 1)
    record.notes.emplace_back("the clock and the horizontal checks are per link, as in the datasheet");
}

}  // namespace

std::int64_t clock_khz(const Timing& timing) { return (timing.clock_hz + 500) / 1000; }

std::int64_t refresh_centihertz(const Timing& timing) {
  const std::int64_t clocks = timing.frame_clocks() * (timing.doublescan ? 2 : 1);
  return ((200 * timing.clock_hz * (timing.interlaced ? 2 : 1)) + clocks) / (2 * clocks);
}

double lamp_distance_hz(const Timing& timing, double lamp_hz) {
  const double line_hz = timing.line_rate_hz();
  return std::abs(lamp_hz - (line_hz * std::max(1.0, std::round(lamp_hz / line_hz))));
}

std::optional<Timing> undo_per_link(const Timing& timing, const spec::Panel& panel) {
  const int links = panel.lvds.links;
  if (links == 1 || timing.v.active != panel.resolution.height || timing.interlaced) return {};
  const auto allows = [&](const spec::Row& row, double value) {
    const core::Limit* limit = panel.find(row);
    return limit == nullptr || !limit->bounded() || limit->contains(value);
  };
  Timing full = timing;
  const bool half_width = timing.h.active * links == panel.resolution.width;
  if (half_width) full.h.active *= links;
  if (full.h.active != panel.resolution.width) return {};
  if (half_width || !allows(spec::row::timing::htotal, 1.0 * full.h.total() / links)) {
    full.h = {full.h.active, timing.h.front * links, timing.h.sync * links, timing.h.back * links,
              timing.h.polarity};
  }
  const double mhz = static_cast<double>(timing.clock_hz) / 1e6;
  const bool half_clock =
      allows(spec::row::timing::clock, mhz) && (half_width || !allows(spec::row::timing::clock, mhz / links));
  if (half_clock) full.clock_hz *= links;
  // Short of the half width, only a legal result shows that this was the mistake.
  const bool legal = allows(spec::row::timing::htotal, 1.0 * full.h.total() / links) &&
                     allows(spec::row::timing::vtotal, full.v.total()) &&
                     allows(spec::row::timing::refresh, core::round_to(full.refresh_hz(), 2));
  return full != timing && (half_width || legal) ? std::optional{full} : std::nullopt;
}

core::Record check(const Mode& mode, const spec::Panel& panel, const Conditions& conditions) {
  const int links = panel.lvds.links;
  Checker checker{mode, panel};
  describe_mode(mode, links, checker.record());
  checker.check_size("hactive", "width", mode.h.active, panel.resolution.width, links);
  checker.check_size("vactive", "height", mode.v.active, panel.resolution.height, 1);
  checker.check_clock();
  checker.check_refresh();
  checker.check_axis(spec::kHorizontalRows, mode.h, links);
  checker.check_axis(spec::kVerticalRows, mode.v, 1);
  checker.check_scan();
  checker.check_split();
  checker.advise();

  if (conditions.ssc_pct) checker.check_spread(*conditions.ssc_pct);
  if (conditions.ssc_frequency_khz) {
    checker.add(core::judge("ssc-frequency", conditions.ssc_frequency_khz,
                            panel.find(spec::row::timing::ssc_frequency)));
  }
  if (conditions.lamp_hz) checker.check_lamp(*conditions.lamp_hz, conditions.lamp_distance_hz);
  check_link(mode, panel, conditions.straps, checker.record());
  if (!mode.doubts.empty())
    checker.add({.id = "source", .verdict = Verdict::warn, .hint = core::join(mode.doubts, "; ")});
  return std::move(checker.record());
}

}  // namespace timing

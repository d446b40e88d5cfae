#include "ratings/judge.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "ratings/moist_air.h"
#include "ratings/rules.h"
#include "spec/rows.h"

namespace ratings {
namespace {

namespace row = spec::row;
using core::Check;
using core::Verdict;

// A probe the wrong way round must not turn too much current into a pass.
bool is_magnitude(const Rating& rating) {
  const auto& limit = rating.operating ? rating.operating : rating.absolute;
  return rating.id == row::electrical::lvds_swing.id() ||
         (rating.unit != "C" && limit && !limit->min() && limit->max() > 0);
}

// Whatever its shape, a wave's peak is no less than its mean or RMS, and from peak to peak it spans twice its
// RMS. That can show a figure of the wrong measure to be over a maximum, but never to be under one.
Check judge_across_measures(Check check, const Reading& reading) {
  using core::Measure;
  const Measure wanted = reading.rating->measure;
  const bool is_floor = wanted == Measure::peak_to_peak
                            ? reading.measure != Measure::dc
                            : wanted == Measure::peak && reading.measure != Measure::peak_to_peak;
  const double factor = wanted == Measure::peak_to_peak && reading.measure == Measure::rms ? 2 : 1;
  const double least = factor * std::abs(reading.value);
  check.margin.reset();
  check.value.reset();
  check.found =
      fmt::format("{} {}", core::format_quantity(reading.value, check.unit), to_string(reading.measure));
  check.verdict = Verdict::unchecked;
  check.hint =
      fmt::format("the reading is {}, and the limit is {}; measure it that way", to_string(reading.measure),
                  wanted == Measure::unstated ? "on the level" : to_string(wanted));
  if (is_floor && check.range.max && least > *check.range.max) {
    check.verdict = Verdict::fail;
    check.hint = fmt::format("{} is at least {} {}", check.found, core::format_quantity(least, check.unit),
                             to_string(wanted));
  }
  return check;
}

class Judge {
 public:
  Judge(const Catalogue& catalogue, Readings readings)
      : catalogue_{catalogue}, panel_{catalogue.panel()}, readings_{std::move(readings)} {}

  Judgement run() {
    name_the_pattern();
    derive_cell_power();
    derive_backlight_power();
    if (const auto cell = readings_.value(row::electrical::power),
        light = readings_.value(row::backlight::backlight_power);
        cell && light) {
      derive(row::general::total_power.id(), std::abs(*cell) + std::abs(*light));
    }
    derive_moisture();
    if (const auto bright = readings_.value(row::cosmetic::bright_dots),
        dark = readings_.value(row::cosmetic::dark_dots);
        bright && dark) {
      derive(row::cosmetic::total_dots.id(), *bright + *dark);
    }
    for (const Reading& reading : readings_.items) judge_reading(reading);
    judge_moisture();
    apply_rules(catalogue_, readings_, result_.checks);
    return std::move(result_);
  }

 private:
  void name_the_pattern() {
    if (readings_.pattern.empty()) return;
    for (Reading& reading : readings_.items) {
      if (reading.rating->id != kAnyCurrent && reading.rating->id != row::electrical::power.id()) continue;
      const Rating* named = catalogue_.find(reading.rating->id + '-' + readings_.pattern);
      if (named != nullptr && named->operating) reading.rating = named;
    }
  }

  // A figure that was worked out is judged only where the spec limits it, and never in place of one read.
  void derive(std::string_view id, double value, int decimals = 4) {
    const Rating* rating = catalogue_.find(id);
    if (rating == nullptr || readings_.find(id) != nullptr) return;
    value = core::round_to(value, decimals);
    result_.figures.emplace_back(io::identifier(rating->id + ' ' + rating->unit), value);
    if (!rating->has_limit()) unjudged_.push_back(rating);
    readings_.items.push_back({rating, value});
  }

  void derive_cell_power() {
    const auto volts = readings_.value(row::electrical::vcc);
    std::optional<double> most_w;
    for (size_t i = 0, read = readings_.items.size(); i < read && volts; ++i) {
      const std::string& id = readings_.items[i].rating->id;
      if (!id.starts_with(kAnyCurrent) || !readings_.items[i].is_comparable()) continue;
      const double watts = std::abs(*volts * readings_.items[i].value);
      most_w = std::max(most_w.value_or(0), watts);
      if (id != kAnyCurrent) derive("power" + id.substr(kAnyCurrent.size()), watts);
    }
    if (most_w) derive(row::electrical::power.id(), *most_w);
  }

  void derive_backlight_power() {
    const auto product = [&](const spec::Row& volts, const spec::Row& amps) -> std::optional<double> {
      if (!readings_.value(volts) || !readings_.value(amps)) return std::nullopt;
      return std::abs(*readings_.value(volts) * *readings_.value(amps));
    };
    const spec::Backlight& backlight = panel_.backlight;
    const auto one_mw = backlight.type == spec::BacklightType::led
                            ? product(row::backlight::led_voltage, row::backlight::led_current)
                            : product(row::backlight::lamp_voltage, row::backlight::lamp_current);
    if (const auto watts = product(row::backlight::vbl, row::backlight::vbl_current)) {
      derive(row::backlight::backlight_power.id(), *watts);
    } else if (one_mw && backlight.count) {
      derive(row::backlight::backlight_power.id(),
             *one_mw / 1000 * *backlight.count * 100 / backlight.efficiency_pct.value_or(100));
    }
  }

  [[nodiscard]] std::optional<double> air_c() const {
    return readings_.value(row::environment::ambient) ? readings_.value(row::environment::ambient)
                                                      : readings_.value(row::environment::storage);
  }

  void derive_moisture() {
    const auto humidity = readings_.value(row::environment::humidity);
    if (!humidity || !air_c()) return;
    derive(row::environment::wet_bulb.id(),
           wet_bulb_c(*air_c(), *humidity, readings_.value(kPressure).value_or(kSeaLevelHpa)), 1);
    dew_point_c_ = core::round_to(dew_point_c(*air_c(), *humidity), 2);
    result_.figures.emplace_back("dew_point_c", *dew_point_c_);
  }

  void judge_moisture() {
    const core::Limit* wet_bulb = panel_.find(row::environment::wet_bulb);
    if (wet_bulb != nullptr && readings_.value(row::environment::humidity) &&
        !readings_.value(row::environment::wet_bulb)) {
      result_.checks.push_back({core::judge("wet-bulb", std::nullopt, wet_bulb)});
      result_.checks.back().check.hint = "it needs the air temperature; give ambient or storage too";
    }
    if (!dew_point_c_ || !panel_.environment.forbids_condensation) return;
    // The margin of the coldest thing known over the dew point.
    const double coldest_c =
        std::min(*air_c(), readings_.value(row::environment::surface).value_or(*air_c()));
    const core::Limit dry{.bands = {{.min = 0, .min_strict = true}},
                          .unit = "C",
                          .section = wet_bulb != nullptr ? wet_bulb->section : ""};
    Check check = core::judge("condensation", core::round_to(coldest_c - *dew_point_c_, 2), dry);
    if (!check.outside()) return result_.checks.push_back({std::move(check)});
    check.hint =
        fmt::format("the panel is not above the dew point of {} C; warm it before unpacking or powering it",
                    core::format_number(*dew_point_c_, 1));
    result_.checks.push_back({std::move(check), Breach::operating_range});
  }

  // The sheet limits the humidity up to a temperature, and the wet bulb above it.
  [[nodiscard]] bool gives_way(const std::string& id) const {
    const auto above_c = panel_.environment.wet_bulb_above_c;
    if (!above_c || !air_c() || !readings_.value(row::environment::humidity) ||
        !readings_.value(row::environment::wet_bulb))
      return false;
    const std::string other = id == "humidity" ? "wet-bulb" : "humidity";
    const auto& other_limit = catalogue_.at(other).operating;
    return id == (*air_c() > *above_c ? "humidity" : "wet-bulb") && other_limit && other_limit->bounded();
  }

  // Jitter is limited as a time on some panels and as a share of the period on others.
  [[nodiscard]] Check judge_by_clock(const Rating& rating, double value) const {
    const core::Limit* clocks = panel_.find(row::timing::clock);
    const auto at = [&](std::optional<double> mhz) {
      const double pct_per_ps = mhz.value_or(0) * 1e-4;
      const double converted = core::tidy(rating.unit == "%" ? value * pct_per_ps : value / pct_per_ps, 6);
      return core::judge(rating.id, mhz ? std::optional{converted} : std::nullopt,
                         rating.operating ? &*rating.operating : nullptr);
    };
    if (readings_.value(row::timing::clock) || clocks == nullptr)
      return at(readings_.value(row::timing::clock));
    Check check = at(clocks->typ() ? clocks->typ() : clocks->max());
    if (at(clocks->min()).verdict != at(clocks->max()).verdict) {
      const std::string why = "it depends on the clock, which is taken as typical; give clock too";
      check.worsen(Verdict::warn, why);
    }
    return check;
  }

  void judge_reading(const Reading& reading) {
    const Rating& rating = *reading.rating;
    if (rating.context || std::ranges::count(unjudged_, &rating) > 0) return;
    const double value = is_magnitude(rating) ? std::abs(reading.value) : reading.value;
    if (!rating.absolute_only) {
      Check check = reading.in_other_unit
                        ? judge_by_clock(rating, value)
                        : core::judge(rating.id, value, rating.operating ? &*rating.operating : nullptr);
      if (!rating.operating) check.unit = rating.unit;
      if (rating.id == kAnyCurrent && check.verdict == Verdict::pass) {
        check.worsen(Verdict::warn,
                     "under the highest limit of any pattern; say which was shown, as in current-white");
      } else if (check.verdict == Verdict::fail && gives_way(rating.id)) {
        check.verdict = Verdict::warn;
        check.hint += ", though the datasheet does not apply it at this temperature";
      }
      add(std::move(check), reading, rating.breach);
    }
    if (rating.absolute_only || (rating.absolute && rating.absolute->bounded())) {
      add(core::judge(rating.id + "-absolute", value, rating.absolute ? &*rating.absolute : nullptr), reading,
          Breach::absolute_maximum);
    }
  }

  void add(Check check, const Reading& reading, Breach breach) {
    if (!reading.is_comparable()) check = judge_across_measures(std::move(check), reading);
    const bool failed = check.failed();
    if (failed && breach != Breach::specification) {
      check.hint.insert(0, breach == Breach::absolute_maximum
                               ? "beyond the absolute maximum ratings, which can do lasting damage: "
                               : "outside the operating range: ");
    }
    if (reading.unit_in_doubt) {
      check.worsen(
          check.passed() ? Verdict::warn : Verdict::unchecked,
          fmt::format("the number has no unit, so it was taken as {}; give one", reading.rating->unit));
    }
    result_.checks.push_back({std::move(check), failed ? breach : Breach::none});
  }

  const Catalogue& catalogue_;
  const spec::Panel& panel_;
  Readings readings_;
  std::vector<const Rating*> unjudged_;
  std::optional<double> dew_point_c_;
  Judgement result_;
};

}  // namespace

Judgement judge(const Catalogue& catalogue, Readings readings) {
  return Judge{catalogue, std::move(readings)}.run();
}

}  // namespace ratings

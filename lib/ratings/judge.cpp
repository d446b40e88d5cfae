#include "ratings/judge.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "ratings/moist_air.h"
#include "spec/rows.h"

namespace ratings {
namespace {

using core::Check;
using core::Verdict;

void hedge(Check& check, std::string why) {
  check.verdict = Verdict::warn;
  check.hint = std::move(why);
}

// A probe the wrong way round must not turn too much current into a pass.
bool is_magnitude(const Rating& rating) {
  const auto& limit = rating.operating ? rating.operating : rating.absolute;
  return rating.id == "lvds-swing" || (rating.unit != "C" && limit && !limit->min() && limit->max() > 0);
}

class Judge {
 public:
  Judge(const Catalogue& catalogue, Readings readings)
      : catalogue_{catalogue}, panel_{catalogue.panel()}, readings_{std::move(readings)} {}

  Judgement run() {
    name_the_pattern();
    derive_cell_power();
    derive_backlight_power();
    if (const auto cell = readings_.value("power"), light = readings_.value("backlight-power");
        cell && light) {
      derive("total-power", std::abs(*cell) + std::abs(*light));
    }
    derive_moisture();
    for (const Reading& reading : readings_.items) judge_reading(reading);
    judge_moisture();
    return std::move(result_);
  }

 private:
  void name_the_pattern() {
    if (readings_.pattern.empty()) return;
    for (Reading& reading : readings_.items) {
      if (reading.rating->id != "current" && reading.rating->id != "power") continue;
      const Rating* named = catalogue_.find(reading.rating->id + '-' + readings_.pattern);
      if (named != nullptr && named->operating) reading.rating = named;
    }
  }

  // A figure that was worked out is judged only where the spec limits it, and never in place of one read.
  void derive(const std::string& id, double value, int decimals = 4) {
    const Rating* rating = catalogue_.find(id);
    if (rating == nullptr || readings_.find(id) != nullptr) return;
    value = core::round_to(value, decimals);
    result_.figures.emplace_back(io::identifier(id + ' ' + rating->unit), value);
    if (!rating->has_limit()) unjudged_.push_back(rating);
    readings_.items.push_back({rating, value});
  }

  void derive_cell_power() {
    constexpr std::string_view kCurrent = "current";
    const auto volts = readings_.value("vcc");
    std::optional<double> most_w;
    for (size_t i = 0, read = readings_.items.size(); i < read && volts; ++i) {
      const std::string& id = readings_.items[i].rating->id;
      if (!id.starts_with(kCurrent)) continue;
      const double watts = std::abs(*volts * readings_.items[i].value);
      most_w = std::max(most_w.value_or(0), watts);
      if (id != kCurrent) derive("power" + id.substr(kCurrent.size()), watts);
    }
    if (most_w) derive("power", *most_w);
  }

  void derive_backlight_power() {
    const auto product = [&](std::string_view volts, std::string_view amps) -> std::optional<double> {
      if (!readings_.value(volts) || !readings_.value(amps)) return std::nullopt;
      return std::abs(*readings_.value(volts) * *readings_.value(amps));
    };
    const spec::Backlight& backlight = panel_.backlight;
    const auto one_mw = backlight.type == spec::BacklightType::led ? product("led-voltage", "led-current")
                                                                   : product("lamp-voltage", "lamp-current");
    if (const auto watts = product("vbl", "vbl-current")) {
      derive("backlight-power", *watts);
    } else if (one_mw && backlight.count) {
      derive("backlight-power",
             *one_mw / 1000 * *backlight.count * 100 / backlight.efficiency_pct.value_or(100));
    }
  }

  [[nodiscard]] std::optional<double> air_c() const {
    return readings_.value("ambient") ? readings_.value("ambient") : readings_.value("storage");
  }

  void derive_moisture() {
    const auto humidity = readings_.value("humidity");
    if (!humidity || !air_c()) return;
    derive("wet-bulb", wet_bulb_c(*air_c(), *humidity, readings_.value("pressure").value_or(kSeaLevelHpa)),
           1);
    dew_point_c_ = core::round_to(dew_point_c(*air_c(), *humidity), 2);
    result_.figures.emplace_back("dew_point_c", *dew_point_c_);
  }

  void judge_moisture() {
    const core::Limit* wet_bulb = panel_.find(spec::row::environment::wet_bulb);
    if (wet_bulb != nullptr && readings_.value("humidity") && !readings_.value("wet-bulb")) {
      result_.checks.push_back({core::judge("wet-bulb", std::nullopt, wet_bulb)});
      result_.checks.back().check.hint = "it needs the air temperature; give ambient or storage too";
    }
    if (!dew_point_c_ || !panel_.environment.forbids_condensation) return;
    // The margin of the coldest thing known over the dew point.
    const double coldest_c = std::min(*air_c(), readings_.value("surface").value_or(*air_c()));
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
    if (!above_c || !air_c() || !readings_.value("humidity") || !readings_.value("wet-bulb")) return false;
    const std::string other = id == "humidity" ? "wet-bulb" : "humidity";
    const auto& other_limit = catalogue_.at(other).operating;
    return id == (*air_c() > *above_c ? "humidity" : "wet-bulb") && other_limit && other_limit->bounded();
  }

  // Jitter is limited as a time on some panels and as a share of the period on others.
  [[nodiscard]] Check judge_by_clock(const Rating& rating, double value) const {
    const core::Limit* clocks = panel_.find(spec::row::timing::clock);
    const auto at = [&](std::optional<double> mhz) {
      const double pct_per_ps = mhz.value_or(0) * 1e-4;
      const double converted = core::tidy(rating.unit == "%" ? value * pct_per_ps : value / pct_per_ps, 6);
      return core::judge(rating.id, mhz ? std::optional{converted} : std::nullopt,
                         rating.operating ? &*rating.operating : nullptr);
    };
    if (readings_.value("clock") || clocks == nullptr) return at(readings_.value("clock"));
    Check check = at(clocks->typ() ? clocks->typ() : clocks->max());
    if (at(clocks->min()).verdict != at(clocks->max()).verdict) {
      const std::string why = "it depends on the clock, which is taken as typical; give clock too";
      if (check.verdict == Verdict::fail)
        check.hint += "; " + why;
      else
        hedge(check, why);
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
      if (rating.id == "current" && check.verdict == Verdict::pass) {
        hedge(check, "under the highest limit of any pattern; say which was shown, as in current-white");
      } else if (check.verdict == Verdict::fail && gives_way(rating.id)) {
        hedge(check, check.hint + ", though the datasheet does not apply it at this temperature");
      }
      add(std::move(check), reading, rating.damaging ? Breach::absolute_maximum : Breach::operating_range);
    }
    if (rating.absolute_only || (rating.absolute && rating.absolute->bounded())) {
      add(core::judge(rating.id + "-absolute", value, rating.absolute ? &*rating.absolute : nullptr), reading,
          Breach::absolute_maximum);
    }
  }

  void add(Check check, const Reading& reading, Breach breach) {
    const bool failed = check.verdict == Verdict::fail;
    if (failed) {
      check.hint.insert(0, breach == Breach::absolute_maximum
                               ? "beyond the absolute maximum ratings, which can do lasting damage: "
                               : "outside the operating range: ");
    }
    if (reading.unit_in_doubt) {
      const std::string why =
          fmt::format("the number has no unit, so it was taken as {}; give one", reading.rating->unit);
      if (check.verdict == Verdict::pass)
        hedge(check, why);
      else
        check.hint += "; " + why;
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

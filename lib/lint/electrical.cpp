// Power against volts and amps, operating against absolute limits, and test conditions against ratings.
#include <algorithm>
#include <array>

#include "core/quantity.h"
#include "lint/findings.h"
#include "ratings/moist_air.h"

namespace lint {
namespace {

constexpr double kPowerTolerancePct = 2;

// Each rating, and the absolute limit that must hold it.
constexpr auto kAbsolutes = std::to_array<std::pair<const spec::Row*, const spec::Row*>>({
    {&row::electrical::vcc, &row::absolute::vcc},
    {&row::electrical::logic_high, &row::absolute::logic},
    {&row::electrical::logic_low, &row::absolute::logic},
    {&row::backlight::lamp_voltage, &row::absolute::lamp_voltage},
    {&row::backlight::lamp_start, &row::absolute::lamp_voltage},
    {&row::backlight::lamp_start_cold, &row::absolute::lamp_voltage},
    {&row::backlight::lamp_current, &row::absolute::lamp_current},
    {&row::backlight::lamp_frequency, &row::absolute::lamp_frequency},
    {&row::backlight::led_current, &row::absolute::led_current},
    {&row::backlight::vbl, &row::absolute::vbl},
    {&row::backlight::blon_high, &row::absolute::control},
    {&row::backlight::pwm_high, &row::absolute::control},
});

void check_cell_power(Findings& f) {
  Figure worst_typ;
  Figure worst_max;
  for (const auto& [name, current, power] : spec::kPatternRows) {
    const std::string pattern{name};
    f.agree("power-" + pattern, f.typ(row::electrical::vcc) * f.typ(current), "V x I", f.typ(power), power,
            kPowerTolerancePct);
    f.agree("power-" + pattern + ".max", f.typ(row::electrical::vcc) * f.max(current), "V x I", f.max(power),
            power, kPowerTolerancePct);
    worst_typ = std::max(worst_typ, f.typ(current));
    worst_max = std::max(worst_max, f.max(current));
  }
  f.agree("power", f.typ(row::electrical::vcc) * worst_typ, "V x I at the worst pattern",
          f.typ(row::electrical::power), row::electrical::power, kPowerTolerancePct);
  f.agree("power.max", f.typ(row::electrical::vcc) * worst_max, "V x I at the worst pattern",
          f.max(row::electrical::power), row::electrical::power, kPowerTolerancePct);
}

void check_backlight_power(Findings& f) {
  const spec::Backlight& backlight = f.panel.backlight;
  const Figure strings =
      backlight.count ? Figure{*backlight.count * 1e-3 / (backlight.efficiency_pct.value_or(100) / 100)}
                      : std::nullopt;
  for (const auto& [suffix, figure] : {std::pair{"", &Findings::typ}, std::pair{".max", &Findings::max}}) {
    const auto at = [&f, get = figure](const spec::Row& kind) { return (f.*get)(kind); };
    Figure watts = at(row::backlight::vbl) * at(row::backlight::vbl_current);
    if (!watts) watts = at(row::backlight::lamp_voltage) * at(row::backlight::lamp_current) * strings;
    if (!watts) watts = at(row::backlight::led_voltage) * at(row::backlight::led_current) * strings;
    f.agree(fmt::format("backlight-power{}", suffix), watts, "V x I", at(row::backlight::backlight_power),
            row::backlight::backlight_power, kPowerTolerancePct);

    const Figure cell = (f.*figure)(row::electrical::power);
    if (!cell || !at(row::backlight::backlight_power)) continue;
    f.agree(fmt::format("total-power{}", suffix), *cell + *at(row::backlight::backlight_power),
            "cell + backlight", (f.*figure)(row::general::total_power), row::general::total_power,
            kPowerTolerancePct);
  }
}

void check_absolute(Findings& f, std::string_view id, const core::Limit* rating, const core::Limit* outer,
                    std::string_view outer_path) {
  if (rating == nullptr || outer == nullptr) return;
  const bool too_low = outer->bounded() && rating->min() && !outer->contains(*rating->min());
  f.within(fmt::format("absolute.{}", id), too_low ? rating->min() : std::max(rating->max(), rating->typ()),
           fmt::format("the operating {}", too_low ? "minimum" : "maximum"), outer, outer_path);
}

void check_absolutes(Findings& f) {
  for (const auto& [rating, absolute] : kAbsolutes)
    check_absolute(f, rating->id(), f.panel.find(*rating), f.panel.find(*absolute), absolute->path());
  for (const auto& [id, rating] : f.panel.supplies.rows)
    check_absolute(f, id, &rating, f.panel.supplies_absolute.named(id), "supplies.absolute." + id);
}

// A low level must end below where the high one begins. This is also what shows a misprinted one.
void check_levels(Findings& f) {
  for (const auto& [low_row, high_row] :
       {std::pair{&row::electrical::logic_low, &row::electrical::logic_high},
        {&row::backlight::blon_low, &row::backlight::blon_high},
        {&row::backlight::pwm_low, &row::backlight::pwm_high},
        {&row::backlight::status_low, &row::backlight::status_high}}) {
    const core::Limit* low = f.panel.find(*low_row);
    const Figure high = f.min(*high_row);
    if (low == nullptr || !high) continue;
    const auto overlap = [&](Figure top) {
      return top >= high
                 ? fmt::format("a low level of up to {} V reaches the high level, from {} V", *top, *high)
                 : "";
    };
    const std::string name{low_row->id().substr(0, low_row->id().find('-'))};
    f.require("levels." + name, overlap(low->max()), low->section);
    if (low->printed) {
      excuse(f.require(fmt::format("printed.{}-low", name), overlap(low->printed->max), low->section),
             "acknowledged: corrected to " + low->str());
    }
  }
}

void check_conditions(Findings& f) {
  for (const auto& [id, condition] : f.panel.optics.conditions.rows) {
    for (const char* table : {"environment", "electrical", "backlight", "timing"}) {
      const std::string path = fmt::format("{}.{}", table, id);
      f.within("condition." + id, condition.typ(), "the optical test's " + id, f.panel.limit(path), path);
    }
  }
  const std::string off_time = "power-sequence.intervals.off-time";
  for (const spec::ReliabilityTest& test : f.panel.environment.tests) {
    f.within(fmt::format("test.{}.ambient", test.id), test.ambient_c, "the test's temperature",
             row::environment::ambient);
    f.within(fmt::format("test.{}.storage", test.id), test.storage_c, "the test's temperature",
             row::environment::storage);
    f.within(fmt::format("test.{}.humidity", test.id), test.humidity_pct, "the test's humidity",
             row::environment::humidity);
    if (test.ambient_c && test.humidity_pct) {
      f.within(fmt::format("test.{}.wet-bulb", test.id),
               core::round_to(ratings::wet_bulb_c(*test.ambient_c, *test.humidity_pct), 2),
               "the test's wet bulb", row::environment::wet_bulb);
    }
    f.within(fmt::format("test.{}.off-time", test.id), test.off_s * Figure{1000}, "the test's off time",
             f.panel.limit(off_time), off_time);
  }
}

}  // namespace

void check_electrical(Findings& findings) {
  for (const auto check :
       {check_cell_power, check_backlight_power, check_absolutes, check_levels, check_conditions})
    check(findings);
}

}  // namespace lint

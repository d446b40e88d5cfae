#include "ratings/rules.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "spec/rows.h"

namespace ratings {
namespace {

namespace row = spec::row;

// Our own figures for "next to nothing": no sheet gives a least current.
constexpr double kIdleShare = 0.05;  // of the spec's lowest figure
constexpr double kIdleAmps = 0.005;  // where it has none

std::optional<double> rated(const core::Limit* limit) {
  if (limit == nullptr) return std::nullopt;
  return limit->typ() ? limit->typ() : limit->max();
}

struct Rules {
  const spec::Panel& panel;
  const Readings& readings;
  std::vector<Judged>& checks;

  void add(core::Check check, Breach breach) const {
    const bool failed = check.failed();
    checks.push_back({std::move(check), failed ? breach : Breach::none});
  }

  [[nodiscard]] core::Check* made(std::string_view id) const {
    const auto found = std::ranges::find_if(checks, [&](const Judged& each) { return each.check.id == id; });
    return found != checks.end() ? &found->check : nullptr;
  }

  // The sheets give only maxima for the current, and an unplugged panel meets them all.
  void judge_connected() const {
    const auto volts = readings.value(row::electrical::vcc);
    const core::Limit* supply = panel.find(row::electrical::vcc);
    if (volts && supply != nullptr && *volts < supply->min()) return;
    std::optional<double> drawn;
    std::optional<double> lowest;
    const auto keep_least = [](std::optional<double>& least, std::optional<double> value) {
      if (value && (!least || std::abs(*value) < *least)) least = std::abs(*value);
    };
    keep_least(drawn, readings.value(kAnyCurrent));
    for (const spec::PatternRows& pattern : spec::kPatternRows) {
      keep_least(drawn, readings.value(pattern.current));
      keep_least(lowest, rated(panel.find(pattern.current)));
    }
    const auto watts = readings.value(row::electrical::power);
    if (!drawn && watts && rated(supply) > 0) keep_least(drawn, *watts / *rated(supply));
    if (!drawn) return;

    core::Check check =
        core::confirm("connected", *drawn >= (lowest ? kIdleShare * *lowest : kIdleAmps), {},
                      "the panel draws next to nothing; check its cable, its fuse and the meter");
    check.found = core::format_quantity(core::tidy(*drawn, 4), "A");
    add(std::move(check), Breach::specification);
  }

  void doubt_dark_backlight() const {
    for (const spec::Row* kind :
         {&row::backlight::led_current, &row::backlight::led_voltage, &row::backlight::lamp_current,
          &row::backlight::vbl_current, &row::backlight::backlight_power}) {
      core::Check* check = made(kind->id());
      if (check != nullptr && check->passed() &&
          *check->value < kIdleShare * rated(panel.find(*kind)).value_or(0))
        check->worsen(core::Verdict::warn, "that is next to nothing: the backlight is off or not connected");
    }
  }

  // The sheets give the starting voltage at 25 C, and a higher one at 0 C.
  void judge_cold_start() const {
    const auto volts = readings.value(kInverterVoltage);
    const auto air_c = readings.value(row::environment::ambient);
    auto needed = starting_voltage(panel.find(row::backlight::lamp_start_cold));
    if (!volts || !needed || air_c >= 25) return;
    needed->advice = !air_c || *air_c > 0;
    core::Check check = core::judge(fmt::format("{}-cold", kInverterVoltage), volts, *needed);
    if (check.outside()) check.hint += "; the lamps may not start at 0 C";
    add(std::move(check), Breach::operating_range);
  }

  // A current over the steady maximum is allowed only in short, rare pulses.
  void judge_led_pulses() const {
    const auto milliamps = readings.value(row::absolute::led_pulse_current);
    if (!milliamps) return;
    const core::Limit* steady = panel.find(row::absolute::led_current);
    const bool needs_pulsing = steady == nullptr || !steady->contains(std::abs(*milliamps));
    for (const spec::Row* kind : {&row::absolute::led_pulse_width, &row::absolute::led_pulse_duty}) {
      const std::string id = fmt::format("{}-absolute", kind->id());
      if (!needs_pulsing) {
        std::erase_if(checks, [&](const Judged& each) { return each.check.id == id && each.check.failed(); });
      } else if (made(id) == nullptr && panel.find(*kind) != nullptr) {
        core::Check check = core::judge(id, std::nullopt, panel.find(*kind));
        check.hint = fmt::format("that much current is allowed only in pulses; give {} too", kind->id());
        add(std::move(check), Breach::none);
      }
    }
  }

  // An inverter with both dimming inputs takes one, with the other left open.
  void doubt_two_dimming_inputs() const {
    const core::Limit* internal = panel.find(row::backlight::ipwm_full);
    const bool external = readings.value(row::backlight::pwm_high) > 0;
    if (internal == nullptr || !external || !(readings.value(row::backlight::ipwm_full) > 0)) return;
    add({.id = "dimming-input",
         .verdict = core::Verdict::warn,
         .found = "both",
         .expected = "one",
         .section = internal->section,
         .hint =
             "both the external and the internal PWM input are driven; wire one, and leave the other open"},
        Breach::none);
  }
};

}  // namespace

void apply_rules(const Catalogue& catalogue, const Readings& readings, std::vector<Judged>& checks) {
  const Rules rules{catalogue.panel(), readings, checks};
  rules.judge_connected();
  rules.doubt_dark_backlight();
  rules.judge_cold_start();
  rules.judge_led_pulses();
  rules.doubt_two_dimming_inputs();
}

}  // namespace ratings

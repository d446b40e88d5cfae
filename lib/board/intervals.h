// The intervals of a power sequence that a devicetree bears on.
#pragma once

#include "spec/rows.h"

namespace board::interval {

consteval spec::Row row(std::string_view name) {
  return {spec::Table::intervals, name, "ms", core::Measure::unstated, spec::Judge::power_seq_check, ""};
}

inline constexpr spec::Row vcc_rise = row("vcc-rise");
inline constexpr spec::Row vcc_to_signal = row("vcc-to-signal");
inline constexpr spec::Row signal_to_backlight = row("signal-to-backlight");
inline constexpr spec::Row pwm_to_backlight = row("pwm-to-backlight");
inline constexpr spec::Row backlight_to_pwm_off = row("backlight-to-pwm-off");
inline constexpr spec::Row backlight_to_signal_off = row("backlight-to-signal-off");
inline constexpr spec::Row signal_off_to_vcc = row("signal-off-to-vcc");
inline constexpr spec::Row off_time = row("off-time");

}  // namespace board::interval

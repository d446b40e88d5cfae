// What the reader and the writer of plans and logs share.
#pragma once

#include <array>
#include <string_view>

#include "power/plan.h"

namespace power::syntax {

inline constexpr std::string_view kPlanMark = "panel-plan";
inline constexpr std::string_view kLogMark = "panel-log";
inline constexpr std::string_view kVersion = "1";

struct Setting {
  std::string_view key;
  std::string_view unit;
  std::optional<double> Step::* field;
};

inline constexpr std::array kSettings{
    Setting{"level", "V", &Step::level_v}, Setting{"frequency", "Hz", &Step::frequency_hz},
    Setting{"duty", "%", &Step::duty_pct}, Setting{"ramp", "ms", &Step::ramp_ms}};

}  // namespace power::syntax

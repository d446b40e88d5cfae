#pragma once

#include <optional>

#include "core/record.h"
#include "source/source.h"
#include "spec/panel.h"
#include "spec/rows.h"
#include "timing/mode.h"

namespace timing {

/// What is known of the bench beyond the mode.
struct Conditions {
  spec::StrapLevels straps;
  std::optional<double> ssc_pct;  ///< the spread of the clock, each way
  std::optional<double> ssc_frequency_khz;
  std::optional<double> lamp_hz;
  std::optional<double> lamp_distance_hz;  ///< the least to keep between it and a harmonic of the line rate
  const source::Setup* source = nullptr;   ///< what sends the mode
};

/// Judges a mode against every timing limit of the panel. Each failure says what to change.
core::Record check(const Mode& mode, const spec::Panel& panel, const Conditions& conditions = {});

/// True when the spec limits each part of the blanking: at least one by a range, and the rest to one length.
bool is_limited_by_parts(const spec::Panel& panel, const spec::AxisRows& rows);

/// From the lamp frequency to the nearest harmonic of the line rate.
double lamp_distance_hz(const Timing& timing, double lamp_hz);

}  // namespace timing

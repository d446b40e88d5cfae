// What a rig measured during a run: judged, and drawn against the cycles.
#pragma once

#include <string>
#include <string_view>

#include "core/record.h"
#include "power/plan.h"
#include "spec/panel.h"

namespace power {

/// Judges a log's readings, of one cycle or with 0 of all, in place of the settings that it declares.
/// A row that still rests on a declared figure says so.
void add_measured(const Run& run, const spec::Panel& panel, core::Record& record, size_t cycle = 0);

/// Whether the log has readings of enough cycles to show a trend.
bool has_trend(const Run& run);
/// An SVG of each quantity's least and greatest reading against the cycle.
std::string plot_trend(const Run& run, const spec::Panel& panel, std::string_view title);

/// The name that panel-limits and a log give to a signal's current.
std::string current_name(const std::string& signal);
/// The highest current that the spec allows a signal under any pattern, or nullptr.
const core::Limit* highest_current(const spec::Panel& panel, const spec::Signal& signal);

}  // namespace power

#pragma once

#include <string>
#include <string_view>

#include "power/timeline.h"

namespace power {

/// An SVG of the signals against time, with each violation marked and listed. A capture also gets its
/// limits as lines, and a close-up of each violation and of the first edges.
std::string plot(const Timeline& timeline, const spec::Panel& panel, std::string_view title);

/// The corners of a trace, as time and level, for one that has no outline of its own.
std::vector<std::pair<double, double>> corners(const Trace& trace, const Timeline& timeline);

}  // namespace power

#pragma once

#include <span>
#include <string_view>

#include "core/limit.h"
#include "io/chart.h"

namespace io {

/// An axis that holds the values and the bounds of `limit`, labelled with its unit. Needs a value.
Axis axis_for(std::span<const double> values, const core::Limit& limit);

/// How many units have each value, between the bounds of `limit` if it has any. The title and the Cpk take
/// 20 pixels above `area`. Needs a value.
void draw_histogram(Svg& svg, const Box& area, std::string_view title, std::span<const double> values,
                    const core::Limit& limit);

/// How a bound is drawn.
Style bound_style();

}  // namespace io

#pragma once

#include "core/record.h"
#include "spec/panel.h"

namespace lint {

/// Does the datasheet's arithmetic. A contradiction fails, unless the spec owns up to it under `errata` or
/// with `printed`: then it warns, and the hint carries the spec's explanation.
core::Record lint(const spec::Panel& panel);

/// The checks that fail before any erratum is applied, each with only the fault as its hint.
std::vector<core::Check> contradictions(const spec::Panel& panel);

}  // namespace lint

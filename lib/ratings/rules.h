// The datasheets' rules that span several readings.
#pragma once

#include "ratings/judge.h"

namespace ratings {

/// Adds the checks of each rule that the readings hold evidence for, and qualifies those already made.
void apply_rules(const Catalogue& catalogue, const Readings& readings, std::vector<Judged>& checks);

}  // namespace ratings

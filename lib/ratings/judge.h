// Judges the readings of one moment, and what follows from them. panel-limits(1) lists the checks.
#pragma once

#include <vector>

#include "core/check.h"
#include "ratings/readings.h"

namespace ratings {

struct Judged {
  core::Check check;
  Breach breach = Breach::none;
};

struct Judgement {
  std::vector<Judged> checks;
  std::vector<std::pair<std::string, double>> figures;  ///< worked out on the way: "wet_bulb_c"
};

Judgement judge(const Catalogue& catalogue, Readings readings);

}  // namespace ratings

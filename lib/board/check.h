// Judges what Linux will do with a board's LVDS panels. panel-board-check(1) lists the checks.
#pragma once

#include <vector>

#include "core/record.h"
#include "spec/panel.h"
#include "timing/formats/real_clock.h"
#include "timing/formats/tree/devicetree.h"

namespace board {

/// What is known beyond the tree.
struct Knowledge {
  const spec::Panel* panel = nullptr;  ///< the panel that is fitted; without it, the node's compatible says
  spec::StrapLevels straps;            ///< of that panel
  std::vector<timing::ClockReport> clocks;
};

/// One record for each enabled LVDS panel. Throws when there is none, or when a timing cannot be read.
std::vector<core::Record> check(const timing::tree::Devicetree& devicetree, const Knowledge& knowledge = {});

}  // namespace board

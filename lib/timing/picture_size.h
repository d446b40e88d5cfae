#pragma once

#include <cmath>

#include "spec/panel.h"
#include "spec/rows.h"
#include "timing/mode.h"

namespace timing {

/// Zero when it is not known.
struct PictureSize {
  int width_mm = 0;
  int height_mm = 0;
};

/// The panel's active area, else the size that the mode's source gave.
inline PictureSize picture_size(const Mode& mode, const spec::Panel* panel) {
  const auto width = panel != nullptr ? panel->typ(spec::row::general::active_width) : std::nullopt;
  const auto height = panel != nullptr ? panel->typ(spec::row::general::active_height) : std::nullopt;
  if (!width || !height) return {mode.width_mm, mode.height_mm};
  return {static_cast<int>(std::lround(*width)), static_cast<int>(std::lround(*height))};
}

}  // namespace timing

#pragma once

#include "core/record.h"
#include "spec/panel.h"
#include "timing/mode.h"

namespace timing {

/// Adds the checks of what is not timing: the mapping and the link count, where the mode's source can give
/// them; the depth and the polarities; and each strap that must suit the frame rate.
void check_link(const Mode& mode, const spec::Panel& panel, const spec::StrapLevels& straps,
                core::Record& record);

}  // namespace timing

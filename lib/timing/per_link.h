// The commonest mistake with a panel of several links: taking its datasheet's figures for a mode's.
#pragma once

#include <optional>

#include "spec/panel.h"
#include "timing/mode.h"

namespace timing {

/// The full mode, when this one looks like the per-link figures of a panel with several links, wholly or in
/// part.
std::optional<Timing> undo_per_link(const Timing& timing, const spec::Panel& panel);

}  // namespace timing

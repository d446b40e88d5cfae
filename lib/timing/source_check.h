// A mode against the source that sends it.
#pragma once

#include "core/record.h"
#include "source/source.h"
#include "spec/panel.h"
#include "timing/mode.h"

namespace timing {

/// Adds the checks of whether the source can send the mode with that layout.
void check_source(const Mode& mode, const spec::Layout& layout, const source::Setup& setup,
                  core::Record& record);

/// Adds the checks of the clock that really comes out: the mode's own evidence, else what `setup` makes of
/// its clock. Without a panel it is held against the clock that was asked for. Either pointer may be null.
void check_real_clock(const Mode& mode, int links, const source::Setup* setup, const spec::Panel* panel,
                      core::Record& record);

}  // namespace timing

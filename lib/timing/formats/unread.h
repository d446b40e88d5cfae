// What a text says beside its modes, once every reader has had it.
#pragma once

#include "timing/formats/reading.h"

namespace timing {

/// Gives the modes the real clock that the text shows. A report that fits no mode is named as unused.
void read_real_clocks(Reading& reading);

/// Names each line that sets a front porch which no mode has: a timing in a form that is not read.
void name_unread_timings(Reading& reading);

}  // namespace timing

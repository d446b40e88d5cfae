// The modes that VESA's formulas make of a size and a rate.
#pragma once

#include "timing/mode.h"

namespace timing {

/// Coordinated Video Timings, progressive and without margins, as Linux and cvt(1) 0.1.2 work them out.
/// Each throws for a size or a rate that makes no mode.
Timing cvt_timing(int width, int height, double refresh_hz, bool reduced_blanking);
/// The Generalized Timing Formula with its default curve.
Timing gtf_timing(int width, int height, double refresh_hz);

}  // namespace timing

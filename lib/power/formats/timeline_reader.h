// Reads a timeline from whatever power-seq-check is given.
#pragma once

#include <string_view>

#include "power/formats/capture.h"

namespace power {

/// `format` is "plan" (which also reads a log), "vcd" or "csv"; when empty, it is detected. The
/// timeline of a capture refers to the panel.
Timeline read_timeline(io::Input& input, const spec::Panel& panel, const CaptureSettings& settings = {},
                       std::string_view format = "");

}  // namespace power

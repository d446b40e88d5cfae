#pragma once

#include "core/record.h"
#include "waveform/file.h"

namespace waveform {

/// One record for each channel: how many samples it has, from when to when, and their range.
std::vector<core::Record> list_channels(File& file);

}  // namespace waveform

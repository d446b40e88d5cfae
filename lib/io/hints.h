// Hints to the kernel, for streams of video. None can fail.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace io {

/// If the descriptor is a pipe, lets it hold more, so that its two ends wake each other less often.
void widen_pipe(int descriptor);

/// Reserves room for a frame, in huge pages if they can be had: faulting in small ones takes longer than
/// unpacking ten frames.
void reserve_frame(std::vector<std::uint8_t>& bytes, size_t count);

}  // namespace io

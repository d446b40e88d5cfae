#include "io/hints.h"

#include <fcntl.h>
#include <sys/mman.h>

#include <memory>

namespace io {

void widen_pipe(int descriptor) {
  constexpr int kPipeBytes = 1 << 20;  // the most that Linux grants a user by default
  ::fcntl(descriptor, F_SETPIPE_SZ, kPipeBytes);
}

void reserve_frame(std::vector<std::uint8_t>& bytes, size_t count) {
  constexpr size_t kHugePage = 2U << 20U;
  bytes.reserve(count);
  void* start = bytes.data();
  if (std::align(kHugePage, kHugePage, start, count) != nullptr)
    ::madvise(start, count - (count % kHugePage), MADV_HUGEPAGE);
}

}  // namespace io

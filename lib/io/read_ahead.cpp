#include "io/read_ahead.h"

#include <sched.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <system_error>

namespace io {
namespace {

constexpr off_t kBlockBytes = 256U << 10U;
constexpr size_t kBlocks = 6;
constexpr size_t kCacheLine = 64;
constexpr off_t kWorthAThread = 16U << 20U;

}  // namespace

std::unique_ptr<ReadAhead> ReadAhead::start(int descriptor) {
  struct stat file{};
  cpu_set_t cores;
  if (::fstat(descriptor, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size < kWorthAThread ||
      ::sched_getaffinity(0, sizeof cores, &cores) != 0 || CPU_COUNT(&cores) < 2)
    return nullptr;
  try {
    auto reader = std::make_unique<ReadAhead>(descriptor);
    // Linux would keep a thread on the core of the one that wakes it.
    CPU_CLR(::sched_getcpu(), &cores);
    ::pthread_setaffinity_np(reader->helper_.native_handle(), sizeof cores, &cores);
    return reader;
  } catch (const std::system_error&) {  // a limit on processes or memory leaves no room for a thread
    return nullptr;
  }
}

ReadAhead::ReadAhead(int descriptor)
    : descriptor_{descriptor},
      start_{::lseek(descriptor, 0, SEEK_CUR)},
      memory_((kBlocks * kBlockBytes) + kCacheLine) {
  // Some processors copy five times slower unless both sides start at the same place in a cache line.
  const size_t skew = (start_ - reinterpret_cast<std::uintptr_t>(memory_.data())) % kCacheLine;
  for (size_t i = 0; i < kBlocks; ++i) blocks_.push_back({&memory_[skew + (i * kBlockBytes)]});
  helper_ = std::thread{&ReadAhead::help, this};
}

ReadAhead::~ReadAhead() {
  {
    const Lock lock{mutex_};
    stopping_ = true;
  }
  freed_.notify_one();
  helper_.join();
  ::lseek(descriptor_, start_ + taken_, SEEK_SET);
}

bool ReadAhead::has_spare_blocks() const {
  return std::ranges::count_if(blocks_, [&](const Block& block) { return is_free(block); }) > 1;
}

void ReadAhead::fill(std::int64_t number, Lock& lock) {
  Block& block = *std::ranges::find_if(blocks_, [&](const Block& each) { return is_free(each); });
  block.number = number;
  block.is_filling = true;
  unclaimed_ = std::max(unclaimed_, number + 1);
  lock.unlock();
  const ssize_t count = ::pread(descriptor_, block.memory, kBlockBytes, start_ + (number * kBlockBytes));
  lock.lock();
  block.size = std::max<ssize_t>(count, 0);
  block.is_filling = false;
}

void ReadAhead::help() {
  Lock lock{mutex_};
  for (;;) {
    freed_.wait(lock, [&] { return stopping_ || has_spare_blocks(); });
    if (stopping_) return;
    fill(unclaimed_, lock);
  }
}

std::string_view ReadAhead::next_block() {
  Lock lock{mutex_};
  in_use_ = taken_ / kBlockBytes;
  freed_.notify_one();
  for (;;) {
    for (const Block& block : blocks_) {
      if (block.number == in_use_ && !block.is_filling) return {block.memory, block.size};
    }
    fill(has_spare_blocks() ? unclaimed_ : in_use_, lock);
  }
}

std::string_view ReadAhead::take(size_t unit, size_t most) {
  // A block that came short is the last.
  if (rest_.empty() && taken_ % kBlockBytes == 0) rest_ = next_block();
  const std::string_view whole = rest_.substr(0, std::min(most, rest_.size()) / unit * unit);
  rest_.remove_prefix(whole.size());
  taken_ += std::ssize(whole);
  return whole;
}

}  // namespace io

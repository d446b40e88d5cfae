#pragma once

#include <sys/types.h>

#include <condition_variable>
#include <cstdint>
#include <memory>
#include <mutex>
#include <string_view>
#include <thread>
#include <vector>

namespace io {

/// Reads a file with the help of a second core. For video, the kernel's copy out of the page cache takes
/// longer than all our own work. The helper is never waited for, so that a busy machine loses little by it.
class ReadAhead {
 public:
  /// Nothing where it would not help: for a pipe, a short file or a single core.
  static std::unique_ptr<ReadAhead> start(int descriptor);

  /// From where the descriptor of a regular file stands.
  explicit ReadAhead(int descriptor);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  /// Leaves the descriptor after the last byte that was taken.
  ~ReadAhead();

  /// As many whole units as lie together, up to `most` bytes, valid until the next call. Units of one byte
  /// run out only at the end of the file, or at a fault, which a plain read will then meet again.
  std::string_view take(size_t unit, size_t most);

 private:
  struct Block {
    char* memory = nullptr;
    std::int64_t number = -1;  ///< its place in the file
    size_t size = 0;
    bool is_filling = false;
  };
  using Lock = std::unique_lock<std::mutex>;

  [[nodiscard]] bool is_free(const Block& block) const { return !block.is_filling && block.number < in_use_; }
  /// One free block is kept for when the helper is late with the block that is due.
  [[nodiscard]] bool has_spare_blocks() const;
  void fill(std::int64_t number, Lock& lock);
  void help();
  std::string_view next_block();

  int descriptor_;
  off_t start_;
  off_t taken_ = 0;
  std::string_view rest_;  // of the block in use
  std::vector<char> memory_;

  std::mutex mutex_;
  std::condition_variable freed_;
  std::vector<Block> blocks_;
  std::int64_t in_use_ = 0;
  std::int64_t unclaimed_ = 0;
  bool stopping_ = false;
  std::thread helper_;
};

}  // namespace io

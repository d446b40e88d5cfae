#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "transport/clock.h"

namespace rig {

/// Owns a file descriptor. The reads and writes are for one that does not block.
class Descriptor {
 public:
  explicit Descriptor(int fd = -1) : fd_{fd} {}
  Descriptor(Descriptor&& other) noexcept : fd_{std::exchange(other.fd_, -1)} {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~Descriptor();

  /// Opens a device node, or throws a HardwareFault with the likely cure.
  static Descriptor open_device(const std::string& path, int flags);

  [[nodiscard]] int get() const { return fd_; }
  explicit operator bool() const { return fd_ >= 0; }

  /// Waits for poll(2) `events`, or for an error. False when the time ran out first.
  [[nodiscard]] bool wait(short events, Millis timeout) const;
  /// Takes the flock(2) lock. False when another process has it.
  [[nodiscard]] bool try_lock() const;
  void write_all(std::string_view bytes, Millis timeout) const;
  /// Empty when nothing came in time. Throws when the other end has gone.
  [[nodiscard]] std::string read_some(Millis timeout) const;

 private:
  int fd_;
};

/// Throws a HardwareFault: "`what`: <errno's text>; `cure`".
[[noreturn]] void fail_with_errno(std::string_view what, std::string_view cure);

}  // namespace rig

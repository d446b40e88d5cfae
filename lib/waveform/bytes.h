#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>

#include "io/input.h"

namespace waveform {

inline constexpr std::uint64_t kMaxTemporaryBytes = 32ULL << 30U;

/// Bytes that can be read at any place, in constant memory: what does not fit goes to a nameless file in
/// $TMPDIR.
class Bytes {
 public:
  explicit Bytes(size_t memory_bytes = 4U << 20U) : memory_bytes_{memory_bytes} {}
  Bytes(const Bytes&) = delete;
  Bytes& operator=(const Bytes&) = delete;
  ~Bytes();

  /// The whole input. A regular file is read where it lies; a pipe is copied.
  static std::shared_ptr<Bytes> of(io::Input& input);

  /// Gives the offset at which the data now stands.
  std::uint64_t append(std::span<const std::byte> data);
  /// Throws when the bytes end too soon.
  void read(std::uint64_t offset, std::span<std::byte> data) const;
  /// Up to `count` bytes.
  [[nodiscard]] std::string text(std::uint64_t offset, size_t count) const;
  /// Throws unless `count` bytes of `what` ("the samples") stand at `offset`.
  void require(std::uint64_t offset, std::uint64_t count, std::string_view what) const;

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// -1 while the bytes are in memory.
  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] const std::string& memory() const { return memory_; }

 private:
  void write(std::span<const std::byte> data) const;

  size_t memory_bytes_;
  std::string memory_;
  int descriptor_ = -1;
  std::uint64_t size_ = 0;
};

}  // namespace waveform

#pragma once

#include <optional>

#include "waveform/bytes.h"

struct zip;

namespace waveform {

/// A zip archive, read by libzip.
class Archive {
 public:
  explicit Archive(io::Input& input);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;
  ~Archive();

  /// The size that the archive claims for a member; nothing when it has no such member.
  [[nodiscard]] std::optional<std::uint64_t> size_of(const std::string& name) const;
  /// How many members have names that start so.
  [[nodiscard]] size_t count(std::string_view prefix) const;
  /// Appends a member. Throws when it is not of its claimed size, or fails its checksum.
  void extract(const std::string& name, Bytes& to) const;

 private:
  std::shared_ptr<Bytes> bytes_;
  zip* zip_ = nullptr;
};

}  // namespace waveform

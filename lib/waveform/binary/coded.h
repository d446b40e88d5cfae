// What the binary formats share: fields at fixed places, and samples as an array of codes.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "waveform/bytes.h"
#include "waveform/file.h"

namespace waveform {

/// A header of a known length, whose presence has been checked.
class Fields {
 public:
  Fields(const Bytes& bytes, std::uint64_t offset, size_t length, std::endian order = std::endian::little)
      : text_{bytes.text(offset, length)}, order_{order} {
    bytes.require(offset, length, "a header");
  }

  template <typename T>
  [[nodiscard]] T get(size_t at) const {
    std::array<char, sizeof(T)> raw{};
    text_.copy(raw.data(), raw.size(), at);
    if (order_ != std::endian::native) std::ranges::reverse(raw);
    return std::bit_cast<T>(raw);
  }
  /// Up to its NUL, trimmed and printable.
  [[nodiscard]] std::string word(size_t at, size_t length) const;

 private:
  std::string text_;
  std::endian order_;
};

/// Where a channel's samples stand, and what they mean.
struct Coding {
  enum class Kind { signed_code, unsigned_code, real, bit };

  Kind kind = Kind::real;
  size_t width = 4;  ///< bytes from one sample to the next
  std::endian order = std::endian::little;
  size_t bit = 0;
  double gain = 1;  ///< a sample is zero + gain x its code
  double zero = 0;
  std::uint64_t offset = 0;
  std::uint64_t count = 0;
  double first_s = 0;
  double step_s = 0;
  double full_scale = 0;  ///< of reals that are a converter's codes: where it saturates, either way
  bool pairs = false;     ///< least and greatest values take turns
  std::optional<std::uint64_t> highs_from;  ///< or the greatest are an array of their own, as long again
};

/// Throws when the samples are not all there, or their scale or time base makes no sense.
std::unique_ptr<Series> coded_series(const std::shared_ptr<Bytes>& bytes, const Coding& coding);

/// A file whose samples are read where they lie.
class CodedFile final : public File {
 public:
  explicit CodedFile(io::Input& input) : bytes_{Bytes::of(input)} {}

  [[nodiscard]] const Bytes& bytes() const { return *bytes_; }
  /// The samples stand in `decoded` if that is given, and otherwise in the file.
  void add(Channel channel, const Coding& coding, const std::shared_ptr<Bytes>& decoded = {});
  SeriesList load(const std::vector<size_t>& wanted, const Loading& how) override;

 private:
  std::shared_ptr<Bytes> bytes_;
  SeriesList series_;
};

/// Throws the error for a header that contradicts itself.
[[noreturn]] void refuse_header(std::string_view fault);

}  // namespace waveform

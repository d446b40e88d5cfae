#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace io {

inline constexpr int kMaxImageSide = 32768;
inline constexpr long kMaxImagePixels = 1L << 27;

struct Size {
  int width = 0;
  int height = 0;

  /// Reads "1920x1080".
  static Size parse(std::string_view text);
  /// Throws for a size that is empty or past the limits.
  static Size checked(std::int64_t width, std::int64_t height);
  [[nodiscard]] std::string str() const;

  bool operator==(const Size&) const = default;
};

/// Red, green and blue, each from 0 to the picture's maximum.
using Rgb = std::array<int, 3>;

/// How a frame lies in memory, which is as in a PPM: rows of red, green and blue without padding.
/// A sample is one byte, or two with the high one first when the maximum is above 255.
struct FrameShape {
  Size size;
  int maximum = 255;

  [[nodiscard]] size_t sample_bytes() const { return maximum > 255 ? 2 : 1; }
  [[nodiscard]] size_t pixel_bytes() const { return 3 * sample_bytes(); }
  [[nodiscard]] size_t row_bytes() const { return pixel_bytes() * static_cast<size_t>(size.width); }
  [[nodiscard]] size_t frame_bytes() const { return row_bytes() * static_cast<size_t>(size.height); }

  bool operator==(const FrameShape&) const = default;
};

struct Image : FrameShape {
  std::vector<std::uint8_t> bytes;

  Image() = default;
  /// All black.
  explicit Image(FrameShape shape) : FrameShape{shape}, bytes(shape.frame_bytes()) {}

  [[nodiscard]] std::span<std::uint8_t> row(int y) { return {&bytes[y * row_bytes()], row_bytes()}; }
  [[nodiscard]] std::span<const std::uint8_t> row(int y) const {
    return {&bytes[y * row_bytes()], row_bytes()};
  }
  [[nodiscard]] Rgb at(int x, int y) const;
  void set(int x, int y, Rgb colour);

  bool operator==(const Image&) const = default;
};

/// Some whole rows of a frame.
struct Strip {
  FrameShape frame;
  int first_row = 0;
  std::span<const std::uint8_t> bytes;
};

/// A sample on another scale. Between whole numbers of bits the top bits stay as they are.
int rescale(int sample, int from_maximum, int to_maximum);
/// The same for a run of samples. `to` has room for as many as `from` holds.
void rescale(std::span<const std::uint8_t> from, int from_maximum, std::span<std::uint8_t> to,
             int to_maximum);

/// Bytes as Input and Output take them.
inline std::span<char> as_chars(std::span<std::uint8_t> bytes) {
  return {reinterpret_cast<char*>(bytes.data()), bytes.size()};
}
inline std::span<const std::uint8_t> as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}
inline std::string_view as_text(std::span<const std::uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace io

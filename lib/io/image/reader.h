// Reads pictures: PPM (and PGM), PNG, JPEG and raw RGB. Frames may follow one another.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/image/image.h"
#include "io/input.h"

namespace io {

struct ImageOptions {
  std::string format;            ///< one of image_input_formats(); detected when empty
  std::optional<Size> raw_size;  ///< with it, input in no known format is taken as raw RGB
  int maximum = 255;             ///< samples are brought to this scale, and raw ones are on it
  bool on_white = false;         ///< what shows through a transparent picture; else black
};

std::vector<std::string> image_input_formats();
/// True when the input starts as a PPM, a PNG or a JPEG does. Consumes nothing.
bool looks_like_image(Input& input);

/// Gives frames a few rows at a time. Binary PPM and raw frames are never held whole.
class FrameReader {
 public:
  FrameReader(Input& input, ImageOptions options);

  /// Starts the next frame, once all rows of the last were read. Nothing at the end of the input.
  std::optional<FrameShape> next_frame();
  /// Reads one or more rows, of which `room` holds a whole number. They lie there, or elsewhere until the
  /// next read. Throws when the frame is cut off.
  std::span<const std::uint8_t> read_rows(std::span<std::uint8_t> room);
  /// next_frame() and all its rows.
  std::optional<Image> next_image();

  /// The number of the current frame, from 1.
  [[nodiscard]] long frame_number() const { return frame_number_; }
  /// The current frame's maximum in the file.
  [[nodiscard]] int stored_maximum() const { return stored_.maximum; }
  [[nodiscard]] bool is_raw() const { return options_.format == "raw"; }

 private:
  std::span<const std::uint8_t> read_stored(std::span<std::uint8_t> room);

  Input& input_;
  ImageOptions options_;
  Image stored_;  // without bytes while they are still in the input
  size_t position_ = 0;
  long frame_number_ = 0;
  std::vector<std::uint8_t> unscaled_;
};

/// The first frame. Throws when there is none.
Image read_image(Input& input, const ImageOptions& options = {});

}  // namespace io

#include "lvds/packer.h"

#include "lvds/codec/codec.h"

namespace lvds {

Packer::Packer(const Link& link, const Raster& raster, WordSink& sink)
    : link_{link}, raster_{raster}, sink_{sink} {
  if (!raster.timing) return;
  const timing::Timing& timing = *raster.timing;
  if (timing.interlaced || timing.doublescan) {
    throw core::Error{"{} is interlaced or doublescan, which no LVDS panel takes; use a progressive mode",
                      timing.str()};
  }
  if (timing.h.blank() <= 0 || timing.v.blank() <= 0) {
    throw core::Error{"{} has no blanking to mark lines and frames; add some, or give --active-only",
                      timing.str()};
  }
  blank_line_ = blank_line(false);
  vsync_line_ = blank_line(true);
}

Control Packer::idle() const {
  const auto rests_high = [&](timing::Axis timing::Timing::* axis) {
    return raster_.syncs && raster_.timing &&
           ((*raster_.timing).*axis).polarity == timing::Polarity::negative;
  };
  return {.hsync = rests_high(&timing::Timing::h),
          .vsync = rests_high(&timing::Timing::v),
          .reserved = raster_.reserved};
}

std::vector<std::uint8_t> Packer::blank_line(bool in_vsync) const {
  const timing::Axis& h = raster_.timing->h;
  Control control = idle();
  control.vsync ^= raster_.syncs && in_vsync;
  const std::uint64_t resting = link_.control_word(control);
  control.hsync ^= raster_.syncs;
  const std::uint64_t in_hsync = link_.control_word(control);

  const int clocks = link_.clocks(h.total(), "a line total");
  const int lanes = link_.lanes();
  std::vector<std::uint8_t> line(clocks * link_.clock_bytes());
  auto out = line.begin();
  for (int pixel = 0; pixel < h.total(); ++pixel) {
    // Both links change together, so a sync edge on an odd pixel waits for the next clock.
    const int x = pixel - (pixel % link_.count());
    const std::uint64_t word = x >= h.sync_start() && x < h.sync_end() ? in_hsync : resting;
    for (int lane = 0; lane < lanes; ++lane) *out++ = static_cast<std::uint8_t>(word >> (8 * lane));
  }
  return line;
}

void Packer::send(io::FrameReader& frames, io::FrameShape shape) {
  if (const auto& timing = raster_.timing;
      timing && shape.size != io::Size{timing->h.active, timing->v.active}) {
    throw core::Error{"frame {} is {}, but the mode is {}x{}", frames.frame_number(), shape.size.str(),
                      timing->h.active, timing->v.active};
  }
  send_active(frames, shape);
  if (raster_.timing) send_vertical_blanking();
}

void Packer::send_active(io::FrameReader& frames, io::FrameShape shape) {
  const size_t active_bytes = link_.clocks(shape.size.width, "a width") * link_.clock_bytes();
  const size_t line_bytes = raster_.timing ? blank_line_.size() : active_bytes;
  const size_t height = shape.size.height;
  const size_t piece_rows = std::clamp<size_t>(kPieceBytes / shape.row_bytes(), 1, height);
  pixels_.resize(piece_rows * shape.row_bytes());
  if (words_.size() != piece_rows * line_bytes) {
    // The blanking is laid out once; each piece then overwrites only the active parts.
    words_.resize(piece_rows * line_bytes);
    for (size_t row = 0; row < piece_rows; ++row) std::ranges::copy(blank_line_, &words_[row * line_bytes]);
  }

  Control active = idle();
  active.de = true;
  const std::uint64_t control = link_.control_word(active);
  for (size_t y = 0; y < height;) {
    const Bytes pixels =
        frames.read_rows({pixels_.data(), std::min(piece_rows, height - y) * shape.row_bytes()});
    const size_t rows = pixels.size() / shape.row_bytes();
    for (size_t row = 0; row < rows; ++row) {
      fastest_codec().pack(link_, pixels.subspan(row * shape.row_bytes(), shape.row_bytes()), control,
                           {&words_[row * line_bytes], active_bytes});
    }
    sink_.write({words_.data(), rows * line_bytes});
    y += rows;
  }
}

void Packer::send_vertical_blanking() {
  const timing::Axis& v = raster_.timing->v;
  for (int y = v.active; y < v.total(); ++y)
    sink_.write(y >= v.sync_start() && y < v.sync_end() ? vsync_line_ : blank_line_);
}

}  // namespace lvds

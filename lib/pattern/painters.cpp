#include "pattern/painters.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pattern {
namespace {

using io::Rgb;

/// The picture whose pixels are `colour_at(x, y)`.
template <typename Shader>
io::Image shade(const Canvas& canvas, Shader colour_at) {
  io::Image image{canvas.shape};
  for (int y = 0; y < image.size.height; ++y) {
    for (int x = 0; x < image.size.width; ++x) image.set(x, y, colour_at(x, y));
  }
  return image;
}

/// The same for a picture whose rows are all alike.
template <typename Shader>
io::Image shade_columns(const Canvas& canvas, Shader colour_at) {
  io::Image image{canvas.shape};
  for (int x = 0; x < image.size.width; ++x) image.set(x, 0, colour_at(x));
  for (int y = 1; y < image.size.height; ++y) std::ranges::copy(image.row(0), image.row(y).begin());
  return image;
}

Rgb grey(int level) { return {level, level, level}; }
Rgb white_if(const Canvas& canvas, bool lit) { return grey(lit ? canvas.shape.maximum : 0); }

/// Which of `parts` equal parts of `length` holds `position`.
int part_of(int position, int length, int parts) {
  return static_cast<int>(std::int64_t{position} * parts / length);
}

Rgb bar_at(const Canvas& canvas, int x) {
  // By falling luminance: white, yellow, cyan, green, magenta, red, blue, black.
  const int bar = part_of(x, canvas.shape.size.width, 8);
  const int full = canvas.shape.maximum;
  return {(bar & 2) == 0 ? full : 0, (bar & 4) == 0 ? full : 0, (bar & 1) == 0 ? full : 0};
}

/// Ramps 0, 1 and 2 are red, green and blue; 3 is grey.
Rgb ramp_at(const Canvas& canvas, int x, int ramp) {
  const int width = canvas.shape.size.width;
  const int levels = canvas.shape.maximum + 1;
  // A narrow picture skips levels, but still reaches white.
  const int level =
      width >= levels ? part_of(x, width, levels) : part_of(x, std::max(width - 1, 1), levels - 1);
  if (ramp == 3) return grey(level);
  Rgb colour{};
  colour[ramp] = level;
  return colour;
}

int colour_bits(const Canvas& canvas) { return std::popcount(static_cast<unsigned>(canvas.shape.maximum)); }

/// Only one bit set, counting from R0 up to the top bit of blue and round again.
Rgb one_bit(const Canvas& canvas, int index) {
  const int bits = colour_bits(canvas);
  Rgb colour{};
  colour[index / bits % 3] = 1 << (index % bits);
  return colour;
}

/// The same on every machine: SplitMix64's finaliser of the position.
Rgb noise_at(const Canvas& canvas, int x, int y) {
  std::uint64_t z = ((static_cast<std::uint64_t>(y) << 32U) + x + 1) * 0x9E3779B97F4A7C15;
  z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9;
  z = (z ^ (z >> 27U)) * 0x94D049BB133111EB;
  const auto sample = [&](unsigned shift) {
    return static_cast<int>((z >> shift) & 0xFFFFU) >> (16 - colour_bits(canvas));
  };
  return {sample(16), sample(32), sample(48)};
}

/// Lights every other subpixel; `phase_at` says whether a pixel starts with a dark one.
template <typename Phase>
io::Image alternate_subpixels(const Canvas& canvas, int level, Phase phase_at) {
  return shade(canvas, [&](int x, int y) {
    return phase_at(x, y) % 2 == 0 ? Rgb{level, 0, level} : Rgb{0, level, 0};
  });
}

const spec::CrossTalkPattern& cross_talk_geometry(const Canvas& canvas) {
  static const spec::CrossTalkPattern usual;
  return canvas.optics != nullptr ? canvas.optics->cross_talk : usual;
}

Rgb cross_talk_grey(const Canvas& canvas) {
  return grey(io::rescale(cross_talk_geometry(canvas).grey, 255, canvas.shape.maximum));
}

struct Pixel {
  int x;
  int y;
};

Pixel pixel_at(const Canvas& canvas, spec::Point point) {
  return {static_cast<int>(std::lround(point.x * canvas.shape.size.width)),
          static_cast<int>(std::lround(point.y * canvas.shape.size.height))};
}

}  // namespace

io::Image solid(const Canvas& canvas, Rgb colour) {
  return shade_columns(canvas, [&](int) { return colour; });
}

io::Image vertical_stripes(const Canvas& canvas, Arguments width) {
  return shade_columns(canvas, [&](int x) { return white_if(canvas, x / width[0] % 2 == 0); });
}

io::Image horizontal_stripes(const Canvas& canvas, Arguments height) {
  return shade(canvas, [&](int, int y) { return white_if(canvas, y / height[0] % 2 == 0); });
}

io::Image checkerboard(const Canvas& canvas, Arguments side) {
  return shade(canvas,
               [&](int x, int y) { return white_if(canvas, ((x / side[0]) + (y / side[0])) % 2 == 0); });
}

io::Image border(const Canvas& canvas, Arguments /*none*/) {
  const io::Size size = canvas.shape.size;
  return shade(canvas, [&](int x, int y) {
    return white_if(canvas, x == 0 || y == 0 || x == size.width - 1 || y == size.height - 1);
  });
}

io::Image bars(const Canvas& canvas, Arguments /*none*/) {
  return shade_columns(canvas, [&](int x) { return bar_at(canvas, x); });
}

io::Image grey_ramp(const Canvas& canvas, Arguments /*none*/) {
  return shade_columns(canvas, [&](int x) { return ramp_at(canvas, x, 3); });
}

io::Image colour_ramps(const Canvas& canvas, Arguments /*none*/) {
  return shade(canvas,
               [&](int x, int y) { return ramp_at(canvas, x, part_of(y, canvas.shape.size.height, 4)); });
}

io::Image grey_steps(const Canvas& canvas, Arguments levels) {
  const auto count = static_cast<int>(levels.size());
  return shade_columns(canvas,
                       [&](int x) { return grey(levels[part_of(x, canvas.shape.size.width, count)]); });
}

io::Image dot_inversion(const Canvas& canvas, Arguments level) {
  return alternate_subpixels(canvas, level[0], [](int x, int y) { return x + y; });
}

io::Image column_inversion(const Canvas& canvas, Arguments level) {
  return alternate_subpixels(canvas, level[0], [](int x, int) { return x; });
}

io::Image row_inversion(const Canvas& canvas, Arguments level) {
  return shade(canvas, [&](int, int y) { return grey(y % 2 == 0 ? level[0] : 0); });
}

io::Image walking_ones(const Canvas& canvas, Arguments /*none*/) {
  // Each row starts one bit on, so that each link carries every bit.
  return shade(canvas, [&](int x, int y) { return one_bit(canvas, x + y); });
}

io::Image diagnose(const Canvas& canvas, Arguments /*none*/) {
  const io::Size size = canvas.shape.size;
  return shade(canvas, [&](int x, int y) {
    // Counted from the bottom, so that the smallest picture still has the noise.
    switch (const int band = 7 - part_of(size.height - 1 - y, size.height, 8)) {
      case 0:
        return bar_at(canvas, x);
      case 5:  // one block for each bit
        return one_bit(canvas, part_of(x, size.width, 3 * colour_bits(canvas)));
      case 6:  // thin diagonals, which swapped links break into steps
        return white_if(canvas, (x + y) % 8 == 0);
      case 7:  // gives every bit of every link a sequence of its own
        return noise_at(canvas, x, y);
      default:
        return ramp_at(canvas, x, band - 1);
    }
  });
}

io::Image cross_talk(const Canvas& canvas, Arguments /*none*/) {
  const Pixel from = pixel_at(canvas, cross_talk_geometry(canvas).box_from);
  const Pixel to = pixel_at(canvas, cross_talk_geometry(canvas).box_to);
  const Rgb ground = cross_talk_grey(canvas);
  return shade(canvas, [&](int x, int y) {
    return x >= from.x && x < to.x && y >= from.y && y < to.y ? Rgb{} : ground;
  });
}

io::Image cross_talk_reference(const Canvas& canvas, Arguments /*none*/) {
  return solid(canvas, cross_talk_grey(canvas));
}

io::Image measuring_points(const Canvas& canvas, Arguments numbers) {
  io::Image image = solid(canvas, white_if(canvas, true));
  const io::Size size = image.size;
  // A ring with ticks outside it leaves the spot itself white for the probe.
  const int radius = std::max(std::min(size.width, size.height) / 20, 2);
  const int stroke = std::max(radius / 16, 1);
  const int reach = radius * 3 / 2;
  for (const int number : numbers) {
    const Pixel centre = pixel_at(canvas, canvas.optics->points[number - 1]);
    for (int y = std::max(centre.y - reach, 0); y <= std::min(centre.y + reach, size.height - 1); ++y) {
      for (int x = std::max(centre.x - reach, 0); x <= std::min(centre.x + reach, size.width - 1); ++x) {
        const double outside = std::hypot(x - centre.x, y - centre.y) - radius;
        const bool on_axis = 2 * std::min(std::abs(x - centre.x), std::abs(y - centre.y)) < stroke;
        if (outside >= 0 && (outside < stroke || on_axis)) image.set(x, y, {});
      }
    }
  }
  return image;
}

}  // namespace pattern

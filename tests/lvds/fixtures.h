// Pictures and streams for the LVDS tests.
#pragma once

#include "io/image/writer.h"
#include "lvds/frames.h"
#include "lvds/packer.h"
#include "support/support.h"

namespace test {

using Words = std::vector<std::uint8_t>;

/// Random pixels, without the bits that the link drops.
inline io::Image noise(io::Size size, const lvds::Link& link, std::uint64_t seed = 1) {
  Random random{seed};
  io::Image image{{size, link.maximum()}};
  const int kept = link.lanes() == 3 ? 0xFC : link.maximum();
  const auto sample = [&] { return random.between(0, link.maximum()) & kept; };
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) image.set(x, y, {sample(), sample(), sample()});
  }
  return image;
}

/// 32x12 in a raster of 48x18, at 20 MHz.
inline timing::Timing small_timing() {
  return {20'000'000, {32, 4, 6, 6, timing::Polarity::negative}, {12, 1, 2, 3, timing::Polarity::positive}};
}

inline std::string packed(const std::vector<io::Image>& images, const lvds::Link& link,
                          const lvds::Raster& raster, std::string_view format = "words") {
  io::Output pictures = io::Output::memory();
  for (const io::Image& image : images) io::write_image(pictures, image);
  io::Input source = input(pictures.str());
  io::FrameReader frames{source, {.maximum = link.maximum()}};
  io::Output output = io::Output::memory();
  const auto sink = lvds::open_sink(output, format, {link, 20e6 / link.count()});
  lvds::Packer packer{link, raster, *sink};
  while (const auto shape = frames.next_frame()) packer.send(frames, *shape);
  sink->finish();
  return output.str();
}

struct Unpacked {
  std::vector<io::Image> images;
  std::string warnings;
};

inline Unpacked unpacked(std::string bytes, const lvds::Link& link, const lvds::FrameOptions& options = {},
                         std::vector<std::string> signals = {}) {
  Unpacked result;
  const auto warn = [&](const std::string& message) { result.warnings += message + '\n'; };
  io::Input source = input(std::move(bytes));
  source.on_warning = [&](const core::Location&, const std::string& message) { warn(message); };
  lvds::read_frames(*lvds::open_source(source, "", {link, std::move(signals)}), link, options, warn,
                    [&](const lvds::Frame& frame) { result.images.push_back(frame.image); });
  return result;
}

/// Every mapping on one, two and four links, plain, mirrored and swapped.
inline std::vector<lvds::Link> all_links() {
  std::vector<lvds::Link> links;
  for (const lvds::BitTable& table : lvds::kBitTables) {
    for (const bool mirrored : {false, true}) {
      for (const auto& [count, swapped] : {std::pair{1, false}, {2, false}, {2, true}, {4, false}})
        links.push_back(lvds::Link::of({std::string{table.name}, count, mirrored, swapped}));
    }
  }
  return links;
}

}  // namespace test

#include "label/barcode.h"

#include "core/error.h"
#include "core/list.h"

#ifdef PANEL_WITH_ZXING

#include <ZXing/ReadBarcode.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace label {
namespace {

// A view is scaled to about this across: a barcode's narrowest bar then has a few pixels.
constexpr double kLeastViewSide = 900;
constexpr double kMostViewSide = 4500;
constexpr int kQuietZone = 40;
constexpr int kMostReads = 200;

struct GreyPicture {
  int width;
  int height;
  std::vector<std::uint8_t> pixels = std::vector<std::uint8_t>(static_cast<size_t>(width) * height, 255);

  // White outside the picture.
  [[nodiscard]] double at(int x, int y) const {
    return x < 0 || y < 0 || x >= width || y >= height ? 255 : pixels[(static_cast<size_t>(y) * width) + x];
  }
  [[nodiscard]] double between(double x, double y) const {
    const auto left = static_cast<int>(std::floor(x));
    const auto top = static_cast<int>(std::floor(y));
    const auto along = [&](int row) {
      return at(left, row) + ((at(left + 1, row) - at(left, row)) * (x - left));
    };
    return along(top) + ((along(top + 1) - along(top)) * (y - top));
  }
};

GreyPicture to_grey(const io::Image& picture) {
  GreyPicture grey{picture.size.width, picture.size.height};
  for (size_t i = 0; i < grey.pixels.size(); ++i) {
    const std::uint8_t* rgb = &picture.bytes[3 * i];
    grey.pixels[i] = static_cast<std::uint8_t>((rgb[0] + (2 * rgb[1]) + rgb[2]) / 4);
  }
  return grey;
}

// Turned and scaled, inside a white margin: a barcode that was cropped close has no quiet zone of its own.
GreyPicture turned(const GreyPicture& source, double degrees) {
  const double diagonal = std::hypot(source.width, source.height);
  const double scale = std::clamp(diagonal, kLeastViewSide, kMostViewSide) / diagonal;
  const double cosine = std::cos(degrees * std::numbers::pi / 180);
  const double sine = std::sin(degrees * std::numbers::pi / 180);
  const auto side = [&](int along, int across) {
    return static_cast<int>(scale * ((along * cosine) + (across * std::abs(sine)))) + (2 * kQuietZone);
  };
  GreyPicture view{side(source.width, source.height), side(source.height, source.width)};
  auto pixel = view.pixels.begin();
  for (int row = 0; row < view.height; ++row) {
    for (int column = 0; column < view.width; ++column) {
      const double x = (column - (view.width / 2.0)) / scale;
      const double y = (row - (view.height / 2.0)) / scale;
      *pixel++ = static_cast<std::uint8_t>(source.between((x * cosine) - (y * sine) + (source.width / 2.0),
                                                          (x * sine) + (y * cosine) + (source.height / 2.0)));
    }
  }
  return view;
}

// Paints over where a barcode was read, and a little around it: of a linear one, that is only a few lines.
void erase(const ZXing::Position& corners, GreyPicture& view) {
  const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x, corners[3].x});
  const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
  const int margin = 2 + (std::max(right - left, bottom - top) / 30);
  for (int y = std::max(top - margin, 0); y <= std::min(bottom + margin, view.height - 1); ++y) {
    for (int x = std::max(left - margin, 0); x <= std::min(right + margin, view.width - 1); ++x) {
      view.pixels[(static_cast<size_t>(y) * view.width) + x] = 255;
    }
  }
}

// Barcodes are read one at a time, since ReadBarcodes of zxing-cpp 1.4 aborts when it meets one twice.
// No options are given, since their type was renamed in 2.2; the defaults try each quarter turn.
void add_texts(GreyPicture view, std::vector<std::string>& texts) {
  using Format = ZXing::BarcodeFormat;
  constexpr std::array kWithLetters{Format::Code39, Format::Code93, Format::Code128, Format::DataMatrix,
                                    Format::QRCode, Format::PDF417, Format::Aztec};
  for (int read = 0; read < kMostReads; ++read) {
    const auto barcode = ZXing::ReadBarcode(
        ZXing::ImageView{view.pixels.data(), view.width, view.height, ZXing::ImageFormat::Lum});
    if (!barcode.isValid()) return;
    if (std::ranges::count(kWithLetters, barcode.format()) > 0) core::add_once(texts, barcode.text());
    erase(barcode.position(), view);
  }
  throw core::Error{"the picture holds too many barcodes; photograph a few labels at a time"};
}

}  // namespace

std::vector<std::string> read_barcodes(const io::Image& picture) {
  const GreyPicture grey = to_grey(picture);
  std::vector<std::string> texts;
  add_texts(grey, texts);
  // The library scans along rows and columns, and a long, low barcode must lie within a few degrees of one.
  int angle = 0;
  for (const int degrees : {0, 8, -8, 16, -16, 24, -24, 32, -32, 41, -41}) {
    if (!texts.empty()) break;
    angle = degrees;
    add_texts(turned(grey, angle), texts);
  }
  // The label's other barcodes lie parallel to the one found, and may be lower.
  for (const int nudge : {-8, -4, 4, 8}) {
    if (!texts.empty()) add_texts(turned(grey, angle + nudge), texts);
  }
  return texts;
}

}  // namespace label

#else

std::vector<std::string> label::read_barcodes(const io::Image& /*picture*/) {
  throw core::Error{"this build cannot read barcodes; build it again with -DPANEL_WITH_ZXING=ON"};
}

#endif

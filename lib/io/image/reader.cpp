#include "io/image/reader.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/text.h"
#include "io/image/formats/formats.h"

namespace io {
namespace {

Image read_raw(Input& /*input*/, const ImageOptions& options) {
  if (!options.raw_size) throw core::Error{"raw RGB does not say its size; give --size or -p"};
  Image image;
  image.size = *options.raw_size;
  image.maximum = options.maximum;
  return image;
}

bool starts_as_ppm(std::string_view start) {
  return start.size() >= 3 && start[0] == 'P' && start[1] >= '1' && start[1] <= '7' &&
         (core::is_space(start[2]) || start[2] == '#');
}

struct ImageReaderRow {
  std::string_view name;
  bool (*recognises)(std::string_view start);
  Image (*read)(Input&, const ImageOptions&);
};

constexpr std::array kImageReaders{
    ImageReaderRow{"ppm", starts_as_ppm, read_ppm},
    ImageReaderRow{"png", [](std::string_view start) { return start.starts_with("\x89PNG"); }, read_png},
    ImageReaderRow{"jpeg",
                   // A JPEG's first marker follows; without it, this is a raw pink pixel.
                   [](std::string_view start) {
                     return start.starts_with("\xFF\xD8\xFF") && start.size() > 3 &&
                            static_cast<std::uint8_t>(start[3]) >= 0xC0 && start[3] != '\xFF';
                   },
                   read_jpeg},
    ImageReaderRow{"raw", [](std::string_view) { return false; }, read_raw},
};

const ImageReaderRow* recognise_image(Input& input) {
  const auto* row =
      std::ranges::find_if(kImageReaders, [&](const auto& each) { return each.recognises(input.peek(4)); });
  return row == kImageReaders.end() ? nullptr : row;
}

// Raw RGB has no signature, so other formats must not be mistaken for it.
void refuse_foreign_image(std::string_view start) {
  using namespace std::string_view_literals;
  const bool bmp = start.starts_with("BM") && start.size() >= 10 && start.substr(6, 4) == "\0\0\0\0"sv;
  const bool wrapped_ppm = start.starts_with("\xFF\xFEP\0"sv) || start.starts_with("\uFEFFP");
  if (wrapped_ppm) throw core::Error{"this PPM was saved as Unicode text, which spoils it; write it with -o"};
  constexpr std::array kSignatures{"GIF8"sv,  "RIFF"sv,     "II*\0"sv,
                                   "MM\0*"sv, "YUV4MPEG"sv, "\x1A\x45\xDF\xA3"sv};
  if (bmp || start.find("ftyp") == 4 ||
      std::ranges::any_of(kSignatures, [&](std::string_view each) { return start.starts_with(each); })) {
    throw core::Error{"this format is not read here; convert it: ffmpeg -i FILE -f image2pipe -c:v ppm -"};
  }
}

void skip_blanks(Input& input) {
  for (char blank = 0; !input.peek(1).empty() && core::is_space(input.peek(1)[0]);) input.read({&blank, 1});
}

bool exceeds(std::span<const std::uint8_t> bytes, int maximum) {
  if (maximum == 255 || maximum == 65535) return false;
  if (maximum > 255 && std::has_single_bit(maximum + 1U)) {
    // Only a high byte can then be too large, and many are tested at once.
    std::array<std::uint8_t, 32> seen{};
    for (; bytes.size() >= seen.size(); bytes = bytes.subspan(seen.size())) {
      for (size_t i = 0; i < seen.size(); ++i) seen[i] |= bytes[i];
    }
    for (size_t i = 0; i < seen.size(); i += 2) {
      if (seen[i] > maximum >> 8) return true;
    }
  }
  int highest = 0;
  if (maximum < 255) highest = *std::ranges::max_element(bytes);
  for (size_t i = 0; maximum > 255 && i < bytes.size(); i += 2) {
    highest = std::max(highest, (bytes[i] << 8) | bytes[i + 1]);
  }
  return highest > maximum;
}

}  // namespace

std::vector<std::string> image_input_formats() {
  return core::names_of(kImageReaders, &ImageReaderRow::name);
}

bool looks_like_image(Input& input) { return recognise_image(input) != nullptr; }

FrameReader::FrameReader(Input& input, ImageOptions options) : input_{input}, options_{std::move(options)} {
  if (!options_.format.empty() || input.peek(1).empty() || looks_like_image(input)) return;
  core::at(input.where(), [&] { refuse_foreign_image(input.peek(10)); });
  if (!options_.raw_size) {
    throw core::Error{input.where(), "this is not a PPM, PNG or JPEG picture; convert it to one of these"};
  }
  options_.format = "raw";
}

std::optional<FrameShape> FrameReader::next_frame() {
  if (!is_raw()) skip_blanks(input_);
  if (input_.peek(1).empty()) return std::nullopt;
  ++frame_number_;
  const ImageReaderRow* row = is_raw() ? &kImageReaders.back() : recognise_image(input_);
  if (row == nullptr && frame_number_ > 1) {
    throw core::Error{input_.where(),
                      "what follows frame {} is no picture; does its header give its true size?",
                      frame_number_ - 1};
  }
  if (row == nullptr || (!options_.format.empty() && row->name != options_.format)) {
    throw core::Error{input_.where(), "this is not {}; leave out --from", core::upper(options_.format)};
  }
  stored_ = core::at(input_.where(), [&] { return row->read(input_, options_); });
  position_ = 0;
  return FrameShape{stored_.size, options_.maximum};
}

std::span<const std::uint8_t> FrameReader::read_stored(std::span<std::uint8_t> room) {
  const size_t row_bytes = stored_.row_bytes();
  const auto bytes = stored_.bytes.empty() ? as_bytes(input_.read_units(row_bytes, as_chars(room)))
                                           : std::span{stored_.bytes}.subspan(position_, room.size());
  position_ += bytes.size();
  if (bytes.empty() || bytes.size() % row_bytes != 0) {
    throw core::Error{input_.where(),
                      "frame {} is cut off after {} of its {} bytes; {}",
                      frame_number_,
                      position_,
                      stored_.frame_bytes(),
                      is_raw() ? fmt::format("is this raw RGB of {}?", stored_.size.str())
                               : "check the program that wrote it"};
  }
  if (exceeds(bytes, stored_.maximum)) {
    throw core::Error{input_.where(), "frame {} has a sample above its maximum of {}; {}", frame_number_,
                      stored_.maximum,
                      stored_.maximum > 255 ? "put the high byte first" : "correct the header"};
  }
  return bytes;
}

std::span<const std::uint8_t> FrameReader::read_rows(std::span<std::uint8_t> room) {
  if (stored_.maximum == options_.maximum) return read_stored(room);
  const size_t sample_bytes = FrameShape{{}, options_.maximum}.sample_bytes();
  unscaled_.resize(room.size() / sample_bytes * stored_.sample_bytes());
  const auto stored = read_stored(unscaled_);
  room = room.first(stored.size() / stored_.sample_bytes() * sample_bytes);
  rescale(stored, stored_.maximum, room, options_.maximum);
  return room;
}

std::optional<Image> FrameReader::next_image() {
  const auto shape = next_frame();
  if (!shape) return std::nullopt;
  Image image;
  static_cast<FrameShape&>(image) = *shape;
  // Row by row, so that a header alone cannot claim the memory.
  std::vector<std::uint8_t> room(shape->row_bytes());
  for (int y = 0; y < shape->size.height; ++y) {
    const auto row = read_rows(room);
    image.bytes.insert(image.bytes.end(), row.begin(), row.end());
  }
  return image;
}

Image read_image(Input& input, const ImageOptions& options) {
  auto image = FrameReader{input, options}.next_image();
  if (!image) throw core::Error{input.where(), "it is empty; give a picture"};
  return std::move(*image);
}

}  // namespace io

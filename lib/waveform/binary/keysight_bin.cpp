// Keysight's .bin, which Rigol's MSO and DHO scopes also write: a file header, then for each waveform a
// header and its buffers, each with a header of its own. Version 03 has 64-bit sizes.
#include "core/text.h"
#include "waveform/binary/coded.h"
#include "waveform/formats.h"

namespace waveform {
namespace {

constexpr size_t kWaveformHeaderBytes = 140;

enum BufferType : std::uint16_t { kMaxima = 2, kMinima = 3, kLogic = 5, kDigital = 6 };
enum UnitCode : std::uint32_t { kNoUnit = 0, kVolts = 1, kSeconds = 2, kAmperes = 4 };

struct BinBuffer {
  std::uint16_t type;
  size_t width;
  std::uint64_t offset;
};

struct BinReader {
  CodedFile& file;
  bool rigol;
  bool wide;
  std::uint64_t at;

  // Passes a header whose first field is its length.
  Fields header(size_t least) {
    Fields fields{file.bytes(), at, least};
    const auto length = fields.get<std::uint32_t>(0);
    if (length < least) refuse_header(fmt::format("a part of it claims to be {} bytes long", length));
    at += length;
    return fields;
  }

  BinBuffer buffer(std::uint64_t points) {
    const Fields fields = header(wide ? 16 : 12);
    const BinBuffer found{fields.get<std::uint16_t>(4), fields.get<std::uint16_t>(6), at};
    const std::uint64_t length = wide ? fields.get<std::uint64_t>(8) : fields.get<std::uint32_t>(8);
    if (length != points * found.width)
      refuse_header(fmt::format("{} samples of {} bytes do not make {}", points, found.width, length));
    file.bytes().require(at, length, "the samples");
    at += length;
    return found;
  }

  void add_bits(const std::string& label, Coding coding) const {
    coding.kind = Coding::Kind::bit;
    if (core::iequals(label, "ext")) return file.add({label, "", "logic"}, coding);
    // A pod of eight digital channels.
    for (; coding.bit < 8; ++coding.bit)
      file.add({fmt::format("D{}", coding.bit + (label.ends_with('2') ? 8 : 0)), "", "logic"}, coding);
  }

  void waveform(size_t number) {
    const Fields fields = header(kWaveformHeaderBytes);
    const auto buffers = fields.get<std::uint32_t>(8);
    const auto points = fields.get<std::uint32_t>(12);
    if (buffers < 1 || buffers > 2) refuse_header(fmt::format("it gives a waveform {} buffers", buffers));
    const BinBuffer first = buffer(points);
    const BinBuffer last = buffers == 2 ? buffer(points) : first;

    std::string name = fields.word(112, 16);
    if (name.empty() && number == 1)
      file.notes.emplace_back("the file does not name its channels, so they are numbered in its order");
    if (name.empty()) name = std::to_string(number);
    if (const auto segment = fields.get<std::uint32_t>(136); segment > 1 && !rigol)
      name += fmt::format(" segment {}", segment);
    if (const auto across = fields.get<std::uint32_t>(48); across != kSeconds && across != kNoUnit)
      return file.notes.push_back(fmt::format("{} is not against time, so it is left out", name));

    // Rigol gives the time from the first sample to the trigger.
    Coding coding{.width = first.width,
                  .offset = first.offset,
                  .count = points,
                  .first_s = fields.get<double>(40) * (rigol ? -1 : 1),
                  .step_s = fields.get<double>(32)};
    if (buffers == 2) {
      const bool envelope =
          std::min(first.type, last.type) == kMaxima && std::max(first.type, last.type) == kMinima;
      if (!envelope || first.width != last.width)
        refuse_header("two buffers are not a minimum and a maximum");
      coding.offset = (first.type == kMinima ? first : last).offset;
      coding.highs_from = (first.type == kMinima ? last : first).offset;
    }
    if (first.width == 1 && (first.type == kLogic || first.type == kDigital)) return add_bits(name, coding);
    const auto unit = fields.get<std::uint32_t>(52);
    file.add({name, "", unit == kVolts ? "V" : unit == kAmperes ? "A" : ""}, coding);
  }
};

}  // namespace

bool is_keysight_bin(std::string_view start) {
  return (start.starts_with("AG") || start.starts_with("RG")) && start.size() >= 4 &&
         core::is_digit(start[2]) && core::is_digit(start[3]) &&
         (start.size() < 12 || start.substr(4, 8).find('\0') != std::string_view::npos);
}

std::unique_ptr<File> open_keysight_bin(io::Input& input) {
  auto file = std::make_unique<CodedFile>(input);
  const std::string mark = file->bytes().text(0, 4);
  const bool wide = mark.ends_with("03");
  const size_t length = wide ? 16 : 12;
  // The file's size stands before this, but Rigol's is wrong.
  const auto count = Fields{file->bytes(), 0, length}.get<std::uint32_t>(length - 4);
  if (count == 0 || count > kMaxChannels) refuse_header(fmt::format("it counts {} waveforms", count));
  BinReader reader{*file, mark[0] == 'R', wide, length};
  for (size_t number = 1; number <= count; ++number) reader.waveform(number);
  if (file->bytes().size() - reader.at >= kWaveformHeaderBytes)
    refuse_header(fmt::format("it accounts for {} of the file's {} bytes", reader.at, file->bytes().size()));
  return file;
}

}  // namespace waveform

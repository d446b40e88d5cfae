// Tektronix's .isf: the scope's answers to WFMPRE? and CURVE?, once for each waveform.
#include <cmath>
#include <vector>

#include "core/number.h"
#include "core/text.h"
#include "waveform/binary/coded.h"
#include "waveform/formats.h"

namespace waveform {
namespace {

constexpr size_t kMaxPreambleBytes = 8192;

/// ":WFMPRE:BYT_NR 2;BIT_NR 16;...", in long or short keywords.
class Preamble {
 public:
  explicit Preamble(std::string_view text) {
    bool quoted = false;
    std::string item;
    for (const char c : text) {
      quoted = quoted != (c == '"');
      if (c == ';' && !quoted) {
        add(core::trim(item));
        item.clear();
      } else if (c != '"') {
        item += c;
      }
    }
    add(core::trim(item));
  }

  /// The last value of the keyword with that short form, or "".
  [[nodiscard]] std::string word(std::string_view key) const {
    std::string found;
    for (const auto& [name, value] : items_) found = name.starts_with(key) ? value : found;
    return found;
  }

  [[nodiscard]] double number(std::string_view key, std::optional<double> fallback = {}) const {
    const std::string text = word(key);
    const auto value = text.empty() ? fallback : core::to_double(text);
    if (!value) refuse_header(fmt::format("it has no number for {}", key));
    return *value;
  }

 private:
  void add(std::string_view item) {
    const std::string_view path = item.substr(0, item.find(' '));
    items_.emplace_back(core::upper(path.substr(path.rfind(':') + 1)),
                        core::printable(core::trim(item.substr(path.size()))));
  }

  std::vector<std::pair<std::string, std::string>> items_;
};

size_t isf_width(const Preamble& preamble) {
  const double width = preamble.number("BYT_N");
  if (width != 1 && width != 2 && width != 4) refuse_header(fmt::format("it gives a sample {} bytes", width));
  return static_cast<size_t>(width);
}

Coding isf_coding(const Preamble& preamble, std::uint64_t length) {
  const std::string format = core::upper(preamble.word("BN_F"));
  const auto width = static_cast<double>(isf_width(preamble));
  Coding coding{
      .kind = format == "FP"   ? Coding::Kind::real
              : format == "RP" ? Coding::Kind::unsigned_code
                               : Coding::Kind::signed_code,
      .width = static_cast<size_t>(width),
      .order = core::iequals(preamble.word("BYT_O"), "lsb") ? std::endian::little : std::endian::big,
      .gain = preamble.number("YMU"),
      .step_s = preamble.number("XIN"),
      .pairs = core::upper(preamble.word("PT_F")).starts_with("ENV")};
  coding.zero = preamble.number("YZE", 0) - (coding.gain * preamble.number("YOF", 0));
  coding.first_s = preamble.number("XZE", 0) - (coding.step_s * preamble.number("PT_O", 0));
  coding.count = length / coding.width;
  const double points = preamble.number("NR_P");
  // Some models count an envelope's pairs, and others its values.
  if (coding.pairs && 2 * points * width == static_cast<double>(length)) {
    coding.step_s /= 2;
  } else if (points * width != static_cast<double>(length)) {
    refuse_header(fmt::format("{} samples of {} bytes do not make {}", points, width, length));
  }
  return coding;
}

// ":CURVE #520000", and the codes. Moves `at` past them.
Coding binary_curve(const Preamble& preamble, std::string_view text, std::uint64_t& at) {
  // IEEE 488.2 §8.7.9: "#", how many digits the length has, and the length.
  const size_t hash = text.find('#');
  const size_t digits = hash < text.size() - 1 && core::is_digit(text[hash + 1]) ? text[hash + 1] - '0' : 0;
  const auto length = digits > 0 ? core::to_integer(text.substr(hash + 2, digits)) : std::nullopt;
  if (!length || *length < 0)
    throw core::Error{"the file is cut off or damaged before its samples; save it again"};
  Coding coding = isf_coding(preamble, static_cast<std::uint64_t>(*length));
  coding.offset = at + hash + 2 + digits;
  at = coding.offset + static_cast<std::uint64_t>(*length);
  return coding;
}

// Appends the numbers at `at` to `decoded` as floats, and moves past them.
void decode_numbers(const Bytes& bytes, std::uint64_t& at, Bytes& decoded) {
  constexpr size_t kChunkBytes = 64 * 1024;
  for (bool ended = false; !ended;) {
    const std::string chunk = bytes.text(at, kChunkBytes);
    size_t end = std::min(chunk.find_first_not_of("0123456789+-.eE, \r\n"), chunk.size());
    ended = end < kChunkBytes;
    if (!ended) end = chunk.find_last_of(", \r\n") + 1;
    if (!ended && end == 0) throw core::Error{"the curve is no list of numbers; save it again"};
    std::vector<float> values;
    for (const std::string_view word : core::words(std::string_view{chunk}.substr(0, end), ", \r\n")) {
      const auto value = core::to_double(word);
      if (!value) throw core::Error{"{} in the curve is no number; save it again", core::quoted(word)};
      values.push_back(static_cast<float>(std::clamp<double>(*value, -kOverRange, kOverRange)));
    }
    decoded.append(std::as_bytes(std::span{values}));
    at += end;
  }
}

// ":CURVE 2,1,-4": the same codes in decimals.
Coding ascii_curve(const Preamble& preamble, const Bytes& bytes, std::uint64_t& at, Bytes& decoded) {
  const std::string keyword = bytes.text(at, 8);
  at += std::min(keyword.find(' '), keyword.size());
  const std::uint64_t offset = decoded.size();
  decode_numbers(bytes, at, decoded);
  const std::uint64_t count = (decoded.size() - offset) / sizeof(float);
  if (const double points = preamble.number("NR_P"); static_cast<double>(count) < points)
    throw core::Error{"the file is cut off or damaged after {} of {} samples; save it again", count, points};

  Coding coding = isf_coding(preamble, count * isf_width(preamble));
  if (coding.kind == Coding::Kind::signed_code)
    coding.full_scale = std::ldexp(127, static_cast<int>(8 * (coding.width - 1)));
  coding.kind = Coding::Kind::real;
  coding.width = sizeof(float);
  coding.order = std::endian::native;
  coding.offset = offset;
  return coding;
}

// Gives the offset of what follows the curve.
std::uint64_t read_curve(CodedFile& file, std::uint64_t at, const std::shared_ptr<Bytes>& decoded) {
  const std::string head = file.bytes().text(at, kMaxPreambleBytes);
  const size_t curve = core::ifind(head, ":CURV");
  if (curve == std::string::npos)
    throw core::Error{"the file is cut off or damaged before its samples; save it again"};
  const Preamble preamble{std::string_view{head}.substr(0, curve)};
  if (const std::string unit = preamble.word("XUN"); !unit.empty() && !core::iequals(unit, "s"))
    throw core::Error{"the curve is against {}, not time; save an input channel", core::quoted(unit)};

  at += curve;
  const bool is_ascii = core::upper(preamble.word("ENC")).starts_with("ASC");
  const Coding coding = is_ascii ? ascii_curve(preamble, file.bytes(), at, *decoded)
                                 : binary_curve(preamble, std::string_view{head}.substr(curve), at);
  const std::string id = preamble.word("WFI");
  std::string name{core::trim(std::string_view{id}.substr(0, id.find(',')))};
  if (name.empty()) name = std::to_string(file.channels.size() + 1);
  if (std::ranges::count(file.channels, name, &Channel::name) > 0) name += coding.pairs ? " peaks" : " again";
  const std::string unit = preamble.word("YUN");
  file.add({name, "", unit == "Volts" ? "V" : unit}, coding, is_ascii ? decoded : nullptr);
  return at;
}

}  // namespace

bool is_tektronix_isf(std::string_view start) {
  const std::string first = core::upper(start.substr(start.starts_with(':') ? 1 : 0, 8));
  return first.starts_with("WFMP") || first.starts_with("WFMO") || first.starts_with("BYT_N");
}

std::unique_ptr<File> open_tektronix_isf(io::Input& input) {
  auto file = std::make_unique<CodedFile>(input);
  const auto decoded = std::make_shared<Bytes>();
  for (std::uint64_t at = 0;;) {
    at = read_curve(*file, at, decoded);
    const std::string rest = file->bytes().text(at, 64);
    const size_t next = rest.find_first_not_of(std::string_view{";\r\n \0", 5});
    if (next == std::string::npos) return file;
    if (!is_tektronix_isf(rest.substr(next))) refuse_header("more follows the samples than it accounts for");
    at += next;
  }
}

}  // namespace waveform

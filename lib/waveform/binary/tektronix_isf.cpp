// Tektronix's .isf: the scope's answers to WFMPRE? and CURVE?, once for each waveform.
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

Coding isf_coding(const Preamble& preamble, std::uint64_t length) {
  const std::string format = core::upper(preamble.word("BN_F"));
  const double width = preamble.number("BYT_N");
  if (width != 1 && width != 2 && width != 4) refuse_header(fmt::format("it gives a sample {} bytes", width));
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

// Gives the offset of what follows the curve.
std::uint64_t read_curve(CodedFile& file, std::uint64_t at) {
  const std::string head = file.bytes().text(at, kMaxPreambleBytes);
  const size_t curve = core::ifind(head, ":CURV");
  const Preamble preamble{std::string_view{head}.substr(0, curve)};
  if (core::upper(preamble.word("ENC")).starts_with("ASC"))
    throw core::Error{"the curve is in ASCII, which is not read; save it with binary encoding, or as CSV"};
  // IEEE 488.2 §8.7.9: "#", how many digits the length has, and the length.
  const size_t hash = head.find('#', curve);
  const size_t digits = hash < head.size() - 1 && core::is_digit(head[hash + 1]) ? head[hash + 1] - '0' : 0;
  const auto length = digits > 0 ? core::to_integer(head.substr(hash + 2, digits)) : std::nullopt;
  if (!length || *length < 0)
    throw core::Error{"the file is cut off or damaged before its samples; save it again"};
  if (const std::string unit = preamble.word("XUN"); !unit.empty() && !core::iequals(unit, "s"))
    throw core::Error{"the curve is against {}, not time; save an input channel", core::quoted(unit)};

  Coding coding = isf_coding(preamble, static_cast<std::uint64_t>(*length));
  coding.offset = at + hash + 2 + digits;
  const std::string id = preamble.word("WFI");
  std::string name{core::trim(std::string_view{id}.substr(0, id.find(',')))};
  if (name.empty()) name = std::to_string(file.channels.size() + 1);
  if (std::ranges::count(file.channels, name, &Channel::name) > 0) name += coding.pairs ? " peaks" : " again";
  const std::string unit = preamble.word("YUN");
  file.add({name, "", unit == "Volts" ? "V" : unit}, coding);
  return coding.offset + static_cast<std::uint64_t>(*length);
}

}  // namespace

bool is_tektronix_isf(std::string_view start) {
  const std::string first = core::upper(start.substr(start.starts_with(':') ? 1 : 0, 8));
  return first.starts_with("WFMP") || first.starts_with("WFMO") || first.starts_with("BYT_N");
}

std::unique_ptr<File> open_tektronix_isf(io::Input& input) {
  auto file = std::make_unique<CodedFile>(input);
  for (std::uint64_t at = 0;;) {
    at = read_curve(*file, at);
    const std::string rest = file->bytes().text(at, 64);
    const size_t next = rest.find_first_not_of(std::string_view{";\r\n \0", 5});
    if (next == std::string::npos) return file;
    if (!is_tektronix_isf(rest.substr(next))) refuse_header("more follows the samples than it accounts for");
    at += next;
  }
}

}  // namespace waveform

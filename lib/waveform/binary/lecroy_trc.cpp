// LeCroy's .trc. The places are those of the scopes' own template, LECROY_2_3.
#include "core/text.h"
#include "waveform/binary/coded.h"
#include "waveform/formats.h"

namespace waveform {
namespace {

constexpr std::string_view kDescriptorMark = "WAVEDESC";
constexpr size_t kDescriptorBytes = 346;

enum DescriptorField : size_t {
  kTemplateName = 16,
  kCommType = 32,
  kCommOrder = 34,
  kDescriptorLength = 36,  // then the lengths of the blocks up to the samples
  kTrigtimeLength = 48,
  kArray1Length = 60,
  kArray2Length = 64,
  kTraceLabel = 96,
  kArrayCount = 116,
  kFirstValid = 124,
  kLastValid = 128,
  kSubarrayCount = 144,
  kVerticalGain = 156,
  kVerticalOffset = 160,
  kHorizInterval = 176,
  kHorizOffset = 180,
  kVertUnit = 196,
  kHorUnit = 244,
  kWaveSource = 344,
};

Fields read_descriptor(const Bytes& bytes, size_t at) {
  const Fields little{bytes, at, kCommOrder + 2};
  if (const std::string name = little.word(kTemplateName, 16); !name.starts_with("LECROY_2"))
    throw core::Error{"LeCroy's template {} is not read; export the trace as text", core::quoted(name)};
  const bool high_first = little.get<std::uint16_t>(kCommOrder) == 0;
  return {bytes, at, kDescriptorBytes, high_first ? std::endian::big : std::endian::little};
}

}  // namespace

// "#9" and a length may stand before the descriptor.
bool is_lecroy_trc(std::string_view start) {
  return start.substr(0, 40).find(kDescriptorMark) != std::string_view::npos;
}

std::unique_ptr<File> open_lecroy_trc(io::Input& input) {
  auto file = std::make_unique<CodedFile>(input);
  const Bytes& bytes = file->bytes();
  const size_t start = bytes.text(0, 40).find(kDescriptorMark);
  const Fields fields = read_descriptor(bytes, start);
  const auto number = [&](size_t at) -> std::uint64_t { return fields.get<std::uint32_t>(at); };
  if (const std::string unit = fields.word(kHorUnit, 48); !core::iequals(unit, "s"))
    throw core::Error{"the trace is against {}, not time; save an input channel", core::quoted(unit)};

  Coding coding{.kind = Coding::Kind::signed_code,
                .width = fields.get<std::uint16_t>(kCommType) + 1U,
                .order = fields.get<std::uint16_t>(kCommOrder) == 0 ? std::endian::big : std::endian::little,
                .gain = fields.get<float>(kVerticalGain),
                .zero = -fields.get<float>(kVerticalOffset),
                .offset = start,
                .count = number(kArrayCount),
                .first_s = fields.get<double>(kHorizOffset),
                .step_s = fields.get<float>(kHorizInterval)};
  for (size_t at = kDescriptorLength; at < kArray1Length; at += 4) coding.offset += number(at);
  const std::uint64_t segments = std::max<std::uint64_t>(number(kSubarrayCount), 1);
  if (number(kDescriptorLength) < kDescriptorBytes || coding.count * coding.width != number(kArray1Length) ||
      coding.count % segments != 0 || number(kFirstValid) > number(kLastValid)) {
    refuse_header(fmt::format("{} samples in {} segments do not make {} bytes", coding.count, segments,
                              number(kArray1Length)));
  }
  bytes.require(coding.offset, number(kArray1Length) + number(kArray2Length), "the samples");
  if (number(kArray2Length) > 0) file->notes.emplace_back("the trace's second array is left out");

  const auto source = fields.get<std::uint16_t>(kWaveSource);
  const Channel channel{source < 8 ? fmt::format("C{}", source + 1) : "trace", fields.word(kTraceLabel, 16),
                        fields.word(kVertUnit, 48)};
  if (segments == 1 && number(kLastValid) < coding.count) {  // the rest is padding
    coding.offset += number(kFirstValid) * coding.width;
    coding.first_s += static_cast<double>(number(kFirstValid)) * coding.step_s;
    coding.count = number(kLastValid) - number(kFirstValid) + 1;
  }
  coding.count /= segments;
  file->add(channel, coding);
  for (std::uint64_t segment = 2; segment <= segments; ++segment) {
    coding.offset += coding.count * coding.width;
    file->add({fmt::format("{} segment {}", channel.name, segment), "", channel.unit}, coding);
  }
  return file;
}

}  // namespace waveform

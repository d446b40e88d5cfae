// The base block, and the walk over the extensions. Few real EDIDs conform, so this reads what it can and
// collects its doubts.
#include <algorithm>
#include <array>
#include <numeric>

#include "core/text.h"
#include "timing/formats/edid/edid.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"
#include "timing/standard.h"

namespace timing {
namespace edid {
namespace {

// The DMT id behind each bit, highest first. A 0 is an IBM or Apple mode that no standard times.
// Section 3.8:
constexpr auto kEstablished = std::to_array<std::uint8_t>(
    {0, 0, 0x04, 0, 0x05, 0x06, 0x08, 0x09, 0x0A, 0x0B, 0, 0x0F, 0x10, 0x11, 0x12, 0x24, 0});
// Section 3.10.3.9:
constexpr auto kEstablishedIII = std::to_array<std::uint8_t>(
    {0x01, 0x02, 0x03, 0x07, 0x0E, 0x0C, 0x13, 0x15, 0x16, 0x17, 0x18, 0x19, 0x20, 0x21, 0x23,
     0x25, 0x27, 0x2E, 0x2F, 0x30, 0x31, 0x29, 0x2A, 0x2B, 0x2C, 0x39, 0x3A, 0x3B, 0x3C, 0x33,
     0x34, 0x35, 0x36, 0x37, 0x3E, 0x3F, 0x41, 0x42, 0x44, 0x45, 0x46, 0x47, 0x49, 0x4A});

enum Tag {
  kEstablishedTag = 0xF7,
  kCvtCodes = 0xF8,
  kStandardTag = 0xFA,
  kName = 0xFC,
  kRanges = 0xFD,
  kText = 0xFE
};

// What the base block says of the display as a whole.
struct Display {
  std::string name;
  std::string last_text;  // laptop panels put their model here
  std::optional<core::Band> refresh_hz;
};

void read_established(Bytes bits, Bytes ids, Findings& findings) {
  for (size_t i = 0; i < ids.size(); ++i) {
    if ((bits[i / 8] & (0x80U >> (i % 8))) == 0) continue;
    findings.formulas += ids[i] == 0 ? 1 : 0;
    findings.add(dmt_mode(ids[i]));
  }
}

// Section 3.9.
void read_standard_codes(Bytes codes, Findings& findings) {
  for (; codes.size() >= 2; codes = codes.subspan(2)) {
    if (codes[0] <= 1 || (codes[0] == ' ' && codes[1] == ' ')) continue;  // unused
    const auto table = dmt_timings();
    const auto found = std::ranges::find(table, codes[0] << 8 | codes[1], &StandardTiming::edid_code);
    findings.formulas += found == table.end() ? 1 : 0;
    if (found != table.end()) findings.add(dmt_mode(found->id));
  }
}

std::string descriptor_text(Bytes descriptor) {
  const Bytes field = descriptor.subspan(5);
  const auto is_printable = [](std::uint8_t c) { return c >= ' ' && c <= '~'; };
  return std::string{core::trim(std::string{field.begin(), std::ranges::find_if_not(field, is_printable)})};
}

void read_descriptor(Bytes d, Findings& findings, Display& display) {
  if (little16(d, 0) != 0) return read_detailed_timing(d, findings);
  if (d[3] == kName) display.name = descriptor_text(d);
  if (d[3] == kText) display.last_text = descriptor_text(d);
  if (d[3] == kStandardTag) read_standard_codes(d.subspan(5, 12), findings);
  if (d[3] == kEstablishedTag) read_established(d.subspan(6), kEstablishedIII, findings);
  if (d[3] == kCvtCodes) ++findings.formulas;
  if (d[3] == kRanges && d[5] != 0) {
    const double low = d[5] + ((d[4] & 3) == 3 ? 255 : 0);
    const double high = d[6] + ((d[4] & 2) != 0 ? 255 : 0);
    if (low <= high) display.refresh_hz = core::Band{.min = low, .max = high};
  }
}

// The detailed timings come first, since they are the panel's own.
Display read_base_block(Bytes block, Findings& findings) {
  Display display;
  for (size_t i = 0; i < 4; ++i) {
    read_descriptor(block.subspan(kFirstDescriptor + (i * kDescriptorBytes), kDescriptorBytes), findings,
                    display);
  }
  read_established(block.subspan(35), kEstablished, findings);
  read_standard_codes(block.subspan(38, 16), findings);
  return display;
}

void check_sum(Bytes block, size_t index, Findings& findings) {
  if (std::accumulate(block.begin(), block.end(), 0) % 256 == 0) return;
  findings.doubts.push_back(
      fmt::format("block {} of the EDID has a wrong checksum, so it may be damaged", index));
}

// Many dumps repeat their blocks, so only as many as the base block counts are read.
void read_extensions(Bytes bytes, Findings& findings) {
  const size_t promised = bytes[kExtensionCount];
  const size_t present = std::min(promised, (bytes.size() / kBlockBytes) - 1);
  for (size_t i = 1; i <= present; ++i) {
    const Bytes block = bytes.subspan(i * kBlockBytes, kBlockBytes);
    check_sum(block, i, findings);
    if (block[0] == 0x02) read_cta_block(block, findings);
    if (block[0] == 0x70) read_displayid_block(block, findings);
  }
  if (present < promised) {
    findings.doubts.push_back(fmt::format(
        "the EDID has only {} of its {} extension blocks, so modes may be missing", present, promised));
  }
}

}  // namespace

void Findings::add(std::optional<Mode> mode) {
  if (mode && std::ranges::count(modes, mode->name, &Mode::name) == 0) modes.push_back(std::move(*mode));
}

void Findings::add_detailed(Mode mode) {
  mode.name = fmt::format("DTD {}", ++detailed);
  if (mode.h.active == 0 || mode.v.active == 0 || mode.h.total() > kMaxCount || mode.v.total() > kMaxCount) {
    doubts.push_back(fmt::format("{} of the EDID is no usable timing, and is left out", mode.name));
  } else {
    modes.push_back(std::move(mode));
  }
}

void read_detailed_timing(Bytes d, Findings& findings) {
  if (std::ranges::count(d, d[0]) == std::ssize(d)) return;  // filler
  const auto axis = [](int active, int blank, int front, int sync) {
    return Axis{active, front, sync, blank - front - sync};
  };
  Mode mode{{std::int64_t{little16(d, 0)} * 10'000,
             axis(d[2] | (d[4] >> 4) << 8, d[3] | (d[4] & 15) << 8, d[8] | (d[11] >> 6) << 8,
                  d[9] | (d[11] >> 4 & 3) << 8),
             axis(d[5] | (d[7] >> 4) << 8, d[6] | (d[7] & 15) << 8, d[10] >> 4 | (d[11] >> 2 & 3) << 4,
                  (d[10] & 15) | (d[11] & 3) << 4),
             (d[17] & 0x80) != 0}};
  mode.width_mm = d[12] | (d[14] >> 4) << 8;
  mode.height_mm = d[13] | (d[14] & 15) << 8;
  mode.preferred = findings.detailed == 0;
  // Only digital separate sync has both polarities.
  if ((d[17] & 0x10) != 0) mode.h.polarity = positive_if((d[17] & 2) != 0);
  if ((d[17] & 0x18) == 0x18) mode.v.polarity = positive_if((d[17] & 4) != 0);
  // The descriptor gives one field; the frame has the odd line too.
  if (mode.interlaced)
    mode.v = {2 * mode.v.active, 2 * mode.v.front, 2 * mode.v.sync, (2 * mode.v.back) + 1, mode.v.polarity};
  findings.add_detailed(std::move(mode));
}

void decode(std::string_view text, long line, Reading& reading) {
  const Bytes bytes{reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
  if (bytes.size() < kBlockBytes)
    throw core::Error{"the EDID stops after {} of 128 bytes; get the whole of it", bytes.size()};
  Findings findings;
  check_sum(bytes.first(kBlockBytes), 0, findings);
  const Display display = read_base_block(bytes, findings);
  read_extensions(bytes, findings);

  for (const std::string& doubt : findings.doubts) reading.input().warn(line, doubt);
  if (findings.formulas > 0) {
    reading.pass_over(
        fmt::format("{} of the EDID's modes, which it gives only as a size and a rate", findings.formulas));
  }
  reading.explain("the EDID holds no timing; take the mode from the panel's datasheet");
  for (Mode& mode : findings.modes) {
    mode.model = display.name.empty() ? display.last_text : display.name;
    mode.refresh_range_hz = display.refresh_hz;
    mode.doubts = findings.doubts;
    reading.add(std::move(mode), line);
  }
}

}  // namespace edid

bool is_edid(const Reading& reading) { return reading.bytes().starts_with(edid::kHeader); }

void read_edid_binary(Reading& reading) { edid::decode(reading.bytes(), 0, reading); }

}  // namespace timing

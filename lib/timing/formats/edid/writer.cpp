// Writes a base block of E-EDID 1.4 with one detailed timing for each mode.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/text.h"
#include "spec/rows.h"
#include "timing/formats/edid/edid.h"
#include "timing/formats/formats.h"
#include "timing/picture_size.h"

namespace timing {
namespace {

void append(std::string& block, std::initializer_list<int> bytes) {
  for (const int byte : bytes) block += static_cast<char>(byte & 0xFF);
}

// Section 3.7: red, green, blue and white in ten bits each. True when they are sRGB's, for want of the
// panel's.
bool append_chromaticities(std::string& block, const spec::Panel* panel) {
  constexpr std::array kSrgb{0.64, 0.33, 0.30, 0.60, 0.15, 0.06, 0.3127, 0.3290};
  const bool known =
      panel != nullptr && std::ranges::all_of(spec::kColourRows, [&](const spec::ColourRows& colour) {
        return panel->typ(colour.x) && panel->typ(colour.y);
      });
  std::array<int, kSrgb.size()> codes{};
  int low_bits = 0;
  for (size_t i = 0; i < codes.size(); ++i) {
    const spec::ColourRows& colour = spec::kColourRows.at(i / 2);
    const double value = known ? *panel->typ(i % 2 == 0 ? colour.x : colour.y) : kSrgb[i];
    codes[i] = static_cast<int>(std::clamp(std::round(value * 1024), 0.0, 1023.0));
    low_bits = low_bits << 2 | (codes[i] & 3);
  }
  append(block, {low_bits >> 8, low_bits});
  for (const int code : codes) append(block, {code >> 2});
  return !known;
}

void append_detailed_timing(std::string& block, const Mode& mode, PictureSize size) {
  const Axis& h = mode.h;
  Axis v = mode.v;
  if (mode.interlaced) {
    if ((v.active | v.front | v.sync | (v.back + 1)) % 2 != 0) {
      throw core::Error{mode.where, "edid cannot hold {}: its two fields must differ by exactly one line",
                        mode.str()};
    }
    v = {v.active / 2, v.front / 2, v.sync / 2, v.back / 2, v.polarity};
  }
  const auto clock = static_cast<int>(mode.clock_hz / 10'000);
  const auto high = [](int first, int second) { return (first >> 8) << 4 | second >> 8; };
  append(block, {clock, clock >> 8, h.active, h.blank(), high(h.active, h.blank()), v.active, v.blank(),
                 high(v.active, v.blank())});
  append(block, {h.front, h.sync, (v.front & 15) << 4 | (v.sync & 15),
                 (h.front >> 8) << 6 | (h.sync >> 8) << 4 | (v.front >> 4) << 2 | v.sync >> 4});
  append(block, {size.width_mm, size.height_mm, high(size.width_mm, size.height_mm), 0, 0});
  append(block, {(mode.interlaced ? 0x80 : 0) | 0x18 | (v.polarity == Polarity::positive ? 4 : 0) |
                 (h.polarity == Polarity::positive ? 2 : 0)});
}

void append_name(std::string& block, std::string name, const core::Warn& warn) {
  constexpr size_t kRoom = 13;
  std::ranges::replace_if(name, [](char c) { return c < ' ' || c > '~'; }, '?');
  if (name.size() > kRoom)
    warn({},
         fmt::format("an EDID holds {} characters of a name, so {} is cut short", kRoom, core::quoted(name)));
  append(block, {0, 0, 0, 0xFC, 0});
  block += fmt::format("{:<13.13}", std::string{core::trim(name.substr(0, kRoom))} + '\n');
}

}  // namespace

std::string write_edid(const Writing& writing) {
  const spec::Panel* panel = writing.panel;
  const Mode& first = writing.modes.front();
  PictureSize size = picture_size(first, panel);
  if (std::max(size.width_mm, size.height_mm) > 2550) size = {};
  const auto mapping = panel != nullptr ? panel->lvds.mapping_with(writing.straps) : std::nullopt;

  std::string block{edid::kHeader};
  // "LNX" is the maker of the EDIDs that Linux itself supplies. Week 255 makes the year a model year; 2006 is
  // the first that version 1.4 allows.
  const int year = std::max(2006, panel != nullptr ? panel->datasheet.first_issued.value_or(0) : 0);
  append(block, {0x31, 0xD8, 0, 0, 0, 0, 0, 0, 0xFF, year - 1990, 1, 4});
  // Digital input and its depth; the size in cm; gamma 2.2; the first timing is native.
  append(block, {0x80 | (mapping ? (mapping->bits - 4) / 2 : 0) << 4, (size.width_mm + 5) / 10,
                 (size.height_mm + 5) / 10, 120, 0x02});
  if (append_chromaticities(block, panel)) block[24] |= 0x04;
  append(block, {0, 0, 0});
  block.append(16, '\x01');  // no established or standard timings

  for (const Mode& mode : writing.modes) append_detailed_timing(block, mode, size);
  append_name(block, panel != nullptr ? panel->model : (first.model.empty() ? "LVDS panel" : first.model),
              writing.warn);
  while (block.size() < edid::kExtensionCount) {
    append(block, {0, 0, 0, 0x10});  // a dummy descriptor
    block.append(edid::kDescriptorBytes - 4, '\0');
  }
  append(block, {0});
  append(block, {-std::accumulate(block.begin(), block.end(), 0)});
  return block;
}

}  // namespace timing

// The registers of an SN65DSI83 or 84, from i2cdump or from regmap's file in debugfs.
#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/bridge/decode.h"
#include "timing/formats/bridge/registers.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

std::optional<std::uint8_t> register_byte(std::string_view word) {
  core::take_prefix(word, "0x");
  if (word.size() != 2 || !is_hex(word)) return std::nullopt;
  return static_cast<std::uint8_t>(hex_value(word));
}

struct RegisterSet {
  long line;
  bridge::Registers registers{};
};

// "20: 80 07 00 XX ...". A row that goes back to an earlier address starts another dump.
void read_register_row(const Reading::Line& line, std::vector<RegisterSet>& dumps, int& last_address) {
  constexpr size_t kRowBytes = 16;
  const auto words = core::words(line.lower);
  const auto label = std::ranges::find_if(words, [](std::string_view word) {
    return word.ends_with(':') && register_byte(word.substr(0, word.size() - 1));
  });
  if (words.end() - label < 2) return;
  // With -r, i2cdump leaves three blanks for each register before the range.
  const auto blanks = static_cast<int>(label[1].data() - label->data()) - 4;
  const int address = std::min(
      0xff, *register_byte(label->substr(0, label->size() - 1)) + (blanks % 3 == 0 ? blanks / 3 : 0));
  if (address <= std::exchange(last_address, address) || dumps.empty()) dumps.push_back({line.number});
  const std::span<const std::string_view> cells{label + 1, words.end()};
  for (size_t i = 0; i < std::min({cells.size(), kRowBytes, size_t{256} - address}); ++i) {
    if (!register_byte(cells[i]) && cells[i] != "xx") break;
    dumps.back().registers.at(address + i) = register_byte(cells[i]);
  }
}

bool has_bridge_id(const bridge::Registers& registers) {
  return std::equal(bridge::kId.begin(), bridge::kId.end(), registers.begin(),
                    [](char letter, const auto& byte) { return byte == static_cast<std::uint8_t>(letter); });
}

}  // namespace

void read_bridge_dump(Reading& reading) {
  if (!reading.mentions({"00: 35", "00: 0x35"})) return;
  std::vector<RegisterSet> dumps;
  int last_address = 0;
  reading.each_line([&](const Reading::Line& line) {
    read_register_row(line, dumps, last_address);
    // Only a bridge's dump is kept, so that other rows of hex take no room.
    if (dumps.size() > 1 && !has_bridge_id(dumps.end()[-2].registers)) dumps.erase(dumps.end() - 2);
  });
  for (const RegisterSet& dump : dumps) {
    if (!has_bridge_id(dump.registers)) continue;
    reading.attempt(reading.input().where(dump.line), [&] {
      Mode mode = bridge::mode_of(dump.registers, reading.context().reference_hz);
      bridge::check_state(dump.registers, mode);
      reading.add(std::move(mode), dump.line);
    });
  }
}

}  // namespace timing

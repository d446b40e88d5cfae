#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/text.h"
#include "io/escape.h"
#include "sheet/fields/fields.h"

namespace sheet {
namespace {

constexpr std::string_view kJeidaWords = "jeida|jedia";

// Each answer that the sheet gives, and where it first does.
template <typename Answer>
using Answers = std::map<Answer, const Line*>;

Answers<int> depths_in_words(const Lines& lines) {
  Answers<int> depths;
  for (const Line& line : lines) {
    if (line.topics.aside) continue;
    if (line.words.has("262 k|262 144|262 thousand|262 k color*|256 k color*")) depths.emplace(6, &line);
    if (line.words.has("16 7 m|16 2 m|16 77 m|16 19 m|16 7 million|16 2 million|16 7 m color*|16 2 m color*|"
                       "16 777 216|16 194 277|16 m color*|16 million"))
      depths.emplace(8, &line);
    if (line.words.has("1 07 b|1 06 b|1 07 billion|1 06 billion|1 073 billion|1 07 g color*|1 073 741 824"))
      depths.emplace(10, &line);
  }
  for (size_t i = 0; depths.empty() && i < lines.size(); ++i) {
    const Words& words = lines[i].words;
    if (lines[i].topics.aside || !words.has("color depth|colour depth|display color*|support color*") ||
        words.has("frc|dither*"))
      continue;
    for (const int bits : {6, 8, 10}) {
      if (words.has(fmt::format("{} bit*|{} bit*", bits, 3 * bits))) depths.emplace(bits, &lines[i]);
    }
  }
  return depths;
}

// The fourth lane has the top two bits of each colour in VESA, and the bottom two in JEIDA. The first lane
// starts with R0 to R5 and G0 in VESA, and with R2 to R7 and G2 in JEIDA.
Answers<std::string> mappings_in_bit_tables(const Lines& lines) {
  Answers<std::string> found;
  for (const Line& line : lines) {
    std::string bits;
    for (const std::string_view word : core::words(line.text, " ,()/~-")) {
      std::string key = Words{word}.key();
      if (key.size() == 3 && (key[0] == 'o' || key[0] == 'e')) key.erase(0, 1);
      if (key.size() == 2 && core::is_digit(key[1]) &&
          std::string_view{"rgb"}.find(key[0]) != std::string_view::npos)
        bits += key;
    }
    for (const auto& [family, lanes] :
         {std::pair{"vesa", "b7b6g7g6r7r6|r6r7g6g7b6b7|g0r5r4r3r2r1r0|r0r1r2r3r4r5g0|r0r5g0"},
          {"jeida", "b1b0g1g0r1r0|r0r1g0g1b0b1|g2r7r6r5r4r3r2|r2r3r4r5r6r7g2|r2r7g2"}}) {
      if (bits.size() >= 6 && Words{bits}.is(lanes)) found.emplace(family, &line);
    }
  }
  return found;
}

// What a strap selects at each level: "Low or open: VESA, high: JEIDA".
std::map<std::string, Answers<std::string>> mappings_by_level(const Lines& lines) {
  std::map<std::string, Answers<std::string>> levels;
  for (const Line& line : lines) {
    if (line.topics.aside || !(line.words.has("vesa") || line.words.has(kJeidaWords))) continue;
    const bool both = line.words.has("vesa") && line.words.has(kJeidaWords);
    for (const std::string_view clause : core::words(line.text, both ? ",;" : "")) {
      const Words words{clause};
      const bool low = words.has("low|l|gnd|ground");
      const bool high = words.has("high|h|3 3 v");
      if (words.has("vesa") == words.has(kJeidaWords) || (low && high) || clause.size() > 90) continue;
      const std::string family = words.has("vesa") ? "vesa" : "jeida";
      if (low || high) levels[low ? "low" : "high"].emplace(family, &line);
      if (words.has("open|nc|default|floating")) levels["open"].emplace(family, &line);
    }
  }
  return levels;
}

Answers<std::string> mappings_in_words(const Lines& lines) {
  Answers<std::string> found;
  for (const Line& line : lines) {
    if (line.topics.aside) continue;
    if (line.words.has(kJeidaWords)) found.emplace("jeida", &line);
    if (line.words.has(
            "vesa format|vesa mode|vesa mapping|vesa lvds|vesa data|format vesa|mapping vesa|lvds vesa") ||
        (line.words.has("vesa") && line.words.has(kJeidaWords)))
      found.emplace("vesa", &line);
  }
  return found;
}

void add_mapping(const std::string& mapping, const Line& line, Draft& draft) {
  draft.add_text("lvds", &line,
                 fmt::format("mapping: {}\nmapping-basis: extracted\n{}", mapping,
                             line.page > 0 ? fmt::format("mapping-page: {}\n", line.page) : ""));
}

// Gives false unless the sheet says clearly what the strap's pin does when left open.
bool draft_strap(const Lines& lines, const Pinout& pinout, int bits, Draft& draft) {
  auto levels = mappings_by_level(lines);
  if (levels["open"].size() != 1 || levels["low"].size() > 1 || levels["high"].size() > 1) return false;
  const auto& [open, line] = *levels["open"].begin();
  add_mapping(fmt::format("{}-{}", open, 3 * bits), *line, draft);
  const auto pin = std::ranges::find_if(pinout.pins, [](const PinRow& each) {
    return Words{each.name}.has("sellvds|lvds sel*|lvds fmt|lvdsformat") ||
           (Words{each.description}.has("format|mapping|jeida") && !Words{each.name}.has("nc"));
  });
  if (pin == pinout.pins.end() || levels["low"].empty() || levels["high"].empty()) return true;
  const std::string& low = levels["low"].begin()->first;
  const std::string& high = levels["high"].begin()->first;
  if (low == high) return true;
  draft.add_text("straps", levels["high"].begin()->second,
                 fmt::format("{}: {{low: {{mapping: {}-{}}}, high: {{mapping: {}-{}}}, open: {}}}\n",
                             io::json_string(core::upper(io::identifier(pin->name))), low, 3 * bits, high,
                             3 * bits, open == low ? "low" : "high"));
  return true;
}

}  // namespace

void draft_mapping(const Lines& lines, const Pinout& pinout, Draft& draft) {
  const Answers<int> depths = depths_in_words(lines);
  int bits = 2 * pinout.lanes;
  const Line* line = depths.contains(bits) ? depths.at(bits) : pinout.clock_line;
  if (bits == 0 && !depths.empty()) std::tie(bits, line) = *depths.rbegin();
  // A panel with fewer colours than its lanes could carry may leave the last lane unused.
  // One with more may have a pair whose names were not understood. A line that gives two depths means a
  // choice.
  const bool doubtful = pinout.lanes > 0
                            ? (depths.empty() ? !pinout.whole && bits == 6 : depths.rbegin()->first != bits)
                            : depths.empty() || depths.begin()->second != depths.rbegin()->second;
  if (doubtful) {
    draft.add_text("lvds", nullptr, "mapping: missing\n");
    draft.leave_out({"lvds.mapping", ""}, depths.empty() ? nullptr : depths.rbegin()->second,
                    "the depth is not clear; give jeida-18, jeida-24 or vesa-24");
    return;
  }
  if (bits == 6) return add_mapping("jeida-18", *line, draft);
  if (draft_strap(lines, pinout, bits, draft)) return;

  Answers<std::string> families = mappings_in_words(lines);
  // A panel that also takes six bits shows their table too, whose first lane looks like VESA's.
  if (bits == 8) families.merge(mappings_in_bit_tables(lines));
  const bool six_too =
      depths.contains(6) && families.contains("vesa") && !families.at("vesa")->words.has("r7|or7|vesa");
  if (families.size() == 1 && !six_too)
    return add_mapping(fmt::format("{}-{}", families.begin()->first, 3 * bits), *families.begin()->second,
                       draft);
  draft.add_text(
      "lvds", line,
      fmt::format("# The text does not say whether it is VESA or JEIDA. See the sheet's table of bits.\n"
                  "mapping: vesa-{}\nmapping-basis: assumed\n",
                  3 * bits));
}

}  // namespace sheet

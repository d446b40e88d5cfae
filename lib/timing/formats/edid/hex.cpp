// An EDID as hex among other text: from edid-decode, xrandr, Xorg.0.log, the kernel log, i2cdump, xxd,
// hexdump or a C array. The line with the header shows how the rest is laid out.
#include <algorithm>
#include <set>

#include "core/text.h"
#include "timing/formats/edid/edid.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

using HexWords = std::vector<std::string_view>;

struct HexLayout {
  size_t digits = 0;     // in a word
  size_t words = 0;      // on a line
  bool swapped = false;  // plain hexdump prints little-endian words
};

HexWords hex_words(std::string_view line) {
  const bool colons_separate = std::ranges::count(line, ':') >= 7;
  HexWords words = core::words(line, colons_separate ? " \t:" : " \t,;{}[]<>=\"'\\");
  for (std::string_view& word : words) {
    if (word.starts_with("0x") || word.starts_with('x')) word.remove_prefix(word.find('x') + 1);
  }
  return words;
}

std::string hex_bytes(std::span<const std::string_view> words, bool swapped) {
  std::string bytes;
  for (const std::string_view word : words) {
    for (size_t i = 0; i + 1 < word.size(); i += 2)
      bytes += static_cast<char>(hex_value(word.substr(swapped && word.size() == 4 ? 2 - i : i, 2)));
  }
  return bytes;
}

std::span<const std::string_view> run_at(const HexWords& words, size_t start, size_t digits) {
  const auto run = std::span{words}.subspan(start);
  const auto fits = [&](std::string_view word) { return word.size() == digits && is_hex(word); };
  return {run.begin(), std::ranges::find_if_not(run, fits)};
}

// The layout and the first row, if the line starts an EDID.
std::optional<std::pair<HexLayout, std::string>> first_row(std::string_view line) {
  if (line.find("ff") == std::string_view::npos) return {};
  const HexWords words = hex_words(line);
  for (size_t i = 0; i < std::min<size_t>(words.size(), 64); ++i) {
    auto run = run_at(words, i, words[i].size());
    // What follows a row may look like hex too, as a dump's column of characters can.
    if (words[i].size() == 2 && run.size() != words.size()) run = run.first(run.size() / 8 * 8);
    for (const bool swapped : {false, true}) {
      if (!hex_bytes(run.first(std::min<size_t>(run.size(), 8)), swapped).starts_with(edid::kHeader))
        continue;
      return std::pair{HexLayout{words[i].size(), run.size(), swapped}, hex_bytes(run, swapped)};
    }
  }
  return {};
}

// Empty when the line is no row.
std::string next_row(const HexWords& words, const HexLayout& layout) {
  for (size_t i = 0; i < std::min<size_t>(words.size(), 64); ++i) {
    const auto run = run_at(words, i, layout.digits);
    // A row may be short only when nothing else is on its line.
    if (run.size() == words.size()) return hex_bytes(run, layout.swapped);
    if (run.size() >= layout.words) return hex_bytes(run.first(layout.words), layout.swapped);
  }
  return words.size() == 1 && layout.words == 1 && is_hex(words[0]) ? hex_bytes(words, false) : "";
}

// Moves `lines` past the rows that follow the first.
void read_rows(std::span<const Reading::Line>& lines, const HexLayout& layout, std::string& bytes) {
  constexpr size_t kMostBytes = 256 * edid::kBlockBytes;
  for (std::string row = bytes; !lines.empty() && !first_row(lines[0].lower); lines = lines.subspan(1)) {
    // hexdump folds equal rows into a star; the next line's offset says how many.
    if (lines[0].text == "*" && lines.size() > 1) {
      const auto offset = std::clamp<std::int64_t>(hex_value(lines[1].lower), 0, kMostBytes);
      while (std::ssize(bytes) < offset) bytes += row;
      continue;
    }
    row = next_row(hex_words(lines[0].lower), layout);
    if (row.empty()) return;
    bytes += row;
  }
}

}  // namespace

void read_edid_text(Reading& reading) {
  std::set<std::string> seen;
  for (auto lines = reading.lines(); !lines.empty();) {
    const Reading::Line& line = lines[0];
    lines = lines.subspan(1);
    auto start = first_row(line.lower);
    if (!start) continue;
    std::string& bytes = start->second;
    read_rows(lines, start->first, bytes);
    // A log shows the same EDID again at each probe.
    if (!seen.insert(bytes).second) continue;
    reading.attempt(reading.input().where(line.number), [&] { edid::decode(bytes, line.number, reading); });
  }
  if (seen.empty() && reading.mentions({"block 0, base edid"})) {
    reading.explain("this is part of edid-decode's listing; give its detailed timings, or the EDID itself");
  }
}

}  // namespace timing

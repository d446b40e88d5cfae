#include "core/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace core {
namespace {

constexpr bool same_letter(char a, char b) { return lower(a) == lower(b); }
constexpr bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80; }

char32_t code_point(std::string_view character) {
  char32_t code = static_cast<unsigned char>(character[0]) & (0xFFU >> (character.size() + 1));
  for (const char c : character.substr(1)) code = (code << 6U) | (static_cast<unsigned char>(c) & 0x3FU);
  return code;
}

struct Fold {
  char32_t first;
  char32_t last;
  std::string_view ascii;
};

constexpr std::array kFolds{
    Fold{0x00A0, 0x00A0, " "},  Fold{0x00AD, 0x00AD, ""},  Fold{0x2000, 0x200A, " "},
    Fold{0x200B, 0x200F, ""},   Fold{0x2010, 0x2015, "-"}, Fold{0x2018, 0x201B, "'"},
    Fold{0x201C, 0x201F, "\""}, Fold{0x202A, 0x202E, ""},  Fold{0x202F, 0x202F, " "},
    Fold{0x2060, 0x2060, ""},   Fold{0x2212, 0x2212, "-"}, Fold{0x3000, 0x3000, " "},
    Fold{0xFEFF, 0xFEFF, ""},
};

// Edits, counting a swap of neighbours as one.
size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<size_t> before(b.size() + 1);
  std::vector<size_t> last(b.size() + 1);
  std::vector<size_t> row(b.size() + 1);
  std::iota(last.begin(), last.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
    before.swap(last);
    last.swap(row);
  }
  return last.back();
}

}  // namespace

std::string lower(std::string_view text) {
  std::string out{text};
  for (char& c : out) c = lower(c);
  return out;
}

std::string upper(std::string_view text) {
  std::string out{text};
  for (char& c : out) c = upper(c);
  return out;
}

bool iequals(std::string_view a, std::string_view b) { return std::ranges::equal(a, b, same_letter); }

bool is_one_of(std::string_view word, std::string_view list) {
  for (size_t end = 0; !list.empty(); list.remove_prefix(std::min(end + 1, list.size()))) {
    end = std::min(list.find(' '), list.size());
    if (end > 0 && iequals(list.substr(0, end), word)) return true;
  }
  return false;
}

bool is_ascii(std::string_view text) {
  unsigned char seen = 0;
  for (const char c : text) seen |= static_cast<unsigned char>(c);
  return seen < 0x80;
}

size_t ifind(std::string_view text, std::string_view needle, size_t from) {
  if (from > text.size()) return std::string_view::npos;
  const auto found = std::ranges::search(text.substr(from), needle, same_letter);
  return found.empty() ? std::string_view::npos : static_cast<size_t>(found.begin() - text.begin());
}

std::string name_key(std::string_view name) {
  std::string key;
  for (const char c : fold_typography(name)) {
    if (!is_space(c) && c != '_' && c != '-') key += lower(c);
  }
  return key;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (size_t end = 0; (end = text.find(separator)) != std::string_view::npos; text.remove_prefix(end + 1)) {
    pieces.push_back(text.substr(0, end));
  }
  pieces.push_back(text);
  return pieces;
}

std::vector<std::string_view> words(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (size_t start = 0; (start = text.find_first_not_of(separators, start)) != std::string_view::npos;) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    pieces.push_back(text.substr(start, end - start));
    start = end;
  }
  return pieces;
}

std::vector<std::string> all_words(std::initializer_list<std::string_view> lists) {
  std::vector<std::string> all;
  for (const std::string_view list : lists) {
    for (const std::string_view word : words(list)) all.emplace_back(word);
  }
  return all;
}

std::string join_first(std::span<const std::string> items, size_t most, std::string_view rest,
                       std::string_view separator) {
  if (items.size() <= most) return join(items, separator);
  return join(items.first(most), separator) + fmt::format(fmt::runtime(rest), items.size() - most);
}

size_t utf8_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const size_t length = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < length || !std::ranges::all_of(text.substr(1, length - 1), is_continuation)) return 0;
  const char32_t code = code_point(text.substr(0, length));
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return overlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : length;
}

std::string fold_typography(std::string_view text) {
  if (is_ascii(text)) return std::string{text};
  std::string out;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, std::max<size_t>(utf8_length(text), 1));
    text.remove_prefix(character.size());
    const char32_t code = character.size() > 1 ? code_point(character) : 0;
    const auto* fold =
        std::ranges::find_if(kFolds, [&](const Fold& f) { return code >= f.first && code <= f.last; });
    if (fold != kFolds.end()) {
      out += fold->ascii;
    } else if (code >= 0xFF01 && code <= 0xFF5E) {
      out += static_cast<char>(code - 0xFF01 + '!');
    } else {
      out += character;
    }
  }
  return out;
}

size_t display_width(std::string_view text) {
  return text.size() - static_cast<size_t>(std::ranges::count_if(text, is_continuation));
}

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) return std::string{text};
  std::string out;
  while (!text.empty()) {
    const size_t length = utf8_length(text);
    const auto lead = static_cast<unsigned char>(text[0]);
    const bool control = lead < 0x20 || lead == 0x7F || (length == 2 && code_point(text.substr(0, 2)) < 0xA0);
    if (length == 0 || control) {
      out += fmt::format("\\x{:02x}", lead);
      text.remove_prefix(1);
    } else {
      out += text.substr(0, length);
      text.remove_prefix(length);
    }
  }
  return out;
}

std::string quoted(std::string_view text) {
  size_t length = std::min<size_t>(text.size(), 60);
  while (length > 56 && length < text.size() && is_continuation(text[length])) --length;
  return fmt::format("'{}{}'", printable(text.substr(0, length)), length < text.size() ? "..." : "");
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string key = name_key(word.substr(0, 100));
  std::string best;
  size_t best_distance = std::max<size_t>(1, key.size() / 3) + 1;
  for (const std::string& candidate : candidates) {
    const std::string other = name_key(candidate);
    size_t distance = edit_distance(key, other);
    // "maximum" for "max", or a slip in what was meant as a prefix.
    if (std::min(key.size(), other.size()) >= 3) {
      const size_t common = std::min(key.size(), other.size());
      const size_t in_prefix = edit_distance(key.substr(0, common), other.substr(0, common));
      if (in_prefix <= common / 5) distance = std::min(distance, in_prefix + 1);
    }
    if (distance < best_distance && distance < key.size()) {
      best = candidate;
      best_distance = distance;
    }
  }
  return best;
}

std::string suggest(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string match = nearest(word, candidates);
  if (!match.empty()) return fmt::format("did you mean '{}'?", match);
  return candidates.empty() ? "there are none to choose from" : "use one of: " + join(candidates);
}

}  // namespace core

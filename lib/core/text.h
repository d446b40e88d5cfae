// Small operations on UTF-8 text. None depends on the locale.
#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace core {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_alpha(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_alnum(char c) { return is_digit(c) || is_alpha(c); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c; }
constexpr char upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - ('a' - 'A')) : c; }

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// Takes `prefix` off the text. False when it does not start with that.
constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

std::string lower(std::string_view text);
std::string upper(std::string_view text);
bool iequals(std::string_view a, std::string_view b);
/// True when `word` is one of the space-separated `list`, in any letter case.
bool is_one_of(std::string_view word, std::string_view list);
bool is_ascii(std::string_view text);
/// Position of `needle` in any letter case, or npos.
size_t ifind(std::string_view text, std::string_view needle, size_t from = 0);

/// A name with case and separators taken out, so that "Lamp Current" equals "lamp_current".
std::string name_key(std::string_view name);

/// The pieces between each `separator`, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
/// The non-empty pieces between any of `separators`.
std::vector<std::string_view> words(std::string_view text, std::string_view separators = " \t\r\n");
/// The words of several space-separated lists, as one list.
std::vector<std::string> all_words(std::initializer_list<std::string_view> lists);

template <typename Range>
std::string join(const Range& items, std::string_view separator = ", ") {
  std::string out;
  bool first = true;
  for (const auto& item : items) {
    if (!first) out += separator;
    out += item;
    first = false;
  }
  return out;
}

/// Joins the first `most` items. Any others are summed up by `rest`, in which {} is their number.
std::string join_first(std::span<const std::string> items, size_t most,
                       std::string_view rest = " and {} more", std::string_view separator = ", ");

/// "1 link", "2 links".
template <typename Count>
std::string counted(Count count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

/// One member of each item, as text: `names_of(formats, &Format::name)`.
template <typename Range, typename Member>
std::vector<std::string> names_of(const Range& items, Member member) {
  std::vector<std::string> names;
  names.reserve(std::size(items));
  for (const auto& item : items) names.emplace_back(item.*member);
  return names;
}

/// Replaces what word processors and PDFs put in place of ASCII: curly quotes, dashes, the minus sign,
/// odd spaces, zero-width marks and full-width letters.
std::string fold_typography(std::string_view text);

/// Length in bytes of the valid UTF-8 character that `text` starts with, or 0.
size_t utf8_length(std::string_view text);
/// Columns that the text takes on a terminal, counting each character as one.
size_t display_width(std::string_view text);
/// The text with control characters and invalid bytes written as \xNN, safe for a terminal.
std::string printable(std::string_view text);
/// The user's text for a message: printable, cut short if long, and in single quotes.
std::string quoted(std::string_view text);

/// The candidate that `word` is most likely a slip for, or "" when none is close.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);
/// The cure for an unknown name: "did you mean 'x'?" or else "use one of: a, b, c".
std::string suggest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace core

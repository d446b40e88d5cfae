#include "io/escape.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "core/number.h"
#include "core/text.h"

namespace io {
namespace {

// Calls `escape` with each ASCII character; other characters are copied, and invalid bytes replaced.
template <typename Escape>
std::string escaped(std::string_view text, Escape escape) {
  std::string out;
  while (!text.empty()) {
    const size_t length = core::utf8_length(text);
    if (length == 1) {
      escape(out, text[0]);
    } else {
      const bool valid = length > 0 && !text.starts_with("\uFFFE") && !text.starts_with("\uFFFF");
      out += valid ? text.substr(0, length) : "\uFFFD";
    }
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return out;
}

// Apostrophes before a formula count as part of it, so that the one that is added can be told from them.
bool is_formula(std::string_view text) {
  while (text.starts_with('\'')) text.remove_prefix(1);
  const std::string_view start = core::trim(text).substr(0, 1);
  return (start == "=" || start == "+" || start == "-" || start == "@") && text != "-" &&
         !core::to_double(text);
}

}  // namespace

void append_csv_cell(std::string& row, std::string_view text) {
  // Semicolons and tabs are quoted too: they are the separator where this file may be opened.
  static constexpr auto kNeedsQuotes = [] {
    std::array<bool, 256> table{};
    for (const unsigned char c : std::string_view{",\";\n\r\t"}) table[c] = true;
    return table;
  }();
  const bool quote = std::ranges::any_of(text, [](unsigned char c) { return kNeedsQuotes[c]; });
  if (quote) row += '"';
  if (is_formula(text)) row += '\'';
  if (!quote) {
    row += text;
    return;
  }
  for (const char c : text) row.append(c == '"' ? 2 : 1, c);
  row += '"';
}

std::string_view csv_cell_text(std::string_view cell) {
  return cell.starts_with('\'') && is_formula(cell) ? cell.substr(1) : cell;
}

std::string json_string(std::string_view text) {
  const auto escape = [](std::string& out, char c) {
    if (c == '"' || c == '\\') {
      (out += '\\') += c;
    } else if (c == '\n') {
      out += "\\n";
    } else if (c < ' ' || c == '\x7F') {
      out += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      out += c;
    }
  };
  return '"' + escaped(text, escape) + '"';
}

std::string xml_text(std::string_view text) {
  return escaped(text, [](std::string& out, char c) {
    switch (c) {
      case '&':
        out += "&amp;";
        break;
      case '<':
        out += "&lt;";
        break;
      case '>':
        out += "&gt;";
        break;
      case '"':
        out += "&quot;";
        break;
      case '\'':
        out += "&#39;";
        break;
      default:  // XML has no way to write most control characters
        out += c >= ' ' || c == '\n' || c == '\t' ? std::string_view{&c, 1} : "\uFFFD";
    }
  });
}

std::string c_string(std::string_view text) {
  const auto escape = [](std::string& out, char c) {
    if (c == '"' || c == '\\') out += '\\';
    out += c < ' ' || c == '\x7F' ? fmt::format("\\{:03o}", static_cast<int>(c)) : std::string{c};
  };
  return '"' + escaped(text, escape) + '"';
}

std::string comment_text(std::string_view text) {
  return escaped(text, [](std::string& out, char c) {
    const char last = out.empty() ? ' ' : out.back();
    if ((last == '*' && c == '/') || (last == '/' && c == '*') || (last == '?' && c == '?')) out += ' ';
    out += c < ' ' || c == '\\' || c == '\x7F' ? ' ' : c;
  });
}

std::string identifier(std::string_view text, char separator) {
  std::string out;
  for (const char c : text) {
    if (core::is_alnum(c)) {
      out += core::lower(c);
    } else if (!out.empty() && out.back() != separator) {
      out += separator;
    }
  }
  if (out.ends_with(separator)) out.pop_back();
  if (out.empty()) return "panel";
  return core::is_alpha(out[0]) ? out : fmt::format("panel{}{}", separator, out);
}

std::string shell_word(std::string_view text) {
  const auto is_safe = [](char c) {
    return core::is_alnum(c) || std::string_view{"+,-./:=@_"}.find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_safe)) return std::string{text};
  std::string out = "'";
  for (const char c : text) out += c == '\'' ? "'\\''" : std::string{c};
  return out + "'";
}

}  // namespace io

#include "timing/formats/pasted.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "core/number.h"
#include "core/text.h"

namespace timing {
namespace {

// A line of devicetree may also begin with a '>', which closes a list of cells.
void strip_quote_marks(std::vector<std::string_view>& lines) {
  const auto is_quoted = [](std::string_view line) {
    const std::string_view rest = core::trim(line.substr(line.empty() ? 0 : 1));
    return line.starts_with('>') && !rest.starts_with(';') && !rest.starts_with(',');
  };
  for (std::string_view& line : lines) {
    while (is_quoted(line)) line.remove_prefix(line.starts_with("> ") ? 2 : 1);
  }
}

// The lines of the old side that "@@ -10,11 +10,12 @@" announces. Nothing for another line.
std::optional<std::int64_t> old_lines_of_hunk(std::string_view line) {
  if (!line.starts_with("@@")) return std::nullopt;
  const auto words = core::words(line);
  const auto range = core::split(words.size() > 1 ? words[1] : "", ',');
  return range.size() > 1 ? core::to_integer(range[1]).value_or(0) : 1;
}

// A sign before code, and not a rule of dashes, an option or a modeline's "+hsync".
bool is_changed_line(std::string_view line, char sign) {
  return line.starts_with(sign) && !line.starts_with("--") && !line.starts_with("+-") &&
         !line.starts_with("++") && !core::iequals(line.substr(2, 4), "sync");
}

// Part of a patch without its headers: indented code that is removed, or any lines that are replaced.
bool starts_bare_change(std::span<const std::string_view> lines) {
  if (lines[0].starts_with("-\t")) return true;
  const auto after = std::ranges::find_if_not(
      lines, [](auto line) { return line.size() < 2 ? line == "-" : is_changed_line(line, '-'); });
  return after != lines.end() && after->size() > 1 && is_changed_line(*after, '+');
}

// A forum's code block is indented as a whole, and so by as much as its hunk's header.
void strip_indent_of_hunks(std::vector<std::string_view>& lines) {
  std::string_view indent;
  for (std::string_view& line : lines) {
    const size_t start = std::min(line.find_first_not_of(" \t"), line.size());
    if (line.substr(start).starts_with("@@ -")) indent = line.substr(0, start);
    if (line.starts_with(indent)) {
      line.remove_prefix(indent.size());
    } else if (!core::trim(line).empty()) {
      indent = {};
    }
  }
}

// Plain diff(1) heads a change with "3c3" or "3,4d2", and marks the old lines with '<'.
void blank_old_lines_of_plain_diff(std::vector<std::string_view>& lines) {
  bool in_change = false;
  for (std::string_view& line : lines) {
    if (in_change && line.starts_with('<')) {
      line = {};
      continue;
    }
    const std::string_view head = core::trim(line);
    const size_t at = head.find_first_not_of("0123456789,");
    in_change = at != std::string_view::npos && at > 0 && at + 1 < head.size() &&
                (head[at] == 'c' || head[at] == 'd') && at == head.find_last_not_of("0123456789,");
  }
}

}  // namespace

std::string new_side(std::string_view text) {
  std::vector<std::string_view> lines = core::split(text, '\n');
  strip_quote_marks(lines);
  strip_indent_of_hunks(lines);
  blank_old_lines_of_plain_diff(lines);
  std::string out;
  out.reserve(text.size());
  int hunks = 0;
  bool in_patch = false;
  std::int64_t old_lines = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = lines[i];
    if (i > 0) out += '\n';
    if (const auto count = old_lines_of_hunk(line)) {
      // Hunks are far apart, so what one leaves open must not take in the next.
      if (hunks++ > 0) out += fmt::format("}}; hunk_{} {{", hunks);
      in_patch = true;
      old_lines = *count;
      continue;
    }
    const bool is_signed = line.starts_with('-') || line.starts_with('+');
    const bool starts_run = i == 0 || !lines[i - 1].starts_with('-');
    if (!in_patch && is_signed && starts_run) in_patch = starts_bare_change(std::span{lines}.subspan(i));
    // A header's counts go wrong when a patch is cut or edited, so they only ever keep a hunk open.
    if (!is_signed && old_lines <= 0 && !line.empty() && !core::is_space(line[0]) && hunks > 0)
      in_patch = false;
    if (!is_signed && hunks == 0) in_patch = false;
    if (!line.starts_with('+')) --old_lines;

    if (line.starts_with("diff --git ") || line.starts_with("+++ ") || line.starts_with("--- ")) continue;
    if (!in_patch || !is_signed) {
      out += line;
    } else if (line.starts_with('+')) {
      out += line.substr(1);
    }
  }
  return out;
}

}  // namespace timing

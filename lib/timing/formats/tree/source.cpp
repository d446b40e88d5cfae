#include "timing/formats/tree/source.h"

#include <algorithm>
#include <array>
#include <filesystem>

#include "core/number.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "timing/modes.h"

namespace timing::tree {
namespace {

constexpr auto kDirectives =
    std::to_array<std::string_view>({"define", "undef", "include", "if", "ifdef", "ifndef", "elif", "else",
                                     "endif", "error", "warning", "pragma", "line"});

// "define" for "# define X 1"; nothing for "#address-cells". cpp's line markers count as "line".
std::string_view directive_of(std::string_view& line) {
  if (line.starts_with("/include/")) {
    line = core::trim(line.substr(9));
    return "include";
  }
  if (!line.starts_with('#')) return "";
  const std::string_view body = core::trim(line.substr(1));
  const std::string_view name = leading_name(body);
  if (!name.empty() && core::is_digit(name[0])) {
    line = body;
    return "line";
  }
  if (std::ranges::count(kDirectives, name) == 0 || body.substr(name.size()).starts_with('-')) return "";
  line = core::trim(body.substr(name.size()));
  return name;
}

// With each `defined(X)` replaced by 1 or 0. `unknown` is set when one of them is not defined.
std::string resolve_defined(std::string_view text, const MacroTable& macros, bool& unknown) {
  std::string out;
  for (size_t at = 0; (at = text.find("defined")) != std::string_view::npos;) {
    out += text.substr(0, at);
    text = core::trim(text.substr(at + 7));
    const bool bracketed = text.starts_with('(');
    text = core::trim(text.substr(bracketed ? 1 : 0));
    const std::string_view name = leading_name(text);
    unknown |= !macros.contains(name);
    out += macros.contains(name) ? " 1 " : " 0 ";
    text = core::trim(text.substr(name.size()));
    if (bracketed && text.starts_with(')')) text.remove_prefix(1);
  }
  return out += text;
}

}  // namespace

std::string without_comments(std::string_view text) {
  std::string out{text};
  for (size_t i = 0; (i = out.find_first_of("\"/", i)) != std::string::npos; ++i) {
    const std::string_view rest = std::string_view{out}.substr(i);
    if (rest.starts_with('"')) {
      for (++i; i < out.size() && out[i] != '"' && out[i] != '\n'; ++i) i += out[i] == '\\' ? 1 : 0;
    } else if (rest.starts_with("//") || rest.starts_with("/*")) {
      const size_t close = rest[1] == '/' ? rest.find('\n') : rest.find("*/", 2);
      const size_t length = close == std::string_view::npos ? rest.size() : close + (rest[1] == '/' ? 0 : 2);
      std::replace_if(&out[i], &out[i] + length, [](char c) { return c != '\n'; }, ' ');
      i += length - 1;
    }
  }
  return out;
}

Source::Source(std::string_view text, const io::Input& input) { load(text, input.name(), 0); }

Source::Source(std::string_view text, const io::Input& input, std::span<const std::string> include_folders)
    : is_devicetree_{true}, include_folders_{include_folders} {
  macros_.define("__DTS__ 1");  // as Linux's build does
  load(text, input.name(), 0);
}

Cell Source::cell(std::string_view expression) const {
  return {is_devicetree_ ? evaluate(expression) : evaluate(macros_.expand(expression)),
          std::string{expression}};
}

void Source::branch(std::string_view directive, std::string_view rest, std::vector<Branch>& branches) {
  if (directive.starts_with("if")) {
    if (branches.size() >= kMaxDepth)
      throw core::Error{"#if is nested more than {} deep; is an #endif missing?", kMaxDepth};
    branches.push_back({false, !branches.empty() && !branches.back().live, ""});
  }
  if (branches.empty()) return;
  if (directive == "endif") return branches.pop_back();

  Branch& last = branches.back();
  last.live = !last.settled;
  if (last.live && directive != "else") {
    const std::string condition = fmt::format(
        "{}{}", directive == "ifdef" ? "defined " : (directive == "ifndef" ? "!defined " : ""), rest);
    bool unknown = false;
    const auto value = evaluate(macros_.expand(resolve_defined(condition, macros_, unknown)));
    last.live = value.value_or(0) != 0;
    if (unknown || !value) last.doubt = fmt::format("#{} {}", directive, rest);
  }
  last.settled |= last.live;
}

void Source::include(std::string_view rest, const std::string& from, const core::Location& where,
                     size_t depth) {
  namespace fs = std::filesystem;
  const std::string written =
      rest.starts_with('"') || rest.starts_with('<') ? std::string{rest} : macros_.expand(rest);
  const size_t end = written.find_first_of("\">", 1);
  if (end == std::string::npos) return;
  const std::string name = written.substr(1, end - 1);
  if (depth >= kMaxIncludeDepth || ++includes_ > kMaxIncludes || bytes_ > kMaxModeFileBytes) {
    throw core::Error{"includes go more than {} deep, or past {} files or {}; does a file include itself?",
                      kMaxIncludeDepth, kMaxIncludes, io::format_size(kMaxModeFileBytes)};
  }

  std::error_code ignored;
  std::vector<fs::path> folders{include_folders_.begin(), include_folders_.end()};
  if (written[0] == '"' && fs::is_regular_file(from, ignored))
    folders.insert(folders.begin(), fs::path{from}.parent_path());
  for (const fs::path& folder : folders) {
    const std::string path = folder / name;
    if (!fs::is_regular_file(path, ignored)) continue;
    io::Input input = io::Input::open(path);
    load(io::read_text(input, kMaxModeFileBytes, "an included file"), path, depth + 1);
    return;
  }
  if (!name.ends_with(".h")) missing_.push_back(fmt::format("{} ({})", core::printable(name), where.str()));
}

// Says so when something that matters is dropped on a guess.
void Source::pass_over(std::string_view line, std::string& doubt, const core::Location& where) {
  const auto has_any = [&](std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts,
                               [&](auto part) { return core::ifind(line, part) != std::string_view::npos; });
  };
  if (doubt.empty()) return;
  if (has_any({"porch", "clock", "active", "sync", "mapping", "dual"}) ||
      (is_devicetree_ &&
       has_any({".dts", "lvds", "ldb", "panel", "backlight", "status", "microvolt", "delay"}))) {
    doubts_.push_back(fmt::format("{} is left out, since the file does not settle '{}'; run it through cpp",
                                  where.str(), std::exchange(doubt, "")));
  }
}

void Source::load(std::string_view text, const std::string& name, size_t depth) {
  size_t file = files_.size();
  files_.push_back(name);
  bytes_ += text.size();
  const std::string clean = without_comments(text);
  const std::vector<std::string_view> lines = core::split(clean, '\n');
  std::vector<Branch> branches;
  core::Location where{name};
  long renumbered = 0;
  size_t i = 0;
  const MacroTable::NextLine next_line = [&] {
    return i + 1 < lines.size() ? std::optional{lines[++i]} : std::nullopt;
  };
  for (; i < lines.size(); ++i) {
    where.line = static_cast<long>(i) + 1 + renumbered;
    std::string joined{core::trim(lines[i])};
    while (joined.starts_with('#') && joined.ends_with('\\') && i + 1 < lines.size()) {
      joined.back() = ' ';
      joined += core::trim(lines[++i]);
    }
    std::string_view line = joined;
    const std::string_view directive = directive_of(line);
    if (directive.starts_with("if") || directive.starts_with("el") || directive == "endif") {
      core::at(where, [&] { branch(directive, line, branches); });
    } else if (!branches.empty() && !branches.back().live) {
      pass_over(line, branches.back().doubt, where);
    } else if (directive == "define") {
      macros_.define(line);
    } else if (directive == "undef") {
      macros_.undefine(line);
    } else if (directive == "include") {
      core::at(where, [&] { include(line, name, where, depth); });
    } else if (directive == "line") {
      // cpp's output says where each part came from: # 12 "board.dts"
      const auto parts = core::split(line, '"');
      const std::int64_t number = core::to_integer(core::trim(parts[0])).value_or(-1);
      if (parts.size() != 3 || number < 0 || number > INT32_MAX) continue;
      renumbered = number - static_cast<long>(i) - 2;
      file = files_.size();
      where.file = files_.emplace_back(parts[1]);
    } else if (directive.empty() && !line.empty()) {
      origins_.push_back({text_.size(), file, where.line});
      text_ += is_devicetree_ ? core::at(where, [&] { return macros_.expand(line, next_line); })
                              : std::string{line};
      text_ += '\n';
    }
  }
}

char Source::peek() {
  while (position_ < text_.size() && core::is_space(text_[position_])) ++position_;
  return text_[position_];
}

bool Source::accept(std::string_view text) {
  peek();
  const bool found = std::string_view{text_}.substr(position_).starts_with(text);
  position_ += found ? text.size() : 0;
  return found;
}

std::string_view Source::word(std::string_view others) {
  peek();
  const size_t start = position_;
  while (core::is_alnum(text_[position_]) || others.find(text_[position_]) != std::string_view::npos)
    ++position_;
  return std::string_view{text_}.substr(start, position_ - start);
}

std::string_view Source::string() {
  accept("\"");
  const size_t start = position_;
  while (position_ < text_.size() && text_[position_] != '"' && text_[position_] != '\n') {
    position_ += text_[position_] == '\\' && position_ + 1 < text_.size() ? 2 : 1;
  }
  const size_t end = position_;
  skip_character();
  return std::string_view{text_}.substr(start, end - start);
}

std::string_view Source::until(std::string_view stops) {
  peek();
  const size_t start = position_;
  for (int brackets = 0; position_ < text_.size() && text_[position_] != ';'; ++position_) {
    const char c = text_[position_];
    if (brackets <= 0 && stops.find(c) != std::string_view::npos) break;
    if (c == '"') position_ = std::min(text_.find_first_of("\"\n", position_ + 1), text_.size() - 1);
    brackets += c == '(' ? 1 : (c == ')' ? -1 : 0);
  }
  return core::trim(std::string_view{text_}.substr(start, position_ - start));
}

core::Location Source::where() const {
  const auto after = std::ranges::upper_bound(origins_, position_, {}, &Origin::offset);
  if (after == origins_.begin()) return {files_[0]};
  return {files_[after[-1].file], after[-1].line};
}

}  // namespace timing::tree

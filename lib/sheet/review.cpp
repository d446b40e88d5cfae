#include "sheet/review.h"

#include <algorithm>
#include <optional>

#include "core/text.h"
#include "io/escape.h"
#include "io/yaml.h"
#include "spec/loader.h"

namespace sheet {

// Lines count from 0, and `end` is past the last.
struct Review::Item {
  std::string path;
  std::string key;  // of a lone value such as the links, whose basis stands beside it; else ""
  size_t first;
  size_t end;
  size_t basis_line;
};

namespace {

using TextLines = std::vector<std::string>;
constexpr size_t kNowhere = std::string::npos;

size_t indent_of(const std::string& line) { return std::min(line.find_first_not_of(' '), line.size()); }

bool is_remark(const std::string& line) {
  return core::trim(line).empty() || core::trim(line).starts_with('#');
}

// The line's YAML, with the insides of its strings and its comment blanked.
std::string bare_yaml(std::string line) {
  char quote = 0;
  for (size_t i = 0; i < line.size(); ++i) {
    const bool starts_value = i == 0 || std::string_view{" {[,"}.find(line[i - 1]) != kNowhere;
    if (quote == 0 && line[i] == '#' && starts_value) return line.substr(0, i);
    if (quote == 0 && (line[i] == '"' || line[i] == '\'') && starts_value) {
      quote = line[i];
    } else if (quote != 0 && line[i] == quote) {
      quote = 0;
    } else if (quote != 0) {
      if (quote == '"' && line[i] == '\\' && i + 1 < line.size()) line[i++] = '_';
      line[i] = '_';
    }
  }
  return line;
}

// Where `key: value` stands on a line.
struct Setting {
  size_t key;
  size_t value;
  size_t end;
};

std::optional<Setting> find_setting(const std::string& line, const std::string& key) {
  const std::string yaml = bare_yaml(line);
  for (size_t at = core::ifind(yaml, key + ':'); at != kNowhere; at = core::ifind(yaml, key + ':', at + 1)) {
    if (at > 0 && std::string_view{" {,"}.find(yaml[at - 1]) == kNowhere) continue;
    const size_t value = std::min(yaml.find_first_not_of(' ', at + key.size() + 1), yaml.size());
    size_t end = value;
    for (int depth = 0; end < yaml.size() && (depth > 0 || (yaml[end] != ',' && yaml[end] != '}')); ++end)
      depth +=
          (yaml[end] == '{' || yaml[end] == '[' ? 1 : 0) - (yaml[end] == '}' || yaml[end] == ']' ? 1 : 0);
    while (end > value && yaml[end - 1] == ' ') --end;
    return Setting{at, value, end};
  }
  return std::nullopt;
}

// Sets a key that is on one of these lines. Gives false if it is on none.
bool set_existing(TextLines& lines, size_t first, size_t end, const std::string& key,
                  const std::string& value) {
  for (size_t i = first; i < end; ++i) {
    if (const auto setting = find_setting(lines[i], key)) {
      lines[i].replace(setting->value, setting->end - setting->value, value);
      return true;
    }
  }
  return false;
}

// The key's own line, and the end of the lines that belong to it.
std::pair<size_t, size_t> lines_of_entry(const TextLines& lines, const io::YamlNode& node) {
  size_t first = std::min(static_cast<size_t>(std::max(node.where.line, 1L)), lines.size()) - 1;
  while (first > 0 && !find_setting(lines[first], node.key)) --first;
  size_t end = first + 1;
  for (size_t i = end;
       i < lines.size() && (is_remark(lines[i]) || indent_of(lines[i]) > indent_of(lines[first])); ++i) {
    if (!is_remark(lines[i])) end = i + 1;
  }
  return {first, end};
}

std::vector<std::pair<std::string, std::string>> settings_typed(std::string_view typed) {
  std::vector<std::pair<std::string, std::string>> settings;
  const std::string folded = core::fold_typography(typed);
  if (folded.find_first_of("=:") == kNowhere) {
    const auto words = core::words(folded);
    if (words.size() != 3)
      throw core::Error{"give min, typ and max, with - for an open one; or one of them as max=85"};
    return {{"min", std::string{words[0]}}, {"typ", std::string{words[1]}}, {"max", std::string{words[2]}}};
  }
  const auto words = core::words(folded, " \t=:");
  if (words.empty() || words.size() % 2 != 0) throw core::Error{"give each figure with its name, as max=85"};
  for (size_t i = 0; i < words.size(); i += 2)
    settings.emplace_back(io::yaml_key(words[i]),
                          words[i + 1].substr(0, words[i + 1].find_last_not_of(',') + 1));
  return settings;
}

std::string yaml_scalar(const std::string& text) {
  const bool plain = text != "-" && std::ranges::all_of(text, [](char c) {
                       return core::is_alnum(c) || c == '.' || c == '-' || c == '+';
                     });
  return plain ? text : io::json_string(text);
}

void mark_accepted(TextLines& lines, size_t basis_line, const std::string& key) {
  const bool tentative = lines[basis_line].find(kTentativeNote) != kNowhere;
  if (!set_existing(lines, basis_line, basis_line + 1, key.empty() ? "basis" : key + "-basis",
                    tentative ? "tentative" : "stated"))
    throw core::Error{"its basis is not written as 'basis: extracted' on line {}; edit it there",
                      basis_line + 1};
}

}  // namespace

Review::Review(const std::string& text, std::string file) : file_{std::move(file)} {
  TextLines lines;
  for (const std::string_view line : core::split(text, '\n')) lines.emplace_back(line);
  replace_lines(std::move(lines));
}

std::string Review::text() const { return core::join(lines_, "\n"); }

void Review::replace_lines(TextLines lines) {
  spec::parse(core::join(lines, "\n"), file_);
  lines_ = std::move(lines);
}

std::vector<Review::Item> Review::items() const {
  io::Input input = io::Input::from_memory(file_, text());
  std::vector<Item> items;
  const auto visit = [&](const auto& self, const io::YamlNode& map, const std::string& path) -> void {
    for (const io::YamlNode& entry : map.children) {
      const std::string key = io::yaml_key(entry.key);
      if (entry.is_map()) self(self, entry, path.empty() ? key : fmt::format("{}.{}", path, key));
      if (!entry.is_scalar() || !core::iequals(entry.scalar, "extracted") || !key.ends_with("basis"))
        continue;
      const size_t basis_line = lines_of_entry(lines_, entry).first;
      const std::string value_key = key.substr(0, key.size() - std::min<size_t>(key.size(), 6));
      const io::YamlNode* value = value_key.empty() ? &map : map.find(value_key);
      if (value == nullptr) continue;
      const auto [first, end] =
          path.empty() ? std::pair{size_t{0}, lines_.size()} : lines_of_entry(lines_, *value);
      items.push_back({value_key.empty() ? (path.empty() ? "the whole spec" : path)
                                         : fmt::format("{}.{}", path, value_key),
                       value_key, first, end, basis_line});
    }
  };
  visit(visit, io::read_yaml(input, "a spec"), "");
  return items;
}

Review::Item Review::item(const std::string& path) const {
  const std::vector<Item> all = items();
  const auto found = std::ranges::find(all, path, &Item::path);
  if (found == all.end()) throw core::Error{"{} is not waiting for review", path};
  return *found;
}

std::vector<std::string> Review::waiting() const { return core::names_of(items(), &Item::path); }

std::string Review::show(const std::string& path) const {
  const Item shown = item(path);
  size_t first = shown.first;
  while (first > 0 && (core::trim(lines_[first - 1]).starts_with("# p. ") ||
                       core::trim(lines_[first - 1]).starts_with("# line ")))
    --first;
  std::string text;
  for (size_t i = first; i < shown.end; ++i) {
    const size_t indent = std::min(indent_of(lines_[i]), indent_of(lines_[shown.first]));
    text += "  " + core::printable(lines_[i].substr(indent)) + '\n';
  }
  return text;
}

void Review::accept(const std::string& path) {
  const Item accepted = item(path);
  TextLines lines = lines_;
  mark_accepted(lines, accepted.basis_line, accepted.key);
  replace_lines(std::move(lines));
}

void Review::change(const std::string& path, std::string_view typed) {
  const Item changed = item(path);
  TextLines lines = lines_;
  mark_accepted(lines, changed.basis_line, changed.key);
  if (!changed.key.empty()) {
    set_existing(lines, changed.first, changed.end, changed.key, yaml_scalar(std::string{core::trim(typed)}));
    return replace_lines(std::move(lines));
  }
  size_t end = changed.end;
  size_t basis_line = changed.basis_line;
  for (const auto& [key, value] : settings_typed(typed)) {
    if (set_existing(lines, changed.first, end, key, yaml_scalar(value)) || value == "-") continue;
    const std::string setting = fmt::format("{}: {}", yaml_scalar(key), yaml_scalar(value));
    const bool pin = core::is_digit(key[0]);
    const size_t column = pin ? indent_of(lines[end - 1]) : find_setting(lines[basis_line], "basis")->key;
    if (!pin && column > indent_of(lines[basis_line])) {
      lines[basis_line].insert(column, setting + ", ");
    } else {
      lines.insert(lines.begin() + static_cast<long>(pin ? end : basis_line++),
                   std::string(column, ' ') + setting);
      ++end;
    }
  }
  // The loader leaves this slip to lint.
  const spec::Panel panel = spec::parse(core::join(lines, "\n"), file_);
  if (const core::Limit* limit = panel.limit(path);
      limit != nullptr && limit->typ() && limit->bounded() && !limit->contains(*limit->typ()))
    throw core::Error{"the typical figure would lie outside {}; correct one", limit->str()};
  lines_ = std::move(lines);
}

void Review::drop(const std::string& path) {
  const Item dropped = item(path);
  TextLines lines = lines_;
  if (dropped.key == "mapping") {
    set_existing(lines, dropped.first, dropped.end, dropped.key, "missing");
    set_existing(lines, dropped.basis_line, dropped.basis_line + 1, "mapping-basis", "missing");
  } else if (!dropped.key.empty() || path == "resolution") {
    throw core::Error{"a spec cannot be without it; change it or skip it"};
  } else {
    const size_t indent = indent_of(lines[dropped.first]);
    if (find_setting(lines[dropped.first], path.substr(path.rfind('.') + 1)).value_or(Setting{indent}).key !=
        indent)
      throw core::Error{"it shares line {} with other keys; edit it there", dropped.first + 1};
    for (size_t i = dropped.first; i < dropped.end; ++i)
      lines[i].insert(std::min(indent, indent_of(lines[i])), i == dropped.first ? "# Dropped: " : "# ");
  }
  replace_lines(std::move(lines));
}

}  // namespace sheet

#include "timing/formats/bridge/shell.h"

#include <algorithm>
#include <map>

#include "core/text.h"
#include "timing/formats/tree/expression.h"
#include "timing/formats/tree/macros.h"

namespace timing::bridge {
namespace {

constexpr size_t kLongestVariable = 64;
constexpr size_t kMostWords = 4096;

class Shell {
 public:
  explicit Shell(const std::function<void(const Command&)>& take) : take_{take} {}

  void read(const Reading::Line& line) {
    if (command_.words.empty()) command_.line = line.number;
    std::string_view rest = line.text;
    for (; !rest.empty() && rest != "\\"; rest = core::trim(rest)) {
      if (rest[0] == '#' && !is_at_prompt()) break;
      if (std::string_view{";&|"}.find(rest[0]) == std::string_view::npos) {
        command_.words.push_back(take_word(rest));
        if (command_.words.size() == kMostWords) finish();
        continue;
      }
      const bool chained = rest.starts_with("&&") || rest.starts_with("||");
      rest.remove_prefix(chained ? 2 : 1);
      finish();
      command_.conditional = chained;
      command_.line = line.number;
    }
    if (rest != "\\") finish();
  }

  void finish() {
    const std::vector<std::string>& words = command_.words;
    if (words.empty()) return;
    const auto opens = [](std::string_view word) { return word == "{" || word.ends_with("){"); };
    if (core::is_one_of(words[0], "if case") || std::ranges::any_of(words, opens)) ++branches_;
    if (core::is_one_of(words[0], "fi esac }") && branches_ > 0) --branches_;
    command_.conditional |= branches_ > 0;
    // Only what stands before a command's name is an assignment.
    bool certain = !command_.conditional;
    for (const std::string_view word : words) {
      if (!assign(word, certain) && !core::is_one_of(word, "export readonly")) certain = false;
    }
    take_(command_);
    command_.words.clear();
    command_.conditional = false;
  }

 private:
  // "/ # " and "root@board:~ # " start no comment.
  [[nodiscard]] bool is_at_prompt() const {
    if (command_.words.empty() || command_.words.size() > 3) return false;
    const std::string& last = command_.words.back();
    return last.find('=') == std::string::npos && last.find('>') == std::string::npos &&
           (last.starts_with('/') || last.find_first_of("~@") != std::string::npos);
  }

  // False when the word is no NAME=VALUE.
  bool assign(std::string_view word, bool certain) {
    const std::string name{tree::leading_name(word)};
    if (name.empty() || !core::take_prefix(word, name + '=')) return false;
    if (!certain || word.size() > kLongestVariable) {
      variables_.erase(name);
    } else {
      variables_[name] = word;
    }
    return true;
  }

  std::string take_word(std::string_view& rest) const {
    size_t end = 0;
    for (int brackets = 0; end < rest.size() && rest.substr(end) != "\\"; ++end) {
      const char c = rest[end];
      if (brackets == 0 && (core::is_space(c) || c == ';' || c == '&' || c == '|')) break;
      if (c == '(' && (brackets > 0 || rest.substr(0, end).ends_with('$'))) ++brackets;
      if (c == ')' && brackets > 0) --brackets;
    }
    std::string word{rest.substr(0, end)};
    rest.remove_prefix(end);
    std::erase_if(word, [](char c) { return c == '"' || c == '\''; });
    const size_t dollar = std::min(word.find('$'), word.size());
    return word.substr(0, dollar) + expanded(std::string_view{word}.substr(dollar));
  }

  // $NAME, ${NAME} or $((sum)). Anything else stays as it is.
  [[nodiscard]] std::string expanded(std::string_view text) const {
    if (text.starts_with("$((") && text.ends_with("))")) {
      std::string sum{text.substr(2, text.size() - 3)};
      std::erase_if(sum, [](char c) { return c == '$' || c == '{' || c == '}'; });
      const auto value = tree::evaluate(sum, [&](std::string_view name) {
        const auto found = variables_.find(name);
        return found != variables_.end() ? tree::evaluate(found->second) : std::nullopt;
      });
      return value ? std::to_string(*value) : std::string{text};
    }
    std::string_view name = text;
    if (name.ends_with('}') && core::take_prefix(name, "${")) name.remove_suffix(1);
    core::take_prefix(name, "$");
    const auto found = variables_.find(name);
    return found != variables_.end() ? found->second : (name == text ? "" : "$") + std::string{name};
  }

  const std::function<void(const Command&)>& take_;
  std::map<std::string, std::string, std::less<>> variables_;
  Command command_;
  int branches_ = 0;
};

}  // namespace

void each_command(std::span<const Reading::Line> lines, const std::function<void(const Command&)>& take) {
  Shell shell{take};
  for (const Reading::Line& line : lines) shell.read(line);
  shell.finish();
}

}  // namespace timing::bridge

#include "timing/formats/tree/macros.h"

#include <algorithm>
#include <deque>

#include "core/error.h"
#include "core/text.h"
#include "io/escape.h"

namespace timing::tree {
namespace {

constexpr size_t kMaxMacroNesting = 200;
constexpr size_t kMaxExpandedBytes = 16U << 20U;
constexpr size_t kMaxParameterBytes = 1024;
constexpr size_t kCostOfCall = 16;  // so that macros which expand to nothing are bounded too

constexpr char kFinal = '\x01';  // before a name that met itself, and so is never replaced again

// A name or number, a string literal, or one other character.
std::string_view leading_token(std::string_view text) {
  if (const std::string_view name = leading_name(text); !name.empty()) return name;
  if (text.starts_with(kFinal)) return text.substr(0, 1 + leading_name(text.substr(1)).size());
  if (!text.starts_with('"')) return text.substr(0, text.starts_with("##") ? 2 : 1);
  size_t end = 1;
  while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
  return text.substr(0, end + 1);
}

}  // namespace

std::string_view leading_name(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, [](char c) { return core::is_alnum(c) || c == '_'; })};
}

// Reads from a stack of texts: the line, and over it each replacement that is being scanned again.
class MacroTable::Expansion {
 public:
  Expansion(const MacroTable& table, std::string_view text, const NextLine& next_line, const Expansion* outer)
      : table_{table}, next_line_{next_line}, outer_{outer}, depth_{outer != nullptr ? outer->depth() : 0} {
    push(std::string{text}, nullptr);
  }

  std::string run() {
    std::string out;
    for (std::string_view token; !(token = take()).empty();) {
      const bool is_name = core::is_alpha(token[0]) || token[0] == '_';
      const auto found = is_name ? table_.macros_.find(token) : table_.macros_.end();
      if (found == table_.macros_.end()) {
        out += token;
      } else if (is_open(found->second)) {
        (out += kFinal) += token;
      } else if (!found->second.parameters) {
        push(substitute(found->second, {}), &found->second);
      } else if (call_follows()) {
        push(substitute(found->second, read_arguments(found->second)), &found->second);
      } else {
        out += found->first;
      }
    }
    return out;
  }

 private:
  struct Frame {
    std::string text;
    const Macro* macro;
    size_t position = 0;

    [[nodiscard]] std::string_view rest() const { return std::string_view{text}.substr(position); }
  };

  [[nodiscard]] size_t depth() const { return depth_ + frames_.size(); }

  void spend(size_t bytes) {
    table_.work_ += bytes;
    if (table_.work_ > kMaxExpandedBytes || depth() > kMaxMacroNesting)
      throw core::Error{"the macros here expand without end; run the file through cpp first"};
  }

  void push(std::string text, const Macro* macro) {
    spend(macro != nullptr || outer_ != nullptr ? text.size() + kCostOfCall : 0);
    frames_.push_back({std::move(text), macro});
  }

  // A macro is not replaced inside its own replacement.
  [[nodiscard]] bool is_open(const Macro& macro) const {
    return std::ranges::count(frames_, &macro, &Frame::macro) > 0 ||
           (outer_ != nullptr && outer_->is_open(macro));
  }

  // Valid until the next call. Empty at the end.
  std::string_view take() {
    while (!frames_.empty() && frames_.back().rest().empty()) frames_.pop_back();
    if (frames_.empty()) return "";
    const std::string_view token = leading_token(frames_.back().rest());
    frames_.back().position += token.size();
    return token;
  }

  [[nodiscard]] bool call_follows() const {
    const auto next = std::find_if(frames_.rbegin(), frames_.rend(),
                                   [](const Frame& frame) { return !core::trim(frame.rest()).empty(); });
    return next != frames_.rend() && core::trim(next->rest()).starts_with('(');
  }

  std::vector<std::string> read_arguments(const Macro& macro) {
    while (take() != "(") {
    }
    std::vector<std::string> arguments(1);
    for (int brackets = 0;;) {
      const std::string_view token = take();
      if (token.empty()) {
        const auto line = next_line_ ? next_line_() : std::nullopt;
        if (!line) return arguments;
        push(' ' + std::string{*line}, nullptr);
        continue;
      }
      brackets += token == "(" ? 1 : (token == ")" ? -1 : 0);
      if (brackets < 0) return arguments;
      const bool takes_the_rest = macro.variadic && arguments.size() == macro.parameters->size();
      if (token == "," && brackets == 0 && !takes_the_rest) {
        arguments.emplace_back();
      } else {
        arguments.back() += token;
      }
    }
  }

  std::string substitute(const Macro& macro, const std::vector<std::string>& arguments) {
    const auto argument = [&](std::string_view name) -> std::optional<std::string_view> {
      if (!macro.parameters) return {};
      const auto found = std::ranges::find(*macro.parameters, name);
      if (found == macro.parameters->end()) return {};
      const auto index = static_cast<size_t>(found - macro.parameters->begin());
      return index < arguments.size() ? core::trim(arguments[index]) : "";
    };
    std::string out;
    bool pasting = false;
    for (std::string_view rest = macro.body; !rest.empty();) {
      const std::string_view token = leading_token(rest);
      rest.remove_prefix(token.size());
      const std::string_view next = core::trim(rest);
      const auto quoted = token == "#" ? argument(leading_name(next)) : std::nullopt;
      const size_t before = out.size();
      if (token == "##") {
        while (!out.empty() && core::is_space(out.back())) out.pop_back();
        rest = next;
      } else if (quoted) {
        out += io::c_string(*quoted);
        rest = next.substr(leading_name(next).size());
      } else if (const auto text = argument(token)) {
        out +=
            pasting || next.starts_with("##") ? std::string{*text} : Expansion{table_, *text, {}, this}.run();
      } else {
        out += token;
      }
      pasting = token == "##";
      spend(out.size() - std::min(before, out.size()));
    }
    return out;
  }

  const MacroTable& table_;
  NextLine next_line_;
  const Expansion* outer_;
  size_t depth_;
  std::deque<Frame> frames_;
};

void MacroTable::define(std::string_view definition) {
  const std::string_view name = leading_name(definition);
  std::string_view body = definition.substr(name.size());
  Macro macro;
  if (body.starts_with('(')) {
    const size_t close = body.find(')');
    if (close > kMaxParameterBytes) return;
    macro.parameters.emplace();
    for (const std::string_view parameter : core::words(body.substr(0, close), "(, \t")) {
      macro.variadic = parameter.ends_with("...");
      macro.parameters->emplace_back(parameter == "..." ? "__VA_ARGS__" : leading_name(parameter));
    }
    body.remove_prefix(close + 1);
  }
  macro.body = core::trim(body);
  macros_.insert_or_assign(std::string{name}, std::move(macro));
}

std::string MacroTable::expand(std::string_view text, const NextLine& next_line) const {
  std::string out = macros_.empty() ? std::string{text} : Expansion{*this, text, next_line, nullptr}.run();
  std::erase(out, kFinal);
  return out;
}

}  // namespace timing::tree

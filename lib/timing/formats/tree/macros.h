// The macros of the C preprocessor (C17, section 6.10.3).
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace timing::tree {

/// The letters, digits and underscores that `text` starts with.
std::string_view leading_name(std::string_view text);

class MacroTable {
 public:
  /// Gives the next line, when a macro's arguments run past the end of this one.
  using NextLine = std::function<std::optional<std::string_view>()>;

  /// Takes what follows "#define".
  void define(std::string_view definition);
  void undefine(std::string_view name) { macros_.erase(std::string{name}); }
  [[nodiscard]] bool contains(std::string_view name) const { return macros_.contains(name); }

  /// The text with every macro replaced. Throws when all calls together have made too much text.
  [[nodiscard]] std::string expand(std::string_view text, const NextLine& next_line = {}) const;

 private:
  struct Macro {
    std::optional<std::vector<std::string>> parameters;
    bool variadic = false;
    std::string body;
  };
  class Expansion;

  std::map<std::string, Macro, std::less<>> macros_;
  mutable size_t work_ = 0;
};

}  // namespace timing::tree

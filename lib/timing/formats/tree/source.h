// As much of the C preprocessor as a devicetree or a driver needs to give up its timings.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/input.h"
#include "timing/formats/tree/expression.h"
#include "timing/formats/tree/macros.h"
#include "timing/formats/tree/tree.h"

namespace timing::tree {

inline constexpr size_t kMaxIncludeDepth = 16;
inline constexpr size_t kMaxIncludes = 256;

/// Comments become blanks, so that everything else keeps its place.
std::string without_comments(std::string_view text);

/// Source text without its comments, directives and excluded branches, and a cursor in it. An #include is
/// followed when the file is there.
class Source {
 public:
  /// C, whose macros keep their names until a cell needs their value.
  Source(std::string_view text, const io::Input& input);
  /// Devicetree source, with every macro replaced, and includes also looked for in the folders.
  Source(std::string_view text, const io::Input& input, std::span<const std::string> include_folders);

  [[nodiscard]] bool holds(std::string_view text) const { return text_.find(text) != std::string::npos; }
  /// The next character after blanks, or 0 at the end.
  char peek();
  /// Moves past `text` if it comes next.
  bool accept(std::string_view text);
  /// The letters, digits and `others` that come next; empty when there is none.
  std::string_view word(std::string_view others);
  /// A string literal, which must come next, without its quotes.
  std::string_view string();
  /// The text before the first of `stops` that is outside round brackets and quotes.
  std::string_view until(std::string_view stops);
  void skip_character() { position_ += position_ < text_.size() ? 1 : 0; }

  [[nodiscard]] Cell cell(std::string_view expression) const;
  [[nodiscard]] core::Location where() const;
  /// Conditions that were taken as false for want of a definition.
  [[nodiscard]] const std::vector<std::string>& doubts() const { return doubts_; }
  /// Each include that was not found, as "file:line: name". Headers are left out: they hold only macros, and
  /// a figure that rests on one is an error where it is used.
  [[nodiscard]] const std::vector<std::string>& missing() const { return missing_; }

 private:
  struct Origin {
    size_t offset;
    size_t file;
    long line;
  };
  struct Branch {
    bool live;
    bool settled;  // no later branch of this #if can be live
    std::string doubt;
  };

  void load(std::string_view text, const std::string& name, size_t depth);
  void branch(std::string_view directive, std::string_view rest, std::vector<Branch>& branches);
  void include(std::string_view rest, const std::string& from, const core::Location& where, size_t depth);
  void pass_over(std::string_view line, std::string& doubt, const core::Location& where);

  bool is_devicetree_ = false;
  std::span<const std::string> include_folders_;
  size_t includes_ = 0;
  size_t bytes_ = 0;
  std::string text_;
  size_t position_ = 0;
  std::vector<Origin> origins_;
  std::vector<std::string> files_;
  MacroTable macros_;
  std::vector<std::string> doubts_;
  std::vector<std::string> missing_;
};

}  // namespace timing::tree

#pragma once

#include <string>
#include <string_view>

namespace sheet {

/// A label, made ready for matching. Case, punctuation and the spaces inside a phrase do not count, since
/// sheets write "Back-light", "back light" and "V CC".
class Words {
 public:
  Words() = default;
  explicit Words(std::string_view text) { add(text); }

  void add(std::string_view text);

  /// Where the earliest of `phrases` stands as whole words, or npos. They are in lower case and parted by
  /// '|', and one that ends in '*' may end inside a word: "power supply|blank*".
  [[nodiscard]] size_t find(std::string_view phrases, size_t from = 0) const;
  [[nodiscard]] bool has(std::string_view phrases) const { return find(phrases) != std::string::npos; }
  /// True when one of `phrases` is all that there is.
  [[nodiscard]] bool is(std::string_view phrases) const;
  /// The letters and digits, in lower case.
  [[nodiscard]] const std::string& key() const { return key_; }

 private:
  std::string key_;
  std::string starts_;  // for each character of key_, '^' where a word starts
};

}  // namespace sheet

// YAML documents as a plain tree that remembers where each node was written. Only yaml_parser.cpp knows
// the YAML library.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "io/input.h"

namespace io {

inline constexpr size_t kMaxYamlBytes = 256U << 10U;
inline constexpr size_t kMaxYamlDepth = 32;
inline constexpr size_t kMaxYamlNodes = 50'000;  ///< with every alias expanded

/// Keys match in any letter case, and with '_' or ' ' for '-'. Each accessor throws an Error at the
/// node's line when the node is not what was asked for.
struct YamlNode {
  enum class Kind : char { null, scalar, list, map };

  Kind kind = Kind::null;
  std::string key;  ///< under which it stands in a map
  std::string scalar;
  std::vector<YamlNode> children;  ///< in the file's order
  core::Location where;

  [[nodiscard]] bool is_null() const { return kind == Kind::null; }
  [[nodiscard]] bool is_scalar() const { return kind == Kind::scalar; }
  [[nodiscard]] bool is_list() const { return kind == Kind::list; }
  [[nodiscard]] bool is_map() const { return kind == Kind::map; }

  /// The entries of a map; none for null.
  [[nodiscard]] const std::vector<YamlNode>& entries() const;
  /// The items of a list; none for null.
  [[nodiscard]] const std::vector<YamlNode>& items() const;
  /// Throws at the first key that is not among `keys`, naming the one likely meant. Call it first.
  void allow(const std::vector<std::string>& keys) const;
  /// The same for a whole file, whose key `format` must be there and no later than `newest`.
  void allow_format(int newest, const std::vector<std::string>& keys) const;
  /// The entry, or nullptr when it is absent or null.
  [[nodiscard]] const YamlNode* find(std::string_view name) const;
  /// The entry, which must be there.
  [[nodiscard]] const YamlNode& at(std::string_view name) const;
  /// The entry, or a null node, which reads as an empty map or list.
  [[nodiscard]] const YamlNode& operator[](std::string_view name) const;

  [[nodiscard]] const std::string& text() const;
  /// The text of an entry, or `fallback` when it is absent.
  [[nodiscard]] std::string text(std::string_view name, std::string_view fallback = "") const;
  /// A list of words; one word alone counts as a list.
  [[nodiscard]] std::vector<std::string> texts() const;
  /// The index in `choices` of the word, in any letter case.
  [[nodiscard]] size_t choice(const std::vector<std::string>& choices) const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::int64_t integer(std::int64_t min, std::int64_t max) const;
  /// The whole number of an entry, or `fallback` when it is absent.
  [[nodiscard]] int integer(std::string_view name, int min, int max, int fallback) const;
  /// A quantity in `unit`. It must be written with a unit, unless `unit` is "".
  [[nodiscard]] double quantity(std::string_view unit) const;

  template <typename... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    throw core::Error{where, format, std::forward<Args>(args)...};
  }
};

/// A key in its plain spelling: lower case, with '-' between words.
std::string yaml_key(std::string_view key);

/// Reads one document. `kind` names it in messages: "a spec".
YamlNode read_yaml(Input& input, std::string_view kind);

}  // namespace io

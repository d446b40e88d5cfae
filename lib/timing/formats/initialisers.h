// The initialisers of a C file: a node for each pair of braces, and a property for each `.field = value`.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>

#include "timing/formats/tree/source.h"

namespace timing {

class Initialisers {
 public:
  /// Reads all of `source`. A node is named after its variable. The values of DRM_MODE(), and of an
  /// fb_videomode that is written by position, get their fields' names. With `has_videomodes`, braces of
  /// no known type that start with a string are taken for an fb_videomode whose table's head is cut off.
  Initialisers(tree::Source& source, const core::Location& start, bool has_videomodes);

  [[nodiscard]] const std::deque<tree::Node>& nodes() const { return tree_.nodes(); }
  /// The variable that a field points to, or nullptr.
  [[nodiscard]] const tree::Node* pointee(const tree::Node& node, std::string_view field) const;
  /// A figure of an inner struct, however it is written: `.size = {.width = 1}`, `.size.width = 1` or
  /// `.size = {1, 2}`. `index` is its place in that struct.
  [[nodiscard]] std::optional<std::int64_t> inner(const tree::Node& node, const std::string& outer,
                                                  std::string_view field, size_t index) const;

 private:
  void read_body(tree::Node& node, std::string type);
  void read_field(tree::Node& node, const core::Location& where);
  void read_value(tree::Property& property, std::string_view stops);
  void read_in_order(tree::Node& node, std::span<const std::string_view> fields, std::string_view stops);

  tree::Source& source_;
  tree::Tree tree_;
  bool has_videomodes_;
  std::map<std::pair<const tree::Node*, std::string>, const tree::Node*> inner_;
};

}  // namespace timing

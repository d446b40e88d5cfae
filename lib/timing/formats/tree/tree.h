// A tree of named properties: a devicetree in any of its forms, or the initialisers of a C file.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"

namespace timing::tree {

inline constexpr size_t kMaxDepth = 64;
inline constexpr size_t kMaxNodes = 100'000;
inline constexpr size_t kMaxTimingNodes = 500;
inline constexpr size_t kMaxCells = 96;  ///< kept of a property; a list of clocks is the longest that is read

struct Node;

/// One number or reference, as written. It has no value when it rests on a macro that is not defined.
struct Cell {
  std::optional<std::int64_t> value;
  std::string text;
  Node* node = nullptr;  ///< what it refers to, once a later file could give its label another meaning
};

struct Property {
  std::vector<Cell> cells;
  std::string text;  ///< the first string
  core::Location where;
  std::vector<std::string> strings;

  /// From the bytes of a compiled tree, which may be meant as either.
  static Property from_bytes(std::string_view bytes, core::Location where);
};

struct Node {
  std::string name;  ///< in lower case
  core::Location where;
  Node* parent = nullptr;
  size_t depth = 0;
  std::map<std::string, Property, std::less<>> properties;  ///< by name in lower case
  std::vector<Node*> children;
  bool deleted = false;
  Node* merged_into = nullptr;  ///< for a node of an overlay
  std::string reference;        ///< "&label", when this only stands for a node of a file that we do not have

  [[nodiscard]] const Property* find(std::string_view property) const;
  [[nodiscard]] bool has(std::string_view property) const { return find(property) != nullptr; }
  /// The property's string, or else its first cell as written, in lower case. Empty when it is absent.
  [[nodiscard]] std::string word(std::string_view property) const;
  /// A cell of a property. Throws when it is absent, or its value is not known.
  [[nodiscard]] std::int64_t number(std::string_view property, size_t cell = 0) const;
  /// The same, as a count of pixels or lines.
  [[nodiscard]] int count(std::string_view property, size_t cell = 0) const;
  /// The first cell, when it is there and known.
  [[nodiscard]] std::optional<std::int64_t> known(std::string_view property) const;
  [[nodiscard]] std::span<const std::string> strings(std::string_view property) const;

  /// True for that name with any unit address, or none.
  [[nodiscard]] bool is_named(std::string_view base) const;
  [[nodiscard]] bool is_compatible(std::string_view compatible) const;
  [[nodiscard]] bool is_elsewhere() const { return !reference.empty(); }
  [[nodiscard]] bool is_within(const Node& ancestor) const;
  /// The first child that is_named so, or nullptr.
  [[nodiscard]] Node* child(std::string_view base) const;
  /// The nearest node, from this one up, whose status is not "okay"; nullptr when it is enabled.
  [[nodiscard]] const Node* disabled_by() const;
  /// "/soc/panel", or "&label/port" below a node of another file.
  [[nodiscard]] std::string path() const;
};

class Tree {
 public:
  explicit Tree(core::Location where) { nodes_.push_back({.name = "", .where = std::move(where)}); }
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  Node& root() { return nodes_.front(); }
  [[nodiscard]] const Node& root() const { return nodes_.front(); }
  /// Those that are not deleted, each before its children.
  [[nodiscard]] std::vector<const Node*> present_nodes() const;
  /// Every node, in the order in which they were first written.
  [[nodiscard]] const std::deque<Node>& nodes() const { return nodes_; }
  /// The child of that name, made if need be. An empty name always makes one. Throws past the limits.
  Node& child(Node& parent, const std::string& name, const core::Location& where);
  /// The node at a path below `top`, or nullptr.
  [[nodiscard]] Node* at(const Node& top, std::string_view path) const;
  /// Makes the node that stands for "&label" or "&{/path}" of a file that we do not have.
  Node& elsewhere(const std::string& reference, const core::Location& where);
  /// Moves the properties and children of `from` over those of `into`. References follow them.
  void merge(Node& from, Node& into);

  void set_label(std::string_view label, Node& node);
  /// The node of "&label" or "&{/path}", or of a phandle; nullptr when there is none.
  [[nodiscard]] Node* referred(const Cell& cell) const;
  /// The node that a property's first cell refers to.
  [[nodiscard]] const Node* target(const Node& node, std::string_view property) const;
  /// Lets references find the nodes of a compiled tree.
  void index_phandles();
  /// Ties each reference to the node that it means now.
  void bind_references();

 private:
  [[nodiscard]] Node* written_target(const Cell& cell) const;

  std::deque<Node> nodes_;
  std::map<std::pair<const Node*, std::string>, Node*> by_name_;
  std::map<std::string, Node*, std::less<>> labels_;
  std::map<std::string, Node*, std::less<>> labels_in_lower_case_;
  std::map<std::int64_t, Node*> phandles_;
};

}  // namespace timing::tree

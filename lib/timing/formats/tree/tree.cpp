#include "timing/formats/tree/tree.h"

#include <algorithm>

#include "core/text.h"
#include "timing/formats/reading.h"

namespace timing::tree {

Property Property::from_bytes(std::string_view bytes, core::Location where) {
  Property property{.where = std::move(where)};
  const auto is_text = [](char c) { return c == '\0' || static_cast<unsigned char>(c) >= ' '; };
  if (bytes.ends_with('\0') && bytes[0] != '\0' && std::ranges::all_of(bytes, is_text)) {
    for (const std::string_view text : core::words(bytes, {"\0", 1})) property.strings.emplace_back(text);
    property.text = property.strings[0];
  }
  if (bytes.size() % 4 == 0) property.cells.reserve(std::min(bytes.size() / 4, kMaxCells));
  for (; bytes.size() % 4 == 0 && !bytes.empty() && property.cells.size() < kMaxCells;
       bytes.remove_prefix(4)) {
    std::int64_t value = 0;
    for (const char byte : bytes.substr(0, 4)) value = value << 8 | static_cast<std::uint8_t>(byte);
    property.cells.push_back({value, property.cells.empty() ? std::to_string(value) : ""});
  }
  return property;
}

const Property* Node::find(std::string_view property) const {
  const auto found = properties.find(property);
  return found == properties.end() ? nullptr : &found->second;
}

std::string Node::word(std::string_view property) const {
  const Property* found = find(property);
  if (found == nullptr) return "";
  return core::lower(found->text.empty() && !found->cells.empty() ? found->cells[0].text : found->text);
}

std::int64_t Node::number(std::string_view property, size_t cell) const {
  const Property* found = find(property);
  if (found == nullptr)
    throw core::Error{where, "{} has no {}; add it", name.empty() ? "the timing" : core::quoted(name),
                      property};
  if (cell >= found->cells.size())
    throw core::Error{found->where, "{} needs at least {} number(s); add what is missing", property,
                      cell + 1};
  if (const auto value = found->cells[cell].value) return *value;
  throw core::Error{found->where,
                    "cannot work out {} = {}; define its macros, or run the file through cpp first", property,
                    core::quoted(found->cells[cell].text)};
}

int Node::count(std::string_view property, size_t cell) const {
  const std::int64_t value = number(property, cell);
  return core::at(find(property)->where, [&] { return to_count(value, property); });
}

std::optional<std::int64_t> Node::known(std::string_view property) const {
  const Property* found = find(property);
  return found == nullptr || found->cells.empty() ? std::nullopt : found->cells[0].value;
}

std::span<const std::string> Node::strings(std::string_view property) const {
  const Property* found = find(property);
  return found != nullptr ? found->strings : std::span<const std::string>{};
}

bool Node::is_named(std::string_view base) const {
  return name.starts_with(base) && (name.size() == base.size() || name[base.size()] == '@');
}

bool Node::is_compatible(std::string_view compatible) const {
  return std::ranges::any_of(strings("compatible"),
                             [&](const auto& each) { return core::iequals(each, compatible); });
}

bool Node::is_within(const Node& ancestor) const {
  return this == &ancestor || (parent != nullptr && parent->is_within(ancestor));
}

Node* Node::child(std::string_view base) const {
  const auto found = std::ranges::find_if(
      children, [&](const Node* each) { return !each->deleted && each->is_named(base); });
  return found != children.end() ? *found : nullptr;
}

const Node* Node::disabled_by() const {
  const std::string status = word("status");
  if (!status.empty() && status != "okay" && status != "ok") return this;
  return parent != nullptr ? parent->disabled_by() : nullptr;
}

std::string Node::path() const {
  if (is_elsewhere()) return reference;
  if (parent == nullptr) return "/";
  return (parent->parent != nullptr ? parent->path() : "") + '/' + name;
}

std::vector<const Node*> Tree::present_nodes() const {
  std::vector<const Node*> present;
  for (std::vector<const Node*> pending{&root()}; !pending.empty();) {
    const Node* node = pending.back();
    pending.pop_back();
    if (node->deleted) continue;
    present.push_back(node);
    pending.insert(pending.end(), node->children.rbegin(), node->children.rend());
  }
  return present;
}

Node& Tree::child(Node& parent, const std::string& name, const core::Location& where) {
  Node*& slot = by_name_[{&parent, name}];
  if (slot != nullptr && !slot->deleted && !name.empty()) return *slot;
  if (parent.depth >= kMaxDepth)
    throw core::Error{where, "nested more than {} deep; is a '}}' missing?", kMaxDepth};
  if (nodes_.size() >= kMaxNodes)
    throw core::Error{where, "more than {} nodes; cut the file down to the panel", kMaxNodes};
  slot = &nodes_.emplace_back(Node{name, where, &parent, parent.depth + 1});
  parent.children.push_back(slot);
  return *slot;
}

Node* Tree::at(const Node& top, std::string_view path) const {
  Node* node = const_cast<Node*>(&top);
  for (const std::string_view step : core::words(path, "/")) {
    const auto found = by_name_.find({node, core::lower(step)});
    if (found == by_name_.end() || found->second->deleted) return nullptr;
    node = found->second;
  }
  return node;
}

Node& Tree::elsewhere(const std::string& reference, const core::Location& where) {
  const std::string label = reference.substr(reference.starts_with('&') ? 1 : 0);
  Node& node = child(root(), "", where);
  node.name = core::lower(label);
  node.reference = '&' + label;
  set_label(label, node);
  return node;
}

void Tree::merge(Node& from, Node& into) {
  from.deleted = true;
  from.merged_into = &into;
  for (auto& [name, property] : from.properties) into.properties[name] = std::move(property);
  from.properties.clear();
  for (Node* each : std::vector<Node*>{from.children}) {
    if (!each->deleted) merge(*each, child(into, each->name, each->where));
  }
}

void Tree::set_label(std::string_view label, Node& node) {
  labels_['&' + std::string{label}] = &node;
  labels_in_lower_case_['&' + core::lower(label)] = &node;
}

Node* Tree::written_target(const Cell& cell) const {
  if (cell.node != nullptr) return cell.node;
  if (cell.value) return phandles_.contains(*cell.value) ? phandles_.at(*cell.value) : nullptr;
  if (cell.text.starts_with("&{/")) {
    const std::string_view path = std::string_view{cell.text}.substr(2, cell.text.size() - 3);
    if (Node* node = at(root(), path)) return node;
  }
  if (const auto found = labels_.find(cell.text); found != labels_.end()) return found->second;
  const auto found = labels_in_lower_case_.find(core::lower(cell.text));
  return found == labels_in_lower_case_.end() ? nullptr : found->second;
}

Node* Tree::referred(const Cell& cell) const {
  Node* node = written_target(cell);
  while (node != nullptr && node->merged_into != nullptr) node = node->merged_into;
  return node;
}

void Tree::bind_references() {
  for (Node& node : nodes_) {
    for (auto& [name, property] : node.properties) {
      for (Cell& cell : property.cells) {
        if (cell.text.starts_with('&')) cell.node = referred(cell);
      }
    }
  }
}

const Node* Tree::target(const Node& node, std::string_view property) const {
  const Property* found = node.find(property);
  return found == nullptr || found->cells.empty() ? nullptr : referred(found->cells[0]);
}

void Tree::index_phandles() {
  for (Node& node : nodes_) {
    for (const char* name : {"phandle", "linux,phandle"}) {
      if (const auto phandle = node.known(name)) phandles_[*phandle] = &node;
    }
  }
}

}  // namespace timing::tree

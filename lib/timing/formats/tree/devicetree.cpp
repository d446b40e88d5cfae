// Overlays are merged here, as Linux's overlay-notes.rst describes, since libfdt can merge only blobs.
#include "timing/formats/tree/devicetree.h"

#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "timing/modes.h"

namespace timing::tree {
namespace {

// A node of dtc's bookkeeping, which is no part of the board.
Node* take_table(Node& top, std::string_view name) {
  Node* table = top.child(name);
  if (table != nullptr) table->deleted = true;
  return table;
}

Cell* cell_at(Node* node, std::string_view property, std::optional<std::int64_t> offset) {
  if (node == nullptr || !offset || *offset < 0) return nullptr;
  const auto found = node->properties.find(core::lower(property));
  const auto index = static_cast<size_t>(*offset / 4);
  return found != node->properties.end() && index < found->second.cells.size() ? &found->second.cells[index]
                                                                               : nullptr;
}

void read_symbols(Tree& tree, Node& top) {
  const Node* symbols = take_table(top, "__symbols__");
  if (symbols == nullptr) return;
  for (const auto& [label, path] : symbols->properties) {
    if (Node* node = tree.at(top, path.text)) tree.set_label(label, *node);
  }
}

// __fixups__ has, for each label of the board, the "path:property:offset" of each use.
void restore_labels(const Tree& tree, Node& top) {
  const Node* fixups = take_table(top, "__fixups__");
  if (fixups == nullptr) return;
  for (const auto& [label, uses] : fixups->properties) {
    for (const std::string& use : uses.strings) {
      const auto parts = core::split(use, ':');
      if (parts.size() != 3) continue;
      if (Cell* cell = cell_at(tree.at(top, parts[0]), parts[1], core::to_integer(parts[2])))
        *cell = {{}, '&' + label};
    }
  }
}

template <typename Visit>
void each_below(Node& node, const Visit& visit) {
  visit(node);
  for (Node* child : node.children) {
    if (!child->deleted) each_below(*child, visit);
  }
}

// __local_fixups__ mirrors the overlay, with the offset of each phandle that is the overlay's own.
void bind_locals(const Tree& tree, const Node& offsets, Node& node,
                 const std::map<std::int64_t, Node*>& phandles) {
  for (const auto& [name, property] : offsets.properties) {
    for (const Cell& offset : property.cells) {
      Cell* cell = cell_at(&node, name, offset.value);
      if (cell != nullptr && cell->value && phandles.contains(*cell->value))
        cell->node = phandles.at(*cell->value);
    }
  }
  for (const Node* child : offsets.children) {
    if (Node* same = tree.at(node, child->name)) bind_locals(tree, *child, *same, phandles);
  }
}

void restore_references(const Tree& tree, Node& top) {
  const Node* locals = take_table(top, "__local_fixups__");
  std::map<std::int64_t, Node*> phandles;
  each_below(top, [&](Node& node) {
    for (const char* name : {"phandle", "linux,phandle"}) {
      if (const auto phandle = node.known(name)) phandles[*phandle] = &node;
      node.properties.erase(name);
    }
  });
  if (locals != nullptr) bind_locals(tree, *locals, top, phandles);
  restore_labels(tree, top);
}

Cell target_of(const Node& fragment) {
  if (const Property* path = fragment.find("target-path")) return {{}, "&{" + path->text + '}'};
  const Property* target = fragment.find("target");
  return target != nullptr && !target->cells.empty() ? target->cells[0] : Cell{};
}

[[noreturn]] void refuse_reference(const core::Location& where, std::string_view reference) {
  throw core::Error{where,
                    "the board has no {}, so this overlay does not apply; a blob has labels only when it is "
                    "compiled with dtc -@",
                    core::quoted(reference)};
}

void require_references(const Tree& tree, Node& top) {
  each_below(top, [&](const Node& node) {
    for (const auto& [name, property] : node.properties) {
      for (const Cell& cell : property.cells) {
        if (cell.text.starts_with('&') && tree.referred(cell) == nullptr)
          refuse_reference(property.where, cell.text);
      }
    }
  });
}

}  // namespace

bool is_blob(std::string_view bytes) { return bytes.starts_with("\xD0\x0D\xFE\xED"); }

void Devicetree::add(io::Input& input) {
  constexpr std::string_view kKind = "a devicetree";
  core::at(input.where(), [&] {
    if (input.is_folder()) return add_folder(input.name());
    if (is_blob(input.peek(4))) return add_blob(input.read_all(kMaxModeFileBytes, kKind), input.where());
    add_source(io::read_text(input, kMaxModeFileBytes, kKind), input);
  });
}

Node& Devicetree::start_file(bool is_overlay, const core::Location& where) {
  if (!has_board_) lacks_base = is_overlay;
  if (!has_board_ && !is_overlay) return tree.root();
  tree.bind_references();
  return tree.child(tree.root(), "", where);
}

void Devicetree::finish_file(Node& top) {
  read_symbols(tree, top);
  if (&top == &tree.root()) {
    tree.index_phandles();
  } else {
    restore_references(tree, top);
    apply_overlay(top);
  }
  has_board_ = true;
}

void Devicetree::apply_overlay(Node& top) {
  if (has_board_ && top.children.empty())
    throw core::Error{top.where, "this is no overlay, since it has no node; give a .dtso or a .dtbo"};
  const bool whole =
      !lacks_base && missing.empty() && std::ranges::none_of(tree.nodes(), &Node::is_elsewhere);
  for (Node* fragment : std::vector<Node*>{top.children}) {
    Node* content = fragment->deleted ? nullptr : fragment->child("__overlay__");
    if (content == nullptr) continue;
    const Cell written = target_of(*fragment);
    Node* target = tree.referred(written);
    if (target == nullptr && whole) refuse_reference(fragment->where, written.text);
    if (target == nullptr) target = &tree.elsewhere(written.text, fragment->where);
    if (target == &top || target->is_within(*fragment))
      throw core::Error{fragment->where, "this fragment is its own target; name a node of the board"};
    if (whole) require_references(tree, *content);
    tree.merge(*content, *target);
    fragment->deleted = true;
  }
  // Linux drops what is in no fragment. With no board to apply to, it is all that there is to read.
  if (!has_board_) return tree.merge(top, tree.root());
  for (const Node* node : top.children) {
    if (node->deleted || node->name.starts_with("__")) continue;
    doubts.push_back(
        fmt::format("{} is not applied: an overlay can only add to the board, inside &label or &{{/}}",
                    node->where.str()));
  }
  top.deleted = true;
}

}  // namespace timing::tree

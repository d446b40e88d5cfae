// One devicetree from its files: source, a blob or a folder, and the overlays over it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/input.h"
#include "timing/formats/tree/tree.h"

namespace timing::tree {

class Devicetree {
 public:
  explicit Devicetree(core::Location where, std::span<const std::string> include_folders = {})
      : tree{std::move(where)}, include_folders_{include_folders} {}

  /// Reads a file of any of the three forms. The first is the board, and each later one an overlay.
  void add(io::Input& input);
  void add_source(std::string_view text, const io::Input& input);
  void add_blob(std::string_view bytes, const core::Location& where);
  void add_folder(const std::string& path);

  Tree tree;
  std::vector<std::string> missing;  ///< each include that was not found, other than a header of macros
  std::vector<std::string> doubts;   ///< why the tree may not be the one that was meant
  std::vector<std::string> notes;
  std::vector<std::string> unread;  ///< the first places that hold no node or property, such as prose
  bool lacks_base = false;          ///< the first file is itself an overlay

 private:
  /// The node to read the next file into.
  Node& start_file(bool is_overlay, const core::Location& where);
  void finish_file(Node& top);
  void apply_overlay(Node& top);

  std::span<const std::string> include_folders_;
  bool has_board_ = false;
};

bool is_blob(std::string_view bytes);

}  // namespace timing::tree

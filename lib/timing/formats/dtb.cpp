// A compiled devicetree: a blob, or a folder such as /proc/device-tree.
#include <libfdt.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/tree/bindings.h"

namespace timing {
namespace {

namespace fs = std::filesystem;

void load_blob_node(const void* blob, int offset, tree::Tree& tree, tree::Node& node) {
  int property = 0;
  fdt_for_each_property_offset(property, blob, offset) {
    const char* name = nullptr;
    int length = 0;
    const auto* data = static_cast<const char*>(fdt_getprop_by_offset(blob, property, &name, &length));
    if (data == nullptr || name == nullptr) continue;
    node.properties[core::lower(name)] =
        tree::Property::from_bytes({data, static_cast<size_t>(length)}, node.where);
  }
  int child = 0;
  fdt_for_each_subnode(child, blob, offset) {
    const char* name = fdt_get_name(blob, child, nullptr);
    load_blob_node(blob, child, tree, tree.child(node, core::lower(name != nullptr ? name : ""), node.where));
  }
}

void load_folder(const fs::path& folder, tree::Tree& tree, tree::Node& node, size_t& files) {
  constexpr size_t kBytesOfInterest = 4 * tree::kMaxCells;
  std::error_code error;
  std::vector<fs::directory_entry> entries{fs::directory_iterator{folder, error}, {}};
  if (error) throw core::Error{core::Location{folder}, "cannot list it: {}", error.message()};
  files += entries.size();
  if (files > tree::kMaxNodes)
    throw core::Error{"more than {} files; is this folder a devicetree?", tree::kMaxNodes};
  std::ranges::sort(entries);
  for (const fs::directory_entry& entry : entries) {
    const core::Location where{entry.path()};
    const std::string name = core::lower(entry.path().filename().string());
    // The kernel lets only root read properties named security-*.
    if (entry.is_symlink(error) || name.starts_with("security-")) continue;
    if (entry.is_directory(error)) load_folder(entry.path(), tree, tree.child(node, name, where), files);
    if (entry.is_regular_file(error))
      node.properties[name] =
          tree::Property::from_bytes(io::Input::open(where.file).peek(kBytesOfInterest), where);
  }
}

}  // namespace

void tree::Devicetree::add_blob(std::string_view bytes, const core::Location& where) {
  // libfdt wants the blob on an 8-byte boundary, and a whole header to look at.
  std::vector<std::uint64_t> blob((bytes.size() + sizeof(fdt_header)) / 8 + 1);
  std::memcpy(blob.data(), bytes.data(), bytes.size());
  // Before version 16 names were paths, which libfdt's own check cannot bear when they are damaged.
  const int status =
      fdt_version(blob.data()) < 16 ? -FDT_ERR_BADVERSION : fdt_check_full(blob.data(), bytes.size());
  if (status != 0)
    throw core::Error{"the devicetree blob is damaged ({}); build or copy it again", fdt_strerror(status)};
  bool is_overlay = false;
  int child = 0;
  fdt_for_each_subnode(child, blob.data(), 0) is_overlay |=
      fdt_subnode_offset(blob.data(), child, "__overlay__") >= 0;
  Node& top = start_file(is_overlay, where);
  load_blob_node(blob.data(), 0, tree, top);
  finish_file(top);
}

void tree::Devicetree::add_folder(const std::string& path) {
  Node& top = start_file(false, {path});
  size_t files = 0;
  load_folder(path, tree, top, files);
  finish_file(top);
}

bool is_dtb(const Reading& reading) { return tree::is_blob(reading.bytes()); }

void read_dtb(Reading& reading) {
  tree::Devicetree devicetree{reading.input().where()};
  devicetree.add_blob(reading.bytes(), reading.input().where());
  tree::read_bindings(devicetree, reading);
}

bool is_dt_folder(const Reading& reading) { return reading.input().is_folder(); }

void read_dt_folder(Reading& reading) {
  tree::Devicetree devicetree{reading.input().where()};
  devicetree.add_folder(reading.input().name());
  if (const tree::Node& root = devicetree.tree.root(); !root.has("compatible") && !root.has("name"))
    reading.explain("this folder is no devicetree such as /proc/device-tree; name the files in it");
  tree::read_bindings(devicetree, reading);
}

}  // namespace timing

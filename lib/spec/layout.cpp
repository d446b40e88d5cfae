#include "spec/layout.h"

#include "core/text.h"

namespace spec {

std::optional<Mapping> Layout::known_mapping() const {
  if (mapping.empty()) return std::nullopt;
  try {
    return parse_mapping(mapping);
  } catch (const core::Error&) {
    return std::nullopt;
  }
}

std::string Layout::str() const {
  std::vector<std::string> parts;
  if (!mapping.empty()) parts.push_back(mapping);
  if (links) parts.push_back(links_text(*links));
  if (swapped) parts.emplace_back("swapped");
  if (mirrored) parts.emplace_back("mirrored");
  return core::join(parts);
}

Layout layout_of(const Lvds& lvds, const StrapLevels& straps) {
  const auto mapping = lvds.mapping_with(straps);
  return {std::string{mapping ? mapping->name : ""}, lvds.links, lvds.mirrored};
}

std::string links_text(int links) { return core::counted(links, "link"); }

}  // namespace spec

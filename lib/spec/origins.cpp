#include "spec/origins.h"

#include <algorithm>

namespace spec {
namespace {

using io::YamlNode;

YamlNode* map_under(YamlNode& parent, std::string_view key) {
  const YamlNode* node = parent.find(key);
  return node != nullptr && node->is_map() ? const_cast<YamlNode*>(node) : nullptr;
}

// `own` is the figure's key for it: "links-basis".
void settle_origin(YamlNode& section, YamlNode* base, const std::string& own, const YamlNode* shared,
                   bool replaces) {
  if (section.find(own) != nullptr) return;
  if (shared != nullptr) {
    YamlNode copy = *shared;
    copy.key = own;
    section.children.push_back(std::move(copy));
  } else if (replaces && base != nullptr) {
    std::erase_if(base->children, [&](const YamlNode& entry) { return io::yaml_key(entry.key) == own; });
  }
}

}  // namespace

void settle_origins(YamlNode& layer, YamlNode& base) {
  const auto settle = [&](YamlNode& section, YamlNode* below, const std::string& prefix, bool replaces) {
    const YamlNode* basis = section.find("basis");
    settle_origin(section, below, prefix + "basis",
                  basis == nullptr && replaces ? layer.find("basis") : basis, replaces);
    settle_origin(section, below, prefix + "page", section.find("page"), replaces);
  };
  if (YamlNode* size = map_under(layer, "resolution")) {
    settle(*size, map_under(base, "resolution"), "",
           size->find("width") != nullptr && size->find("height") != nullptr);
  }
  if (YamlNode* lvds = map_under(layer, "lvds")) {
    settle(*lvds, map_under(base, "lvds"), "links-", lvds->find("links") != nullptr);
    settle(*lvds, map_under(base, "lvds"), "mapping-",
           lvds->find("mapping") != nullptr || (base.is_null() && layer.find("straps") != nullptr));
  }
  // A layer may change a few pins, which says nothing for the rest.
  if (YamlNode* connectors = map_under(layer, "connectors")) {
    for (YamlNode& connector : connectors->children) {
      if (connector.is_map()) settle(connector, nullptr, "", true);
    }
  }
}

}  // namespace spec

#include "timing/formats/tree/link.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/text.h"
#include "timing/formats/tree/bindings.h"

namespace timing::tree {
namespace {

using MappingRule = EncoderDriver::Mapping;
using LinksRule = EncoderDriver::Links;

// Each row cites its file under Linux's drivers/gpu/drm.
constexpr auto kEncoderDrivers = std::to_array<EncoderDriver>({
    // imx/ipuv3/imx-ldb.c
    {"fsl,imx6q-ldb", MappingRule::panel, LinksRule::property},
    {"fsl,imx53-ldb", MappingRule::panel, LinksRule::property},
    // bridge/imx/imx8qxp-ldb.c and its kind, then bridge/fsl-ldb.c
    {"fsl,imx8q*-ldb", MappingRule::panel, LinksRule::marked_ports, true},
    {"fsl,imx*-ldb", MappingRule::panel, LinksRule::marked_ports},
    // bridge/ti-sn65dsi83.c
    {"ti,sn65dsi83", MappingRule::panel, LinksRule::one},
    {"ti,sn65dsi84", MappingRule::panel, LinksRule::marked_ports, true},
    // bridge/tc358775.c and bridge/lontium-lt9211.c
    {"toshiba,tc358765", MappingRule::panel, LinksRule::ports},
    {"toshiba,tc358775", MappingRule::panel, LinksRule::ports},
    {"lontium,lt9211", MappingRule::panel, LinksRule::marked_ports, true},
    // rockchip/rockchip_lvds.c, which can also send parallel RGB
    {"rockchip,rk3288-lvds", MappingRule::panel_property, LinksRule::property, false, false},
    {"rockchip,px30-lvds", MappingRule::panel_property, LinksRule::property, false, false},
    // sun4i/sun4i_tcon.c
    {"allwinner,*-tcon*", MappingRule::depth_only, LinksRule::one, false, false, true},
    // renesas/rcar-du/rcar_lvds.c and stm/lvds.c
    {"renesas,*-lvds", MappingRule::panel, LinksRule::marked_ports, true},
    {"st,stm32mp25-lvds", MappingRule::panel, LinksRule::marked_ports, true},
    // bridge/lvds-codec.c
    {"lvds-encoder", MappingRule::wiring, LinksRule::ports},
    {"thine,thc63lvdm83d", MappingRule::wiring, LinksRule::one},
});

struct MappingName {
  std::string_view symbol;  // in lower case
  std::string_view number;
  std::string_view mapping;
};

// linux/media-bus-format.h
constexpr auto kBusFormats = std::to_array<MappingName>({
    {"media_bus_fmt_rgb666_1x7x3_spwg", "4112", "jeida-18"},
    {"media_bus_fmt_rgb888_1x7x4_spwg", "4113", "vesa-24"},
    {"media_bus_fmt_rgb888_1x7x4_jeida", "4114", "jeida-24"},
    {"media_bus_fmt_rgb101010_1x7x5_spwg", "4134", "vesa-30"},
    {"media_bus_fmt_rgb101010_1x7x5_jeida", "4135", "jeida-30"},
});

// Rockchip's dt-bindings/rkfb/rk_fb.h
constexpr auto kRockchipFormats = std::to_array<MappingName>({
    {"lvds_8bit_1", "0", "vesa-24"},
    {"lvds_8bit_2", "1", "jeida-24"},
    {"lvds_6bit", "3", "jeida-18"},
});

// NXP's split-mode is two links. Its dual-mode is one link twice.
constexpr std::array kTwoLinkFlags{"fsl,dual-channel", "split-mode", "dual-channel", "rockchip,dual-channel"};
constexpr std::array kPixelMarks{"dual-lvds-odd-pixels", "dual-lvds-even-pixels"};

bool matches(std::string_view text, std::string_view pattern) {
  const size_t star = pattern.find('*');
  if (star == std::string_view::npos) return text == pattern;
  if (!text.starts_with(pattern.substr(0, star))) return false;
  for (size_t skip = star; skip <= std::min<size_t>(text.size(), 64); ++skip) {
    if (matches(text.substr(skip), pattern.substr(star + 1))) return true;
  }
  return false;
}

std::string mapping_in(std::span<const MappingName> table, std::string_view word) {
  const auto found = std::ranges::find_if(
      table, [&](const MappingName& each) { return each.symbol == word || each.number == word; });
  return std::string{found != table.end() ? found->mapping : ""};
}

std::string number_or_word(const Node& node, std::string_view property) {
  const auto number = node.known(property);
  return number ? std::to_string(*number) : node.word(property);
}

std::string with_width(const Node& node, std::string_view property, std::string_view width) {
  std::string family = node.word(property);
  if (family.empty() || family.find('-') != std::string::npos) return family;
  return fmt::format("{}-{}", family, node.known(width).value_or(24));
}

// The SN65DSI83 driver of the i.MX vendors' kernels. TI's format 1 is JEIDA's, and 2 is VESA's.
std::string bridge_mapping(const Node& node) {
  if (node.known("ti,lvds-bpp") == 18) return "jeida-18";
  const std::int64_t format = node.known("ti,lvds-format").value_or(2);
  return format == 1 ? "jeida-24" : (format == 2 ? "vesa-24" : "");
}

struct MappingProperty {
  std::string_view name;
  bool overrides;  // the encoder sends this, whatever the panel asks
  std::string (*read)(const Node&);
};

constexpr auto kMappingProperties = std::to_array<MappingProperty>({
    {"fsl,data-mapping", true,
     [](const Node& n) { return with_width(n, "fsl,data-mapping", "fsl,data-width"); }},
    {"ti,lvds-format", true, bridge_mapping},
    {"ti,lvds-bpp", true, bridge_mapping},
    {"data-mapping", false, [](const Node& n) { return n.word("data-mapping"); }},
    {"rockchip,data-mapping", false,
     [](const Node& n) { return with_width(n, "rockchip,data-mapping", "rockchip,data-width"); }},
    {"lvds-format", false,
     [](const Node& n) { return mapping_in(kRockchipFormats, number_or_word(n, "lvds-format")); }},
    {"bus-format", false,
     [](const Node& n) { return mapping_of_bus_format(number_or_word(n, "bus-format")); }},
});

using Nodes = std::vector<const Node*>;

void add_with_ports(const Node& node, Nodes& nodes) {
  nodes.push_back(&node);
  for (const Node* child : node.children) {
    if (is_port(*child) && !child->deleted) add_with_ports(*child, nodes);
  }
}

// Nearest first. A pasted fragment's properties are the root's, so the root is no exception.
void add_with_ancestors(const Node* node, Nodes& nodes) {
  for (; node != nullptr; node = node->parent) add_with_ports(*node, nodes);
}

std::pair<std::string, Setting> find_mapping(const Nodes& nodes, bool overriding) {
  for (const Node* node : nodes) {
    for (const MappingProperty& property : kMappingProperties) {
      if (property.overrides != overriding || !node->has(property.name)) continue;
      if (std::string mapping = property.read(*node); !mapping.empty())
        return {std::move(mapping), Setting{node, property.name}};
    }
  }
  return {};
}

// A timing may stand on the encoder or on one of its channels, with no node for the panel.
bool is_encoder_itself(const Node& panel) {
  return panel.is_named("lvds-channel") || encoder_driver(panel) != nullptr || panel.has("ti,lvds-bpp") ||
         panel.has("ti,lvds-channels");
}

void find_encoder(const Graph& graph, const Node& panel, Wiring& wiring) {
  if (is_encoder_itself(panel)) {
    wiring.output = &panel;
  } else {
    wiring.feeds = graph.connections(panel);
    const auto is_dead = [](const Connection& feed) {
      return !feed.returned || (feed.remote != nullptr && feed.remote->disabled_by() != nullptr);
    };
    if (!std::ranges::all_of(wiring.feeds, is_dead)) std::erase_if(wiring.feeds, is_dead);
    const Node* holder = panel.parent != nullptr ? device_of(*panel.parent) : nullptr;
    if (!wiring.feeds.empty()) {
      wiring.output = wiring.feeds[0].remote;
    } else if (holder != nullptr && encoder_driver(*holder) != nullptr) {
      wiring.output = panel.parent;
    }
  }
  if (wiring.output != nullptr) wiring.encoder = device_of(*wiring.output);
  if (wiring.encoder != nullptr) wiring.driver = encoder_driver(*wiring.encoder);
}

void settle_mapping(const Nodes& own, const Nodes& all, std::string_view driver_mapping, Wiring& wiring) {
  std::string& sent = wiring.link.mapping;
  std::tie(sent, wiring.mapping_from) = find_mapping(own, false);
  if (sent.empty()) sent = driver_mapping;
  wiring.asked_mapping = sent;
  if (sent.empty()) std::tie(sent, wiring.mapping_from) = find_mapping(all, false);

  const MappingRule rule = wiring.driver != nullptr ? wiring.driver->mapping : MappingRule::panel;
  if (auto [mapping, setting] = find_mapping(all, true); !mapping.empty()) {
    sent = std::move(mapping);
    wiring.mapping_from = setting;
    wiring.mapping_reason = fmt::format("the encoder's {} overrides the panel's mapping", setting.property);
  } else if (rule == MappingRule::panel_property && find_mapping(all, false).first.empty() && !sent.empty()) {
    sent = "jeida-18";
    wiring.mapping_reason = "this encoder's driver sends 18 bits unless the panel's node has a data-mapping";
  } else if (rule == MappingRule::depth_only && sent == "jeida-24") {
    sent = "vesa-24";
    wiring.mapping_reason = "this encoder's driver never selects JEIDA's order";
  }
}

std::optional<int> links_by_property(const Nodes& nodes, Setting& setting) {
  for (const Node* node : nodes) {
    for (const char* flag : kTwoLinkFlags) {
      if (node->has(flag)) return setting = {node, flag}, 2;
    }
    if (node->word("rockchip,output") == "duallvds") return setting = {node, "rockchip,output"}, 2;
    if (const auto count = node->known("ti,lvds-channels"); count == 1 || count == 2)
      return setting = {node, "ti,lvds-channels"}, static_cast<int>(*count);
  }
  return {};
}

std::optional<int> count_links(const Nodes& nodes, Wiring& wiring) {
  if (const auto stated = links_by_property(nodes, wiring.links_from)) return stated;
  wiring.links_from = {wiring.encoder};
  const EncoderDriver* driver = wiring.driver;
  if (driver != nullptr && (driver->links == LinksRule::one || driver->links == LinksRule::property))
    return 1;
  std::set<const Node*> ports;
  for (const Connection& feed : wiring.feeds) {
    if (feed.port != nullptr) ports.insert(feed.port);
  }
  if (ports.size() > 1) return static_cast<int>(ports.size());
  if (driver != nullptr && !ports.empty()) return 1;

  const auto any = [&](auto test) { return std::ranges::any_of(nodes, test); };
  if (any([](const Node* node) { return node->has(kPixelMarks[0]) || node->has(kPixelMarks[1]); })) return 2;
  // One link is what the drivers assume, but only a tree that shows its wiring rules out a second.
  const bool wired = any([](const Node* node) {
    return is_port(*node) || node->is_named("lvds-channel") || node->word("rockchip,output") == "lvds";
  });
  return wired && !wiring.link.mapping.empty() ? std::optional{1} : std::nullopt;
}

}  // namespace

std::string mapping_of_bus_format(std::string_view word) { return mapping_in(kBusFormats, word); }

const EncoderDriver* encoder_driver(const Node& node) {
  for (const std::string& compatible : node.strings("compatible")) {
    const auto* found = std::ranges::find_if(
        kEncoderDrivers, [&](const EncoderDriver& each) { return matches(compatible, each.compatible); });
    if (found != kEncoderDrivers.end()) return found;
  }
  return nullptr;
}

Wiring wiring_of(const Graph& graph, const Node& panel, const Node* timing, std::string_view driver_mapping) {
  Wiring wiring;
  find_encoder(graph, panel, wiring);
  Nodes own;
  add_with_ancestors(timing != nullptr ? timing : &panel, own);
  Nodes all = own;
  for (const Connection& feed : wiring.feeds) add_with_ancestors(feed.remote, all);

  settle_mapping(own, all, driver_mapping, wiring);
  wiring.link.mirrored = std::ranges::any_of(all, [](const Node* node) { return node->has("data-mirror"); });
  wiring.link.links = count_links(all, wiring);
  return wiring;
}

}  // namespace timing::tree

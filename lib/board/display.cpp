#include "board/display.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "core/text.h"
#include "timing/formats/tree/bindings.h"
#include "timing/formats/tree/panel_simple.h"

namespace board {
namespace {

namespace tree = timing::tree;

bool says_lvds(std::string_view name) {
  return std::ranges::any_of(std::array{"lvds", "ldb", "oldi"}, [&](const char* word) {
    return core::ifind(name, word) != std::string_view::npos;
  });
}

// A panel of a driver that we do not know is told from a bridge by its name, or by its backlight.
bool looks_like_panel(const Node& node) {
  return node.has("compatible") && (node.name.find("panel") != std::string::npos || node.has("backlight")) &&
         tree::encoder_driver(node) == nullptr;
}

bool is_fed_lvds(const tree::Wiring& wiring) {
  if (wiring.encoder == nullptr)
    return std::ranges::any_of(wiring.feeds, [](const auto& feed) { return says_lvds(feed.reference); });
  if (wiring.encoder->has("rockchip,output")) return says_lvds(wiring.encoder->word("rockchip,output"));
  if (wiring.driver != nullptr) return wiring.driver->lvds_only;
  return says_lvds(wiring.encoder->is_elsewhere() ? wiring.encoder->name
                                                  : wiring.encoder->word("compatible"));
}

// imx-ldb.c reads a channel's own timings only when nothing is connected to its output.
bool feeds_another(const tree::Graph& graph, const tree::KnownPanels& known, const Node& node) {
  return node.is_named("lvds-channel") &&
         std::ranges::any_of(graph.connections(node), [&](const tree::Connection& connection) {
           const Node* device = connection.remote != nullptr ? tree::device_of(*connection.remote) : nullptr;
           return device != nullptr && device->disabled_by() == nullptr &&
                  (known.has(*device) || looks_like_panel(*device) ||
                   (connection.port != nullptr && tree::address_of(*connection.port) == 4));
         });
}

// Where two drivers match a node, the generic one is what its timing was written for.
std::optional<spec::Panel> driver_of(const Node& node, const Node* timing) {
  if (timing != nullptr && (node.is_compatible("simple-panel") ||
                            (node.is_compatible("panel-lvds") && timing->is_named("panel-timing"))))
    return {};
  return tree::driver_entry(node.strings("compatible"));
}

std::optional<Display> display_at(const tree::Graph& graph, const tree::KnownPanels& known, const Node& node,
                                  const Node* timing) {
  Display display{&node, timing, driver_of(node, timing)};
  const auto mapping = display.driver ? display.driver->lvds.mapping : std::nullopt;
  display.wiring = tree::wiring_of(graph, node, timing, mapping ? mapping->name : "");
  // A vendor's binding describes the link in the timing's own node.
  if (timing == &node) {
    if (const auto link = tree::read_timing(graph.tree(), node).link) display.wiring.link = *link;
  }
  const bool is_lvds = known.has(node) || !display.wiring.link.mapping.empty() ||
                       is_fed_lvds(display.wiring) || (timing != nullptr && says_lvds(node.name));
  const Node* encoder = display.wiring.encoder;
  if (!is_lvds || (encoder != nullptr && encoder->is_compatible("lvds-decoder")) ||
      feeds_another(graph, known, node))
    return {};
  return display;
}

// An overlay cannot delete the board's own panel. It takes the encoder's output for another.
void drop_replaced(std::vector<Display>& displays) {
  const auto is_connected = [](const Display& display) {
    return std::ranges::all_of(display.wiring.feeds, &tree::Connection::returned);
  };
  std::set<const Node*> taken;
  for (const Display& display : displays) {
    if (is_connected(display)) taken.insert(display.wiring.output);
  }
  std::erase_if(displays, [&](const Display& display) {
    return !is_connected(display) && display.wiring.output != nullptr &&
           taken.contains(display.wiring.output);
  });
}

[[noreturn]] void refuse_board(const tree::Devicetree& devicetree, const Node* disabled, const Node* other) {
  std::string why;
  if (!devicetree.missing.empty()) {
    why = fmt::format("; the include {} was not found, so name its folder with -I", devicetree.missing[0]);
  } else if (devicetree.lacks_base) {
    why = "; this is an overlay, so give its board as the file and this with --overlay";
  } else if (disabled != nullptr) {
    why = fmt::format(
        "; {} is disabled by the status of {}, so give the overlay that enables it with --overlay",
        disabled->path(), disabled->disabled_by()->path());
  } else if (other != nullptr) {
    why = fmt::format("; nothing shows that {} takes LVDS", other->path());
  } else if (devicetree.tree.root().children.empty()) {
    why = ", nor any node; give a devicetree as source, as a blob or as /proc/device-tree";
  }
  throw core::Error{"the board has no LVDS panel{}{}", disabled != nullptr ? " that is enabled" : "", why};
}

}  // namespace

std::vector<Display> find_displays(const tree::Devicetree& devicetree, const tree::Graph& graph) {
  std::vector<const Node*> nodes = devicetree.tree.present_nodes();
  std::map<const Node*, const Node*> timings;
  size_t timing_nodes = 0;
  for (const Node* node : nodes) {
    // A list that a boot loader is to fill in still shows that there is a panel.
    if (node->name.starts_with("display-timings") || node->is_named("panel-timing"))
      timings.emplace(node->parent, nullptr);
    if (!tree::holds_timing(*node)) continue;
    if (++timing_nodes > tree::kMaxTimingNodes)
      throw core::Error{"more than {} timing nodes; cut the file down to the board", tree::kMaxTimingNodes};
    const Node*& offered = timings[&tree::owner_of_timing(*node)];
    if (tree::is_native(devicetree.tree, *node) && (offered == nullptr || node->is_named("panel-timing")))
      offered = node;
  }

  const tree::KnownPanels known;
  std::erase_if(nodes, [&](const Node* node) {
    return !timings.contains(node) && !known.has(*node) && !looks_like_panel(*node);
  });
  if (nodes.size() > kMaxDisplays)
    throw core::Error{"more than {} panels; cut the file down to the board", kMaxDisplays};

  std::vector<Display> displays;
  const Node* disabled = nullptr;
  const Node* other = nullptr;
  for (const Node* node : nodes) {
    const auto timing = timings.find(node);
    auto display = display_at(graph, known, *node, timing != timings.end() ? timing->second : nullptr);
    if (node->disabled_by() != nullptr) {
      if (display) disabled = node;
    } else if (display) {
      displays.push_back(std::move(*display));
    } else if (!node->is_named("lvds-channel") &&
               (timing != timings.end() || node->name.starts_with("panel"))) {
      other = node;
    }
  }
  if (displays.empty()) refuse_board(devicetree, disabled, other);
  drop_replaced(displays);
  return displays;
}

}  // namespace board

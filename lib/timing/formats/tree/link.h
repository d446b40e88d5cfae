// What a board sends to a panel. The panel's node only asks: the encoder's node and driver decide.
#pragma once

#include <string_view>
#include <vector>

#include "timing/formats/tree/graph.h"
#include "timing/mode.h"

namespace timing::tree {

/// How one of Linux 6.12's drivers sets up its output.
struct EncoderDriver {
  enum class Mapping {
    panel,           ///< as the panel's driver reports it
    panel_property,  ///< from the panel's data-mapping alone, else 18 bits
    depth_only,      ///< the panel's depth, and never JEIDA's order
    wiring,          ///< a plain serialiser, which sends the bits as they are wired to it
  };
  enum class Links {
    one,
    property,      ///< two only where a property of the encoder says so
    ports,         ///< two where two ports are connected
    marked_ports,  ///< the same, and the panel's ports must be marked odd and even
  };

  std::string_view compatible;  ///< with '*' for any text
  Mapping mapping;
  Links links;
  bool swaps_links = false;       ///< can send the even pixels on its first port
  bool lvds_only = true;          ///< whatever it feeds takes LVDS
  bool needs_panel_lvds = false;  ///< sends parallel RGB unless the panel is compatible with panel-lvds
};

/// A property that settles something, for naming it in a finding.
struct Setting {
  const Node* node = nullptr;
  std::string_view property;
};

struct Wiring {
  std::vector<Connection> feeds;  ///< those from enabled devices, unless there is none
  const Node* output = nullptr;   ///< the encoder's endpoint or channel
  const Node* encoder = nullptr;  ///< may stand for a node of another file
  const EncoderDriver* driver = nullptr;
  Link link;
  std::string asked_mapping;  ///< by the panel's node or its driver
  Setting mapping_from;
  Setting links_from;
  std::string mapping_reason;  ///< why the mapping that is sent is not the one asked for
};

/// The wiring of a panel's node, or of the node that holds a timing in place of one. `driver_mapping` is
/// what the panel's driver reports when the tree names none.
Wiring wiring_of(const Graph& graph, const Node& panel, const Node* timing,
                 std::string_view driver_mapping = "");

/// The driver of an encoder's node; nullptr when it is not known.
const EncoderDriver* encoder_driver(const Node& node);

}  // namespace timing::tree

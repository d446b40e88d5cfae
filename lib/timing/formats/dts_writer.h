#pragma once

#include <string>
#include <vector>

#include "timing/formats/formats.h"

namespace timing {

/// What a board adds to a panel's node. Each label may be empty.
struct PanelNodeSettings {
  std::string name = "panel";
  std::string supply;
  std::string backlight;
  std::vector<std::string> outputs;  ///< the labels of the encoder's endpoints, link by link
  bool needs_panel_lvds = false;     ///< the encoder's driver looks for that compatible
  bool needs_data_mapping = false;   ///< the encoder's driver reads that property, and not the panel's driver
};

struct PanelNode {
  std::string text;
  bool is_generic = true;  ///< for panel-lvds; else for panel-simple, which has delays of its own
  bool has_two_ports = false;
};

/// The node of `writing`'s panel. Its endpoints are labelled panel_in, or panel_in_odd and panel_in_even.
PanelNode panel_node(const Writing& writing, const PanelNodeSettings& settings = {});

/// `name { body };`, indented.
std::string dts_node(std::string_view name, std::string_view body);

}  // namespace timing

// The LVDS panels of a board.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "spec/panel.h"
#include "timing/formats/tree/devicetree.h"
#include "timing/formats/tree/link.h"

namespace board {

using timing::tree::Node;

inline constexpr size_t kMaxDisplays = 256;  ///< enabled or not, and of any kind

/// One enabled panel, and what feeds it.
struct Display {
  const Node* node = nullptr;         ///< the panel's, or the encoder's where that holds the timing
  const Node* timing = nullptr;       ///< the timing that the tree offers, if any
  std::optional<spec::Panel> driver;  ///< its entry in panel-simple, when that is the driver that binds
  timing::tree::Wiring wiring;

  /// True when Linux's panel-lvds driver is to bind.
  [[nodiscard]] bool is_generic() const { return !driver && node->is_compatible("panel-lvds"); }
};

/// In the tree's order. Throws when there is none, and says what there is.
std::vector<Display> find_displays(const timing::tree::Devicetree& devicetree,
                                   const timing::tree::Graph& graph);

}  // namespace board

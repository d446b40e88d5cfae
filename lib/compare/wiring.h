#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/check.h"
#include "spec/panel.h"

namespace compare {

/// One end is absent for a pin that no wire of the cable reaches.
struct Wire {
  std::optional<spec::Pin> from;  ///< of the product's plug, which was made for the fitted panel
  std::optional<spec::Pin> to;    ///< of the spare
  std::string note;
};

struct Adapter {
  std::vector<Wire> wires;  ///< by the spare's pins, then the plug's that are left over
  /// `supply`, `resolution`, `links`, `mapping` and `wires`, as they are with this cable.
  std::vector<core::Check> checks;
  std::vector<std::string> uncured;  ///< the ids of what else fails, such as the size
};

/// The cable between the signal connectors, in a product that has its straps so wired. A supply that the
/// spare cannot take is never wired through. Throws when a spec has no pins.
Adapter adapter(const spec::Panel& fitted, const spec::Panel& spare, const spec::StrapLevels& straps = {});

}  // namespace compare

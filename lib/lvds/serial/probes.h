// Decides which wires of a recording are the clock and data lanes.
#pragma once

#include "lvds/serial/recording.h"

namespace lvds {

/// How a net behaves at the start of a recording.
struct Rhythm {
  bool toggles = false;
  double period = 0;  ///< 0 unless it repeats steadily
  double duty = 0;

  /// High for four bits in seven, as a clock lane is; or for three, when it is inverted.
  [[nodiscard]] bool four_in_seven() const { return period > 0 && duty > 0.53 && duty < 0.64; }
  [[nodiscard]] bool three_in_seven() const { return period > 0 && duty > 0.36 && duty < 0.47; }
};

std::vector<Rhythm> survey(const std::vector<Change>& changes, size_t nets);

/// The wires of one link. Links may share a clock.
struct Probe {
  Wire clock;
  std::vector<Wire> lanes;
};

/// From the names in `options` if there are any. Throws unless one choice stands out.
std::vector<Probe> choose_probes(const std::vector<Wire>& wires, const std::vector<Rhythm>& rhythms,
                                 const SourceOptions& options);

}  // namespace lvds

// Finds legal modes. The search is exhaustive, and legality is decided in whole numbers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "spec/panel.h"
#include "timing/check.h"
#include "timing/formats/formats.h"

namespace timing {

/// What is wanted, and what the source can do. Clocks and counts are in full pixels.
struct Request {
  std::optional<double> refresh_hz;  ///< when absent, the panel's typical rate, or `near`'s
  /// How far from it the rate may be, where the clock cannot meet it. When absent, 0.5; but 2 for a source
  /// and a panel of which only the typical rate is known.
  std::optional<double> tolerance_pct;
  std::optional<Timing> near;  ///< change this as little as possible, rather than seek margin

  std::vector<std::int64_t> clocks_hz;  ///< when not empty, the only clocks there are
  std::optional<std::int64_t> clock_step_hz;
  std::optional<std::int64_t> max_clock_hz;
  int h_align = 1;
  int v_align = 1;
  Conditions conditions;
  const Format* format = nullptr;  ///< must be able to hold the mode
};

struct Solution {
  std::optional<Mode> mode;
  /// When there is no mode: limits that cannot all hold, though without any one of them the rest can.
  std::vector<std::string> conflict;
};

/// Throws when the spec says too little to make a mode from.
Solution solve(const spec::Panel& panel, const Request& request);

/// The spec's own typical column, legal or not. Nothing when that lacks the clock or a total.
std::optional<Mode> typical_column(const spec::Panel& panel);

/// True when the request asks for nothing that the mode lacks, and its source sends the mode as it is.
bool meets(const Mode& mode, const spec::Panel& panel, const Request& request);

/// The datasheet's typical column, or the legal mode with the most margin where that column is incomplete
/// or not legal. Throws when there is none.
Mode typical_mode(const spec::Panel& panel);

}  // namespace timing

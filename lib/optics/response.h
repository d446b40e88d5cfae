// Response times, from 10% to 90% of the step between two settled levels.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "optics/figure.h"
#include "optics/trace.h"

namespace optics {

struct Edge {
  double from = 0;  ///< the settled light before it and after it
  double to = 0;
  double start_s = 0;  ///< when it is 10% and 90% of the way
  double end_s = 0;
  double overshoot_pct = 0;
  double error = 0;   ///< what noise leaves of doubt in its time: one standard deviation, as a share of it
  std::string doubt;  ///< why its time may be off by more than a few percent

  [[nodiscard]] bool rising() const { return to > from; }
  [[nodiscard]] double time_ms() const { return 1e3 * (end_s - start_s); }
};

struct Response {
  Trace trace;  ///< without its ripple
  std::optional<double> ripple_hz;
  double noise_pct = 0;  ///< RMS, as a share of the step
  std::vector<Edge> edges;

  [[nodiscard]] std::vector<Edge> edges_that(bool rise) const;
  /// rise-time (dark to bright) or fall-time: the mean of those edges.
  [[nodiscard]] Figure time(bool rise) const;
};

/// Finds every edge of a trace that moves between two levels. Throws when it has none.
Response measure_response(const Trace& trace);

}  // namespace optics

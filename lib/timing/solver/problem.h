// A request and a spec as constraints on three whole numbers: the two totals and the clock.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "spec/rows.h"
#include "timing/solver.h"
#include "timing/solver/spans.h"

namespace timing::solver {

Polarity polarity_of(const std::optional<spec::Level>& active);
/// A mode with the polarities of DE and of the clock that the spec gives.
Mode with_panel_polarities(const Timing& timing, const spec::Panel& panel);

/// One direction of the raster. Counts are per link.
struct AxisProblem {
  int active = 0;
  int links = 1;
  std::array<Span, 3> parts;                   ///< front, sync and back
  std::array<std::optional<double>, 3> usual;  ///< their typical lengths
  std::optional<Polarity> polarity;            ///< where the panel needs one
  struct Total {
    int count;
    double room;
  };
  std::vector<Total> totals;

  /// The axis in full pixels, with the blanking shared out as much like `model` as the limits let.
  [[nodiscard]] Axis build(int total, const std::optional<Axis>& model) const;
};

struct Problem {
  /// The constraints named in `dropped` are left out.
  Problem(const spec::Panel& panel, const Request& request, const std::set<std::string>& dropped = {});

  AxisProblem h;
  AxisProblem v;
  std::optional<double> target_hz;
  double tolerance = 0;  ///< as a fraction; infinite when the rate is free
  Spans clocks_hz;
  Spans centihertz;
  Span line_hz;
  std::vector<std::int64_t> listed_hz;  ///< sorted; when not empty, the only clocks
  std::int64_t step_hz = 1;
  bool as_period = false;
  std::optional<double> lamp_hz;
  double lamp_distance_hz = 0;
  bool impossible = false;  ///< whatever the totals and the clock

  /// Every constraint in force, in words for a person.
  std::vector<std::string> names;

 private:
  /// Notes the constraint, and says whether it is in force.
  bool holds(std::string name);
  const core::Limit* limit(const spec::Row& row);
  void set_axis(AxisProblem& axis, const spec::AxisRows& rows);
  [[nodiscard]] Span source_span(const AxisProblem& axis, char letter, const char* part);
  void set_clocks();
  void keep_to_source(Span& clocks);
  void set_rate();

  const spec::Panel& panel_;
  const Request& request_;
  const std::set<std::string>& dropped_;
};

}  // namespace timing::solver

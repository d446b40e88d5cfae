// Response times between pairs of grey levels.
#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "optics/figure.h"
#include "optics/response.h"
#include "spec/sections/optics.h"

namespace optics {

inline constexpr size_t kMaxGreyLevels = 64;

/// From one level to another.
using Transition = std::pair<int, int>;

class GreyToGrey {
 public:
  /// Throws for a transition that is no change, or one level too many. Repeats are averaged.
  void add(Transition transition, double time_ms, const std::string& doubt = "");
  /// Adds both directions where the trace has edges both ways. Throws when it lacks the one named.
  void add(Transition transition, const Response& response);

  [[nodiscard]] std::optional<double> time_ms(Transition transition) const;
  /// The levels met so far, rising.
  [[nodiscard]] const std::vector<int>& levels() const { return levels_; }
  /// The transitions between `levels` that have a time.
  [[nodiscard]] std::vector<Transition> measured(const std::vector<int>& levels) const;
  /// The mean over those, which is judged only if none is missing.
  [[nodiscard]] Figure mean_time(const std::vector<int>& levels) const;
  /// What the spec's limit is on, between its own levels where it names them.
  [[nodiscard]] Figure limited_time(const spec::Optics& optics) const;

 private:
  std::map<Transition, std::vector<double>> times_ms_;
  std::vector<int> levels_;
  std::string doubt_;
};

/// The last two numbers in a name such as "gtg_063-191.csv" or "0 to 255".
std::optional<Transition> transition_in(std::string_view name);

}  // namespace optics

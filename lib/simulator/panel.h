#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "io/image/image.h"
#include "optics/colour.h"
#include "power/plan.h"
#include "simulator/faults.h"
#include "spec/panel.h"
#include "transport/clock.h"

namespace rig::sim {

inline constexpr int kBestVcom = 2291;  ///< of 12 bits; any code would do

/// A unit built to its spec's typical figures. It knows only its pins, and judges their order and timing
/// by itself, so that it can catch the planner and the checker out.
class Panel {
 public:
  Panel(const spec::Panel& spec, Defects defects, power::Devices ramps, long unit = 0);

  /// Tells it which signals are on now. The first call only sets the scene.
  void apply(const std::set<std::string>& on, Millis now);
  void set_picture(io::Image image);

  [[nodiscard]] bool is_on(const std::string& signal) const { return on_.contains(signal); }
  [[nodiscard]] const std::vector<std::string>& objections() const { return objections_; }
  [[nodiscard]] double amps(const std::string& supply) const;
  /// In cd/m2.
  [[nodiscard]] optics::Xyz light(spec::Point place) const;
  [[nodiscard]] double flicker_pct(spec::Point place, int vcom_code) const;

 private:
  void take_edge(const std::string& signal, bool on, double now_ms);
  [[nodiscard]] double scatter(std::string_view figure) const;
  void object(std::string text);
  [[nodiscard]] double pattern_amps(const std::string& pattern) const;

  const spec::Panel& spec_;
  Defects defects_;
  power::Devices ramps_;
  long unit_;
  bool started_ = false;
  std::set<std::string> on_;
  std::map<spec::Edge, double> edges_ms_;
  std::vector<std::string> objections_;
  io::Image picture_{{{2, 2}}};
  double picture_amps_ = 0;
};

}  // namespace rig::sim

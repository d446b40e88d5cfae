// Jobs of many steps on a panel that is on: its currents, its light, its Vcom.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/record.h"
#include "optics/plan.h"
#include "rig/bench.h"

namespace rig {

/// The person at the bench, who does what the rig has no device for.
class Operator {
 public:
  virtual ~Operator() = default;
  /// False when no one is at a terminal. Steps that can do without a person are then not asked for.
  [[nodiscard]] virtual bool is_present() const = 0;
  virtual void print(const std::string& line) = 0;
  /// The line that was typed, or nothing yet. Throws when nobody is there.
  virtual std::optional<std::string> answer(Millis timeout) = 0;
  virtual void progress(const std::string& text) = 0;
};

/// A bench, its panel and its operator.
struct TestSetup {
  Bench& bench;
  const spec::Panel& panel;
  Operator& person;
  Millis settle = 500ms;  ///< after each change of picture or of Vcom

  /// Prints a request and waits for the answer, keeping watch on the panel.
  std::string ask(const std::string& request) const;
  /// Shows a pattern, or has it shown, and lets it settle.
  void show(const std::string& pattern) const;
  /// The same for a job's only pattern, which an unattended bench without a display is taken to show already.
  void show_only(const std::string& pattern) const;
  /// Moves the probe, or has it moved.
  void aim(int point, spec::Point place) const;
  /// The same for the centre, where an unattended probe is taken to be already.
  void aim_at_centre() const;
  /// False for a probe that someone must cover, when no one is there.
  [[nodiscard]] bool can_zero_meter() const;
  void zero_meter() const;
  /// A long wait, with a countdown.
  void wait(Millis length, std::string_view purpose) const;
};

struct MeasureOptions {
  std::vector<std::string> patterns;  ///< only these, if any; one that the spec lacks is read at the centre
  std::vector<int> points;            ///< likewise
  std::optional<Millis> warm_up;      ///< in place of the spec's
  bool zero = true;
  std::string serial;
  std::string started;  ///< the attempt's time, for a column of its own
};

/// The readings to take, in an order that moves the probe least. Throws for a bad pattern or point.
std::vector<optics::PlannedReading> readings_to_take(const spec::Panel& panel, const MeasureOptions& options);

struct Reading {
  optics::PlannedReading planned;
  Light light;
  Millis warmed{};  ///< how long the panel is known to have been lit
};

/// The CSV that optics-calc reads.
std::string sheet_head(const TestSetup& setup, const MeasureOptions& options);
std::string sheet_row(const MeasureOptions& options, const Reading& reading);

/// Waits for the warm-up, and hands over each reading as soon as it is taken.
void measure(const TestSetup& setup, const MeasureOptions& options,
             const std::function<void(const Reading&)>& take);

/// The code with the least `cost`, which must fall and then rise, by a Fibonacci search. No code is tried
/// twice.
int least_of(CodeRange range, const std::function<double(int)>& cost);

struct VcomOptions {
  std::string pattern = "dot-inversion";
  std::optional<double> max_flicker_pct;  ///< in place of the spec's limit
  bool zero = true;
  bool commit = false;
};

/// Each gives the record that panel-rig(1) describes. A failure puts the volatile code back as it was.
core::Record read_vcom(Bench& bench);
core::Record set_vcom(Bench& bench, int code, bool commit);
core::Record check_flicker(const TestSetup& setup, const VcomOptions& options);
core::Record tune_vcom(const TestSetup& setup, const VcomOptions& options);

}  // namespace rig

// What each command of panel-rig(1) does with its connection.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/record.h"
#include "rig/connection.h"

namespace rig {

/// The plan as the devices would carry it out, as text.
std::string dry_run(Connection& rig, const power::Plan& plan);
struct RunOptions {
  long every = 0;  ///< `check` is run in every so many cycles
  std::vector<std::string> check;
  std::string log_file;  ///< written to as the run goes, in place of the output
  bool resume = false;   ///< from what that file holds
};
void run_plan(Connection& rig, const power::Plan& plan, const RunOptions& options);
/// Runs a program while the panel is on, and gives its exit status. `rest` waits out the off time.
int run_powered(Connection& rig, const std::vector<std::string>& command, bool rest);

core::Record status_of(Connection& rig);
core::Record check_of(Connection& rig);

/// With `each_pattern`, the supplies once for each pattern that the spec has a current for.
std::vector<SensorReading> read_sensors(Connection& rig, bool each_pattern);
/// For panel-limits.
std::string readings_text(const std::vector<SensorReading>& readings, bool simulated);
core::Record readings_record(Connection& rig, std::string subject,
                             const std::vector<SensorReading>& readings);

/// `pattern` is the picture's name, or "".
void show(Connection& rig, const io::Image& image, const std::string& pattern, std::optional<Millis> hold);
/// Steps through the patterns that show defects, and gives the operator's counts.
std::vector<SensorReading> look(Connection& rig);
/// Makes sure that every device answers, before a panel is powered or warmed up for nothing.
TestSetup checked_setup(Connection& rig, std::optional<Millis> settle);
/// Streams the sheet of readings, row by row.
void measure_sheet(Connection& rig, const MeasureOptions& options, std::optional<Millis> settle);
core::Record measure_flicker(Connection& rig, const VcomOptions& options, std::optional<Millis> settle,
                             bool tune);

}  // namespace rig

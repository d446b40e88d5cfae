// A lot: its units, each with its attempts in the order of time.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/record.h"
#include "report/assessment.h"

namespace lot {

using report::Result;

/// A figure that is judged on each unit.
struct Parameter {
  std::string name;  ///< the id, with what else it takes to tell it from another
  std::string id;
  std::string tool;
  std::string panel;
  std::string unit;
  core::Band range;  ///< without bounds when the units were not all held against the same
  core::Basis basis = core::Basis::stated;
};

struct Measurement {
  size_t parameter;
  double value;
  float margin;
  core::Verdict verdict;
};

/// The index of one of report::caveat_kinds(), and what it touches.
using Caveat = std::pair<size_t, std::string>;

/// The records with one serial and one start.
struct Attempt {
  core::Dut dut;
  std::optional<double> started_s;
  report::Assessment assessment;
  std::vector<Measurement> measurements;  ///< one for each parameter: of several, the worst
  std::vector<const Caveat*> caveats;     ///< only while the lot is collected
  std::string panel;
  std::string date_code;
  bool simulated = false;
  bool under_requirements = false;

  [[nodiscard]] Result result() const { return assessment.result(); }
  [[nodiscard]] const Measurement* measurement(size_t parameter) const;
};

struct Unit {
  std::vector<Attempt> attempts;

  /// The first and the last attempt that is no error. When all are errors, both are the last of them.
  [[nodiscard]] const Attempt& first() const;
  [[nodiscard]] const Attempt& last() const;
  [[nodiscard]] const std::string& serial() const { return attempts.front().dut.serial; }
  [[nodiscard]] size_t errors() const;
};

/// A file, or a part of one, that could not be used.
struct BadFile {
  core::Location where;
  std::string why;
};

struct Lot {
  std::vector<Unit> units;  ///< by the start of their first attempts
  std::vector<Parameter> parameters;
  std::vector<BadFile> bad_files;
  std::set<std::string> check_ids;
  std::set<std::string> panels;  ///< each with its datasheet's version
  std::set<std::string> tools;   ///< each with its version
  /// The ids that each kind of report::caveat_kinds() touches in the attempts with a verdict.
  std::vector<std::set<std::string>> caveats;
  std::vector<std::string> required;
};

}  // namespace lot

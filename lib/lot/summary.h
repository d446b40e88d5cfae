// What a quality manager asks of a lot.
#pragma once

#include "core/statistics.h"
#include "lot/lot.h"
#include "report/page.h"

namespace lot {

/// Units by their results. One whose attempts were all errors counts for neither yield.
struct Counts {
  size_t units = 0;
  size_t first_passed = 0;
  size_t passed = 0;
  size_t failed = 0;

  void add(const Unit& unit);
  [[nodiscard]] size_t judged() const { return passed + failed; }
  [[nodiscard]] size_t errors() const { return units - judged(); }
  [[nodiscard]] std::optional<double> first_pass_yield_pct() const {
    return core::yield_pct(first_passed, judged());
  }
  [[nodiscard]] std::optional<double> final_yield_pct() const { return core::yield_pct(passed, judged()); }
};

/// The units that failed a check at first pass, and in the end.
struct Failure {
  std::string id;
  size_t first = 0;
  size_t final = 0;
};

/// One parameter on each unit's first attempt, since retests would hide the process's tail.
struct Series {
  const Parameter* parameter = nullptr;
  std::vector<double> values;  ///< in the order of time
  std::vector<const Attempt*> attempts;
  core::Statistics statistics;
  size_t failed = 0;

  [[nodiscard]] std::optional<double> cpk() const { return statistics.cpk(parameter->range); }
  /// How far a fitted line moves from the first unit to the last, where that is more than chance.
  [[nodiscard]] std::optional<double> drift() const;
};

/// The units split by something that they differ in, such as the date code.
struct Breakdown {
  std::string title;
  std::vector<std::pair<std::string, Counts>> groups;
};

struct Summary {
  /// `of` must outlive it.
  Summary(const Lot& of, std::string its_title);

  const Lot& lot;
  std::string title;
  Counts counts;
  size_t attempts = 0;
  size_t error_attempts = 0;
  bool simulated = false;
  std::vector<Failure> failures;  ///< the commonest first
  std::vector<Series> series;     ///< the least capable first
  std::vector<Breakdown> breakdowns;
  std::vector<core::Check> checks;  ///< of the lot as a whole
  report::Facts facts;
  report::Facts caveats;

  [[nodiscard]] Result result() const;
};

/// The checks of the lot as a whole: its units, files, serials and times.
std::vector<core::Check> check_lot(const Lot& lot);

}  // namespace lot

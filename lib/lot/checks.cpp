// What may be wrong with a lot, or with its records, beyond any one check of a unit.
#include <algorithm>

#include "core/error.h"
#include "core/text.h"
#include "lot/summary.h"

namespace lot {
namespace {

constexpr size_t kMaxSerialsInHint = 12;

// A check that every unit keeps a rule. Those that break it are named after `fault`.
template <typename Breaks>
core::Check check_units(const Lot& lot, std::string id, core::Verdict severity, std::string_view fault,
                        Breaks breaks) {
  std::vector<std::string> serials;
  size_t count = 0;
  for (const Unit& unit : lot.units) {
    if (breaks(unit) && ++count <= kMaxSerialsInHint) serials.push_back(unit.serial());
  }
  if (lot.units.empty()) return core::unchecked(std::move(id), "there is no unit");
  core::Check check = core::confirm(std::move(id), count == 0 || severity != core::Verdict::fail);
  check.found = fmt::format("{} of {}", count, lot.units.size());
  if (count > serials.size()) serials.push_back(fmt::format("and {} more", count - serials.size()));
  if (count > 0) check.worsen(severity, fmt::format("{}: {}", fault, core::join(serials)));
  return check;
}

// Nobody tests a good unit again, so this is more likely a second unit with the same label.
bool is_seen_twice(const Unit& unit) {
  const auto passed = std::ranges::find(unit.attempts, Result::pass, &Attempt::result);
  const auto differs = [&](const Attempt& attempt) {
    const std::string& name = unit.attempts.back().dut.lot;
    return !name.empty() && !attempt.dut.lot.empty() && attempt.dut.lot != name;
  };
  return (passed != unit.attempts.end() && passed + 1 != unit.attempts.end()) ||
         std::ranges::any_of(unit.attempts, differs);
}

// Without a list of required checks, only the other units show what a pass should hold.
core::Check check_complete(const Lot& lot) {
  std::vector<size_t> uses(lot.parameters.size());
  for (const Unit& unit : lot.units) {
    for (const Measurement& each : unit.last().measurements) ++uses[each.parameter];
  }
  const auto is_usual = [&](size_t units) { return 2 * units >= lot.units.size(); };
  const auto usual = std::ranges::count_if(uses, is_usual);
  const auto lacks_some = [&](const Attempt& attempt) {
    const auto has = std::ranges::count_if(
        attempt.measurements, [&](const Measurement& each) { return is_usual(uses[each.parameter]); });
    return attempt.result() == Result::pass && !attempt.under_requirements && has < usual;
  };
  return check_units(lot, "complete", core::Verdict::warn,
                     "passed without a figure that most units have (--require makes that an error)",
                     [&](const Unit& unit) { return lacks_some(unit.first()) || lacks_some(unit.last()); });
}

core::Check check_files(const Lot& lot) {
  std::vector<std::string> names;
  names.reserve(lot.bad_files.size());
  for (const BadFile& file : lot.bad_files) names.push_back(file.where.str());
  return core::confirm("files", names.empty(), {},
                       "could not be used whole, so a unit or an attempt may be missing: " +
                           core::join_first(names, kMaxSerialsInHint, ", and {} more"));
}

}  // namespace

std::vector<core::Check> check_lot(const Lot& lot) {
  using core::Verdict;
  const auto ends_in = [](Result result) {
    return [result](const Unit& unit) { return unit.last().result() == result; };
  };
  const auto is_untimed = [](const Unit& unit) { return !unit.attempts.front().started_s; };
  return {
      check_units(lot, "failed", Verdict::fail, "out of spec", ends_in(Result::fail)),
      check_units(lot, "errors", Verdict::fail, "no verdict, and to be tested again", ends_in(Result::error)),
      check_files(lot),
      check_units(lot, "duplicates", Verdict::warn,
                  "perhaps two units with one serial, seen again after a pass or in two lots", is_seen_twice),
      check_complete(lot),
      check_units(lot, "times", Verdict::warn,
                  "no start time ($PANEL_STARTED), so a retest cannot be told from the first test",
                  is_untimed)};
}

}  // namespace lot

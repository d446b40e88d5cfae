#include "lot/summary.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/error.h"
#include "core/text.h"
#include "report/report.h"

namespace lot {
namespace {

constexpr size_t kMaxNamesInFact = 40;

std::vector<Failure> rank_failures(const Lot& lot) {
  std::map<std::string, Failure> by_id;
  for (const Unit& unit : lot.units) {
    for (const Attempt& attempt : unit.attempts) {
      if (attempt.result() != Result::fail) continue;
      for (const std::string& id : attempt.assessment.failures()) {
        Failure& failure = by_id.try_emplace(id, Failure{id}).first->second;
        failure.first += &attempt == &unit.first() ? 1 : 0;
        failure.final += &attempt == &unit.last() ? 1 : 0;
      }
    }
  }
  std::vector<Failure> ranked;
  ranked.reserve(by_id.size());
  for (const auto& [id, failure] : by_id) ranked.push_back(failure);
  std::ranges::sort(ranked, [](const Failure& a, const Failure& b) {
    return std::tie(b.first, b.final, a.id) < std::tie(a.first, a.final, b.id);
  });
  return ranked;
}

std::vector<Series> gather_series(const Lot& lot) {
  std::multimap<std::optional<double>, const Attempt*> by_time;
  for (const Unit& unit : lot.units) {
    if (const Attempt& first = unit.first(); first.result() != Result::error)
      by_time.emplace(first.started_s, &first);
  }
  std::vector<Series> all(lot.parameters.size());
  for (const auto& [time, attempt] : by_time) {
    for (const Measurement& measurement : attempt->measurements) {
      Series& series = all[measurement.parameter];
      series.parameter = &lot.parameters[measurement.parameter];
      series.values.push_back(measurement.value);
      series.attempts.push_back(attempt);
      series.statistics.add(measurement.value);
      series.failed += measurement.verdict == core::Verdict::fail ? 1 : 0;
    }
  }
  std::multimap<double, Series*> by_cpk;
  for (Series& series : all) {
    if (series.values.empty()) continue;
    const double cpk = series.cpk().value_or(series.failed > 0 ? -INFINITY : INFINITY);
    by_cpk.emplace(std::isnan(cpk) ? INFINITY : cpk, &series);
  }
  std::vector<Series> ranked;
  ranked.reserve(by_cpk.size());
  for (const auto& [cpk, series] : by_cpk) ranked.push_back(std::move(*series));
  return ranked;
}

struct Trait {
  const char* title;
  const std::string& (*of)(const Attempt&);
  size_t least_groups;
};

constexpr std::array kTraits{
    Trait{"Date code", [](const Attempt& attempt) -> auto& { return attempt.date_code; }, 1},
    Trait{"Lot", [](const Attempt& attempt) -> auto& { return attempt.dut.lot; }, 2},
    Trait{"Station", [](const Attempt& attempt) -> auto& { return attempt.dut.station; }, 2},
    Trait{"Operator", [](const Attempt& attempt) -> auto& { return attempt.dut.operator_name; }, 2},
};

std::vector<Breakdown> break_down(const Lot& lot) {
  std::vector<Breakdown> breakdowns;
  for (const Trait& trait : kTraits) {
    std::map<std::string, Counts> groups;
    for (const Unit& unit : lot.units) groups[trait.of(unit.first())].add(unit);
    if (groups.size() - groups.count("") >= trait.least_groups)
      breakdowns.push_back({trait.title, {groups.begin(), groups.end()}});
  }
  return breakdowns;
}

void add_fact(report::Facts& facts, std::string_view term, const std::set<std::string>& names) {
  std::vector<std::string> shown{names.begin(), names.end()};
  std::erase(shown, "");
  if (!shown.empty()) facts.emplace_back(term, core::join_first(shown, kMaxNamesInFact, ", and {} more"));
}

report::Facts facts_of(const Lot& lot) {
  report::Facts facts;
  add_fact(facts, "Panel", lot.panels);
  for (const Trait& trait : std::span{kTraits}.subspan(1)) {
    std::set<std::string> names;
    for (const Unit& unit : lot.units) {
      for (const Attempt& attempt : unit.attempts) names.insert(trait.of(attempt));
    }
    add_fact(facts, trait.title, names);
  }
  const Attempt* earliest = nullptr;
  const Attempt* latest = nullptr;
  for (const Unit& unit : lot.units) {
    for (const Attempt& attempt : unit.attempts) {
      if (!attempt.started_s) continue;
      if (earliest == nullptr || attempt.started_s < earliest->started_s) earliest = &attempt;
      if (latest == nullptr || attempt.started_s > latest->started_s) latest = &attempt;
    }
  }
  if (earliest != nullptr) {
    facts.emplace_back("Tested", fmt::format("{} to {}", report::time_text(earliest->dut.started),
                                             report::time_text(latest->dut.started)));
  }
  return facts;
}

report::Facts caveats_of(const Lot& lot) {
  report::Facts caveats;
  if (!lot.required.empty()) caveats.emplace_back("Required", core::join(lot.required));
  for (size_t i = 0; i < lot.caveats.size(); ++i)
    add_fact(caveats, report::caveat_kinds()[i].title, lot.caveats[i]);
  add_fact(caveats, "Tools", lot.tools);
  return caveats;
}

}  // namespace

void Counts::add(const Unit& unit) {
  ++units;
  first_passed += unit.first().result() == Result::pass ? 1 : 0;
  passed += unit.last().result() == Result::pass ? 1 : 0;
  failed += unit.last().result() == Result::fail ? 1 : 0;
}

std::optional<double> Series::drift() const {
  constexpr size_t kLeastUnits = 10;
  // Student's t. By chance it is passed about once in 250 series of ten units, and more rarely in longer
  // ones.
  constexpr double kSignificant = 4;
  // A few units that are far out would hide the trend of the rest.
  core::Statistics places;
  core::Statistics good;
  double product = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    if (!parameter->range.contains(values[i])) continue;
    const double offset = static_cast<double>(i) - places.mean();
    places.add(static_cast<double>(i));
    good.add(values[i]);
    product += offset * (values[i] - good.mean());
  }
  if (good.count() < kLeastUnits || !good.varies() || !attempts.front()->started_s) return std::nullopt;
  const auto count = static_cast<double>(good.count());
  const double deviation = *good.deviation();
  const double slope = product / (std::pow(*places.deviation(), 2) * (count - 1));
  const double explained = slope * product;
  const double residual = (deviation * deviation * (count - 1)) - explained;
  const double change = slope * static_cast<double>(values.size() - 1);
  const bool is_real = explained * (count - 2) > kSignificant * kSignificant * residual;
  return is_real && std::abs(change) > deviation / 2 ? std::optional{change} : std::nullopt;
}

Summary::Summary(const Lot& of, std::string its_title)
    : lot{of},
      title{std::move(its_title)},
      failures{rank_failures(of)},
      series{gather_series(of)},
      breakdowns{break_down(of)},
      checks{check_lot(of)},
      facts{facts_of(of)},
      caveats{caveats_of(of)} {
  for (const Unit& unit : lot.units) {
    counts.add(unit);
    attempts += unit.attempts.size();
    error_attempts += unit.errors();
    simulated = simulated || std::ranges::any_of(unit.attempts, &Attempt::simulated);
  }
}

Result Summary::result() const {
  if (counts.failed > 0) return Result::fail;
  return std::ranges::any_of(checks, &core::Check::failed) ? Result::error : Result::pass;
}

}  // namespace lot

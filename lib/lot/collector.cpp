#include "lot/collector.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/text.h"
#include "core/timestamp.h"
#include "report/record_reader.h"
#include "report/report.h"

namespace lot {
namespace {

// A file with more records than this that lack an identity is not about one unit.
constexpr size_t kMaxLooseRecords = 1000;

bool is_from_lot_report(const core::Record& record) {
  return record.tool == "panel-report" &&
         (record.value("attempts") != nullptr || record.value("item") != nullptr);
}

void add_name(std::set<std::string>& names, const std::string& name) {
  if (!name.empty() && names.size() < kMaxParameters) names.insert(name);
}

bool same_bounds(const core::Band& a, const core::Band& b) { return a.min == b.min && a.max == b.max; }

// A retest that leaves out what failed shows nothing about it.
void require_failures_measured_again(Unit& unit, const std::vector<Parameter>& parameters) {
  std::set<size_t> failed;
  for (Attempt& attempt : unit.attempts) {
    std::vector<std::string> left_out;
    for (const size_t parameter : failed) {
      if (attempt.measurement(parameter) == nullptr) left_out.push_back(parameters[parameter].name);
    }
    if (!left_out.empty())
      attempt.assessment.add_gap("failed before, and not measured again: " + core::join(left_out));
    if (attempt.result() == Result::error) continue;
    for (const Measurement& each : attempt.measurements) {
      if (each.verdict == core::Verdict::fail) {
        failed.insert(each.parameter);
      } else {
        failed.erase(each.parameter);
      }
    }
  }
}

void name_parameters(std::vector<Parameter>& parameters) {
  const auto lengthen_twins = [&](auto longer) {
    std::map<std::string, int> uses;
    for (const Parameter& each : parameters) ++uses[each.name];
    for (Parameter& each : parameters) {
      if (uses[each.name] > 1) each.name = longer(each);
    }
  };
  lengthen_twins([](const Parameter& each) { return each.tool + ':' + each.id; });
  lengthen_twins([](const Parameter& each) { return fmt::format("{} on {}", each.name, each.panel); });
}

}  // namespace

struct Collector::File {
  std::set<Attempt*> attempts;
  std::vector<core::Record> loose;  // without `dut`
  bool is_large = false;
  size_t records = 0;
  size_t unplaced = 0;
  std::optional<BadFile> fault;  // the first
  size_t bad_lines = 0;
  bool has_unplaced_fault = false;
  bool is_report = false;
};

Collector::Collector(const report::Requirements& required) : required_{required} {
  lot_.caveats.resize(report::caveat_kinds().size());
  for (const report::Requirement& each : required) lot_.required.push_back(each.str());
}

Attempt& Collector::attempt_at(const core::Dut& dut) {
  const auto started_s = core::try_timestamp(dut.started);
  const std::string key = started_s ? fmt::format("{}\n{}", report::serial_key(dut.serial), *started_s)
                                    : fmt::format("{}\n?{}", report::serial_key(dut.serial), dut.started);
  if (const auto known = attempt_index_.find(key); known != attempt_index_.end()) return *known->second;
  if (attempts_.size() == kMaxAttempts)
    throw core::Error{"more than {} attempts; split the lot", kMaxAttempts};
  Attempt& attempt = attempts_.emplace_back(Attempt{dut, started_s, report::Assessment{required_}});
  attempt.measurements.reserve(std::min<size_t>(lot_.parameters.size(), 64));
  return *(attempt_index_[key] = &attempt);
}

void Collector::add_measurement(const core::Record& record, const core::Check& check, Attempt& attempt) {
  const std::string key = record.tool + '\n' + check.id + '\n' + record.panel + '\n' + check.unit;
  auto known = parameter_index_.find(key);
  if (known == parameter_index_.end()) {
    if (lot_.parameters.size() == kMaxParameters)
      throw core::Error{"more than {} different figures; split the lot", kMaxParameters};
    known = parameter_index_.emplace(key, lot_.parameters.size()).first;
    lot_.parameters.push_back(
        {check.id, check.id, record.tool, record.panel, check.unit, check.range, check.basis});
  }
  Parameter& parameter = lot_.parameters[known->second];
  if (!same_bounds(parameter.range, check.range)) parameter.range = {};

  const auto margin = static_cast<float>(std::clamp(check.margin.value_or(0), -1e30, 1e30));
  const Measurement now{known->second, *check.value, margin, check.verdict};
  const auto before = std::ranges::find(attempt.measurements, now.parameter, &Measurement::parameter);
  if (before == attempt.measurements.end()) {
    attempt.measurements.push_back(now);
  } else if (std::pair{now.verdict, -now.margin} > std::pair{before->verdict, -before->margin}) {
    *before = now;
  }
}

void Collector::add(const core::Record& record, Attempt& attempt) {
  attempt.under_requirements =
      attempt.under_requirements || !required_.empty() || report::is_verdict_record(record);
  // The station's own list of checks gives way to the one that was asked for.
  if (!required_.empty() && report::is_verdict_record(record)) return;
  attempt.assessment.add(record);
  attempt.simulated = attempt.simulated || record.simulated;
  if (attempt.panel.empty()) attempt.panel = record.panel;
  if (const core::Value* date = record.value("date"); date != nullptr && record.tool == "label-decode")
    attempt.date_code = date->str();
  add_name(lot_.panels, report::panel_of(record));
  if (!record.version.empty()) add_name(lot_.tools, record.tool + ' ' + record.version);

  const auto kinds = report::caveat_kinds();
  for (const core::Check& check : record.checks) {
    add_name(lot_.check_ids, check.id);
    for (size_t i = 0; i < kinds.size(); ++i) {
      if (std::string item = kinds[i].item(check); !item.empty())
        attempt.caveats.push_back(&*caveats_.insert({i, std::move(item)}).first);
    }
    if (check.value && check.verdict != core::Verdict::unchecked) add_measurement(record, check, attempt);
  }
}

// Records without `dut` belong to their file's only attempt, or else to the unit that they name.
void Collector::place_loose_records(File& file) {
  if (!file.is_large && file.attempts.empty()) {
    report::Identity named;
    std::string serial;
    for (const core::Record& record : file.loose) {
      named.add(record);
      if (serial.empty()) serial = report::serial_read(record);
    }
    if (named.size() == 1) file.attempts.insert(&attempt_at({.serial = serial}));
  }
  Attempt* only = !file.is_large && file.attempts.size() == 1 ? *file.attempts.begin() : nullptr;
  for (const core::Record& record : std::exchange(file.loose, {})) {
    const std::string serial = report::serial_read(record);
    if (only == nullptr && serial.empty()) {
      ++file.unplaced;
      continue;
    }
    add(record, only != nullptr ? *only : attempt_at({.serial = serial}));
  }
}

void Collector::take_record(core::Record record, File& file) {
  ++file.records;
  if (is_from_lot_report(record)) {
    file.is_report = true;
  } else if (!record.dut.serial.empty()) {
    Attempt& attempt = attempt_at(record.dut);
    file.attempts.insert(&attempt);
    add(record, attempt);
  } else {
    file.loose.push_back(std::move(record));
    file.is_large = file.is_large || file.loose.size() > kMaxLooseRecords;
    if (file.is_large) place_loose_records(file);
  }
}

void Collector::take_bad_line(const core::Error& error, const core::Record& part, File& file) {
  if (file.bad_lines++ == 0) file.fault = BadFile{error.where(), error.what()};
  const std::string serial = part.dut.serial.empty() ? report::serial_read(part) : part.dut.serial;
  const auto is_its = [&](const Attempt* attempt) { return attempt->dut.serial == serial; };
  // With its start cut off too, the line is of the attempt that the file is about.
  if (serial.empty() ||
      (part.dut.started.empty() && file.attempts.size() == 1 && is_its(*file.attempts.begin()))) {
    file.has_unplaced_fault = true;
    return;
  }
  Attempt& attempt = attempt_at(part.dut.serial.empty() ? core::Dut{.serial = serial} : part.dut);
  file.attempts.insert(&attempt);
  attempt.assessment.add_gap(error.where().str() + " is cut off or damaged");
}

void Collector::read(io::Input& input) {
  File file;
  report::read_records(
      input, [&](core::Record record, const core::Location&) { take_record(std::move(record), file); },
      [&](const core::Error& error, const core::Record& part) { take_bad_line(error, part, file); },
      report::Plots::skip);
  place_loose_records(file);

  if (file.has_unplaced_fault && file.attempts.size() == 1)
    (*file.attempts.begin())->assessment.add_gap(file.fault->where.str() + " is cut off or damaged");
  if (file.fault) {
    if (file.bad_lines > 1) file.fault->why += fmt::format(" (and {} more lines)", file.bad_lines - 1);
    add_bad_file(*file.fault);
  } else if (file.records == 0) {
    add_bad_file({input.where(), "it holds no record; did the step that writes it fail?"});
  }
  if (file.is_report) add_bad_file({input.where(), "this is a lot's report; keep it apart from the records"});
  if (file.unplaced > 0) {
    add_bad_file(
        {input.where(),
         fmt::format("{} of its records name no unit; make them with $PANEL_SERIAL set", file.unplaced)});
  }
}

Lot Collector::finish() && {
  name_parameters(lot_.parameters);
  std::vector<std::pair<std::string, Attempt*>> in_order{attempt_index_.begin(), attempt_index_.end()};
  std::ranges::sort(in_order, [](const auto& a, const auto& b) {
    return std::tie(a.second->started_s, a.first) < std::tie(b.second->started_s, b.first);
  });
  std::unordered_map<std::string, size_t> unit_index;
  for (const auto& [key, attempt] : in_order) {
    const auto [entry, is_new] =
        unit_index.emplace(report::serial_key(attempt->dut.serial), lot_.units.size());
    if (is_new) lot_.units.emplace_back();
    lot_.units[entry->second].attempts.push_back(std::move(*attempt));
  }
  for (Unit& unit : lot_.units) {
    require_failures_measured_again(unit, lot_.parameters);
    for (Attempt& attempt : unit.attempts) {
      const auto caveats = std::exchange(attempt.caveats, {});
      if (attempt.result() == Result::error) continue;
      for (const Caveat* caveat : caveats) add_name(lot_.caveats[caveat->first], caveat->second);
    }
  }
  return std::move(lot_);
}

}  // namespace lot

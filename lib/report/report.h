// The records of a whole inspection, as one verdict. panel-report(1) describes the outputs.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/record.h"
#include "report/assessment.h"
#include "report/page.h"
#include "report/record_formats.h"

namespace report {

inline constexpr size_t kMaxRecords = 100'000;

/// Something that limits how far a verdict can be trusted.
struct CaveatKind {
  std::string_view title;
  std::string (*item)(const core::Check&);  ///< "" for a check that it does not touch
};
std::span<const CaveatKind> caveat_kinds();

class Report {
 public:
  /// Where `strict`, JUnit and TAP count a warning or an unchecked item as a failure.
  Report(std::string title, bool strict) : title_{std::move(title)}, strict_{strict} {}

  /// Throws past kMaxRecords.
  void add(core::Record record);
  /// After the last record. It makes sure that they are of one unit, if any or `dut` names one. With
  /// requirements, it gives the report its result.
  void conclude(const Requirements& required, const core::Dut& dut);

  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] const core::Dut& dut() const { return dut_; }
  [[nodiscard]] const std::vector<core::Record>& records() const { return records_; }
  [[nodiscard]] size_t count(core::Verdict verdict) const { return counts_.at(static_cast<size_t>(verdict)); }
  [[nodiscard]] size_t checks() const;
  [[nodiscard]] bool fails(const core::Check& check) const;
  /// The worst of the records'.
  [[nodiscard]] core::Verdict verdict() const;
  [[nodiscard]] bool simulated() const;
  /// Only under requirements.
  [[nodiscard]] std::optional<Result> result() const { return result_; }
  /// The result if there is one, else the verdict.
  [[nodiscard]] std::string_view headline() const {
    return result_ ? to_string(*result_) : to_string(verdict());
  }

  /// "3 failed, 1 unchecked, 40 passed".
  [[nodiscard]] std::string tally() const;
  /// The panels, units and tools, each with its heading.
  [[nodiscard]] Facts facts() const;
  /// Each kind of caveat, with the checks or records that it touches.
  [[nodiscard]] Facts caveats() const;

 private:
  std::string title_;
  bool strict_;
  std::vector<core::Record> records_;
  std::array<size_t, 4> counts_{};
  core::Dut dut_;
  std::optional<Result> result_;
  std::string reason_;
};

/// The record of a step itself, which fails unless `trouble` is empty.
core::Record step_record(std::string step, std::string trouble);

/// "PASS", "FAIL" or "ERROR", coloured when asked.
std::string result_word(Result result, bool colour);
/// "MODEL (datasheet 2.0)".
std::string panel_of(const core::Record& record);
/// "tool: subject".
std::string name_of(const core::Record& record);
/// A check's limit, with its unit.
std::string limit_text(const core::Check& check);
/// Its value, limit and hint, on one line, with the limit's page and any basis but the plain one.
std::string describe(const core::Check& check);

struct ReportFormat {
  std::string_view name;
  std::string (*write)(const Report&, bool colour);
};

std::span<const ReportFormat> report_formats();
std::string to_junit(const Report& report);
std::string to_tap(const Report& report);
/// One page that needs no other file, and runs no script.
std::string to_html(const Report& report);

}  // namespace report

// The verdict on one attempt at one unit, which tells a bad panel from a broken bench.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/record.h"
#include "report/identity.h"
#include "report/requirements.h"

namespace report {

enum class Result { pass, fail, error };

std::string_view to_string(Result result);

/// What a failed check speaks of. Where there are several, the later one decides the result.
enum class Cause {
  none,
  incomplete,    ///< something was not measured: ERROR, unless the rest is enough to fail the panel
  panel,         ///< FAIL
  bench,         ///< ERROR, since the bench's other readings are in doubt too
  over_current,  ///< FAIL, although it stops the bench
  identity,      ///< ERROR, since no reading is known to be this unit's
};

/// The hint of a step that ended with `code`. That of a hardware fault blames the bench.
std::string exit_trouble(int code);
Cause cause_of(const core::Record& record, const core::Check& check);
Result result_of(Cause cause);

/// Takes an attempt's records in any order, and keeps little of them.
class Assessment {
 public:
  /// `required` may be empty, and must outlive this.
  explicit Assessment(const Requirements& required) : required_{&required}, worst_(required.size()) {}

  void add(const core::Record& record);
  /// Something of the attempt is lost, or was left out.
  void add_gap(std::string why) { blame(Cause::incomplete, std::move(why)); }

  [[nodiscard]] Result result() const { return result_of(cause().first); }
  /// Why the result is `error`, or "".
  [[nodiscard]] std::string reason() const;
  /// The checks that the panel failed.
  [[nodiscard]] const std::vector<std::string>& failures() const { return failures_; }
  /// The required checks that were not made, or only warned, as a sentence; "" when there is none.
  [[nodiscard]] std::string unmet() const;

 private:
  void blame(Cause cause, std::string why);
  [[nodiscard]] std::pair<Cause, std::string> cause() const;

  const Requirements* required_;
  std::vector<std::optional<core::Verdict>> worst_;  // of each requirement, among the checks that were made
  Identity identity_;
  Cause cause_ = Cause::none;
  std::string why_;
  std::vector<std::string> failures_;
  bool judged_ = false;
};

/// The record that a report under --require ends with.
core::Record verdict_record(const Assessment& assessment);
bool is_verdict_record(const core::Record& record);

}  // namespace report

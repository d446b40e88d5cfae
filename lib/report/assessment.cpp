#include "report/assessment.h"

#include <algorithm>
#include <array>

#include "core/error.h"
#include "core/list.h"
#include "core/text.h"

namespace report {
namespace {

using core::Verdict;

constexpr size_t kMaxFailuresKept = 200;
constexpr int kHardwareFaultCode = 3;
// panel-rig's other checks are of its own devices.
constexpr std::array<std::string_view, 3> kRigChecksOfThePanel{"flicker", "minimum", "stored"};

}  // namespace

std::string_view to_string(Result result) {
  constexpr std::array<std::string_view, 3> kNames{"pass", "fail", "error"};
  return kNames.at(static_cast<size_t>(result));
}

std::string exit_trouble(int code) { return fmt::format("it exited with {}", code); }

Cause cause_of(const core::Record& record, const core::Check& check) {
  if (!check.failed()) return Cause::none;
  if (record.tool == "panel-report") {
    if (check.id == "identity") return Cause::identity;
    return check.hint == exit_trouble(kHardwareFaultCode) ? Cause::bench : Cause::incomplete;
  }
  if (record.tool == "optics-calc" && check.id == "readings") return Cause::incomplete;
  if (record.tool == "panel-rig")
    return std::ranges::count(kRigChecksOfThePanel, check.id) > 0 ? Cause::panel : Cause::bench;
  // Only a rig's log has `run`, and all that it shows is the bench's own doing.
  if (record.tool == "power-seq-check" && record.check("run") != nullptr)
    return check.id == "run" && check.hint.starts_with(core::kOverCurrent) ? Cause::over_current
                                                                           : Cause::bench;
  return Cause::panel;
}

Result result_of(Cause cause) {
  if (cause == Cause::none) return Result::pass;
  return cause == Cause::panel || cause == Cause::over_current ? Result::fail : Result::error;
}

void Assessment::blame(Cause cause, std::string why) {
  if (cause <= cause_) return;
  cause_ = cause;
  why_ = std::move(why);
}

void Assessment::add(const core::Record& record) {
  identity_.add(record);
  for (const core::Check& check : record.checks) {
    if (check.verdict == Verdict::unchecked) continue;
    judged_ = judged_ || (check.id != "required" && check.id != "unused");
    for (size_t i = 0; i < worst_.size(); ++i) {
      if ((*required_)[i].names(record, check))
        worst_[i] = std::max(worst_[i], std::optional<Verdict>{check.verdict});
    }
    const Cause cause = cause_of(record, check);
    if (result_of(cause) == Result::error) {
      // A log's `run` says why it stopped, and the other failures follow from that.
      const core::Check* run = record.check("run");
      const core::Check& told = run != nullptr && run->failed() ? *run : check;
      std::string why = fmt::format("{}: {}", told.id == "step" ? record.subject : told.id, told.hint);
      if (&told == run && cause_ == cause) why_ = why;
      blame(cause, std::move(why));
    } else if (cause != Cause::none) {
      blame(cause, "");
      core::add_once(failures_, cause == Cause::over_current ? core::kOverCurrent : check.id,
                     kMaxFailuresKept);
    }
  }
}

std::string Assessment::unmet() const {
  std::vector<std::string> absent;
  std::vector<std::string> warned;
  for (size_t i = 0; i < worst_.size(); ++i) {
    if (!worst_[i]) absent.push_back((*required_)[i].str());
    if (worst_[i] == Verdict::warn) warned.push_back((*required_)[i].str());
  }
  std::vector<std::string> parts;
  if (!absent.empty()) parts.push_back("required, but not checked: " + core::join(absent));
  if (!warned.empty()) parts.push_back("required, but only warned: " + core::join(warned));
  return core::join(parts, "; ");
}

std::pair<Cause, std::string> Assessment::cause() const {
  if (identity_.size() > 1) return {Cause::identity, "the records name several units: " + identity_.str()};
  if (cause_ != Cause::none) return {cause_, why_};
  if (std::string missing = unmet(); !missing.empty()) return {Cause::incomplete, std::move(missing)};
  if (!judged_) return {Cause::incomplete, "nothing was checked"};
  return {Cause::none, ""};
}

std::string Assessment::reason() const { return cause().second; }

core::Record verdict_record(const Assessment& assessment) {
  const std::string unmet = assessment.unmet();
  core::Record record{
      .subject = "completeness of the test",
      .values = {{"result", to_string(assessment.result())}, {"failed", assessment.failures()}},
      .checks = {core::confirm("required", unmet.empty(), {}, unmet)},
      .tool = "panel-report"};
  if (assessment.result() == Result::error) record.set("reason", assessment.reason());
  return record;
}

bool is_verdict_record(const core::Record& record) {
  return record.tool == "panel-report" && record.check("required") != nullptr;
}

}  // namespace report

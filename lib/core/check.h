#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/limit.h"

namespace core {

/// In order of severity.
enum class Verdict { pass, unchecked, warn, fail };

std::string_view to_string(Verdict verdict);
/// Its place in that order, for a table with an entry for each.
constexpr size_t index_of(Verdict verdict) { return static_cast<size_t>(verdict); }

/// The verdict of one check. Any code may set it to unchecked, warn or fail, but setting it to a pass does
/// not compile: a pass comes only from the functions below, out of evidence and a limit with its basis.
class Outcome {
 public:
  constexpr Outcome() = default;
  consteval Outcome(Verdict verdict) : verdict_{verdict} {
    if (verdict == Verdict::pass) only_core_makes_a_pass();
  }
  constexpr operator Verdict() const { return verdict_; }

  /// What a saved record says that an earlier run found. Throws for a name that is not a verdict.
  static Outcome recorded(std::string_view name);

 private:
  friend struct OutcomeMaker;
  static void only_core_makes_a_pass();

  Verdict verdict_ = Verdict::unchecked;
};

/// One thing compared with the datasheet: a figure with its range and margin, or a word with the word
/// expected.
struct Check {
  std::string id;
  Outcome verdict;
  std::optional<double> value;
  std::string unit;
  Band range;  ///< the band that holds the value, else the closest
  std::optional<double> margin;
  std::string found;     ///< in place of `value`, for what is not a number
  std::string expected;  ///< in place of `range`
  std::string section;
  Basis basis = Basis::stated;
  std::string source;  ///< the `extends:` file that set the limit, if any
  std::string hint;    ///< what is wrong and what to change, or why it is no plain pass
  int page = 0;        ///< of the datasheet, where the spec gives it

  /// True when there is a value and it lies outside the range, whatever the verdict.
  [[nodiscard]] bool outside() const { return value && range.bounded() && !range.contains(*value); }
  [[nodiscard]] bool passed() const { return verdict == Verdict::pass; }
  [[nodiscard]] bool failed() const { return verdict == Verdict::fail; }

  /// Makes the verdict at least as bad as `least`, and adds `why` to the hint.
  void worsen(Verdict least, std::string_view why = "");
};

/// Where a rule that is not a figure is written, and how far it can be trusted.
struct Rule {
  Rule(std::string in_section = "", Basis with_basis = Basis::stated)
      : section{std::move(in_section)}, basis{with_basis} {}

  std::string section;
  Basis basis;
};

/// Judges `value` against `limit`. No value, no limit and a missing limit give `unchecked`; inside an
/// assumed or extracted limit and outside an advisory one give `warn`. The hint says by how much a value is
/// out. Where there is only a typical figure, that figure passes, a value over 2% from it warns, and the rest
/// are unchecked.
Check judge(std::string id, std::optional<double> value, const Limit* limit);
inline Check judge(std::string id, std::optional<double> value, const Limit& limit) {
  return judge(std::move(id), value, &limit);
}

/// Compares two words. An empty one on either side gives `unchecked`.
Check match(std::string id, std::string found, std::string expected, Rule rule = {});

/// A rule that the evidence keeps or breaks. `fault` is the hint when it is broken.
Check confirm(std::string id, bool holds, Rule rule = {}, std::string fault = "");

/// The worst verdict of `parts`; unchecked when there are none.
Check worst_of(std::string id, std::span<const Check> parts);

/// Ranks two results of one check: by verdict, then by margin. Without a limit, the higher value is the
/// worse.
bool is_worse(const Check& check, const Check& other);

/// A check that warns, of a result that should not be taken as it stands.
Check warning(std::string id, std::string hint);

/// A check that could not be made, and why.
Check unchecked(std::string id, std::string why);

/// Names what was in the input, could matter, and was not looked at, so that the record is no plain pass.
/// `what` goes before the names, and has no colon: "these columns were not judged".
Check unused(const std::vector<std::string>& names, std::string_view what);
/// The names in such a check, as one text.
std::string_view unused_names(const Check& check);

// Reports know a check by these words in its hint. Saved logs and records hold them, so they cannot change.

/// Starts the fault of a run that the rig stopped because the panel drew too much.
inline constexpr std::string_view kOverCurrent = "over-current";
/// Starts the hint of a check that only an assumed limit keeps from passing.
inline constexpr std::string_view kInsideAssumed = "inside a limit that is assumed";

}  // namespace core

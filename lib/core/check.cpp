#include "core/check.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "core/error.h"
#include "core/quantity.h"
#include "core/text.h"

namespace core {

struct OutcomeMaker {
  static Outcome of(Verdict verdict) {
    Outcome outcome;
    outcome.verdict_ = verdict;
    return outcome;
  }
};

namespace {

constexpr std::array<std::string_view, 4> kVerdictNames{"pass", "unchecked", "warn", "fail"};

std::string how_far_out(const Check& check, bool advice) {
  const Band& band = check.range;
  const bool over = band.max && *check.value >= *band.max;
  const std::string bound = format_quantity(over ? *band.max : *band.min, check.unit);
  if (*check.margin == 0) return fmt::format("must be {} {}", over ? "below" : "above", bound);
  const std::string_view gap_unit = check.unit == "%" ? "points" : std::string_view{check.unit};
  return fmt::format("{} {} the {}{} of {}", format_quantity(tidy(-*check.margin, 6), gap_unit),
                     over ? "over" : "under", advice ? "advised " : "", over ? "maximum" : "minimum", bound);
}

// The one place that makes a pass: the evidence agrees, and the basis decides what that is worth.
void agree(Check& check) {
  check.verdict = OutcomeMaker::of(is_firm(check.basis) ? Verdict::pass : Verdict::warn);
  if (check.basis == Basis::missing) check.verdict = Verdict::unchecked;
  if (check.basis == Basis::assumed) check.hint = fmt::format("{}, not the datasheet's", kInsideAssumed);
  if (check.basis == Basis::extracted)
    check.hint = "inside a limit that was extracted and not yet reviewed; run 'panel-spec review'";
}

void judge_by_typical(Check& check) {
  constexpr double kRounding = 5e-5;  // a clock in whole kilohertz
  constexpr double kNearby = 0.02;
  const double typical = *check.range.typ;
  const double distance = tidy(std::abs(*check.value - typical), 9);
  if (distance <= kRounding * std::abs(typical) && check.basis != Basis::missing) {
    check.hint.clear();
    agree(check);
  } else if (typical != 0 && distance > tidy(kNearby * std::abs(typical), 9)) {
    check.verdict = Verdict::warn;
    check.hint = fmt::format("{}% {} the typical {}, which is all that the spec gives",
                             format_number(100 * distance / std::abs(typical), 1),
                             *check.value > typical ? "over" : "under", format_quantity(typical, check.unit));
  }
}

}  // namespace

std::string_view to_string(Verdict verdict) { return kVerdictNames.at(static_cast<size_t>(verdict)); }

Outcome Outcome::recorded(std::string_view name) {
  const auto* found = std::ranges::find(kVerdictNames, name);
  if (found == kVerdictNames.end()) {
    throw Error{"unknown verdict {}; use one of: {}", core::quoted(name), join(kVerdictNames)};
  }
  return OutcomeMaker::of(static_cast<Verdict>(found - kVerdictNames.begin()));
}

void Check::worsen(Verdict least, std::string_view why) {
  verdict = OutcomeMaker::of(std::max<Verdict>(verdict, least));
  if (!why.empty()) hint += fmt::format("{}{}", hint.empty() ? "" : "; ", why);
}

Check judge(std::string id, std::optional<double> value, const Limit* limit) {
  Check check{.id = std::move(id), .basis = Basis::missing};
  if (value && std::isfinite(*value)) check.value = value;
  if (limit == nullptr) {
    check.hint = "the spec has no limit for this";
    return check;
  }
  check.unit = limit->unit;
  check.section = limit->section;
  check.basis = limit->basis;
  check.source = limit->source;
  check.page = limit->page;
  if (!limit->bounded()) {
    check.range.typ = limit->typ();
    check.hint = limit->basis == Basis::missing
                     ? "the limit is missing from the spec; supply it in a file that extends the spec"
                 : limit->basis == Basis::driver ? "the driver sets no limit for this"
                                                 : "the datasheet sets no limit for this";
    if (check.value && check.range.typ) judge_by_typical(check);
    return check;
  }
  check.range = limit->nearest_band(check.value.value_or(limit->typ().value_or(0)));
  if (!check.value) {
    check.hint = value ? "the result is not a finite number" : "not measured";
    return check;
  }

  check.margin = check.range.margin(*value);
  if (check.outside()) {
    check.worsen(limit->advice ? Verdict::warn : Verdict::fail);
    check.hint = limit->bands.size() > 1 ? "outside " + limit->str() : how_far_out(check, limit->advice);
  } else {
    agree(check);
  }
  return check;
}

Check match(std::string id, std::string found, std::string expected, Rule rule) {
  if (expected.empty()) rule.basis = Basis::missing;
  Check check = confirm(std::move(id), found == expected, std::move(rule));
  if (found.empty() || expected.empty()) check.verdict = Verdict::unchecked;
  if (found.empty()) check.hint.clear();
  check.found = std::move(found);
  check.expected = std::move(expected);
  return check;
}

Check confirm(std::string id, bool holds, Rule rule, std::string fault) {
  Check check{.id = std::move(id), .section = std::move(rule.section), .basis = rule.basis};
  if (holds) {
    agree(check);
  } else {
    check.verdict = Verdict::fail;
    check.hint = std::move(fault);
  }
  return check;
}

Check worst_of(std::string id, std::span<const Check> parts) {
  Check whole{.id = std::move(id)};
  if (!parts.empty()) whole.verdict = parts.front().verdict;
  for (const Check& part : parts) whole.worsen(part.verdict);
  return whole;
}

bool is_worse(const Check& check, const Check& other) {
  const auto badness = [](const Check& each) {
    return std::tuple{Verdict{each.verdict}, each.outside(),
                      each.margin ? -*each.margin : each.value.value_or(0)};
  };
  return badness(check) > badness(other);
}

Check warning(std::string id, std::string hint) {
  return {.id = std::move(id), .verdict = Verdict::warn, .hint = std::move(hint)};
}

Check unchecked(std::string id, std::string why) { return {.id = std::move(id), .hint = std::move(why)}; }

Check unused(const std::vector<std::string>& names, std::string_view what) {
  constexpr size_t kShown = 12;
  return unchecked("unused", fmt::format("{}: {}", what, join_first(names, kShown)));
}

std::string_view unused_names(const Check& check) {
  return trim(std::string_view{check.hint}.substr(check.hint.find(':') + 1));
}

}  // namespace core

#include "lint/findings.h"

#include <cmath>

#include "core/number.h"
#include "core/quantity.h"

namespace lint {
namespace {

Figure figure_at(const spec::Panel& panel, const spec::Row& kind, Figure (core::Limit::*which)() const) {
  const core::Limit* limit = panel.find(kind);
  return limit != nullptr ? (limit->*which)() : std::nullopt;
}

}  // namespace

Figure Findings::min(const spec::Row& kind) const { return figure_at(panel, kind, &core::Limit::min); }
Figure Findings::typ(const spec::Row& kind) const { return figure_at(panel, kind, &core::Limit::typ); }
Figure Findings::max(const spec::Row& kind) const { return figure_at(panel, kind, &core::Limit::max); }

core::Check* Findings::within(std::string id, Figure worked, std::string_view what, const spec::Row& kind) {
  return within(std::move(id), worked, what, panel.find(kind), kind.path());
}

core::Check* Findings::within(std::string id, Figure worked, std::string_view what, const core::Limit* limit,
                              std::string_view path) {
  if (!worked || !core::is_bounded(limit)) return nullptr;
  // The spec is held against itself, wherever its figures came from.
  core::Limit own = *limit;
  own.basis = core::Basis::stated;
  own.advice = false;
  core::Check& check = checks.emplace_back(core::judge(std::move(id), core::tidy(*worked, 8), own));
  check.basis = limit->basis;
  check.hint = !check.outside()
                   ? ""
                   : fmt::format("{} is {}, outside {} ({})", what,
                                 core::format_quantity(*check.value, limit->unit), path, limit->str());
  return &check;
}

core::Check* Findings::agree(std::string id, Figure worked, std::string_view what, Figure stated,
                             const spec::Row& kind, double tolerance_pct) {
  if (!worked || !stated) return nullptr;
  core::Limit limit = *panel.find(kind);
  const double slack = std::abs(*stated) * tolerance_pct / 100;
  limit.bands = {{core::tidy(*stated - slack, 5), stated, core::tidy(*stated + slack, 5)}};
  limit.basis = core::Basis::stated;
  limit.advice = false;
  core::Check& check = checks.emplace_back(core::judge(std::move(id), core::tidy(*worked, 6), limit));
  if (check.outside()) {
    check.hint = fmt::format("{} is {}, but {} says {}", what,
                             core::format_quantity(core::tidy(*worked, 4), limit.unit), kind.path(),
                             core::format_quantity(*stated, limit.unit));
  }
  return &check;
}

core::Check* Findings::require(std::string id, std::string fault, std::string section) {
  const bool holds = fault.empty();
  return &checks.emplace_back(core::confirm(std::move(id), holds, std::move(section), std::move(fault)));
}

void excuse(core::Check* check, std::string_view reason) {
  if (check == nullptr || check->verdict != core::Verdict::fail) return;
  check->verdict = core::Verdict::warn;
  check->hint += fmt::format("; {}", reason);
}

}  // namespace lint

#include "power/formats/plan_formats.h"

#include <algorithm>
#include <array>

#include "core/list.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/columns.h"
#include "power/check.h"
#include "power/formats/text.h"
#include "power/signals.h"

namespace power {
namespace {

constexpr std::array kPlanFormats{
    PlanFormat{"text", [](const Plan& plan, const spec::Panel&) { return to_text(plan); }},
    PlanFormat{"json", to_json},
    PlanFormat{"vcd", to_vcd},
    PlanFormat{"svg", to_svg},
    PlanFormat{"c", to_c},
    PlanFormat{"shell", to_shell},
};

}  // namespace

std::span<const PlanFormat> plan_formats() { return kPlanFormats; }

void annotate(Plan& plan, const spec::Panel& panel) {
  const core::Record record = check(plan, panel);
  io::Rows rows{{"interval", "", "planned", "limit", "datasheet"}};
  bool assumed = false;
  for (const spec::Interval& interval : panel.power.intervals) {
    const core::Check* found = record.check(interval.id);
    if (found == nullptr) continue;
    const core::Limit& limit = interval.limit;
    assumed = assumed || limit.basis == core::Basis::assumed;
    rows.push_back({interval.id, limit.symbol,
                    found->value ? core::format_quantity(*found->value, "ms") : "-", limit.str(),
                    fmt::format("{}{}{}", limit.section.empty() ? "" : "section " + limit.section + ", ",
                                to_string(limit.basis), limit.advice ? ", advice" : "")});
  }
  std::vector<std::string> notes = io::align_columns(rows, "llrrl");
  notes.emplace_back();
  if (assumed)
    notes.emplace_back("An assumed limit is not the datasheet's: see the notes in 'panel-spec show'.");
  for (std::string& note : plan.notes) core::add_once(notes, std::move(note));
  if (notes.back().empty()) notes.pop_back();
  plan.notes = std::move(notes);
}

}  // namespace power

// The picture: its size, the link that carries it, and the modes that both panels take.
#include <algorithm>

#include "compare/comparison.h"
#include "core/text.h"
#include "spec/rows.h"
#include "timing/formats/modeline.h"
#include "timing/solver.h"

namespace compare {
namespace {

using core::Verdict;

void compare_mapping(Comparison& c) {
  const auto old = c.fitted.lvds.mapping_with(c.straps);
  const auto now = c.spare.lvds.mapping_with(c.straps);
  std::string cure = "colours would be wrong; change the source's mapping";
  if (const spec::Strap* strap = c.spare.lvds.mapping_strap(); strap != nullptr && old && now) {
    cure = fmt::format("with {} {}, {} expects {}, so {}", strap->name,
                       to_string(level_of(c.straps, strap->name)), c.spare.model, now->name, cure);
    for (const spec::Level level : {spec::Level::low, spec::Level::high}) {
      if (strap->effect(level)->mapping == old)
        cure += fmt::format(", or tie {} {}", strap->name, to_string(level));
    }
  }
  c.same("mapping", std::string{old ? old->name : ""}, std::string{now ? now->name : ""}, cure).section =
      c.spare.lvds.section;
}

void compare_syncs(Comparison& c) {
  if (c.spare.lvds.syncs == spec::Syncs::ignored) return;
  const auto word = [](const spec::Panel& panel) {
    return std::array{"ignored", "held low", "used"}.at(static_cast<size_t>(panel.lvds.syncs));
  };
  c.same("syncs", word(c.fitted), word(c.spare),
         fmt::format("make sure that HSYNC and VSYNC are {}", word(c.spare)),
         c.fitted.lvds.syncs == spec::Syncs::ignored ? Verdict::warn : Verdict::fail);
}

core::Check mode_for_both(const Comparison& c) {
  spec::Panel both = c.fitted;
  for (const auto& [id, limit] : c.spare.timing.rows) {
    if (!limit.bounded()) continue;
    const auto row =
        std::ranges::find_if(both.timing.rows, [&](const auto& each) { return each.first == id; });
    if (row == both.timing.rows.end()) {
      both.timing.rows.emplace_back(id, limit);
    } else if (row->second.unit == limit.unit) {
      row->second = row->second.bounded() ? common_to(row->second, limit) : limit;
      if (row->second.bands.empty())
        return {.id = "modes", .verdict = Verdict::fail, .hint = fmt::format("no {} suits both panels", id)};
    }
  }
  timing::Solution solution = timing::solve(both, {.near = timing::typical_mode(c.fitted)});
  if (!solution.mode)
    return {.id = "modes",
            .verdict = Verdict::fail,
            .hint = "no mode is legal for both: " + core::join(solution.conflict, ", ")};
  const auto is_known = [&](const spec::Panel& panel) {
    return std::ranges::none_of(timing::check(*solution.mode, panel).checks,
                                [](const core::Check& check) { return check.verdict == Verdict::unchecked; });
  };
  const bool known = is_known(c.fitted) && is_known(c.spare);
  core::Check check = known ? core::confirm("modes", true) : core::unchecked("modes", "");
  check.found = solution.mode->str();
  check.hint = fmt::format("{}: {}", known ? "legal for both" : "within such limits as the specs have",
                           timing::modeline_figures(*solution.mode));
  return check;
}

}  // namespace

void compare_video(Comparison& c) {
  const auto size = [](const spec::Panel& panel) {
    return fmt::format("{}x{}", panel.resolution.width, panel.resolution.height);
  };
  c.same("resolution", size(c.fitted), size(c.spare), "the source must send another mode").section =
      c.spare.resolution.section;
  c.same("links", std::to_string(c.fitted.lvds.links), std::to_string(c.spare.lvds.links),
         "the source must drive another number of links")
      .section = c.spare.lvds.section;
  compare_mapping(c);
  compare_syncs(c);
  if (size(c.fitted) != size(c.spare) || c.fitted.lvds.links != c.spare.lvds.links) {
    c.checks.push_back({.id = "modes",
                        .verdict = Verdict::fail,
                        .hint = "no mode is legal for both, since the resolution or the links differ"});
    return;
  }
  try {
    c.checks.push_back(mode_for_both(c));
  } catch (const core::Error& error) {
    c.checks.push_back(core::unchecked("modes", error.what()));
  }
  namespace rows = spec::row::timing;
  for (const spec::Row* row :
       {&rows::clock, &rows::refresh, &rows::htotal, &rows::vtotal, &rows::hblank, &rows::vblank,
        &rows::hfront, &rows::hsync, &rows::hback, &rows::vfront, &rows::vsync, &rows::vback, &rows::ssc})
    c.covers(*row);
}

}  // namespace compare

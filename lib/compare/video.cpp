// The picture: its size, the link that carries it, and the modes that both panels take.
#include <algorithm>

#include "compare/comparison.h"
#include "core/text.h"
#include "spec/overlap.h"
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
  if (const std::string wiring = c.spare.lvds.wiring(c.straps); !wiring.empty() && old && now) {
    cure = fmt::format("with {}, {} expects {}, so {}", wiring, c.spare.model, now->name, cure);
    if (auto levels = c.spare.lvds.levels_for(*old)) {
      for (const spec::Strap& strap : c.spare.lvds.straps) {
        if (strap.open_means) levels->emplace(strap.name, *strap.open_means);
      }
      cure += ", or tie " + c.spare.lvds.wiring(*levels);
    }
  }
  const core::Rule rule{c.spare.lvds.section,
                        std::max(c.fitted.lvds.mapping_basis, c.spare.lvds.mapping_basis)};
  c.same("mapping", std::string{old ? old->name : ""}, std::string{now ? now->name : ""}, rule, cure);
  if (c.fitted.lvds.mirrored || c.spare.lvds.mirrored) {
    const auto word = [](const spec::Panel& panel) { return panel.lvds.mirrored ? "mirrored" : "in order"; };
    c.same("data-mirror", word(c.fitted), word(c.spare), rule,
           "the source must send each word the other way round");
  }
  if (c.fitted.lvds.de_active == spec::Level::low || c.spare.lvds.de_active == spec::Level::low) {
    const auto word = [](const spec::Panel& panel) {
      return std::string{panel.lvds.de_active ? to_string(*panel.lvds.de_active) : ""};
    };
    c.same("de-active", word(c.fitted), word(c.spare), rule, "the source must invert DE");
  }
}

void compare_syncs(Comparison& c) {
  if (c.spare.lvds.syncs == spec::Syncs::ignored) return;
  const auto word = [](const spec::Panel& panel) {
    return std::array{"ignored", "held low", "used"}.at(static_cast<size_t>(panel.lvds.syncs));
  };
  c.same("syncs", word(c.fitted), word(c.spare), {},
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
      row->second = row->second.bounded() ? spec::common_to(row->second, limit) : limit;
      if (row->second.bands.empty())
        return {.id = "modes", .verdict = Verdict::fail, .hint = fmt::format("no {} suits both panels", id)};
    }
  }
  timing::Solution solution = timing::solve(both, {.near = timing::typical_mode(c.fitted)});
  if (!solution.mode)
    return {.id = "modes",
            .verdict = Verdict::fail,
            .hint = "no mode is legal for both: " + core::join(solution.conflict, ", ")};
  // The mode is legal only as far as each panel's own limits say so.
  bool known = true;
  core::Basis basis = core::Basis::stated;
  for (const spec::Panel* panel : {&c.fitted, &c.spare}) {
    basis = std::max({basis, panel->resolution.basis, panel->lvds.links_basis});
    for (const core::Check& part : timing::check(*solution.mode, *panel).checks) {
      const bool is_limit = panel->timing.named(part.id) != nullptr;
      const bool holds =
          part.passed() || (part.verdict == Verdict::warn && part.range.bounded() && !part.outside());
      known = known && (is_limit ? holds : part.verdict != Verdict::unchecked);
      if (is_limit) basis = std::max(basis, part.basis);
    }
  }
  core::Check check = known ? core::confirm("modes", true, {"", basis}) : core::unchecked("modes", "");
  check.found = solution.mode->str();
  check.hint = fmt::format(
      "{}: {}",
      check.passed() ? "legal for both"
                     : (known ? fmt::format("legal for both, by figures that are partly {}", to_string(basis))
                              : "within such limits as the specs have"),
      timing::modeline_figures(*solution.mode));
  return check;
}

}  // namespace

void compare_video(Comparison& c) {
  const auto size = [](const spec::Panel& panel) {
    return fmt::format("{}x{}", panel.resolution.width, panel.resolution.height);
  };
  c.same("resolution", size(c.fitted), size(c.spare),
         {c.spare.resolution.section, std::max(c.fitted.resolution.basis, c.spare.resolution.basis)},
         "the source must send another mode");
  c.same("links", std::to_string(c.fitted.lvds.links), std::to_string(c.spare.lvds.links),
         {c.spare.lvds.section, std::max(c.fitted.lvds.links_basis, c.spare.lvds.links_basis)},
         "the source must drive another number of links");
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
  for (const spec::Row* row : {&rows::clock, &rows::refresh, &rows::line_rate, &rows::htotal, &rows::vtotal,
                               &rows::hblank, &rows::vblank, &rows::hfront, &rows::hsync, &rows::hback,
                               &rows::vfront, &rows::vsync, &rows::vback, &rows::ssc})
    c.covers(*row);
}

}  // namespace compare

#include "compare/compare.h"

#include <algorithm>
#include <cmath>

#include "compare/comparison.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/limit_reader.h"
#include "spec/overlap.h"
#include "spec/rows.h"

namespace compare {
namespace {

using core::Verdict;

// Where a sheet's absolute maximum lies inside its operating range, the lower one binds.
std::optional<core::Limit> safe_supply(const spec::Panel& panel) {
  const core::Limit* operating = panel.find(spec::row::electrical::vcc);
  const core::Limit* absolute = panel.find(spec::row::absolute::vcc);
  if (operating == nullptr) return std::nullopt;
  core::Limit safe = *operating;
  if (core::is_bounded(absolute) && safe.bounded()) safe = spec::common_to(*operating, *absolute);
  return safe;
}

struct Current {
  std::optional<double> amps;
  core::Basis basis = core::Basis::stated;

  [[nodiscard]] std::string str() const { return amps ? core::format_quantity(*amps, "A") : ""; }
};

Current greatest(const spec::LimitTable& table, std::string_view prefix) {
  Current most;
  for (const auto& [id, limit] : table.rows) {
    if (!id.starts_with(prefix) || limit.basis == core::Basis::missing) continue;
    most = {std::max({most.amps, limit.max(), limit.typ()}), std::max(most.basis, limit.basis)};
  }
  return most;
}

void compare_supply(Comparison& c) {
  const auto old = safe_supply(c.fitted);
  const auto now = safe_supply(c.spare);
  c.covers("supply", old ? &*old : nullptr, now ? &*now : nullptr);
  if (c.checks.empty()) c.checks.push_back(core::unchecked("supply", "a spec does not say"));
  // No panel's supply has a wider range than this.
  constexpr double kWidestSupplyRange = 0.2;
  if (old && now && old->typ() && now->typ() && !now->bounded() &&
      std::abs(*old->typ() - *now->typ()) > kWidestSupplyRange * *now->typ())
    c.checks[0].worsen(Verdict::fail);
  c.covers(spec::row::electrical::ripple);
  for (const std::string id : {"current", "inrush"}) {
    const Current before = greatest(c.fitted.electrical, id);
    const Current after = greatest(c.spare.electrical, id);
    // Less is as good as the same.
    const bool less = after.amps && after.amps < before.amps;
    c.same(id, before.str(), less ? before.str() : after.str(), {"", std::max(before.basis, after.basis)},
           "make sure that the supply and its fuse can give more", Verdict::warn)
        .found = after.str();
  }
  c.covers(spec::row::electrical::lvds_swing);
  c.covers(spec::row::electrical::lvds_common_mode);
  for (const auto& [id, limit] : c.spare.supplies.rows)
    c.covers("supply-" + id, c.fitted.supplies.named(id), &limit);
}

void compare_power_sequence(Comparison& c) {
  const size_t start = c.checks.size();
  for (const auto& [id, limit] : c.spare.power.limits.rows)
    c.covers(id, c.fitted.power.limits.named(id), &limit);
  core::Check whole = core::worst_of("power-sequence", std::span{c.checks}.subspan(start));
  if (c.checks.size() == start) whole.hint = "a spec does not say";
  whole.section = c.spare.power.section;
  for (const core::Check& part : std::span{c.checks}.subspan(start))
    whole.basis = std::max(whole.basis, part.basis);
  c.checks.insert(c.checks.begin() + static_cast<std::ptrdiff_t>(start), whole);
}

std::string backlight_text(const spec::Backlight& light) {
  if (light.type == spec::BacklightType::unknown) return "";
  if (light.type == spec::BacklightType::none) return "none";
  return fmt::format("{}{}{}", light.count ? fmt::format("{} x ", *light.count) : "", to_string(light.type),
                     light.driver == spec::BacklightDriver::built_in ? " with driver" : "");
}

void compare_backlight(Comparison& c) {
  const auto basis = [](const spec::Panel& panel) {
    return spec::read_basis(panel.document["backlight"], spec::read_basis(panel.document));
  };
  const core::Check& kind =
      c.same("backlight", backlight_text(c.fitted.backlight), backlight_text(c.spare.backlight),
             {"", std::max(basis(c.fitted), basis(c.spare))}, "the product's backlight driver cannot run it");
  if (kind.found.empty() || kind.found != kind.expected) return;
  namespace rows = spec::row::backlight;
  for (const spec::Row* row :
       {&rows::lamp_current, &rows::lamp_frequency, &rows::lamp_voltage, &rows::lamp_start,
        &rows::led_current, &rows::led_voltage, &rows::vbl, &rows::blon_high, &rows::pwm_high,
        &rows::dimming_frequency, &rows::dimming_duty})
    c.covers(*row);
}

}  // namespace

core::Record compare(const spec::Panel& fitted, const spec::Panel& spare, const spec::StrapLevels& straps) {
  Comparison comparison{fitted, spare, straps};
  for (const auto part : {compare_supply, compare_connectors, compare_video, compare_power_sequence,
                          compare_backlight, compare_size})
    part(comparison);
  comparison.covers(spec::row::environment::ambient);
  return {.subject = fmt::format("{} in place of {}", spare.model, fitted.model),
          .values = {{"replaces", fitted.model}},
          .checks = std::move(comparison.checks),
          .notes = {fmt::format("each value is {}'s, and each limit {}'s", spare.model, fitted.model)},
          .panel = spare.model,
          .datasheet = spare.datasheet.version};
}

}  // namespace compare

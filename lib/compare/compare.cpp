#include "compare/compare.h"

#include <algorithm>
#include <cmath>

#include "compare/comparison.h"
#include "core/quantity.h"
#include "core/text.h"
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
  if (absolute != nullptr && absolute->bounded() && safe.bounded())
    safe.bands = common_to(*operating, *absolute).bands;
  return safe;
}

std::optional<double> greatest(const spec::LimitTable& table, std::string_view prefix) {
  std::optional<double> most;
  for (const auto& [id, limit] : table.rows) {
    if (id.starts_with(prefix)) most = std::max({most, limit.max(), limit.typ()});
  }
  return most;
}

std::string text_of(std::optional<double> value, std::string_view unit) {
  return value ? core::format_quantity(*value, unit) : "";
}

void compare_supply(Comparison& c) {
  const auto old = safe_supply(c.fitted);
  const auto now = safe_supply(c.spare);
  c.covers("supply", old ? &*old : nullptr, now ? &*now : nullptr);
  if (c.checks.empty()) c.checks.push_back(core::unchecked("supply", "a spec does not say"));
  c.covers(spec::row::electrical::ripple);
  for (const std::string id : {"current", "inrush"}) {
    const auto before = greatest(c.fitted.electrical, id);
    const auto after = greatest(c.spare.electrical, id);
    core::Check& check = c.same(id, text_of(before, "A"), text_of(after, "A"),
                                "make sure that the supply and its fuse can give more", Verdict::warn);
    if (after && after < before) {
      check.verdict = core::confirm(id, true).verdict;
      check.hint.clear();
    }
  }
  c.covers(spec::row::electrical::lvds_swing);
  c.covers(spec::row::electrical::lvds_common_mode);
}

void compare_power_sequence(Comparison& c) {
  const size_t start = c.checks.size();
  for (const auto& [id, limit] : c.spare.power.limits.rows)
    c.covers(id, c.fitted.power.limits.named(id), &limit);
  core::Check whole = core::worst_of("power-sequence", std::span{c.checks}.subspan(start));
  if (c.checks.size() == start) whole.hint = "a spec does not say";
  whole.section = c.spare.power.section;
  c.checks.insert(c.checks.begin() + static_cast<std::ptrdiff_t>(start), whole);
}

std::string backlight_text(const spec::Backlight& light) {
  if (light.type == spec::BacklightType::unknown) return "";
  if (light.type == spec::BacklightType::none) return "none";
  return fmt::format("{}{}{}", light.count ? fmt::format("{} x ", *light.count) : "", to_string(light.type),
                     light.driver == spec::BacklightDriver::built_in ? " with driver" : "");
}

void compare_backlight(Comparison& c) {
  if (c.same("backlight", backlight_text(c.fitted.backlight), backlight_text(c.spare.backlight),
             "the product's backlight driver cannot run it")
          .verdict != Verdict::pass)
    return;
  namespace rows = spec::row::backlight;
  for (const spec::Row* row :
       {&rows::lamp_current, &rows::lamp_frequency, &rows::lamp_voltage, &rows::lamp_start,
        &rows::led_current, &rows::led_voltage, &rows::vbl, &rows::blon_high, &rows::pwm_high,
        &rows::dimming_frequency, &rows::dimming_duty})
    c.covers(*row);
}

// A smaller panel fits the housing but not the screws, and a millimetre is within any sheet's tolerance.
void compare_size(Comparison& c) {
  std::vector<std::string> larger;
  std::vector<std::string> smaller;
  std::array<std::vector<std::string>, 2> texts;
  namespace rows = spec::row::mechanical;
  for (const spec::Row* row : {&rows::width, &rows::height, &rows::depth}) {
    const auto size = [&](const spec::Panel& panel) {
      const core::Limit* limit = panel.find(*row);
      return limit == nullptr ? std::nullopt : (limit->typ() ? limit->typ() : limit->max());
    };
    const auto old = size(c.fitted);
    const auto now = size(c.spare);
    if (!old || !now) return c.checks.push_back(core::unchecked("size", "a spec does not say"));
    texts[0].push_back(core::format_number(*old));
    texts[1].push_back(core::format_number(*now));
    if (std::abs(*now - *old) > 1) (*now > *old ? larger : smaller).emplace_back(row->id());
  }
  core::Check check = core::confirm("size", larger.empty());
  check.found = core::join(texts[1], "x") + " mm";
  check.expected = core::join(texts[0], "x") + " mm";
  if (!larger.empty() || !smaller.empty()) {
    check.worsen(Verdict::warn);
    check.hint = larger.empty() ? fmt::format("smaller in {}; check the mounting", core::join(smaller))
                                : fmt::format("larger in {}; it may not fit", core::join(larger));
  }
  c.checks.push_back(std::move(check));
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

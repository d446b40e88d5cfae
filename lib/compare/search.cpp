#include "compare/search.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "compare/compare.h"
#include "compare/comparison.h"
#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/rows.h"
#include "timing/solver.h"

namespace compare {
namespace {

// A 23.6" panel measures 23.55", and a 10.1" one from 10.0" up.
constexpr double kNominalSizeSlack = 0.015;

std::optional<double> diagonal_of(const spec::Panel& panel) {
  const auto width = panel.typ(spec::row::general::active_width);
  const auto height = panel.typ(spec::row::general::active_height);
  return width && height ? std::hypot(*width, *height) / 25.4 : panel.typ(spec::row::general::diagonal);
}

struct Change {
  std::string_view id;  // of compare's check
  int cost;
  bool shows_value;
};

// A new housing or new software costs more than a new cable, and that more than a line of the devicetree.
constexpr auto kChanges = std::to_array<Change>({{"size", 64, true},
                                                 {"resolution", 48, true},
                                                 {"links", 24, true},
                                                 {"backlight", 16, true},
                                                 {"supply", 16, true},
                                                 {"pins", 8, false},
                                                 {"mapping", 4, true},
                                                 {"syncs", 2, true},
                                                 {"de-active", 2, true},
                                                 {"data-mirror", 2, true}});

// Around a picture of the same size, it is only the mounting.
constexpr Change kOutline{"outline", 16, true};
constexpr double kCostOfAnInch = 4;
constexpr double kChanceThatUnknownDiffers = 0.75;

// Whether the mode that the product was most likely given is as good for the spare.
bool keeps_the_mode(const spec::Panel& fitted, const spec::Panel& spare) {
  try {
    const core::Record record = timing::check(timing::typical_mode(fitted), spare);
    return std::ranges::none_of(record.checks, [&](const core::Check& check) {
      const bool off_typical =
          check.verdict == core::Verdict::warn && check.range.typ && !check.range.bounded();
      return spare.timing.named(check.id) != nullptr && (check.failed() || off_typical);
    });
  } catch (const core::Error&) {
    return false;
  }
}

bool needs_other_delays(const core::Record& record, const spec::Panel& spare) {
  return std::ranges::any_of(spare.power.intervals, [&](const spec::Interval& interval) {
    const core::Check* check = record.check(interval.id);
    const core::Limit& limit = interval.limit;
    return check != nullptr && is_firm(limit.basis) && check->found != check->expected && !check->passed() &&
           !check->hint.starts_with(kRestsOn);
  });
}

struct Ranked {
  Substitute substitute;
  double cost = 0;
};

Ranked weigh(const spec::Panel& fitted, const spec::Panel& spare, const spec::StrapLevels& straps) {
  const core::Record record = compare(fitted, spare, straps);
  const auto sent = fitted.lvds.mapping_with(straps);
  const auto levels = sent ? spare.lvds.levels_for(*sent) : std::nullopt;
  const bool same_picture = same_picture_size(fitted, spare) == true;
  Ranked ranked{{&spare}};
  const auto change = [&](std::string text, int cost) {
    ranked.substitute.changes.push_back(std::move(text));
    ranked.cost += cost;
  };
  for (const Change& listed : kChanges) {
    const core::Check* check = record.check(listed.id);
    if (check == nullptr || check->passed()) continue;
    const Change& kind = listed.id == "size" && same_picture ? kOutline : listed;
    if (check->verdict == core::Verdict::unchecked || check->hint.starts_with(kRestsOn)) {
      ranked.substitute.unknown.emplace_back(kind.id);
      ranked.cost += check->verdict == core::Verdict::unchecked ? kChanceThatUnknownDiffers * kind.cost : 1;
    } else if (kind.id == "mapping" && levels) {
      change("strap " + spare.lvds.wiring(*levels), 1);
    } else if (check->failed() || listed.id == "size") {
      change(kind.shows_value ? fmt::format("{} {}", kind.id, check->found) : "cable", kind.cost);
    } else {
      change(fmt::format("perhaps {}", kind.shows_value ? kind.id : "cable"), 1);
    }
  }
  if (!record.check("resolution")->failed() && !keeps_the_mode(fitted, spare)) change("timing", 2);
  if (needs_other_delays(record, spare)) change("power delays", 1);
  const auto old = diagonal_of(fitted);
  const auto now = diagonal_of(spare);
  ranked.cost += old && now ? kCostOfAnInch * std::abs(*now - *old) : kChanges[0].cost / 2.0;
  return ranked;
}

}  // namespace

bool Wanted::fits(const spec::Panel& panel) const {
  const auto inches = diagonal_of(panel);
  const auto sold_as = panel.typ(spec::row::general::diagonal);
  const auto is_wanted = [&](std::optional<double> size) {
    return size && (diagonal_in->contains(*size) || diagonal_in->contains(core::round_to(*size, 1)));
  };
  return (!resolution ||
          (resolution->width == panel.resolution.width && resolution->height == panel.resolution.height)) &&
         (!links || *links == panel.lvds.links) && (!mapping || panel.lvds.levels_for(*mapping)) &&
         (!diagonal_in || is_wanted(inches) || is_wanted(sold_as));
}

spec::Resolution parse_resolution(std::string_view text) {
  const auto sides = core::words(text, "xX* \xC3\x97");
  const auto side = [&](size_t i) { return sides.size() == 2 ? core::to_integer(sides[i]).value_or(0) : 0; };
  if (std::min(side(0), side(1)) < 1 || std::max(side(0), side(1)) > timing::kMaxCount)
    throw core::Error{"{} is not a resolution; write it like 1280x800", core::quoted(text)};
  return {static_cast<int>(side(0)), static_cast<int>(side(1))};
}

core::Band parse_diagonal(std::string_view text) {
  const auto inches = [](std::string_view figure) {
    return core::trim(figure).empty() ? std::nullopt : std::optional{core::parse_quantity(figure, "in")};
  };
  const size_t dots = text.find("..");
  if (dots == std::string_view::npos) {
    const double size = core::parse_quantity(text, "in");
    return {size * (1 - kNominalSizeSlack), {}, size * (1 + kNominalSizeSlack)};
  }
  const core::Band band{inches(text.substr(0, dots)), {}, inches(text.substr(dots + 2))};
  if (!band.bounded() || (band.max && band.min > band.max))
    throw core::Error{"{} is not a range of inches; write it like 10..10.4", core::quoted(text)};
  return band;
}

std::vector<Substitute> substitutes(const spec::Panel& fitted, const std::vector<spec::Panel>& panels,
                                    const spec::StrapLevels& straps) {
  const Wanted same_resolution{.resolution = fitted.resolution};
  std::vector<Ranked> ranked;
  for (const spec::Panel& panel : panels) {
    if (panel.model == fitted.model ||
        !(same_resolution.fits(panel) || same_picture_size(fitted, panel) == true))
      continue;
    ranked.push_back(weigh(fitted, panel, straps));
  }
  std::ranges::stable_sort(ranked, {}, &Ranked::cost);
  std::vector<Substitute> best_first;
  best_first.reserve(ranked.size());
  for (Ranked& each : ranked) best_first.push_back(std::move(each.substitute));
  return best_first;
}

}  // namespace compare

#include "optics/check.h"

#include <algorithm>
#include <array>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "optics/conditions.h"
#include "optics/luminance.h"
#include "optics/temperature.h"
#include "spec/rows.h"

namespace optics {
namespace {

constexpr size_t kFaultsShown = 3;

// Unlabelled foot-lamberts read 3.4 times too dim.
void suspect_foot_lamberts(Figure& figure, const spec::LimitTable& limits) {
  const auto typical = typical_of(figure.id, limits);
  if (!figure.value || !typical) return;
  const double share = core::convert(*figure.value, "fL", "cd/m2") / *typical;
  if (share > 0.75 && share < 1.35) figure.remark = "if the readings are in foot-lamberts, give --unit fL";
}

void add_luminances(const Survey& survey, const spec::Optics& optics, Figures& figures) {
  std::vector<double> whites;
  for (const Reading& reading : survey.points(kWhite)) whites.push_back(*reading.luminance);
  const auto white = survey.luminance(kWhite);
  const auto black = survey.luminance(kBlack);
  if (!whites.empty() || white) {
    Figure centre{spec::row::optics::luminance, white, Trust::full,
                  white ? "" : "white was not measured at the centre"};
    for (Figure figure : {std::move(centre), average(spec::row::optics::luminance_average, whites, optics)}) {
      if (figure.value < typical_of(figure.id, optics.limits) && figure.remark.empty())
        suspect_foot_lamberts(figure, optics.limits);
      if (survey.relative()) figure = {.id = figure.id, .remark = "the readings are relative, not in cd/m2"};
      figures.push_back(std::move(figure));
    }
    figures.push_back(variation(spec::row::optics::white_variation, whites, optics));
  }
  if (white && black) figures.push_back(contrast(*white, *black));

  const auto boxed = survey.pairs({Pattern::Kind::cross_talk_grey}, {Pattern::Kind::cross_talk_box});
  if (!boxed.empty()) figures.push_back(cross_talk(cross_talk_pct(boxed), optics));
  if (const auto lit = survey.pairs(kWhite, kBacklight); !lit.empty()) {
    std::ranges::move(transmittance(transmittance_pct(lit), optics), std::back_inserter(figures));
  }
  if (const auto fit = white ? fit_gamma(survey.ramp()) : std::nullopt)
    figures.push_back({spec::row::optics::gamma, fit->gamma});
}

// A saturated colour in the wrong place is more likely a slip in the sheet than a fault of the panel.
std::string likely_slip(Pattern pattern, Chromaticity colour) {
  const Pattern seen = Pattern::from_colour(colour);
  if (seen == pattern) return "";
  if (Pattern::from_colour({colour.y, colour.x}) == pattern)
    return fmt::format("this looks {}: are x and y swapped, or two patterns?", seen.name());
  return fmt::format("this looks {}: are two patterns swapped?", seen.name());
}

// An open cell's limits are for illuminant C, and the same cell has other colours on a backlight.
Figure colour_figure(std::string id, double value, bool under_c, const spec::Optics& optics) {
  if (under_c == optics.illuminant_c) return {std::move(id), value};
  return {std::move(id), value, Trust::doubtful,
          under_c
              ? "the limit is for the panel's own backlight, not for illuminant C"
              : "the limit is for illuminant C, not for a backlight; use 'optics-calc spectrum --backlight'"};
}

void add_colours(const Unit& unit, const Survey& survey, const spec::Optics& optics, Figures& figures) {
  const bool under_c = unit.under_illuminant_c;
  for (const Pattern pattern : {kRed, kGreen, kBlue, kWhite}) {
    const auto colour = survey.colour(pattern);
    if (colour)
      std::ranges::move(colour_figures(pattern, *colour, under_c, optics), std::back_inserter(figures));
  }
  if (const auto primaries = survey.primaries()) {
    figures.push_back(colour_figure(spec::row::optics::gamut,
                                    area_pct(*primaries, kNtsc.primaries, Diagram::xy), under_c, optics));
  }
  const auto white = survey.colour(kWhite);
  const auto temperature = white ? colour_temperature(*white) : std::nullopt;
  if (temperature && std::abs(temperature->duv) <= kMaxDuv)
    figures.push_back(colour_figure(spec::row::optics::cct, temperature->cct_k, under_c, optics));
}

// What the readings give stands before a figure worked out elsewhere, unless that one is out of spec.
void add_given(const Survey& survey, const spec::LimitTable& limits, Figures& figures) {
  for (const Figure& given : survey.given()) {
    const auto known = std::ranges::find(figures, given.id, &Figure::id);
    if (known == figures.end()) {
      figures.push_back(given);
      continue;
    }
    const auto rank = [&](const Figure& figure) {
      constexpr std::array kWeight{1, 0, 2, 3};  // pass, unchecked, warn, fail
      return std::pair{kWeight.at(index_of(judge(figure, limits).verdict)), figure.value.has_value()};
    };
    if (rank(given) > rank(*known)) *known = given;
  }
  for (const auto& [both, first, second] :
       {std::array{spec::row::optics::viewing_horizontal.id(), spec::row::optics::viewing_left.id(),
                   spec::row::optics::viewing_right.id()},
        std::array{spec::row::optics::viewing_vertical.id(), spec::row::optics::viewing_up.id(),
                   spec::row::optics::viewing_down.id()}}) {
    const auto find = [&](std::string_view id) { return std::ranges::find(figures, id, &Figure::id); };
    const auto is_sound = [&](auto side) {
      return side != figures.end() && side->value && side->trust == Trust::full;
    };
    if (find(both) == figures.end() && is_sound(find(first)) && is_sound(find(second))) {
      figures.push_back({std::string{both}, *find(first)->value + *find(second)->value});
    }
  }
}

core::Check readings_check(const std::vector<std::string>& faults) {
  return {.id = "readings",
          .verdict = core::Verdict::fail,
          .hint = core::join_first(faults, kFaultsShown, ". And {} more", ". Also ")};
}

bool rests_on_points(const core::Check& check) {
  return check.value && (check.id.ends_with("-variation") || check.id.ends_with("-average") ||
                         check.id == spec::row::optics::cross_talk.id() ||
                         check.id == spec::row::optics::transmittance.id());
}

}  // namespace

Figures colour_figures(Pattern pattern, Chromaticity colour, bool under_c, const spec::Optics& optics) {
  Figures both{colour_figure(pattern.name() + "-x", colour.x, under_c, optics),
               colour_figure(pattern.name() + "-y", colour.y, under_c, optics)};
  if (const std::string slip = likely_slip(pattern, colour); !slip.empty())
    both[0].remark = both[1].remark = slip;
  return both;
}

Figures derive_figures(const Unit& unit, const Survey& survey, const spec::Optics& optics) {
  Figures figures;
  figures.reserve(16);
  add_luminances(survey, optics, figures);
  add_colours(unit, survey, optics, figures);
  if (!survey.given().empty()) add_given(survey, optics.limits, figures);
  return figures;
}

std::string value_key(std::string_view id, const spec::LimitTable& limits) {
  const std::string_view unit = unit_of(id, limits);
  return io::identifier(fmt::format("{} {}", id, unit == "%" ? "pct" : unit));
}

core::Record check_unit(const Unit& unit, const Survey& survey, const Figures& figures,
                        const spec::Optics& optics) {
  core::Record record{.subject = unit.name, .notes = unit.notes, .simulated = unit.simulated};
  if (unit.has_serial) record.source = unit.where.str();
  record.set("serial", unit.name);
  record.checks.reserve(optics.limits.rows.size() + 2);
  for (const auto& [id, limit] : optics.limits.rows) {
    if (!is_judged(&limit)) continue;
    const auto figure = std::ranges::find(figures, id, &Figure::id);
    record.checks.push_back(figure != figures.end() ? judge(*figure, optics.limits)
                                                    : core::judge(id, std::nullopt, limit));
  }
  for (const Figure& figure : figures) {
    if (!figure.value || figure.trust > Trust::doubtful || is_judged(optics.limits.named(figure.id)))
      continue;
    record.set(value_key(figure.id, optics.limits), core::tidy(*figure.value, 5));
  }
  check_conditions(unit, optics, record);
  if (!unit.unused.empty()) record.checks.push_back(core::unused(unit.unused, "these were not judged"));
  if (!survey.faults().empty()) record.checks.push_back(readings_check(survey.faults()));

  if (survey.repeated() > 0 && !unit.has_serial) {
    record.checks.push_back(
        core::warning("repeats",
                      "readings without a serial repeat, and were merged as one unit's; call "
                      "the column that tells units apart 'serial', or give --serial"));
  }
  if (survey.repeated() > 0) {
    record.notes.push_back(fmt::format("repeated readings of one pattern and point: {}", survey.repeated()));
  }
  if (optics.geometry == core::Basis::assumed && std::ranges::any_of(record.checks, rests_on_points)) {
    record.notes.emplace_back("the places of the measuring points are assumed, not the datasheet's");
  }
  return record;
}

bool has_findings(const core::Record& record) {
  return std::ranges::any_of(record.checks, [](const core::Check& check) {
    return check.verdict != core::Verdict::unchecked && !is_condition(check) && check.id != "repeats";
  });
}

}  // namespace optics

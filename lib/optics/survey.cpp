#include "optics/survey.h"

#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "optics/numeric.h"

namespace optics {
namespace {

// Repeats agree within what a good meter and a warm panel repeat to.
constexpr double kRepeatShare = 0.05;
constexpr double kRepeatFloor = 0.02;  // for luminances near black
constexpr double kRepeatXy = 0.005;

auto place_of(const Reading& reading) { return std::pair{reading.pattern, reading.point}; }

bool is_cross_talk(Pattern pattern) {
  return pattern.kind == Pattern::Kind::cross_talk_grey || pattern.kind == Pattern::Kind::cross_talk_box;
}

std::string describe(const Reading& reading) {
  return reading.pattern.name() + (reading.point > 0 ? fmt::format(" at point {}", reading.point) : "");
}

// Makes one value of several. Where they should agree and do not, it says so in `quarrel`.
std::optional<double> settle(const std::vector<double>& values, Repeats repeats, double share, double floor,
                             std::string& quarrel) {
  if (values.empty()) return std::nullopt;
  if (repeats == Repeats::first) return values.front();
  if (repeats == Repeats::last) return values.back();
  const auto [least, most] = std::ranges::minmax(values);
  if (repeats == Repeats::mean || most - least <= std::max(share * std::abs(most), floor) + 1e-12)
    return mean(values);
  if (quarrel.empty()) {
    quarrel =
        fmt::format("was measured {}, as {} and {}", values.size() == 2 ? "twice" : "several times",
                    core::format_number(core::tidy(least, 6)), core::format_number(core::tidy(most, 6)));
  }
  return std::nullopt;
}

constexpr std::string_view kRepeatCure = "remove one, or choose with 'check --repeats'";

}  // namespace

Survey::Survey(const Unit& unit, const spec::Optics& optics, Repeats repeats)
    : centre_{optics.centre_point().value_or(0)}, has_points_{!optics.points.empty()}, faults_{unit.faults} {
  std::vector<Reading> all;
  all.reserve(unit.readings.size());
  for (Reading reading : unit.readings) {
    const size_t points =
        is_cross_talk(reading.pattern) ? optics.cross_talk.points.size() : optics.points.size();
    if (reading.point == 0 && !is_cross_talk(reading.pattern)) reading.point = centre_;
    const bool is_dark = reading.pattern.kind == Pattern::Kind::grey && reading.pattern.level < 255;
    if (has_points_ && std::cmp_greater(reading.point, points)) {
      faults_.push_back(
          fmt::format("line {}: {} is not among the datasheet's {} points; see 'optics-calc points'",
                      reading.line, describe(reading), points));
    } else if (reading.luminance && *reading.luminance <= 0 && !is_dark) {
      faults_.push_back(fmt::format("line {}: {} reads {}; measure it again, or leave the cell empty",
                                    reading.line, describe(reading),
                                    core::format_number(*reading.luminance)));
    } else {
      all.push_back(reading);
    }
  }
  std::ranges::stable_sort(
      all, {}, [](const Reading& each) { return std::tie(each.pattern, each.point, each.time_s); });
  readings_.reserve(all.size());
  for (auto first = all.begin(); first != all.end();) {
    const auto last = std::find_if(first, all.end(),
                                   [&](const Reading& next) { return place_of(next) != place_of(*first); });
    merge({first, last}, repeats);
    first = last;
  }
  merge_given(unit.given, optics.limits, repeats);

  const auto is_normalised = [](const Reading& reading) {
    return reading.pattern == kWhite && (reading.luminance == 100 || reading.luminance == 1);
  };
  relative_ = unit.scale == Scale::relative ||
              (unit.scale == Scale::unstated && std::ranges::any_of(all, is_normalised));
}

void Survey::merge(std::span<const Reading> same, Repeats repeats) {
  Reading& merged = readings_.emplace_back(same[0]);
  if (same.size() == 1) return;
  untimed_repeats_ = untimed_repeats_ || merged.time_s == 0;

  std::vector<double> luminances;
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Reading& reading : same) {
    if (reading.luminance) luminances.push_back(*reading.luminance);
    if (reading.colour) xs.push_back(reading.colour->x);
    if (reading.colour) ys.push_back(reading.colour->y);
  }
  repeated_ += std::max(luminances.size(), xs.size()) - 1;
  std::string quarrel;
  merged.luminance = settle(luminances, repeats, kRepeatShare, kRepeatFloor, quarrel);
  const auto x = settle(xs, repeats, 0, kRepeatXy, quarrel);
  const auto y = settle(ys, repeats, 0, kRepeatXy, quarrel);
  merged.colour = x && y ? std::optional{Chromaticity{*x, *y}} : std::nullopt;
  if (quarrel.empty()) return;
  faults_.push_back(fmt::format("lines {} and {}: {} {}; {}", same.front().line, same.back().line,
                                describe(merged), quarrel, kRepeatCure));
}

void Survey::merge_given(Figures given, const spec::LimitTable& limits, Repeats repeats) {
  // Of several results for one item, only the most trusted count.
  std::ranges::stable_sort(
      given, {}, [](const Figure& figure) { return std::tie(figure.id, figure.trust, figure.time_s); });
  for (auto figure = given.begin(); figure != given.end();) {
    Figure& merged = given_.emplace_back(*figure);
    std::vector<double> values;
    for (; figure != given.end() && figure->id == merged.id; ++figure) {
      if (figure->trust == merged.trust && figure->value) values.push_back(*figure->value);
    }
    untimed_repeats_ = untimed_repeats_ || (values.size() > 1 && merged.time_s == 0);
    const bool is_xy = merged.id.ends_with("-x") || merged.id.ends_with("-y");
    std::string quarrel;
    merged.value = settle(values, repeats, is_xy ? 0 : kRepeatShare, is_xy ? kRepeatXy : 0, quarrel);
    // A meter may print some figure on every row. That is no fault unless the figure is to be judged.
    if (quarrel.empty() || !is_judged(limits.named(merged.id))) continue;
    faults_.push_back(fmt::format("{} {}; {}", merged.id, quarrel, kRepeatCure));
  }
}

const Reading* Survey::find(Pattern pattern, int point) const {
  const std::pair place{pattern, point == 0 && !is_cross_talk(pattern) ? centre_ : point};
  const auto found = std::ranges::lower_bound(readings_, place, {}, place_of);
  if (found == readings_.end() || found->pattern != pattern) return nullptr;
  // Where the spec numbers no points, a pattern's only reading is the centre's.
  const bool only =
      !has_points_ && point == 0 && (found + 1 == readings_.end() || (found + 1)->pattern != pattern);
  return found->point == place.second || only ? &*found : nullptr;
}

std::optional<double> Survey::luminance(Pattern pattern, int point) const {
  const Reading* reading = find(pattern, point);
  return reading != nullptr ? reading->luminance : std::nullopt;
}

std::optional<Chromaticity> Survey::colour(Pattern pattern) const {
  const Reading* reading = find(pattern, 0);
  return reading != nullptr ? reading->colour : std::nullopt;
}

std::vector<Reading> Survey::points(Pattern pattern) const {
  std::vector<Reading> found;
  for (const Reading& reading : std::ranges::equal_range(readings_, pattern, {}, &Reading::pattern)) {
    // A centre that is none of the spec's points is no part of their mean or spread.
    const bool counts = reading.point > 0 || !has_points_ || is_cross_talk(pattern);
    if (reading.luminance && counts) found.push_back(reading);
  }
  return found;
}

std::vector<double> Survey::pairs(Pattern first, Pattern second) const {
  std::vector<double> both;
  for (const Reading& reading : points(first)) {
    if (const auto other = luminance(second, reading.point))
      both.insert(both.end(), {*reading.luminance, *other});
  }
  return both;
}

std::optional<Primaries> Survey::primaries() const {
  const auto red = colour(kRed);
  const auto green = colour(kGreen);
  const auto blue = colour(kBlue);
  return red && green && blue ? std::optional{Primaries{*red, *green, *blue}} : std::nullopt;
}

std::vector<GreyStep> Survey::ramp() const {
  std::vector<GreyStep> steps;
  for (const Reading& reading : readings_) {
    if (reading.pattern.kind == Pattern::Kind::grey && reading.luminance &&
        &reading == find(reading.pattern, 0)) {
      steps.push_back({reading.pattern.level, *reading.luminance});
    }
  }
  return steps;
}

}  // namespace optics

// The calculators of luminance.
#include <algorithm>

#include "core/number.h"
#include "core/quantity.h"
#include "optics/calculators/calculators.h"
#include "optics/formats/columns.h"
#include "optics/luminance.h"
#include "optics/numeric.h"
#include "optics/plots/plots.h"
#include "spec/rows.h"

namespace optics {
namespace {

NumberField light_field(std::string_view names) { return {std::string{names}, "cd/m2"}; }

double shown(double value) { return core::tidy(value, 6); }

std::vector<double> shown(std::vector<double> values) {
  for (double& value : values) value = shown(value);
  return values;
}

void require_light(const Numbers& numbers) {
  const double least = std::ranges::min(numbers.values);
  if (least <= 0)
    throw core::Error{"a luminance of {} is no light; give readings above 0", core::format_number(least)};
}

// Numbers without the names of their points must be the whole set.
std::vector<PointValue> by_point(const std::vector<double>& values, const Numbers& numbers,
                                 const spec::Panel& panel) {
  const size_t wanted = panel.optics.points.size();
  if (numbers.points.empty() && wanted > 0 && values.size() != wanted) {
    throw core::Error{"{} is measured at {} points, not {}; give each, in the order of 'optics-calc points'",
                      panel.model, wanted, values.size()};
  }
  std::vector<PointValue> placed;
  placed.reserve(values.size());
  for (size_t i = 0; i < values.size(); ++i) {
    placed.push_back({numbers.points.empty() ? static_cast<int>(i) + 1 : numbers.points[i], values[i]});
  }
  return placed;
}

NumberShape white_points() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    for (const Reading& reading : survey.points(kWhite)) {
      numbers.values.push_back(*reading.luminance);
      numbers.points.push_back(reading.point);
    }
  };
  return {{light_field(kLuminanceNames)}, true, pick};
}

Drawing map_of(std::vector<PointValue> points, const Numbers& numbers, const spec::Panel& panel) {
  return [points = std::move(points), relative = numbers.relative, &panel](const std::string& caption) {
    return plot_uniformity(points, relative ? kRelativeMap : kLuminanceMap, panel, caption);
  };
}

// Without a spec, the centre is where the usual layouts of five and of nine points have it.
std::optional<double> centre_of(const std::vector<PointValue>& points, const spec::Optics& optics) {
  if (optics.points.empty() && points.size() == 1) return points[0].value;
  const bool usual = optics.points.empty() && (points.size() == 5 || points.size() == 9);
  const auto centre =
      std::ranges::find(points, usual ? 5 : optics.centre_point().value_or(0), &PointValue::point);
  return centre != points.end() ? std::optional{centre->value} : std::nullopt;
}

Calculation calculate_contrast(const Numbers& numbers, const spec::Panel& panel) {
  const Figure ratio = contrast(numbers.values[0], numbers.values[1]);
  if (!ratio.value || *ratio.value < 1) throw core::Error{"{}", ratio.remark};
  core::Record record{.values = {{"contrast", shown(*ratio.value)}}};
  add_checks(record, {ratio}, panel.optics.limits);
  return {record};
}

Calculation calculate_luminance(const Numbers& numbers, const spec::Panel& panel) {
  require_light(numbers);
  if (numbers.relative)
    throw core::Error{"the readings are relative, not in cd/m2; only their uniformity can be worked out"};
  const auto points = by_point(numbers.values, numbers, panel);
  const auto centre = centre_of(points, panel.optics);
  core::Record record{.values = {{"points", points.size()},
                                 {"centre_cd_m2", centre ? core::Value{shown(*centre)} : core::Value{}},
                                 {"average_cd_m2", shown(mean(numbers.values))}}};
  add_checks(record,
             {{spec::row::optics::luminance, centre},
              average(spec::row::optics::luminance_average, numbers.values, panel.optics)},
             panel.optics.limits);
  return {record, {map_of(points, numbers, panel)}};
}

Calculation calculate_uniformity(const Numbers& numbers, const spec::Panel& panel) {
  require_light(numbers);
  if (numbers.values.size() < 2)
    throw core::Error{"one point has no uniformity; give the luminance of each point"};
  const auto points = by_point(numbers.values, numbers, panel);
  const auto [dimmest, brightest] = std::ranges::minmax(points, {}, &PointValue::value);
  core::Record record{.values = {{"points", points.size()},
                                 {"max_over_min", shown(brightest.value / dimmest.value)},
                                 {"min_over_max_pct", shown(100 * dimmest.value / brightest.value)},
                                 {"dimmest_point", dimmest.point},
                                 {"brightest_point", brightest.point}}};
  if (panel.optics.uniformity) record.set("formula", to_string(*panel.optics.uniformity));
  add_checks(record, {variation(spec::row::optics::white_variation, numbers.values, panel.optics)},
             panel.optics.limits);
  return {record, {map_of(points, numbers, panel)}};
}

Calculation calculate_cross_talk(const Numbers& numbers, const spec::Panel& panel) {
  require_light(numbers);
  const std::vector<double> each = cross_talk_pct(numbers.values);
  const Figure worst = cross_talk(each, panel.optics);
  core::Record record{.values = {{"cross_talk_pct", shown(*worst.value)}, {"each_pct", shown(each)}}};
  add_checks(record, {worst}, panel.optics.limits);
  return {record};
}

Calculation calculate_transmittance(const Numbers& numbers, const spec::Panel& panel) {
  require_light(numbers);
  const std::vector<double> each = transmittance_pct(numbers.values);
  const Figures figures = transmittance(each, panel.optics);
  const auto [least, most] = std::ranges::minmax(each);
  if (most > 100) throw core::Error{"{}", figures[0].remark};
  core::Record record{
      .values = {{"transmittance_pct", shown(mean(each))},
                 {"max_over_min", each.size() > 1 ? core::Value{shown(most / least)} : core::Value{}},
                 {"each_pct", shown(each)}}};
  add_checks(record, figures, panel.optics.limits);
  const auto draw = [each, &numbers, &panel](const std::string& caption) {
    return plot_uniformity(by_point(each, numbers, panel), kTransmittanceMap, panel, caption);
  };
  return {record, {draw}};
}

Calculation calculate_gamma(const Numbers& numbers, const spec::Panel& panel) {
  std::vector<GreyStep> ramp;
  for (size_t i = 0; i < numbers.values.size(); i += 2)
    ramp.push_back({numbers.values[i], numbers.values[i + 1]});
  const auto fit = std::ranges::min(ramp, {}, &GreyStep::level).level >= 0 ? fit_gamma(ramp) : std::nullopt;
  if (!fit)
    throw core::Error{
        "this is no grey ramp; give level and luminance for black, white and at least one mid grey"};

  core::Record record{.values = {{"gamma", core::round_to(fit->gamma, 3)},
                                 {"gamma_min", core::round_to(fit->least, 3)},
                                 {"gamma_max", core::round_to(fit->most, 3)},
                                 {"steps", ramp.size()},
                                 {"top_level", fit->ramp.back().level}}};
  if (fit->ramp[0].level > 0)
    record.notes.emplace_back("level 0 was not given, so black is taken as no light");
  add_checks(record, {{spec::row::optics::gamma, fit->gamma}}, panel.optics.limits);
  if (fit->inversion) {
    record.checks.push_back(core::warning(
        "grey-order",
        fmt::format("level {} is darker than the one below it", core::format_number(*fit->inversion))));
  }
  return {record, {[fit = *fit](const std::string& caption) { return plot_gamma(fit, caption); }}};
}

}  // namespace

Calculator contrast_calculator() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    if (survey.luminance(kWhite) && survey.luminance(kBlack))
      numbers.values = {*survey.luminance(kWhite), *survey.luminance(kBlack)};
  };
  return {{{light_field("white l255 lw"), light_field("black l0 lk")}, false, pick}, calculate_contrast};
}

Calculator luminance_calculator() { return {white_points(), calculate_luminance}; }

Calculator uniformity_calculator() { return {white_points(), calculate_uniformity}; }

Calculator cross_talk_calculator() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    numbers.values = survey.pairs({Pattern::Kind::cross_talk_grey}, {Pattern::Kind::cross_talk_box});
  };
  return {{{light_field("without-box without ya"), light_field("with-box with yb")}, true, pick},
          calculate_cross_talk};
}

Calculator transmittance_calculator() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    numbers.values = survey.pairs(kWhite, kBacklight);
    for (const Reading& reading : survey.points(kWhite)) {
      if (survey.luminance(kBacklight, reading.point)) numbers.points.push_back(reading.point);
    }
  };
  return {{{light_field("module white luminance"), light_field("backlight blu")}, true, pick},
          calculate_transmittance};
}

Calculator gamma_calculator() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    for (const GreyStep step : survey.ramp())
      numbers.values.insert(numbers.values.end(), {step.level, step.luminance});
  };
  return {{{{"level grey gray grey-level gray-level code input"},
            light_field(std::string{kLuminanceNames} + " Y")},
           true,
           pick},
          calculate_gamma};
}

Calculator backlight_calculator(std::optional<double> transmittance_pct) {
  const auto calculate = [transmittance_pct](const Numbers& numbers,
                                             const spec::Panel& panel) -> Calculation {
    require_light(numbers);
    const auto share_pct =
        transmittance_pct ? transmittance_pct : panel.typ(spec::row::optics::transmittance);
    if (!share_pct)
      throw core::Error{
          "the cell's transmittance is not known; give --transmittance 5.6%, or -p with an open cell"};
    if (*share_pct <= 0 || *share_pct > 100)
      throw core::Error{"a transmittance is above 0 and at most 100%; write it like 5.6%"};
    core::Record record{.values = {{"backlight_cd_m2", shown(100 * numbers.values[0] / *share_pct)},
                                   {"target_cd_m2", shown(numbers.values[0])},
                                   {"transmittance_pct", *share_pct}}};
    if (!transmittance_pct)
      record.notes.emplace_back(
          "the transmittance is the datasheet's typical figure; leave room for a darker cell");
    return {record};
  };
  return {{{light_field("target luminance")}}, calculate};
}

}  // namespace optics

// The calculators of colour.
#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "optics/calculators/calculators.h"
#include "optics/check.h"
#include "optics/plots/plots.h"
#include "optics/temperature.h"
#include "spec/rows.h"

namespace optics {
namespace {

using Coordinates = std::span<const double>;

// A way to write a colour. One without a luminance is taken to be as bright as the white.
struct Notation {
  std::string_view name;
  std::array<std::string_view, 3> columns;
  Xyz (*to_tristimulus)(Coordinates, Xyz white);
};

constexpr std::array kNotations{
    Notation{
        "xy", {"x", "y"}, [](Coordinates c, Xyz white) { return to_xyz(checked({c[0], c[1]}), white.y); }},
    Notation{"xyY",
             {"x", "y", "luminance lv Y"},
             [](Coordinates c, Xyz) { return to_xyz(checked({c[0], c[1]}), c[2]); }},
    Notation{"uv",
             {"u' u", "v' v"},
             [](Coordinates c, Xyz white) { return to_xyz(checked(to_xy(Uv{c[0], c[1]})), white.y); }},
    Notation{"uvY",
             {"u' u", "v' v", "luminance lv Y"},
             [](Coordinates c, Xyz) { return to_xyz(checked(to_xy(Uv{c[0], c[1]})), c[2]); }},
    Notation{
        "uv1960",
        {"u", "v"},
        [](Coordinates c, Xyz white) { return to_xyz(checked(to_xy(Uv{c[0], c[1] / kV1960})), white.y); }},
    Notation{"XYZ", {"X", "Y", "Z"}, [](Coordinates c, Xyz) { return Xyz{c[0], c[1], c[2]}; }},
    Notation{"Lab",
             {"L L*", "a a*", "b b*"},
             [](Coordinates c, Xyz white) { return to_xyz(Lab{c[0], c[1], c[2]}, white); }},
};

class ColourReader {
 public:
  explicit ColourReader(const ColourSettings& settings)
      : notation_{*std::ranges::find_if(
            kNotations, [&](const Notation& each) { return core::iequals(each.name, settings.space); })},
        white_{to_xyz(settings.white, settings.white_luminance)} {
    if (!(white_.y > 0)) throw core::Error{core::Location{"--white-luminance"}, "it must be above 0"};
  }

  // With a suffix, the fields of one colour among several: L1, a1, b1.
  [[nodiscard]] std::vector<NumberField> fields(std::string_view suffix = "") const {
    std::vector<NumberField> fields;
    for (const std::string_view names : notation_.columns) {
      if (!names.empty())
        fields.push_back(
            {fmt::format("{}{}", core::join(core::words(names), std::string{suffix} + ' '), suffix)});
    }
    return fields;
  }
  [[nodiscard]] Xyz xyz(Coordinates coordinates) const {
    return notation_.to_tristimulus(coordinates, white_);
  }
  [[nodiscard]] Lab lab(Coordinates c) const {
    return notation_.name == "Lab" ? Lab{c[0], c[1], c[2]} : to_lab(xyz(c), white_);
  }

 private:
  Notation notation_;
  Xyz white_;
};

void set_chromaticity(core::Record& record, Chromaticity colour) {
  const Uv uv = to_uv(colour);
  for (const auto& [key, value] :
       {std::pair{"x", colour.x}, {"y", colour.y}, {"u_prime", uv.u}, {"v_prime", uv.v}}) {
    record.set(key, std::isfinite(value) ? core::Value{core::round_to(value, 6)} : core::Value{});
  }
}

void set_temperature(core::Record& record, const std::optional<Temperature>& temperature) {
  record.set("cct_k", temperature ? core::Value{core::round_to(temperature->cct_k, 1)} : core::Value{});
  record.set("duv", temperature ? core::Value{core::round_to(temperature->duv, 6)} : core::Value{});
}

Drawing diagram_of(ColourSamples samples, const spec::Panel& panel) {
  return [samples = std::move(samples), &panel](const std::string& caption) {
    return plot_chromaticity(samples, panel.optics.limits, caption);
  };
}

Calculation calculate_cct(Chromaticity colour, const spec::Panel& panel) {
  const auto temperature = colour_temperature(checked(colour));
  core::Record record;
  set_temperature(record, temperature);
  if (!temperature) {
    record.checks.push_back(core::warning(
        "duv",
        "the nearest black body is not between 1000 K and 100000 K, so there is no colour temperature"));
  } else if (std::abs(temperature->duv) > kMaxDuv) {
    core::Limit near_locus = core::Limit::between(-kMaxDuv, kMaxDuv);
    near_locus.advice = true;
    record.checks.push_back(core::judge("duv", core::round_to(temperature->duv, 6), near_locus));
    record.checks.back().hint =
        "this is too far from a black body for its colour temperature to have a meaning";
  } else {
    add_checks(record, {{spec::row::optics::cct, temperature->cct_k}}, panel.optics.limits);
  }
  return {record, {diagram_of({{kWhite, colour}}, panel)}};
}

Calculation describe_gamut(const Primaries& primaries, const spec::Panel& panel) {
  if (area_pct(primaries, kNtsc.primaries, Diagram::xy) < 1e-6) {
    throw core::Error{"the three colours lie on one line; give x and y of red, green and blue"};
  }
  core::Record record;
  for (const ColourSpace& space : kColourSpaces) {
    for (const auto& [measure, of] : {std::pair{"area", &area_pct}, {"coverage", &coverage_pct}}) {
      for (const auto& [axes, diagram] : {std::pair{"xy", Diagram::xy}, {"uv", Diagram::uv}}) {
        record.set(fmt::format("{}_{}_{}_pct", space.key, measure, axes),
                   core::round_to(of(primaries, space.primaries, diagram), 2));
      }
    }
  }
  record.notes.emplace_back("a datasheet's \"% of NTSC\" is ntsc_area_xy_pct");
  return {record, {diagram_of({{kRed, primaries[0]}, {kGreen, primaries[1]}, {kBlue, primaries[2]}}, panel)}};
}

Calculation calculate_gamut(const Numbers& numbers, const spec::Panel& panel) {
  const auto& n = numbers.values;
  const Primaries primaries{checked({n[0], n[1]}), checked({n[2], n[3]}), checked({n[4], n[5]})};
  Calculation result = describe_gamut(primaries, panel);
  add_checks(result.record, {{spec::row::optics::gamut, area_pct(primaries, kNtsc.primaries, Diagram::xy)}},
             panel.optics.limits);
  return result;
}

}  // namespace

std::vector<std::string> colour_space_names() { return core::names_of(kNotations, &Notation::name); }

Chromaticity parse_white(const std::string& text) {
  for (const auto& [name, white] : {std::pair{"D65", kD65}, {"D50", kD50}, {"C", kIlluminantC}}) {
    if (core::iequals(text, name)) return white;
  }
  const auto numbers = core::words(text, ", ");
  if (numbers.size() != 2)
    throw core::Error{"{} is not a white; use D65, D50, C, or x,y like 0.313,0.329", core::quoted(text)};
  return checked({core::parse_number(numbers[0]), core::parse_number(numbers[1])});
}

Calculator cct_calculator(const ColourSettings& settings) {
  const ColourReader reader{settings};
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    if (const auto white = survey.colour(kWhite)) numbers.values = {white->x, white->y};
  };
  Calculator calculator{{reader.fields()}, [reader](const Numbers& numbers, const spec::Panel& panel) {
                          return calculate_cct(to_xy(reader.xyz(numbers.values)), panel);
                        }};
  if (settings.space == "xy") calculator.shape.from_readings = pick;
  return calculator;
}

Calculator convert_calculator(const ColourSettings& settings) {
  const ColourReader reader{settings};
  const auto calculate = [reader](const Numbers& numbers, const spec::Panel&) -> Calculation {
    const Xyz xyz = reader.xyz(numbers.values);
    if (xyz.y < 0) throw core::Error{"the luminance is negative; give one of 0 or more"};
    const Lab lab = reader.lab(numbers.values);
    core::Record record;
    set_chromaticity(record, to_xy(xyz));
    for (const auto& [key, value] :
         {std::pair{"tristimulus_x", xyz.x}, {"tristimulus_y", xyz.y}, {"tristimulus_z", xyz.z}}) {
      record.set(key, core::tidy(value, 7));
    }
    for (const auto& [key, value] : {std::pair{"lab_l", lab.l}, {"lab_a", lab.a}, {"lab_b", lab.b}})
      record.set(key, core::round_to(value, 4));
    return {record};
  };
  return {{reader.fields()}, calculate};
}

Calculator delta_e_calculator(const ColourSettings& settings) {
  const ColourReader reader{settings};
  std::vector<NumberField> fields = reader.fields("1");
  std::ranges::move(reader.fields("2"), std::back_inserter(fields));
  const auto calculate = [reader](const Numbers& numbers, const spec::Panel&) -> Calculation {
    const Coordinates both = numbers.values;
    const Lab first = reader.lab(both.first(both.size() / 2));
    const Lab second = reader.lab(both.last(both.size() / 2));
    return {{.values = {{"de2000", core::round_to(delta_e2000(first, second), 6)},
                        {"de76", core::round_to(delta_e76(first, second), 6)}}}};
  };
  return {{fields}, calculate};
}

Calculator gamut_calculator() {
  const auto pick = [](const Survey& survey, Numbers& numbers) {
    if (const auto p = survey.primaries())
      numbers.values = {(*p)[0].x, (*p)[0].y, (*p)[1].x, (*p)[1].y, (*p)[2].x, (*p)[2].y};
  };
  return {{{{"Rx red-x"}, {"Ry red-y"}, {"Gx green-x"}, {"Gy green-y"}, {"Bx blue-x"}, {"By blue-y"}},
           false,
           pick},
          calculate_gamut};
}

Calculation typical_gamut(const spec::Panel& panel) {
  const auto primary = [&](std::string_view name) {
    if (const auto colour = typical_colour(panel.optics.limits, name)) return *colour;
    throw core::Error{"the spec of {} has no typical {}; give x and y of red, green and blue", panel.model,
                      name};
  };
  Calculation result = describe_gamut({primary("red"), primary("green"), primary("blue")}, panel);
  result.record.subject = "typical primaries";
  result.record.set("typical", true);
  return result;
}

Calculation calculate_spectrum(const Spectrum& spectrum, const Spectrum* backlight,
                               const spec::Panel& panel) {
  const auto cell =
      backlight != nullptr ? std::optional{under_illuminant_c(spectrum, *backlight)} : std::nullopt;
  const Spectrum& light = cell ? cell->under_c : spectrum;
  const Xyz xyz = tristimulus(light);
  if (!(xyz.y > 0)) throw core::Error{"{} holds no visible light; leave it out", core::quoted(spectrum.name)};
  const Chromaticity colour = to_xy(xyz);
  const auto pattern = Pattern::parse(spectrum.name);

  core::Record record{.subject = spectrum.name};
  record.set("pattern", pattern ? core::Value{pattern->name()} : core::Value{});
  set_chromaticity(record, colour);
  const auto temperature = colour_temperature(colour);
  set_temperature(record, temperature && std::abs(temperature->duv) <= kMaxDuv ? temperature : std::nullopt);
  if (cell) {
    record.set("illuminant", "C");
    record.set("transmittance_pct", core::tidy(100 * cell->transmittance, 4));
    if (cell->transmittance > 1.001)
      record.notes.emplace_back(
          "the module is brighter than its backlight: are the two swapped, or on different scales?");
    if (cell->bridged > 0.01) {
      record.notes.push_back(
          fmt::format("{:.0f}% of illuminant C lies where the backlight is too faint to show the cell; it is "
                      "interpolated",
                      100 * cell->bridged));
    }
  }
  if (pattern && pattern->has_colour()) {
    add_checks(record, colour_figures(*pattern, colour, cell.has_value(), panel.optics), panel.optics.limits);
  }
  return {record, {[light](const std::string& caption) { return plot_spectrum(light, caption); }}};
}

}  // namespace optics

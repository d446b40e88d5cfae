#include "optics/formats/sheet_columns.h"

#include <algorithm>

#include "core/text.h"
#include "optics/conditions.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"

namespace optics {
namespace {

// Other names for the spec's rows, mostly the datasheets' symbols. TR and TF are not among them: which of
// them is the rise depends on the panel, so they are taken from its spec.
constexpr std::array<std::pair<std::string_view, std::string_view>, 9> kFigureNames{{
    {spec::row::optics::luminance_average.id(), "lave average-luminance"},
    {spec::row::optics::contrast.id(), "cr contrast-ratio"},
    {spec::row::optics::white_variation.id(), "δW dW"},
    {spec::row::optics::cross_talk.id(), "ct"},
    {spec::row::optics::gamut.id(), "cg colour-gamut color-gamut ntsc"},
    {spec::row::optics::rise_time.id(), "rise"},
    {spec::row::optics::fall_time.id(), "fall"},
    {spec::row::optics::grey_to_grey.id(), "gray-to-gray gtg g2g"},
    {spec::row::optics::flicker.id(), "fma"},
}};

// What meters print beside the light, which is the same light in other terms, or their own settings.
constexpr std::string_view kMeterNames =
    "x y z u v u' v' u′ v′ ud vd cct t tcp tc duv δuv ⊿uv l* a* b* le dominant-wavelength wavelength λd "
    "purity pe "
    "probe probe-no channel ch range integration-time exposure sync x-mm y-mm x-px y-px step seq meter model "
    "attempt";

LightColumns row_light_columns(const io::Header& header) {
  LightColumns light{.luminance = find_column(header, kLuminanceNames),
                     .x = find_column(header, "x cie-x cx sx xyY-x XYZ-X"),
                     .y = find_column(header, "y cie-y cy sy xyY-y XYZ-Y")};
  const auto capital_y = find_column(header, "Y");
  const bool two_ys = capital_y && light.y && capital_y->index != light.y->index;
  if (light.x && light.y && !two_ys) light.z = find_column(header, "Z XYZ-Z");
  if (!light.luminance && light.y && (two_ys || light.z || !light.x)) {
    light.luminance = two_ys ? capital_y : light.y;
    light.tristimulus_y = true;
  }
  if (!light.x || !light.y) {
    light.x = find_column(header, "u' u′ ud u-prime");
    light.y = find_column(header, "v' v′ vd v-prime");
    light.uv = true;
  }
  if (!light.x || !light.y) light.x = light.y = std::nullopt;
  return light;
}

// white, black, Rx, Ry and so on.
void add_pattern_columns(const io::Header& header, std::vector<LightColumns>& lights) {
  for (const auto& [pattern, letter, symbols] :
       {std::tuple{kWhite, 'w', "lc lw l255 centre-luminance center-luminance"},
        {kBlack, 'k', "lk l0"},
        {kRed, 'r', ""},
        {kGreen, 'g', ""},
        {kBlue, 'b', ""}}) {
    const std::string name = pattern.name();
    LightColumns light{.pattern = pattern,
                       .luminance = find_column(header, fmt::format("{0} {0}-luminance {1}", name, symbols)),
                       .x = find_column(header, fmt::format("{}-x {}x", name, letter)),
                       .y = find_column(header, fmt::format("{}-y {}y", name, letter))};
    if (!light.x || !light.y) light.x = light.y = std::nullopt;
    if (light.luminance || light.x) lights.push_back(light);
  }
}

// L1 to L9, or P1 to P9.
void add_point_columns(const io::Header& header, std::vector<LightColumns>& lights) {
  for (const io::Heading& heading : header) {
    const bool numbered = heading.key.starts_with('l') || heading.key.starts_with('p');
    const auto point = numbered ? core::to_integer(heading.key.substr(1)) : std::nullopt;
    if (point >= 1 && point <= 99)
      lights.push_back({.point = *point, .luminance = find_column(header, heading.key)});
  }
}

std::vector<FigureColumn> figure_columns(const io::Header& header, const spec::Optics* optics) {
  std::vector<FigureColumn> figures;
  for (const spec::Row* row : spec::rows_of(spec::Table::optics)) {
    const bool is_light = row->id() == spec::row::optics::luminance.id() || row->id().ends_with("-x") ||
                          row->id().ends_with("-y");
    if (is_light) continue;
    const core::Limit* limit = optics != nullptr ? optics->limits.find(*row) : nullptr;
    const auto* others =
        std::ranges::find(kFigureNames, row->id(), &decltype(kFigureNames)::value_type::first);
    const auto column = find_column(
        header, fmt::format("{} {} {}", row->id(), others != kFigureNames.end() ? others->second : "",
                            limit != nullptr ? limit->symbol : ""));
    // Meters print a colour temperature on every row, whatever the pattern.
    if (!column || (row->id() == spec::row::optics::cct.id() && row_light_columns(header).x)) continue;
    figures.push_back(
        {std::string{row->id()}, limit != nullptr ? limit->unit : std::string{row->unit}, *column});
  }
  return figures;
}

}  // namespace

SheetColumns::SheetColumns(const io::Header& header, const spec::Optics* optics)
    : serial{find_column(header, kSerialNames)},
      pattern{find_column(header, "pattern patch colour color test-pattern")},
      level{find_column(header, "level grey gray grey-level gray-level")},
      point{find_column(header, "point position pos pt location point-no")},
      unit{find_column(header, "luminance-unit units unit")},
      simulated{find_column(header, "simulated")},
      warm_up{find_column(header, "warm-up")},
      illuminant{find_column(header, "illuminant")},
      figures{figure_columns(header, optics)} {
  // "red", "green" and "blue" are drive levels beside a luminance column, and luminances without one.
  if (const LightColumns light = row_light_columns(header); light.luminance || light.x) {
    lights.push_back(light);
    drives = {find_column(header, "R RGB-R red"), find_column(header, "G RGB-G green"),
              find_column(header, "B RGB-B blue")};
  }
  date = find_column(header, "started timestamp datetime date/time date");
  time = find_column(header, "time");
  if (!rows_name_patterns()) add_pattern_columns(header, lights);
  add_point_columns(header, lights);
  for (const spec::Row* row : spec::rows_of(spec::Table::conditions)) {
    const auto column = find_column(header, condition_names(*row));
    // A meter's "temperature" in kelvin is the colour's.
    if (column && column->unit != "K") conditions.emplace_back(row, *column);
  }
}

bool SheetColumns::row_is_unit() const {
  const auto is_named = [](const LightColumns& light) { return light.pattern || light.point; };
  return !rows_name_patterns() && !point && (lights.empty() || std::ranges::any_of(lights, is_named));
}

std::vector<Column> SheetColumns::in_use() const {
  std::vector<Column> used;
  const auto add = [&](std::initializer_list<std::optional<Column>> columns) {
    for (const auto& column : columns) {
      if (column) used.push_back(*column);
    }
  };
  add({serial, pattern, level, point, unit, simulated, warm_up, illuminant, drives[0], drives[1], drives[2]});
  for (const LightColumns& light : lights) add({light.luminance, light.x, light.y, light.z});
  for (const FigureColumn& figure : figures) add({figure.column});
  for (const auto& condition : conditions) add({condition.second});
  return used;
}

std::vector<size_t> SheetColumns::unknown(const io::Header& header) const {
  const std::vector<Column> used = in_use();
  const bool has_colour =
      std::ranges::any_of(lights, [](const LightColumns& light) { return light.x.has_value(); });
  std::vector<size_t> others;
  for (size_t i = 0; i < header.size(); ++i) {
    const io::Heading& heading = header[i];
    const bool is_half_a_colour = !has_colour && io::is_named(heading, "x y u' v'");
    const bool is_harmless = (i == 0 && heading.key.empty()) || heading.unit == "K" || heading.unit == "mm" ||
                             heading.unit == "px" || io::is_named(heading, io::kRemarkNames) ||
                             io::is_named(heading, io::kTimeNames) || io::is_named(heading, kSerialNames) ||
                             (io::is_named(heading, kMeterNames) && !is_half_a_colour);
    if (!is_harmless && std::ranges::count(used, i, &Column::index) == 0) others.push_back(i);
  }
  return others;
}

void SheetColumns::refuse_twins(const io::Table& table) const {
  for (const Column& column : in_use()) refuse_twin(table, column);
}

}  // namespace optics

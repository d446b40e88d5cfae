#include "optics/formats/records.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text.h"
#include "optics/conditions.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"

namespace optics {
namespace {

// The figures that mean the same on every panel. The others depend on its points, levels or thresholds,
// and are taken only from the checks of a record that was made for it.
constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kPlainFigures{{
    {"contrast", spec::row::optics::contrast.id()},
    {"ntsc_area_xy_pct", spec::row::optics::gamut.id()},
    {"cct_k", spec::row::optics::cct.id()},
    {"gamma", spec::row::optics::gamma.id()},
    {"rise_ms", spec::row::optics::rise_time.id()},
    {"fall_ms", spec::row::optics::fall_time.id()},
    {"contrast_pct", spec::row::optics::flicker.id()},
}};

std::string text_value(const core::Record& record, std::string_view key) {
  const core::Value* value = record.value(key);
  return value != nullptr ? value->str() : "";
}

std::optional<double> number_value(const core::Record& record, std::string_view key) {
  const core::Value* value = record.value(key);
  const double* number = value != nullptr ? std::get_if<double>(&value->data) : nullptr;
  return number != nullptr ? std::optional{*number} : std::nullopt;
}

Figures figures_in(const core::Record& record) {
  Figures figures;
  std::string doubt;
  for (const core::Check& check : record.checks) {
    if (spec::row_named(spec::Table::optics, check.id) == nullptr) {
      if (check.verdict >= core::Verdict::warn && !is_condition(check)) doubt = check.hint;
    } else if (check.value && check.range.bounded()) {
      figures.push_back(figure_of(check));
    }
  }
  for (const auto& [key, id] : kPlainFigures) {
    const auto value = number_value(record, key);
    if (value && record.check(id) == nullptr)
      figures.push_back({std::string{id}, value, doubt.empty() ? Trust::full : Trust::doubtful, doubt});
  }
  return figures;
}

}  // namespace

void add_record(const core::Record& record, const core::Location& where, std::string_view model, Lot& lot) {
  if (!record.panel.empty() && record.panel != model) {
    throw core::Error{"the record is about {}, not {}; make it again with this panel",
                      core::quoted(record.panel), model};
  }
  if (text_value(record, "typical") == "true" || record.value("yield_pct") != nullptr) {
    throw core::Error{"{} is no measurement of one unit; leave it out", core::quoted(record.subject)};
  }
  Unit& unit = lot.unit_for_record(text_value(record, "serial"), where);
  unit.simulated = unit.simulated || record.simulated;
  restore_conditions(record, unit);
  if (const core::Check* unused = record.check("unused")) unit.name_unused(core::unused_names(*unused));
  const core::Check* faulty = record.check("readings");
  if (faulty != nullptr) unit.faults.push_back(faulty->hint);

  const auto pattern = Pattern::parse(text_value(record, "pattern"));
  const auto x = number_value(record, "x");
  const auto y = number_value(record, "y");
  if (pattern && x && y) {
    unit.add({.pattern = *pattern, .line = static_cast<int>(where.line), .colour = Chromaticity{*x, *y}},
             Scale::relative, text_value(record, "illuminant") == "C");
    return;
  }
  const Figures figures = figures_in(record);
  if (figures.empty() && record.checks.empty()) {
    throw core::Error{"{} holds no figure that can be judged; make it with -p {}",
                      core::quoted(record.subject), model};
  }
  unit.given.insert(unit.given.end(), figures.begin(), figures.end());
}

}  // namespace optics

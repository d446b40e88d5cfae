#include "optics/plan.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "io/escape.h"
#include "spec/rows.h"

namespace optics {
namespace {

bool needs_another_instrument(std::string_view id) {
  return id.starts_with("viewing-") || id.ends_with("-time") || id == spec::row::optics::grey_to_grey.id() ||
         id == spec::row::optics::flicker.id() || id == spec::row::optics::gamma.id();
}

core::Record describe_point(std::string_view purpose, size_t index, spec::Point place,
                            const spec::Panel& panel) {
  const auto pixel = [](double fraction, int size) {
    return std::min(static_cast<int>(std::lround(fraction * size)), size - 1);
  };
  const auto millimetres = [&](double fraction, const spec::Row& row) -> core::Value {
    const auto size_mm = panel.typ(row);
    return size_mm ? core::Value{core::round_to(fraction * *size_mm, 2)} : core::Value{};
  };
  core::Record record{.subject = fmt::format("{} point {}", purpose, index + 1)};
  record.set("purpose", purpose);
  record.set("point", index + 1);
  record.set("x_px", pixel(place.x, panel.resolution.width));
  record.set("y_px", pixel(place.y, panel.resolution.height));
  record.set("x_mm", millimetres(place.x, spec::row::general::active_width));
  record.set("y_mm", millimetres(place.y, spec::row::general::active_height));
  record.set("basis", to_string(panel.optics.geometry));
  return record;
}

}  // namespace

std::vector<PlannedReading> measuring_plan(const spec::Optics& optics) {
  const auto has = [&](const spec::Row& row) { return optics.limits.find(row) != nullptr; };
  std::vector<PlannedReading> plan;
  const auto at_centre = [&](const std::string& pattern) {
    plan.push_back({pattern, optics.centre_point().value_or(0)});
  };
  const auto at_each = [&](const std::string& pattern, const std::vector<spec::Point>& places) {
    for (size_t i = 0; i < places.size(); ++i) plan.push_back({pattern, static_cast<int>(i) + 1, places[i]});
  };

  at_each("white", optics.points);
  if (!optics.centre_point()) at_centre("white");
  if (has(spec::row::optics::contrast)) at_centre("black");
  for (const spec::ColourRows& primary : std::span{spec::kColourRows}.first(3)) {
    if (has(spec::row::optics::gamut) || has(primary.x) || has(primary.y))
      at_centre(std::string{primary.name});
  }
  if (has(spec::row::optics::cross_talk)) {
    at_each("cross-talk-grey", optics.cross_talk.points);
    at_each("cross-talk-box", optics.cross_talk.points);
  }
  if (has(spec::row::optics::transmittance) || has(spec::row::optics::transmittance_variation))
    at_each("backlight", optics.points);
  return plan;
}

std::vector<std::string> readings_header() { return {"serial", "pattern", "point", "luminance", "x", "y"}; }

std::vector<std::string> readings_row(const std::string& serial, const PlannedReading& planned,
                                      std::optional<double> luminance_cd_m2,
                                      std::optional<Chromaticity> colour) {
  return {serial,
          planned.pattern,
          planned.point > 0 ? std::to_string(planned.point) : "centre",
          luminance_cd_m2 ? core::format_number(core::tidy(*luminance_cd_m2, 6)) : "",
          colour ? core::format_number(colour->x, 5) : "",
          colour ? core::format_number(colour->y, 5) : ""};
}

std::string readings_template(const spec::Optics& optics) {
  std::vector<std::string> header = readings_header();
  for (const auto& [id, limit] : optics.limits.rows) {
    if (!limit.bounded() || !needs_another_instrument(id)) continue;
    header.push_back(limit.unit.empty() ? id : fmt::format("{} ({})", id, limit.unit));
  }
  std::string sheet = io::csv_row(header);
  for (const PlannedReading& planned : measuring_plan(optics)) {
    std::vector<std::string> row = readings_row("", planned, {}, {});
    row.resize(header.size());
    sheet += io::csv_row(row);
  }
  return sheet;
}

std::vector<core::Record> describe_points(const spec::Panel& panel) {
  const spec::Optics& optics = panel.optics;
  if (optics.points.empty()) {
    throw core::Error{"the spec of {} places no measuring points; add optics.method.geometry.points to it",
                      panel.model};
  }
  std::vector<core::Record> records;
  const auto add = [&](std::string_view purpose, const std::vector<spec::Point>& places) {
    for (size_t i = 0; i < places.size(); ++i)
      records.push_back(describe_point(purpose, i, places[i], panel));
  };
  add("uniformity", optics.points);
  if (optics.limits.find(spec::row::optics::cross_talk) != nullptr)
    add("cross-talk", optics.cross_talk.points);
  return records;
}

}  // namespace optics

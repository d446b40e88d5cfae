#include "ratings/catalogue.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "spec/vocabulary.h"

namespace ratings {
namespace {

using Pair = std::pair<std::string_view, std::string_view>;

constexpr auto kOtherNames = std::to_array<Pair>({
    {"vdd", "vcc"},
    {"icc", "current"},
    {"idd", "current"},
    {"rush-current", "inrush"},
    {"vid", "lvds-swing"},
    {"vcm", "lvds-common-mode"},
    {"swing", "lvds-swing"},
    {"common-mode", "lvds-common-mode"},
    {"vih", "logic-high"},
    {"vil", "logic-low"},
    {"ta", "ambient"},
    {"temp", "ambient"},
    {"temperature", "ambient"},
    {"rh", "humidity"},
    {"relative-humidity", "humidity"},
    {"mass", "weight"},
});

// A reading that starts with the first is also held against the absolute maximum named by the second.
constexpr auto kSharedAbsolutes = std::to_array<Pair>({
    {"logic-", "logic"},
    {"blon-", "control"},
    {"pwm-high", "control"},
    {"pwm-low", "control"},
    {"ipwm-", "control"},
    {"lamp-start", "lamp-voltage"},
});

constexpr std::array<std::string_view, 3> kDamaging{"storage", "shock", "vibration"};

std::optional<core::Limit> copy_of(const core::Limit* limit) {
  return limit != nullptr ? std::optional{*limit} : std::nullopt;
}

}  // namespace

Catalogue::Catalogue(const spec::Panel& panel) : panel_{panel} {
  add_table("electrical");
  add_any_current();
  for (const std::string_view path : {"timing", "backlight", "environment", "mechanical", "general"})
    add_table(path);
  ratings_.push_back(
      {.id = "pressure", .unit = "hPa", .meaning = "air pressure, for the wet bulb", .context = true});
  add_absolutes();

  for (size_t i = 0; i < ratings_.size(); ++i) by_key_[core::name_key(ratings_[i].id)] = i;
  for (const auto& [other, id] : kOtherNames) by_key_[core::name_key(other)] = by_key_.at(core::name_key(id));
}

void Catalogue::add_table(std::string_view path) {
  for (const spec::Row* row : spec::rows_of(spec::table_kind(path)->table)) {
    // Counts of clocks and lines belong to a mode, and the shape of a ramp to a capture.
    if (row->judge != spec::Judge::limits && (row->unit.empty() || row->table != spec::Table::timing))
      continue;
    Rating rating{std::string{row->id()}, std::string{row->unit}, std::string{row->other_unit},
                  std::string{row->meaning}, copy_of(panel_.find(*row))};
    if (rating.operating && rating.operating->unit == rating.other_unit)
      std::swap(rating.unit, rating.other_unit);
    // A dip that stays over the top of its band is only less of a dip.
    if (rating.id == "dip-voltage" && rating.operating)
      rating.operating->bands = {{.min = rating.operating->min()}};
    rating.damaging = std::ranges::count(kDamaging, row->id()) > 0;
    ratings_.push_back(std::move(rating));
  }
}

void Catalogue::add_absolutes() {
  for (const spec::Row* row : spec::rows_of(spec::Table::absolute)) {
    auto rating = std::ranges::find(ratings_, row->id(), &Rating::id);
    if (rating == ratings_.end()) {
      rating = ratings_.insert(rating, {.id = std::string{row->id()},
                                        .unit = std::string{row->unit},
                                        .meaning = std::string{row->meaning},
                                        .absolute_only = true});
    }
    rating->absolute = copy_of(panel_.find(*row));
  }
  for (Rating& rating : ratings_) {
    for (const auto& [prefix, id] : kSharedAbsolutes) {
      if (rating.id.starts_with(prefix)) rating.absolute = copy_of(panel_.absolute.named(id));
    }
  }
}

// A current that names no pattern must at least stay under the highest limit of any.
void Catalogue::add_any_current() {
  Rating any{.id = "current", .unit = "A", .meaning = "supply current, pattern not known"};
  for (const Rating& rating : ratings_) {
    if (!rating.id.starts_with("current-") || !rating.has_limit()) continue;
    if (!any.operating || rating.operating->max() > any.operating->max()) any.operating = rating.operating;
  }
  if (any.operating) any.operating->bands = {{.max = any.operating->max()}};
  ratings_.push_back(std::move(any));
}

const Rating* Catalogue::find(std::string_view name) const {
  const auto found = by_key_.find(core::name_key(name));
  return found == by_key_.end() ? nullptr : &ratings_[found->second];
}

const Rating& Catalogue::at(std::string_view name) const {
  if (const Rating* rating = find(name)) return *rating;
  const std::string likely = core::nearest(name, core::names_of(ratings_, &Rating::id));
  throw core::Error{"unknown reading {}; {}--list shows the names", core::quoted(name),
                    likely.empty() ? "" : fmt::format("did you mean '{}'? ", likely)};
}

}  // namespace ratings

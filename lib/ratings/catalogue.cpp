#include "ratings/catalogue.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"

namespace ratings {
namespace {

namespace row = spec::row;
using spec::Table;

constexpr auto kOtherNames = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"vdd", row::electrical::vcc.id()},
    {"icc idd", kAnyCurrent},
    {"rush-current", row::electrical::inrush.id()},
    {"vid swing", row::electrical::lvds_swing.id()},
    {"vcm common-mode", row::electrical::lvds_common_mode.id()},
    {"vih", row::electrical::logic_high.id()},
    {"vil", row::electrical::logic_low.id()},
    {"ta temp temperature", row::environment::ambient.id()},
    {"rh relative-humidity", row::environment::humidity.id()},
    {"mass", row::mechanical::weight.id()},
});

// A reading of the first is also held against the absolute maximum of the second.
constexpr auto kSharedAbsolutes = std::to_array<std::pair<std::string_view, const spec::Row*>>({
    {row::electrical::logic_high.id(), &row::absolute::logic},
    {row::electrical::logic_low.id(), &row::absolute::logic},
    {row::backlight::blon_high.id(), &row::absolute::control},
    {row::backlight::blon_low.id(), &row::absolute::control},
    {row::backlight::pwm_high.id(), &row::absolute::control},
    {row::backlight::pwm_low.id(), &row::absolute::control},
    {row::backlight::ipwm_full.id(), &row::absolute::control},
    {row::backlight::ipwm_least.id(), &row::absolute::control},
    {row::backlight::lamp_start.id(), &row::absolute::lamp_voltage},
    {row::backlight::lamp_start_cold.id(), &row::absolute::lamp_voltage},
    {kInverterVoltage, &row::absolute::lamp_voltage},
});

Breach breach_of(const spec::Row& kind, const core::Limit* limit, const spec::Panel& panel) {
  if (&kind == &row::environment::storage) return Breach::absolute_maximum;
  if (&kind == &row::environment::shock || &kind == &row::environment::vibration) {
    // The level of a reliability test is only what the maker has shown that the panel survives.
    const bool is_test =
        limit != nullptr && !limit->section.empty() && limit->section == panel.environment.tests_section;
    return is_test ? Breach::specification : Breach::absolute_maximum;
  }
  const bool describes = kind.table == Table::mechanical || kind.table == Table::cosmetic ||
                         &kind == &row::backlight::life ||
                         (kind.table == Table::general && &kind != &row::general::total_power);
  return describes ? Breach::specification : Breach::operating_range;
}

std::optional<core::Limit> copy_of(const core::Limit* limit) {
  return limit != nullptr ? std::optional{*limit} : std::nullopt;
}

}  // namespace

std::optional<core::Limit> starting_voltage(const core::Limit* printed) {
  if (!core::is_bounded(printed)) return std::nullopt;
  core::Limit needed = *printed;
  needed.bands = {{.min = printed->min() ? printed->min() : printed->max()}};
  return needed;
}

Catalogue::Catalogue(const spec::Panel& panel) : panel_{panel} {
  add_table(Table::electrical);
  add_any_current();
  for (const Table table : {Table::timing, Table::backlight, Table::environment, Table::mechanical,
                            Table::general, Table::cosmetic})
    add_table(table);
  add_inverter_voltage();
  ratings_.push_back({.id = std::string{kPressure},
                      .unit = "hPa",
                      .meaning = "air pressure, for the wet bulb",
                      .context = true});
  add_absolutes();
  add_supplies();

  for (size_t i = 0; i < ratings_.size(); ++i) by_key_[core::name_key(ratings_[i].id)] = i;
  for (const auto& [others, id] : kOtherNames) {
    for (const std::string_view other : core::words(others))
      by_key_.try_emplace(core::name_key(other), by_key_.at(core::name_key(id)));
  }
}

void Catalogue::add_table(Table table) {
  for (const spec::Row* kind : spec::rows_of(table)) {
    // Counts of clocks and lines belong to a mode, and the shape of a ramp to a capture.
    if (kind->judge != spec::Judge::limits && (kind->unit.empty() || table != Table::timing)) continue;
    const core::Limit* limit = panel_.find(*kind);
    Rating rating{std::string{kind->id()}, std::string{kind->unit}, std::string{kind->other_unit},
                  std::string{kind->meaning}, copy_of(limit)};
    if (limit != nullptr && limit->unit == rating.other_unit) std::swap(rating.unit, rating.other_unit);
    // A dip that stays over the top of its band is only less of a dip.
    if (kind == &row::electrical::dip_voltage && limit != nullptr)
      rating.operating->bands = {{.min = limit->min()}};
    rating.measure = limit != nullptr ? limit->measure : kind->measure;
    rating.breach = breach_of(*kind, limit, panel_);
    ratings_.push_back(std::move(rating));
  }
}

void Catalogue::add_inverter_voltage() {
  ratings_.push_back({.id = std::string{kInverterVoltage},
                      .unit = "V",
                      .meaning = "open-circuit output of the inverter, RMS",
                      .operating = starting_voltage(panel_.find(row::backlight::lamp_start)),
                      .measure = core::Measure::rms});
}

void Catalogue::add_absolutes() {
  for (const spec::Row* kind : spec::rows_of(Table::absolute)) {
    auto rating = std::ranges::find(ratings_, kind->id(), &Rating::id);
    if (rating == ratings_.end()) {
      rating = ratings_.insert(rating, {.id = std::string{kind->id()},
                                        .unit = std::string{kind->unit},
                                        .meaning = std::string{kind->meaning},
                                        .absolute_only = true,
                                        .measure = kind->measure});
    }
    rating->absolute = copy_of(panel_.find(*kind));
  }
  for (const auto& [id, kind] : kSharedAbsolutes)
    std::ranges::find(ratings_, id, &Rating::id)->absolute = copy_of(panel_.find(*kind));
}

// A spec names its further supplies itself.
void Catalogue::add_supplies() {
  for (const auto& [table, field] :
       {std::pair{&panel_.supplies, &Rating::operating}, {&panel_.supplies_absolute, &Rating::absolute}}) {
    for (const auto& [id, limit] : table->rows) {
      auto rating = std::ranges::find(ratings_, id, &Rating::id);
      if (rating == ratings_.end()) {
        rating = ratings_.insert(rating, {.id = id,
                                          .unit = limit.unit,
                                          .meaning = "a further supply",
                                          .absolute_only = field == &Rating::absolute,
                                          .measure = limit.measure});
      }
      if ((*rating).*field || rating->unit != limit.unit)
        throw core::Error{"the supply {} of {} has the name of another reading; rename it", core::quoted(id),
                          panel_.model};
      (*rating).*field = limit;
    }
  }
}

// A current that names no pattern must at least stay under the highest limit of any.
void Catalogue::add_any_current() {
  Rating any{.id = std::string{kAnyCurrent},
             .unit = "A",
             .meaning = "supply current, pattern not known",
             .measure = core::Measure::dc};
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

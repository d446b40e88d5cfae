#include "optics/readings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "core/list.h"
#include "core/number.h"
#include "core/text.h"
#include "core/timestamp.h"

namespace optics {
namespace {

using Kind = Pattern::Kind;

constexpr size_t kMaxNotes = 20;
constexpr double kMaxLuminance = 1e7;

struct PatternName {
  Pattern pattern;
  std::array<std::string_view, 4> names;  // ours, then others as name keys
};

constexpr std::array kPatternNames{
    PatternName{kWhite, {"white", "w", "fullwhite", "w255"}},
    PatternName{kBlack, {"black", "k", "bk", "fullblack"}},
    PatternName{kRed, {"red", "r", "r255", "fullred"}},
    PatternName{kGreen, {"green", "g", "g255", "fullgreen"}},
    PatternName{kBlue, {"blue", "b", "b255", "fullblue"}},
    PatternName{{Kind::cross_talk_grey}, {"cross-talk-grey", "crosstalkgrey", "crosstalkgray", "ya"}},
    PatternName{{Kind::cross_talk_box}, {"cross-talk-box", "crosstalkbox", "crosstalk", "yb"}},
    PatternName{kBacklight, {"backlight", "blu", "bl", "barebacklight"}},
};

// The number after one of the prefixes.
std::optional<double> numbered(std::string_view key, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!key.starts_with(prefix)) continue;
    if (const auto number = core::to_double(key.substr(prefix.size()))) return number;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Pattern> Pattern::parse(std::string_view name) {
  const std::string key = core::name_key(name);
  for (const auto& [pattern, names] : kPatternNames) {
    if (std::ranges::find(names, key) != names.end()) return pattern;
  }
  const auto level = numbered(key, {"grey", "gray", "grey:", "gray:", "l", "w", ""});
  return level ? from_rgb(*level, *level, *level) : std::nullopt;
}

std::optional<Pattern> Pattern::from_rgb(double red, double green, double blue) {
  const auto [least, most] = std::minmax({red, green, blue});
  if (least < 0 || most > 255) {
    throw core::Error{"a drive level of {} is outside 0 to 255; scale the levels to 8 bits",
                      core::format_number(least < 0 ? least : most)};
  }
  if (least == most) return Pattern{Kind::grey, static_cast<float>(most)};
  if (most != 255 || red + green + blue != 255) return std::nullopt;
  return red == 255 ? kRed : green == 255 ? kGreen : kBlue;
}

Pattern Pattern::from_colour(Chromaticity colour) {
  if (colour.x > 0.54) return kRed;
  if (colour.y > 0.5) return kGreen;
  return colour.x < 0.2 && colour.y < 0.18 ? kBlue : kWhite;
}

std::string Pattern::name() const {
  const auto* named = std::ranges::find(kPatternNames, *this, &PatternName::pattern);
  return named != kPatternNames.end() ? std::string{named->names[0]}
                                      : "grey-" + core::format_number(level, 2);
}

int parse_point(std::string_view text) {
  if (text.size() == 1 && text[0] > '0' && text[0] <= '9') return text[0] - '0';
  const std::string key = core::name_key(text);
  constexpr std::array<std::string_view, 6> kCentre{"", "centre", "center", "c", "middle", "mid"};
  if (std::ranges::find(kCentre, key) != kCentre.end()) return 0;
  const auto number =
      key.starts_with("point") ? numbered(key, {"point"}) : numbered(key, {"pt", "p", "l", "#"});
  const double point = number ? *number : core::try_number(text).value_or(0);
  if (point < 1 || point > kMaxPoint || point != static_cast<int>(point)) {
    throw core::Error{"{} is not a measuring point; number them from 1, or write 'centre'",
                      core::quoted(text)};
  }
  return static_cast<int>(point);
}

void Unit::add(Reading reading, Scale luminance_scale, bool illuminant_c) {
  if (!reading.pattern.has_colour()) reading.colour.reset();
  if (reading.colour) {
    checked(*reading.colour);
    under_illuminant_c = under_illuminant_c && illuminant_c;
  }
  if (reading.luminance) {
    // Instruments write 9.9e37 or the like for a reading over their range.
    if (std::abs(*reading.luminance) > kMaxLuminance && luminance_scale != Scale::relative) {
      throw core::Error{"a luminance of {:g} is beyond any panel; is the meter over its range?",
                        *reading.luminance};
    }
    if (scale && (scale == Scale::relative) != (luminance_scale == Scale::relative)) {
      throw core::Error{"{} has both relative luminances and ones in cd/m2; check them apart",
                        core::quoted(name)};
    }
    scale = std::max(scale.value_or(luminance_scale), luminance_scale);
  }
  if (reading.luminance || reading.colour) readings.push_back(reading);
}

void Unit::add_condition(const spec::Row& row, double value) {
  auto known = std::ranges::find(conditions, &row, &Condition::row);
  if (known == conditions.end()) known = conditions.insert(known, {&row, value, value});
  *known = {&row, std::min(known->least, value), std::max(known->most, value)};
}

void Unit::name_unused(std::string_view what) {
  constexpr size_t kMost = 20;
  core::add_once(unused, what, kMost);
}

void Unit::note(std::string_view text) { core::add_once(notes, text, kMaxNotes); }

Unit& Lot::select(Unit& unit) {
  earlier_readings_ = unit.readings.size();
  earlier_figures_ = unit.given.size();
  return *(last_ = &unit);
}

void Lot::set_time(std::string_view text) {
  const auto time_s = core::try_timestamp(text);
  if (!time_s || last_ == nullptr) return;
  for (Reading& reading : std::span{last_->readings}.subspan(earlier_readings_)) reading.time_s = *time_s;
  for (Figure& figure : std::span{last_->given}.subspan(earlier_figures_)) figure.time_s = *time_s;
}

Unit& Lot::unit(std::string_view serial, const core::Location& where) {
  if (serial.empty()) serial = serial_;
  const std::string_view name = serial.empty() ? where.file : serial;
  if (last_ != nullptr && last_->name == name) return select(*last_);

  Unit*& known = by_name_[serial.empty() ? '\n' + where.file : core::upper(serial)];
  if (known == nullptr) {
    if (units_.size() == kMaxUnits) throw core::Error{where, "more than {} units; split the lot", kMaxUnits};
    known = &units_.emplace_back(Unit{std::string{name}, where, !serial.empty()});
    if (last_ != nullptr) known->readings.reserve(std::min<size_t>(last_->readings.size(), 64));
  }
  return select(*known);
}

Unit& Lot::unit_for_record(std::string_view serial, const core::Location& where) {
  if (!serial.empty() || !serial_.empty() || units_.empty()) return unit(serial, where);
  if (units_.size() == 1) return select(units_[0]);
  throw core::Error{where, "the record does not say which of the {} units it is about; make it with --serial",
                    units_.size()};
}

}  // namespace optics

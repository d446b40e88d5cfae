#include "core/timestamp.h"

#include "core/date.h"
#include "core/text.h"

namespace core {
namespace {

class TimestampText {
 public:
  explicit TimestampText(std::string_view text) : rest_{trim(text)} {}

  bool skip(std::string_view marks) {
    const bool found = !rest_.empty() && marks.find(rest_[0]) != std::string_view::npos;
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }
  /// The next `digits` digits, after one of `marks` if that is there.
  std::optional<int> field(std::string_view marks, size_t digits, int most) {
    TimestampText ahead = *this;
    ahead.skip(marks);
    int number = 0;
    for (size_t i = 0; i < digits; ++i) {
      if (i == ahead.rest_.size() || !is_digit(ahead.rest_[i])) return std::nullopt;
      number = (10 * number) + (ahead.rest_[i] - '0');
    }
    if (number > most) return std::nullopt;
    rest_ = ahead.rest_.substr(digits);
    return number;
  }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

double seconds_of_minute(TimestampText& text) {
  const auto whole = text.field(":", 2, 60);
  double seconds = whole.value_or(0);
  if (!whole || !text.skip(".,")) return seconds;
  for (double share = 0.1; const auto digit = text.field("", 1, 9); share /= 10) seconds += share * *digit;
  return seconds;
}

std::optional<int> zone_minutes(TimestampText& text) {
  text.skip(" ");
  if (text.rest().empty() || iequals(text.rest(), "Z") || iequals(text.rest(), "UTC")) return 0;
  const int sign = text.rest()[0] == '-' ? -1 : 1;
  const auto hours = text.skip("+-") ? text.field("", 2, 23) : std::nullopt;
  const int minutes = text.field(":", 2, 59).value_or(0);
  return hours && text.rest().empty() ? std::optional{sign * ((60 * *hours) + minutes)} : std::nullopt;
}

}  // namespace

std::optional<Instant> try_instant(std::string_view text) {
  TimestampText fields{text};
  const auto year = fields.field("", 4, 9999);
  const auto month = fields.field("-/", 2, 12);
  const auto day = fields.field("-/", 2, 31);
  if (!year || !month || !day) return std::nullopt;
  const Date date = std::chrono::year{*year} / *month / *day;
  if (!date.ok()) return std::nullopt;
  const double midnight = 86400.0 * std::chrono::sys_days{date}.time_since_epoch().count();
  if (fields.rest().empty()) return Instant{midnight};

  // A spreadsheet writes 8:15.
  const size_t hour_digits = fields.rest().find(':') == 2 ? 1 : 2;
  const auto hour = fields.skip("Tt ") ? fields.field("", hour_digits, 23) : std::nullopt;
  const auto minute = fields.field(":", 2, 59);
  const double seconds = seconds_of_minute(fields);
  const auto zone = zone_minutes(fields);
  if (!hour || !minute || !zone) return std::nullopt;
  return Instant{midnight + (60.0 * ((60 * *hour) + *minute - *zone)), seconds};
}

std::optional<double> try_timestamp(std::string_view text) {
  const auto instant = try_instant(text);
  return instant ? std::optional{instant->minute_s + instant->second_s} : std::nullopt;
}

}  // namespace core

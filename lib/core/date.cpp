#include "core/date.h"

#include "core/error.h"
#include "core/number.h"
#include "core/text.h"

namespace core {

Date parse_date(std::string_view text) {
  const std::string folded = fold_typography(text);
  const auto parts = words(folded, "-/. ");
  if (parts.size() != 3 || parts[0].size() != 4 || parts[1].size() > 2 || parts[2].size() > 2) {
    throw Error{"{} is not a date with the year first; write it like 2020-01-31", core::quoted(text)};
  }
  const auto field = [&](size_t i) { return static_cast<unsigned>(to_integer(parts[i]).value_or(0)); };
  const Date date{std::chrono::year{static_cast<int>(field(0))}, std::chrono::month{field(1)},
                  std::chrono::day{field(2)}};
  if (field(0) == 0 || !date.ok())
    throw Error{"there is no date {}; write year-month-day", core::quoted(text)};
  return date;
}

std::string to_string(Date date) {
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()));
}

}  // namespace core

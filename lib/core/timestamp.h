#pragma once

#include <optional>
#include <string_view>

namespace core {

/// Seconds since 1970 of an ISO 8601 date, or date and time, such as 2026-03-01T14:05:00+01:00.
/// A time without a zone is taken as UTC, so such times keep their order among themselves.
std::optional<double> try_timestamp(std::string_view text);

/// The same time in two parts, since one double holds it only to a quarter of a microsecond.
struct Instant {
  double minute_s = 0;  ///< when its minute began
  double second_s = 0;
};
std::optional<Instant> try_instant(std::string_view text);

}  // namespace core

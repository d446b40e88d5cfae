#include "timing/mode.h"

#include <algorithm>

#include "core/number.h"

namespace timing {

double Timing::refresh_hz() const {
  return line_rate_hz() / v.total() * (interlaced ? 2 : 1) / (doublescan ? 2 : 1);
}

std::string Timing::str() const {
  return fmt::format("{}x{}{}@{}", h.active, v.active, interlaced ? "i" : "",
                     core::format_number(refresh_hz(), 2));
}

int Timing::count(std::string_view id) const {
  const Axis& axis = id.starts_with('h') ? h : v;
  const std::string_view part = id.substr(1);
  if (part == "active") return axis.active;
  if (part == "front") return axis.front;
  if (part == "sync") return axis.sync;
  if (part == "back") return axis.back;
  return part == "blank" ? axis.blank() : axis.total();
}

bool Mode::is_unknown(std::string_view id) const { return std::ranges::count(unknown, id) > 0; }

void Mode::require_whole() const {
  if (!unknown.empty()) throw core::Error{where, "this is only part of a mode: {}", why_unknown};
}

std::string Mode::origin() const {
  return where.file.empty() || name.empty() ? where.str() + name : fmt::format("{}, {}", where.str(), name);
}

std::int64_t clock_khz(const Timing& timing) { return (timing.clock_hz + 500) / 1000; }

std::int64_t refresh_centihertz(const Timing& timing) {
  const std::int64_t clocks = timing.frame_clocks() * (timing.doublescan ? 2 : 1);
  return ((200 * timing.clock_hz * (timing.interlaced ? 2 : 1)) + clocks) / (2 * clocks);
}

double rounded_refresh_hz(const Timing& timing) {
  return static_cast<double>(refresh_centihertz(timing)) / 100;
}

std::string format_clock(std::int64_t hz) {
  return core::format_number(static_cast<double>(hz) / 1e6) + " MHz";
}

}  // namespace timing

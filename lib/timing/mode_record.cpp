#include "timing/mode_record.h"

#include "core/number.h"
#include "core/text.h"

namespace timing {

void describe_mode(const Mode& mode, int links, core::Record& record) {
  record.subject = mode.unknown.empty() ? mode.str() : fmt::format("a mode {} wide", mode.h.active);
  record.source = mode.origin();
  const auto set = [&](std::string_view id, std::string_view key, core::Value value) {
    if (!mode.is_unknown(id)) record.set(key, std::move(value));
  };
  set("clock", "clock_khz", clock_khz(mode));
  set("htotal", "htotal", mode.h.total());
  set("vtotal", "vtotal", mode.v.total());
  set("refresh", "refresh_hz", rounded_refresh_hz(mode));
  set("line-rate", "line_rate_khz", core::round_to(mode.line_rate_hz() / 1000, 3));
  set("clock", "lane_rate_mbps", core::round_to(7 * static_cast<double>(mode.clock_hz) / links / 1e6, 3));
  if (!mode.unknown.empty()) record.notes.push_back(mode.why_unknown);
  record.notes.insert(record.notes.end(), mode.notes.begin(), mode.notes.end());
  if (links > 1)
    record.notes.emplace_back("the clock and the horizontal checks are per link, as in the datasheet");
}

void add_reader_findings(const Mode& mode, core::Record& record) {
  record.checks.insert(record.checks.end(), mode.checks.begin(), mode.checks.end());
  if (!mode.doubts.empty()) record.checks.push_back(core::warning("source", core::join(mode.doubts, "; ")));
  if (mode.unused.empty() && mode.passed_over.empty()) return;
  std::vector<std::string> names = mode.unused;
  names.insert(names.end(), mode.passed_over.begin(), mode.passed_over.end());
  record.checks.push_back(core::unused(names, "in the input, and not judged"));
}

}  // namespace timing

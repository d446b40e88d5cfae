#include <limits>
#include <map>
#include <ranges>

#include "core/number.h"
#include "rig/procedures.h"
#include "spec/rows.h"

namespace rig {
namespace {

// Runs `work`, and puts the code back if that throws.
template <typename Work>
core::Record or_restore(Station& station, int code, Work work) {
  try {
    return work();
  } catch (const std::exception& cause) {
    try {
      station.set_vcom(code);
    } catch (const core::Error& error) {
      throw core::HardwareFault{"{}\nVcom could not be put back to {}: {}", cause.what(), code, error.str()};
    }
    throw;
  }
}

// A write that would change nothing is not spent.
void commit_code(Station& station, int code, core::Record& record) {
  const bool needed = station.stored_vcom() != code;
  if (needed) station.store_vcom(code);
  const auto stored = station.stored_vcom();
  record.set("stored_code", stored);
  record.set("committed", needed);
  if (!stored) {
    record.checks.push_back(core::unchecked(
        "stored", "this chip cannot show its stored code; power the panel off and on, and run 'vcom get'"));
  }
  if (!needed) record.notes.emplace_back("That code was stored already, so nothing was written.");
}

void prepare_for_flicker(const Workplace& place, const VcomOptions& options) {
  if (options.zero) place.zero_meter();
  place.aim_at_centre();
  place.show_only(options.pattern);
}

// Only a limit that somebody gave is judged.
void add_flicker(double flicker_pct, const Workplace& place, const VcomOptions& options,
                 core::Record& record) {
  const core::Limit own = core::Limit::between(std::nullopt, options.max_flicker_pct, "%");
  const core::Limit* limit = options.max_flicker_pct ? &own : place.panel.find(spec::row::optics::flicker);
  record.set("pattern", options.pattern);
  record.set("flicker_pct", core::round_to(flicker_pct, 2));
  record.checks.push_back(core::judge("flicker", core::round_to(flicker_pct, 2), limit));
  record.checks.back().unit = "%";
  if (options.max_flicker_pct)
    record.notes.emplace_back("The flicker limit was given by the user, not by the datasheet.");
}

}  // namespace

int least_of(CodeRange range, const std::function<double(int)>& cost) {
  std::map<int, double> tried;
  const auto cost_at = [&](int code) {
    if (code > range.max) return std::numeric_limits<double>::infinity();
    if (!tried.contains(code)) tried[code] = cost(code);
    return tried[code];
  };
  // The answer lies strictly between `low` and low + short_part + long_part, two Fibonacci numbers in a row.
  int low = range.min - 1;
  int short_part = 1;
  int long_part = 2;
  while (low + short_part + long_part <= range.max)
    short_part = std::exchange(long_part, short_part + long_part);
  while (short_part < long_part) {
    const double left = cost_at(low + short_part);
    if (left > cost_at(low + long_part)) low += short_part;
    long_part = std::exchange(short_part, long_part - short_part);
  }
  return std::ranges::min_element(tried, {}, [](const auto& entry) { return entry.second; })->first;
}

core::Record read_vcom(Station& station) {
  core::Record record{.subject = "Vcom", .simulated = station.equipment().simulated};
  record.set("code", station.vcom());
  record.set("stored_code", station.stored_vcom());
  record.set("min_code", station.vcom_range().min);
  record.set("max_code", station.vcom_range().max);
  return record;
}

core::Record set_vcom(Station& station, int code, bool commit) {
  const CodeRange range = station.vcom_range();
  if (code < range.min || code > range.max) {
    throw core::Error{"the code cannot be {}; give one from {} to {}", code, range.min, range.max};
  }
  const int before = station.vcom();
  return or_restore(station, before, [&] {
    station.set_vcom(code);
    core::Record record = read_vcom(station);
    record.set("previous_code", before);
    record.set("committed", false);
    if (commit) commit_code(station, code, record);
    return record;
  });
}

core::Record check_flicker(const Workplace& place, const VcomOptions& options) {
  const Equipment equipment = place.station.equipment();
  core::Record record =
      equipment.vcom ? read_vcom(place.station) : core::Record{.simulated = equipment.simulated};
  record.subject = "Vcom flicker";
  prepare_for_flicker(place, options);
  add_flicker(place.station.flicker_pct(), place, options, record);
  return record;
}

core::Record tune_vcom(const Workplace& place, const VcomOptions& options) {
  Station& station = place.station;
  const CodeRange range = station.vcom_range();
  const int before = station.vcom();
  prepare_for_flicker(place, options);
  std::map<int, double> flicker{{before, station.flicker_pct()}};
  const auto flicker_at = [&](int code) {
    place.person.check_stop();
    place.person.progress(fmt::format("reading {}: code {}", flicker.size() + 1, code));
    if (!flicker.contains(code)) {
      station.set_vcom(code);
      station.pause(place.settle);
      flicker[code] = station.flicker_pct();
    }
    return flicker[code];
  };

  return or_restore(station, before, [&] {
    int best = least_of(range, flicker_at);
    if (flicker[before] < flicker[best] && before >= range.min && before <= range.max) best = before;
    const double worst = std::ranges::max(flicker | std::views::values);
    if (worst <= 1.2 * flicker[best]) {
      throw core::HardwareFault{
          "the flicker hardly changes with Vcom ({:.3g}% to {:.3g}%); try the pattern "
          "column-inversion or row-inversion, and check the chip's layout",
          flicker[best], worst};
    }
    station.set_vcom(best);
    core::Record record = read_vcom(station);
    record.subject = "Vcom tuning";
    record.set("previous_code", before);
    record.set("previous_flicker_pct", core::round_to(flicker[before], 2));
    record.set("readings", flicker.size());
    record.set("committed", false);
    const bool inside = best > range.min && best < range.max;
    record.checks.push_back(
        core::match("minimum", inside ? "inside the range" : "at its end", "inside the range"));
    if (!inside)
      record.checks.back().hint = "the least flicker may lie beyond the range; check 'min' and 'max'";
    add_flicker(flicker[best], place, options, record);
    place.person.check_stop();
    if (options.commit && record.verdict() != core::Verdict::fail) commit_code(station, best, record);
    if (record.verdict() == core::Verdict::fail) {
      station.set_vcom(before);
      record.set("code", before);
      record.notes.push_back(
          fmt::format("Tuning failed, so the code is back at {} and nothing was stored.", before));
    }
    return record;
  });
}

}  // namespace rig

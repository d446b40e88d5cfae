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
core::Record or_restore(Bench& bench, int code, Work work) {
  try {
    return work();
  } catch (const std::exception& cause) {
    try {
      bench.set_vcom(code);
    } catch (const core::Error& error) {
      throw core::HardwareFault{"{}\nVcom could not be put back to {}: {}", cause.what(), code, error.str()};
    }
    throw;
  }
}

// A write that would change nothing is not spent.
void commit_code(Bench& bench, int code, core::Record& record) {
  const bool needed = bench.stored_vcom() != code;
  if (needed) bench.store_vcom(code);
  const auto stored = bench.stored_vcom();
  record.set("stored_code", stored);
  record.set("committed", needed);
  if (!stored) {
    record.checks.push_back(core::unchecked(
        "stored", "this chip cannot show its stored code; power the panel off and on, and run 'vcom get'"));
  }
  if (!needed) record.notes.emplace_back("That code was stored already, so nothing was written.");
}

void prepare_for_flicker(const TestSetup& setup, const VcomOptions& options) {
  if (options.zero) setup.zero_meter();
  setup.aim_at_centre();
  setup.show_only(options.pattern);
}

// Only a limit that somebody gave is judged.
void add_flicker(double flicker_pct, const TestSetup& setup, const VcomOptions& options,
                 core::Record& record) {
  const core::Limit own = core::Limit::between(std::nullopt, options.max_flicker_pct, "%");
  const core::Limit* limit = options.max_flicker_pct ? &own : setup.panel.find(spec::row::optics::flicker);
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

core::Record read_vcom(Bench& bench) {
  core::Record record{.subject = "Vcom", .simulated = bench.equipment().simulated};
  record.set("code", bench.vcom());
  record.set("stored_code", bench.stored_vcom());
  record.set("min_code", bench.vcom_range().min);
  record.set("max_code", bench.vcom_range().max);
  return record;
}

core::Record set_vcom(Bench& bench, int code, bool commit) {
  const CodeRange range = bench.vcom_range();
  if (code < range.min || code > range.max) {
    throw core::Error{"the code cannot be {}; give one from {} to {}", code, range.min, range.max};
  }
  const int before = bench.vcom();
  return or_restore(bench, before, [&] {
    bench.set_vcom(code);
    core::Record record = read_vcom(bench);
    record.set("previous_code", before);
    record.set("committed", false);
    if (commit) commit_code(bench, code, record);
    return record;
  });
}

core::Record check_flicker(const TestSetup& setup, const VcomOptions& options) {
  const Equipment equipment = setup.bench.equipment();
  core::Record record =
      equipment.vcom ? read_vcom(setup.bench) : core::Record{.simulated = equipment.simulated};
  record.subject = "Vcom flicker";
  prepare_for_flicker(setup, options);
  add_flicker(setup.bench.flicker_pct(), setup, options, record);
  return record;
}

core::Record tune_vcom(const TestSetup& setup, const VcomOptions& options) {
  Bench& bench = setup.bench;
  const CodeRange range = bench.vcom_range();
  const int before = bench.vcom();
  prepare_for_flicker(setup, options);
  std::map<int, double> flicker{{before, bench.flicker_pct()}};
  const auto flicker_at = [&](int code) {
    bench.keep_watch();
    setup.person.progress(fmt::format("reading {}: code {}", flicker.size() + 1, code));
    if (!flicker.contains(code)) {
      bench.set_vcom(code);
      bench.pause(setup.settle);
      flicker[code] = bench.flicker_pct();
    }
    return flicker[code];
  };

  return or_restore(bench, before, [&] {
    int best = least_of(range, flicker_at);
    if (flicker[before] < flicker[best] && before >= range.min && before <= range.max) best = before;
    const double worst = std::ranges::max(flicker | std::views::values);
    if (worst <= 1.2 * flicker[best]) {
      throw core::HardwareFault{
          "the flicker hardly changes with Vcom ({:.3g}% to {:.3g}%); try the pattern "
          "column-inversion or row-inversion, and check the chip's layout",
          flicker[best], worst};
    }
    bench.set_vcom(best);
    core::Record record = read_vcom(bench);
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
    add_flicker(flicker[best], setup, options, record);
    bench.keep_watch();
    if (options.commit && record.verdict() != core::Verdict::fail) commit_code(bench, best, record);
    if (record.verdict() == core::Verdict::fail) {
      bench.set_vcom(before);
      record.set("code", before);
      record.notes.push_back(
          fmt::format("Tuning failed, so the code is back at {} and nothing was stored.", before));
    }
    return record;
  });
}

}  // namespace rig

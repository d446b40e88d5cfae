#include <cmath>
#include <map>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "pattern/pattern.h"
#include "rig/procedures.h"
#include "spec/rows.h"

namespace rig {
namespace {

// The bare backlight of an open cell: the cell must be taken out for it, so it is a run of its own.
constexpr std::string_view kBareBacklight = "backlight";

// A sheet of readings and panel-pattern name a few pictures differently.
std::string picture_for(const std::string& pattern) {
  if (pattern == "cross-talk-grey") return "cross-talk-reference";
  if (pattern == "cross-talk-box") return "cross-talk";
  return pattern.starts_with("grey-") && core::is_digit(pattern.back()) ? "grey:" + pattern.substr(5)
                                                                        : pattern;
}

std::string sheet_name(const std::string& pattern) {
  const std::string name = core::lower(pattern);
  return name.starts_with("grey:") || name.starts_with("gray:") ? "grey-" + name.substr(5) : name;
}

// The centre first, then each other place once.
void order_by_place(std::vector<optics::PlannedReading>& readings) {
  std::vector<spec::Point> places{{}};
  for (const auto& reading : readings) places.push_back(reading.place);
  std::ranges::stable_sort(readings, {},
                           [&](const auto& reading) { return std::ranges::find(places, reading.place); });
}

void have_done(const TestSetup& setup, const std::string& job) { setup.ask(job + ", then press Enter."); }

}  // namespace

std::string TestSetup::ask(const std::string& request) const {
  person.print(request);
  while (true) {
    bench.keep_watch();
    if (auto line = person.answer(10ms)) return std::move(*line);
  }
}

void TestSetup::show(const std::string& pattern) const {
  bench.keep_watch();
  if (bench.equipment().display) {
    bench.show(pattern::draw(pattern, panel), pattern);
  } else {
    have_done(*this, fmt::format("Show the pattern '{}'", pattern));
  }
  bench.pause(settle);
}

void TestSetup::show_only(const std::string& pattern) const {
  if (person.is_present() || bench.equipment().display) show(pattern);
}

void TestSetup::aim(int point, spec::Point place) const {
  Target target{point, place};
  if (const auto width = panel.typ(spec::row::general::active_width)) target.x_mm = place.x * *width;
  if (const auto height = panel.typ(spec::row::general::active_height)) target.y_mm = place.y * *height;
  const Equipment equipment = bench.equipment();
  if (equipment.positioner) return bench.move_probe(target);

  const std::string name = place == spec::Point{} ? "the centre" : fmt::format("point {}", point);
  have_done(*this,
            target.x_mm && target.y_mm
                ? fmt::format("Put the probe on {}, {:.0f} mm from the left and {:.0f} mm from the top", name,
                              *target.x_mm, *target.y_mm)
                : fmt::format("Put the probe on {}, {:g}% from the left and {:g}% from the top", name,
                              100 * place.x, 100 * place.y));
}

void TestSetup::aim_at_centre() const {
  if (person.is_present() || bench.equipment().positioner) aim(panel.optics.centre_point().value_or(0), {});
}

bool TestSetup::can_zero_meter() const { return person.is_present() || !bench.equipment().meter_needs_cover; }

void TestSetup::zero_meter() const {
  // Zeroed on a lit panel, a meter would take that light for darkness.
  if (!can_zero_meter())
    return person.print(
        "The meter is not zeroed, since no one is at a terminal to cover it. Zero it beforehand, and give "
        "--no-zero.");
  const bool by_hand = bench.equipment().meter_needs_cover;
  if (by_hand) have_done(*this, "Cover the probe, or turn it to its zero position");
  bench.zero_meter();
  if (by_hand) have_done(*this, "Uncover the probe");
}

void TestSetup::wait(Millis length, std::string_view purpose) const {
  const Millis slice = bench.equipment().simulated ? length : 250ms;
  for (Millis left = length; left > 0ms; left -= slice) {
    bench.keep_watch();
    person.progress(fmt::format("{}, {} left", purpose, clock_text(left)));
    bench.pause(std::min(slice, left));
  }
}

std::vector<optics::PlannedReading> readings_to_take(const spec::Panel& panel,
                                                     const MeasureOptions& options) {
  const std::vector<optics::PlannedReading> planned = optics::measuring_plan(panel.optics);
  std::vector<optics::PlannedReading> readings;
  if (options.patterns.empty()) {
    std::ranges::copy_if(planned, std::back_inserter(readings),
                         [](auto& each) { return each.pattern != kBareBacklight; });
  }
  for (const std::string& asked : options.patterns) {
    const std::string name = sheet_name(asked);
    if (std::ranges::count(readings, name, &optics::PlannedReading::pattern) > 0) continue;
    if (name != kBareBacklight) {
      (void)pattern::Pattern{picture_for(name), pattern::Canvas::of(panel)};
    } else if (options.patterns.size() > 1) {
      throw core::Error{"the cell must be out for 'backlight'; measure that in a run of its own"};
    }
    const size_t before = readings.size();
    std::ranges::copy_if(planned, std::back_inserter(readings),
                         [&](auto& each) { return each.pattern == name; });
    if (readings.size() == before) readings.push_back({name, panel.optics.centre_point().value_or(0)});
  }
  for (const int point : options.points) {
    if (std::ranges::count(readings, point, &optics::PlannedReading::point) > 0) continue;
    throw core::Error{"none of these patterns is measured at a point {} of {}; leave it out", point,
                      panel.model};
  }
  std::erase_if(readings, [&](const auto& reading) {
    return !options.points.empty() && std::ranges::count(options.points, reading.point) == 0;
  });
  order_by_place(readings);
  return readings;
}

std::string sheet_head(const TestSetup& setup, const MeasureOptions& options) {
  const spec::Panel& panel = setup.panel;
  std::string text = setup.bench.equipment().simulated ? "# simulated\n" : "";
  if (options.zero && !setup.can_zero_meter())
    text += "# note: The meter was not zeroed for these readings.\n";
  if (options.warm_up && *options.warm_up < 1000ms * panel.optics.warm_up_s.value_or(0)) {
    text += fmt::format("# note: The warm-up of {} was {}.\n",
                        core::format_quantity(*panel.optics.warm_up_s / 60, "min"),
                        *options.warm_up == 0ms ? "skipped" : "cut short");
  }
  std::vector<std::string> header = optics::readings_header();
  header.emplace_back("warm_up_s");
  if (!options.started.empty()) header.emplace_back("started");
  return text + io::csv_row(header);
}

std::string sheet_row(const MeasureOptions& options, const Reading& reading) {
  const Light& light = reading.light;
  const auto colour = light.x ? std::optional{optics::Chromaticity{*light.x, *light.y}} : std::nullopt;
  std::vector<std::string> row =
      optics::readings_row(options.serial, reading.planned, light.luminance_cd_m2, colour);
  row.push_back(core::format_number(reading.warmed / 1s, 0));
  if (!options.started.empty()) row.push_back(options.started);
  return io::csv_row(row);
}

void measure(const TestSetup& setup, const MeasureOptions& options,
             const std::function<void(const Reading&)>& take) {
  const std::vector<optics::PlannedReading> readings = readings_to_take(setup.panel, options);
  Bench& bench = setup.bench;
  const Millis wanted = options.warm_up.value_or(1000ms * setup.panel.optics.warm_up_s.value_or(0));
  // On a bench that we do not switch, only our own wait is known.
  const Millis waited = std::max<Millis>(0ms, wanted - bench.lit_for().value_or(0ms));
  if (waited > 0ms && bench.equipment().display) setup.show("white");
  setup.wait(waited, "warming up");
  if (options.zero) setup.zero_meter();

  std::optional<spec::Point> aimed;
  std::string shown{kBareBacklight};
  for (size_t done = 0; const optics::PlannedReading& planned : readings) {
    setup.bench.keep_watch();
    if (!aimed && planned.place == spec::Point{}) {
      setup.aim_at_centre();
    } else if (aimed != planned.place) {
      setup.aim(planned.point, planned.place);
    }
    aimed = planned.place;
    if (std::exchange(shown, planned.pattern) != planned.pattern) {
      const std::string picture = picture_for(planned.pattern);
      options.patterns.size() == 1 ? setup.show_only(picture) : setup.show(picture);
    }
    setup.person.progress(fmt::format("reading {} of {}: {}", ++done, readings.size(), planned.pattern));
    take({planned, bench.light(), bench.lit_for().value_or(waited)});
  }
}

}  // namespace rig

#include "power/planner.h"

#include <algorithm>
#include <set>

#include "core/text.h"
#include "power/bench.h"
#include "power/signals.h"
#include "spec/loader.h"

using core::Verdict;
using test::ids;
using test::value_of;

namespace {

spec::Panel with_sequence(const std::string& yaml) {
  return spec::parse("format: 1\nextends: M236HGJ-L21\npower-sequence:\n" + yaml);
}

std::string order_of(const power::Plan& plan) {
  return core::join(core::names_of(plan.steps, &power::Step::signal), " ");
}

using Edges = std::map<spec::Edge, double>;

// An independent reading of one cycle: the time of each edge, and the intervals that those times break.
std::set<std::string> broken_intervals(Edges at, double period_ms, const spec::Panel& panel) {
  std::set<std::string> broken;
  for (const spec::Interval& each : panel.power.intervals) {
    const bool wraps = !power::is_rising(each.from.phase) && power::is_rising(each.to.phase);
    if (!each.limit.contains(at[each.to] - at[each.from] + (wraps ? period_ms : 0)) && !each.limit.advice)
      broken.insert(each.id);
  }
  return broken;
}

Edges edges_of(const power::Plan& plan) {
  Edges at;
  for (const power::Step& step : plan.steps) {
    at[{step.signal, step.on ? spec::Phase::rise_start : spec::Phase::off}] = step.at_ms;
    at[{step.signal, step.on ? spec::Phase::on : spec::Phase::fall_end}] =
        step.at_ms + step.ramp_ms.value_or(0);
  }
  return at;
}

}  // namespace

TEST_CASE("every plan of every panel passes its check") {
  for (const char* model : test::kModels) {
    const spec::Panel& panel = test::panel(model);
    for (const bool fastest : {false, true}) {
      const power::PlanSettings settings{.fastest = fastest};
      for (const auto& plan :
           {power::plan_on(panel, settings), power::plan_off(panel, settings),
            power::plan_cycle(panel, settings), power::plan_cycle(panel, settings, {.count = 30000})}) {
        const core::Record record = power::check(plan, panel);
        CAPTURE(model);
        CHECK(ids(record) + ids(record, Verdict::unchecked) == "");
        for (const core::Check& check : record.checks)
          CHECK((check.verdict == Verdict::warn) == (check.basis == core::Basis::assumed));
      }
    }
  }
}

TEST_CASE("moving one edge just past a limit fails exactly the intervals that it should") {
  for (const char* model : test::kModels) {
    const spec::Panel& panel = test::panel(model);
    const power::Plan good = power::plan_cycle(panel, {}, {.count = 2});
    for (const spec::Interval& interval : panel.power.intervals) {
      for (const auto& [bound, past] :
           {std::pair{interval.limit.min(), -0.01}, {interval.limit.max(), 0.01}}) {
        if (!bound) continue;
        power::Plan plan = good;
        const double shift = *bound + past - value_of(power::check(good, panel), interval.id);
        power::Step& step = *std::ranges::find_if(plan.steps, [&](const power::Step& each) {
          return each.signal == interval.to.signal && each.on == power::is_rising(interval.to.phase);
        });
        (power::is_ramp(interval)    ? *step.ramp_ms
         : interval.id == "off-time" ? plan.end_ms
                                     : step.at_ms) += shift;

        const core::Record record = power::check(plan, panel);
        std::set<std::string> failed;
        for (const core::Check& check : record.checks) {
          if (check.verdict == Verdict::fail && panel.power.limits.named(check.id) != nullptr)
            failed.insert(check.id);
        }
        INFO(std::string{model}, " ", interval.id, " ", ids(record));
        CHECK(record.check(interval.id)->outside());
        CHECK(failed == broken_intervals(edges_of(plan), plan.end_ms, panel));
      }
    }
  }
}

TEST_CASE("a window is met in its middle, and a minimum with the margin") {
  const spec::Panel& panel = test::panel("m236hgj");
  const core::Record record =
      power::check(power::plan_cycle(panel, {.margin_pct = 20}, {.hold_ms = 2000}), panel);
  CHECK(value_of(record, "vcc-to-signal") == 25);
  CHECK(value_of(record, "signal-off-to-vcc") == 25);
  CHECK(value_of(record, "signal-to-backlight") == 540);
  CHECK(value_of(record, "backlight-to-signal-off") == 108);
}

TEST_CASE("the fastest start waits for the slowest legal ramp, unless the ramp is given") {
  const spec::Panel& panel = test::panel("m236hgj");
  CHECK(power::plan_on(panel, {.fastest = true}).steps.back().at_ms == 10 + 1 + 451);
  CHECK(power::plan_on(panel, {.devices = {{"vcc", {.rise_ms = 2}}}, .fastest = true}).steps.back().at_ms ==
        2 + 1 + 451);
}

TEST_CASE("a plan holds on any devices that it was made for, and for any legal ramp") {
  test::Random random{5};
  for (int round = 0; round < 100; ++round) {
    const spec::Panel& panel =
        test::panel(test::kModels.at(static_cast<size_t>(round) % test::kModels.size()));
    power::PlanSettings settings{.fastest = round % 3 == 0};
    for (const spec::Signal& signal : panel.power.signals)
      settings.devices[signal.name] = {random.real(0, 300), random.real(0, 300)};
    const power::Plan plan = power::plan_cycle(panel, settings, {.count = 2});
    power::Devices real = settings.devices;
    real["vcc"].rise_ms = random.real(0.51, 10);
    real["vcc"].fall_ms = random.real(5.1, 100);
    real["vbl"].rise_ms = real["vbl"].fall_ms = random.real(30, 60);
    CHECK(ids(power::check(power::on_devices(plan, real), panel)) == "");
  }
}

TEST_CASE("a device slower than the plan expects fails the check, and an unknown ramp is unchecked") {
  const spec::Panel& panel = test::panel("m236hgj");
  const auto record = power::check(
      power::on_devices(power::plan_on(panel), {{"vcc", {}}, {"signal", {.on_delay_ms = 40}}}), panel);
  CHECK(ids(record) == "vcc-to-signal");
  CHECK(ids(record, Verdict::unchecked) == "vcc-rise signal-to-backlight backlight-without-signal");
}

TEST_CASE("an inverter goes on as VBL, PWM, BLON and off in reverse, within its dimming limits") {
  const spec::Panel& panel = test::panel("v370b1");
  CHECK(order_of(power::plan_cycle(panel, {.unswitched = {"vcc", "straps", "signal"}})) ==
        "vbl pwm backlight backlight pwm vbl");
  CHECK_ERROR(power::plan_on(panel, {.duty_pct = 10}), "10% is outside dimming-duty (>= 20%)");
  CHECK_ERROR(power::plan_on(panel, {.dimming_hz = 200}), "dimming-frequency (150..170 Hz)");
}

TEST_CASE("a panel with other signals needs only its spec") {
  const spec::Panel panel = with_sequence(
      "  signals: {reset: {needs: vcc}, signal: {needs: reset}}\n"
      "  intervals: {reset-delay: {from: vcc.on, to: reset.on, min: 30, unit: ms}}\n");
  const power::Plan plan = power::plan_cycle(panel);
  CHECK(order_of(plan) == "vcc reset signal backlight backlight signal reset vcc");
  CHECK(power::check(plan, panel).verdict() == Verdict::pass);
}

TEST_CASE("limits that conflict are named, and only those") {
  const spec::Panel panel =
      with_sequence("  intervals: {start: {from: vcc.on, to: backlight.on, max: 400, unit: ms}}\n");
  const std::string error = test::error_of([&] { power::plan_on(panel); });
  CHECK_CONTAINS(error, "signal-to-backlight (>= 450 ms)");
  CHECK_CONTAINS(error, "start (<= 400 ms)");
  CHECK(error.find("off") == std::string::npos);
  CHECK_ERROR(power::plan_cycle(test::panel("v236h1"), {}, {.hold_ms = 1000}),
              "lamp-strike (> 1000 ms), a hold of 1000 ms");
  CHECK_ERROR(power::plan_cycle(test::panel("m236hgj"), {}, {.rest_ms = 300}),
              "off-time (>= 500 ms), a rest of 300 ms");
  CHECK_ERROR(power::plan_on(test::panel("m236hgj"), {.devices = {{"vcc", {.rise_ms = 20}}}}),
              "outside vcc-rise");
}

TEST_CASE("a window narrower than the range of the ramp is planned for the middle ramp, with a note") {
  const spec::Panel panel = with_sequence("  intervals: {vcc-to-signal: {max: 4, unit: ms}}\n");
  const power::Plan plan = power::plan_on(panel);
  CHECK(ids(power::check(plan, panel)) == "");
  CHECK_CONTAINS(plan.notes.at(0), "only for the ramps shown");
}

TEST_CASE("a shutdown from any state keeps the order") {
  const spec::Panel& panel = test::panel("v370b1");
  const auto& signals = panel.power.signals;
  for (unsigned mask = 0; mask < 1U << signals.size(); ++mask) {
    power::BenchState state;
    for (size_t i = 0; i < signals.size(); ++i) {
      if ((mask >> i & 1U) != 0) state.on.push_back(signals[i].name);
    }
    const power::Plan plan = power::plan_shutdown(panel, {}, state);
    REQUIRE(plan.steps.size() == state.on.size());
    const auto place = [&](const std::string& name) {
      return std::ranges::find(plan.steps, name, &power::Step::signal);
    };
    for (const std::string& name : state.on) {
      for (const std::string& needed : power::needs_among(panel.power, *panel.power.signal(name), state.on))
        CHECK(place(name) < place(needed));
    }
  }
}

TEST_CASE("a shutdown that starts half way waits only for what is left") {
  const auto plan = power::plan_shutdown(test::panel("m236hgj"), {},
                                         {.on = {"vcc", "signal"}, .off_for_ms = {{"backlight", 40}}});
  CHECK(plan.steps.at(0).at_ms == 99 - 40);
  CHECK(plan.end_ms >= plan.steps.at(1).at_ms + 500);
}

TEST_CASE("the on/off test is the datasheet's") {
  const power::Cycling cycling = power::on_off_test(test::panel("m236hgj"));
  CHECK(cycling.count == 30000);
  CHECK(cycling.hold_ms == 10000);
  CHECK(cycling.rest_ms == 10000);
  CHECK_ERROR(power::on_off_test(test::panel("v370b1")), "no on/off test");
}

// Whatever goes wrong, and whenever, the simulated panel ends up off and unharmed.
#include "core/text.h"
#include "power/check.h"

#include "simulated.h"

using namespace rig;
using sim::Faults;
using test::Simulated;

namespace {

// One with three signals, and one with an inverter's five.
constexpr std::array kSweptModels{"M236HGJ-L21", "V370B1-L03"};

std::string outcome_of(Simulated& run, const power::Plan& plan) {
  try {
    run.bench.run(plan);
  } catch (const std::exception& error) {
    return text_of(error);
  }
  return "";
}

// Runs a cycle once for each of its transfers, with the fault at that one.
void sweep(long Faults::* fault, const std::function<void(Simulated&, const std::string& outcome)>& judge) {
  for (const std::string model : kSweptModels) {
    Simulated clean{model};
    const power::Plan plan =
        power::plan_cycle(clean.spec, {}, {.hold_ms = model == "M236HGJ-L21" ? 200 : 1100});
    clean.bench.run(plan);
    REQUIRE(clean.simulator.transfers() > 60);
    for (long transfer = 1; transfer <= clean.simulator.transfers(); ++transfer) {
      Faults faults;
      faults.*fault = transfer;
      Simulated run{model, faults};
      const std::string outcome = outcome_of(run, plan);
      INFO(model, ", transfer ", transfer, ": ", outcome, "\n", run.log_text);
      judge(run, outcome);
    }
  }
}

std::string objections(const Simulated& run) { return core::join(run.simulator.panel().objections()); }

void check_all_is_off(const Simulated& run) {
  CHECK(run.live() == "");
  for (const auto& output : run.simulator.supply().outputs) CHECK(!output.on);
}

}  // namespace

TEST_CASE("each panel's cycle runs on time, and its log passes the checker") {
  for (const std::string model : test::kModels) {
    Simulated run{model};
    const power::Plan plan = power::plan_cycle(run.spec, run.bench.wiring().settings, {.count = 3});
    run.bench.run(plan);
    INFO(run.log_text);
    const power::Plan log = run.logged();
    REQUIRE(log.steps.size() == 3 * plan.steps.size());
    for (size_t i = 0; i < log.steps.size(); ++i) {
      const size_t cycle = i / plan.steps.size();
      const double late_ms =
          log.steps[i].at_ms - (cycle * plan.end_ms) - plan.steps[i % plan.steps.size()].at_ms;
      CHECK(late_ms >= 0);
      CHECK(late_ms < 6);  // the simulated devices take up to 3 ms each
    }
    CHECK(log.run->simulated);
    CHECK(test::ids(power::check(log, run.spec)) == "");
    CHECK(objections(run) == "");
    check_all_is_off(run);
  }
}

TEST_CASE("Ctrl-C at any moment powers down in order") {
  sweep(&Faults::interrupt, [](Simulated& run, const std::string& outcome) {
    if (!outcome.empty()) CHECK_CONTAINS(outcome, "stopped by a signal");
    CHECK(objections(run) == "");
    check_all_is_off(run);
  });
}

TEST_CASE("a transfer that fails at any moment powers down in order") {
  sweep(&Faults::fail, [](Simulated& run, const std::string& /*outcome*/) {
    CHECK(objections(run) == "");
    check_all_is_off(run);
  });
}

TEST_CASE("a command that is lost at any moment leaves the panel off, and is reported if it mattered") {
  sweep(&Faults::lose, [](Simulated& run, const std::string& outcome) {
    if (outcome.empty()) CHECK(objections(run) == "");
    CHECK(run.live() == "");
  });
}

TEST_CASE("a stall at any moment never breaks the order, and a window that it overruns is reported") {
  sweep(&Faults::stall, [](Simulated& run, const std::string& outcome) {
    CHECK(objections(run).find("without") == std::string::npos);
    if (outcome.empty()) CHECK(objections(run) == "");
    check_all_is_off(run);
  });
}

TEST_CASE("when a device dies at any moment, Vcc still goes off and what is left on is named") {
  sweep(&Faults::dead, [](Simulated& run, const std::string& outcome) {
    CHECK(!run.simulator.panel().is_on("vcc"));
    const std::string live = run.live();
    for (const std::string_view signal : core::words(live))
      CHECK_CONTAINS(outcome, std::string{signal} + " unknown");
    if (run.simulator.supply().outputs[0].on)
      CHECK_CONTAINS(outcome, "the supply behind vcc may still be on");
  });
}

TEST_CASE("a short trips before the backlight comes on") {
  Simulated run{"m236", {.defects = {.shorted = true}}};
  CHECK_CONTAINS(outcome_of(run, power::plan_on(run.spec)), "over-current: vcc draws");
  CHECK(run.log_text.find("backlight") == std::string::npos);
  CHECK(test::ids(power::check(run.logged(), run.spec)) == "run");
  CHECK(objections(run) == "");
  check_all_is_off(run);
}

TEST_CASE("whatever the work throws, while_on powers down in order") {
  Simulated run{"v370"};
  const auto work = [&] {
    CHECK(run.live() == "vcc signal vbl pwm backlight");
    throw core::Error{"the work failed"};
  };
  CHECK_ERROR(run.bench.while_on(work), "the work failed");
  CHECK(objections(run) == "");
  check_all_is_off(run);
}

TEST_CASE("a panel that is on is powered down and rested before a plan that starts from off") {
  Simulated run{"m236"};
  run.bench.run(power::plan_on(run.spec));
  CHECK(run.live() == "vcc signal backlight");
  run.bench.run(power::plan_on(run.spec));
  run.bench.power_down();
  run.bench.run(power::plan_cycle(run.spec));
  CHECK(objections(run) == "");
  check_all_is_off(run);
}

TEST_CASE("the simulated panel objects to each kind of bad sequence") {
  const auto objection = [](const std::vector<std::pair<double, std::set<std::string>>>& moments) {
    sim::Panel panel{test::panel("m236"), {}, {}};
    panel.apply({}, 0ms);
    for (const auto& [ms, on] : moments) panel.apply(on, Millis{ms});
    return core::join(panel.objections());
  };
  CHECK_CONTAINS(objection({{1, {"signal"}}}), "signal is on without vcc");
  CHECK_CONTAINS(objection({{1, {"vcc"}}, {61, {"vcc", "signal"}}}), "vcc-to-signal is 60.0 ms");
  CHECK_CONTAINS(objection({{1, {"vcc"}}, {20, {"vcc", "signal"}}, {420, {"vcc", "signal", "backlight"}}}),
                 "signal-to-backlight is 400.0 ms");
  CHECK_CONTAINS(objection({{1, {"vcc"}}, {10, {}}, {410, {"vcc"}}}), "off-time is 400.0 ms");
}

TEST_CASE("a supply behind a switch that goes off is noticed") {
  Simulated run{"m236"};
  const auto work = [&] {
    run.bench.wiring().signals[0].switch_feed(false);  // behind the sequencer's back
    run.bench.pause(1s);
  };
  CHECK_ERROR(run.bench.while_on(work), "which feeds vcc, has gone off");
  check_all_is_off(run);
}

TEST_CASE("Ctrl-C at any moment of a plan that ends lit leaves the panel off") {
  Simulated clean{"m236"};
  const power::Plan plan = power::plan_on(clean.spec);
  clean.bench.run(plan);
  for (long transfer = 1; transfer <= clean.simulator.transfers(); ++transfer) {
    Simulated run{"m236", {.interrupt = transfer}};
    CHECK_CONTAINS(outcome_of(run, plan), "stopped by a signal");
    check_all_is_off(run);
  }
}

TEST_CASE("a supply that runs away trips, and the log fails on what was measured") {
  Simulated run{"m236", {.defects = {.overvolt = true}}};
  CHECK_CONTAINS(outcome_of(run, power::plan_cycle(run.spec)),
                 "over-voltage: 7 V is outside the absolute maximum");
  const core::Record record = power::check(run.logged(), run.spec);
  CHECK(record.check("vcc-absolute")->failed());
  CHECK(record.check("vcc")->value == 7);
  CHECK(objections(run) == "");
  check_all_is_off(run);
}

TEST_CASE("a panel that draws nothing is a fault however short the run, unless the load is a dummy") {
  const Faults unplugged{.defects = {.unplugged = true}};
  Simulated cycle{"m236", unplugged};
  CHECK_CONTAINS(outcome_of(cycle, power::plan_cycle(cycle.spec, {}, {.hold_ms = 0, .count = 2})),
                 "under-current: vcc draws 0 A");
  CHECK(cycle.log_text.find("backlight") == std::string::npos);
  Simulated on{"m236", unplugged};
  CHECK_CONTAINS(outcome_of(on, power::plan_on(on.spec)), "under-current");
  check_all_is_off(on);

  Simulated dummy{"m236", unplugged, "load: dummy\n" + on.simulator.rig_file()};
  CHECK(outcome_of(dummy, power::plan_cycle(dummy.spec)) == "");
  CHECK(dummy.logged().run->dummy_loads.size() == 3);
}

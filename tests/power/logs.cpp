// What a log holds besides its steps.
#include "power/check.h"
#include "power/formats/text.h"
#include "power/planner.h"
#include "power/trend.h"
#include "support/support.h"

namespace {

power::Plan read_log(const std::string& text, const spec::Panel& panel = test::panel("m236")) {
  io::Input in = test::input(text);
  return power::read_plan(in, panel);
}

std::string one_cycle(int number, const std::string& readings) {
  std::string text;
  for (const auto& [ms, step] : {std::pair{0, "vcc on level=5V ramp=2ms"},
                                 {30, "signal on"},
                                 {530, "backlight on"},
                                 {900, "backlight off"},
                                 {1000, "signal off"},
                                 {1025, "vcc off"}})
    text += fmt::format("{} ms {}\n", (2000 * number) + ms, step);
  return text + fmt::format("{0} ms measured {1}\n{0} ms cycle {2} done\n", (2000 * number) + 1025, readings,
                            number);
}

core::Record judged_readings(const std::string& log) {
  core::Record record;
  power::add_measured(*read_log(log).run, test::panel("m236"), record);
  return record;
}

constexpr const char* kTwoCycles = "panel-log 1\nrepeat 2\nperiod 2 s\n";

}  // namespace

TEST_CASE("any model name survives a plan and a log") {
  spec::Panel panel = test::panel("m236");
  for (const char* model : {"Unit #2", "#", "two  spaces", " edge ", "\"quoted\"", "back\\x41slash #",
                            "en\u2013dash", "tab\t\n", "\u6db2\u6676", "end"}) {
    panel.model = model;
    const power::Plan plan = power::plan_cycle(panel);
    CHECK(read_log(power::to_text(plan), panel).panel == model);
    CHECK(power::model_named_in(power::log_head(plan, false)) == model);
  }
  panel.model = "Unit #2";
  CHECK(read_log("panel-log 1\npanel Unit #2\n", panel).panel == "Unit #2");
  CHECK(read_log("panel-log 1\npanel M236HGJ-L21  # mine\n").panel == "M236HGJ-L21");
}

TEST_CASE("the worse end of what was measured is judged") {
  const auto judged = [](const std::string& second) {
    return judged_readings(kTwoCycles + one_cycle(1, "vcc=4.99..5.01V") + one_cycle(2, second) + "6 s end\n");
  };
  CHECK(test::ids(judged("vcc=4.5..5.5V current=0.3..1.19A ambient=0..50C")) == "");
  CHECK(test::ids(judged("vcc=4.49..5V")) == "vcc");
  CHECK(test::ids(judged("vcc=5..6.01V")) == "vcc vcc-absolute");
  CHECK(test::ids(judged("current=1.2A ambient=20..123F")) == "ambient");
  CHECK(test::ids(judged("current=1.2A"), core::Verdict::warn) == "current");
  CHECK_CONTAINS(judged("vcc=5.6V").check("vcc")->hint, "measured in cycle 2");
  for (const char* slip : {"vcc", "vcc=", "=5V", "vcc=5..4V", "vcc=..5V"})
    CHECK_ERROR(judged(slip), "is not a reading");
}

TEST_CASE("a figure that was only declared says so on its row") {
  core::Record record{.checks = {core::judge("vcc-rise", 2, core::Limit::between(0.5, 10)),
                                 core::judge("vcc", 5, core::Limit::between(4.5, 5.5))}};
  power::add_measured({}, test::panel("m236"), record);
  for (const core::Check& check : record.checks) CHECK_CONTAINS(check.hint, "not measured");
}

TEST_CASE("resuming makes an interruption good, but not a fault") {
  const auto resumed = [](const std::string& cut) {
    return read_log(kTwoCycles + one_cycle(1, "vcc=5V") + "3600 ms vcc on\n" + cut + "3900 ms resumed\n" +
                    one_cycle(2, "vcc=5V") + "6 s end\n");
  };
  for (const char* cut :
       {"", "3700 ms fault: stopped by a signal: Interrupt\n3800 ms vcc off\n3800 ms end\n"}) {
    CHECK(resumed(cut).steps.size() == 12);
    CHECK(test::ids(power::check(resumed(cut), test::panel("m236"))) == "");
  }
  CHECK(resumed("3700 ms fault: over-current: see #3\n").run->faults ==
        std::vector<std::string>{"over-current: see #3"});
}

TEST_CASE("a log with cycles missing does not pass") {
  CHECK_CONTAINS(read_log(kTwoCycles + one_cycle(1, "vcc=5V") + "6 s end\n").run->faults.at(0),
                 "only 1 of 2");
  CHECK_ERROR(read_log(kTwoCycles + one_cycle(2, "vcc=5V")), "cycle 1 should end here");
}

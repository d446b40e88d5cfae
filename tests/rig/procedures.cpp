// Measuring and Vcom tuning on the simulated bench.
#include "rig/procedures.h"

#include "simulated.h"

using namespace rig;
using doctest::Approx;
using test::Simulated;

namespace {

struct Nobody : Operator {
  [[nodiscard]] bool is_present() const override { return false; }
  void print(const std::string& line) override { throw core::Error{"asked: {}", line}; }
  std::optional<std::string> answer(Millis /*timeout*/) override { return ""; }
  void progress(const std::string& /*text*/) override {}
};

}  // namespace

TEST_CASE("the search finds every minimum, in few tries and inside the range") {
  for (const CodeRange range :
       {CodeRange{0, 1}, CodeRange{0, 2}, CodeRange{0, 255}, CodeRange{100, 188}, CodeRange{0, 4095}}) {
    for (int best = range.min; best <= range.max; best += range.max > 1000 ? 13 : 1) {
      int tries = 0;
      const int found = least_of(range, [&](int code) {
        ++tries;
        REQUIRE((code >= range.min && code <= range.max));
        return code > best ? 3.0 * (code - best) : best - code;
      });
      CHECK(found == best);
      CHECK(tries <= (range.max > 1000 ? 17 : 12));
    }
  }
}

TEST_CASE("tuning lands on the least flicker, and stores it only when told to, once") {
  for (const bool commit : {false, true}) {
    Simulated run{"v236b", {.defects = {.vcom = true}}};
    Nobody nobody;
    run.bench.while_on([&] {
      const TestSetup setup{run.bench, run.spec, nobody};
      CHECK(test::ids(check_flicker(setup, {.max_flicker_pct = 10})) == "flicker");
      const core::Record record = tune_vcom(setup, {.max_flicker_pct = 10, .commit = commit});
      CHECK(test::number(record, "code") == sim::kBestVcom);
      CHECK(test::number(record, "readings") <= 18);
      CHECK(record.verdict() == core::Verdict::pass);
      tune_vcom(setup, {.commit = commit});
    });
    CHECK(run.simulator.vcom_chip().stores == (commit ? 1 : 0));
    CHECK((run.simulator.vcom_chip().stored == sim::kBestVcom) == commit);
  }
}

TEST_CASE("tuning that fails puts the code back and stores nothing") {
  Simulated run{"v236b", {.defects = {.vcom = true}}};
  const int before = run.simulator.vcom_chip().live;
  Nobody nobody;
  run.bench.while_on([&] {
    const TestSetup setup{run.bench, run.spec, nobody};
    CHECK_ERROR(tune_vcom(setup, {.pattern = "white", .commit = true}), "hardly changes");
    CHECK(run.simulator.vcom_chip().live == before);
    CHECK(test::ids(tune_vcom(setup, {.max_flicker_pct = 0.1, .commit = true})) == "flicker");
    CHECK(run.simulator.vcom_chip().live == before);
  });
  const auto stopped_half_way = [&] {
    run.stop_if = [&] { return run.simulator.vcom_chip().live != before; };
    tune_vcom({run.bench, run.spec, nobody}, {.commit = true});
  };
  CHECK_THROWS_AS(run.bench.while_on(stopped_half_way), Stopped);
  CHECK(run.simulator.vcom_chip().live == before);
  CHECK(run.simulator.vcom_chip().stores == 0);
  CHECK_ERROR(set_vcom(run.bench, 4096, true), "from 0 to 4095");
}

TEST_CASE("measuring waits out the warm-up, and visits each place once") {
  Simulated run{"m236"};
  Nobody nobody;
  std::vector<Reading> readings;
  run.bench.while_on([&] {
    measure({run.bench, run.spec, nobody}, {}, [&](const Reading& reading) { readings.push_back(reading); });
  });
  std::string order;
  for (const Reading& each : readings)
    order += fmt::format("{}{} ", each.planned.pattern[0], each.planned.point);
  CHECK(order == "w5 b5 r5 g5 b5 w1 w2 w3 w4 w6 w7 w8 w9 ");
  CHECK(readings[0].warmed >= 40min);
  CHECK(readings[0].warmed < 41min);
  // The datasheet's typical figures, through a meter that is set to foot-lamberts.
  CHECK(readings[0].light.luminance_cd_m2 == Approx(250));
  CHECK(readings[1].light.luminance_cd_m2 == Approx(0.25));
  CHECK(*readings[2].light.x == Approx(0.641));
}

TEST_CASE("a pattern or a point that cannot be measured is refused beforehand") {
  const spec::Panel& panel = test::panel("v236b");
  CHECK(readings_to_take(panel, {.patterns = {"White", "grey:64"}, .points = {5}}).size() == 2);
  CHECK_ERROR(readings_to_take(panel, {.patterns = {"whte"}}), "did you mean 'white'");
  CHECK_ERROR(readings_to_take(panel, {.points = {9}}), "point 9");
  CHECK_ERROR(readings_to_take(panel, {.patterns = {"white", "backlight"}}), "a run of its own");
}

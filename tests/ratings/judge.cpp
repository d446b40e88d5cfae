#include "ratings/formats/settings.h"
#include "ratings/history.h"
#include "ratings/moist_air.h"
#include "support/support.h"

using core::Verdict;
using test::ids;

namespace {

core::Record rated(const std::string& model, const std::string& readings) {
  const ratings::Catalogue catalogue{test::panel(model)};
  io::Input in = test::input(readings);
  return ratings::judge_settings(in, catalogue);
}

}  // namespace

TEST_CASE("the wet bulb and the dew point agree with psychrometric tables") {
  CHECK(ratings::wet_bulb_c(20, 50) == doctest::Approx(13.8).epsilon(0.006));
  CHECK(ratings::wet_bulb_c(30, 70) == doctest::Approx(25.5).epsilon(0.004));
  CHECK(ratings::wet_bulb_c(40, 100) == doctest::Approx(40));
  CHECK(ratings::wet_bulb_c(30, 20, 700) < ratings::wet_bulb_c(30, 20) - 1);
  CHECK(ratings::dew_point_c(25, 60) == doctest::Approx(16.7).epsilon(0.004));
}

TEST_CASE("the operating range and the absolute maximum are told apart") {
  CHECK(ids(rated("v370b1", "vcc=13.1V")) == "vcc-absolute");
  CHECK(rated("v236bj1", "vcc=13.1V").verdict() == Verdict::pass);
  CHECK(rated("v236bj1", "vcc=13.3V").value("breach")->str() == "operating-range");
  CHECK(rated("v236bj1", "vcc=13.6V").value("breach")->str() == "absolute-maximum");
  CHECK(ids(rated("v370b1", "logic-high=3.7V blon-high=6V")) == "logic-high logic-high-absolute blon-high");
  CHECK(ids(rated("v296w1", "lamp-start=2800V")) == "lamp-start-absolute");
}

TEST_CASE("hot damp air fails on its wet bulb, and a cold panel on its dew point") {
  const core::Record record = rated("v370b1", "ambient=45C humidity=80%");
  CHECK(ids(record) == "wet-bulb");
  CHECK(std::abs(test::number(record, "wet_bulb_c") - 41.3) < 0.05);
  CHECK(ids(rated("v370b1", "ambient=40C humidity=97%")) == "humidity");
  CHECK(ids(rated("v370b1", "storage=55C humidity=60%")) == "wet-bulb");
  CHECK(ids(rated("v370b1", "ambient=25C humidity=60% surface=16C")) == "condensation");
  CHECK(rated("v370b1", "ambient=77F humidity=60% surface=18C").verdict() == Verdict::pass);
  CHECK(ids(rated("v370b1", "humidity=60%"), Verdict::unchecked) == "wet-bulb");
}

TEST_CASE("power is worked out from what was read") {
  CHECK(ids(rated("m236hgj", "vcc=5.4V current-black=1.15A")) == "power");
  // The datasheets' own typical figures: 11.28 W, 27 W, 105 W with the inverter's losses, and 86.4 W.
  CHECK(test::number(rated("m236hgj", "led-voltage=43.4V led-current=65mA"), "backlight_power_w") ==
        doctest::Approx(11.28).epsilon(0.001));
  CHECK(test::number(rated("v236h1", "lamp-voltage=1080V lamp-current=12.5mA"), "backlight_power_w") == 27);
  CHECK(test::number(rated("v296w1", "lamp-voltage=1170V lamp-current=4.5mA"), "backlight_power_w") ==
        doctest::Approx(105).epsilon(0.005));
  CHECK(test::number(rated("v370b1", "vbl=24V vbl-current=3.6A"), "backlight_power_w") == 86.4);
  CHECK(ids(rated("m236hgj", "power=5.9W backlight-power=13.3W")) == "backlight-power total-power");
}

TEST_CASE("a current needs its pattern to pass") {
  CHECK(ids(rated("m236hgj", "pattern=white current=500mA")) == "current-white");
  CHECK(ids(rated("m236hgj", "current=500mA"), Verdict::warn) == "current");
  CHECK(ids(rated("m236hgj", "current=1.3A")) == "current");
  CHECK(ids(rated("v236bj1", "current-white=0.5A"), Verdict::warn) == "current-white");
}

TEST_CASE("jitter is converted with the clock") {
  CHECK(rated("m236hgj", "jitter=250ps clock=74.25MHz").verdict() == Verdict::pass);
  CHECK(ids(rated("m236hgj", "jitter=250ps clock=90MHz")) == "jitter");
  CHECK(ids(rated("m236hgj", "jitter=250ps"), Verdict::warn) == "jitter");
  CHECK(ids(rated("v370b1", "jitter=2%")) == "jitter");
}

TEST_CASE("a reversed probe, a missing unit or a missing limit gives no pass") {
  CHECK(ids(rated("m236hgj", "current-white=-0.9A skew=-500ps lvds-swing=-300mV")) == "current-white skew");
  CHECK(ids(rated("m236hgj", "ripple=0.5 weight=2.5 vcc=5"), Verdict::warn) == "ripple weight");
  CHECK(ids(rated("v370b1", "weight=7.8kg led-current=60mA"), Verdict::unchecked) == "weight led-current");
}

TEST_CASE("every limit of every panel passes inside and does not outside") {
  for (const char* model : test::kModels) {
    const ratings::Catalogue catalogue{test::panel(model)};
    for (const ratings::Rating& rating : catalogue.all()) {
      if (!rating.operating || !rating.operating->max()) continue;
      const double max = *rating.operating->max();
      const auto outside = [&](double value) {
        return ratings::judge(catalogue, {{{&rating, value}}}).checks.at(0).check.outside();
      };
      INFO(std::string{model}, " ", rating.id);
      CHECK(!outside(max - 1e-3));
      CHECK(outside(max + 1e-3));
    }
  }
}

TEST_CASE("readings may be typed loosely, and the worst of a name counts") {
  const core::Record record = rated(
      "m236hgj", "# simulated\nVDD = 5,2 V, Lamp_Current=4mA; ambient=25 °C\n\nvcc=4.6V # later\nvcc=5V\n");
  CHECK(record.check("vcc")->value == 4.6);
  CHECK(record.check("ambient")->value == 25);
  CHECK(record.simulated);
}

TEST_CASE("what is no reading is an error") {
  CHECK_ERROR(rated("m236hgj", "vcc=5V\nambeint=5C"),
              "input:2: unknown reading 'ambeint'; did you mean 'ambient'?");
  CHECK_ERROR(rated("m236hgj", "vcc=5A"), "not a unit for a voltage");
  CHECK_ERROR(rated("m236hgj", "vcc="), "not a number");
  CHECK_ERROR(rated("m236hgj", "humidity=180%"), "humidity cannot be 180%");
}

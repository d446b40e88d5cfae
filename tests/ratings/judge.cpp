#include "ratings/formats/settings.h"
#include "ratings/history.h"
#include "ratings/moist_air.h"
#include "spec/loader.h"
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

TEST_CASE("a figure of another measure can fail, but never passes") {
  // V370B1-L03, 3.2.2: 912 mV peak to peak.
  CHECK(rated("v370b1", "vbl-ripple=800mVp-p").verdict() == Verdict::pass);
  CHECK(ids(rated("v370b1", "vbl-ripple=800mVrms")) == "vbl-ripple");
  CHECK(ids(rated("v370b1", "vbl-ripple=400mV RMS"), Verdict::unchecked) == "vbl-ripple");
  CHECK(ids(rated("v370b1", "vcc=12Vpp lamp-current=8.6mAdc inrush=2Arms"), Verdict::unchecked) ==
        "vcc vcc-absolute lamp-current inrush");
  CHECK(rated("m236hgj", "vcc=5Vdc led-current=65mArms").verdict() == Verdict::pass);
  CHECK(rated("m236hgj", "vcc=5Vpp current-white=0.4A").check("power") == nullptr);
}

TEST_CASE("an inverter must reach the starting voltage, however the sheet prints it") {
  CHECK(ids(rated("v236h1", "inverter-voltage=1670V")) == "inverter-voltage");
  CHECK(ids(rated("v296w1", "inverter-voltage=1550V")) == "inverter-voltage");
  CHECK(ids(rated("v236h1", "inverter-voltage=1700V"), Verdict::warn) == "inverter-voltage-cold");
  CHECK(ids(rated("v236h1", "inverter-voltage=1700V ambient=0C")) == "inverter-voltage-cold");
  CHECK(rated("v236h1", "inverter-voltage=1700V ambient=25C").verdict() == Verdict::pass);
  CHECK(rated("v370b1", "inverter-voltage=1.8kVrms").verdict() == Verdict::pass);
  CHECK(ids(rated("v296w1", "inverter-voltage=2600V")) == "inverter-voltage-absolute");
}

TEST_CASE("a panel or a backlight that draws next to nothing is no pass") {
  CHECK(ids(rated("m236hgj", "vcc=5V current-white=0A")) == "connected");
  CHECK(ids(rated("v296w1", "current=3mA")) == "connected");
  CHECK(ids(rated("m236hgj", "power=0.01W")) == "connected");
  CHECK(rated("m236hgj", "vcc=5V current-white=0.3A").verdict() == Verdict::pass);
  CHECK(rated("m236hgj", "vcc=0V current-white=0A").check("connected") == nullptr);
  CHECK(ids(rated("m236hgj", "led-current=0mA"), Verdict::warn) == "led-current");
}

TEST_CASE("an LED current over the steady maximum needs short, rare pulses") {
  CHECK(ids(rated("m236hgj", "led-pulse-current=120mA"), Verdict::unchecked) ==
        "led-pulse-width-absolute led-pulse-duty-absolute");
  CHECK(ids(rated("m236hgj", "led-pulse-current=120mA led-pulse-width=5ms led-pulse-duty=50%")) ==
        "led-pulse-duty-absolute");
  CHECK(rated("m236hgj", "led-pulse-current=120mA led-pulse-width=10ms led-pulse-duty=10%").verdict() ==
        Verdict::pass);
  CHECK(rated("m236hgj", "led-pulse-current=65mA led-pulse-duty=50%").verdict() == Verdict::pass);
}

TEST_CASE("only one dimming input may be driven") {
  CHECK(ids(rated("v370b1", "pwm-high=3.3V ipwm-full=3.3V"), Verdict::warn) == "dimming-input");
  CHECK(rated("v370b1", "ipwm-full=3.3V").verdict() == Verdict::pass);
}

TEST_CASE("a panel's own properties have no operating range") {
  for (const char* reading : {"width=900mm", "life=100h"}) {
    const core::Record record = rated("v370b1", reading);
    CHECK(record.value("breach")->str() == "specification");
    CHECK(record.checks.at(0).hint.find("operating") == std::string::npos);
  }
}

TEST_CASE("the buyer's cosmetic limits and further supplies are judged, and unchecked where there are none") {
  const spec::Panel panel = spec::parse(
      "format: 1\nextends: M236HGJ-L21\ncosmetic: {bright-dots: {max: 1}, total-dots: {max: 3}}\n"
      "supplies: {avdd: {min: 9, max: 10, unit: V}, absolute: {avdd: {max: 12 V}, vgh: {max: 30 V}}}\n",
      "own.yaml");
  const ratings::Catalogue catalogue{panel};
  io::Input in = test::input("bright-dots=1 dark-dots=3 avdd=12.5V vgh=31V");
  CHECK(ids(ratings::judge_settings(in, catalogue)) == "avdd avdd-absolute vgh-absolute total-dots");
  CHECK(ids(rated("m236hgj", "bright-dots=0"), Verdict::unchecked) == "bright-dots");
  CHECK_ERROR(rated("m236hgj", "lines=0.5"), "whole number");
}

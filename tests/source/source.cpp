#include "source/source.h"
#include "support/support.h"

namespace {

source::Setup setup_of(const char* name, std::optional<std::int64_t> pll_hz = {}) {
  return {source::find_source(name), pll_hz};
}

source::Source own_source(const std::string& keys) {
  io::Input input = test::input("format: 1\nname: own\n" + keys);
  return source::read_source(io::read_yaml(input, "a video source"));
}

}  // namespace

// Each figure is the assigned-clock-rates of a board in Linux 6.12's arch/arm64/boot/dts/freescale.
TEST_CASE("the PLL rates of real i.MX8MP boards") {
  const source::Setup free = setup_of("imx8mp-ldb");
  CHECK(free.clock_for(141'200'000, 2)->pll_hz == 988'400'000);    // tqma8mpql with a G133HAN01
  CHECK(free.clock_for(72'400'000, 1)->pll_hz == 506'800'000);     // phyboard-pollux
  CHECK(free.clock_for(148'500'000, 2)->pll_hz == 1'039'500'000);  // evk with two links
  const source::Clock skov = *setup_of("imx8mp-ldb", 964'600'000).clock_for(68'900'000, 1);
  CHECK(skov.pixel_hz == 68'900'000);
  CHECK(skov.output_hz == 482'300'000);
  CHECK(skov.fault.empty());
}

TEST_CASE("a PLL that is left alone gives another clock, or two that lose step") {
  const source::Setup fixed = setup_of("imx8mp-ldb", 1'039'500'000);
  CHECK(fixed.clock_for(76'000'000, 1)->pixel_hz == 74'250'000);  // 1039.5 / 14, and 1039.5 / 2 / 7
  CHECK(fixed.clock_for(76'000'000, 1)->fault.empty());
  CHECK(fixed.clock_for(65'000'000, 1)->pixel_hz == 49'500'000);  // 1039.5 / 3 / 7, against 1039.5 / 16
  CHECK_CONTAINS(fixed.clock_for(65'000'000, 1)->fault, "64.969 MHz");
}

TEST_CASE("each built-in tree gives the clock that its driver would") {
  CHECK(setup_of("imx6").clock_for(65'000'000, 1)->pll_hz == 910'000'000);  // 455 MHz is below PLL5's range
  CHECK(setup_of("imx93").clock_for(71'000'000, 1)->pll_hz == 498'000'000);
  CHECK(setup_of("imx93").clock_for(71'000'000, 1)->pixel_hz == 71'142'857);
  CHECK(setup_of("rk3288").clock_for(76'000'000, 1)->pixel_hz == 74'250'000);  // 594 / 8
  CHECK(setup_of("a20").clock_for(65'000'000, 1)->output_hz == 450'000'000);   // 2 x 3 x 75
  CHECK(setup_of("rpi-dpi").clock_for(50'000'000, 1)->pixel_hz == 50'000'000);
  CHECK_FALSE(setup_of("px30").clock_for(65'000'000, 1));
}

TEST_CASE("every clock that a source lists comes out when it is asked for") {
  for (const source::Source& each : source::built_in_sources()) {
    const source::Setup setup{each};
    const auto clocks = setup.clocks(1).value_or(std::vector<std::int64_t>{});
    for (size_t i = 0; i < clocks.size(); i += 1 + (clocks.size() / 50)) {
      CAPTURE(each.name);
      if (clocks[i] > 10'000'000) CHECK(std::abs(setup.clock_for(clocks[i], 1)->pixel_hz - clocks[i]) <= 1);
    }
  }
}

TEST_CASE("a source is found by its name, a prefix or a compatible") {
  for (const source::Source& each : source::built_in_sources()) {
    CHECK(source::find_source(each.name).description == each.description);
    for (const std::string& compatible : each.compatibles)
      CHECK(source::source_with_compatible(compatible)->name == each.name);
  }
  CHECK(source::find_source("fsl,imx93-ldb").name == "imx93-ldb");
  CHECK_FALSE(source::source_with_compatible("ti,sn65dsi8"));
  CHECK_ERROR(source::find_source("sn65"), "sn65dsi83 or sn65dsi84");
  CHECK_ERROR(source::find_source("imx8mp-lbd"), "did you mean 'imx8mp-ldb'");
}

TEST_CASE("a user's PLL is described by its dividers") {
  const source::Setup fpga{own_source(
      "clock-tree:\n  pll: {reference: 25 MHz, pre-divider: [1, 2], multiplier: {min: 2, max: 64}, "
      "min: 400 MHz, max: 800 MHz}\n  divider: {min: 1, max: 4}\n  gives: bit-clock\n")};
  CHECK(fpga.clock_for(74'250'000, 1)->pll_hz == 525'000'000);  // 25 x 21, and 512.5 is further
  CHECK(fpga.clocks(1)->back() == 114'285'714);                 // 800 / 7
}

TEST_CASE("a wrong source file is refused at its line") {
  CHECK_ERROR(own_source("link-clok: {max: 80 MHz}"), "input:3");
  CHECK_ERROR(own_source("link-clock: {min: 90 MHz, max: 80 MHz}"), "above its max");
  CHECK_ERROR(own_source("links: [3]"), "input:3");
  CHECK_ERROR(own_source("clock-tree: {pll: {max: 1 GHz}, divider: [0], gives: bit-clock}"), "above 0");
  CHECK_ERROR(
      own_source("clock-tree: {pll: {max: 1 GHz}, divider: {min: 1, max: 9000000}, gives: bit-clock}"),
      "steps");
  CHECK_ERROR(setup_of("sn65dsi83", 1'000'000).validate(), "no clock tree");
}

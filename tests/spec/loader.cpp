#include "spec/loader.h"
#include "spec/query.h"
#include "spec/rows.h"
#include "support/support.h"

namespace {

constexpr const char* kShortSpec =
    "format: 1\nmodel: X\nresolution: {width: 800, height: 480}\nlvds: {links: 1, mapping: jeida-18}\n";

spec::Panel with(const std::string& more) { return spec::parse(kShortSpec + more, "x.yaml"); }
spec::Panel extending(const std::string& base, const std::string& more) {
  return spec::parse(fmt::format("format: 1\nextends: {}\n{}", base, more), "mine.yaml");
}
std::string figure(const char* model, const char* path) {
  return spec::query(test::panel(model), path).at(0).second.str();
}

}  // namespace

TEST_CASE("a limit is converted to its table's unit") {
  CHECK(with("timing: {clock: {min: 29000, max: 36 MHz, unit: kHz}}").find(spec::row::timing::clock)->str() ==
        "29..36 MHz");
}

TEST_CASE("a fault in a spec names the line and the cure") {
  CHECK_ERROR(with("timing:\n  htotl: {min: 900}"), "x.yaml:6");
  CHECK_ERROR(with("timing:\n  htotl: {min: 900}"), "did you mean 'htotal'");
  CHECK_ERROR(with("timing:\n  clock: {min: 29, unit: V}"), "x.yaml:6");
  CHECK_ERROR(with("timing:\n  clock: {min: 29}"), "add 'unit: MHz'");
  CHECK_ERROR(with("timing:\n  vtotal: {min: 600, max: 500}"), "above its maximum");
  CHECK_ERROR(spec::parse("format: 2\nnews: 1\n"), "update panel-tools");
}

TEST_CASE("extends changes one bound and keeps the rest") {
  const spec::Panel panel = extending("v370b1", "timing: {clock: {max: 80, unit: MHz}}");
  CHECK(panel.find(spec::row::timing::clock)->str() == "60..80 MHz");
  CHECK(panel.find(spec::row::timing::clock)->source == "mine.yaml:3");
  CHECK(panel.find(spec::row::timing::vtotal)->str() == "778..888");
}

TEST_CASE("a figure stops being assumed only when all of it is replaced") {
  const auto basis = [](const char* row) {
    return extending("v370b1", fmt::format("power-sequence: {{intervals: {{vcc-rise: {}}}}}", row))
        .power.limits.named(std::string{"vcc-rise"})
        ->basis;
  };
  CHECK(basis("{min: 1, max: 9, unit: ms}") == core::Basis::stated);
  CHECK(basis("{max: 9, unit: ms}") == core::Basis::assumed);
}

TEST_CASE("a model is found by any unique start") {
  CHECK(spec::find_spec("V370").model == "V370B1-L03");
  CHECK_ERROR(spec::find_spec("v236"), "V236BJ1-PE2 or V236H1-L01");
  CHECK_ERROR(spec::find_spec("v370b1-l08"), "did you mean 'V370B1-L03'");
}

TEST_CASE("SELLVDS left open means JEIDA on one sibling and VESA on the other") {
  CHECK(test::panel("v236bj1").lvds.mapping_with({})->name == "jeida-24");
  CHECK(test::panel("v370b1").lvds.mapping_with({})->name == "vesa-24");
  for (const char* model : {"v236bj1", "v370b1"}) {
    CHECK(test::panel(model).lvds.mapping_with({{"SELLVDS", spec::Level::high}})->name == "jeida-24");
    CHECK(test::panel(model).lvds.mapping_with({{"SELLVDS", spec::Level::low}})->name == "vesa-24");
  }
}

TEST_CASE("a query gives figures, and says why one is absent") {
  CHECK(figure("v370b1", "timing.refresh.min") == "47");
  CHECK(figure("v370b1", "timing.refresh.bands.2.min") == "57");
  CHECK(figure("v370b1", "connectors.lvds.pins.3") == "VCC");
  CHECK(figure("m236", "optics.red-x.max") == "0.671");
  CHECK_ERROR(figure("v296", "timing.refresh.min"), "leaves it open");
  CHECK_ERROR(figure("v236h1", "optics.red-x.min"), "missing");
}

TEST_CASE("a name that looks like a number stays a name") {
  CHECK(spec::query(extending("v370b1", "model: 1E5"), "model").at(0).second.str() == "1E5");
}

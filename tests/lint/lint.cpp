#include "lint/lint.h"
#include "spec/loader.h"
#include "support/support.h"

namespace {

std::string failures_after(const char* model, const char* change) {
  return test::ids(lint::lint(spec::parse(fmt::format("format: 1\nextends: {}\n{}", model, change))));
}

// What the arithmetic finds when the spec owns up to nothing.
std::string unacknowledged(const char* model) { return failures_after(model, "errata: null"); }

}  // namespace

TEST_CASE("the shipped specs own up to every contradiction, and to no other") {
  for (const char* model : test::kModels) {
    const core::Record record = lint::lint(test::panel(model));
    CHECK(test::ids(record).empty());
    for (const core::Check& check : record.checks) {
      if (check.verdict != core::Verdict::pass) CHECK_CONTAINS(check.hint, "acknowledged");
    }
  }
}

TEST_CASE("the datasheets' contradictions are found by calculation") {
  CHECK(unacknowledged("v296") ==
        "typical-rate absolute.lamp-start absolute.lamp-start-cold condition.lamp-frequency gamut");
  CHECK(unacknowledged("v370") ==
        "typical-rate absolute.vcc condition.lamp-current condition.inverter-frequency label-years");
  CHECK(lint::lint(test::panel("m236")).check("slowest-mode")->value == 58.5375);
  CHECK(failures_after("v370", "lvds: {links: 2}").find("pins.links") != std::string::npos);
  CHECK(failures_after("v370", "backlight: {pwm-low: {max: 8, unit: V}}") == "levels.pwm");
  CHECK(failures_after("m236", "optics: {method: {uniformity: max/min}}") == "formula.white-variation");
}

TEST_CASE("one mistyped figure fails the sum that it is in") {
  CHECK(failures_after("m236", "electrical: {inrush: {typ: 16.2, unit: A}}") == "order.electrical.inrush");
  CHECK(failures_after("m236", "general: {pixel-width: 0.2751 mm}") == "active-width");
  CHECK(failures_after("m236", "general: {diagonal: 26.3 in}") == "diagonal");
  CHECK(failures_after("m236", "timing: {vtotal: {typ: 1135}}") == "typical-rate");
  CHECK(failures_after("m236", "electrical: {current-black: {typ: 0.69, unit: A}}") == "power");
  CHECK(failures_after("m236", "backlight: {count: 6}") == "backlight-power backlight-power.max");
  CHECK(failures_after("m236", "absolute: {vcc: {max: 5.2, unit: V}}") == "absolute.vcc");
  CHECK(failures_after("m236", "optics: {green-y: {typ: 0.691, tolerance: 0.03}}") == "gamut");
  CHECK(failures_after("m236", "connectors: {lvds: {pins: {2: RXO0-}}}") == "pins.lanes");
  CHECK(failures_after("m236", "reliability: {tests: {hot-storage: {storage: 80 C}}}") ==
        "test.hot-storage.storage");
  CHECK_CONTAINS(failures_after("m236", "timing: {clock: {max: 60, typ: 59, unit: MHz}}"), "legal-mode");
}

TEST_CASE("lint says how to write a total that the sheet gives another way") {
  const auto hint = [](const char* timing, const char* id) {
    const core::Record record =
        lint::lint(spec::parse(fmt::format("format: 1\nmodel: X\nresolution: {{width: 1920, height: "
                                           "1080}}\nlvds: {{links: 2, mapping: vesa-24}}\n"
                                           "timing: {{clock: 74.25 MHz, refresh: 60 Hz, {}}}",
                                           timing)));
    return record.check(id) != nullptr && record.check(id)->failed() ? record.check(id)->hint : "";
  };
  CHECK_CONTAINS(hint("htotal: 2200, vtotal: 1125", "whole-line"), "whole-line: true");
  CHECK(hint("htotal: 2200, vtotal: 1125, whole-line: true", "whole-line").empty());
  CHECK_CONTAINS(hint("htotal: 14.8", "htotal"), "unit us");
  CHECK_CONTAINS(hint("vtotal: 16.7", "vtotal"), "unit ms");
  CHECK_CONTAINS(hint("htotal: 550", "htotal"), "4 links");
  CHECK_CONTAINS(hint("htotal: 1100, line-rate: 65.7 kHz", "line-rate"), "67.5 kHz");
}

TEST_CASE("a further supply and a colour depth are held against the rest") {
  CHECK(failures_after("m236", "supplies: {avdd: {max: 16 V}, absolute: {avdd: {max: 15 V}}}") ==
        "absolute.avdd");
  CHECK(failures_after("m236", "lvds: {bpc: 6}") == "bpc");
}

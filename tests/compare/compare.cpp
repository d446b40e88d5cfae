#include "compare/compare.h"
#include "spec/loader.h"
#include "support/support.h"

namespace {

using core::Verdict;

core::Record swap(const char* fitted, const char* spare, const spec::StrapLevels& straps = {}) {
  return compare::compare(test::panel(fitted), test::panel(spare), straps);
}

core::Record changed(const char* change) {
  return compare::compare(test::panel("m236"),
                          spec::parse(fmt::format("format: 1\nextends: m236\n{}", change)));
}

}  // namespace

TEST_CASE("a panel replaces itself") {
  for (const char* model : test::kModels) CHECK(test::ids(swap(model, model)).empty());
  CHECK(swap("m236", "m236").verdict() == Verdict::pass);
}

TEST_CASE("SELLVDS left open changes the mapping between two panels with one pinout") {
  CHECK(swap("v236bj1", "v370").check("mapping")->verdict == Verdict::fail);
  CHECK_CONTAINS(swap("v236bj1", "v370").check("mapping")->hint, "tie SELLVDS high");
  CHECK(swap("v236bj1", "v370", {{"SELLVDS", spec::Level::high}}).check("mapping")->verdict == Verdict::pass);
  CHECK_CONTAINS(test::ids(swap("v236bj1", "v370"), Verdict::warn), "pin-10 pin-28 pin-29");
  CHECK_CONTAINS(swap("v236bj1", "v370").check("supply")->hint, "10.8..13 V");
}

TEST_CASE("the two monitor panels differ in their backlight, and not in their signals") {
  const core::Record record = swap("v236h1", "m236");
  CHECK(record.check("backlight")->verdict == Verdict::fail);
  for (const char* id : {"supply", "pins", "mapping", "modes", "power-sequence"})
    CHECK(record.check(id)->verdict == Verdict::pass);
}

TEST_CASE("each difference is found on its own") {
  CHECK(test::ids(changed("electrical: {vcc: {min: 3, typ: 3.3, max: 3.6, unit: V}}")) == "supply");
  CHECK(test::ids(changed("connectors: {lvds: {pins: {24: VCC}}}")) == "pins pin-24");
  CHECK(test::ids(changed("timing: {htotal: {min: 1200, typ: 1210, max: 1250}}")) == "modes htotal");
  CHECK(test::ids(changed("mechanical: {depth: {min: 11, typ: 12, max: 13, unit: mm}}")) == "size");
  CHECK(test::ids(changed("power-sequence: {intervals: {off-time: {min: 1, unit: s}}}"), Verdict::warn) ==
        "power-sequence off-time");
  CHECK(test::ids(changed("backlight: null"), Verdict::unchecked) == "backlight");
}

TEST_CASE("nothing passes on a figure that is assumed or extracted") {
  CHECK(test::ids(changed("lvds: {links-basis: assumed}"), Verdict::warn) == "links modes");
  CHECK(test::ids(changed("lvds: {mapping-basis: extracted}"), Verdict::warn) == "mapping");
  CHECK(test::ids(changed("resolution: {basis: extracted}"), Verdict::warn) == "resolution modes");
  CHECK(test::ids(changed("connectors: {lvds: {basis: extracted}}"), Verdict::warn) == "connector pins");
  CHECK(test::ids(changed("mechanical: {width: {basis: assumed}}"), Verdict::warn) == "size");
  CHECK(test::ids(changed("timing: {clock: {basis: assumed}}"), Verdict::warn) == "modes clock");
  CHECK(test::ids(changed("absolute: {vcc: {basis: assumed}}"), Verdict::warn) == "supply");
  CHECK(test::ids(changed("electrical: {inrush: {max: 2 A, basis: assumed}}"), Verdict::warn) == "inrush");

  // A whole spec that nobody has reviewed passes nothing, not even against itself.
  const spec::Panel draft = spec::parse("basis: extracted\n" + spec::find_spec("v236h1").text());
  CHECK(test::ids(compare::compare(draft, draft), Verdict::pass).empty());
}

TEST_CASE("without outlines, the pictures' sizes are compared") {
  const auto size = [](const char* area) {
    return *changed(fmt::format("mechanical: null\ngeneral: {{{}}}", area).c_str()).check("size");
  };
  CHECK(size("active-width: 344 mm, active-height: 194 mm").failed());
  CHECK(size("active-width: 820 mm, active-height: 461 mm").failed());
  CHECK(size("active-width: 521 mm, active-height: 293 mm").verdict == Verdict::unchecked);
}

TEST_CASE("a typical value alone can count against the spare") {
  const spec::Panel bare = spec::parse(
      "format: 1\nmodel: X\nresolution: {width: 1920, height: 1080}\nlvds: {links: 2, mapping: vesa-24}\n"
      "electrical: {vcc: 3.3 V}");
  CHECK(compare::compare(bare, test::panel("m236")).check("supply")->failed());
  CHECK(compare::compare(test::panel("m236"), bare).check("supply")->failed());
  CHECK(compare::compare(bare, bare).check("supply")->verdict == Verdict::unchecked);
}

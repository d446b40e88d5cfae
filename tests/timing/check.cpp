#include "timing/check.h"
#include "spec/loader.h"
#include "support/support.h"
#include "timing/modes.h"
#include "timing/per_link.h"
#include "timing/solver.h"

namespace {

using core::Verdict;

core::Record checked(const char* model, const std::string& mode, const timing::Conditions& conditions = {}) {
  return timing::check(timing::named_mode(mode), test::panel(model), conditions);
}

// Typed from each datasheet's timing table, not read from the specs. The clock is in kHz, per link.
struct Sheet {
  const char* model;
  int width, height, links;
  std::array<int, 2> clock, htotal, vtotal;
  std::vector<std::array<int, 2>> rates;  // 0 is an open bound
};

const std::vector<Sheet>& sheets() {
  static const std::vector<Sheet> all{
      {"V236H1-L01", 1920, 1080, 2, {58540, 98000}, {1050, 1150}, {1115, 1136}, {{50, 75}}},
      {"M236HGJ-L21", 1920, 1080, 2, {58540, 98000}, {1050, 1150}, {1115, 1136}, {{50, 75}}},
      {"V296W1-L02", 1280, 768, 1, {62000, 82000}, {1450, 2000}, {780, 850}, {{0, 64}}},
      {"V236BJ1-PE2", 1366, 768, 1, {60000, 82000}, {1446, 1936}, {778, 986}, {{47, 53}, {57, 63}}},
      {"V370B1-L03", 1366, 768, 1, {60000, 82000}, {1442, 1936}, {778, 888}, {{47, 53}, {57, 63}}}};
  return all;
}

Verdict verdict_of(const Sheet& sheet, const char* id, std::int64_t clock_hz, int htotal, int vtotal) {
  const timing::Mode mode{{clock_hz,
                           {sheet.width, 0, 2, (htotal * sheet.links) - sheet.width - 2},
                           {sheet.height, 0, 1, vtotal - sheet.height - 1}}};
  return timing::check(mode, test::panel(sheet.model)).check(id)->verdict;
}

}  // namespace

TEST_CASE("every timing limit of every panel passes at its edge and fails one step past it") {
  for (const Sheet& s : sheets()) {
    for (const size_t end : {0U, 1U}) {
      for (const int past : {0, 1}) {
        CAPTURE(std::string{s.model});
        CAPTURE(end);
        const int step = end == 0 ? -past : past;
        const Verdict expected = past == 0 ? Verdict::pass : Verdict::fail;
        CHECK(verdict_of(s, "clock", ((s.clock[end] * s.links) + step) * 1000LL, s.htotal[0], s.vtotal[0]) ==
              expected);
        CHECK(verdict_of(s, "htotal", 70'000'000, s.htotal[end] + step, s.vtotal[0]) == expected);
        CHECK(verdict_of(s, "vtotal", 70'000'000, s.htotal[0], s.vtotal[end] + step) == expected);
        for (const auto& band : s.rates) {
          const std::int64_t frame = std::int64_t{s.htotal[0]} * s.links * s.vtotal[0];
          if (band[end] != 0)
            CHECK(verdict_of(s, "refresh", ((band[end] * 100) + step) * frame / 100, s.htotal[0],
                             s.vtotal[0]) == expected);
        }
      }
    }
  }
}

TEST_CASE("the usual modes get the datasheets' verdicts") {
  CHECK(checked("m236", "vic:16").verdict() == Verdict::pass);
  CHECK(test::ids(checked("m236", "138.50 1920 1968 2000 2080 1080 1083 1088 1111")) == "htotal vtotal");
  CHECK(test::ids(checked("v370", "dmt:0x51")) == "clock");
  CHECK(checked("v370", "dmt:0x51").check("clock")->margin == -3.5);
  CHECK(checked("v370", "dmt:0x56").verdict() == Verdict::pass);
  CHECK(test::ids(checked("v370", "69.155 1366 1400 1420 1560 768 770 775 806")) == "refresh");
  CHECK_CONTAINS(test::ids(checked("m236", "vic:5")), "interlace");
  CHECK(test::ids(checked("m236", "148.5 1920 2008 2052 2201 1080 1084 1089 1125")) == "link-split");
}

TEST_CASE("per-link figures are recognised, in whole or in part") {
  for (const char* mode :
       {"74.25 960 1004 1026 1100 1080 1084 1089 1125", "148.5 1920 1964 1986 2060 1080 1084 1089 1125",
        "74.25 1920 2008 2052 2200 1080 1084 1089 1125"}) {
    CAPTURE(mode);
    const core::Record record = checked("v236h1", mode);
    const auto failed = std::ranges::find_if(record.checks, &core::Check::failed);
    REQUIRE(failed != record.checks.end());
    CHECK_CONTAINS(failed->hint, "per-link figures");
    CHECK_CONTAINS(failed->hint, "148.50 1920 2008 2052 2200");
  }
  CHECK_FALSE(timing::undo_per_link(timing::named_mode("138.50 1920 1968 2000 2080 1080 1083 1088 1111"),
                                    test::panel("m236")));
}

TEST_CASE("spread spectrum is held to the panel's, and its extremes to the clock's limits") {
  CHECK(test::ids(checked("m236", "vic:16", {.ssc_pct = 3})).empty());
  CHECK(test::ids(checked("v236h1", "vic:16", {.ssc_pct = 3})) == "ssc");
  CHECK(test::ids(checked("v370", "81 1366 1400 1420 1660 768 770 775 806", {.ssc_pct = 2})) ==
        "ssc-clock-max");
  CHECK(checked("v296", "dmt:0x17", {.ssc_pct = 1}).check("ssc")->verdict == Verdict::unchecked);
}

TEST_CASE("the lamp's distance is to the nearest harmonic of the line rate") {
  // 148.5 MHz / 2200 is 67.5 kHz.
  CHECK(test::number(checked("v236h1", "vic:16", {.lamp_hz = 55'000}), "lamp_distance_khz") == 12.5);
  CHECK(test::number(checked("v236h1", "vic:16", {.lamp_hz = 134'000}), "lamp_harmonic") == 2);
  CHECK(test::ids(checked("v236h1", "vic:16", {.lamp_hz = 67'000, .lamp_distance_hz = 2000})) ==
        "lamp-distance");
}

TEST_CASE("syncs that must be held low may not rest high") {
  const std::string figures = "81 1280 1344 1472 1688 768 771 778 806";
  CHECK(test::ids(checked("v296", figures + " -hsync +vsync"), Verdict::warn) == "sync-idle");
  CHECK(test::ids(checked("v296", figures + " +hsync -vsync"), Verdict::warn) == "sync-idle");
  CHECK(checked("v296", figures + " +hsync +vsync").verdict() == Verdict::pass);
  const timing::Request repair{.near = timing::named_mode(figures + " -hsync -vsync")};
  for (const timing::Request& request : {timing::Request{}, repair}) {
    const timing::Mode mode = *timing::solve(test::panel("v296"), request).mode;
    CHECK(mode.h.polarity == timing::Polarity::positive);
    CHECK(mode.v.polarity == timing::Polarity::positive);
  }
}

TEST_CASE("ODSEL should suit the rate") {
  const char* fifty = "62.868 1366 1400 1420 1560 768 770 775 806";
  CHECK(test::ids(checked("v370", fifty), Verdict::warn) == "odsel");
  CHECK(checked("v370", fifty, {{{"ODSEL", spec::Level::high}}}).verdict() == Verdict::pass);
  CHECK(test::ids(checked("v370", "dmt:0x56", {{{"ODSEL", spec::Level::high}}}), Verdict::warn) == "odsel");
}

TEST_CASE("the mapping and the links are checked where the source can give them") {
  timing::Mode mode = timing::named_mode("dmt:0x56");
  mode.link = {"vesa-24", 1};
  CHECK(timing::check(mode, test::panel("v370")).verdict() == Verdict::pass);
  CHECK_CONTAINS(timing::check(mode, test::panel("v236bj1")).check("mapping")->hint, "tie SELLVDS low");
  CHECK(timing::check(mode, test::panel("v236bj1"), {{{"SELLVDS", spec::Level::low}}}).verdict() ==
        Verdict::pass);
  mode.link = {"jeida-18", 2};
  CHECK(test::ids(timing::check(mode, test::panel("v370"))) == "mapping links");
  CHECK_CONTAINS(timing::check(mode, test::panel("v370")).check("mapping")->hint, "dark grey");
  mode.link = {"vesa-24", 1, true};
  CHECK(test::ids(timing::check(mode, test::panel("v370"))) == "mapping");
  mode.link = timing::Link{};
  CHECK(test::ids(timing::check(mode, test::panel("v370")), Verdict::unchecked) == "mapping links");
}

TEST_CASE("a spec without timing limits passes nothing") {
  const spec::Panel panel = spec::parse(
      "{format: 1, model: X, resolution: {width: 1920, height: 1080}, lvds: {links: 2, mapping: vesa-24}}");
  CHECK(test::ids(timing::check(timing::named_mode("vic:16"), panel), Verdict::unchecked) ==
        "clock refresh htotal vtotal");
}

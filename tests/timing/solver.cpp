#include "timing/solver.h"
#include "core/text.h"
#include "spec/loader.h"
#include "spec/rows.h"
#include "support/support.h"
#include "timing/convert.h"
#include "timing/draft_spec.h"
#include "timing/formats/modeline.h"
#include "timing/modes.h"

namespace {

std::string conflict_of(const char* model, const timing::Request& request) {
  return core::join(timing::solve(test::panel(model), request).conflict, "; ");
}

std::string repaired(const char* model, const std::string& mode) {
  return timing::modeline_figures(
      *timing::solve(test::panel(model), {.near = timing::named_mode(mode)}).mode);
}

// Small enough to try every pair of totals with every clock.
struct Toy {
  int links, hmin, hmax, vmin, vmax, low_khz, high_khz;
  timing::Request request;

  [[nodiscard]] spec::Panel panel() const {
    return spec::parse(
        fmt::format("format: 1\nmodel: TOY\nresolution: {{width: {}, height: 100}}\nlvds: {{links: {}, "
                    "mapping: vesa-24}}\ntiming:\n"
                    "  clock: {{min: {}, max: {}, unit: kHz}}\n  htotal: {{min: {}, max: {}}}\n  vtotal: "
                    "{{min: {}, max: {}}}\n"
                    "  refresh: [{{min: 47, max: 53, unit: Hz}}, {{min: 57, max: 63, unit: Hz}}]\n",
                    200 * links, links, low_khz, high_khz, hmin, hmax, vmin, vmax));
  }

  [[nodiscard]] bool suits(std::int64_t clock, int h, int v) const {
    const double rate = static_cast<double>(clock) / links / h / v;
    const auto hundredths = std::lround(rate * 100);
    const double link_khz = static_cast<double>(clock) / links / 1000;
    const double spread = request.conditions.ssc_pct.value_or(0) / 100;
    return h * links % request.h_align == 0 && v % request.v_align == 0 &&
           link_khz * (1 - spread) >= low_khz && link_khz * (1 + spread) <= high_khz &&
           std::abs((rate / *request.refresh_hz) - 1) <= 0.005 &&
           ((hundredths >= 4700 && hundredths <= 5300) || (hundredths >= 5700 && hundredths <= 6300));
  }

  [[nodiscard]] bool has_a_mode() const {
    for (std::int64_t clock = 0; clock <= 1000LL * high_khz * links; clock += *request.clock_step_hz) {
      for (int h = hmin; h <= hmax; ++h) {
        for (int v = vmin; v <= vmax; ++v) {
          if (suits(clock, h, v)) return true;
        }
      }
    }
    return false;
  }
};

}  // namespace

TEST_CASE("the solver agrees with brute force on whether a mode exists") {
  test::Random random{11};
  int solved = 0;
  constexpr int kRounds = 300;
  for (int i = 0; i < kRounds; ++i) {
    Toy toy{random.between(1, 2),      random.between(205, 230), 0, random.between(103, 110), 0,
            random.between(1100, 1500)};
    toy.hmax = toy.hmin + random.between(0, 12);
    toy.vmax = toy.vmin + random.between(0, 6);
    toy.high_khz = toy.low_khz + random.between(0, 500);
    toy.request = {
        .refresh_hz = std::array{47, 50, 53, 57, 60, 63}.at(static_cast<size_t>(random.between(0, 5))),
        .clock_step_hz = 1000 * random.between(10, 150),
        .h_align = 1 << random.between(0, 3),
        .v_align = random.between(1, 2),
        .conditions = {.ssc_pct = random.between(0, 1) * 1.37}};
    const spec::Panel panel = toy.panel();
    const timing::Solution solution = timing::solve(panel, toy.request);
    CAPTURE(i);
    REQUIRE(solution.mode.has_value() == toy.has_a_mode());
    CHECK(solution.conflict.empty() == solution.mode.has_value());
    if (!solution.mode) continue;
    ++solved;
    CHECK(toy.suits(solution.mode->clock_hz, solution.mode->h.total() / toy.links, solution.mode->v.total()));
    CHECK(test::ids(timing::check(*solution.mode, panel, toy.request.conditions)).empty());
  }
  CHECK(solved > kRounds / 10);
  CHECK(solved < kRounds * 9 / 10);
}

TEST_CASE("what is generated for a format passes the check after a trip through it") {
  test::Random random{5};
  for (const char* model : test::kModels) {
    for (const std::string& name : timing::writable_formats()) {
      CAPTURE(name);
      if (name == "i2cset") continue;  // its registers hold the clock only roughly
      const spec::Panel& panel = test::panel(model);
      const timing::Request request{
          .refresh_hz = std::array{53.0, 57.0, 59.94, 63.0}.at(static_cast<size_t>(random.between(0, 3))),
          .h_align = 8,
          .format = &timing::format_named(name)};
      const timing::Mode mode = timing::solve(panel, request).mode.value();
      const auto no_rounding = [](const core::Location&, const std::string& text) { FAIL_CHECK(text); };
      io::Input text = test::input(timing::write_modes({mode}, *request.format, no_rounding, &panel));
      const timing::Mode back = timing::read_modes(text).at(0);
      CHECK(static_cast<timing::Timing>(back) == mode);
      CHECK(test::ids(timing::check(back, panel)).empty());
      CHECK(back.refresh_hz() == doctest::Approx(*request.refresh_hz).epsilon(0.0002));
    }
  }
}

TEST_CASE("the mode found has the most margin") {
  // With the clock free of limits, that is the middle of both totals.
  const Toy toy{1, 220, 260, 110, 130, 1, 1'000'000};
  spec::Panel panel = toy.panel();
  std::erase_if(panel.timing.rows, [](const auto& row) { return row.first == "clock"; });
  const timing::Mode mode = *timing::solve(panel, {.refresh_hz = 60}).mode;
  CHECK(mode.h.total() == 240);
  CHECK(mode.v.total() == 120);
}

TEST_CASE("a conflict names only the limits that take part") {
  CHECK(conflict_of("v370", {.refresh_hz = 55}) ==
        "a refresh rate of 55 Hz, within 0.5%; refresh 47..53 or 57..63 Hz (§6.1)");
  CHECK(conflict_of("m236", {.refresh_hz = 50, .clocks_hz = {148'500'000}}) ==
        "a pixel clock of 148.5 MHz; a refresh rate of 50 Hz, within 0.5%; htotal 1050..1150 per link "
        "(§4.5); vtotal 1115..1136 (§4.5)");
  CHECK_CONTAINS(conflict_of("v370", {.refresh_hz = 63.2}), "57..63");
  CHECK_CONTAINS(conflict_of("m236", {.clocks_hz = {148'505'000}, .format = &timing::format_named("edid")}),
                 "what edid can hold");
}

TEST_CASE("the line rate keeps its distance from the lamp") {
  const timing::Conditions lamp{.lamp_hz = 48'500, .lamp_distance_hz = 3000};
  CHECK(timing::lamp_distance_hz(*timing::solve(test::panel("v370"), {.conditions = lamp}).mode, 48'500) >=
        3000);
  CHECK_CONTAINS(conflict_of("v236h1", {.conditions = {.lamp_hz = 67'500, .lamp_distance_hz = 3000}}),
                 "harmonics");
}

TEST_CASE("a repair changes as little as it can") {
  CHECK(repaired("v370", "dmt:0x56") == "72.00 1366 1380 1436 1500 768 769 772 800 +hsync +vsync");
  CHECK_CONTAINS(repaired("m236", "138.5 1920 1968 2000 2080 1080 1083 1088 1111"),
                 "1920 1968 2000 2100 1080 1083 1088 1115");
  CHECK(repaired("m236", "74.25 960 1004 1026 1100 1080 1084 1089 1125") ==
        "148.50 1920 2008 2052 2200 1080 1084 1089 1125");
}

TEST_CASE("limits on the porches are met") {
  const spec::Panel panel = spec::parse(
      "format: 1\nmodel: X\nresolution: {width: 800, height: 480}\nlvds: {links: 1, mapping: jeida-18, "
      "syncs: used}\ntiming:\n"
      "  clock: {min: 26, max: 47, unit: MHz}\n  refresh: {min: 50, typ: 60, max: 70, unit: Hz}\n"
      "  hfront: {min: 16, max: 354}\n  hsync: {min: 1, max: 40}\n  hback: {min: 46, max: 46}\n"
      "  vfront: {min: 7, max: 147}\n  vsync: {min: 1, max: 20}\n  vback: {min: 23, max: 23}\n");
  CHECK(
      timing::check(*timing::solve(panel, {.format = &timing::format_named("edid")}).mode, panel).verdict() ==
      core::Verdict::pass);
}

TEST_CASE("the typical mode is the datasheet's typical column") {
  const timing::Mode mode = timing::typical_mode(test::panel("v296"));
  CHECK(mode.clock_hz == 81'000'000);
  CHECK(mode.h.total() == 1688);
  CHECK(mode.v.total() == 806);
}

TEST_CASE("a draft keeps the ranges of its source, and passes nothing that it does not know") {
  const auto draft = [](const timing::Mode& mode) {
    return spec::parse(timing::draft_spec(mode, {.links = 2}, [](auto&, auto&) {}));
  };
  timing::Mode mode = timing::named_mode("vic:16");
  CHECK(test::ids(timing::check(mode, draft(mode)), core::Verdict::unchecked) ==
        "clock refresh htotal vtotal");
  CHECK(timing::solve(draft(mode), {}).mode->clock_hz == 148'500'000);
  mode.range = {mode, mode};
  mode.range->min.clock_hz = 120'000'000;
  mode.range->max.h.front = 188;
  CHECK(draft(mode).find(spec::row::timing::clock)->str() == "60..74.25 MHz");
  CHECK(draft(mode).find(spec::row::timing::htotal)->str() == "1100..1150");
}

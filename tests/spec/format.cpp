// The ways of writing a figure, beyond a plain row.
#include "spec/loader.h"
#include "spec/query.h"
#include "spec/rows.h"
#include "support/support.h"

namespace {

using core::Basis;
namespace timing_rows = spec::row::timing;

spec::Panel full_hd(const std::string& more, const std::string& lvds = "links: 2, mapping: vesa-24") {
  return spec::parse(
      fmt::format("format: 1\nmodel: X\nresolution: {{width: 1920, height: 1080}}\nlvds: {{{}}}\n{}", lvds,
                  more),
      "x.yaml");
}

std::string at_path(const spec::Panel& panel, const char* path) {
  return spec::query(panel, path).at(0).second.str();
}

}  // namespace

TEST_CASE("a panel has one, two or four links") {
  CHECK(full_hd("", "links: 4, mapping: vesa-30").lvds.links == 4);
  CHECK_ERROR(full_hd("", "links: 3, mapping: vesa-24"), "1, 2 or 4");
}

TEST_CASE("a tolerance in percent is a share of the typical value, but points of a percentage") {
  CHECK(at_path(full_hd("electrical: {vcc: {typ: 12, tolerance: 10%, unit: V}}"), "electrical.vcc.min") ==
        "10.8");
  CHECK(at_path(full_hd("electrical: {vcc: {typ: 3300 mV, tolerance: ±5 %}}"), "electrical.vcc.max") ==
        "3.465");
  CHECK(at_path(full_hd("environment: {humidity: {typ: 50%, tolerance: 10%}}"), "environment.humidity.min") ==
        "40");
  CHECK(at_path(full_hd("supplies: {vgl: {typ: -6, tolerance: 5%, unit: V}}"), "supplies.vgl.min") == "-6.3");
}

TEST_CASE("further supplies have the spec's own names") {
  const spec::Panel panel = full_hd(
      "supplies:\n  AVDD: {min: 9.4, max: 9.8, unit: V}\n  avdd-current: {max: 0.05 A}\n  absolute: {avdd: "
      "{max: 15 V}}\n"
      "power-sequence:\n  signals: {avdd: {kind: supply, needs: vcc, level: supplies.avdd}}\n");
  CHECK(panel.supplies.rows.size() == 2);
  CHECK(at_path(panel, "supplies.avdd-current.max") == "50");
  CHECK(at_path(panel, "supplies.absolute.avdd.max") == "15");
  CHECK(panel.power.signal("avdd")->level == "supplies.avdd");
  CHECK_ERROR(full_hd("supplies: {avdd: {min: 9 V, max: 50 mA}}"), "two kinds");
  CHECK_ERROR(full_hd("supplies: {a.b: 9 V}"), "cannot be a name");
}

TEST_CASE("whole-line counts are shared among the links") {
  const spec::Panel panel =
      full_hd("timing: {whole-line: true, htotal: {min: 2100, typ: 2200}, vtotal: 1125, clock: 74.25 MHz}");
  CHECK(panel.find(timing_rows::htotal)->min() == 1050);
  CHECK(panel.typ(timing_rows::vtotal) == 1125);
  CHECK(panel.typ(timing_rows::clock) == 74.25);
  CHECK_ERROR(spec::parse("format: 1\nextends: m236\ntiming: {whole-line: true}"), "the other way");
}

// CTA-861's 1080p60 has 2200 x 1125 at 148.5 MHz: a line of 14.815 us, and a frame of 16.667 ms.
TEST_CASE("totals given as times limit the rates, and give the counts") {
  const spec::Panel panel = full_hd(
      "timing:\n  clock: {min: 60, typ: 74.25, max: 80, unit: MHz}\n  htotal: {min: 12.5, typ: 14.815, max: "
      "20, unit: us}\n"
      "  vtotal: {typ: 16.667, below: 20, unit: ms}\n  refresh: {max: 75 Hz}");
  CHECK(panel.find(timing_rows::line_rate)->str() == "50..80 kHz");
  CHECK(panel.find(timing_rows::refresh)->str() == ">50..75 Hz");
  CHECK(panel.typ(timing_rows::htotal) == 1100);
  CHECK(panel.typ(timing_rows::vtotal) == 1125);
  CHECK(panel.find(timing_rows::htotal)->str() == "961..1600");
  CHECK(at_path(panel, "timing.line-rate.max") == "80");
  CHECK(full_hd("timing: {clock: 74.25 MHz, line-rate: 67.5 kHz, refresh: 60 Hz}").typ(timing_rows::vtotal) ==
        1125);
  CHECK_ERROR(full_hd("timing: {vtotal: {min: 20 ms}, refresh: {min: 60 Hz}}"), "correct one");
}

TEST_CASE("every figure has a basis and a page, until a file replaces it") {
  const spec::Panel draft = full_hd(
      "basis: extracted\nconnectors: {lvds: {page: 9, pins: {1: VCC}}}\ntiming: {page: 7, vtotal: 1125}",
      "links: 2, links-basis: assumed, mapping: vesa-24, page: 5");
  CHECK(draft.resolution.basis == Basis::extracted);
  CHECK(draft.lvds.links_basis == Basis::assumed);
  CHECK(draft.lvds.mapping_basis == Basis::extracted);
  CHECK(draft.lvds.mapping_page == 5);
  CHECK(draft.connectors.at(0).basis == Basis::extracted);
  CHECK(draft.connectors.at(0).page == 9);
  CHECK(at_path(draft, "timing.vtotal.basis") == "extracted");
  CHECK(at_path(draft, "timing.vtotal.page") == "7");
}

TEST_CASE("a compatible keeps its comma") {
  CHECK(full_hd("compatible: acme,x-1").compatible == std::vector<std::string>{"acme,x-1"});
  CHECK_ERROR(full_hd("compatible: [acme,x-1]"), "in quotes");
}

TEST_CASE("two straps choose the mapping together") {
  using enum spec::Level;
  const spec::Lvds lvds =
      full_hd(
          "straps:\n  SELB: {low: {mapping: vesa-24}, high: {mapping: jeida-18}, open: low}\n"
          "  FMT: {low: {mapping: vesa-24}, high: {mapping: jeida-24}, open: low}")
          .lvds;
  CHECK(lvds.mapping_with({})->name == "vesa-24");
  CHECK(lvds.mapping_with({{"FMT", high}})->name == "jeida-24");
  CHECK(lvds.mapping_with({{"SELB", high}})->name == "jeida-18");
  CHECK_ERROR(lvds.mapping_with({{"SELB", high}, {"FMT", high}}), "SELB high and FMT high");
  CHECK(lvds.levels_for(spec::parse_mapping("jeida-24")) == spec::StrapLevels{{"FMT", high}});
  CHECK_FALSE(lvds.levels_for(spec::parse_mapping("vesa-30")));
}

TEST_CASE("wires are known by the makers' names for them") {
  const auto function = [](const char* name) { return spec::Pin{1, name}.function(); };
  for (const char* name : {"RXE2+", "ERX2+", "CH2[2]+", "CH2_2P", "R2CP", "RXB2+"})
    CHECK(function(name) == "link 2 lane 2 +");
  for (const char* name : {"RXDCLK-", "CH4CLK-", "R4CLKN"}) CHECK(function(name) == "link 4 clock -");
  CHECK(function("RXC-") == "link 1 clock -");
  CHECK(function("RXC0-") == "link 3 lane 0 -");
  CHECK(function("REV") == "REV");
}

TEST_CASE("a rule of the order may have its own citation") {
  const auto sequence = [](const char* top, const char* order) {
    return full_hd(fmt::format("{}\npower-sequence: {{section: '6', order: {{{}}}}}", top, order)).power;
  };
  const spec::PowerSequence cited = sequence("", "backlight-without-vcc: {basis: assumed}");
  CHECK(cited.order_rule("backlight", "vcc").basis == Basis::assumed);
  CHECK(cited.order_rule("signal", "vcc").basis == Basis::stated);
  CHECK(cited.order_rule("signal", "vcc").section == "6");
  CHECK(sequence("basis: driver", "").order_rule("signal", "vcc").basis == Basis::driver);
  CHECK_ERROR(sequence("", "vcc-without-signal: {section: '7'}"), "no rule of the order");
}

#include <map>

#include "core/text.h"
#include "spec/loader.h"
#include "support/support.h"
#include "timing/convert.h"
#include "timing/formats/modeline.h"
#include "timing/modes.h"
#include "timing/solver.h"

namespace {

core::Record sent_by(const source::Setup& setup, const char* model, const std::string& mode) {
  return timing::check(timing::named_mode(mode), test::panel(model), {.source = &setup});
}

using Csr = std::map<int, int>;

// What ti-sn65dsi83.c writes for VIC 16 on two links of vesa-24 from four lanes, worked out by hand.
Csr full_hd_registers() {
  return {{0x0a, 0x05}, {0x0b, 0x28}, {0x0d, 0x01}, {0x10, 0x26}, {0x12, 0x59}, {0x18, 0x0c}, {0x19, 0x05},
          {0x1a, 0x03}, {0x20, 0x80}, {0x21, 0x07}, {0x24, 0x38}, {0x25, 0x04}, {0x28, 0x21}, {0x2c, 22},
          {0x30, 5},    {0x34, 74},   {0x36, 36},   {0x38, 44},   {0x3a, 4}};
}

std::string dump_of(const Csr& changes) {
  Csr all = full_hd_registers();
  all.insert({{0, 0x35}, {1, 0x38}, {2, 0x49}, {3, 0x53}, {4, 0x44}});
  all[0x0a] |= 0x80;
  for (const auto& [address, value] : changes) all[address] = value;
  std::string text = "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef";
  for (int address = 0; address < 256; ++address) {
    if (address % 16 == 0) text += fmt::format("    58ISD...\n{:02x}:", address);
    text += fmt::format(" {:02x}", all[address]);
  }
  return text;
}

timing::Mode dumped_mode(const Csr& changes, std::optional<std::int64_t> reference_hz = {}) {
  io::Input input = test::input(dump_of(changes));
  return timing::read_modes(input, "", {}, {.reference_hz = reference_hz}).at(0);
}

core::Record dumped(const Csr& changes) { return timing::check(dumped_mode(changes), test::panel("m236")); }

Csr scripted(const std::string& mode, const char* model, const source::Setup& setup) {
  const auto ignore = [](const core::Location&, const std::string&) {};
  const std::string text = timing::write_modes({timing::named_mode(mode)}, timing::format_named("i2cset"),
                                               ignore, &test::panel(model), {}, &setup);
  Csr written;
  for (const std::string_view line : core::split(text, '\n')) {
    const auto words = core::words(line);
    if (line.starts_with("i2cset"))
      written[static_cast<int>(*core::to_integer(words[4]))] = static_cast<int>(*core::to_integer(words[5]));
  }
  return written;
}

constexpr const char* kWide = " 1366 1400 1420 1660 768 770 775 806";

}  // namespace

TEST_CASE("a source's limits hold at their edges") {
  const source::Setup ldb{source::find_source("imx8mp-ldb")};
  CHECK(sent_by(ldb, "v370", std::string{"80"} + kWide).verdict() == core::Verdict::pass);
  CHECK(test::ids(sent_by(ldb, "v370", std::string{"80.001"} + kWide)) == "source-clock");
  CHECK(test::number(sent_by(ldb, "m236", "vic:16"), "pll_hz") == 1'039'500'000);
  CHECK_CONTAINS(test::ids(sent_by({source::find_source("imx93")}, "m236", "vic:16")), "source-links");
  CHECK(test::ids(sent_by({source::find_source("a64")}, "v236bj1", "dmt:0x56")) == "source-mapping");
  CHECK(test::ids(sent_by({source::find_source("imx6")}, "v370", "dmt:0x56"), core::Verdict::warn) ==
        "source-vfront source-hactive-align");

  const source::Setup bridge{.source = source::find_source("sn65dsi83"), .dsi_lanes = 2};
  CHECK(test::ids(sent_by(bridge, "v370", "80 1366 1400 1405 1660 768 770 775 806")).empty());
  CHECK(test::ids(sent_by(bridge, "v370", "80 1366 1400 1404 1660 768 770 775 806")) == "source-hback");
  CHECK(test::ids(sent_by({.source = bridge.source, .dsi_lanes = 1}, "v370", "dmt:0x56")) == "dsi-clock");
}

TEST_CASE("the clock that comes out is judged, not the one that is asked for") {
  const source::Setup fixed{source::find_source("imx8mp-ldb"), 1'039'500'000};
  const core::Record slow = sent_by(fixed, "v370", "dmt:0x56");
  CHECK(test::ids(slow) == "real-clock real-refresh");
  CHECK_CONTAINS(slow.check("real-clock")->hint, "set the PLL to 504000000 Hz");
  CHECK(test::ids(sent_by(fixed, "v370", std::string{"79"} + kWide)) ==
        "real-refresh");  // 74.25 MHz: 55.5 Hz
}

TEST_CASE("a mode that is solved for a source passes with it, or the conflict is named") {
  for (const source::Source& each : source::built_in_sources()) {
    for (const char* model : {"v370", "m236"}) {
      INFO(each.name, " ", std::string{model});
      const source::Setup setup{each};
      const timing::Solution solution = timing::solve(test::panel(model), {.conditions = {.source = &setup}});
      if (!each.links.empty() && each.links.back() < test::panel(model).lvds.links) {
        CHECK_CONTAINS(core::join(solution.conflict), "cannot drive");
        continue;
      }
      const core::Record record =
          timing::check(solution.mode.value(), test::panel(model), {.source = &setup});
      CHECK(test::ids(record).empty());
      CHECK(record.check("real-refresh") == nullptr);
    }
  }
}

TEST_CASE("the bridge's script writes what Linux's driver would") {
  source::Setup bridge{.source = source::find_source("sn65dsi84"), .dsi_lanes = 4};
  Csr written = scripted("vic:16", "m236", bridge);
  for (const auto& [address, value] : full_hd_registers()) {
    CAPTURE(address);
    CHECK(written[address] == value);
  }
  written = scripted("dmt:0x56", "v236bj1", {.source = bridge.source, .dsi_lanes = 2});
  CHECK(written[0x18] == 0x1a);  // one link of jeida-24
  CHECK(written[0x10] == 0x36);
  CHECK(written[0x0b] == 0x28);  // 432 MHz / 6
  bridge.reference_hz = 37'125'000;
  written = scripted("vic:16", "m236", bridge);
  CHECK(written[0x0a] == 0x04);
  CHECK(written[0x0b] == 0x01);
  CHECK_ERROR(scripted("vic:16", "m236", {source::find_source("sn65dsi83")}), "source-links");
}

TEST_CASE("a bridge's dump is read as a mode, with its state") {
  CHECK(timing::modeline_figures(dumped_mode({})) ==
        "148.50 1920 2008 2052 2200 1080 1084 1089 1125 +hsync +vsync");
  CHECK(dumped({}).verdict() == core::Verdict::pass);
  CHECK(test::ids(dumped({{0x0a, 0x05}})) == "pll-lock");
  CHECK(test::ids(dumped({{0xe5, 0x80}})) == "bridge-errors");
  CHECK_CONTAINS(dumped({{0xe5, 0x80}}).check("bridge-errors")->hint, "CHA_SYNCH_ERR");
  CHECK(test::ids(dumped({{0x18, 0x0f}})) == "mapping");
  CHECK(test::ids(dumped({{0x18, 0x08}})) == "mapping");
  CHECK(test::ids(dumped({{0x0a, 0x89}})) == "pll-range");
  CHECK(test::ids(dumped({{0x28, 0x1f}})) == "sync-delay");
  CHECK(test::ids(dumped({{0x10, 0x36}}), core::Verdict::warn) == "dsi-divider");
  CHECK(test::ids(dumped({{0x36, 1}}), core::Verdict::warn) ==
        "vtotal");  // a register that real video does not use
  CHECK(test::ids(dumped({{0x1a, 0x43}}), core::Verdict::warn) == "link-order");
  const core::Record pattern = dumped({{0x3c, 0x10}, {0x20, 0xc0}, {0x21, 0x03}});
  CHECK(test::ids(pattern).empty());
  CHECK(test::ids(pattern, core::Verdict::warn) == "test-pattern");
}

TEST_CASE("what a bridge's registers do not hold is unchecked, and is not converted") {
  const Csr from_host{{0x24, 0}, {0x25, 0}, {0x36, 0}, {0x38, 0}, {0x3a, 0}};
  CHECK(test::ids(dumped(from_host)).empty());
  CHECK(test::ids(dumped(from_host), core::Verdict::unchecked) == "vactive refresh htotal vtotal link-split");
  CHECK_ERROR(dumped_mode(from_host).require_whole(), "DSI host");
  const Csr from_pin{{0x0a, 0x84}, {0x0b, 0x01}};
  CHECK(test::ids(dumped(from_pin), core::Verdict::unchecked) == "clock refresh");
  CHECK(dumped_mode(from_pin, 37'125'000).clock_hz == 148'500'000);
}

TEST_CASE("a panel with only typical figures gets those, and only they pass") {
  const spec::Panel panel = spec::parse(
      "{format: 1, model: X, resolution: {width: 1920, height: 1080}, lvds: {links: 2, mapping: vesa-24, "
      "hsync-active: high}, timing: {clock: {typ: 70.6 MHz}, refresh: {typ: 60.75 Hz}, htotal: {typ: 1045}, "
      "hfront: {typ: 28.5}, hsync: {typ: 12.5}, hback: {typ: 44}, vtotal: {typ: 1112}, vfront: {typ: 8}, "
      "vsync: {typ: 10}, vback: {typ: 14}}}");
  CHECK_FALSE(timing::check(timing::named_mode("vic:16"), panel).check("clock")->passed());
  CHECK(timing::modeline_figures(*timing::typical_column(panel)) ==
        "141.20 1920 1977 2002 2090 1080 1088 1098 1112 +hsync -vsync");
  CHECK(timing::check(*timing::typical_column(panel), panel).check("clock")->passed());
}

TEST_CASE("every mode made for a panel of the catalogue keeps to its driver's figures") {
  for (const char* model : {"urt,umsh-8596md-11t", "auo,g133han01", "innolux,g121x1-l03"}) {
    CAPTURE(model);
    const spec::Panel& panel = test::panel(model);
    CHECK(timing::check(*timing::solve(panel, {}).mode, panel).verdict() == core::Verdict::pass);
  }
  // As in panel-simple.c.
  CHECK(timing::modeline_figures(*timing::typical_column(test::panel("auo,g133han01"))) ==
        "141.20 1920 1978 2020 2108 1080 1088 1102 1116");
}

TEST_CASE("four links each take a quarter of the line") {
  const spec::Panel panel = spec::parse(
      "{format: 1, model: X, resolution: {width: 1920, height: 1080}, lvds: {links: 4, mapping: vesa-30}, "
      "timing: "
      "{clock: {min: 60, max: 80, unit: MHz}, refresh: {min: 100, typ: 120, max: 125, unit: Hz}, "
      "htotal: {min: 540, max: 575}, vtotal: {min: 1115, max: 1135}, line-rate: {min: 130, max: 135, unit: "
      "kHz}}}");
  const auto ids = [&](const char* mode) {
    return test::ids(timing::check(timing::named_mode(mode), panel));
  };
  CHECK(ids("vic:63").empty());
  CHECK(ids("297 1920 2008 2052 2202 1080 1084 1089 1125") == "link-split");
  CHECK(ids("297 1920 2008 2052 2196 1080 1084 1089 1125") == "line-rate");
  CHECK(timing::check(*timing::solve(panel, {}).mode, panel).verdict() == core::Verdict::pass);
  CHECK(timing::undo_per_link(timing::named_mode("74.25 480 502 513 550 1080 1084 1089 1125 +hsync +vsync"),
                              panel) == timing::named_mode("vic:63"));
}

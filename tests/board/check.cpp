// The panels' figures are those of their datasheets and of Linux 6.12's panel-simple.c.
#include "board/check.h"

#include "core/text.h"
#include "support/support.h"

namespace {

using core::Verdict;

// V370B1-L03 at its typical figures (version 1.0, sections 1.4 and 6.1).
const std::string kTelevision = R"(/ { panel: panel {
  compatible = "panel-lvds"; width-mm = <820>; height-mm = <461>; data-mapping = "vesa-24";
  timing: panel-timing { clock-frequency = <76000000>; hactive = <1366>; hfront-porch = <48>; hsync-len = <32>;
    hback-porch = <114>; vactive = <768>; vfront-porch = <10>; vsync-len = <6>; vback-porch = <22>; };
  port { in: endpoint { }; }; }; };
)";

// M236HGJ-L21 at VIC 16.
const std::string kMonitor = R"(/ { panel: panel {
  compatible = "panel-lvds"; width-mm = <521>; height-mm = <293>; data-mapping = "vesa-24";
  timing: panel-timing { clock-frequency = <148500000>; hactive = <1920>; hfront-porch = <88>; hsync-len = <44>;
    hback-porch = <148>; vactive = <1080>; vfront-porch = <4>; vsync-len = <5>; vback-porch = <36>; };
  ports { first: port@0 { dual-lvds-odd-pixels; in: endpoint { }; };
          second: port@1 { dual-lvds-even-pixels; in2: endpoint { }; }; }; }; };
)";

const std::string kKernelPanel =
    R"(/ { panel: panel { compatible = "tianma,tm070jvhg33"; port { in: endpoint { }; }; }; };
)";

const std::string kImx8mp = R"(/ { clk: clocks { #clock-cells = <1>; };
  lcdif: lcdif { compatible = "fsl,imx8mp-lcdif"; port { pixels: endpoint { remote-endpoint = <&ldb_in>; }; }; };
  blk { assigned-clocks = <&clk 1>, <&clk 20>; assigned-clock-rates = <0>, <1039500000>;
    ldb: bridge { compatible = "fsl,imx8mp-ldb"; clocks = <&clk 329>; ports {
      port@0 { ldb_in: endpoint { remote-endpoint = <&pixels>; }; };
      port@1 { out: endpoint { remote-endpoint = <&in>; }; };
      port@2 { out2: endpoint { }; }; }; }; }; };
&in { remote-endpoint = <&out>; };
)";

const std::string kImx6 = R"(/ { clk: clocks { #clock-cells = <1>; };
  ldb: ldb { compatible = "fsl,imx6q-ldb"; clocks = <&clk 33>;
    channel: lvds-channel@0 { port@4 { out: endpoint { remote-endpoint = <&in>; }; }; }; }; };
)";

const std::string kPower = R"(/ {
  vcc: vcc { compatible = "regulator-fixed"; regulator-min-microvolt = <5000000>; regulator-max-microvolt = <5000000>;
    gpio = <1>; off-on-delay-us = <500000>; };
  pwm: pwm { }; light: backlight { compatible = "pwm-backlight"; enable-gpios = <1>;
    post-pwm-on-delay-ms = <450>; pwm-off-delay-ms = <90>; }; };
&panel { power-supply = <&vcc>; backlight = <&light>; };
)";

std::string encoder(std::string_view properties) {
  return fmt::format("/ {{ encoder {{ {} port@1 {{ endpoint {{ remote-endpoint = <&in>; }}; }}; }}; }};\n",
                     properties);
}

std::vector<core::Record> records_of(const std::string& text, const char* panel = nullptr,
                                     const std::string& clocks = "") {
  io::Input input = test::input(text);
  timing::tree::Devicetree devicetree{input.where()};
  devicetree.add(input);
  return board::check(
      devicetree,
      {panel != nullptr ? &test::panel(panel) : nullptr, {}, timing::clock_reports(clocks, "clocks")});
}

core::Record television(const std::string& more) { return records_of(kTelevision + more, "v370b1").at(0); }
core::Record monitor(const std::string& more) { return records_of(kMonitor + more, "m236hgj").at(0); }
core::Record kernel_panel(const std::string& more) { return records_of(kKernelPanel + more).at(0); }

std::string hint_of(const core::Record& record, std::string_view id) {
  return record.check(id) != nullptr ? record.check(id)->hint : "no such check";
}

}  // namespace

TEST_CASE("a right board passes") {
  CHECK(television("").verdict() == Verdict::pass);
  CHECK(monitor(kPower).verdict() == Verdict::pass);
}

TEST_CASE("a finding names the line that set the figure, and the node") {
  const core::Record record = television("\n&timing { clock-frequency = <83000000>; hback-porch = <220>; };");
  CHECK(test::ids(record) == "clock");
  CHECK_CONTAINS(hint_of(record, "clock"), "(input:7, /panel/panel-timing)");
}

TEST_CASE("a board with no LVDS panel says what it has") {
  CHECK_ERROR(records_of("/ { cpus { }; };"), "no LVDS panel");
  CHECK_ERROR(records_of(kTelevision + "&panel { status = \"disabled\"; };"), "/panel is disabled");
  CHECK_ERROR(
      records_of(kTelevision + "&panel { compatible = \"panel-dpi\"; /delete-property/ data-mapping; };"),
      "nothing shows that /panel takes LVDS");
  CHECK_ERROR(records_of("/plugin/; &lcd { status = \"okay\"; };"), "with --overlay");
}

TEST_CASE("what the files do not show is never a pass") {
  CHECK_CONTAINS(hint_of(television("#include \"soc.dtsi\""), "unused"), "soc.dtsi");
  CHECK(test::ids(television("&in { remote-endpoint = <&lvds_out>; };"), Verdict::unchecked) == "encoder");
  CHECK(test::ids(television("&panel { power-supply = <&vcc>; };"), Verdict::unchecked) == "vcc");
  CHECK(test::ids(television(encoder("compatible = \"maker,serialiser\";")), Verdict::unchecked) ==
        "source-clock");
  CHECK_CONTAINS(test::ids(television(encoder("compatible = \"lvds-encoder\";")), Verdict::unchecked),
                 "mapping");
  CHECK_CONTAINS(hint_of(television("&timng { hactive = <1360>; };"), "unused"), "input:6, &timng");
  for (const char* slip : {"&panel { status = \"disabled\" };", "SET_CLOCK(90)", "&panel { }; };"})
    CHECK_CONTAINS(hint_of(television(slip), "unused"), "input:6");
  CHECK(television("/memreserve/ 0 0x1000; / { /omit-if-no-ref/ a: b { }; };").verdict() == Verdict::pass);
  CHECK(test::ids(television("/ { cpus { }; };"), Verdict::warn) == "encoder");
}

TEST_CASE("the compatible names the panel") {
  CHECK(kernel_panel("").panel == "TM070JVHG33");
  CHECK(test::number(kernel_panel(""), "clock_khz") == 68200);
  const std::string named = "&panel { compatible = \"chimei,v370b1-l03\", \"panel-lvds\"; };";
  CHECK(records_of(kTelevision + named).at(0).panel == "V370B1-L03");
  CHECK(television(named).verdict() == Verdict::pass);
  CHECK(television("&panel { compatible = \"auo,g133han01\"; };").check("compatible")->failed());
  CHECK(test::ids(television("&panel { compatible = \"maker,other\", \"panel-lvds\"; };"), Verdict::warn) ==
        "compatible");
}

TEST_CASE("panel-simple takes a panel-timing only inside its ranges and with its flags") {
  const auto with = [](std::string_view more) {
    return kernel_panel(
        fmt::format("&panel {{ panel-timing {{ clock-frequency = <74250000>; hactive = <1280>; hfront-porch "
                    "= <64>; hsync-len = <1>;"
                    "hback-porch = <5>; vactive = <800>; vfront-porch = <40>; vsync-len = <1>; vback-porch = "
                    "<2>; {} }}; }};",
                    more));
  };
  CHECK(test::number(with("de-active = <1>;"), "clock_khz") == 74250);
  for (const char* more :
       {"", "de-active = <1>; hsync-active = <0>;", "de-active = <1>; hback-porch = <6>;"}) {
    CHECK(test::ids(with(more)) == "panel-timing");
    CHECK(test::number(with(more), "clock_khz") == 68200);
  }
}

TEST_CASE("a panel with no spec is still held to the binding and the source") {
  const auto unknown = [](const std::string& more) { return records_of(kTelevision + more).at(0); };
  CHECK(test::ids(unknown(""), Verdict::unchecked) == "timing");
  CHECK(test::ids(unknown("&panel { data-mapping = \"VESA-24\"; };")) == "binding");
  CHECK(test::ids(unknown("&panel { /delete-property/ width-mm; };")) == "size");
  CHECK(test::ids(unknown(kImx6 + "&channel { fsl,data-mapping = \"spwg\"; fsl,data-width = <18>; };")) ==
        "mapping");
  CHECK(unknown(kImx8mp + "&timing { clock-frequency = <81000000>; };").check("source-clock")->failed());
}

TEST_CASE("the size may be rounded, but not another panel's") {
  CHECK(television("&panel { width-mm = <829>; height-mm = <470>; };").verdict() == Verdict::pass);
  CHECK(test::ids(television("&panel { width-mm = <877>; };"), Verdict::warn) == "size");
  CHECK(test::ids(television("&panel { width-mm = <461>; height-mm = <820>; };")) == "size");
}

TEST_CASE("each encoder's driver has its own needs") {
  CHECK(television(kImx6 + "&channel { fsl,data-mapping = \"spwg\"; };").check("binding")->failed());
  const std::string rockchip = "compatible = \"rockchip,px30-lvds\";";
  CHECK(test::ids(television(encoder(rockchip))) == "binding");
  CHECK_CONTAINS(hint_of(kernel_panel(encoder(rockchip + "rockchip,output = \"lvds\";")), "mapping"),
                 "sends 18 bits");
  CHECK(kernel_panel(encoder("compatible = \"allwinner,sun8i-a83t-tcon-lcd\";")).check("binding")->failed());
  CHECK(monitor(kImx6).check("links")->failed());
  CHECK(monitor(kImx6 + "&ldb { fsl,dual-channel; };").check("links")->passed());
}

TEST_CASE("every stage before the panel must be enabled and point to it") {
  CHECK(monitor(kImx8mp).check("encoder")->passed());
  CHECK_CONTAINS(hint_of(monitor(kImx8mp + "&lcdif { status = \"disabled\"; };"), "encoder"), "/lcdif)");
  CHECK_CONTAINS(hint_of(monitor(kImx8mp + "&out { /delete-property/ remote-endpoint; };"), "encoder"),
                 "point back");
}

TEST_CASE("a panel whose output went to another is left out") {
  const auto records =
      records_of(kTelevision + kImx8mp +
                 "/ { other { compatible = \"tianma,tm070jvhg33\"; port { new: endpoint { }; }; }; };"
                 "&out { remote-endpoint = <&new>; };");
  REQUIRE(records.size() == 1);
  CHECK(records[0].panel == "TM070JVHG33");
}

TEST_CASE("two links need one port of each kind, in an order that the encoder can send") {
  const std::string even_first = "&first { /delete-property/ dual-lvds-odd-pixels; dual-lvds-even-pixels; };";
  const std::string odd_second =
      "&second { /delete-property/ dual-lvds-even-pixels; dual-lvds-odd-pixels; };";
  const std::string both = kImx8mp + "&out2 { remote-endpoint = <&in2>; };";
  CHECK(monitor(both).verdict() == Verdict::pass);
  CHECK(monitor(kImx8mp).check("links")->failed());
  CHECK(test::ids(monitor(odd_second)) == "link-order");
  CHECK(test::ids(monitor(even_first + odd_second), Verdict::warn) == "link-order");
  CHECK_CONTAINS(hint_of(monitor(both + even_first + odd_second), "link-order"),
                 "cannot send the even pixels");
}

TEST_CASE("the real clock is what the assigned clocks make, unless the board shows another") {
  // 1039.5 MHz / 2 / 7, 532 MHz / 7, and 480 MHz / 7.
  CHECK(test::number(television(kImx8mp), "real_clock_khz") == 74250);
  const std::string retuned =
      kImx8mp + "&ldb { assigned-clocks = <&clk IMX8MP_VIDEO_PLL1>; assigned-clock-rates = <532000000>; };";
  CHECK(test::number(television(retuned), "real_clock_khz") == 76000);
  CHECK(test::number(
            television(kImx6 + "&clk { assigned-clocks = <&clk 33>; assigned-clock-parents = <&clk 172>; };"),
            "real_clock_khz") == 68571);
  CHECK(television(kImx6).check("real-clock")->verdict == Verdict::unchecked);
  CHECK(television(retuned + "&clk { assigned-clocks = <&clk 174>; assigned-clock-parents = <&clk 39>; };")
            .check("real-clock")
            ->verdict == Verdict::unchecked);
  CHECK(records_of(kTelevision + retuned, "v370b1", "media_disp2_pix 1 1 0 57750000 0 0 50000")
            .at(0)
            .check("real-clock")
            ->failed());
}

TEST_CASE("a DSI host at a fixed rate sets the bridge's clock") {
  const std::string bridge = R"(/ {
    dsi: dsi { compatible = "fsl,imx8mm-mipi-dsim"; samsung,burst-clock-frequency = <600000000>;
      port@1 { host: endpoint { remote-endpoint = <&lanes>; }; }; };
    bridge { compatible = "ti,sn65dsi83"; ports {
      port@0 { lanes: endpoint { remote-endpoint = <&host>; data-lanes = <1 2 3 4>; }; };
      port@2 { endpoint { remote-endpoint = <&in>; }; }; }; }; };)";
  CHECK(television(bridge + "&dsi { compatible = \"fsl,imx8mq-nwl-dsi\"; };").verdict() == Verdict::pass);
  const core::Record record = television(bridge);
  CHECK(test::number(record, "real_clock_khz") == 100'000);  // 600 Mbit/s x 4 lanes / 24 bits
  CHECK(record.check("real-clock")->failed());
}

TEST_CASE("the supply's voltage is judged, through a switch too") {
  const auto at = [](int least_mv, int most_mv) {
    return monitor(
        kPower +
        fmt::format("&vcc {{ regulator-min-microvolt = <{}000>; regulator-max-microvolt = <{}000>; }};",
                    least_mv, most_mv));
  };
  CHECK(test::ids(at(3300, 3300)) == "vcc");
  CHECK(test::ids(at(12000, 12000)) == "vcc vcc-absolute");
  CHECK(test::ids(at(1800, 5000), Verdict::warn) == "vcc");
  CHECK(monitor(kPower + "/ { s: switch { compatible = \"regulator-fixed\"; vin-supply = <&vcc>; }; }; "
                         "&panel { power-supply = <&s>; };")
            .check("vcc")
            ->value == 5);
  CHECK(test::ids(monitor(kPower + "&vcc { status = \"disabled\"; };")) == "binding");
}

TEST_CASE("the waits are judged against the power sequence") {
  // M236HGJ-L21, section 4.6: T1 0.5..10, T2 0..50, T3 450, T4 90 and T7 500 ms.
  CHECK(test::ids(monitor(kPower + "&vcc { regulator-enable-ramp-delay = <100>; };")) == "vcc-rise");
  CHECK(test::ids(monitor(kPower + "&vcc { startup-delay-us = <60000>; };")).empty());
  CHECK(test::ids(monitor(kPower + "&vcc { startup-delay-us = <61000>; };")) == "vcc-to-signal");
  CHECK(test::ids(monitor(kPower + "&light { post-pwm-on-delay-ms = <449>; };")) == "signal-to-backlight");
  CHECK(test::ids(monitor(kPower + "&light { pwm-off-delay-ms = <89>; };")) == "backlight-to-signal-off");
  CHECK(test::ids(monitor(kPower + "&vcc { off-on-delay-us = <499000>; };")) == "off-time");
  CHECK(test::ids(monitor(kPower + "&vcc { /delete-property/ off-on-delay-us; };"), Verdict::warn) ==
        "off-time");
  CHECK(test::ids(monitor(kPower + "&vcc { regulator-always-on; /delete-property/ off-on-delay-us; };"),
                  Verdict::warn) == "vcc-to-signal");
  CHECK(test::ids(monitor(kPower + "&light { /delete-property/ enable-gpios; };"), Verdict::warn) ==
        "signal-to-backlight backlight-to-signal-off");
}

TEST_CASE("a panel's own delays count only where its driver reads them") {
  const std::string delay = "&panel { prepare-delay-ms = <51>; };";
  CHECK(monitor(delay).verdict() == Verdict::pass);
  CHECK(test::ids(monitor(delay + "&panel { compatible = \"simple-panel\"; };")) == "vcc-to-signal");
}

TEST_CASE("the backlight's PWM is judged by its period") {
  const auto with = [](int period_ns) {
    return television(fmt::format(
        "/ {{ p: pwm {{ }}; b: light {{ pwms = <&p 0 {} 0>; }}; }}; &panel {{ backlight = <&b>; }};",
        period_ns));
  };
  CHECK(with(6'250'000).check("dimming-frequency")->passed());
  CHECK(with(50'000).check("dimming-frequency")->value == 20'000);
  CHECK_CONTAINS(hint_of(with(50'000), "dimming-frequency"), "6250000 ns");
}

TEST_CASE("a supply under another name is judged or named") {
  const std::string regulator = R"(/ { low: low { compatible = "regulator-fixed";
    regulator-min-microvolt = <3300000>; regulator-max-microvolt = <3300000>; }; };)";
  CHECK(test::ids(television(regulator + "&panel { vcc-supply = <&low>; };")) == "vcc");
  CHECK_CONTAINS(hint_of(television(regulator + "&panel { vdd-supply = <&low>; };"), "unused"), "vdd-supply");
}

// The table is that of Linux 6.12's clk-fracn-gppll.c.
TEST_CASE("the i.MX93's PLL takes the next lower rate of its table") {
  const auto real_clock = [](const std::string& rate) {
    const core::Record record = television(
        "/ { clk: clocks { #clock-cells = <1>; }; };" +
        encoder(R"(compatible = "fsl,imx93-ldb"; assigned-clocks = <&clk 10>; assigned-clock-rates = <)" +
                rate + ">;"));
    return record.check("real-clock")->value;
  };
  CHECK(real_clock("560000000") == 80);
  CHECK(real_clock("532000000") == 74.25);  // 519.75 / 7
}

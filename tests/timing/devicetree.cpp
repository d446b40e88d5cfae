#include "timing/formats/tree/devicetree.h"

#include "core/text.h"
#include "modes_in.h"
#include "support/support.h"
#include "timing/convert.h"
#include "timing/formats/tree/macros.h"

namespace {

// DMT 0x56.
const std::string kTimingNode =
    "panel-timing { clock-frequency = <72000000>; hactive = <1366>; hfront-porch = <14>; hsync-len = <56>;\n"
    "hback-porch = <64>; vactive = <768>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <28>; };\n";

std::string expanded(std::initializer_list<std::string_view> definitions, std::string_view text) {
  timing::tree::MacroTable macros;
  for (const std::string_view definition : definitions) macros.define(definition);
  std::string out = macros.expand(text);
  std::erase(out, ' ');
  return out;
}

void add_files(timing::tree::Devicetree& devicetree, std::initializer_list<std::string> files) {
  for (const std::string& text : files) {
    io::Input input = test::input(text);
    devicetree.add(input);
  }
}

// The link of a panel whose one port is fed by `encoder`, which holds the endpoint OUT.
timing::Link link_from(const std::string& panel, const std::string& encoder) {
  return *modes_in("#define OUT out: endpoint { remote-endpoint = <&in>; };\n/ { panel {" + panel +
                   kTimingNode + "port { in: endpoint { remote-endpoint = <&out>; }; }; }; encoder {" +
                   encoder + "}; };")
              .at(0)
              .link;
}

}  // namespace

TEST_CASE("macros expand as in the examples of C17, section 6.10.3.5") {
  CHECK(expanded({"x 2", "f(a) f(x * (a))", "z z[0]"}, "f(y+1) + f(z)") == "f(2*(y+1))+f(2*(z[0]))");
  CHECK(expanded({"x 2", "f(a) f(x * (a))", "g f", "w 0,1"}, "g(x+(3,4)-w)") == "f(2*(2+(3,4)-0,1))");
  CHECK(expanded({"str(s) # s", "xstr(s) str(s)", "INCFILE(n) vers ## n"}, "xstr(INCFILE(2).h)") ==
        "\"vers2.h\"");
  CHECK(expanded({"t(x,y,z) x ## y ## z"}, "t(1,2,3), t(,4,5), t(6,,7)") == "123,45,67");
  CHECK(expanded({"debug(...) fprintf(stderr, __VA_ARGS__)"}, "debug(\"X\", x)") ==
        "fprintf(stderr,\"X\",x)");
  CHECK(expanded({"A 1", "F(a) a"}, "\"A\" 0xA F") == "\"A\"0xAF");
}

TEST_CASE("macros that double without end are refused") {
  std::string text = "#define M0 compatible = \"x\";\n";
  for (int i = 1; i < 60; ++i) text += fmt::format("#define M{} M{} M{}\n", i, i - 1, i - 1);
  CHECK_ERROR(modes_in(text + "M59"), "input:61: the macros here expand without end");
}

TEST_CASE("a macro may stand for nodes, and its arguments may span lines") {
  const auto modes =
      modes_in("#define PANEL(name, hz) / { name { t: " + std::string{core::split(kTimingNode, '\n')[0]} +
               " \\\n" + std::string{core::split(kTimingNode, '\n')[1]} +
               "}; }; &t { clock-frequency = <((hz) > 80 ? 80000000 : (hz) * 1000000)>; };\n"
               "PANEL(lcd,\n 70)\n");
  CHECK(modes.at(0).clock_hz == 70'000'000);
  CHECK(modes.at(0).where.line == 3);
}

TEST_CASE("cpp's output keeps the places of the source") {
  CHECK(modes_in("# 40 \"panel.dtsi\" 1\n\n" + kTimingNode).at(0).where.str() == "panel.dtsi:41");
}

TEST_CASE("an include that is not found is a doubt, unless it is a header") {
  CHECK(modes_in("#include <dt-bindings/gpio/gpio.h>\n" + kTimingNode).at(0).doubts.empty());
  for (const char* line : {"#include <soc.dtsi>\n", "#include \"soc.dtsi\"\n", "/include/ \"soc.dtsi\"\n"}) {
    CHECK_CONTAINS(core::join(modes_in(kTimingNode + line).at(0).doubts), "soc.dtsi (input:3)");
    CHECK_ERROR(modes_in(line), "soc.dtsi (input:1) was not found");
  }
}

TEST_CASE("an excerpt that is cut off is read with a note, but no number that may be cut short") {
  const timing::Mode excerpt = modes_in("&lcd {\n" + kTimingNode + "It rolls.").at(0);
  CHECK_CONTAINS(core::join(excerpt.notes), "never closed");
  CHECK(excerpt.doubts.empty());
  CHECK_CONTAINS(core::join(modes_in("/dts-v1/;\n/ {" + kTimingNode).at(0).doubts), "never closed");
  CHECK_ERROR(modes_in(kTimingNode.substr(0, kTimingNode.find("<28>") + 2)), "has no vback-porch");
}

TEST_CASE("a disabled node says so, and does not stand for a panel that is enabled") {
  const std::string spare = "/ { spare { status = \"disabled\";" + kTimingNode + "}; };";
  CHECK(modes_in(spare).at(0).disabled);
  CHECK(modes_in(spare).at(0).doubts.empty());
  CHECK_CONTAINS(core::join(modes_in(spare + "/ { lcd { compatible = \"auo,g133han01\"; }; };").at(0).doubts),
                 "auo,g133han01");
}

TEST_CASE("the encoder decides the mapping and the links") {
  const std::string vesa = "data-mapping = \"vesa-24\";";
  CHECK(link_from(vesa,
                  "lvds-channel@0 { fsl,data-mapping = \"jeida\"; fsl,data-width = <24>; port@4 { OUT }; };")
            .mapping == "jeida-24");
  CHECK(link_from("data-mapping = \"jeida-24\";", "compatible = \"allwinner,sun7i-a20-tcon0\"; port { OUT };")
            .mapping == "vesa-24");
  CHECK(link_from(vesa, "split-mode; lvds-channel@0 { port@4 { OUT }; };").links == 2);
  CHECK(link_from(vesa, "dual-mode; lvds-channel@0 { port@4 { OUT }; };").links == 1);
  CHECK(
      link_from(vesa + "port@1 { dual-lvds-even-pixels; };", "compatible = \"fsl,imx8mp-ldb\"; port { OUT };")
          .links == 1);
  const timing::Link bridge =
      *modes_in("bridge { ti,lvds-channels = <2>; ti,lvds-bpp = <18>;" + kTimingNode + "};").at(0).link;
  CHECK(bridge.mapping == "jeida-18");
  CHECK(bridge.links == 2);
}

TEST_CASE("de-active and pixelclk-active are written as they were read") {
  const auto modes = modes_in("t: " + kTimingNode + "&t { de-active = <0>; pixelclk-active = <1>; };");
  const std::string text = timing::write_modes(modes, timing::format_named("dts"), {});
  CHECK_CONTAINS(text, "de-active = <0>;\n\tpixelclk-active = <1>;");
}

TEST_CASE("an overlay changes the board, in either syntax, and cannot delete from it") {
  for (const char* overlay :
       {"/plugin/; &a { x = <2>; /delete-property/ y; a: inner { }; };",
        "/ { fragment@0 { target = <&a>; __overlay__ { x = <2>; inner { }; }; }; };",
        "/ { fragment@0 { target-path = \"/first\"; __overlay__ { x = <2>; inner { }; }; }; };"}) {
    CAPTURE(std::string{overlay});
    timing::tree::Devicetree devicetree{{"input"}};
    add_files(devicetree, {"/ { user = <&a>; a: first { x = <1>; y = <1>; }; };", overlay});
    const timing::tree::Node& first = *devicetree.tree.target(devicetree.tree.root(), "user");
    CHECK(first.path() == "/first");
    CHECK(first.known("x") == 2);
    CHECK(first.known("y") == 1);
    CHECK(first.child("inner") != nullptr);
    CHECK(devicetree.doubts.empty());
  }
}

TEST_CASE("an overlay that does not fit its board is refused, and what it leaves unapplied is a doubt") {
  const auto doubts_with = [](const std::string& overlay) {
    timing::tree::Devicetree devicetree{{"input"}};
    add_files(devicetree, {"/ { a: first { }; };", "/plugin/;\n" + overlay});
    return core::join(devicetree.doubts);
  };
  CHECK_ERROR(doubts_with("some text"), "no overlay");
  CHECK_ERROR(doubts_with("&b { };"), "input:2: the board has no '&b'");
  CHECK_ERROR(doubts_with("&a { supply = <&b>; };"), "the board has no '&b'");
  CHECK_ERROR(doubts_with("/ { f { target = <&c>; __overlay__ { c: n { }; }; }; };"), "its own target");
  CHECK_CONTAINS(doubts_with("/ { panel { }; };"), "input:2 is not applied");
  CHECK_CONTAINS(doubts_with("/delete-node/ &a;"), "input:2 is not applied");
}

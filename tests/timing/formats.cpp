#include "core/text.h"
#include "modes_in.h"
#include "support/support.h"
#include "timing/convert.h"
#include "timing/formats/modeline.h"

namespace {

std::string figures_in(std::string text) {
  std::vector<std::string> found;
  for (timing::Mode& mode : modes_in(std::move(text))) {
    mode.h.polarity = mode.v.polarity = timing::Polarity::unknown;
    found.push_back(timing::modeline_figures(mode));
  }
  return core::join(found, "; ");
}

// DMT 0x56, whose porches are all different.
constexpr std::string_view kFigures = "72.00 1366 1380 1436 1500 768 769 772 800";
constexpr const char* kNode =
    "clock-frequency = <72000000>; hactive = <1366>; hfront-porch = <14>; hsync-len = <56>; hback-porch = "
    "<64>;\n"
    "vactive = <768>; vfront-porch = <1>; vsync-len = <3>; vback-porch = <28>;\n";

std::string written(const timing::Mode& mode, std::string_view format, std::string* warnings = nullptr) {
  const auto warn = [&](const core::Location&, const std::string& text) {
    if (warnings != nullptr) *warnings += text;
  };
  return timing::write_modes({mode}, timing::format_named(format), warn);
}

timing::Link link_in(const std::string& text) { return *modes_in(text).at(0).link; }

}  // namespace

TEST_CASE("each form of one mode reads the same") {
  for (const char* text : {
           "Modeline \"x\" 72.00 1366 1380 1436 1500 768 769 772 800 +hsync +vsync",
           "MODELINE “x y” 72,00 1366 1380 1436 1500 768 769 772 800 # a remark",
           "$ xrandr --newmode x 72 1366 1380 1436 1500 768 769 772 800",
           "\"x\" 72 1366 1380 1436 1500 768 769 772 800 +HSync",
           "[ 4.5] (II) intel(0): Modeline \"x\"x60.0 72.00 1366 1380 1436 1500 768 769 772 800 (48.0 kHz "
           "eP)",
           "Mode \"x\"\n DotClock 72\n HTimings 1366 1380 1436 1500\n VTimings 768 769 772 800\nEndMode",
           "\tmode: \"x\": 60 72000 1366 1380 1436 1500 768 769 772 800 0x48 0x5\n\tmode: \"\": 0 0 0 0 0 0 "
           "0 0 0 0 0x0 0x0",
           "[drm:drm_mode_debug_printmodeline] Modeline 0:\"x\" 0 72000 1366 1380 1436 1500 768 769 772 800 "
           "0x48 0x5",
           "#0 x 60.00 1366 1380 1436 1500 768 769 772 800 72000 flags: phsync; type: preferred\n#0  nan 0 0 "
           "0 0 0 0 0 0 0 flags: ; type:",
           "x (0x4a) 72.000MHz +HSync\n h: width 1366 start 1380 end 1436 total 1500 skew 0\n v: height 768 "
           "start 769 end 772 total 800",
           "CONFIG_VIDEO_LCD_MODE=\"x:1366,y:768,depth:24,pclk_khz:72000,le:64,ri:14,up:28,lo:1,hs:56,vs:3,"
           "sync:3,vmode:0\"",
           "hdmi_timings=1366 1 14 56 64 768 1 1 3 28 0 0 0 60 0 72000000 3",
           "[lcd0_para]\nlcd_x = 1366\nlcd_y = 768\nlcd_dclk_freq = 72\nlcd_hbp = 120\nlcd_ht = "
           "1500\nlcd_vbp = 31\nlcd_vt = 1600\n"
           "lcd_hv_hspw = 56\nlcd_hv_vspw = 3\n[lcd1_para]\nlcd_x = 0\nlcd_ht = 0\n",
           "lcd { lcd_x = <0x556>; lcd_y = <768>; lcd_dclk_freq = <72>; lcd_hbp = <120>; lcd_ht = <1500>; "
           "lcd_hspw = <56>;"
           "lcd_vbp = <31>; lcd_vt = <800>; lcd_vspw = <3>; };",
           "lvds_0 { basic_setting = <1366 768 1500 800 8 16 9>; lcd_timing = <56 64 0 3 28 0>; clk_attr = "
           "<2 0 1 0>; };",
           "#define W 1366\nstatic const struct drm_display_mode m = { .clock = 72 * 1000, .hdisplay = W, "
           ".hsync_start = W + 14,\n"
           ".hsync_end = W + 14 + 56, .htotal = 1500, .vdisplay = 768, .vsync_start = 769, .vsync_end = 772, "
           ".vtotal = (768 + 32) };",
           "{ DRM_MODE(\"a,b\", DRM_MODE_TYPE_DRIVER, 72000, 1366, 1380,\n 1436, 1500, 0, 768, 769, 772, "
           "800, 0, DRM_MODE_FLAG_PHSYNC) },",
           "struct display_timing t = { .pixelclock = { 60000000, 72000000, 82000000 }, .hactive = { 1366, "
           "1366, 1366 },\n"
           ".hfront_porch = { 1, 14, 90 }, .hback_porch.typ = 64, .hsync_len = { .min = 1, .typ = 56 }, "
           ".vactive = 768,\n"
           ".vfront_porch = 1, .vback_porch = 28, .vsync_len = 3 };",
           kNode,
       }) {
    CAPTURE(std::string{text});
    CHECK(figures_in(text) == kFigures);
  }
}

TEST_CASE("a period in picoseconds becomes a clock") {
  CHECK(figures_in(
            "mode \"x\"\n geometry 640 480 640 480 8\n timings 40000 48 16 33 10 96 2 hsync high\nendmode") ==
        "25.00 640 656 752 800 480 490 492 525");
  CHECK(figures_in("video=ctfb:x:640,y:480,pclk:40000,le:48,ri:16,up:33,lo:10,hs:96,vs:2\\0\"") ==
        "25.00 640 656 752 800 480 490 492 525");
}

TEST_CASE("several forms may share a file, and each mode knows its line") {
  const auto modes = modes_in(
      fmt::format("Here's what I tried:\nModeline \"a\" {}\n# Modeline \"b\" {}\npanel-timing {{\n{}}};\n",
                  kFigures, kFigures, kNode));
  REQUIRE(modes.size() == 2);
  CHECK(modes[0].origin() == "input:2, a");
  CHECK(modes[1].origin() == "input:4, panel-timing");
}

TEST_CASE("a mode that cannot be read is an error at its line, never passed over") {
  const std::string good = fmt::format("Modeline \"a\" {}\n", kFigures);
  CHECK_ERROR(modes_in(good + "Modeline \"b\" 72 1366 1380 1436 1500 768 769 772"),
              "input:2: the mode stops before its vtotal");
  CHECK_ERROR(modes_in(good + "Modeline \"b\" 72 1366 14 56 64 768 1 3 28"), "not lengths");
  CHECK_ERROR(modes_in("Modeline \"b\" 72000000 1366 1380 1436 1500 768 769 772 800"), "in MHz");
  CHECK_ERROR(modes_in("panel-timing { hactive = <1366>; };"), "has no clock-frequency");
  CHECK_ERROR(modes_in(fmt::format("panel-timing {{ {} hactive = <WIDTH>; }};", kNode)),
              "input:3: cannot work out hactive");

  CHECK_ERROR(modes_in(fmt::format("panel-timing {{ {} hactive = <1 2>; }};", kNode)), "<min typ max>");
}

TEST_CASE("input without a mode says why") {
  CHECK_ERROR(modes_in(""), "empty");
  CHECK_ERROR(modes_in("the modeline is wrong"), "no video mode found");
  CHECK_ERROR(
      modes_in("/ { i2c { clock-frequency = <400000>; }; panel { compatible = \"auo,g133han01\"; }; };"),
      "in the kernel driver");
  CHECK_ERROR(modes_in("Screen 0: minimum 320 x 200\n 1366x768 60.00*+"), "xrandr --verbose");
}

TEST_CASE("devicetree source is read as cpp and dtc would") {
  const auto clock_of = [](const std::string& before, const std::string& after) {
    return modes_in(fmt::format("#include <absent.h>\n{}\n/ {{ #address-cells = <1>; p {{ t: panel-timing {{ "
                                "{} }}; }}; }};\n{}",
                                before, kNode, after))
        .at(0)
        .clock_hz;
  };
  CHECK(clock_of("", "&t { clock-frequency = <60000000 /* typ: */ 0x42C1D80 80000000>; };") == 70'000'000);
  CHECK(clock_of("#define SUM 30 + 5",
                 "&{/p/panel-timing} { clock-frequency = <((2 * SUM) * 1000000)>; };") == 65'000'000);
  CHECK(clock_of("", "#if 0\n&t { clock-frequency = <1000000>; };\n#endif") == 72'000'000);
  CHECK(
      clock_of(
          "#define A",
          "#ifndef A\n#else\n&t { gpios = <&gpio1 GPIO_A(3) LOW>; clock-frequency = <1000000>; };\n#endif") ==
      1'000'000);
  CHECK_ERROR(clock_of("", "/delete-node/ &t;"), "no video mode");
  CHECK_CONTAINS(modes_in(fmt::format("t {{ {}\n#ifdef FAST\nclock-frequency = <9>;\n#endif\n}};", kNode))
                     .at(0)
                     .doubts.at(0),
                 "#ifdef FAST");
}

TEST_CASE("native-mode is the preferred one") {
  const auto modes = modes_in(
      fmt::format("display-timings {{ native-mode = <&b>; one {{ {0} }}; b: two {{ {0} }}; }};", kNode));
  CHECK(timing::preferred_modes(modes).at(0).name == "two");
}

TEST_CASE("the link is found on the panel, above it or on its encoder, and not on another panel") {
  const std::string timing = fmt::format("panel-timing {{ {} }};", kNode);
  const timing::Link imx = link_in(
      "&ldb { fsl,dual-channel; lvds-channel@0 { fsl,data-mapping = \"spwg\"; fsl,data-width = <24>;" +
      timing + "}; };");
  CHECK(spec::parse_mapping(imx.mapping).name == "vesa-24");
  CHECK(imx.links == 2);
  const timing::Link fed =
      link_in("/ { p {" + timing +
              "port { in: endpoint {}; }; }; };"
              "&lvds { data-mapping = \"jeida-24\"; port { endpoint { remote-endpoint = <&in>; }; }; };");
  CHECK(fed.mapping == "jeida-24");
  CHECK(fed.links == 1);
  const timing::Link alone = link_in(
      "/ { a { data-mapping = \"vesa-24\"; port { dual-lvds-odd-pixels; }; }; b {" + timing + "}; };");
  CHECK(alone.mapping.empty());
  CHECK_FALSE(alone.links);
}

TEST_CASE("an EDID is found in hex of any layout") {
  const std::string bytes = written(timing::named_mode("dmt:0x56"), "edid");
  const auto dump = [&](const char* line_start, const char* byte, size_t per_line, const char* line_end) {
    std::string text = "EDID:\n";
    for (size_t i = 0; i < bytes.size(); ++i) {
      if (i % per_line == 0) text += fmt::format(fmt::runtime(line_start), i);
      text += fmt::format(fmt::runtime(byte), static_cast<unsigned char>(bytes[i]));
      if (i % per_line == per_line - 1) text += fmt::format("{}\n", line_end);
    }
    return text + "done\n";
  };
  for (const std::string& text :
       {dump("", "{:02x} ", 16, ""), dump("\t\t", "{:02x}", 16, ""), dump("", "{:02X}", 128, ""),
        dump("", "0x{:02X}, ", 8, ""), dump("[ 4.514] (II) modeset(0): \t", "{:02x}", 16, ""),
        dump("{:02x}: ", "{:02x} ", 16, "   ab ..??"), dump("[ 12.3] \t[00] BAD  ", "{:02x} ", 16, "")}) {
    CAPTURE(text);
    CHECK(figures_in(text) == kFigures);
  }
}

TEST_CASE("a damaged EDID is read with a doubt, and a cut one refused") {
  std::string bytes = written(timing::named_mode("dmt:0x56"), "edid");
  CHECK(modes_in(bytes + bytes).size() == 1);
  CHECK_ERROR(modes_in(bytes.substr(0, 100)), "100 of 128");
  bytes[126] = 1;
  const std::string doubts = core::join(modes_in(bytes).at(0).doubts);
  CHECK_CONTAINS(doubts, "checksum");
  CHECK_CONTAINS(doubts, "0 of its 1 extension");
}

TEST_CASE("writing and reading again keeps a mode, or says what changed") {
  test::Random random{3};
  const auto axis = [&](int most) {
    return timing::Axis{random.between(200, 2000), random.between(0, most), random.between(1, most),
                        random.between(0, 400),
                        random.between(0, 1) == 0 ? timing::Polarity::negative : timing::Polarity::positive};
  };
  for (int i = 0; i < 100; ++i) {
    const std::int64_t step = std::array{1, 1000, 10'000}.at(static_cast<size_t>(i % 3));
    const timing::Mode mode{{random.between(5'000'000, 300'000'000) / step * step, axis(500), axis(63)},
                            "a \"name\" */ #1"};
    for (const std::string& format : timing::writable_formats()) {
      CAPTURE(format);
      if (format == "i2cset") continue;  // it needs a bridge, and has its own tests
      std::string warnings;
      const auto back = modes_in(written(mode, format, &warnings));
      REQUIRE(back.size() == 1);
      CHECK(back[0].h == mode.h);
      CHECK(back[0].v == mode.v);
      CHECK((back[0].clock_hz == mode.clock_hz) == warnings.empty());
    }
  }
}

TEST_CASE("an interlaced mode survives, and what a format cannot hold is refused") {
  const timing::Mode interlaced = timing::named_mode("vic:5");
  for (const char* format :
       {"modeline", "edid", "dts", "uboot", "rpi", "kernel", "display-timing", "verilog"}) {
    CHECK(static_cast<timing::Timing>(modes_in(written(interlaced, format)).at(0)) == interlaced);
  }
  CHECK_ERROR(written(timing::named_mode("76 1366 1400 1420 1560 768 840 845 860"), "edid"),
              "vfront is 72, and the most is 63");
}

TEST_CASE("nesting past the limit is refused") {
  std::string deep = "compatible = \"x\";";
  for (int i = 0; i < 1000; ++i) deep += "/ { a {";
  CHECK_ERROR(modes_in(deep), "nested more than 64");
  CHECK_ERROR(modes_in(".hsync_start = 1;" + std::string(1000, '{')), "nested more than 64");
  CHECK_ERROR(modes_in(fmt::format("#define A A + A\nt {{ {} hactive = <A>; }};", kNode)), "cannot work out");
}

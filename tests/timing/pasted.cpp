#include "core/text.h"
#include "modes_in.h"
#include "spec/loader.h"
#include "support/support.h"
#include "timing/check.h"
#include "timing/formats/modeline.h"

namespace {

std::string pasted(std::string text) {
  std::vector<std::string> found;
  for (const timing::Mode& mode : modes_in(std::move(text))) found.push_back(timing::modeline_figures(mode));
  return core::join(found, "; ");
}

core::Record pasted_record(std::string text) {
  return timing::check(modes_in(std::move(text)).at(0), test::panel("v370"));
}

// DMT 0x56, and DMT 0x51, whose clock is too fast for the panel.
const std::string& good_line() {
  static const std::string line = "72.00 1366 1380 1436 1500 768 769 772 800 +hsync +vsync";
  return line;
}
constexpr const char* kFastLine = "85.50 1366 1436 1579 1792 768 771 774 798 +hsync +vsync";

std::string verilog_module(const char* name, int clock_hz, const char* more = "") {
  return fmt::format(
      "module {} #(parameter PIXEL_CLOCK_HZ = {},\n H_ACTIVE = 12'd1366, H_FRONT = 14)();\n"
      "localparam H_SYNC = 56, H_BACK = 'h40; // 64\nlocalparam V_ACTIVE = 768;\n"
      "localparam V_FRONT = 1, V_SYNC = 3, V_BACK = 28;\n{}\nendmodule\n",
      name, clock_hz, more);
}

}  // namespace

TEST_CASE("only the new side of a patch counts") {
  for (const char* form :
       {"--- a/x\n+++ b/x\n@@ -1,2 +1,2 @@\n Section\n-Modeline a {}\n+Modeline b {}\n",
        "> @@ -1 +1 @@\n> -Modeline a {}\n> +Modeline b {}\nLooks good.\n",
        "-\tModeline a {}\n\tIdentifier\n+\tModeline b {}\n", "3c3\n< Modeline a {}\n---\n> Modeline b {}\n",
        "Mine:\n\n    @@ -1 +1 @@\n    -Modeline a {}\n    +Modeline b {}\n",
        "I changed it:\n-Modeline a {}\n+Modeline b {}\n"}) {
    CHECK(pasted(fmt::format(fmt::runtime(form), kFastLine, good_line())) == good_line());
  }
  CHECK(modes_in("@@ -1 +1 @@\n-x\n+y\nThen I tried:\n- Modeline a " + good_line()).at(0).where.line == 5);
  CHECK_ERROR(pasted(fmt::format("@@ -1 +0,0 @@\n-Modeline a {}\n", kFastLine)), "no video mode");
}

TEST_CASE("one hunk does not overwrite the last") {
  const auto hunk = [](int khz) {
    return fmt::format(
        "@@ -1,3 +1,3 @@\n+\t.clock = {},\n \t.hdisplay = 1366, .hsync_start = 1380, .hsync_end = 1436, "
        ".htotal = 1500,\n \t.vdisplay = 768, .vsync_start = 769, .vsync_end = 772, .vtotal = 800,\n",
        khz);
  };
  CHECK(modes_in(hunk(90'000) + hunk(72'000)).size() == 2);
}

TEST_CASE("status dumps and the Pi's overlay read as the mode that they show") {
  for (const char* text :
       {"Display mode: 1366x768p60\n clk[72000] real_clk[72000] type[48] flag[5]\n H: 1366 1380 1436 1500\n "
        "V: 768 769 772 800",
        "dclk[72000 kHz] real_dclk[72000 kHz] aclk[500000 kHz] type[48] flag[5]\nH: 1366 1380 1436 1500\n"
        "V: 768 769 772 800\nFixed H: 1366 1380 1436 1500\nFixed V: 768 769 772 800",
        "Crtc 3 (96) 1366x768@60.00 72.000 1366/14/56/64/+ 768/1/3/28/+ 60 (60.00) P|D",
        "DTD 1:  1366x768   60.000 Hz 683:384  48.000 kHz  72.000 MHz (344 mm x 194 mm)\n"
        "  Hfront   14 Hsync  56 Hback  64 Hpol P\n  Vfront    1 Vsync   3 Vback  28 Vpol P",
        "dtoverlay=vc4-kms-dpi-generic,hactive=1366,hfp=14\ndtparam=hsync=56,hbp=64,vactive=768,vfp=1\n"
        "dtparam=vsync=3,vbp=28,clock-frequency=72000000\ndtoverlay=other\ndtparam=hactive=1",
        "hdmi_group=2\nhdmi_mode=86"}) {
    CAPTURE(text);
    CHECK(pasted(text) == good_line());
  }
  const std::string xorg =
      "(II) modeset(0): clock: 72.0 MHz   Image Size:  344 x 194 mm\n"
      "(II) modeset(0): h_active: 1366  h_sync: 1380  h_sync_end 1436 h_blank_end 1500 h_border: 0\n"
      "(II) modeset(0): v_active: 768  v_sync: 769  v_sync_end 772 v_blanking: 800 v_border: 0\n";
  CHECK(pasted(xorg) == "72.00 1366 1380 1436 1500 768 769 772 800");
  CHECK(pasted(xorg + "Modeline x " + good_line()) == good_line());
  CHECK_ERROR(pasted("H: 1366 1380 1436 1500\nV: 768 769 772 800"), "no clock");
  CHECK_CONTAINS(modes_in("dtoverlay=vc4-kms-dpi-generic,hactive=1366").at(0).doubts.at(0),
                 "clock-frequency");
}

// DMT 0x1c and 0x1b are CVT modes; the GTF mode is gtf(1)'s.
TEST_CASE("a size and a rate make the mode of their formula") {
  CHECK(pasted("hdmi_cvt=1280 800 60 5 0 0 0") == "83.50 1280 1352 1480 1680 800 803 809 831 -hsync +vsync");
  CHECK(pasted("quiet video=LVDS-1:1280x800MR@60e") ==
        "71.00 1280 1328 1360 1440 800 803 809 823 +hsync -vsync");
  CHECK(pasted("video=1024x768-24@60") == "64.109 1024 1080 1184 1344 768 769 772 795 -hsync +vsync");
  CHECK(pasted("video=LVDS-1:1366x768@60 video=VGA-1:800x600d\nModeline x " + good_line()) == good_line());
  CHECK_ERROR(pasted("video=1920x1080M@60i"), "interlace");
}

TEST_CASE("each Verilog module is a mode of its own") {
  const auto modes = modes_in(verilog_module("fast", 90'000'000) + verilog_module("slow", 72'000'000));
  REQUIRE(modes.size() == 2);
  CHECK(timing::modeline_figures(modes[0]) == "90.00 1366 1380 1436 1500 768 769 772 800");
  CHECK(modes[1].name == "slow");
  CHECK(test::ids(pasted_record(verilog_module("m", 72'000'000, "`ifdef X\nlocalparam V_BACK = 300;")),
                  core::Verdict::unchecked) == "unused");
  CHECK(test::ids(pasted_record(verilog_module("m", 72'000'000, "localparam LVDS_LINKS = 2;"))) == "links");
  CHECK(test::ids(pasted_record(verilog_module("m", 72'000'000, "localparam H_TOTAL = 1600;")),
                  core::Verdict::warn) == "source");
}

TEST_CASE("a clk_summary or a driver's message gives the real clock") {
  const std::string mode = "Modeline x " + good_line() + '\n';
  for (const char* report :
       {" ldb_di0  1  1  49500000  0 0", " media_ldb 1 1 0 346500000 0 0 50000 Y",
        "fsl-ldb: Configured LDB clock (346500000 Hz) does not match requested LVDS clock: 504000000 Hz",
        "[ 1.5] tidss: vp0: Clock rate 49500000 differs over 5% from requested 72000000",
        "[drm] Pixel clock: 72000kHz (actual: 49500kHz)"}) {
    CAPTURE(report);
    CHECK(pasted_record(mode + report).check("real-clock")->value == 49.5);
    CHECK(test::ids(pasted_record(mode + report)) == "real-clock real-refresh");
  }
  CHECK(pasted_record(mode + "media_disp2_pix 0 0 0 24000000 0").verdict() ==
        core::Verdict::pass);  // it is off
  CHECK(test::ids(pasted_record(mode + "media_disp2_pix 1 1 0 72000000\nmedia_ldb 1 1 0 72000000")) ==
        "real-clock");
}

TEST_CASE("what could matter and was not read is named") {
  const std::string mode = "Modeline x " + good_line();
  for (const char* more : {" vscan 2", "\n#define LCD_HFP 40", "\nparameter H_FRONT_PORCH = 88;",
                           "\nPixel clock set to 50000 kHz instead of 65000 kHz."}) {
    CAPTURE(more);
    CHECK(test::ids(pasted_record(mode + more), core::Verdict::unchecked) == "unused");
  }
  CHECK(pasted_record(mode + "\nhfp = 14\n// hfp = 40").verdict() == core::Verdict::pass);
}

TEST_CASE("fewer bits than the bus has, and a low DE, warn") {
  timing::Mode mode = timing::named_mode("dmt:0x56");
  mode.bpc = 8;
  mode.de = timing::Polarity::positive;
  CHECK(timing::check(mode, test::panel("v370")).verdict() == core::Verdict::pass);
  mode.bpc = 6;
  mode.de = timing::Polarity::negative;
  CHECK(test::ids(timing::check(mode, test::panel("v370")), core::Verdict::warn) == "bpc de-polarity");
}

TEST_CASE("a boot setting that asks for another mode is named") {
  const auto unused = [](const std::string& text) {
    return core::join(modes_in(text).at(0).passed_over, "; ");
  };
  const std::string modeline = "\nModeline x " + good_line();
  CHECK(unused("video=LVDS-1:1366x768@60" + modeline).empty());
  CHECK(unused("video=LVDS-1:1366x768" + modeline).empty());
  CHECK_CONTAINS(unused("video=LVDS-1:1366x768M@120" + modeline), "120 Hz at line 1");
  const std::string timings =
      "hdmi_timings=1366 1 14 56 64 768 1 1 3 28 0 0 0 60 0 72000000 3\nhdmi_group=2\n";
  CHECK(unused(timings + "hdmi_mode=87").empty());
  CHECK(unused(timings + "hdmi_mode=82\ndpi_mode=87").empty());
  CHECK_CONTAINS(unused(timings + "hdmi_mode=82"), "hdmi_mode at line 3");
  CHECK_CONTAINS(unused("hdmi_group=2\n[pi4]\nhdmi_mode=82\n[pi3]\nhdmi_mode=86"), "hdmi_mode at line 3");
}

TEST_CASE("an fb_videomode is read without the head of its table") {
  CHECK(
      pasted("My entry:\n{ \"A\", 60, 800, 480, 25000, 40, 20, 10, 3, 80, 7, 0, FB_VMODE_NONINTERLACED },") ==
      "40.00 800 820 900 940 480 483 490 500 -hsync -vsync");
}

TEST_CASE("Verilog is read as a compiler reads it") {
  const auto with_back = [](const std::string& declaration) {
    std::string text =
        verilog_module("m", 72'000'000, "localparam H_SYNC_POSITIVE = 1, V_SYNC_POSITIVE = 1;");
    return text.replace(text.find("H_BACK = 'h40;"), 14, declaration);
  };
  for (const char* declaration :
       {"H_BACK = 64 /* px */;", "H_BACK = 60\n // and\n + 4;", "H_BACK =\n 064;", "H_BACK = 7 'sb100_0000;",
        "H_BACK = (H_SYNC + H_FRONT) - 3'o6;", "H_BACK = 0.064e3;", "X = 1; localparam [6:0] H_BACK = 64;",
        "H_BACK = 64; /*\nlocalparam H_BACK = 9, INTERLACED = 1;\n*/"}) {
    CAPTURE(declaration);
    CHECK(pasted(with_back(declaration)) == good_line());
  }
  CHECK_ERROR(pasted(with_back("H_BACK = 6'd64;")), "H_BACK does not fit its 6 bits");
  CHECK_ERROR(pasted(with_back("X = 1; localparam [5:0] H_BACK = 64;")), "H_BACK does not fit its 6 bits");
  for (const char* declaration :
       {"H_BACK = 60\n + `MORE;", "H_BACK = 7'bx;", "H_BACK = 1.5 * 40;", "H_BACK = ';"})
    CHECK_ERROR(pasted(with_back(declaration)), "H_BACK is no plain number");
  CHECK(modes_in(with_back("H_BACK = 64, LVDS_LINKS = N;")).at(0).doubts.at(0) ==
        "LVDS_LINKS cannot be worked out");
}

TEST_CASE("a figure is not lost to a remark or a broken line") {
  const std::string fex =
      "[lcd0_para]\nlcd_x = 1366\nlcd_y = 768\nlcd_dclk_freq = 72\nlcd_hbp = 120\nlcd_ht = 1500\n"
      "lcd_vbp = 31\nlcd_vt = 800\nlcd_hv_vspw = 3\nlcd_hv_hspw = 56";
  for (const char* remark : {" # sync", " // sync", ";sync"}) CHECK(pasted(fex + remark) == pasted(fex));
  CHECK_ERROR(pasted(fex + " px"), "'56 px'");

  const std::string uboot = "x:1366,y:768,depth:24,pclk_khz:72000,le:64,ri:14,up:28,lo:1,hs:56,vs:3,";
  for (const char* rest : {"\nsync:3,vmode:0", "\" \\\n\t\"sync:3\""})
    CHECK(pasted(uboot + rest) == good_line());
  CHECK(modes_in(uboot + '\n' + uboot).size() == 2);

  const std::string drm = "Modeline \"x\": 60 72000 1366 1380 1436 1500 768 769 772 800";
  CHECK(pasted("\x1B[32m" + drm + " 0x48 0x5\x1B[0m") == good_line());
  CHECK_CONTAINS(modes_in(drm + "\n0x48 0x5").at(0).doubts.at(0), "stops before its flags");
}

TEST_CASE("a row of clk_summary counts whatever stands before it") {
  for (const char* before : {"[12:01:02.123] ", "  212\t", "clk_summary:212:", "\x1B[31m"}) {
    const auto record =
        pasted_record("Modeline x " + good_line() + '\n' + before + "ldb_di0 1 1 49500000 0 0");
    CHECK(test::ids(record).find("real-clock") != std::string::npos);
  }
}

TEST_CASE("config.txt's filters and misspelt parameters") {
  const std::string config =
      "dtoverlay=vc4-kms-dpi-generic,hactive=1366,hfp=14,hsync=56,hbp=64\n"
      "dtparam=vactive=768,vfp=1,vsync=3,vbp=28,clock-frequency=72000000\n";
  CHECK(pasted(config + "[none]\ndtparam=vbp=9") == good_line());
  CHECK(modes_in("[pi4]\n" + config + "[pi5]\ndtparam=audio=on\n[all]\ndtparam=vbp=28").at(0).doubts.empty());
  CHECK_CONTAINS(modes_in(config + "[pi5]\ndtparam=vbp=9").at(0).doubts.at(0), "line 4");
  CHECK(core::join(modes_in(config + "dtparam=hsync_invert,audio=on").at(0).unused) == "hsync_invert");
}

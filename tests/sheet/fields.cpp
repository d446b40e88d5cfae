#include "core/text.h"
#include "sheets.h"

namespace {

std::string model_of(const std::string& cover) {
  return spec::parse(test::draft_of(sheet::lines_of_text(cover + "\nTFT LCD, LVDS\nResolution  800 x 480\n")))
      .model;
}

std::string pin_table(const std::string& names) {
  std::string table = "Pin     Symbol          Description\n";
  int number = 0;
  for (const std::string_view name : core::split(names, ','))
    table += fmt::format("{:<8}{:<16}Signal\n", ++number, name);
  return table;
}

const std::string kThreeLanes = "VDD,GND,RX0-,RX0+,RX1-,RX1+,RX2-,RX2+,RXCLK-,RXCLK+";
const std::string kFourLanes = kThreeLanes + ",RX3-,RX3+";

// "1 vesa-24 assumed".
std::string link_of(const std::string& body) {
  const spec::Lvds lvds = spec::parse(test::draft_of(body)).lvds;
  return fmt::format("{} {} {}", lvds.links, lvds.mapping ? lvds.mapping->name : "-",
                     to_string(lvds.mapping_basis));
}

}  // namespace

TEST_CASE("the model") {
  CHECK(model_of("Doc. No. S123-4567\nModel Name   EX070VW01 V2 (H/W:0A)") == "EX070VW01 V2");
  CHECK(model_of("Customer model: AB1234X\n*MODEL   EX070WV1\nSuffix   TLC1") == "EX070WV1-TLC1");
  CHECK(model_of("MODEL NO.: EX070W1 - L02") == "EX070W1-L02");
  CHECK(model_of("SPEC No. LD-25304\nMODEL No.\nＥＸ０７０Ｙ３ＬＧ４") == "EX070Y3LG4");
  CHECK(model_of("Doc. No. S123-4567") == "NEW-PANEL");
}

TEST_CASE("the resolution") {
  for (const char* printed : {"1024 x 600", "1024×3(RGB)×600", "1,024 (H) x R.G.B. x 600 (V)", "1024RGB*600",
                              "1024 horiz. by 600 vert. pixels", "3072 x 600 dots (1024 x 600 pixels)"}) {
    const spec::Resolution size = spec::parse(test::draft_of("", printed)).resolution;
    CHECK_MESSAGE(fmt::format("{}x{}", size.width, size.height) == "1024x600", printed);
  }
  CHECK_ERROR(test::draft_of("", "1024 x 600 or 800 x 480"), "found no one resolution");
}

TEST_CASE("links and depth come from the pairs, however they are named") {
  CHECK(link_of(pin_table(kThreeLanes)) == "1 jeida-18 extracted");
  CHECK(link_of(pin_table("NIND0,PIND0,NIND1,PIND1,NIND2,PIND2,NINC,PINC,LED-,LED+")) ==
        "1 jeida-18 extracted");
  CHECK(link_of(pin_table(
            "DA0-,DA0+,DA1-,DA1+,DA2-,DA2+,CLKA-,CLKA+,DB0-,DB0+,DB1-,DB1+,DB2-,DB2+,CLKB-,CLKB+")) ==
        "2 jeida-18 extracted");
  CHECK(link_of("Overview: 2ch-LVDS\n" + pin_table(kThreeLanes)) == "1 jeida-18 extracted");
  CHECK(link_of("Display colors   16.7M\n" + pin_table(kThreeLanes)).starts_with("1 - "));
  CHECK(link_of(pin_table(kThreeLanes + ",RX3-,")).starts_with("1 - "));
  CHECK(spec::parse(test::draft_of("")).lvds.links_basis == core::Basis::assumed);
}

TEST_CASE("the mapping is the sheet's only where the text gives it") {
  const std::string pins = pin_table(kFourLanes + ",SELLVDS");
  CHECK(link_of(pins) == "1 vesa-24 assumed");
  CHECK(link_of(pins + "Lane 3    NA  B1  B0  G1  G0  R1  R0\n") == "1 jeida-24 extracted");
  CHECK(link_of(pins + "Lane 3    NA  B7  B6  G7  G6  R7  R6\n") == "1 vesa-24 extracted");
  CHECK(link_of(pins + "It takes VESA or JEIDA.\n") == "1 vesa-24 assumed");

  const std::string strapped = pins + "Note: open or high: JEIDA, low: VESA.\n";
  CHECK(link_of(strapped) == "1 jeida-24 extracted");
  CHECK(spec::parse(test::draft_of(strapped)).lvds.mapping_with({{"SELLVDS", spec::Level::low}})->name ==
        "vesa-24");
}

TEST_CASE("pins") {
  const std::string draft = test::draft_of(R"(
No.    Symbol      Function             No.    Symbol      Function
1~2    VDD         Power                 7     Link 1+     Data
 3                 Not used              8     Link 2-     Data
 4     Link 0-     Data                  9     Link 2+     Data
 5     Link 0+     Data                 10     CK IN-      Clock
 6     Link 1-     Data                 11     CK IN+      Clock
)");
  std::string functions;
  const spec::Panel panel = spec::parse(draft);
  for (const spec::Pin& pin : panel.connectors.at(0).pins)
    functions += fmt::format("{}={};", pin.number, pin.function());
  CHECK_CONTAINS(functions, "1=supply;2=supply;4=link 1 lane 0 -;5=link 1 lane 0 +;");
  CHECK_CONTAINS(functions, "11=link 1 clock +;");
  CHECK_CONTAINS(draft, "# Left out, pin 3");
}

TEST_CASE("the logic's supply is told from its absolute rating and from the backlight's") {
  const std::string draft = test::draft_of(R"(
2. Absolute Maximum Ratings
Item                      Symbol     Rating          Unit
Supply voltage            VDD        -0.3 to +4.0    V
Storage temperature       Tst        -30 ~ +80       ℃
3.1 LED Backlight
Item                      Symbol     Min.     Typ.     Max.     Unit
Power supply voltage      VCC        10.8     12       13.2     V
3.2 TFT LCD
Item                      Symbol     Min.     Typ.     Max.     Unit
                          DVDD       3.0      3.3      3.6      V
Power voltage             AVDD       9.4      9.6      9.8      V
Input high voltage        VIH      0.7 VDD     -       VDD      V
Permissible ripple        VRP         -        -       0.1      V
)");
  CHECK(test::figures(draft, "electrical.vcc") == "3 3.3 3.6");
  CHECK(test::figures(draft, "absolute.vcc") == "-0.3 - 4");
  CHECK(test::figures(draft, "supplies.avdd") == "9.4 9.6 9.8");
  CHECK(test::figures(draft, "electrical.ripple") == "- - 100");
  CHECK(test::figures(draft, "environment.storage") == "-30 - 80");
}

TEST_CASE("a supply that the pins contradict is left out") {
  const std::string draft = test::draft_of(
      "Item                Min.     Typ.     Max.     Unit\nSupply voltage      10.8     12       13.2     "
      "V\n"
      "4. Pin assignment\n" +
      pin_table(kThreeLanes) + "11      VCC             Power, 3.3 V\n");
  CHECK(test::figures(draft, "electrical.vcc") == "none");
  CHECK_CONTAINS(draft, "the table of pins gives another voltage");
}

TEST_CASE("a backlight's supply without a heading is not taken for the logic's") {
  const std::string head = "Item                Symbol    Min.     Typ.     Max.     Unit\n";
  const std::string twelve = head + "Supply voltage      VCC       10.8     12       13.2     V\n";
  CHECK(test::figures(test::draft_of(twelve), "electrical.vcc") == "10.8 12 13.2");
  for (const std::string& other :
       {head + "Supply voltage      VP        3.0      3.3      3.6      V\n",
        "2. Absolute ratings\n" + head + "Supply voltage      VDD       -0.3      -       4.0      V\n"})
    CHECK(test::figures(test::draft_of(twelve + other), "electrical.vcc") == "none");
}

TEST_CASE("a power-sequence time is bound only where its row names the edges") {
  const std::string draft = test::draft_of(R"(
6. Power Sequence
Symbol    Description                          Min.     Max.     Unit
T1                                             0.5      10       ms
T2        Backlight off to LVDS off            200      -        ms
T3        LVDS off to VDD off                  0        45       ms
T4        Power off time                       1        -        s
T5        VLED rise time                       0.5      20       ms
T6        LVDS on after backlight on           5        -        ms
)");
  for (const char* unnamed : {"vcc-rise", "signal-to-backlight"})
    CHECK(spec::parse(draft).limit(fmt::format("power-sequence.intervals.{}", unnamed))->basis ==
          core::Basis::missing);
  CHECK(test::figures(draft, "power-sequence.intervals.backlight-to-signal-off") == "200 - -");
  CHECK(test::figures(draft, "power-sequence.intervals.signal-off-to-vcc") == "0 - 45");
  CHECK(test::figures(draft, "power-sequence.intervals.off-time") == "1000 - -");
  CHECK_CONTAINS(draft, "NAME: {symbol: T1, min: 0.5, max: 10, unit: ms}\n    #   p. 2: T1  0.5  10  ms");
}

TEST_CASE("optics and size") {
  const std::string draft = test::draft_of(R"(
Active area       261.12 (H) x 163.2 (V)      mm
Pixel pitch       0.240 x 0.240               mm
Outline           278±0.5 x 184±0.5 x 8.6     mm
Weight            480 (max.)                  g
7. Optical Characteristics
Item                 Symbol     Min.      Typ.      Max.      Unit
Luminance            L          400       500        -        cd/m²
Contrast ratio       CR         700      1000:1      -
Viewing angle        θL          75        85        -        deg.
                     θR          70        80        -
                     φH          50        60        -
                     φL          55        65        -
White                Wx      Typ-0.05    0.313    Typ+0.05
                     Wy                  0.329
)");
  for (const auto& [path, expected] : {std::pair{"general.active-width", "- 261.12 -"},
                                       {"general.pixel-width", "none"},
                                       {"mechanical.height", "- 184 -"},
                                       {"mechanical.weight", "- - 480"},
                                       {"optics.luminance", "400 500 -"},
                                       {"optics.contrast", "700 1000 -"},
                                       {"optics.viewing-left", "75 85 -"},
                                       {"optics.viewing-up", "50 60 -"},
                                       {"optics.white-y", "0.279 0.329 0.379"}})
    CHECK_MESSAGE(test::figures(draft, path) == expected, path);
}

TEST_CASE("a colour may stand beside its x and y, and a numbered angle has no direction") {
  const std::string draft = test::draft_of(R"(
7. Optical Characteristics
Item                 Symbol     Min.     Typ.     Max.     Unit
Viewing angle        θ11         50       60       -       deg.
                     θ12         70       80       -       deg.
          White      x          0.26     0.31     0.36
                     y          0.28     0.33     0.38
                     x          0.54     0.59     0.64
          Red
                     y          0.30     0.35     0.40
                     x          0.29     0.34     0.39
                     y          0.53     0.58     0.63
          Blue       x          0.10     0.15     0.20
Luminance of black   YB          -       0.3       -       cd/m2
)");
  CHECK(test::figures(draft, "optics.viewing-up") == "none");
  CHECK(test::figures(draft, "optics.white-y") == "0.28 0.33 0.38");
  CHECK(test::figures(draft, "optics.red-x") == "0.54 0.59 0.64");
  CHECK(test::figures(draft, "optics.red-y") == "0.3 0.35 0.4");
  CHECK(test::figures(draft, "optics.blue-y") == "none");
}

TEST_CASE("the surface is the front one, a pitch may be in micrometres, and a symbol may name the ripple") {
  const std::string draft = test::draft_of(R"(
Active area     216.96 x 135.6    mm
Pixel pitch     169.5 x 169.5     µm
2. Absolute Maximum Ratings
                        Front surface    TopF    -20 to +70    °C
Operating temperature
                        Rear surface     TopR    -20 to +75    °C
3. Electrical Characteristics
Symbol    Parameter             Min.     Typ.     Max.     Unit
VDDrp     Allowable Drive        -        -       100      mV
)");
  CHECK(test::figures(draft, "environment.surface") == "-20 - 70");
  CHECK(test::figures(draft, "general.pixel-width") == "- 0.1695 -");
  CHECK(test::figures(draft, "electrical.ripple") == "- - 100");
}

TEST_CASE("other panels, and sheets without text, are refused by their cause") {
  const auto import = [](const std::string& text) { return test::draft_of(sheet::lines_of_text(text)); };
  const std::string opening = "TFT LCD\nModel: EX1234A\nResolution  800 x 480\nContents\nOverview\n";
  CHECK_ERROR(import(opening + "30 pins eDP interface\n"), "interface is eDP, not LVDS");
  CHECK_ERROR(import(opening + "4-lane MIPI\n"), "interface is MIPI DSI");
  CHECK_ERROR(import(opening + pin_table("GND,R0,R1,R2,R3,R4,R5,G0,G1,G2,G3,G4,G5,B0,B1,B2,B3,B4,B5")),
              "parallel RGB");
  CHECK_ERROR(import("\f\f"), "it is a scan");
  CHECK_ERROR(import("www.example.com\n\fwww.example.com\n"), "it is a scan");
  CHECK_ERROR(import("7)7 /&'\n0RGHO\n3URGXFW\n6SHF\n9ROWDJH\nA\nB\nC\nD\n"), "fonts hide their letters");
  CHECK_ERROR(import(opening), "never mentions LVDS");
}

TEST_CASE("a mode or a driver is not taken for a datasheet") {
  CHECK(sheet::looks_like_datasheet("TFT LCD\nItem  Min.  Typ.  Max.\n"));
  CHECK(!sheet::looks_like_datasheet("Modeline \"lcd\" 71.1 1280 1328 1360 1440 800 803 809 823\n"));
  CHECK(!sheet::looks_like_datasheet("/* LCD clock  min  typ  max */\npanel-timing {\n};\n"));
}

TEST_CASE("a PDF's watermark, subscripts and doubled words do not disturb a row") {
  std::string page = "<page width=\"595\">";
  const auto word = [&](double left, double top, double width, double height, const char* text) {
    page += fmt::format(R"(<word xMin="{}" yMin="{}" xMax="{}" yMax="{}">{}</word>)", left, top, left + width,
                        top + height, text);
  };
  word(50, 100, 30, 10, "Supply");
  word(83, 100, 32, 10, "voltage");
  word(200, 100, 7, 10, "V");
  word(207, 105, 10, 6, "DD");
  word(150, 60, 200, 90, "SAMPLE");
  word(300, 101, 15, 10, "33");
  word(300, 101, 15, 10, "3.3");
  word(350, 100, 10, 10, "&lt;4");
  word(360, 98, 4, 6, "2");
  const sheet::Lines lines = sheet::lines_of_boxes("<page ></page>" + page);
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].text == "Supply voltage  VDD  3.3  <4*2");
  CHECK(lines[0].page == 2);
}

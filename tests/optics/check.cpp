#include "optics/check.h"

#include <algorithm>

#include "near.h"
#include "optics/formats/formats.h"
#include "optics/grey_to_grey.h"
#include "optics/summary.h"
#include "optics/viewing.h"

namespace {

using namespace optics;
using core::Verdict;

const std::string kHeader = "pattern,point,luminance,x,y\n";

Lot lot_of(const std::string& text, const spec::Optics& optics, ReadSettings settings = {}) {
  io::Input input = test::input(text);
  settings.optics = &optics;
  Lot lot;
  readings_format(input, settings).read(input, settings, lot);
  return lot;
}

core::Record checked(const std::string& text, const std::string& model = "m236hgj",
                     const ReadSettings& settings = {}, Repeats repeats = Repeats::agree) {
  const spec::Optics& optics = test::panel(model).optics;
  const Lot lot = lot_of(text, optics, settings);
  const Survey survey{lot.units().at(0), optics, repeats};
  return check_unit(lot.units()[0], survey, derive_figures(lot.units()[0], survey, optics), optics);
}

std::string rows(const std::string& pattern, const std::vector<double>& luminances) {
  std::string text;
  for (size_t i = 0; i < luminances.size(); ++i)
    text += fmt::format("{},{},{}\n", pattern, i + 1, luminances[i]);
  return text;
}

double value_of(const core::Record& record, std::string_view id) {
  return record.check(id)->value.value_or(NAN);
}

TEST_CASE("uniformity follows each panel's own formula and points") {
  const core::Record nine = checked(kHeader + rows("white", {170, 250, 250, 250, 250, 250, 250, 250, 250}));
  CHECK(test::ids(nine) == "white-variation");
  CHECK_NEAR(value_of(nine, "white-variation"), 68, 1e-9);

  const core::Record five = checked(kHeader + rows("white", {400, 420, 440, 460, 500}), "v296");
  CHECK(test::ids(five, Verdict::pass) == "luminance luminance-average white-variation");
  CHECK_NEAR(value_of(five, "white-variation"), 1.25, 1e-9);
  CHECK_NEAR(value_of(five, "luminance-average"), 444, 1e-9);
}

TEST_CASE("some of the points can fail uniformity, but not pass it") {
  CHECK(checked(kHeader + rows("white", {250, 250, 250, 250, 250})).check("white-variation")->verdict ==
        Verdict::unchecked);
  CHECK(test::ids(checked(kHeader + rows("white", {170, 250}))) == "white-variation");
  CHECK(checked(kHeader + rows("white", {500, 500, 500}), "v296").check("luminance-average")->verdict ==
        Verdict::unchecked);
}

TEST_CASE("a corner is not the centre, and a point that the panel lacks is named") {
  CHECK(checked(kHeader + "white,1,250\n").check("luminance")->verdict == Verdict::unchecked);
  CHECK_CONTAINS(checked(kHeader + "white,6,450\n", "v370").check("readings")->hint,
                 "line 2: white at point 6 is not among");
}

TEST_CASE("a missing limit is unchecked, and a typical figure is no limit") {
  CHECK(checked(kHeader + "white,5,300,0.313,0.329\n", "v236h1").check("white-x")->verdict ==
        Verdict::unchecked);
  const core::Record record = checked(kHeader + "red,,,.641,.338\ngreen,,,.311,.619\nblue,,,.159,.059\n");
  CHECK(record.check("gamut") == nullptr);
  CHECK_NEAR(test::number(record, "gamut_pct"), 71.91, 0.005);
}

TEST_CASE("cross-talk is the worst point's, and transmittance the mean") {
  const core::Record talk = checked(
      kHeader + rows("cross-talk-grey", {100, 100, 100, 100}) + rows("cross-talk-box", {101, 95, 99, 100}),
      "v370");
  CHECK(test::ids(talk) == "cross-talk");
  CHECK_NEAR(value_of(talk, "cross-talk"), 5, 1e-9);

  const core::Record cell = checked(
      kHeader + rows("white", {200, 280, 280, 280, 300}) + rows("backlight", {5000, 5000, 5000, 5000, 5000}),
      "v236bj1");
  CHECK_NEAR(test::number(cell, "transmittance_pct"), 5.36, 1e-9);
  CHECK_NEAR(value_of(cell, "transmittance-variation"), 1.5, 1e-9);
}

TEST_CASE("an open cell's colour passes only under illuminant C") {
  CHECK(test::ids(checked(kHeader + "white,5,280,0.31,0.35\n", "v236bj1"), Verdict::warn) ==
        "white-x white-y");
  CHECK(test::ids(checked("pattern,x,y,illuminant\nwhite,0.31,0.35,C\n", "v236bj1"), Verdict::pass) ==
        "white-x white-y");
}

TEST_CASE("a black of zero or less gives no contrast") {
  for (const char* black : {"0", "-0.01"}) {
    const core::Record record = checked(kHeader + "white,5,250\nblack,5," + black + ",0,0\n");
    CHECK(record.check("contrast")->verdict == Verdict::unchecked);
    CHECK_CONTAINS(record.check("contrast")->hint, "zero the meter");
  }
  CHECK(test::ids(checked(kHeader + rows("white", {-250, 250}))) == "readings");
}

TEST_CASE("a meter's mark for over range is no bright panel") {
  CHECK_ERROR(checked(kHeader + "white,5,9.9e37\n"), "over its range");
}

TEST_CASE("swaps are named") {
  CHECK_CONTAINS(checked(kHeader + "white,5,0.25\nblack,5,250\n").check("contrast")->hint, "swapped");
  CHECK_CONTAINS(checked(kHeader + "red,5,50,0.338,0.641\n").check("red-x")->hint, "are x and y swapped");
  CHECK_ERROR(checked(kHeader + "white,5,0.313,0.329,250\n"), "input:2: no light has x = 0.329, y = 250");
}

TEST_CASE("repeats that agree are averaged; those that do not are left out") {
  CHECK(value_of(checked(kHeader + "white,5,250\nwhite,centre,252\n"), "luminance") == 251);
  const std::string quarrel = kHeader + "white,5,170\nwhite,5,250\n";
  CHECK(checked(quarrel).check("luminance")->verdict == Verdict::unchecked);
  CHECK_CONTAINS(checked(quarrel).check("readings")->hint,
                 "lines 2 and 3: white at point 5 was measured twice");
  CHECK(value_of(checked(quarrel, "m236hgj", {}, Repeats::last), "luminance") == 250);
}

TEST_CASE("foot-lamberts are converted wherever they are declared, and suspected where they are not") {
  for (const char* sheet :
       {"pattern,Lv (fL)\nwhite,73\n", "pattern,luminance_fL\nwhite,73\n", "pattern,fL\nwhite,73\n",
        "pattern,luminance\nwhite,73 fL\n", "pattern,luminance,unit\nwhite,73,ftL\n"}) {
    CHECK_NEAR(value_of(checked(sheet), "luminance"), 250.117, 0.001);
  }
  CHECK_NEAR(value_of(checked(kHeader + "white,5,73\n", "m236hgj", {.unit = "fL"}), "luminance"), 250.117,
             0.001);
  CHECK_CONTAINS(checked(kHeader + "white,5,73\n").check("luminance")->hint, "--unit fL");
  CHECK_ERROR(checked("pattern,luminance (lux)\nwhite,250\n"), "not a unit for a luminance");
}

TEST_CASE("relative readings give ratios, and are never judged as cd/m2") {
  for (const char* sheet : {"pattern,luminance (%)\nwhite,250\nblack,0.25\n",
                            "pattern,relative luminance\nwhite,250\nblack,0.25\n",
                            "pattern,X,Y,Z\nwhite,95,100,109\nblack,0.1,0.1,0.1\n"}) {
    const core::Record record = checked(sheet);
    CHECK(record.check("luminance")->verdict == Verdict::unchecked);
    CHECK_NEAR(value_of(record, "contrast"), 1000, 1e-9);
  }
}

TEST_CASE("meters' and spreadsheets' columns give the same reading") {
  for (const char* sheet :
       {"Pattern;Lv [cd/m²];x;y;T\nW;250,0;0,3125;0,3125;6800\n", "Color,Y,x,y\nWhite,250,0.3125,0.3125\n",
        "PATTERN,LUMINANCE,X,Y\nL255,250,0.3125,0.3125\n", "R,G,B,X,Y,Z\n255,255,255,250,250,300\n",
        "pattern,L,u',v'\nwhite,250,0.2040816,0.4591837\n", "S/N,Lc,Wx,Wy\nA1,250,0.3125,0.3125\n",
        "pattern,x (mm),y (mm),nits,x,y\nwhite,260,146,250,0.3125,0.3125\n"}) {
    CAPTURE(std::string{sheet});
    const core::Record record = checked(sheet);
    CHECK(value_of(record, "luminance") == 250);
    CHECK_NEAR(value_of(record, "white-x"), 0.3125, 1e-6);
    CHECK_NEAR(value_of(record, "white-y"), 0.3125, 1e-6);
  }
}

TEST_CASE("figures from other instruments are judged, with TR as the panel's datasheet means it") {
  const core::Record record =
      checked("serial,TR (us),rise_ms,viewing-left,viewing-right\nA,2600,3.5,80,75\n");
  CHECK(test::ids(record) == "fall-time");
  CHECK(test::ids(record, Verdict::pass) == "rise-time viewing-horizontal");
  // min/max, which would pass a maximum of 1.3 whatever it was.
  CHECK(checked("serial,white-variation\nA,0.6\n", "v370").check("white-variation")->verdict ==
        Verdict::unchecked);
}

TEST_CASE("a simulated bench and a skipped warm-up stay on the record") {
  CHECK(checked("# simulated\n" + kHeader + "white,5,250\n").simulated);
  const core::Record record =
      checked("luminance,simulated,warm_up_s\n250,true,60\n# note: probe moved by hand\n");
  CHECK(record.simulated);
  CHECK(test::ids(record, Verdict::warn) == "warm-up");
  CHECK(std::ranges::count(record.notes, "probe moved by hand") == 1);
}

TEST_CASE("a lot's rows may be in any order, and merged cells carry down") {
  const Lot lot =
      lot_of("serial,pattern,point,luminance\nA,white,1,1\n,,2,2\nB,white,1,3\na,black,5,4\n", {});
  REQUIRE(lot.units().size() == 2);
  CHECK(lot.units()[0].readings.size() == 3);
  CHECK(lot.units()[0].readings[1].pattern == kWhite);
}

TEST_CASE("a wide sheet has a unit in each row, but not in its row of units or of means") {
  const Lot lot = lot_of("serial,L5,black\n,[fL],fL\nA,73,0.07\n,73,0.07\nMean,73,0.07\n", {});
  REQUIRE(lot.units().size() == 2);
  CHECK(lot.units()[1].name == "input:4");
  CHECK_NEAR(*lot.units()[0].readings.back().luminance, 250.117, 0.001);
  CHECK_NEAR(value_of(checked("color,P4,P5\nwhite,240,250\nblack,0.3,0.25\n"), "contrast"), 1000, 1e-9);
}

TEST_CASE("a figure that a meter prints on every row is no contradiction") {
  CHECK(test::ids(checked("pattern,Lv,FMA\nwhite,250,0.4\ngrey-128,55,3.1\n")).empty());
}

std::string ti3(const std::string& keywords) {
  return "CTI3   \n" + keywords + R"(
BEGIN_ARGYLL_COLPROF_ARGS
-C "an open quote, and BEGIN_DATA
END_ARGYLL_COLPROF_ARGS
BEGIN_DATA_FORMAT
SAMPLE_ID RGB_R RGB_G RGB_B XYZ_X XYZ_Y XYZ_Z
END_DATA_FORMAT
NUMBER_OF_SETS 5
BEGIN_DATA
1 100 100 100 95 100 109
2 0 0 0 0.1 0.1 0.1
3 100 0 0 41.6 22 1.4
4 100 100 0 77 93 14
5 100 100 100 95 100 109
END_DATA
CAL
BEGIN_DATA_FORMAT
RGB_I RGB_R
END_DATA_FORMAT
BEGIN_DATA
0 0
END_DATA
)";
}

TEST_CASE("a .ti3 is scaled by its white, or else is relative") {
  const core::Record scaled = checked(ti3(R"(LUMINANCE_XYZ_CDM2 "237.5 250 272.5")"));
  CHECK(test::ids(scaled, Verdict::pass) == "luminance contrast red-x red-y white-x white-y");
  CHECK(value_of(scaled, "luminance") == 250);
  CHECK(value_of(checked(ti3(R"(NORMALIZED_TO_Y_100 "NO")")), "luminance") == 100);
  CHECK_CONTAINS(checked(ti3("")).check("luminance")->hint, "relative");
  CHECK_ERROR(checked(ti3("").substr(0, 230)), "cut short");
}

TEST_CASE("spotread's readings are told by their colour, or by the order given") {
  const std::string white =
      "any other key to take a reading: \n Result is XYZ: 237.5 250.0 272.5, Yxy: 250.0 0.3125 0.3289\n";
  const std::string rest =
      " Result is XYZ: 0.25 0.25 0.3, D50 Lab: 2 0 0\nSpot read failed\n Result is XYZ: 104 55 3.5, D50 Lab: "
      "1 2 3\n";
  CHECK(test::ids(checked(white + rest), Verdict::pass) == "luminance contrast red-x red-y white-x white-y");
  CHECK_ERROR(checked(white + white), "--order");
  CHECK(value_of(checked(white + white, "m236hgj", {.order = parse_order("white@1,white@5")}), "luminance") ==
        250);
  CHECK_ERROR(checked(white + " Ambient = 136.9 Lux\n"), "input:3: this is ambient light");
}

TEST_CASE("a lot has a yield, and each item a mean, a spread and a Cpk") {
  const spec::Optics& optics = test::panel("m236hgj").optics;
  Summary summary{optics.limits};
  const Lot lot = lot_of("serial,luminance\nA,190\nB,230\nC,270\nD,\n", optics);
  for (const Unit& unit : lot.units()) {
    const Survey survey{unit, optics};
    const Figures figures = derive_figures(unit, survey, optics);
    summary.add(check_unit(unit, survey, figures, optics), figures);
  }
  CHECK(test::number(summary.lot_record(), "yield_pct") == 50);
  CHECK(test::number(summary.lot_record(), "unmeasured") == 1);
  const core::Record item = summary.item_records().at(0);
  CHECK(test::number(item, "mean") == 230);
  CHECK(test::number(item, "stdev") == 40);
  CHECK(test::number(item, "cpk") == 0.25);
}

TEST_CASE("a viewing angle is where the contrast first falls to the threshold") {
  const Figures angles =
      viewing_angles({.horizontal = {{-80, 5}, {-70, 20}, {0, 900}, {60, 100}, {70, 1}, {80, 50}}}, 10);
  CHECK_NEAR(*angles[0].value, 75, 1e-9);
  CHECK_NEAR(*angles[1].value, 65, 1e-9);
  CHECK_NEAR(*angles[2].value, 140, 1e-9);
}

TEST_CASE("a sweep that stops short can pass a minimum, but not fail it") {
  const auto verdict = [](double last_deg) {
    return judge(viewing_angles({.horizontal = {{0, 3000}, {last_deg, 50}}}, 20)[1],
                 test::panel("v370").optics.limits)
        .verdict;
  };
  CHECK(verdict(80) == Verdict::pass);
  CHECK(verdict(60) == Verdict::unchecked);
}

TEST_CASE("gamma is found with black taken off, and an inversion is named") {
  std::vector<GreyStep> ramp;
  for (int level = 255; level >= 0; level -= 15)
    ramp.push_back({1.0 * level, 0.4 + (300 * std::pow(level / 255.0, 2.4))});
  CHECK_NEAR(fit_gamma(ramp)->gamma, 2.4, 1e-9);
  CHECK_FALSE(fit_gamma(ramp)->inversion);
  std::swap(ramp[3].luminance, ramp[4].luminance);
  CHECK(fit_gamma(ramp)->inversion == 210);
  CHECK_FALSE(fit_gamma({{0, 0.3}, {255, 300}}));
}

}  // namespace

TEST_CASE("readings are held against the sheet's test conditions") {
  // M236HGJ-L21, 5.1: 25 +- 2 C, 50 +- 10%, 65 +- 1.95 mA.
  const std::string hot =
      "pattern,luminance,Ambient (F),RH,led_current_mA\nwhite,250,77,50,65\nblack,0.2,113,50,69\n";
  CHECK(test::ids(checked(hot), Verdict::warn) == "condition-ambient condition-led-current");
  CHECK(checked(hot).check("condition-humidity")->passed());
  CHECK(test::ids(checked("Ambient: 45 C\nHumidity (%),90\nwhite\n250\n"), Verdict::warn) ==
        "condition-ambient condition-humidity");
  CHECK(checked("white,lamp-current\n250,5\n").check("condition-lamp-current")->verdict ==
        Verdict::unchecked);
}

TEST_CASE("a column or a pattern that could matter and was not used is named") {
  const auto unused = [](const std::string& text) {
    const core::Record record = checked(text);
    return record.check("unused") != nullptr ? record.check("unused")->hint : "";
  };
  CHECK_CONTAINS(unused("white,contrsat\n250,400\n"), "column 'contrsat'");
  CHECK_CONTAINS(unused("white,Rx\n250,0.1\n"), "column 'Rx'");
  CHECK_CONTAINS(unused("pattern,luminance\nwhite,250\nblakc,9\n"), "pattern 'blakc'");
  CHECK(unused("No.,date,pattern,Lv,x,y,Tcp,duv,colleague\n1,2026-01-02,white,250,0.31,0.33,6500,0,late "
               "shift\n2,,cyan,90,,,,,\n") == "");
}

TEST_CASE("a slow grey-to-grey step counts as far as the sheet says that it does") {
  // V296W1-L02 allows 25 ms, and does not say of what.
  spec::Optics optics = test::panel("v296").optics;
  optics.grey_levels = {0, 255};
  GreyToGrey matrix;
  matrix.add({0, 255}, 10);
  matrix.add({255, 0}, 30);
  const auto verdict = [&]() -> Verdict { return judge(matrix.limited_time(optics), optics.limits).verdict; };
  CHECK(verdict() == Verdict::warn);
  optics.grey_to_grey = spec::GreyToGreyLimit::each;
  CHECK(verdict() == Verdict::fail);
  optics.grey_to_grey = spec::GreyToGreyLimit::mean;
  CHECK(verdict() == Verdict::pass);
}

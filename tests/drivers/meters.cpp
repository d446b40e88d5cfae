// Light meters, against replies from their manuals and from logs of real instruments.
#include "script.h"

using namespace rig;
using doctest::Approx;
using test::Script;

TEST_CASE("a CA-410 is read in its own unit, and no error or missing figure becomes a reading") {
  Script meter{"driver: ca-410, port: tty"};
  const std::string figures =
      ",P1,0,0.3083380,0.3401959,0.1777124,+0.02,-99999999,0.1610704,0.1777124,0.1835998\r";
  meter.replies = {
      {"COM,1\r", "OK00\r"}, {"ZRC\r", "OK00\r"}, {"STR,6\r", "OK00,0\r"}, {"MES,2\r", "OK00" + figures}};
  meter->meter->zero();
  CHECK(meter.clock.now() >= 500ms);  // the rest after COM,1
  const Light light = meter->meter->light();
  CHECK(light.luminance_cd_m2 == Approx(0.1777124 * 3.426259));
  CHECK(light.x == 0.3083380);
  CHECK(meter.sent() == "COM,1\rZRC\rSTR,6\rMES,2\r");
  CHECK(fmt::format("{} {}{}{}", meter.format.baud, meter.format.data_bits, meter.format.parity,
                    meter.format.stop_bits) == "38400 7E2");

  meter.replies["MES,2\r"] = "OK02,P1,5,0.19,0.47,0.1777124,+0.02,-99999999,0.1610704,0.1777124,0.1835998\r";
  CHECK(*meter->meter->light().y == Approx(0.3401959));
  CHECK_CONTAINS(meter.warnings, "temperature");
  for (const auto& [reply, error] :
       {std::pair<std::string, const char*>{"OK04" + figures, "below its range"},
        {"OK06" + figures, "below its range"},
        {"ER22\r", "too bright"},
        {"ER77\r", "ER77"},
        {"OK00,P1,0,-99999999,-99999999,-99999999,+0.00,3.1\r", "no colour reading"},
        {"OK00,P1,0,0.3,0.3,-0.002,+0.00,3.1\r", "zero it again"},
        {"OK00,P1\r", "makes no sense"},
        {"", "no reply"}}) {
    meter.replies["MES,2\r"] = reply;
    CHECK_ERROR(meter->meter->light(), error);
  }

  meter.replies["MES,1\r"] = "OK00,P1,0,0.3362781,0.3559744,12.563168,-0.01,4.25\r";
  CHECK(meter->flicker->flicker_pct() == 4.25);
  meter.replies["MES,1\r"] = "OK00,P1,0,0.3362781,0.3559744,12.563168,-0.01,-99999999\r";
  CHECK_ERROR(meter->flicker->flicker_pct(), "FMA");
}

TEST_CASE("a CA-210's x and y have no decimal point") {
  Script meter{"driver: ca-310, port: tty"};
  meter.replies = {{"COM,1\r", "OK00\r"}, {"MDS,0\r", "OK00\r"}, {"MDS,6\r", "OK00\r"}};
  for (const auto& [reply, x, y] : {std::tuple{"OK00,P1 3130;3290;200.0\r", 0.313, 0.329},
                                    {"OK01,P1 1500; 590;200.0\r", 0.15, 0.059},
                                    {"OK00,P1 230;182;200\r\n", 0.23, 0.182}}) {
    meter.replies["MES\r"] = reply;
    const Light light = meter->meter->light();
    CHECK(light.luminance_cd_m2 == 200);
    CHECK(*light.x == Approx(x));
    CHECK(*light.y == Approx(y));
  }
  meter.sent();
  meter.replies["MES\r"] = "OK00,P1  10.6\r";
  CHECK(meter->flicker->flicker_pct() == 10.6);
  CHECK(meter.sent() == "MDS,6\rMES\r");
  meter.replies["MES\r"] = "ER52\r";
  CHECK_ERROR(meter->flicker->flicker_pct(), "too dark");
}

TEST_CASE("a BM-7A's range flag is obeyed") {
  CHECK_ERROR(Script{"driver: bm-7a, port: tty"}, "no fixed line settings");
  Script meter{"driver: bm-7a, port: tty, baud: 38400, framing: 7o1"};
  const auto reply = [](const std::string& level) {
    const std::string rows = "OK " + level +
                             " TS MA X1 Y1 Z1 UC F2 K0 FG0 GK0 1.490E+02 1.631E+02 1.490E+02 5.374E+01 "
                             "0.4458 0.4073 0.2549 0.5240 2882 0.0002 END";
    return core::join(core::words(rows), "\r\n") + "\r\n";
  };
  meter.replies["ST\r\n"] = reply("D0");
  const Light light = meter->meter->light();
  CHECK(light.luminance_cd_m2 == 149);
  CHECK(light.y == 0.4073);
  for (const auto& [text, error] : {std::pair{reply("D1"), "below its range"},
                                    {reply("D2"), "above its range"},
                                    {"OK\r\nE004\r\nEND\r\n", "not zeroed"},
                                    {"NO\r\n", "BM-7A format"}}) {
    meter.replies["ST\r\n"] = text;
    CHECK_ERROR(meter->meter->light(), error);
  }
}

TEST_CASE("a PR-655 is typed to slowly, and its set-up says which unit it reads in") {
  for (const auto& [setup, luminance] :
       {std::pair{"00000,0,-1,-1,-1,0,0,0,0,0,1,2,0,0,0,60.00\r\n", 18.65 * 3.426259},
        {"00000,0,-1,-1,-1,0,1,0,0,0,1,2,0,0,0,60.00\r\n", 18.65}}) {
    Script meter{"driver: pr-670, port: tty"};
    meter.replies = {
        {"PHOTO", " REMOTE MODE\r\n"}, {"D601\r", setup}, {"M1\r", "00000,0,1.865e+01,0.4035,0.4202\r\n"}};
    CHECK(meter->meter->light().luminance_cd_m2 == Approx(luminance));
    CHECK(meter.sent() == "QPHOTOD601\rM1\r");
    CHECK(meter.clock.now() >= 13 * 50ms);
    meter.replies["M1\r"] = "00000,0,1.865e+01,-0.31,0.4202\r\n";
    CHECK_ERROR(meter->meter->light(), "no light has its x -0.31");
    meter.replies["M1\r"] = "-0008\r\n";
    CHECK_ERROR(meter->meter->light(), "too little light");
    meter.replies["M1\r"] = "00000,1,1.865e+01,0.4035,0.4202\r\n";
    CHECK_ERROR(meter->meter->light(), "not measuring luminance");
  }
}

TEST_CASE("spotread is run once for each reading") {
  Script meter{"driver: spotread, run: [spotread, -y, l]"};
  meter.completion.output = "\n Result is XYZ: 95.047000 100.000000 108.883000, D50 Lab: 100.0 -2.4 -19.4\n";
  const Light light = meter->meter->light();
  CHECK(light.luminance_cd_m2 == 100);
  CHECK(*light.x == Approx(0.3127).epsilon(0.0001));
  CHECK(meter.sent() == "spotread|-y|l|-e|-O|-N;");
  for (const char* output : {"Spot read failed due to misread\n", "Calibration complete\n"}) {
    meter.completion.output = output;
    CHECK_THROWS_AS(meter->meter->light(), core::HardwareFault);
  }
}

TEST_CASE("spotread's words decide, not its exit status") {
  Script meter{"driver: spotread"};
  meter.completion.output = "Spot read needs a calibration before continuing\nCalibration complete\n";
  meter->meter->zero();
  CHECK_ERROR(meter->meter->light(), "needs a calibration");
  meter.completion.output = "Calibration failed with 'Measurement misread' (Dark reading is too high)\n";
  CHECK_ERROR(meter->meter->zero(), "Calibration failed");
  meter.completion.output =
      "Spot read failed due to misread\n Result is XYZ: 95.0 100.0 108.8, D50 Lab: 100.0 -2.4 -19.4\n";
  CHECK_ERROR(meter->meter->light(), "misread");
}

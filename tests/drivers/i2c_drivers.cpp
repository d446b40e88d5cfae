// Chips, against the register maps of their datasheets.
#include "script.h"

using namespace rig;
using doctest::Approx;
using test::Script;

namespace {

Script chip(const std::string& settings) { return Script{"bus: 1, address: 0x20, driver: " + settings}; }

}  // namespace

TEST_CASE("an expander's latch is written before its direction, and other pins are left alone") {
  struct Case {
    const char* driver;
    int channel;
    int latch;
    int direction;
    const char* low;
    const char* high;
  };
  for (const Case& each : {Case{"pca9554", 1, 0x01, 0x03, "01 F5;03 7D;", "01 F7;"},
                           Case{"pca9555", 1, 0x02, 0x06, "02 F5;06 7D;", "02 F7;"},
                           Case{"pca9555", 9, 0x03, 0x07, "03 F5;07 7D;", "03 F7;"},
                           Case{"mcp23017", 1, 0x14, 0x00, "14 F5;00 7D;", "14 F7;"},
                           Case{"mcp23017", 9, 0x15, 0x01, "15 F5;01 7D;", "15 F7;"}}) {
    Script io = chip(each.driver);
    io.registers = {{each.latch, {0xF7}}, {each.direction, {0x7F}}};
    io.device().identify();
    CHECK(io->output->get(each.channel) == Level::floating);
    io->output->set(each.channel, false);
    CHECK(io.sent() == each.low);
    CHECK(io->output->get(each.channel) == Level::low);
    io->output->set(each.channel, true);
    CHECK(io.sent() == each.high);
    CHECK(io->output->get(each.channel) == Level::high);
  }
}

TEST_CASE("a PCF8574 keeps its other outputs, and does not hold an input low") {
  Script io = chip("pcf8574, inputs: [7]");
  io.registers[-1] = {0x7D};
  io->output->set(0, false);
  io->output->set(2, false);
  io->output->set(0, true);
  CHECK(io.sent() == "FC;F8;F9;");
}

TEST_CASE("a PCA9685 is retuned asleep, and its output is released last") {
  Script pwm = chip("pca9685");
  pwm.registers = {{0x00, {0x11}}, {0xFE, {0x1E}}, {0x0D, {0x10}}};
  CHECK(pwm->pwm->shape(1, 200, 20, false) ==
        Approx(196.9).epsilon(0.001));  // the datasheet's prescale of 0x1E
  CHECK(pwm->output->get(1) == Level::low);
  pwm->output->set(1, true);
  CHECK(pwm.sent() == "00 01;0A 00;0B 00;0C 33;0D 03;");  // 20% is 819 steps
  CHECK(pwm->output->get(1) == Level::pulsing);
  pwm->output->set(1, false);
  CHECK(pwm.sent() == "0D 10;");
  CHECK_ERROR(pwm->pwm->shape(2, 160, 50, false), "one frequency");

  Script awake = chip("pca9685");
  awake.registers = {{0x00, {0x01}}, {0xFE, {0x1E}}};
  awake->pwm->shape(0, 160, 100, false);
  awake->output->set(0, true);
  CHECK(awake.sent() == "00 11;FE 25;00 01;06 00;07 10;08 00;09 00;");
}

TEST_CASE("the INA219 and INA226 give their datasheets' examples, and are never written to") {
  Script ina219 = chip("ina219, shunt: 2 mohm");
  ina219.registers = {{0, {0x39, 0x9F}}, {1, {0x07, 0xD0}}, {2, {0x5D, 0x98}}};
  CHECK(ina219->sensor->measure(0, "amps").value == Approx(10));
  CHECK(ina219->sensor->measure(0, "volts").value == Approx(11.98));
  ina219.registers[1] = {0xF8, 0x30};
  CHECK(ina219->sensor->measure(0, "amps").value == Approx(-10));
  ina219.registers[1] = {0x7D, 0x00};
  CHECK_ERROR(ina219->sensor->measure(0, "amps").value, "the end of its range");
  ina219.registers[0] = {0x39, 0x98};
  CHECK_ERROR(ina219->sensor->measure(0, "amps").value, "not converting");

  Script ina226 = chip("ina226, shunt: 2 mohm");
  ina226.registers = {{0, {0x41, 0x27}}, {1, {0x1F, 0x40}}, {2, {0x25, 0x70}}};
  CHECK(ina226->sensor->measure(0, "amps").value == Approx(10));
  CHECK(ina226->sensor->measure(0, "volts").value == Approx(11.98));
  CHECK_ERROR(ina226.device().identify(), "is no INA226");
  CHECK((ina219.sent() + ina226.sent()).empty());
}

TEST_CASE("an EDID is read across segments, and a bad checksum is a fault") {
  Script ddc = chip("ddc");
  Bytes base{0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00};
  base.resize(128);
  base[126] = 2;
  base[127] = 4;
  ddc.registers = {{0, base}, {128, {0x02, 0xFE}}, {256, {0x70, 0x90}}};
  const std::string edid = ddc->ddc->edid();
  REQUIRE(edid.size() == 384);
  CHECK(edid[256] == 0x70);
  CHECK(ddc.sent().empty());
  ddc.registers[128] = {0x02};
  CHECK_ERROR(ddc->ddc->edid(), "block 1");
  ddc.registers[0] = {};
  CHECK_ERROR(ddc->ddc->edid(), "block 0");
}

TEST_CASE("Vcom chips keep the live write apart from the stored one") {
  Script dac = chip("mcp4725");
  dac.registers[-1] = {0xC0, 0xAB, 0xC0, 0x01, 0x23};
  CHECK(dac->vcom->live() == 0xABC);
  CHECK(dac->vcom->stored() == 0x123);
  dac->vcom->set_live(0x8F3);
  dac->vcom->store(0x8F3);
  CHECK(dac.sent() == "08 F3;60 8F 30;");
  dac.registers[-1][0] = 0x40;
  CHECK_ERROR(dac->vcom->store(1), "still busy");

  Script pot = chip("ad5259, min: 100, max: 180");
  pot->vcom->set_live(0x80);
  pot->vcom->store(0x81);
  CHECK(pot.sent() == "00 80;20 81;");
  CHECK(pot.clock.now() == 26ms);
  CHECK(pot->vcom->stored() == 0x81);
  CHECK(pot->vcom->range().max == 180);

  Script own = chip(
      "vcom-register, register: 0x12, bytes: 2, bits: 10, set-bits: 0x8000, store: {register: 0x12, "
      "set-bits: 0x4000}");
  own->vcom->set_live(0x2AB);
  CHECK(own->vcom->live() == 0x2AB);
  own->vcom->store(0x2AB);
  CHECK(own.sent() == "12 82 AB;12 42 AB;");
  CHECK(!own->vcom->stored());
  CHECK_ERROR(chip("vcom-register, register: 1, bits: 7, store: {register: 1}"), "would wear the memory out");
  CHECK_ERROR(chip("vcom-register, register: 1, bits: 7, shift: 1, set-bits: 2"), "overlaps the code");
}

// Instruments that a rig file describes: `text` and `command`.
#include "drivers/fields.h"
#include "script.h"

using namespace rig;
using doctest::Approx;
using test::Script;

TEST_CASE("a blank is filled in its form, and other braces stay") {
  CHECK(filled("V{channel} {volts} {volts:05.2f} {millivolts:06d}", supply_fields(2, 5.1)) ==
        "V2 5.1 05.10 005100");
  CHECK(filled(R"({"v":{volts}} ${HOME} {volts:x})", supply_fields(1, 12)) ==
        R"({"v":12} ${HOME} {volts:x})");
}

TEST_CASE("a reply must have its shape from end to end") {
  CHECK(match_shape("T={} C*", "t= 23.5 C, ok") == Fields{{"", "23.5"}});
  CHECK(match_shape("*,{x},{y}", "OK,0.31,0.33") == Fields{{"x", "0.31"}, {"y", "0.33"}});
  for (const char* reply : {"", "T=23.5 F", "ERR T=23.5 C", "T=23.5 C!"})
    CHECK(!match_shape("T={} C", reply));
}

TEST_CASE("a multimeter needs only its query, and what is no reading is a fault") {
  Script dmm{
      R"(driver: text, port: tty, read: {volts: "MEAS?", ambient: {send: "T?", reply: "T={}", unit: C, scale: 0.1}})"};
  for (const char* reply : {"+5.02000E+00\r\n", "5020 mV\n", "5,02V\n", "5.02 VDC\n"}) {
    dmm.replies["MEAS?\n"] = reply;
    CHECK(dmm->sensor->measure(1, "volts").value == Approx(5.02));
  }
  for (const char* reply : {"+9.9E+37\n", "OL\n", "5.02 A\n", "5.02,0.39\n"}) {
    dmm.replies["MEAS?\n"] = reply;
    CHECK_ERROR(dmm->sensor->measure(1, "volts"), "makes no sense");
  }
  dmm.replies["T?\n"] = "T=235\n";
  const Measured room = dmm->sensor->measure(1, "ambient");
  CHECK(room.value == Approx(23.5));
  CHECK(room.unit == "C");
}

TEST_CASE("a relay board that echoes is switched and read back") {
  Script board{
      R"(driver: text, port: tty, terminator: cr, echo: true, channels: 0..3, on: "relay on {channel}",
    off: "relay off {channel}", state: {send: "relay read {channel}", on: closed, off: open})"};
  board.replies = {{"relay on 0\r", "relay on 0\n\r>"},
                   {"relay read 0\r", ">relay read 0\n\rclosed\n\r>"},
                   {"relay off 0\r", "what?\n"}};
  board->output->set(0, true);
  CHECK(board->output->get(0) == Level::high);
  CHECK_ERROR(board->output->set(0, false), "makes no sense");
}

TEST_CASE("a supply's limit is set before its voltage, and each command must be acknowledged") {
  Script psu{
      R"(driver: text, port: tty, ack: OK, on: O1, off: O0, set-volts: "U{millivolts}", set-amps: "I{amps:.1f}",
    get-volts: {send: "U?", unit: mV})"};
  psu.replies = {{"U5000\n", "OK\n"}, {"I1.5\n", "OK\n"}, {"U?\n", "4990\n"}, {"O1\n", "ERR\n"}};
  CHECK(*psu->supply->adjust(1, 5, 1.5).volts == Approx(4.99));
  CHECK(psu.sent() == "I1.5\nU5000\nU?\n");
  CHECK_ERROR(psu->output->set(1, true), "makes no sense");
  CHECK(!psu->output->get(1));
}

TEST_CASE("a described meter gives its light in cd/m2") {
  Script meter{R"(driver: text, port: tty, light: {send: M, reply: "OK,{luminance},{x},{y}", unit: fL})"};
  meter.replies["M\n"] = "OK,100,0.3127,0.3290\n";
  CHECK(meter->meter->light().luminance_cd_m2 == Approx(342.6259));
  CHECK(meter->meter->light().y == 0.329);
  meter.replies["M\n"] = "ER,100,0.3127,0.3290\n";
  CHECK_ERROR(meter->meter->light(), "makes no sense");

  Script program{"driver: command, light: [meter]"};
  program.completion.output = "luminance=250\n";
  CHECK(program->meter->light().luminance_cd_m2 == 250);
  CHECK(!program->meter->light().x);
}

TEST_CASE("a description that would do the wrong thing in silence is refused") {
  for (const auto& [settings, error] : std::vector<std::pair<std::string, std::string>>{
           {"note: x", "nothing to do"},
           {"on: A", "go together"},
           {"on: A, off: B, set-volts: V5", "put {volts} or {millivolts}"},
           {R"(set-volts: "V{volts}")", "a supply needs"},
           {R"(on: "A{chanel}", off: B)", "did you mean 'channel'"},
           {R"(on: "A{channel}", off: "B{channel}")", "say which it has"},
           {R"(channels: 2, on: "A{channel}", off: B)", "'off' does not say which channel"},
           {"read: {volts: {send: V, reply: V}}", "no place for the answer"},
           {"read: {volts: {send: V, unit: A}}", "rig.yaml:1"},
       }) {
    CHECK_ERROR(Script{"driver: text, port: tty, " + settings}, error);
  }
}

TEST_CASE("one run of a program serves each of its readings once") {
  Script psu{R"(driver: command, on: [p, on], off: [p, off], set-volts: [p, "{volts}"], read: [p, read])"};
  CHECK(psu->supply->adjust(0, 3.3, 1).amps == std::nullopt);
  psu.completion.output = "# a comment\nVolts = 3.31\namps=390 mA\n";
  CHECK(psu->sensor->measure(0, "amps").value == Approx(0.39));
  CHECK(psu->sensor->measure(0, "volts").value == 3.31);
  CHECK(psu.sent() == "p|3.3;p|read;");
  psu.completion.output = "amps=0.39\n";
  CHECK_ERROR(psu->sensor->measure(0, "volts"), "no longer prints volts");
  psu.completion.output = "sensor not found\n";
  CHECK_ERROR(psu->sensor->measure(0, "volts"), "make it print each reading once");
}

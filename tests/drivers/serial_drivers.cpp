// Supplies and relay boards, against the frames in their documentation.
#include "script.h"

using namespace rig;
using test::bytes;
using test::Script;

TEST_CASE("an LCUS board gets its documented frames, 100 ms apart") {
  Script board{"driver: lcus-relay, port: tty"};
  board->output->set(1, true);
  board->output->set(1, false);
  board->output->set(2, true);
  CHECK(board.sent() == bytes("A0 01 01 A2  A0 01 00 A1  A0 02 01 A3"));
  CHECK(board.clock.now() == 200ms);
  CHECK(board.format.baud == 9600);
  CHECK(!board->output->get(1));
}

TEST_CASE("a Modbus board gets the frames of Waveshare's manual") {
  Script board{"driver: modbus-relay, port: tty, address: 1"};
  const std::string on = bytes("01 05 00 00 FF 00 8C 3A");
  const std::string off = bytes("01 05 00 00 00 00 CD CA");
  const std::string read = bytes("01 01 00 00 00 08 3D CC");
  board.replies = {{on, on}, {off, off}, {read, bytes("01 01 01 41 91 B8")}};
  board->output->set(1, true);
  board->output->set(1, false);
  CHECK(board->output->get(1) == Level::high);
  CHECK(board.sent() == on + off + read);
  CHECK(board->output->get(2) == Level::low);
  CHECK(board->output->get(7) == Level::high);

  for (const auto& [reply, error] : {std::pair{bytes("01 85 03 02 91"), "Modbus exception 3"},
                                     {bytes("01 05 00 00 FF 00 8C 3B"), "makes no sense"},
                                     {off, "makes no sense"},
                                     {"", "no reply"}}) {
    board.replies[on] = reply;
    CHECK_ERROR(board->output->set(1, true), error);
  }
}

TEST_CASE("each SCPI dialect is chosen by *IDN?, and spelt as its maker does") {
  struct Case {
    const char* identity;
    const char* adjust;
    const char* on;
    const char* amps;
  };
  for (const Case& each : {
           Case{"RIGOL TECHNOLOGIES,DP832,DP8A1,00.01.16",
                ":INST:NSEL 2\n:SOUR:CURR 1.500\n:SOUR:VOLT 5.000\nSYST:ERR?\n:SOUR:VOLT?\n:SOUR:CURR?\n",
                ":INST:NSEL 2\n:OUTP ON\n", ":INST:NSEL 2\n:MEAS:CURR?\n"},
           Case{"Siglent Technologies,SPD3303X,SPD1,1.01,V3.0",
                "CH2:CURR 1.500\nCH2:VOLT 5.000\nSYST:ERR?\nCH2:VOLT?\nCH2:CURR?\n", "OUTP CH2,ON\n",
                "MEAS:CURR? CH2\n"},
           Case{"Keysight Technologies,E36312A,MY1,2.1",
                "SYST:REM\nSYST:ERR?\nINST:NSEL 2\nCURR 1.500\nVOLT 5.000\nSYST:ERR?\nVOLT?\nCURR?\n",
                "INST:NSEL 2\nOUTP ON\n", "INST:NSEL 2\nMEAS:CURR?\n"},
           Case{"Keithley instruments, 2230-30-1, 9030101, 1.16-1.04",
                "SYST:REM\nSYST:ERR?\nINST:NSEL 2\nCURR 1.500\nVOLT 5.000\nSYST:ERR?\nVOLT?\nCURR?\n",
                "INST:NSEL 2\nCHAN:OUTP ON\n", "INST:NSEL 2\nMEAS:CURR?\n"},
           Case{"Rohde&Schwarz,HMC8043,022043188,HW42000000,SW01.400",
                "SYST:REM\nSYST:ERR?\nINST:NSEL 2\nCURR 1.500\nVOLT 5.000\nSYST:ERR?\nVOLT?\nCURR?\n",
                "INST:NSEL 2\nOUTP:CHAN ON\nOUTP:MAST ON\n", "INST:NSEL 2\nMEAS:CURR?\n"},
           Case{"HAMEG,HMP4040,1,HW5",
                "SYST:REM\nSYST:ERR?\nINST:NSEL 2\nCURR 1.500\nVOLT 5.000\nSYST:ERR?\nVOLT?\nCURR?\n",
                "INST:NSEL 2\nOUTP ON\n", "INST:NSEL 2\nMEAS:CURR?\n"},
       }) {
    INFO(each.identity);
    Script psu{"driver: scpi-psu, port: tty"};
    psu.replies = {{"*IDN?\n", std::string{each.identity} + "\r\n"},
                   {"SYST:ERR?\n", each.identity[0] == 'S' ? "0 No Error\n" : "+0,\"No error\"\n"},
                   {"VOLT?\n", "+5.00000000E+00\n"},
                   {"CURR?\n", "1.500\n"},
                   {"CURR? CH2\n", "1.500\n"}};
    const SupplySetting set = psu->supply->adjust(2, 5, 1.5);
    CHECK(psu->supply->switches_alone());
    CHECK(set.volts == 5);
    CHECK(set.amps == 1.5);
    CHECK(psu.sent().ends_with(each.adjust));
    psu->output->set(2, true);
    CHECK(psu.sent() == each.on);
    CHECK(psu->sensor->measure(2, "amps").value == 1.5);
    CHECK(psu.sent() == each.amps);
  }
}

TEST_CASE("a SCPI supply's state is read in each of its forms") {
  Script psu{"driver: scpi-psu, port: tty, dialect: generic, channels: 1"};
  for (const auto& [reply, level] : {std::pair{"ON\n", Level::high},
                                     {"1\r\n", Level::high},
                                     {"+0\n", Level::low},
                                     {"off\r", Level::low}}) {
    psu.replies["OUTP?\n"] = reply;
    CHECK(psu->output->get(1) == level);
    CHECK(psu.sent() == "OUTP?\n");
  }
  Script siglent{"driver: scpi-psu, port: tty, dialect: siglent"};
  siglent.replies["SYST:STAT?\n"] = "0x0224\n";
  CHECK(siglent->output->get(1) == Level::low);
  CHECK(siglent->output->get(2) == Level::high);
}

TEST_CASE("what is not a SCPI reading is never a number") {
  Script psu{"driver: scpi-psu, port: tty, dialect: generic"};
  CHECK_ERROR(psu->sensor->measure(1, "amps").value,
              "it: no reply to \"MEAS:CURR?\\n\" from tty within 2000 ms");
  for (const char* reply : {"9.91E37\n", "ERROR\n", "0.4", "nan\n"}) {
    psu.replies["CURR?\n"] = reply;
    CHECK_ERROR(psu->sensor->measure(1, "amps").value, "makes no sense");
  }
}

TEST_CASE("a SCPI supply's refusal is an error, and one switch for all outputs is noticed") {
  Script psu{"driver: scpi-psu, port: tty"};
  psu.replies = {{"*IDN?\n", "HEWLETT-PACKARD,E3631A,0,2.1\n"},
                 {"ERR?\n", "+0\n"},
                 {"VOLT?\n", "5\n"},
                 {"CURR?\n", "1\n"}};
  CHECK(psu->supply->adjust(1, 5, 1).volts == 5);
  CHECK_ERROR(psu->supply->switches_alone(), "switches all its outputs together");

  Script small{"driver: scpi-psu, port: tty"};
  small.replies = {{"*IDN?\n", "ACME,1,DP8-2230-HMP\n"}, {"SYST:ERR?\n", "-222,\"Data out of range\"\n"}};
  CHECK_ERROR(small->supply->adjust(1, 50, 1), "Data out of range");
  CHECK(!small->supply->switches_alone());
}

TEST_CASE("a Korad gets padded figures with no terminator, 80 ms apart") {
  Script psu{"driver: korad-psu, port: tty"};
  psu.replies = {{"VSET1?", "05.00"}, {"ISET1?", "1.000K"}, {"IOUT1?", "0.392"}, {"STATUS?", bytes("51")}};
  CHECK(psu->supply->adjust(1, 5, 1).amps == 1);
  psu->output->set(1, true);
  CHECK(psu->output->get(1) == Level::high);
  CHECK(psu->sensor->measure(1, "amps").value == 0.392);
  CHECK(psu.sent() == "ISET1:1.000VSET1:05.00VSET1?ISET1?OUT1STATUS?IOUT1?");
  CHECK(psu.clock.now() == 6 * 80ms);
  psu.replies["STATUS?"] = bytes("0A");  // a line feed, were it text
  CHECK(psu->output->get(1) == Level::low);
  CHECK_ERROR(psu->sensor->measure(1, "volts").value, "no reply");

  psu.replies["*IDN?"] = "VELLEMANPS3005DV1.3";
  CHECK(psu.device().identify() == "VELLEMANPS3005DV1.3");
  CHECK(psu.device().pace().gap == 530ms);
}

TEST_CASE("a command device passes its words as they are, and trusts only a clear state") {
  Script gpio{
      R"(driver: command, on: [set, "{channel}=1", "a b;$x"], off: [set, "{channel}=0"], state: [get])"};
  gpio->output->set(17, true);
  CHECK(gpio.sent() == "set|17=1|a b;$x;");
  gpio.completion.output = "1\n";
  CHECK(gpio->output->get(17) == Level::high);
  gpio.completion.output = "";
  CHECK_ERROR(gpio->output->get(17), "'state' printed");
  gpio.completion = {1, "", "set: Device or resource busy\n"};
  CHECK_ERROR(gpio->output->set(17, false), "exited with 1 after 'set: Device or resource busy'");
}

TEST_CASE("a SCPI supply that says nothing is still told to switch off") {
  Script psu{"driver: scpi-psu, host: psu, port: 5025"};
  CHECK_ERROR(psu.device().identify(), "no reply");
  psu->output->set(2, false);
  CHECK(psu.sent() == "*IDN?\nINST:NSEL 2\nOUTP OFF\nOUTP CH2,OFF\n");
  CHECK_ERROR(psu->output->set(2, true), "no reply");
}

TEST_CASE("silence is not taken for 'no error', nor a stray number for 'off'") {
  Script rigol{"driver: scpi-psu, port: tty"};
  rigol.replies = {{"*IDN?\n", "RIGOL,DP832\n"}, {"OUTP?\n", "0.000\n"}};
  CHECK_ERROR(rigol->supply->adjust(1, 5, 1), "no reply to \"SYST:ERR?");
  CHECK_ERROR(rigol->output->get(1), "makes no sense");

  Script other{"driver: scpi-psu, port: tty"};
  other.replies = {{"*IDN?\n", "OTHER\n"}, {"INST:NSEL?\n", "1\n"}, {"VOLT?\n", "5\n"}, {"CURR?\n", "1\n"}};
  CHECK_ERROR(other->supply->adjust(4, 5, 1), "does not confirm that channel 4 is selected");
  CHECK(other.sent().find("VOLT") == std::string::npos);
  CHECK(other->supply->adjust(1, 5, 1).volts == 5);
}

TEST_CASE("an HMP's channel that waits for the master switch is not off") {
  Script psu{"driver: scpi-psu, port: tty"};
  psu.replies = {{"*IDN?\n", "HAMEG,HMP4040\n"}, {"OUTP?\n", "0\n"}, {"OUTP:SEL?\n", "1\n"}};
  CHECK(psu->output->get(2) == Level::floating);
  psu.replies["OUTP:SEL?\n"] = "0\n";
  CHECK(psu->output->get(2) == Level::low);
}

TEST_CASE("a supply on RS-232 that hears only CR LF gets that from then on") {
  Script psu{"driver: scpi-psu, port: tty"};
  psu.replies = {{"*IDN?\r\n", "RIGOL TECHNOLOGIES,DP832,DP8A1,00.01.16\r\n"}};
  psu->output->set(1, true);
  CHECK(psu.sent() == "*IDN?\n\r\n*IDN?\r\n:INST:NSEL 1\r\n:OUTP ON\r\n");
}

TEST_CASE("an HMC804x's channel is on only with its master switch") {
  Script psu{"driver: scpi-psu, port: tty, dialect: hmc804x"};
  for (const auto& [channel, master, level] :
       {std::tuple{"1\n", "1\n", Level::high}, {"1\n", "0\n", Level::floating}, {"0\n", "1\n", Level::low}}) {
    psu.replies = {{"OUTP:CHAN?\n", channel}, {"OUTP:MAST?\n", master}};
    CHECK(psu->output->get(2) == level);
  }
}

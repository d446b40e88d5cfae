#include "modes_in.h"
#include "timing/formats/modeline.h"

namespace {

// It leaves out the back porch, register 0x34.
std::string bridge_script(std::string_view chip = "1 0x2c") {
  std::string text;
  for (const char* write :
       {"0x0a 0x05", "0x0b 0x10", "0x10 0x26", "0x12 0x2b", "0x18 0x18", "0x20 0x56", "0x21 0x05",
        "0x25 0x03", "0x28 0x21", "0x2c 0x38", "0x30 0x03", "0x36 0x1c", "0x38 0x0e", "0x3a 0x01"})
    text += fmt::format("i2cset -y {} {}\n", chip, write);
  return text;
}

timing::Mode scripted(const std::string& more) { return modes_in(bridge_script() + more).at(0); }

}  // namespace

TEST_CASE("a script of i2cset is read as the shell and i2cset read it") {
  const timing::Mode plain = scripted("i2cset -y 1 0x2c 0x34 0x40");
  CHECK(plain.h.back == 64);
  for (const char* more : {
           "sudo /usr/sbin/i2cset\t-f -y 1 44 52 0100 b >/dev/null 2>&1",
           "i2cset -y 1 0x2c 0x31 0; i2cset -y 1 0x2c 0x2d 0 && i2cset -y 1 0x2c 0x34 '0x40' || exit",
           "i2cset -y 1 0x2c \\\n  0x34 0x40",
           "export BUS=1 HBP=0x40\ni2cset -y \"$BUS\" 0x2c 0x34 ${HBP}",
           "HBP=128\ni2cset -y 1 0x2c 0x34 $(( ($HBP >> 1) & 0xff ))",
           "i2cset -y 1 0x2c 0x34 0x4f\ni2cset -y -m 0x0f 1 0x2c 0x34 0x10",
           "i2cset -y 1 0x2c 0x33 0x4000 w",
           "i2cset -y 1 0x2c 0x32 0 0 0x40 i",
           "/ # i2cset -y 1 0x2c 0x34 0x40",
           "root@board:~# i2cset -y 1 0x2c 0x34 0x40\nsleep 1 # i2cset -y 1 0x2c 0x34 0x10",
           "i2cset -y 1 0x2c 0x34 0x40\n# i2cset -y 1 0x2c 0x34 0x10\ni2cset -y 1 0x2c 0xe5 $ERRORS",
       }) {
    CAPTURE(more);
    const timing::Mode mode = scripted(more);
    CHECK(timing::modeline_figures(mode) == timing::modeline_figures(plain));
    CHECK(mode.doubts == plain.doubts);
    CHECK(mode.passed_over.empty());
  }
}

TEST_CASE("a write that cannot be worked out is never left out") {
  CHECK_ERROR(scripted("i2cset -y 1 0x2c 0x34 $1"), "input:15: '$1' is no number");
  CHECK_ERROR(scripted("i2cset -y 1 0x2c $REGISTER 0"), "'$REGISTER' is no number");
  CHECK_ERROR(scripted("i2cset -y 1 0x2c 0x34 0x140"), "no number from 0 to 0xff");
  CHECK_ERROR(scripted("B=1\n[ $1 ] && B=2\ni2cset -y 1 0x2c 0x34 $B"), "'$B' is no number");
  CHECK_ERROR(scripted("i2cset -y -m 0x0f 1 0x2c 0x34 0"), "the mask keeps bits of register 0x34");
  CHECK_ERROR(scripted("i2cset -y 1 0x2c 0x34 1 2 s"), "one byte a command");
  CHECK_CONTAINS(scripted("if [ $1 ]; then\ni2cset -y 1 0x2c 0x20 0\nfi").doubts.back(), "line 16");
}

TEST_CASE("each chip of a script has its own registers") {
  CHECK(modes_in(bridge_script() + bridge_script("1 0x2d") + bridge_script("2 0x2c")).size() == 3);
  const timing::Mode mode = scripted("i2cset -y 1 $PMIC 0x20 0");
  CHECK(mode.h.active == 1366);
  CHECK_CONTAINS(mode.passed_over.at(0), "line 15");
}

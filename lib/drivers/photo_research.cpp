// Photo Research PR-655 and PR-670 (PR-655/670 User Manual, remote control mode).
// A reply is a status, 0 when all is well, then fields after commas.
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/meter.h"
#include "transport/link.h"

namespace rig {
namespace {

constexpr auto kPhotoResearchErrors = std::to_array<MeterCode>({
    {"-1", "the light is not steady; let the backlight settle"},
    {"-2", "too much light; fit a filter, or use a smaller aperture"},
    {"-3", "it cannot sync to the light; check its sync setting"},
    {"-4", "its adaptive exposure failed; measure again"},
    {"-8", "too little light; use a wider aperture"},
    {"-9", "a sync fault; check its sync setting"},
    {"-10", "it cannot sync to the light; check its sync setting"},
    {"-12", "its adaptive exposure timed out; use a wider aperture"},
});

class Pr655 : public Device, LightMeter {
 public:
  explicit Pr655(const DeviceSetup& setup) : link_{setup, {.gap = 50ms, .timeout = 60s, .slow = true}} {}

  Roles roles() override { return {.meter = this}; }

  std::string identify() override { return ask("D111", 1, kPromptReply)[0]; }

  void release() override {
    if (std::exchange(remote_, false)) link_.send_raw("Q");
  }

  void zero() override {}  // it reads its dark current with each measurement

  Light light() override {
    if (unit_.empty()) read_setup();
    const auto fields = ask("M1", 4, link_.timeout());
    if (link_.number(fields[0]) != 0) link_.fail("it is not measuring luminance; fit a lens, and select it");
    return light_of(link_, link_.number(fields[1]), unit_,
                    {link_.number(fields[2]), link_.number(fields[3])});
  }

 private:
  static constexpr Millis kPromptReply = 3s;

  // A reading does not say whether it is in fL or cd/m2, nor for which CIE observer.
  void read_setup() {
    constexpr size_t kUnits = 5;
    constexpr size_t kObserver = 10;
    const auto setup = ask("D601", kObserver + 1, kPromptReply);
    if (link_.number(setup[kObserver]) != 2)
      link_.fail("it is not set to the 2 degree observer; select that");
    unit_ = link_.number(setup[kUnits]) == 0 ? "fL" : "cd/m2";
  }

  // It loses characters that come in a burst.
  void type(std::string_view text) {
    for (const char& character : text) {
      link_.send_raw({&character, 1});
      link_.context().keep_watch();
    }
  }

  std::vector<std::string> ask(const std::string& command, size_t least_fields, Millis at_most) {
    if (!remote_) {
      type("Q");  // in case it was left in remote mode, where PHOTO would be the start of a command
      link_.try_line(500ms);
      type("PHOTO");
      link_.try_line(1s);  // "REMOTE MODE"
      remote_ = true;
    }
    type(command + '\r');
    const std::string reply = link_.line(at_most);
    const auto parts = core::split(reply, ',');
    if (const double status = link_.number(parts[0]); status != 0) {
      fail_with_code(link_, core::format_number(status), kPhotoResearchErrors);
    }
    if (parts.size() <= least_fields) link_.fail_reply(reply);
    return {parts.begin() + 1, parts.end()};
  }

  Link link_;
  std::string unit_;
  bool remote_ = false;
};

}  // namespace

std::unique_ptr<Device> drivers::pr655(const DeviceSetup& setup) { return std::make_unique<Pr655>(setup); }

}  // namespace rig

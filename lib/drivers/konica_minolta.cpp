// Konica Minolta colour analysers: the CA-410 probe, and the CA-210 and CA-310 before it.
// A reply is OKnn or ERnn, then fields after commas.
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/meter.h"
#include "transport/link.h"

namespace rig {
namespace {

constexpr auto kMinoltaErrors = std::to_array<MeterCode>({
    {"ER10", "a command was refused; check the driver's model, and that the meter was zeroed"},
    {"ER20", "no external sync; connect it, or choose another sync mode on the meter"},
    {"ER21", "light got in during zeroing; cover the probe and zero it again"},
    {"ER22", "too bright for this probe; use a high-luminance probe"},
    {"ER24", "it cannot calculate a colour temperature; set its display to x, y, Lv"},
    {"ER31", "a memory fault; have the meter serviced"},
    {"ER32", "a memory fault; have the meter serviced"},
    {"ER50", "the flicker is out of range; check the pattern and the backlight's dimming"},
    {"ER51", "the sync frequency is out of range for flicker; check the meter's sync mode"},
    {"ER52", "too dark; check the backlight and the probe's place"},
    {"ER53", "this probe cannot measure flicker; use one that can"},
    {"ER99", "a firmware fault; switch the meter off and on"},
});

class MinoltaMeter : public Device, public LightMeter, public FlickerMeter {
 public:
  explicit MinoltaMeter(const DeviceSetup& setup)
      : link_{setup, {.format = {38400, 7, 'E', 2, true}, .terminator = "\r", .timeout = 35s, .slow = true}} {
  }

  Roles roles() override { return {.meter = this, .flicker = this}; }

  void release() override {
    if (!std::exchange(remote_, false)) return;
    link_.send("COM,0");
    link_.try_line(kPromptReply);
  }

  void zero() override { ask("ZRC"); }

 protected:
  static constexpr Millis kPromptReply = 2s;

  struct Reply {
    std::string text;
    int status = 0;
    std::vector<std::string> fields;
  };

  // A meter may be deaf while it changes mode. The figure is a cautious one, not the maker's.
  void rest_after_remote() const {
    const Millis end = link_.clock().now() + 1s;
    for (; link_.clock().now() < end; link_.context().keep_watch())
      link_.clock().sleep(link_.clock().stride(end - link_.clock().now()));
  }

  // A probe on its own has no front panel to lock, so a refusal does no harm.
  void enter_remote() {
    if (remote_) return;
    link_.send("COM,1");
    link_.line(kPromptReply);
    remote_ = true;
    rest_after_remote();
  }

  Reply ask(std::string_view command) {
    enter_remote();
    Reply reply{link_.ask(command)};
    const auto parts = core::split(reply.text, ',');
    if (parts[0].starts_with("ER")) fail_with_code(link_, parts[0], kMinoltaErrors);
    if (!parts[0].starts_with("OK")) link_.fail_reply(reply.text);
    reply.status = static_cast<int>(link_.number(parts[0].substr(2)));
    for (size_t i = 1; i < parts.size(); ++i) reply.fields.emplace_back(core::trim(parts[i]));
    return reply;
  }

  [[nodiscard]] const std::string& field(const Reply& reply, size_t index) const {
    if (index >= reply.fields.size()) link_.fail_reply(reply.text);
    return reply.fields[index];
  }

  // The status of a reading is a sum of these.
  Reply measure(std::string_view command) {
    Reply reply = ask(command);
    if ((reply.status & 4) != 0)
      link_.fail("the light is below its range; check the backlight and the probe");
    if ((reply.status & 1) != 0) link_.warn("this is not the probe that the channel was calibrated with");
    if ((reply.status & 2) != 0) link_.warn("its temperature has changed since zeroing");
    if ((reply.status & 64) != 0) link_.warn("its battery is low");
    return reply;
  }

  Link link_;

 private:
  bool remote_ = false;
};

class Ca410 : public MinoltaMeter {
 public:
  using MinoltaMeter::MinoltaMeter;

  std::string identify() override {
    const Reply reply = ask("IDO,0,1");
    return fmt::format("{} {}", field(reply, 0), field(reply, 2));
  }

  // Probe, display mode, its three figures, temperature drift, flicker; MES,2 adds X, Y and Z.
  Light light() override {
    // The probe keeps its unit through a power cycle, so it is asked and left as it is.
    if (unit_.empty()) unit_ = link_.number(field(ask("STR,6"), 0)) == 0 ? "fL" : "cd/m2";
    const Reply reply = measure("MES,2");
    if (field(reply, 1) == "0") return light_of(link_, figure(reply, 4), unit_, colour(reply));
    const optics::Xyz xyz{figure(reply, 7), figure(reply, 8), figure(reply, 9)};
    return light_of(link_, xyz.y, unit_, optics::to_xy(xyz));
  }

  double flicker_pct() override {
    const Reply reply = measure("MES,1");
    const double flicker = link_.number(field(reply, 6));
    if (flicker < 0 || (reply.status & 8) != 0)
      link_.fail("it gave no flicker figure; set it to the FMA method");
    return flicker;
  }

 private:
  [[nodiscard]] optics::Chromaticity colour(const Reply& reply) const {
    return {link_.number(field(reply, 2)), link_.number(field(reply, 3))};
  }

  [[nodiscard]] double figure(const Reply& reply, size_t index) const {
    constexpr double kNoValue = -99999999;
    const double value = link_.number(field(reply, index));
    if (value == kNoValue)
      link_.fail("it gave no colour reading; set it to measure colour as well as flicker");
    return value;
  }

  std::string unit_;
};

class Ca210 : public MinoltaMeter {
 public:
  explicit Ca210(const DeviceSetup& setup) : MinoltaMeter{setup} {
    if (const auto* unit = setup.node.find("unit"); unit != nullptr && unit->choice({"cd/m2", "fL"}) == 1) {
      unit_ = "fL";
    }
  }

  [[nodiscard]] bool needs_cover() const override { return true; }

  std::string identify() override {
    ask("COM,1");
    rest_after_remote();
    return "a CA-210 or CA-310 on " + link_.address().str();
  }

  // "P1 3130;3290;200.0"
  Light light() override {
    const std::string text = reading("MDS,0");
    const auto figures = core::split(text, ';');
    if (figures.size() != 3) link_.fail_reply(text);
    // x and y have three or four digits after an unwritten "0.", and a small one may have lost its zeros.
    const double scale =
        std::max(core::trim(figures[0]).size(), core::trim(figures[1]).size()) > 3 ? 1e4 : 1e3;
    const auto fraction = [&](std::string_view digits) {
      return link_.number(digits) / (digits.find('.') == std::string_view::npos ? scale : 1);
    };
    return light_of(link_, link_.number(figures[2]), unit_, {fraction(figures[0]), fraction(figures[1])});
  }

  double flicker_pct() override {
    const double flicker = link_.number(reading("MDS,6"));
    if (flicker < 0) link_.fail("it gave no flicker figure; check the pattern and the probe");
    return flicker;
  }

 private:
  std::string reading(std::string_view display_mode) {
    ask(display_mode);
    const std::string text = field(measure("MES"), 0);
    if (text.size() < 3 || text[0] != 'P') link_.fail_reply(text);
    return text.substr(2);
  }

  std::string_view unit_ = "cd/m2";
};

}  // namespace

std::unique_ptr<Device> drivers::ca210(const DeviceSetup& setup) { return std::make_unique<Ca210>(setup); }
std::unique_ptr<Device> drivers::ca410(const DeviceSetup& setup) { return std::make_unique<Ca410>(setup); }

}  // namespace rig

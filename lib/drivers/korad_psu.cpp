// Korad KA3005P, also sold as Tenma, Velleman and RND. Nothing ends a command or a reply, and nothing is
// acknowledged: a command that comes too soon after the last is dropped in silence.
#include "core/text.h"
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

class KoradPsu : public Device, Switch, Supply, Sensor {
 public:
  explicit KoradPsu(const DeviceSetup& setup) : link_{setup, {.gap = 80ms}} {}

  Roles roles() override { return {.output = this, .supply = this, .sensor = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {1, 1}; }
  [[nodiscard]] Pace pace() const override {
    return {link_.time_for(4), link_.gap(), 2 * link_.gap() + 10ms};
  }
  void release() override { link_.rest(); }

  std::string identify() override {
    link_.send("*IDN?");
    std::string identity = link_.until_silence(50ms);
    std::erase(identity, '\0');
    // This firmware is deaf for far longer.
    if (core::name_key(identity).starts_with(core::name_key("VELLEMANPS3005DV1.3"))) link_.widen_gap(530ms);
    return std::string{core::trim(identity)};
  }

  void set(int /*channel*/, bool high) override { link_.send(high ? "OUT1" : "OUT0"); }

  std::optional<Level> get(int /*channel*/) override {
    constexpr int kOutputOn = 0x40;
    link_.send("STATUS?");
    return (link_.bytes(1)[0] & kOutputOn) != 0 ? Level::high : Level::low;
  }

  SupplySetting adjust(int /*channel*/, std::optional<double> volts, std::optional<double> amps) override {
    if (amps) link_.send(fmt::format("ISET1:{:.3f}", *amps));
    if (volts) link_.send(fmt::format("VSET1:{:05.2f}", *volts));
    return {ask_figure("VSET1?"), ask_figure("ISET1?")};
  }

  Measured measure(int /*channel*/, const std::string& quantity) override {
    return quantity == "volts" ? Measured{ask_figure("VOUT1?"), "V"} : Measured{ask_figure("IOUT1?"), "A"};
  }

 private:
  // Five characters. The stray sixth that some firmware adds is dropped with the next command.
  double ask_figure(std::string_view query) {
    link_.send(query);
    return link_.number(link_.bytes(5));
  }

  Link link_;
};

}  // namespace

std::unique_ptr<Device> drivers::korad_psu(const DeviceSetup& setup) {
  return std::make_unique<KoradPsu>(setup);
}

}  // namespace rig

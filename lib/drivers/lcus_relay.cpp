// LCUS relay boards with a CH340. They never reply; the boards that can report differ in how, so none is
// asked.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

class LcusRelay : public Device, Switch {
 public:
  explicit LcusRelay(const DeviceSetup& setup) : link_{setup, {.gap = 100ms, .binary = true}} {}

  Roles roles() override { return {.output = this}; }
  [[nodiscard]] bool answers() const override { return false; }
  [[nodiscard]] ChannelRange channels() const override { return {1, 8}; }
  [[nodiscard]] Pace pace() const override { return {link_.time_for(4), link_.gap()}; }
  void release() override { link_.rest(); }

  std::string identify() override {
    link_.open();
    return link_.address().str() + " opens";
  }

  void set(int channel, bool high) override {
    constexpr int kStart = 0xA0;
    const int state = high ? 1 : 0;
    std::string frame;
    for (const int byte : {kStart, channel, state, kStart + channel + state})
      frame += static_cast<char>(byte);
    link_.send_raw(frame);
  }

  std::optional<Level> get(int /*channel*/) override { return std::nullopt; }

 private:
  Link link_;
};

}  // namespace

std::unique_ptr<Device> drivers::lcus_relay(const DeviceSetup& setup) {
  return std::make_unique<LcusRelay>(setup);
}

}  // namespace rig

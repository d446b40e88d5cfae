// PCF8574: one byte, no registers. A 1 is only a weak pull-up, and a read gives the pins, not the latch.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

class Pcf8574 : public Device, Switch {
 public:
  explicit Pcf8574(const DeviceSetup& setup) : chip_{setup} {
    for (const io::YamlNode& pin : setup.node["inputs"].items()) inputs_ |= 1U << pin.integer(0, 7);
  }

  Roles roles() override { return {.output = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {0, 7}; }
  [[nodiscard]] Pace pace() const override { return Chip::kPace; }

  std::string identify() override {
    pins();
    return "PCF8574 at " + chip_.place();
  }

  void set(int channel, bool high) override {
    // An input that happens to be low must not be written back as a 0, which would hold it there.
    const unsigned before = latch_ ? *latch_ : pins() | inputs_;
    latch_ = byte_of(high ? before | (1U << channel) : before & ~(1U << channel));
    chip_.write({*latch_});
  }

  std::optional<Level> get(int channel) override {
    return ((pins() >> channel) & 1U) != 0 ? Level::high : Level::low;
  }

 private:
  unsigned pins() { return chip_.transfer({}, 1)[0]; }

  Chip chip_;
  unsigned inputs_ = 0;
  std::optional<std::uint8_t> latch_;
};

}  // namespace

std::unique_ptr<Device> drivers::pcf8574(const DeviceSetup& setup) {
  return std::make_unique<Pcf8574>(setup);
}

}  // namespace rig

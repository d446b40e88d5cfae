// GPIO expanders with an output latch and a direction register for each port of eight pins.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

struct ExpanderMap {
  std::string_view chip;
  int ports;
  std::uint8_t latch;      // of port 0; port 1 follows it
  std::uint8_t direction;  // a 1 is an input
};

class Expander : public Device, Switch {
 public:
  Expander(const DeviceSetup& setup, ExpanderMap map) : chip_{setup}, map_{map} {}

  Roles roles() override { return {.output = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {0, (8 * map_.ports) - 1}; }
  [[nodiscard]] Pace pace() const override { return Chip::kPace; }

  std::string identify() override {
    chip_.read_byte(map_.direction);
    return fmt::format("{} at {}", map_.chip, chip_.place());
  }

  // The latch comes first: most of these chips start with it high, and would drive that for a moment.
  void set(int channel, bool high) override {
    const bool is_output = !bit(map_.direction, channel);
    change_bit(map_.latch, channel, high);
    if (is_output) return;
    if (bit(map_.latch, channel) != high)
      chip_.fail("pin {} did not take its level; check 'driver'", channel);
    change_bit(map_.direction, channel, false);
  }

  std::optional<Level> get(int channel) override {
    if (bit(map_.direction, channel)) return Level::floating;
    return bit(map_.latch, channel) ? Level::high : Level::low;
  }

 private:
  static std::uint8_t pointer(std::uint8_t first, int channel) { return byte_of(first + (channel / 8)); }
  static std::uint8_t mask(int channel) { return byte_of(1U << (channel % 8)); }

  bool bit(std::uint8_t first, int channel) {
    return (chip_.read_byte(pointer(first, channel)) & mask(channel)) != 0;
  }

  // Read afresh each time, so that the other pins stay as their owner last set them.
  void change_bit(std::uint8_t first, int channel, bool one) {
    const std::uint8_t before = chip_.read_byte(pointer(first, channel));
    const std::uint8_t after = byte_of(one ? before | mask(channel) : before & ~mask(channel));
    if (after != before) chip_.write({pointer(first, channel), after});
  }

  Chip chip_;
  ExpanderMap map_;
};

}  // namespace

std::unique_ptr<Device> drivers::pca9554(const DeviceSetup& setup) {
  return std::make_unique<Expander>(setup, ExpanderMap{"PCA9554", 1, 0x01, 0x03});
}

std::unique_ptr<Device> drivers::pca9555(const DeviceSetup& setup) {
  return std::make_unique<Expander>(setup, ExpanderMap{"PCA9555", 2, 0x02, 0x06});
}

// With IOCON.BANK = 0, as after reset.
std::unique_ptr<Device> drivers::mcp23017(const DeviceSetup& setup) {
  return std::make_unique<Expander>(setup, ExpanderMap{"MCP23017", 2, 0x14, 0x00});
}

}  // namespace rig

// Relay boards that speak Modbus RTU (Modbus Application Protocol 1.1b3, 6.1 and 6.5). Relay 1 is coil 0.
// The frames are made here because libmodbus keeps the port to itself, out of reach of the trace and the
// lock.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

constexpr std::uint8_t kReadCoils = 0x01;
constexpr std::uint8_t kWriteCoil = 0x05;
constexpr std::uint8_t kExceptionBit = 0x80;

// Modbus over Serial Line 1.02, 6.2.2. Over a frame with its own CRC it gives 0.
unsigned modbus_crc(const Bytes& frame) {
  unsigned crc = 0xFFFF;
  for (const std::uint8_t byte : frame) {
    crc ^= byte;
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xA001U : 0);
  }
  return crc;
}

class ModbusRelay : public Device, Switch {
 public:
  explicit ModbusRelay(const DeviceSetup& setup)
      : link_{setup, {.binary = true}},
        unit_{byte_of(setup.node.at("address").integer(1, 255))},
        coils_{setup.node.integer("channels", 1, 64, 8)} {}

  Roles roles() override { return {.output = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {1, coils_}; }

  [[nodiscard]] Pace pace() const override {
    const Millis round_trip = link_.time_for(16) + silence();
    return {round_trip, silence() + link_.gap(), round_trip + 2 * silence() + 2 * link_.gap()};
  }

  std::string identify() override {
    get(1);
    return fmt::format("Modbus unit {} on {}", unit_, link_.address().str());
  }

  void set(int channel, bool high) override {
    const Bytes request{unit_, kWriteCoil, 0, byte_of(channel - 1), byte_of(high ? 0xFF : 0), 0};
    const Bytes echo = exchange(request, request.size());
    if (echo != request) link_.fail_reply(std::string{echo.begin(), echo.end()});
  }

  // All coils at once, as the makers' examples do: some boards answer nothing else.
  std::optional<Level> get(int channel) override {
    const Bytes reply = exchange({unit_, kReadCoils, 0, 0, 0, byte_of(coils_)}, 3 + ((coils_ + 7) / 8));
    const int coil = channel - 1;
    return ((reply[3 + (coil / 8)] >> (coil % 8)) & 1) != 0 ? Level::high : Level::low;
  }

 private:
  // Three and a half characters part one frame from the next.
  [[nodiscard]] Millis silence() const { return std::max<Millis>(link_.time_for(7) / 2, 1.75ms); }

  // Takes and gives frames without their CRC.
  Bytes exchange(Bytes request, size_t reply_size) {
    const unsigned crc = modbus_crc(request);
    request.insert(request.end(), {byte_of(crc), byte_of(crc >> 8U)});
    link_.clock().sleep_until(quiet_at_);
    link_.send_raw(std::string{request.begin(), request.end()});

    std::string raw = link_.bytes(2);
    const bool refused = byte_of(raw[1]) == (request[1] | kExceptionBit);
    raw += link_.bytes(refused ? 3 : reply_size);
    quiet_at_ = link_.clock().now() + silence();
    const Bytes reply{raw.begin(), raw.end()};
    if (modbus_crc(reply) != 0 || reply[0] != unit_ || (!refused && reply[1] != request[1]))
      link_.fail_reply(raw);
    if (refused)
      link_.fail("Modbus exception {}; check 'channel', and 'channels' (now {})", reply[2], coils_);
    return {reply.begin(), reply.end() - 2};
  }

  Link link_;
  std::uint8_t unit_;
  int coils_;
  Millis quiet_at_{};
};

}  // namespace

std::unique_ptr<Device> drivers::modbus_relay(const DeviceSetup& setup) {
  return std::make_unique<ModbusRelay>(setup);
}

}  // namespace rig

// Vcom calibrators: the MCP4725 DAC, and any chip that keeps the code in one register.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

class VcomChip : public Device, public Vcom {
 public:
  VcomChip(const DeviceSetup& setup, std::string_view name, int bits) : chip_{setup}, name_{name} {
    const int top = (1 << bits) - 1;
    range_.min = setup.node.integer("min", 0, top - 1, 0);
    range_.max = setup.node.integer("max", range_.min + 1, top, top);
  }

  Roles roles() override { return {.vcom = this}; }
  [[nodiscard]] CodeRange range() const override { return range_; }
  std::string identify() override { return fmt::format("{} at {}, code {}", name_, chip_.place(), live()); }

 protected:
  Chip chip_;

 private:
  std::string_view name_;
  CodeRange range_;
};

class Mcp4725 : public VcomChip {
 public:
  explicit Mcp4725(const DeviceSetup& setup) : VcomChip{setup, "MCP4725", 12} {}

  int live() override {
    const Bytes in = chip_.transfer({}, 3);
    return (in[1] << 4U) | (in[2] >> 4U);
  }

  void set_live(int code) override { chip_.write({byte_of(code >> 8), byte_of(code)}); }

  std::optional<int> stored() override {
    const Bytes in = chip_.transfer({}, 5);
    return ((in[3] & 0x0FU) << 8U) | in[4];
  }

  void store(int code) override {
    constexpr std::uint8_t kWriteDacAndEeprom = 0x60;
    constexpr std::uint8_t kReady = 0x80;
    chip_.write({kWriteDacAndEeprom, byte_of(code >> 4), byte_of(code << 4)});
    for (int poll = 0; poll < 10; ++poll) {
      chip_.clock().sleep(20ms);
      if ((chip_.transfer({}, 1)[0] & kReady) != 0) return;
    }
    chip_.fail("its EEPROM is still busy after 200 ms; check its supply");
  }
};

struct RegisterWrite {
  std::uint8_t pointer = 0;
  unsigned set_bits = 0;  // sent with the code
};

struct RegisterLayout {
  int bytes = 1;  // high byte first
  int bits = 8;
  int shift = 0;
  RegisterWrite live;
  std::optional<RegisterWrite> store;
  Millis store_time{};
};

class RegisterVcom : public VcomChip {
 public:
  RegisterVcom(const DeviceSetup& setup, std::string_view name, const RegisterLayout& layout)
      : VcomChip{setup, name, layout.bits}, layout_{layout} {}

  int live() override { return read_code(layout_.live.pointer); }
  void set_live(int code) override { write_code(layout_.live, code); }

  std::optional<int> stored() override {
    if (!layout_.store || layout_.store->pointer == layout_.live.pointer) return std::nullopt;
    return read_code(layout_.store->pointer);
  }

  void store(int code) override {
    if (!layout_.store) throw core::Error{"the rig file does not say how to store the code; add 'store'"};
    write_code(*layout_.store, code);
    chip_.clock().sleep(layout_.store_time);
  }

 private:
  int read_code(std::uint8_t pointer) {
    const int word = layout_.bytes == 2 ? chip_.read_word(pointer) : chip_.read_byte(pointer);
    return (word >> layout_.shift) & ((1 << layout_.bits) - 1);
  }

  void write_code(const RegisterWrite& target, int code) {
    const unsigned word = (static_cast<unsigned>(code) << layout_.shift) | target.set_bits;
    chip_.write(layout_.bytes == 2 ? Bytes{target.pointer, byte_of(word >> 8U), byte_of(word)}
                                   : Bytes{target.pointer, byte_of(word)});
  }

  RegisterLayout layout_;
};

RegisterWrite read_register_write(const io::YamlNode& node, const RegisterLayout& layout) {
  const RegisterWrite write{
      byte_of(node.at("register").integer(0, 255)),
      static_cast<unsigned>(node.integer("set-bits", 0, (1 << (8 * layout.bytes)) - 1, 0))};
  if ((write.set_bits & (((1U << layout.bits) - 1) << layout.shift)) != 0) {
    node.at("set-bits").fail("'set-bits' overlaps the code; check it, 'bits' and 'shift'");
  }
  return write;
}

RegisterLayout read_register_layout(const io::YamlNode& node) {
  RegisterLayout layout{.bytes = node.integer("bytes", 1, 2, 1)};
  layout.bits = static_cast<int>(node.at("bits").integer(2, 8 * layout.bytes));
  layout.shift = node.integer("shift", 0, (8 * layout.bytes) - layout.bits, 0);
  layout.live = read_register_write(node, layout);
  if (const auto* store = node.find("store")) {
    store->allow({"register", "set-bits", "wait"});
    layout.store = read_register_write(*store, layout);
    layout.store_time = read_time(*store, "wait", 100ms);
    if (layout.store->pointer == layout.live.pointer && layout.store->set_bits == layout.live.set_bits) {
      store->fail(
          "this is the same write as the live one, so tuning would wear the memory out; correct either");
    }
  }
  return layout;
}

}  // namespace

std::unique_ptr<Device> drivers::mcp4725(const DeviceSetup& setup) {
  return std::make_unique<Mcp4725>(setup);
}

std::unique_ptr<Device> drivers::ad5259(const DeviceSetup& setup) {
  return std::make_unique<RegisterVcom>(
      setup, "AD5259", RegisterLayout{.live = {0x00}, .store = RegisterWrite{0x20}, .store_time = 26ms});
}

std::unique_ptr<Device> drivers::vcom_register(const DeviceSetup& setup) {
  return std::make_unique<RegisterVcom>(setup, "a Vcom register", read_register_layout(setup.node));
}

}  // namespace rig

#include "core/number.h"
#include "transport/link.h"

namespace rig {
namespace {

int read_i2c_address(const io::YamlNode& node) {
  // i2cdetect prints bare hex digits, so "20" may mean either, and a wrong guess writes to another chip.
  if (!node.text().starts_with("0x") && !node.text().starts_with("0X")) {
    node.fail("write the address in hex, like 0x20, so that it cannot be misread");
  }
  const auto address = core::to_integer(node.text());
  if (!address || *address < 0x08 || *address > 0x77) {
    node.fail("the address must be from 0x08 to 0x77; halve one that a datasheet gives with its R/W bit");
  }
  return static_cast<int>(*address);
}

}  // namespace

Chip::Chip(const DeviceSetup& setup)
    : Endpoint{setup},
      bus_{setup.node.at("bus").text()},
      address_{read_i2c_address(setup.node.at("address"))} {
  bus_ = core::to_integer(bus_) ? "/dev/i2c-" + bus_ : setup.path(bus_);
}

Bytes Chip::transfer(const Bytes& out, size_t count, std::uint8_t segment) {
  if (tracing() && !out.empty()) trace('>', hex_text(out));
  Bytes in = named([&] {
    if (!target_) target_ = context().ports.open_i2c(bus_, address_);
    return segment == 0 ? target_->transfer(out, count) : target_->transfer_in_segment(segment, out, count);
  });
  if (tracing() && !in.empty()) trace('<', hex_text(in));
  return in;
}

std::uint16_t Chip::read_word(std::uint8_t pointer) {
  const Bytes in = transfer({pointer}, 2);
  return static_cast<std::uint16_t>((in[0] << 8U) | in[1]);
}

std::string Chip::place() const { return fmt::format("0x{:02x} on {}", address_, bus_); }

}  // namespace rig

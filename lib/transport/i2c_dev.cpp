// Linux i2c-dev. An adapter that speaks only SMBus gets the SMBus call that puts the same bytes on the wire.
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

extern "C" {
#include <i2c/smbus.h>
}

#include <cerrno>

#include "core/error.h"
#include "transport/descriptor.h"
#include "transport/ports.h"

namespace rig {
namespace {

constexpr std::uint16_t kSegmentPointer = 0x30;  // VESA E-DDC

class I2cDev : public I2cTarget {
 public:
  I2cDev(const std::string& bus, int address)
      : bus_{Descriptor::open_device(bus, O_RDWR)},
        address_{static_cast<std::uint16_t>(address)},
        place_{fmt::format("0x{:02x} on {}", address, bus)} {
    if (::ioctl(bus_.get(), I2C_FUNCS, &functions_) != 0) {
      throw core::HardwareFault{"{} is not an I2C bus; name one like /dev/i2c-1 (modprobe i2c-dev)", bus};
    }
    if (::ioctl(bus_.get(), I2C_SLAVE, static_cast<unsigned long>(address)) != 0) {
      fail_with_errno("cannot use " + place_, "a kernel driver holds that address, so unbind it first");
    }
  }

  Bytes transfer(const Bytes& out, size_t count) override {
    if (can(I2C_FUNC_I2C)) return combined({}, out, count);
    if (count > 0) return smbus_read(out, count);
    smbus_write(out);
    return {};
  }

  Bytes transfer_in_segment(std::uint8_t segment, const Bytes& out, size_t count) override {
    if (!can(I2C_FUNC_I2C)) refuse("choose an EDID segment");
    return combined({segment}, out, count);
  }

 private:
  [[nodiscard]] bool can(unsigned long function) const { return (functions_ & function) != 0; }

  [[noreturn]] void refuse(std::string_view what) const {
    throw core::HardwareFault{"the adapter of {} speaks only SMBus, which cannot {}; use another adapter",
                              place_, what};
  }

  int checked(int result) const {
    if (result >= 0) return result;
    // Adapters differ in how they report a missing acknowledge.
    const bool absent = errno == ENXIO || errno == EREMOTEIO || errno == ENODEV;
    fail_with_errno((absent ? "nothing answers at " : "the transfer failed at ") + place_,
                    "check the address, the wiring and the chip's power");
  }

  Bytes combined(Bytes segment, Bytes out, size_t count) {
    Bytes in(count);
    std::vector<i2c_msg> messages;
    const auto add = [&](std::uint16_t address, std::uint16_t flags, Bytes& bytes) {
      if (bytes.empty()) return;
      messages.push_back({address, flags, static_cast<std::uint16_t>(bytes.size()), bytes.data()});
    };
    add(kSegmentPointer, 0, segment);
    add(address_, 0, out);
    add(address_, I2C_M_RD, in);
    i2c_rdwr_ioctl_data transaction{messages.data(), static_cast<std::uint32_t>(messages.size())};
    // Some adapters report a failure only by counting fewer messages as done.
    if (checked(::ioctl(bus_.get(), I2C_RDWR, &transaction)) != std::ssize(messages)) {
      errno = ENXIO;
      checked(-1);
    }
    return in;
  }

  void smbus_write(const Bytes& out) {
    const int fd = bus_.get();
    if (out.size() == 1) {
      checked(i2c_smbus_write_byte(fd, out[0]));
    } else if (out.size() == 2) {
      checked(i2c_smbus_write_byte_data(fd, out[0], out[1]));
    } else if (out.size() == 3) {
      checked(i2c_smbus_write_word_data(fd, out[0], static_cast<std::uint16_t>(out[1] | (out[2] << 8U))));
    } else {
      checked(i2c_smbus_write_i2c_block_data(fd, out[0], static_cast<std::uint8_t>(out.size() - 1), &out[1]));
    }
  }

  Bytes smbus_read(const Bytes& out, size_t count) {
    const int fd = bus_.get();
    const auto low_byte = [](int value) { return static_cast<std::uint8_t>(value); };
    if (out.empty() && count == 1) return {low_byte(checked(i2c_smbus_read_byte(fd)))};
    if (out.size() != 1) refuse("read several bytes without a register number");
    if (count == 2) {
      const int word = checked(i2c_smbus_read_word_data(fd, out[0]));
      return {low_byte(word), low_byte(word >> 8)};
    }
    Bytes in;
    for (size_t i = 0; i < count; ++i) {
      in.push_back(low_byte(checked(i2c_smbus_read_byte_data(fd, static_cast<std::uint8_t>(out[0] + i)))));
    }
    return in;
  }

  Descriptor bus_;
  std::uint16_t address_;
  std::string place_;
  unsigned long functions_ = 0;
};

}  // namespace

std::unique_ptr<I2cTarget> SystemPorts::open_i2c(const std::string& bus, int address) {
  return std::make_unique<I2cDev>(bus, address);
}

}  // namespace rig

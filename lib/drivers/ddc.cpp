// An EDID over DDC: blocks of 128 bytes, two to a segment (VESA E-DDC).
#include <numeric>

#include "drivers/drivers.h"
#include "timing/formats/edid/edid.h"
#include "transport/link.h"

namespace rig {
namespace {

class Ddc : public Device, EdidSource {
 public:
  explicit Ddc(const DeviceSetup& setup) : chip_{setup} {}

  Roles roles() override { return {.ddc = this}; }

  std::string identify() override {
    chip_.read_byte(0);
    return "a memory at " + chip_.place();
  }

  std::string edid() override {
    std::string bytes = block(0);
    const int extensions = byte_of(bytes[timing::edid::kExtensionCount]);
    for (int number = 1; number <= extensions; ++number) bytes += block(number);
    return bytes;
  }

 private:
  std::string block(int number) {
    using timing::edid::kBlockBytes;
    for (int attempt = 0; attempt < 3; ++attempt) {  // long cables garble a read now and then
      const Bytes in =
          chip_.transfer({byte_of((number % 2) * kBlockBytes)}, kBlockBytes, byte_of(number / 2));
      std::string bytes{in.begin(), in.end()};
      if (number == 0 && !bytes.starts_with(timing::edid::kHeader)) continue;
      if (std::accumulate(in.begin(), in.end(), 0) % 256 == 0) return bytes;
    }
    chip_.fail("block {} at {} has no EDID header or a wrong checksum; check the bus and the cable", number,
               chip_.place());
  }

  Chip chip_;
};

}  // namespace

std::unique_ptr<Device> drivers::ddc(const DeviceSetup& setup) { return std::make_unique<Ddc>(setup); }

}  // namespace rig

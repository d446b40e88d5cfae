#include "drivers/drivers.h"

#include <array>

#include "core/text.h"
#include "drivers/protocol.h"
#include "transport/link.h"

namespace rig {
namespace {

struct DriverKind {
  std::string_view name;
  drivers::Factory* make;
  std::string_view link_keys;
  std::string_view own_keys;
};

constexpr auto kDrivers = std::to_array<DriverKind>({
    {"scpi-psu", drivers::scpi_psu, Link::kKeys, "dialect channels"},
    {"korad-psu", drivers::korad_psu, Link::kKeys},
    {"lcus-relay", drivers::lcus_relay, Link::kKeys},
    {"modbus-relay", drivers::modbus_relay, Link::kKeys, "address channels"},
    {"pcf8574", drivers::pcf8574, Chip::kKeys, "inputs"},
    {"pca9554", drivers::pca9554, Chip::kKeys},
    {"pca9555", drivers::pca9555, Chip::kKeys},
    {"mcp23017", drivers::mcp23017, Chip::kKeys},
    {"pca9685", drivers::pca9685, Chip::kKeys},
    {"ina219", drivers::ina219, Chip::kKeys, "shunt"},
    {"ina226", drivers::ina226, Chip::kKeys, "shunt"},
    {"gpio", drivers::gpio, "", "chip"},
    {"hwmon", drivers::hwmon, "", "chip read"},
    {"iio", drivers::iio, "", "chip read"},
    {"text", drivers::text, Link::kKeys, Protocol::kKeys},
    {"command", drivers::command, "timeout",
     "on off state takes set-volts set-amps get-volts get-amps read light zero show mode move"},
    {"kms", drivers::kms, "", "card connector mode takes console"},
    {"ddc", drivers::ddc, Chip::kKeys},
    {"ca-210", drivers::ca210, Link::kKeys, "unit"},
    {"ca-310", drivers::ca210, Link::kKeys, "unit"},
    {"ca-410", drivers::ca410, Link::kKeys},
    {"bm-7a", drivers::bm7a, Link::kKeys},
    {"pr-655", drivers::pr655, Link::kKeys},
    {"pr-670", drivers::pr655, Link::kKeys},
    {"spotread", drivers::spotread, "timeout", "run"},
    {"mcp4725", drivers::mcp4725, Chip::kKeys, "min max"},
    {"ad5259", drivers::ad5259, Chip::kKeys, "min max"},
    {"vcom-register", drivers::vcom_register, Chip::kKeys,
     "min max register bytes bits shift set-bits store"},
});

}  // namespace

std::unique_ptr<Device> make_device(const DeviceSetup& setup) {
  const DriverKind& kind =
      kDrivers.at(setup.node.at("driver").choice(core::names_of(kDrivers, &DriverKind::name)));
  setup.node.allow(core::all_words({"driver note", kind.link_keys, kind.own_keys}));
  return kind.make(setup);
}

}  // namespace rig

// A new instrument is one file here, its factory below, and one row in drivers.cpp.
#pragma once

#include <memory>

#include "drivers/roles.h"
#include "transport/context.h"

namespace rig {

/// Makes the device that a rig file's entry describes, without opening it. Throws for a bad setting.
std::unique_ptr<Device> make_device(const DeviceSetup& setup);

namespace drivers {

using Factory = std::unique_ptr<Device>(const DeviceSetup&);

Factory scpi_psu, korad_psu;
Factory lcus_relay, modbus_relay;
Factory pcf8574, pca9554, pca9555, mcp23017, pca9685;
Factory ina219, ina226;
Factory gpio, hwmon, iio;
Factory text, command, kms;
Factory ddc;
Factory ca210, ca410, bm7a, pr655, spotread;
Factory mcp4725, ad5259, vcom_register;

}  // namespace drivers
}  // namespace rig

// INA219 and INA226 current sensors. The current is the shunt's voltage over its resistance, so the chip
// needs no calibration and is never written to.
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

struct InaModel {
  std::string_view chip;
  double shunt_step_v;
  double bus_step_v;
  unsigned bus_shift;
  bool has_gain;  // bits 12:11 of the configuration choose the shunt's range
  std::optional<std::uint16_t> maker_id;
};

class Ina2xx : public Device, Sensor {
 public:
  Ina2xx(const DeviceSetup& setup, InaModel model) : chip_{setup}, model_{model} {
    (void)setup.node.at("shunt");
    shunt_ohm_ = *read_positive(setup.node, "shunt", "ohm", core::Bare::refuse);
  }

  Roles roles() override { return {.sensor = this}; }
  [[nodiscard]] Pace pace() const override { return Chip::kPace; }

  std::string identify() override {
    if (model_.maker_id && chip_.read_word(kMakerId) != *model_.maker_id) {
      chip_.fail("the chip at {} is no {}; check 'driver' and 'address'", chip_.place(), model_.chip);
    }
    full_scale_steps();
    return fmt::format("{} at {}", model_.chip, chip_.place());
  }

  Measured measure(int /*channel*/, const std::string& quantity) override {
    if (quantity == "volts")
      return {(chip_.read_word(kBusVoltage) >> model_.bus_shift) * model_.bus_step_v, "V"};
    const int full_scale = full_scale_steps();
    const auto steps = static_cast<std::int16_t>(chip_.read_word(kShuntVoltage));
    const double current = steps * model_.shunt_step_v / shunt_ohm_;
    if (std::abs(steps) >= full_scale) {
      chip_.fail(
          "over-current: {:.3g} A or more, the end of its range; look for a short, or fit a smaller shunt",
          std::abs(current));
    }
    return {current, "A"};
  }

 private:
  static constexpr std::uint8_t kConfiguration = 0x00;
  static constexpr std::uint8_t kShuntVoltage = 0x01;
  static constexpr std::uint8_t kBusVoltage = 0x02;
  static constexpr std::uint8_t kMakerId = 0xFE;

  // A chip that another program has stopped would repeat its last reading for ever.
  int full_scale_steps() {
    constexpr unsigned kContinuous = 0x7;
    const unsigned configuration = chip_.read_word(kConfiguration);
    if ((configuration & kContinuous) != kContinuous) {
      chip_.fail("it is not converting (configuration 0x{:04X}); cycle its power", configuration);
    }
    return model_.has_gain ? 4000 << ((configuration >> 11U) & 3U) : 0x7FFF;
  }

  Chip chip_;
  InaModel model_;
  double shunt_ohm_ = 0;
};

}  // namespace

std::unique_ptr<Device> drivers::ina219(const DeviceSetup& setup) {
  return std::make_unique<Ina2xx>(setup, InaModel{"INA219", 10e-6, 4e-3, 3, true});
}

std::unique_ptr<Device> drivers::ina226(const DeviceSetup& setup) {
  return std::make_unique<Ina2xx>(setup, InaModel{"INA226", 2.5e-6, 1.25e-3, 0, false, 0x5449});
}

}  // namespace rig

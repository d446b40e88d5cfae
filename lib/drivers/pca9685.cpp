// PCA9685, 16 channels of 12-bit PWM with one frequency. Registers are written singly, so that it needs
// neither auto-increment nor block transfers.
#include <cmath>
#include <map>

#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

class Pca9685 : public Device, Switch, Pwm {
 public:
  explicit Pca9685(const DeviceSetup& setup) : chip_{setup} {}

  Roles roles() override { return {.output = this, .pwm = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {0, 15}; }
  [[nodiscard]] Pace pace() const override { return {.command = 2ms, .query = 2ms}; }

  std::string identify() override {
    if ((chip_.read_byte(kMode2) & kInvert) != 0)
      chip_.fail("another program has inverted its outputs (INVRT in MODE2); power the chip off and on");
    return "PCA9685 at " + chip_.place();
  }

  double shape(int channel, double hz, double duty_pct, bool inverted) override {
    const auto prescale = byte_of(std::clamp(std::lround(kOscillatorHz / (kSteps * hz)) - 1, 3L, 255L));
    if (prescale_.value_or(prescale) != prescale) {
      throw core::Error{"the PCA9685 has one frequency for all its channels; give them the same"};
    }
    prescale_ = prescale;
    const double high_share = (inverted ? 100 - duty_pct : duty_pct) / 100;
    waves_[channel] = {static_cast<int>(std::lround(high_share * kSteps)), !inverted};
    return kOscillatorHz / (kSteps * (prescale + 1));
  }

  void set(int channel, bool high) override {
    const auto wave = waves_.find(channel);
    const bool starts_wave = wave != waves_.end() && wave->second.starts_on == high;
    const int steps = starts_wave ? wave->second.high_steps : (high ? kSteps : 0);
    // "Full off" overrides the other three registers: it goes on first and comes off last.
    if (steps == 0) return chip_.write({pointer(channel, kOffHigh), kFull});
    wake();
    const int off_step = steps % kSteps;
    chip_.write({pointer(channel, kOnLow), 0});
    chip_.write({pointer(channel, kOnHigh), byte_of(steps == kSteps ? kFull : 0)});
    chip_.write({pointer(channel, kOffLow), byte_of(off_step)});
    chip_.write({pointer(channel, kOffHigh), byte_of(off_step >> 8)});
  }

  std::optional<Level> get(int channel) override {
    const auto is_set = [&](std::uint8_t at, std::uint8_t bit) { return (chip_.read_byte(at) & bit) != 0; };
    if (is_set(kMode1, kSleep) || is_set(pointer(channel, kOffHigh), kFull)) return Level::low;
    return is_set(pointer(channel, kOnHigh), kFull) ? Level::high : Level::pulsing;
  }

 private:
  static constexpr double kOscillatorHz = 25e6;
  static constexpr int kSteps = 4096;
  static constexpr std::uint8_t kMode1 = 0x00;
  static constexpr std::uint8_t kMode2 = 0x01;
  static constexpr std::uint8_t kInvert = 0x10;
  static constexpr std::uint8_t kPrescale = 0xFE;
  static constexpr std::uint8_t kSleep = 0x10;
  static constexpr std::uint8_t kRestart = 0x80;
  static constexpr std::uint8_t kFull = 0x10;
  enum Field { kOnLow, kOnHigh, kOffLow, kOffHigh };

  struct Wave {
    int high_steps;
    bool starts_on;
  };

  static std::uint8_t pointer(int channel, Field field) { return byte_of(0x06 + (4 * channel) + field); }

  // The prescaler can be written only in sleep, which stops every channel, so that is done only for a change.
  void wake() {
    const auto mode = byte_of(chip_.read_byte(kMode1) & ~kRestart);
    const bool retune = prescale_ && chip_.read_byte(kPrescale) != *prescale_;
    if (!retune && (mode & kSleep) == 0) return;
    if (retune) {
      chip_.write({kMode1, byte_of(mode | kSleep)});
      chip_.write({kPrescale, *prescale_});
      if (chip_.read_byte(kPrescale) != *prescale_)
        chip_.fail("it did not take the frequency; is it a PCA9685?");
    }
    chip_.write({kMode1, byte_of(mode & ~kSleep)});
    chip_.clock().sleep(0.5ms);  // for the oscillator
  }

  Chip chip_;
  std::optional<std::uint8_t> prescale_;
  std::map<int, Wave> waves_;
};

}  // namespace

std::unique_ptr<Device> drivers::pca9685(const DeviceSetup& setup) {
  return std::make_unique<Pca9685>(setup);
}

}  // namespace rig

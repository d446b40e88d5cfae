#pragma once

#include <functional>
#include <string>
#include <vector>

#include "simulator/instruments.h"
#include "simulator/panel.h"
#include "transport/ports.h"

namespace rig::sim {

/// A whole bench behind the Ports interface, so that the real drivers talk to it. It is wired to suit the
/// panel: each supply through a load switch, logic from an expander, video and the probe's stage as programs.
class Simulator : public Ports {
 public:
  /// `on` names the signals that an earlier run left on. Without it, the chips have just been reset.
  Simulator(const spec::Panel& spec, const Faults& faults,
            const std::optional<std::vector<std::string>>& on = {});
  Simulator(const Simulator&) = delete;
  Simulator& operator=(const Simulator&) = delete;

  /// The rig file that describes it.
  [[nodiscard]] std::string rig_file() const;

  std::unique_ptr<Stream> open_stream(const StreamAddress& address, Millis timeout) override;
  std::unique_ptr<I2cTarget> open_i2c(const std::string& bus, int address) override;
  void find_program(const std::string& /*name*/) override {}
  io::Completion run(const io::Invocation& invocation) override;

  [[nodiscard]] Clock& clock() { return clock_; }
  [[nodiscard]] const Panel& panel() const { return panel_; }
  [[nodiscard]] const Mcp4725& vcom_chip() const { return vcom_; }
  [[nodiscard]] const ScpiSupply& supply() const { return supply_; }
  [[nodiscard]] long transfers() const { return transfers_; }

  std::function<void()> on_interrupt = [] {};

 private:
  class Wire;
  class Target;

  struct Route {
    const spec::Signal* signal;
    int pin;                       // on the expander, or on the PWM controller
    std::optional<size_t> supply;  // the channel behind the load switch, from 0
  };

  /// Counts a transfer, lets its time pass and injects its fault. False when it is to be lost.
  bool begin_transfer(const std::string& device, Millis length);
  void update_panel();
  void start_on(const Route& route);
  [[nodiscard]] bool is_on(const Route& route) const;
  [[nodiscard]] std::string binding_of(const Route& route) const;

  const spec::Panel& spec_;
  Faults faults_;
  power::Devices ramps_;
  VirtualClock clock_;
  Panel panel_;
  std::vector<Route> routes_;
  ScpiSupply supply_;
  Pca9555 expander_;
  Pca9685 pwm_;
  Ina226 sensor_;
  Mcp4725 vcom_;
  RegisterChip eeprom_;
  Ca410 meter_;
  bool video_on_ = false;
  spec::Point probe_;
  long transfers_ = 0;
  std::string dead_device_;
};

}  // namespace rig::sim

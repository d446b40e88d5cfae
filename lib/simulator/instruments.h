// Instruments as their wires see them. Each refuses, as the real one would, what its protocol lacks.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "optics/colour.h"
#include "transport/ports.h"

namespace rig::sim {

/// A supply with four channels and plain SCPI.
struct ScpiSupply {
  struct Output {
    double volts = 0;
    double amps = 0;
    bool on = false;
  };

  /// The reply to one line, or "" for a command that has none.
  std::string take(std::string_view line);
  /// What a channel, from 0, gives to its load: it lowers the voltage to hold its current limit.
  [[nodiscard]] Output delivered(size_t channel) const;

  std::array<Output, 4> outputs;
  std::function<double(size_t channel)> demand_a;
  double gain = 1;  ///< of the output over its setting
  size_t selected = 0;
  std::string error;
};

/// A Konica Minolta CA-410 probe. It starts in foot-lamberts and not zeroed, as one may be found.
struct Ca410 {
  std::string take(std::string_view line);

  std::function<optics::Xyz()> light;
  std::function<double()> flicker_pct;
  bool zeroed = false;
};

/// A chip of byte registers behind a pointer: an expander, a PWM controller or a memory.
struct RegisterChip {
  Bytes transfer(const Bytes& out, size_t count);

  std::array<std::uint8_t, 256> registers{};
  std::uint8_t pointer = 0;
};

struct Pca9555 : RegisterChip {
  Pca9555();
  /// The pins have pull-downs, so one that is not driven is low.
  [[nodiscard]] bool is_high(int pin) const;
  void drive(int pin, bool high);
};

struct Pca9685 : RegisterChip {
  Pca9685();
  Bytes transfer(const Bytes& out, size_t count);
  [[nodiscard]] bool is_running(int channel) const;
  void run(int channel);
};

struct Ina226 {
  static constexpr double kShuntOhm = 0.01;
  [[nodiscard]] Bytes transfer(const Bytes& out, size_t count) const;

  std::function<ScpiSupply::Output()> rail;
};

struct Mcp4725 {
  Bytes transfer(const Bytes& out, size_t count);

  int live = 0;
  int stored = 0;
  int stores = 0;
};

}  // namespace rig::sim

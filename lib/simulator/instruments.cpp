#include "simulator/instruments.h"

#include <cmath>

#include "core/error.h"
#include "core/number.h"
#include "core/quantity.h"
#include "transport/link.h"

namespace rig::sim {

ScpiSupply::Output ScpiSupply::delivered(size_t channel) const {
  const Output& set = outputs.at(channel);
  if (!set.on) return {};
  const double demand = demand_a(channel);
  return demand > set.amps ? Output{set.volts * set.amps / demand, set.amps, true}
                           : Output{gain * set.volts, demand, true};
}

std::string ScpiSupply::take(std::string_view line) {
  const std::string_view header = line.substr(0, line.find(' '));
  const std::string_view value = line.substr(std::min(line.size(), header.size() + 1));
  const double number = core::to_double(value).value_or(-1);
  const auto figure = [](double amount) { return fmt::format("{:.4f}\n", amount); };
  Output& output = outputs.at(selected);

  if (header == "*IDN?") return "panel-tools,simulated supply,0,1\n";
  if (header == "SYST:ERR?") return error.empty() ? "0,\"No error\"\n" : std::exchange(error, {}) + '\n';
  if (header == "VOLT?") return figure(output.volts);
  if (header == "CURR?") return figure(output.amps);
  if (header == "OUTP?") return output.on ? "1\n" : "0\n";
  if (header == "MEAS:VOLT?") return figure(delivered(selected).volts);
  if (header == "MEAS:CURR?") return figure(delivered(selected).amps);
  if (header == "OUTP" && (value == "ON" || value == "OFF")) {
    output.on = value == "ON";
  } else if (header == "INST:NSEL" && number >= 1 && number <= 4) {
    selected = static_cast<size_t>(number) - 1;
  } else if ((header == "VOLT" || header == "CURR") && number >= 0) {
    (header == "VOLT" ? output.volts : output.amps) = number;
  } else {
    error = "-100,\"Command error\"";
  }
  return "";
}

std::string Ca410::take(std::string_view line) {
  if (line == "ZRC") zeroed = true;
  if (line == "ZRC" || line == "COM,0" || line == "COM,1") return "OK00\r";
  if (line == "IDO,0,1") return "OK00,CA-410,00000,simulated,Ver.1.00.0000,00000000,\r";
  if (line == "STR,6") return "OK00,0\r";
  if (!zeroed || (line != "MES,1" && line != "MES,2")) return "ER10\r";

  const auto in_fl = [](double cd_m2) { return core::convert(cd_m2, "cd/m2", "fL"); };
  const optics::Xyz seen = light();
  const optics::Xyz xyz{in_fl(seen.x), in_fl(seen.y), in_fl(seen.z)};
  const bool dark = xyz.y < 0.001;
  const optics::Chromaticity colour = dark ? optics::Chromaticity{} : optics::to_xy(xyz);
  std::string reply = fmt::format("OK0{},P1,0,{:.7f},{:.7f},{:#.8g},+0.00,{:#.8g}", dark ? 4 : 0, colour.x,
                                  colour.y, xyz.y, flicker_pct());
  if (line == "MES,2") reply += fmt::format(",{:#.8g},{:#.8g},{:#.8g}", xyz.x, xyz.y, xyz.z);
  return reply + '\r';
}

Bytes RegisterChip::transfer(const Bytes& out, size_t count) {
  if (!out.empty()) pointer = out[0];
  for (size_t i = 1; i < out.size(); ++i) registers[pointer++] = out[i];
  Bytes in;
  while (in.size() < count) in.push_back(registers[pointer++]);
  return in;
}

// Registers 2 and 3 are the latches, 6 and 7 the directions; all start as ones.
Pca9555::Pca9555() { registers[2] = registers[3] = registers[6] = registers[7] = 0xFF; }

bool Pca9555::is_high(int pin) const {
  return (((registers[2 + (pin / 8)] & ~registers[6 + (pin / 8)]) >> (pin % 8)) & 1) != 0;
}

void Pca9555::drive(int pin, bool high) {
  const unsigned mask = 1U << (pin % 8);
  std::uint8_t& latch = registers[2 + (pin / 8)];
  latch = byte_of(high ? latch | mask : latch & ~mask);
  registers[6 + (pin / 8)] &= byte_of(~mask);
}

// It starts asleep (bit 4 of register 0), with every channel fully off (bit 4 of its last register).
Pca9685::Pca9685() {
  registers[0x00] = 0x11;
  registers[0xFE] = 0x1E;
  for (int channel = 0; channel < 16; ++channel) registers[0x09 + (4 * channel)] = 0x10;
}

Bytes Pca9685::transfer(const Bytes& out, size_t count) {
  const bool prescaler_is_locked = out.size() > 1 && out[0] == 0xFE && (registers[0x00] & 0x10) == 0;
  return prescaler_is_locked ? Bytes{} : RegisterChip::transfer(out, count);
}

bool Pca9685::is_running(int channel) const {
  return ((registers[0x00] | registers[0x09 + (4 * channel)]) & 0x10) == 0;
}

void Pca9685::run(int channel) {
  registers[0x00] = 0x01;
  registers[0x09 + (4 * channel)] = 0x08;
}

Bytes Ina226::transfer(const Bytes& out, size_t count) const {
  if (out.size() != 1 || count != 2)
    throw core::HardwareFault{"the simulated INA226 takes only register reads"};
  long word = 0;
  if (out[0] == 0x00) word = 0x4127;
  if (out[0] == 0x01) word = std::min(0x7FFFL, std::lround(rail().amps * kShuntOhm / 2.5e-6));
  if (out[0] == 0x02) word = std::lround(rail().volts / 1.25e-3);
  if (out[0] == 0xFE) word = 0x5449;
  return {byte_of(word >> 8), byte_of(word)};
}

Bytes Mcp4725::transfer(const Bytes& out, size_t count) {
  if (out.size() == 2 && out[0] < 0x10) {
    live = (out[0] << 8) | out[1];
  } else if (out.size() == 3 && out[0] == 0x60) {
    live = stored = (out[1] << 4) | (out[2] >> 4);
    ++stores;
  } else if (!out.empty()) {
    throw core::HardwareFault{"the simulated MCP4725 does not take {}", hex_text(out)};
  }
  Bytes in{0xC0, byte_of(live >> 4), byte_of(live << 4), byte_of(stored >> 8), byte_of(stored)};
  in.resize(count);
  return in;
}

}  // namespace rig::sim

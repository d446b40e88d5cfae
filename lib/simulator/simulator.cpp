#include "simulator/simulator.h"

#include "core/number.h"
#include "core/text.h"
#include "io/image/reader.h"
#include "power/rules.h"
#include "power/signals.h"
#include "timing/convert.h"
#include "timing/solver.h"

namespace rig::sim {
namespace {

constexpr std::string_view kSimulatedDevices = R"(format: 1
devices:
  psu:    {driver: scpi-psu, host: simulated, port: 5025}
  io:     {driver: pca9555, bus: simulated, address: 0x20}
  dimmer: {driver: pca9685, bus: simulated, address: 0x41}
  sensor: {driver: ina226, bus: simulated, address: 0x40, shunt: 10 mohm}
  vcom:   {driver: mcp4725, bus: simulated, address: 0x60}
  ddc:    {driver: ddc, bus: simulated, address: 0x50}
  meter:  {driver: ca-410, port: simulated}
  video:  {driver: command, on: [video, on], off: [video, off], state: [video, state], show: [video, show], takes: 2 ms}
  stage:  {driver: command, move: [stage, "{x}", "{y}"]}
signals:
)";

// For a spec that gives none. No real supply gets a voltage that was guessed.
constexpr double kUnstatedVolts = 3.3;
constexpr double kAmpleAmps = 10;

// Its supplies ramp in the middle of what the panel allows.
power::Devices middling_ramps(const spec::PowerSequence& sequence) {
  power::Devices ramps;
  for (const spec::Signal& signal : sequence.signals) {
    ramps[signal.name] = {.rise_ms = power::ramp_of(sequence, {}, {signal.name, true}).expected_ms,
                          .fall_ms = power::ramp_of(sequence, {}, {signal.name, false}).expected_ms};
  }
  return ramps;
}

}  // namespace

class Simulator::Wire : public Stream {
 public:
  Wire(Simulator& bench, bool to_meter) : bench_{bench}, to_meter_{to_meter} {}

  void write(std::string_view bytes) override {
    if (!bench_.begin_transfer(to_meter_ ? "meter" : "psu", 0.5ms)) return;
    const std::string_view line = core::trim(bytes);
    reply_ += to_meter_ ? bench_.meter_.take(line) : bench_.supply_.take(line);
    bench_.update_panel();
  }

  std::string read(Millis timeout) override {
    if (reply_.empty()) bench_.clock_.sleep(timeout);
    return std::exchange(reply_, {});
  }

 private:
  Simulator& bench_;
  bool to_meter_;
  std::string reply_;
};

class Simulator::Target : public I2cTarget {
 public:
  using Handler = std::function<Bytes(const Bytes&, size_t)>;
  Target(Simulator& bench, int address, Handler handler)
      : bench_{bench}, name_{std::to_string(address)}, handler_{std::move(handler)} {}

  Bytes transfer(const Bytes& out, size_t count) override {
    constexpr Millis kByteAt100kHz = 0.09ms;
    const bool arrives = bench_.begin_transfer(name_, kByteAt100kHz * (1 + out.size() + count));
    if (!arrives && count == 0) return {};
    Bytes in = handler_(out, count);
    bench_.update_panel();
    return in;
  }

  Bytes transfer_in_segment(std::uint8_t /*segment*/, const Bytes& /*out*/, size_t /*count*/) override {
    throw core::HardwareFault{"the simulated memory has one segment"};
  }

 private:
  Simulator& bench_;
  std::string name_;
  Handler handler_;
};

Simulator::Simulator(const spec::Panel& spec, const Faults& faults,
                     const std::optional<std::vector<std::string>>& on)
    : spec_{spec},
      faults_{faults},
      ramps_{middling_ramps(power::sequence_of(spec))},
      panel_{spec, faults.defects, ramps_, faults.unit} {
  for (ScpiSupply::Output& output : supply_.outputs) output.amps = kAmpleAmps;
  size_t supplies = 0;
  for (const spec::Signal& signal : spec.power.signals) {
    Route& route = routes_.emplace_back(Route{&signal, static_cast<int>(routes_.size())});
    if (signal.kind == spec::SignalKind::supply) route.supply = supplies++;
    if (routes_.size() > 16 || supplies > supply_.outputs.size()) {
      throw core::Error{"the simulated bench has 16 signals and 4 supplies; {} needs more", spec.model};
    }
    if (on) expander_.drive(route.pin, false);
    if (on && std::ranges::count(*on, signal.name) > 0) start_on(route);
  }
  supply_.demand_a = [this](size_t channel) {
    const auto route = std::ranges::find(routes_, channel, &Route::supply);
    return route != routes_.end() ? panel_.amps(route->signal->name) : 0;
  };
  sensor_.rail = [this] {
    return panel_.is_on(routes_[0].signal->name) ? supply_.delivered(0) : ScpiSupply::Output{};
  };
  meter_.light = [this] { return panel_.light(probe_); };
  meter_.flicker_pct = [this] { return panel_.flicker_pct(probe_, vcom_.live); };
  vcom_.live = vcom_.stored = kBestVcom + (faults.defects.vcom ? -600 : 7);
  update_panel();
}

void Simulator::start_on(const Route& route) {
  if (route.supply) {
    const core::Limit* level = spec_.limit(route.signal->level);
    supply_.outputs.at(*route.supply) = {level != nullptr ? level->typ().value_or(0) : kUnstatedVolts,
                                         kAmpleAmps, true};
  }
  if (route.signal->kind == spec::SignalKind::lvds) video_on_ = true;
  if (route.signal->kind == spec::SignalKind::pwm) pwm_.run(route.pin);
  expander_.drive(route.pin, true);
}

std::string Simulator::binding_of(const Route& route) const {
  const bool is_video = route.signal->kind == spec::SignalKind::lvds;
  std::string text =
      is_video ? "device: video"
               : fmt::format("device: {}, channel: {}",
                             route.signal->kind == spec::SignalKind::pwm ? "dimmer" : "io", route.pin);
  if (route.supply) text += fmt::format(", supply: {{device: psu, channel: {}}}", *route.supply + 1);
  if (route.supply && spec_.limit(route.signal->level) == nullptr)
    text += fmt::format(", volts: {}", kUnstatedVolts);
  if (route.supply && route.pin == 0) text += ", sense: sensor";
  const power::Device& ramp = ramps_.at(route.signal->name);
  if (ramp.rise_ms) text += fmt::format(", rise: {} ms", *ramp.rise_ms);
  if (ramp.fall_ms) text += fmt::format(", fall: {} ms", *ramp.fall_ms);
  return text;
}

std::string Simulator::rig_file() const {
  std::string text{kSimulatedDevices};
  for (const Route& route : routes_) {
    if (!route.signal->optional) text += fmt::format("  {}: {{{}}}\n", route.signal->name, binding_of(route));
  }
  return text;
}

bool Simulator::is_on(const Route& route) const {
  if (route.signal->kind == spec::SignalKind::lvds) return video_on_;
  if (route.signal->kind == spec::SignalKind::pwm) return pwm_.is_running(route.pin);
  return expander_.is_high(route.pin) && (!route.supply || supply_.outputs.at(*route.supply).on);
}

void Simulator::update_panel() {
  std::set<std::string> on;
  for (const Route& route : routes_) {
    if (is_on(route)) on.insert(route.signal->name);
  }
  panel_.apply(on, clock_.now());
  if (faults_.defects.overvolt && on.contains("backlight")) supply_.gain = 1.4;
}

bool Simulator::begin_transfer(const std::string& device, Millis length) {
  ++transfers_;
  clock_.sleep(transfers_ == faults_.stall ? 200ms : length);
  if (transfers_ == faults_.interrupt) on_interrupt();
  if (transfers_ == faults_.dead) dead_device_ = device;
  if (transfers_ == faults_.fail || device == dead_device_) {
    throw core::HardwareFault{"transfer {} failed; the fault was injected", transfers_};
  }
  return transfers_ != faults_.lose;
}

std::unique_ptr<Stream> Simulator::open_stream(const StreamAddress& address, Millis /*timeout*/) {
  return std::make_unique<Wire>(*this, address.host.empty());
}

std::unique_ptr<I2cTarget> Simulator::open_i2c(const std::string& /*bus*/, int address) {
  const auto wire_to = [&](auto& chip) {
    return std::make_unique<Target>(
        *this, address, [&chip](const Bytes& out, size_t count) { return chip.transfer(out, count); });
  };
  switch (address) {
    case 0x20:
      return wire_to(expander_);
    case 0x40:
      return wire_to(sensor_);
    case 0x41:
      return wire_to(pwm_);
    case 0x60:
      return wire_to(vcom_);
    case 0x50: {
      const std::string edid = timing::write_modes(
          {timing::typical_mode(spec_)}, timing::format_named("edid"), [](auto&&...) {}, &spec_);
      std::ranges::copy(edid.substr(0, eeprom_.registers.size()), eeprom_.registers.begin());
      return wire_to(eeprom_);
    }
    default:
      throw core::HardwareFault{"nothing answers at 0x{:02x} on the simulated bus", address};
  }
}

io::Completion Simulator::run(const io::Invocation& invocation) {
  const std::vector<std::string>& words = invocation.arguments;
  const bool arrives = begin_transfer(words.at(0), 2ms);
  if (words.at(1) == "state") return {0, video_on_ ? "on\n" : "off\n"};
  if (!arrives) return {};
  if (words[0] == "stage") {
    probe_ = {core::parse_number(words.at(1)), core::parse_number(words.at(2))};
  } else if (words[1] == "show") {
    io::Input ppm = io::Input::from_memory("the picture", std::string{invocation.input});
    panel_.set_picture(io::read_image(ppm));
  } else {
    video_on_ = words[1] == "on";
  }
  update_panel();
  return {};
}

}  // namespace rig::sim

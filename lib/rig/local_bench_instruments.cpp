// The half of LocalBench that reads instruments and shows pictures.
#include "core/text.h"
#include "rig/local_bench.h"
#include "timing/check.h"
#include "timing/modes.h"
#include "timing/solver.h"

namespace rig {

void require_size(const io::Image& image, const spec::Panel& panel) {
  const io::Size size{panel.resolution.width, panel.resolution.height};
  if (image.size != size) {
    throw core::Error{"the picture is {} and {} is {}; nothing is scaled, so make it that size",
                      image.size.str(), panel.model, size.str()};
  }
}

template <typename Role>
Role& LocalBench::the(Role* Roles::* role, std::string_view what) const {
  require_device(rig_.the(role) != nullptr, what);
  return *rig_.the(role);
}

Equipment LocalBench::equipment() {
  const LightMeter* meter = rig_.the(&Roles::meter);
  const auto is_fleeting = [](const Instrument& each) {
    return each.roles.display != nullptr && each.roles.output != nullptr && !each.roles.output->outlives_us();
  };
  return {.simulated = context_.simulated,
          .signals = !wiring_.signals.empty(),
          .display = rig_.the(&Roles::display) != nullptr,
          .display_outlives_us = std::ranges::none_of(rig_.instruments, is_fleeting),
          .meter = meter != nullptr,
          .meter_needs_cover = meter != nullptr && meter->needs_cover(),
          .flicker = rig_.the(&Roles::flicker) != nullptr,
          .positioner = rig_.the(&Roles::positioner) != nullptr,
          .vcom = rig_.the(&Roles::vcom) != nullptr,
          .ddc = rig_.the(&Roles::ddc) != nullptr};
}

std::vector<SignalStatus> LocalBench::signals() {
  std::vector<SignalStatus> all;
  for (SwitchedSignal signal : wiring_.signals) {  // a copy: what we believe is the sequencer's to check
    std::string fault;
    try {
      look_at(signal);
    } catch (const core::HardwareFault& error) {
      signal.state = State::unknown;
      signal.confirmed = false;
      fault = error.str();
    }
    all.push_back({signal.name(), signal.binding().output.str(), signal.state, signal.confirmed, fault});
  }
  return all;
}

std::vector<DeviceStatus> LocalBench::devices() {
  std::vector<DeviceStatus> all;
  for (const Instrument& instrument : rig_.instruments) {
    DeviceStatus& status = all.emplace_back(DeviceStatus{instrument.name, instrument.driver});
    status.on_the_panel = instrument.roles.vcom != nullptr || instrument.roles.ddc != nullptr;
    try {
      status.identity = instrument.device->identify();
      status.answers = instrument.device->answers();
    } catch (const core::Error& error) {
      status.fault = error.what();
    }
    keep_watch();
  }
  return all;
}

std::vector<RailReading> LocalBench::rails() {
  std::vector<RailReading> all;
  for (const SwitchedSignal& signal : wiring_.signals) {
    const Channel& sensor = signal.binding().sensor;
    if (!sensor) continue;
    RailReading& rail = all.emplace_back(RailReading{signal.name()});
    rail.volts = sensor->sensor->volts(sensor.number);
    rail.amps = sensor->sensor->amps(sensor.number);
    const std::string level = signal.spec() != nullptr ? signal.spec()->level : "";
    if (signal.name() == "vcc") {
      const bool rated = panel_ != nullptr && panel_->electrical.named("current-" + pattern_) != nullptr;
      rail.volts_id = "vcc";
      rail.amps_id = rated ? "current-" + pattern_ : "current";
    } else if (!level.empty()) {
      rail.volts_id = level.substr(level.rfind('.') + 1);
      if (panel_->limit(level + "-current") != nullptr) rail.amps_id = rail.volts_id + "-current";
    }
  }
  if (all.empty()) {
    throw core::Error{core::Location{rig_.name},
                      "no signal has a current sensor; give one a 'supply' or a 'sense'"};
  }
  return all;
}

std::string LocalBench::edid() { return the(&Roles::ddc, "DDC bus").edid(); }

timing::Mode LocalBench::checked_mode(const Display& display) const {
  const std::string name = options_.mode.empty() ? display.wanted_mode() : options_.mode;
  timing::Mode mode = name.empty() ? timing::typical_mode(panel()) : timing::named_mode(name, context_.warn);
  std::vector<std::string> failed;
  for (const core::Check& check : timing::check(mode, panel()).checks) {
    if (check.verdict == core::Verdict::fail) failed.push_back(check.id);
  }
  if (failed.empty()) return mode;
  throw core::Error{"the mode {} is not legal for {} ({}); see panel-mode-check, or leave the mode out",
                    mode.str(), panel().model, core::join(failed)};
}

void LocalBench::prepare_display() {
  Display* display = rig_.the(&Roles::display);
  if (display == nullptr || display_ready_) return;
  display->prepare(checked_mode(*display));
  display_ready_ = true;
}

void LocalBench::show(io::Image image, std::string name) {
  Display& display = the(&Roles::display, "display");
  require_size(image, panel());
  prepare_display();
  pattern_.clear();
  display.show(image);
  pattern_ = std::move(name);
}

void LocalBench::move_probe(Target target) { the(&Roles::positioner, "positioner").move(target); }
void LocalBench::zero_meter() { the(&Roles::meter, "light meter").zero(); }
Light LocalBench::light() { return the(&Roles::meter, "light meter").light(); }
double LocalBench::flicker_pct() { return the(&Roles::flicker, "flicker meter").flicker_pct(); }

CodeRange LocalBench::vcom_range() { return the(&Roles::vcom, "Vcom chip").range(); }
int LocalBench::vcom() { return the(&Roles::vcom, "Vcom chip").live(); }
std::optional<int> LocalBench::stored_vcom() { return the(&Roles::vcom, "Vcom chip").stored(); }

void LocalBench::set_vcom(int code) {
  the(&Roles::vcom, "Vcom chip").set_live(code);
  if (const int read = vcom(); read != code) {
    throw core::HardwareFault{"Vcom reads back as {}, not {}; check the chip's layout and write protection",
                              read, code};
  }
}

void LocalBench::store_vcom(int code) {
  the(&Roles::vcom, "Vcom chip").store(code);
  const auto stored = stored_vcom();
  if (const int read = stored ? *stored : vcom(); read != code) {
    throw core::HardwareFault{
        "the stored Vcom reads back as {}, not {}, and was not tried again; check the "
        "chip's write protection and programming supply",
        read, code};
  }
}

void LocalBench::pause(Millis length) {
  Clock& clock = context_.clock;
  const Millis end = clock.now() + length;
  for (keep_watch(); clock.now() < end; keep_watch()) clock.sleep(clock.stride(end - clock.now()));
}

std::optional<Millis> LocalBench::lit_for() {
  const auto is_lit = [](const SwitchedSignal& signal) {
    return signal.state == State::on || (signal.spec() != nullptr && signal.spec()->optional);
  };
  if (wiring_.signals.empty() || !std::ranges::all_of(wiring_.signals, is_lit)) return std::nullopt;
  if (const auto lit_at = sequencer_ ? sequencer_->lit_at() : std::nullopt)
    return context_.clock.now() - *lit_at;
  if (!inherited_) return std::nullopt;
  // The entry's time was rounded down.
  return std::max<Millis>(0ms, std::chrono::system_clock::now() - inherited_->since - 1s);
}

}  // namespace rig

// The part of LocalBench that reads instruments and shows pictures.
#include "core/text.h"
#include "power/trend.h"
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
    const State left = signal.state;
    try {
      look_at(signal);
    } catch (const core::HardwareFault& error) {
      signal.state = State::unknown;
      signal.confirmed = false;
      fault = error.str();
    }
    all.push_back(
        {signal.name(), signal.binding().output.str(), signal.state, signal.confirmed, fault, left});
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

std::vector<SensorReading> LocalBench::readings() {
  wiring_.find_sensors();
  std::vector<SensorReading> all;
  for (const SwitchedSignal& signal : wiring_.signals) {
    const std::string level = signal.spec() != nullptr ? signal.spec()->level : "";
    const bool is_vcc = signal.name() == "vcc";
    const std::string name = is_vcc || level.empty() ? signal.name() : level.substr(level.rfind('.') + 1);
    std::string current = power::current_name(name);
    if (is_vcc && panel_ != nullptr && panel_->electrical.named("current-" + pattern_) != nullptr)
      current += '-' + pattern_;
    // Whoever names a reading in the rig file has chosen one that panel-limits takes.
    if (const Probe& probe = signal.voltmeter)
      all.push_back(
          {name, signal.name(), probe.read("V"), "V", is_vcc || !level.empty() || probe.quantity != "volts"});
    if (const Probe& probe = signal.ammeter) {
      const bool rated = !level.empty() && panel_->limit(level + "-current") != nullptr;
      all.push_back(
          {current, signal.name(), probe.read("A"), "A", is_vcc || rated || probe.quantity != "amps"});
    }
  }
  for (const Probe& probe : wiring_.other_probes) {
    keep_watch();
    const Measured measured = probe.read();
    all.push_back({probe.name(), "", measured.value, measured.unit, probe.name() == probe.quantity});
  }
  if (!all.empty()) return all;
  throw core::Error{core::Location{rig_.name},
                    "the rig has no sensor; give a signal a 'supply' or a 'sense', or a device a 'read'"};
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

// The commands that show pictures and measure light.
#include "rig/commands.h"

namespace rig {
void show(Connection& rig, const io::Image& image, const std::string& pattern, std::optional<Millis> hold) {
  const Equipment has = rig.bench().equipment();
  require_device(has.display, "display");
  if (has.simulated && !rig.is_nested()) rig.console().warn({}, "the bench is simulated");
  rig.while_lit([&](bool powered_for_it) {
    rig.bench().show(image, pattern);
    if (hold) return TestSetup{rig.bench(), *rig.panel(), rig.console()}.wait(*hold, "showing it");
    if (has.simulated || rig.is_nested() || (!powered_for_it && has.display_outlives_us)) return;
    rig.console().warn({}, "showing it until Ctrl-C");
    while (true) rig.bench().pause(1s);
  });
}

TestSetup checked_setup(Connection& rig, std::optional<Millis> settle) {
  for (const DeviceStatus& device : rig.bench().devices()) {
    if (!device.fault.empty() && !device.on_the_panel)
      throw core::HardwareFault{core::Location{device.name}, "{}", device.fault};
  }
  TestSetup setup{rig.bench(), *rig.panel(), rig.console()};
  setup.settle = settle.value_or(setup.settle);
  return setup;
}

void measure_sheet(Connection& rig, const MeasureOptions& options, std::optional<Millis> settle) {
  const Equipment has = rig.bench().equipment();
  require_device(has.meter, "light meter");
  const TestSetup setup = checked_setup(rig, settle);
  std::string head = sheet_head(setup, options);
  const auto print = [&](const Reading& reading) {
    rig.console().stream(std::exchange(head, {}) + sheet_row(options, reading));
  };
  try {
    rig.while_lit([&](bool) { measure(setup, options, print); });
  } catch (const std::exception&) {
    if (head.empty()) rig.console().stream("# fault: the measuring was cut short\n");
    throw;
  }
}

core::Record measure_flicker(Connection& rig, const VcomOptions& options, std::optional<Millis> settle,
                             bool tune) {
  require_device(rig.bench().equipment().vcom || !tune, "Vcom chip");
  require_device(rig.bench().equipment().flicker, "flicker meter");
  const TestSetup setup = checked_setup(rig, settle);
  core::Record record;
  rig.while_lit([&](bool powered_for_it) {
    record = tune ? tune_vcom(setup, options) : check_flicker(setup, options);
    if (tune && powered_for_it && !options.commit)
      record.notes.emplace_back("The panel is off again and has forgotten the code; --commit stores it.");
  });
  return record;
}

}  // namespace rig

#include "rig/commands.h"

#include "io/process.h"
#include "power/formats/text.h"
#include "rig/remote.h"
#include "sequencer/preflight.h"

namespace rig {
namespace {

// Waits for the child while `idle` passes the time. On a fault or a signal, the child is told to stop.
int wait_for_child(Connection& rig, io::Process& child, const std::function<void()>& idle) {
  try {
    while (!child.wait(0ms)) {
      idle();
      rig.bench().keep_watch();
    }
  } catch (const std::exception& cause) {
    const auto* stop = dynamic_cast<const Stopped*>(&cause);
    child.signal(stop != nullptr ? stop->signal() : SIGTERM);
    throw;
  }
  return *child.wait(0ms);
}

}  // namespace

std::string dry_run(Connection& rig, const power::Plan& plan) {
  constexpr long kMostCyclesShown = 3;
  power::Plan shown =
      rehearse(rig.local().approve(plan), *rig.panel(), rig.local().wiring(), kMostCyclesShown);
  shown.notes = {"A dry run: no device was opened. The times are when each command would reach its device."};
  if (plan.count > kMostCyclesShown)
    shown.notes.push_back(fmt::format("Only the first cycles of {} are shown.", plan.count));
  for (const SwitchedSignal& signal : rig.local().wiring().signals) {
    shown.notes.push_back(fmt::format("{} is on {}{}", signal.name(), signal.binding().output.str(),
                                      rig.bench().equipment().simulated ? " (simulated)" : ""));
  }
  return power::to_text(shown);
}

int run_powered(Connection& rig, const std::vector<std::string>& command, bool rest) {
  std::optional<io::Process> child;
  int status = 0;
  const auto start_and_wait = [&](const std::function<void()>& idle) {
    status = wait_for_child(rig, child.emplace(command, io::Process::Options{}), idle);
  };
  try {
    if (rig.is_nested()) {
      start_and_wait([&] { child->wait(10ms); });
    } else {
      if (rig.bench().equipment().simulated) rig.console().warn({}, "the bench is simulated");
      BenchServer server{rig.bench()};
      rig.export_to_children(server.address());
      rig.local().while_on([&] { start_and_wait([&] { server.serve(10ms); }); }, rest);
    }
  } catch (const std::exception&) {
    if (child) child->wait(5s);  // the panel is off by now, so it may take its time to tidy up
    throw;
  }
  return status;
}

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
  std::string head = sheet_head(has.simulated, setup.panel, options);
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

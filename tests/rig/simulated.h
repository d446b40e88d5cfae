// A LocalBench on the simulator.
#pragma once

#include "power/formats/text.h"
#include "power/planner.h"
#include "rig/local_bench.h"
#include "rig/stop.h"
#include "simulator/simulator.h"
#include "support/support.h"

namespace test {

struct Simulated : rig::Observer {
  /// `rig_file` replaces the simulator's own.
  explicit Simulated(const std::string& model, const rig::sim::Faults& faults = {},
                     const std::string& rig_file = "")
      : spec{panel(model)},
        simulator{spec, faults},
        rig{read(rig_file.empty() ? simulator.rig_file() : rig_file)} {
    simulator.on_interrupt = [this] { interrupted = true; };
  }

  [[nodiscard]] power::Plan logged() const {
    io::Input text = input(log_text);
    return power::read_plan(text, spec);
  }

  /// The signals that are really on, joined by spaces.
  [[nodiscard]] std::string live() const {
    std::string names;
    for (const spec::Signal& signal : spec.power.signals) {
      if (simulator.panel().is_on(signal.name)) names += (names.empty() ? "" : " ") + signal.name;
    }
    return names;
  }

  rig::Rig read(const std::string& text) {
    io::Input file = input(text, "rig.yaml");
    return rig::read_rig(file, "", context);
  }

  void log(const std::string& line) override { log_text += line; }
  void check_stop() override {
    if (interrupted || stop_if()) throw rig::Stopped{SIGINT};
  }

  const spec::Panel& spec;
  rig::sim::Simulator simulator;
  rig::Context context{simulator.clock(), simulator, true};
  rig::Rig rig;
  rig::StateFile state_file;
  std::string log_text;
  std::function<bool()> stop_if = [] { return false; };
  bool interrupted = false;
  rig::LocalBench bench{rig, &spec, context, state_file, *this, {.accept_assumed = true}};
};

}  // namespace test

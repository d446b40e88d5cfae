#include <unistd.h>

#include "commands.h"
#include "core/text.h"
#include "io/process.h"
#include "io/text_reader.h"
#include "power/formats/text.h"
#include "rig/remote.h"
#include "sequencer/preflight.h"
#include "spec/loader.h"

namespace {

using namespace std::chrono_literals;

// Without --panel, a plan is for the panel that it names.
spec::Panel panel_of_plan(cli::Session& session, io::Input& input) {
  if (session.optional_panel() == nullptr) {
    const std::string start = io::peek_text(input);
    for (const std::string_view line : core::split(start, '\n')) {
      const auto words = core::words(line);
      if (words.size() == 2 && core::iequals(words[0], "panel"))
        return spec::load(words[1], session.warner());
    }
  }
  return session.panel();
}

void print_rehearsal(io::Output& output, const power::Plan& plan, Connection& rig) {
  constexpr long kMostCyclesShown = 3;
  power::Plan shown = rig::rehearse(plan, *rig.panel(), rig.local().wiring(), kMostCyclesShown);
  shown.notes = {"A dry run: no device was opened. The times are when each command would reach its device."};
  if (plan.count > kMostCyclesShown)
    shown.notes.push_back(fmt::format("Only the first cycles of {} are shown.", plan.count));
  for (const rig::SwitchedSignal& signal : rig.local().wiring().signals) {
    shown.notes.push_back(fmt::format("{} is on {}{}", signal.name(), signal.binding().output.str(),
                                      rig.bench().equipment().simulated ? " (simulated)" : ""));
  }
  output.write(power::to_text(shown));
}

void run_plan(cli::Session& session, const RigOptions& options, const std::vector<std::string>& files,
              bool dry_run) {
  if (files.size() > 1) throw core::Error{"one plan is run at a time; give one"};
  if (files.empty() && ::isatty(STDIN_FILENO) == 1)
    throw core::Error{"no plan given; pipe in one from power-seq-plan"};
  io::Input input = session.open(files.empty() ? "-" : files[0]);
  const spec::Panel panel = panel_of_plan(session, input);
  input.on_warning = [](auto&&...) {};  // its only warning, of another model, is an error here
  const power::Plan plan = power::read_plan(input, panel);
  if (!plan.panel.empty() && !core::iequals(plan.panel, panel.model)) {
    throw core::Error{input.where(),
                      "the plan is for {}, not for {}; make it again for the panel on the bench",
                      core::quoted(plan.panel), panel.model};
  }
  Connection::during(
      session, options, {.panel = &panel, .logs = !dry_run, .offline = dry_run}, [&](Connection& rig) {
        if (rig.is_nested())
          throw core::Error{"the enclosing 'panel-rig with' does the switching; run the plan outside it"};
        dry_run ? print_rehearsal(session.output(), rig.local().approve(plan), rig) : rig.local().run(plan);
      });
}

// Waits for the child while `watch` guards the panel. If that throws, the child is told to stop.
int see_through(io::Process& child, const std::function<void()>& watch) {
  try {
    while (!child.wait(0ms)) watch();
  } catch (const std::exception& cause) {
    const auto* stop = dynamic_cast<const rig::Stopped*>(&cause);
    child.signal(stop != nullptr ? stop->signal() : SIGTERM);
    throw;
  }
  return *child.wait(0ms);
}

int run_powered(Connection& rig, const std::vector<std::string>& command, bool logs) {
  std::optional<io::Process> child;
  int status = 0;
  const auto start_and_wait = [&](const std::function<void()>& idle) {
    status = see_through(child.emplace(command, io::Process::Options{}), [&] {
      idle();
      rig.console().check_stop();
    });
  };
  try {
    if (rig.is_nested()) {
      start_and_wait([&] { child->wait(10ms); });
    } else {
      rig::BenchServer server{rig.bench()};
      rig.export_to_children(server.address());
      rig.local().while_on([&] { start_and_wait([&] { server.serve(10ms); }); }, logs);
    }
  } catch (const std::exception&) {
    if (child) child->wait(5s);  // the panel is off by now, so it may take its time to tidy up
    throw;
  }
  return status;
}

void run_with(cli::Session& session, const RigOptions& options, const std::vector<std::string>& command,
              bool dry_run) {
  if (command.empty())
    throw core::Error{"no command given; write it after '--', as in: with -- ./my-test.sh"};
  rig::SystemPorts{}.find_program(command[0]);
  const bool logs = !dry_run && session.options().output != "-";
  Connection::during(
      session, options, {.panel = &session.panel(), .logs = logs, .offline = dry_run}, [&](Connection& rig) {
        if (dry_run)
          return print_rehearsal(session.output(), rig.local().approve(rig.local().usual_cycle()), rig);
        if (!rig.is_nested() && rig.bench().equipment().simulated)
          rig.console().warn({}, "the bench is simulated");
        session.exit_with(run_powered(rig, command, logs));
      });
}

}  // namespace

void add_power_commands(cli::Tool& tool, const RigOptions& options) {
  constexpr const char* kDryRunHelp = "Check everything and print what would be switched; open no device";
  cli::Command& run = tool.command("run", "Carry out a plan from power-seq-plan, and print its log");
  const auto& plans = run.arguments("PLAN", "The plan; none or - is standard input");
  const bool& dry_plan = run.flag("--dry-run", kDryRunHelp);
  run.action(stoppable([&](cli::Session& session) { run_plan(session, options, plans, dry_plan); }));

  cli::Command& with = tool.command("with", "Power on, run a command, and always power off");
  const auto& command = with.arguments("COMMAND", "The command and its arguments, after --");
  const bool& dry_with = with.flag("--dry-run", kDryRunHelp);
  with.action(stoppable([&](cli::Session& session) { run_with(session, options, command, dry_with); }));

  tool.command("off", "Power down in order, from any state").action(stoppable([&](cli::Session& session) {
    Connection::during(session, options, {.logs = true}, [](Connection& rig) { rig.bench().power_down(); });
  }));
}

#include <unistd.h>

#include "commands.h"
#include "core/text.h"
#include "io/process.h"
#include "io/text_reader.h"
#include "power/formats/text.h"
#include "rig/remote.h"
#include "spec/loader.h"

namespace {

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
  options.use(session, {.panel = &panel, .logs = !dry_run, .offline = dry_run}, [&](rig::Connection& rig) {
    if (rig.is_nested())
      throw core::Error{"the enclosing 'panel-rig with' does the switching; run the plan outside it"};
    dry_run ? session.output().write(rig::dry_run(rig, plan)) : rig.local().run(plan);
  });
}

void run_with(cli::Session& session, const RigOptions& options, const std::vector<std::string>& command,
              bool dry_run) {
  if (command.empty())
    throw core::Error{"no command given; write it after '--', as in: with -- ./my-test.sh"};
  rig::SystemPorts{}.find_program(command[0]);
  const bool logs = !dry_run && session.options().output != "-";
  options.use(session, {.panel = &session.panel(), .logs = logs, .offline = dry_run},
              [&](rig::Connection& rig) {
                if (dry_run) return session.output().write(rig::dry_run(rig, rig.local().usual_cycle()));
                session.exit_with(rig::run_powered(rig, command, logs));
              });
}

}  // namespace

void add_power_commands(cli::Tool& tool, const RigOptions& options) {
  constexpr const char* kDryRunHelp = "Check everything and print what would be switched; open no device";
  cli::Command& run = tool.command("run", "Carry out a plan from power-seq-plan, and print its log");
  const auto& plans = run.arguments("PLAN", "The plan; none or - is standard input");
  const bool& dry_plan = run.flag("--dry-run", kDryRunHelp);
  run.action([&](cli::Session& session) { run_plan(session, options, plans, dry_plan); });

  cli::Command& with = tool.command("with", "Power on, run a command, and always power off");
  const auto& command = with.arguments("COMMAND", "The command and its arguments, after --");
  const bool& dry_with = with.flag("--dry-run", kDryRunHelp);
  with.action([&](cli::Session& session) { run_with(session, options, command, dry_with); });

  tool.command("off", "Power down in order, from any state").action([&](cli::Session& session) {
    options.use(session, {.logs = true}, [](rig::Connection& rig) { rig.bench().power_down(); });
  });
}

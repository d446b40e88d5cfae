#include <unistd.h>

#include <filesystem>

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
  const std::string model =
      session.optional_panel() == nullptr ? power::model_named_in(io::peek_text(input)) : "";
  return model.empty() ? session.panel() : spec::load(model, session.warner());
}

// --output appears only at the end, and a long run must not lose its log to a power cut.
std::string log_file_for(const power::Plan& plan, const std::string& output,
                         const std::optional<std::string>& resume) {
  if (resume && plan.count < 2)
    throw core::Error{"only a plan that repeats can be resumed; give --count to power-seq-plan"};
  if (resume && output != "-" && output != *resume)
    throw core::Error{"--resume adds to its own file; leave --output out"};
  if (resume) return *resume;
  std::error_code absent;
  const auto file = std::filesystem::status(output, absent);
  if (plan.count < 2 || output == "-" || output.starts_with("/dev/") ||
      (exists(file) && !is_regular_file(file)))
    return "";
  (void)io::Output::open(output);  // for its refusals
  return output;
}

void run_plan(cli::Session& session, const RigOptions& options, const std::vector<std::string>& files,
              rig::RunOptions how, const std::optional<std::string>& resume, bool dry_run) {
  if (files.size() > 1)
    throw core::Error{"one plan is run at a time; give one, or --every N before a command"};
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
  how.resume = resume.has_value();
  if (!dry_run) how.log_file = log_file_for(plan, session.options().output, resume);
  options.use(
      session, {.panel = &panel, .logs = !dry_run && how.log_file.empty(), .offline = dry_run},
      [&](rig::Connection& rig) {
        if (rig.is_nested())
          throw core::Error{"the enclosing 'panel-rig with' does the switching; run the plan outside it"};
        dry_run ? session.output().write(rig::dry_run(rig, plan)) : rig::run_plan(rig, plan, how);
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

void add_power_commands(cli::Tool& tool, const RigOptions& options, size_t command_words) {
  constexpr const char* kDryRunHelp = "Check everything and print what would be switched; open no device";
  cli::Command& run = tool.command("run", "Carry out a plan from power-seq-plan, and print its log");
  const auto& words =
      run.arguments("PLAN", "The plan; none or - is standard input. After --, the command for --every");
  const auto& every = run.integer("--every", "N", 1, power::kMaxCycles,
                                  "Run the command after -- while lit, in every Nth cycle");
  const auto& resume = run.text("--resume", "LOG", "Go on after the last cycle in this log, and add to it");
  const bool& dry_plan = run.flag("--dry-run", kDryRunHelp);
  run.action([&, command_words](cli::Session& session) {
    const auto command =
        words.end() - static_cast<ptrdiff_t>(every ? std::min(command_words, words.size()) : 0);
    if (every && command == words.end())
      throw core::Error{"--every needs a command; write it like: --every 100 -- ./check.sh"};
    if (every) rig::SystemPorts{}.find_program(*command);
    run_plan(session, options, {words.begin(), command}, {every.value_or(0), {command, words.end()}}, resume,
             dry_plan);
  });

  cli::Command& with = tool.command("with", "Power on, run a command, and always power off");
  const auto& command = with.arguments("COMMAND", "The command and its arguments, after --");
  const bool& dry_with = with.flag("--dry-run", kDryRunHelp);
  with.action([&](cli::Session& session) { run_with(session, options, command, dry_with); });

  tool.command("off", "Power down in order, from any state").action([&](cli::Session& session) {
    options.use(session, {.logs = true}, [](rig::Connection& rig) { rig.bench().power_down(); });
  });
}

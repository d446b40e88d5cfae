// The commands that switch: run, with, and the programs that they start while the panel is lit.
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "core/text.h"
#include "io/process.h"
#include "power/formats/text.h"
#include "rig/commands.h"
#include "rig/remote.h"
#include "sequencer/preflight.h"

namespace rig {
namespace {

/// Runs the user's program, which may use the bench, while the panel is watched.
class UserProgram {
 public:
  explicit UserProgram(Connection& rig) : rig_{rig} {
    if (!rig.is_nested()) rig.export_to_children(server_.emplace(rig.bench()).address());
  }
  UserProgram(const UserProgram&) = delete;
  UserProgram& operator=(const UserProgram&) = delete;
  // One that still runs was told to stop. The panel is off by now, so it may take its time to tidy up.
  ~UserProgram() {
    server_.reset();
    if (child_) child_->wait(5s);
  }

  int run(const std::vector<std::string>& command, int output = -1) {
    child_.emplace(command, io::Process::Options{.standard_streams = {-1, output, -1}});
    try {
      while (!child_->wait(server_ ? 0ms : 10ms)) {
        if (child_->last_signal() != 0) wake_or_give_up(command[0]);
        if (server_) server_->serve(10ms);
        rig_.bench().keep_watch();
      }
    } catch (const std::exception& cause) {
      const auto* stop = dynamic_cast<const Stopped*>(&cause);
      child_->signal(stop != nullptr ? stop->signal() : SIGTERM);
      child_->signal(SIGCONT);
      throw;
    }
    return *child_->wait();
  }

 private:
  // A suspended program would keep the panel lit for ever.
  void wake_or_give_up(const std::string& program) {
    if (child_->last_signal() != SIGTSTP) {
      throw core::Error{"{} was suspended ({}); run it in the foreground, or without the terminal",
                        core::quoted(program), ::strsignal(child_->last_signal())};
    }
    SignalGuard::was_asked_to_suspend();  // the same key
    child_->signal(SIGCONT);
    rig_.console().refuse_to_suspend();
  }

  Connection& rig_;
  std::optional<BenchServer> server_;
  std::optional<io::Process> child_;
};

// The bytes up to the last line end: a run that was killed may have left half a line.
size_t whole_lines(const std::string& path) {
  io::Input input = io::Input::open(path);
  std::string buffer(1U << 16U, '\0');
  size_t length = 0;
  for (size_t done = 0, count = 0; (count = input.read_some(buffer)) > 0; done += count) {
    if (const size_t end = buffer.rfind('\n', count - 1); end != std::string::npos) length = done + end + 1;
  }
  return length;
}

// Nothing for a log that is still to be started.
std::optional<power::Plan> progress_in(const std::string& path, const power::Plan& plan, Connection& rig) {
  std::error_code absent;
  if (!std::filesystem::exists(path, absent)) return std::nullopt;
  if (!std::filesystem::is_regular_file(path, absent))
    throw core::Error{core::Location{path}, "a log to resume must be a plain file; name one"};
  io::Input input = io::Input::open(path);
  if (input.peek(1).empty()) return std::nullopt;
  if (input.peek(9) != "panel-log")
    throw core::Error{input.where(), "this is not a log as panel-rig wrote it; name that, or a new file"};
  power::Plan log = power::read_progress(input, *rig.panel());
  const auto describe = [](const std::string& model, long cycles, double period_ms, bool simulated) {
    return fmt::format("{} {}cycles of {:.3f} ms on {}", cycles, simulated ? "simulated " : "", period_ms,
                       core::quoted(model));
  };
  const std::string logged =
      describe(log.panel, log.run->cycles_planned, log.run->period_ms, log.run->simulated);
  const std::string asked =
      describe(rig.panel()->model, plan.count, plan.end_ms, rig.bench().equipment().simulated);
  if (logged == asked && log.run->cycles_done <= plan.count) return log;
  throw core::Error{input.where(),
                    "it is the log of {}, and this plan has {}; give the same plan, or a new log", logged,
                    asked};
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

void run_plan(Connection& rig, const power::Plan& plan, const RunOptions& options) {
  if (!switches_on(rig.local().approve(plan)) && options.every > 0)
    throw core::Error{"the plan switches nothing on, so there is nothing to check; leave --every out"};
  if (options.every > plan.count)
    throw core::Error{"the plan has {} cycles, so the check would never run; lower --every", plan.count};
  BurnIn burn_in{.every = options.every};
  if (const auto log = options.resume ? progress_in(options.log_file, plan, rig) : std::nullopt) {
    burn_in.cycles_done = log->run->cycles_done;
    burn_in.log_ended_at = Millis{log->end_ms};
    if (!rig.trouble().empty()) rig.bench().power_down();
    if (burn_in.cycles_done == plan.count && log->run->ended && log->run->faults.empty())
      return rig.console().warn({options.log_file}, fmt::format("all {} cycles are done", plan.count));
    rig.console().warn({options.log_file},
                       fmt::format("resuming after cycle {} of {}", burn_in.cycles_done, plan.count));
  }
  if (!options.log_file.empty())
    rig.console().log_to(options.log_file, burn_in.log_ended_at ? whole_lines(options.log_file) : 0);

  std::optional<UserProgram> program;
  if (options.every > 0) program.emplace(rig);
  burn_in.check = [&](long cycle) {
    ::setenv("PANEL_CYCLE", std::to_string(cycle).c_str(), 1);
    const int status = program->run(options.check, rig.console().logs_to_stdout() ? STDERR_FILENO : -1);
    if (status != 0)
      throw core::OutOfSpec{"the check {} exited with {} in cycle {}", core::quoted(options.check[0]), status,
                            cycle};
    rig.console().log(power::comment_line(fmt::format("the check passed in cycle {}", cycle)));
  };
  rig.local().run(plan, burn_in);
}

int run_powered(Connection& rig, const std::vector<std::string>& command, bool rest) {
  UserProgram program{rig};
  if (rig.is_nested()) return program.run(command);
  if (rig.bench().equipment().simulated) rig.console().warn({}, "the bench is simulated");
  int status = 0;
  rig.local().while_on([&] { status = program.run(command); }, rest);
  return status;
}

}  // namespace rig

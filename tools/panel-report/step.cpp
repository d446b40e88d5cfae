#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "commands.h"
#include "core/text.h"
#include "io/process.h"
#include "report/record_formats.h"
#include "report/record_reader.h"
#include "report/report.h"

namespace {

volatile std::sig_atomic_t child_pid = 0;
volatile std::sig_atomic_t caught_signal = 0;

// The step may be driving a bench, so it is given the time to power down. The terminal sends it Ctrl-C
// itself.
void on_signal(int signal, siginfo_t* info, void* /*context*/) {
  caught_signal = signal;
  if (child_pid > 0 && info->si_code == SI_USER) ::kill(child_pid, signal);
}

void outlive_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action{};
    ::sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action.sa_sigaction = on_signal;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    ::sigaction(signal, &action, nullptr);
  }
}

void write_record(core::Record record, cli::Session& session) {
  if (record.dut.serial.empty()) record.dut = session.sink().settings().dut;
  session.output().write(report::to_json(record));
}

struct Outcome {
  bool any_record = false;
  bool any_failure = false;
  std::string trouble;
};

Outcome pass_records_on(io::Input& input, cli::Session& session) {
  Outcome outcome;
  try {
    report::read_records(input, [&](core::Record record, const core::Location&) {
      outcome.any_record = true;
      outcome.any_failure = outcome.any_failure || record.verdict() == core::Verdict::fail;
      write_record(std::move(record), session);
    });
  } catch (const core::Error& error) {
    outcome.trouble = fmt::format("line {} of its output: {}", error.where().line, error.what());
  }
  return outcome;
}

std::string trouble_of(const std::vector<std::string>& command, bool has_records, cli::Session& session) {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) throw core::Error{"cannot make a pipe: {}", std::strerror(errno)};
  io::Input input = io::Input::open(fmt::format("/dev/fd/{}", ends[0]));
  ::close(ends[0]);
  std::optional<io::Process> child;
  std::string refusal;
  try {
    child.emplace(command,
                  io::Process::Options{.standard_streams = {-1, has_records ? ends[1] : STDERR_FILENO, -1}});
  } catch (const core::Error& error) {
    refusal = error.what();
  }
  ::close(ends[1]);
  if (!child) return refusal;
  child_pid = child->pid();
  if (caught_signal != 0) child->signal(caught_signal);  // it came while there was no pid to pass it to

  Outcome outcome;
  std::exception_ptr closed_pipe;
  try {
    outcome = pass_records_on(input, session);
  } catch (const io::ClosedPipe&) {
    closed_pipe = std::current_exception();
  }
  // Closing the pipe would cut the step short, and leaving would kill it.
  for (std::array<char, 4096> rest{}; input.read_some(rest) > 0;) continue;
  const int code = *child->wait();
  child_pid = 0;
  if (closed_pipe) std::rethrow_exception(closed_pipe);
  if (child->last_signal() != 0) return fmt::format("it was killed: {}", ::strsignal(child->last_signal()));
  // Exit code 1 is the step's verdict, but only if a record bears it out.
  if (code > cli::kOutOfSpec || (code == cli::kOutOfSpec && !outcome.any_failure))
    return report::exit_trouble(code);
  if (!outcome.trouble.empty()) return outcome.trouble;
  if (caught_signal != 0) return "it was interrupted";
  return has_records && !outcome.any_record ? "it printed no record" : "";
}

}  // namespace

void run_step(const std::string& name, const std::vector<std::string>& command, bool has_records,
              cli::Session& session) {
  if (command.empty()) throw core::Error{"--run needs a command; write --run NAME -- COMMAND"};
  session.sink();  // a bad output or identity is refused before the step starts
  outlive_signals();
  const std::string trouble = trouble_of(command, has_records, session);
  if (!trouble.empty()) session.warn(core::Location{name}, trouble);
  if (!trouble.empty() || !has_records) write_record(report::step_record(name, trouble), session);
  if (caught_signal != 0) session.exit_with(128 + caught_signal);
}

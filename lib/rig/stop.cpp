#include "rig/stop.h"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cstring>

#include "power/formats/text.h"

namespace rig {
namespace {

std::atomic<int> first_signal = 0;
std::atomic<bool> suspend_asked = false;

void note_signal(int number) {
  int none = 0;
  if (number == SIGTSTP) suspend_asked = true;
  if (number != SIGTSTP) first_signal.compare_exchange_strong(none, number);
}

}  // namespace

void occupy_standard_streams() {
  int fd = 0;
  while ((fd = ::open("/dev/null", O_RDWR)) >= 0 && fd <= STDERR_FILENO) continue;
  if (fd >= 0) ::close(fd);
}

Stopped::Stopped(int signal)
    : signal_{signal}, text_{std::string{power::kStoppedBySignal} + ": " + ::strsignal(signal)} {}

SignalGuard::SignalGuard() {
  struct sigaction noting{};
  noting.sa_handler = note_signal;
  noting.sa_flags = SA_RESTART;
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU, SIGTSTP}) {
    struct sigaction earlier{};
    ::sigaction(number, nullptr, &earlier);
    if (number == SIGHUP && earlier.sa_handler == SIG_IGN) continue;  // under nohup
    ::sigaction(number, &noting, nullptr);
    earlier_.emplace_back(number, earlier);
  }
  // A job in the background that touches its terminal would be suspended, with the panel unwatched.
  struct sigaction ignoring{};
  ignoring.sa_handler = SIG_IGN;
  for (const int number : {SIGTTIN, SIGTTOU}) {
    struct sigaction earlier{};
    ::sigaction(number, &ignoring, &earlier);
    earlier_.emplace_back(number, earlier);
  }
}

SignalGuard::~SignalGuard() {
  for (const auto& [number, action] : earlier_) ::sigaction(number, &action, nullptr);
}

void SignalGuard::check() {
  if (const int number = first_signal) throw Stopped{number};
}

bool SignalGuard::was_asked_to_suspend() { return suspend_asked.exchange(false); }

void SignalGuard::pass_on() {
  const int number = first_signal;
  if (number == 0) return;
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace rig

#pragma once

#include <csignal>
#include <exception>
#include <string>
#include <utility>
#include <vector>

namespace rig {

/// Opens /dev/null on each standard stream that is closed. Else a device would get its number, and with it
/// the log.
void occupy_standard_streams();

/// Thrown where it is safe to stop, after a signal asked us to.
class Stopped : public std::exception {
 public:
  explicit Stopped(int signal);
  [[nodiscard]] int signal() const { return signal_; }
  [[nodiscard]] const char* what() const noexcept override { return text_.c_str(); }

 private:
  int signal_;
  std::string text_;
};

/// While one lives, a signal that would end the process is only noted, however often it comes, and
/// Ctrl-Z is ignored: either would leave the panel half-way through its sequence.
class SignalGuard {
 public:
  SignalGuard();
  SignalGuard(const SignalGuard&) = delete;
  SignalGuard& operator=(const SignalGuard&) = delete;
  ~SignalGuard();

  /// Throws Stopped once a signal has come.
  static void check();
  /// True once for each Ctrl-Z.
  static bool was_asked_to_suspend();
  /// Ends the process by the signal that came, if one did, so that a shell's loop stops too.
  static void pass_on();

 private:
  std::vector<std::pair<int, struct sigaction>> earlier_;
};

}  // namespace rig

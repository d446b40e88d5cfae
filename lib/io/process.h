// Other programs, started without a shell, and the environment that this one was given.
#pragma once

#include <sys/types.h>

#include <array>
#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace io {

/// The value of an environment variable, or `fallback` when it is unset or empty.
std::string environment(const char* name, std::string_view fallback = "");

/// Whether `name` is a program on the PATH, or the path of one.
bool is_program(const std::string& name);

/// A child. One that still runs when this is destroyed is killed.
class Process {
 public:
  using Timeout = std::chrono::duration<double, std::milli>;

  struct Options {
    std::array<int, 3> standard_streams{-1, -1, -1};  ///< -1 shares ours
    bool own_group = false;                           ///< out of reach of the terminal's Ctrl-C
  };

  /// Throws an Error when the program cannot be started.
  Process(const std::vector<std::string>& arguments, const Options& options);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  /// Its exit status as a shell reports it, or nothing if it still runs after `timeout`.
  std::optional<int> wait(Timeout timeout = Timeout::max());
  void signal(int number);

  [[nodiscard]] pid_t pid() const { return pid_; }
  /// The signal that ended it, or that holds it suspended, as wait() last found it; else 0.
  [[nodiscard]] int last_signal() const { return last_signal_; }

 private:
  pid_t pid_ = 0;
  bool own_group_;
  int pidfd_ = -1;
  int last_signal_ = 0;
  std::optional<int> status_;
};

struct Invocation {
  std::vector<std::string> arguments;
  std::string_view input;
  Process::Timeout timeout = Process::Timeout::max();
  /// Gets the output so far every 10 ms. If it throws, the program is killed.
  std::function<void(std::string_view output)> meanwhile;
  size_t max_output = 64U << 10U;  ///< of each stream; the rest is dropped
  bool own_group = false;
};

struct Completion {
  int status = 0;  ///< as a shell reports it
  std::string output;
  std::string errors;
  bool timed_out = false;  ///< and so was killed
};

/// Runs a program to its end, and collects what it prints. Throws an Error when it cannot be started.
Completion run_program(const Invocation& invocation);

}  // namespace io

#include "rig/console.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "core/text.h"
#include "rig/stop.h"

namespace rig {

Console::Console(bool quiet, io::Output* output, bool logs)
    : quiet_{quiet},
      shows_progress_{!quiet && ::isatty(STDERR_FILENO) == 1},
      logs_{logs},
      shows_cycles_{shows_progress_ && logs && !output->is_terminal()},  // else the log shows them
      output_{output},
      errors_{[](std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }, -1} {
  const auto deliver = [output](std::string_view text) {
    output->write(text);
    output->flush();
  };
  if (output != nullptr) results_.emplace(deliver, output->descriptor());
}

void Console::clear_progress() {
  if (!std::exchange(progress_, {}).empty()) errors_.write("\r\x1b[K");
}

void Console::print(const std::string& line) {
  clear_progress();
  errors_.write(core::printable(line) + '\n');
}

void Console::say(const core::Location& where, const std::string& message) {
  print(fmt::format("panel-rig: {}{}{}", where.str(), where.file.empty() ? "" : ": ", message));
}

void Console::warn(const core::Location& where, const std::string& message) {
  if (!quiet_ && std::exchange(last_warning_, message) != message) say(where, message);
}

core::Warn Console::warner() {
  return [this](const core::Location& where, const std::string& message) { warn(where, message); };
}

void Console::progress(const std::string& text) {
  if (!shows_progress_ || text == progress_) return;
  progress_ = text;
  errors_.write(fmt::format("\r{}\x1b[K\r", core::printable(text)));
}

void Console::in_cycle(long cycle, long cycles, Millis left) {
  if (!shows_cycles_ || clock_.now() < next_progress_) return;
  next_progress_ = clock_.now() + 100ms;
  progress(fmt::format("cycle {} of {}, {} left", cycle, cycles, clock_text(left)));
}

void Console::log_to(const std::string& path, size_t keep) {
  const auto require = [path](bool done) {
    if (!done)
      throw core::Error{core::Location{path},
                        "cannot write it: {}; check the folder, its permissions and free space",
                        std::strerror(errno)};
  };
  if (struct stat found{}; ::lstat(path.c_str(), &found) != 0) new_log_ = path;
  log_file_ = Descriptor{::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)};
  require(static_cast<bool>(log_file_));
  results_.emplace(
      [require, fd = log_file_.get(), length = std::optional{keep}](std::string_view text) mutable {
        if (length) require(::ftruncate(fd, static_cast<off_t>(*std::exchange(length, {}))) == 0);
        for (ssize_t count = 0; !text.empty(); text.remove_prefix(static_cast<size_t>(count)))
          require((count = ::write(fd, text.data(), text.size())) > 0);
        require(::fdatasync(fd) == 0);
      },
      -1);
  logs_ = true;
  shows_cycles_ = shows_progress_;
}

void Console::refuse_to_suspend() {
  ::kill(0, SIGCONT);
  say({}, "Ctrl-Z is ignored, since the panel would stay on unwatched; Ctrl-C powers down");
}

void Console::stream(std::string_view text) {
  streamed_ = true;
  results_->write(text);
}

void Console::log(const std::string& line) {
  if (logs_) stream(line);
}

void Console::check_stop() {
  SignalGuard::check();
  if (SignalGuard::was_asked_to_suspend()) refuse_to_suspend();
  if (results_) results_->check();
}

void Console::finish() {
  clear_progress();
  if (!streamed_ && !new_log_.empty()) ::unlink(std::exchange(new_log_, {}).c_str());
  // Whoever sent a signal should not have to wait for a reader that has stalled.
  if (!errors_.drain(1s) || (results_ && !results_->drain(1s))) SignalGuard::pass_on();
  if (results_) results_->finish();
  if (streamed_ && output_ != nullptr) output_->commit();
}

bool Console::is_present() const { return ::isatty(STDIN_FILENO) == 1; }

// A byte at a time, since what follows the line belongs to the next command.
std::optional<std::string> Console::answer(Millis timeout) {
  pollfd keyboard{.fd = STDIN_FILENO, .events = POLLIN};
  if (::poll(&keyboard, 1, static_cast<int>(timeout.count())) != 1) return std::nullopt;
  char key = 0;
  const bool ended = ::read(STDIN_FILENO, &key, 1) != 1;
  if (ended && typed_.empty())
    throw core::Error{
        "no one is there to press Enter; run it at a terminal, or give a line for each request"};
  if (ended || key == '\n') return std::exchange(typed_, {});
  typed_ += key;
  if (typed_.size() > 1000) throw core::Error{"the answer is too long; give a short line for each request"};
  return std::nullopt;
}

}  // namespace rig

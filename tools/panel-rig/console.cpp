#include "console.h"

#include <poll.h>
#include <unistd.h>

#include <cstdio>

#include "core/text.h"

Console::Console(bool quiet)
    : quiet_{quiet},
      shows_progress_{!quiet && ::isatty(STDERR_FILENO) == 1},
      writer_{[](std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }, -1} {}

Console::~Console() { clear_progress(); }

void Console::clear_progress() {
  if (!std::exchange(progress_, {}).empty()) writer_.write("\r\x1b[K");
}

void Console::print(const std::string& line) {
  clear_progress();
  writer_.write(core::printable(line) + '\n');
}

void Console::say(const core::Location& where, const std::string& message) {
  print(fmt::format("panel-rig: {}{}{}", where.str(), where.file.empty() ? "" : ": ", message));
}

void Console::warn(const core::Location& where, const std::string& message) {
  if (!quiet_ && std::exchange(last_warning_, message) != message) say(where, message);
}

void Console::progress(const std::string& text) {
  if (!shows_progress_ || text == progress_) return;
  progress_ = text;
  writer_.write(fmt::format("\r{}\x1b[K\r", core::printable(text)));
}

bool Console::is_present() const { return ::isatty(STDIN_FILENO) == 1; }

void Console::ask(const std::string& request) {
  print(request + ", then press Enter.");
  pollfd keyboard{.fd = STDIN_FILENO, .events = POLLIN};
  for (char key = 0; key != '\n'; keep_watch()) {
    if (::poll(&keyboard, 1, 10) == 1 && ::read(STDIN_FILENO, &key, 1) != 1) {
      throw core::Error{
          "no one is there to press Enter; run it at a terminal, or give the rig a display and a positioner"};
    }
  }
}

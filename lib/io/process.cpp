#include "io/process.h"

#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "core/error.h"
#include "core/text.h"

namespace io {
namespace {

// Not a pipe: neither side can block the other, and a daemon that the program leaves behind does not keep
// us waiting.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view content = {}) : fd_{::memfd_create("panel-tools", MFD_CLOEXEC)} {
    if (fd_ >= 0 &&
        (content.empty() || ::pwrite(fd_, content.data(), content.size(), 0) == std::ssize(content)))
      return;
    const int error = errno;
    ::close(fd_);
    throw core::Error{"cannot make a file in memory: {}; close some programs", std::strerror(error)};
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { ::close(fd_); }

  [[nodiscard]] int descriptor() const { return fd_; }

  [[nodiscard]] std::string start(size_t most) const {
    struct stat file{};
    ::fstat(fd_, &file);
    std::string text(std::min(most, static_cast<size_t>(file.st_size)), '\0');
    text.resize(static_cast<size_t>(std::max<ssize_t>(0, ::pread(fd_, text.data(), text.size(), 0))));
    return text;
  }

 private:
  int fd_;
};

Process::Timeout time_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::steady_clock::now() - start;
}

}  // namespace

std::string environment(const char* name, std::string_view fallback) {
  const char* value = std::getenv(name);
  return std::string{value != nullptr && *value != '\0' ? value : fallback};
}

bool is_program(const std::string& name) {
  const auto runnable = [](const std::string& path) {
    struct stat file{};
    return ::stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode) && ::access(path.c_str(), X_OK) == 0;
  };
  if (name.find('/') != std::string::npos) return runnable(name);
  const char* folders = std::getenv("PATH");
  return std::ranges::any_of(core::split(folders != nullptr ? folders : "/bin:/usr/bin", ':'),
                             [&](std::string_view folder) {
                               return runnable(std::string{folder.empty() ? "." : folder} + '/' + name);
                             });
}

Process::Process(const std::vector<std::string>& arguments, const Options& options)
    : own_group_{options.own_group} {
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);

  posix_spawn_file_actions_t files;
  ::posix_spawn_file_actions_init(&files);
  for (int fd = 0; const int source : options.standard_streams) {
    if (source >= 0) ::posix_spawn_file_actions_adddup2(&files, source, fd);
    ++fd;
  }
  sigset_t ignored_here;
  ::sigemptyset(&ignored_here);
  for (const int number : {SIGPIPE, SIGXFSZ, SIGTTIN, SIGTTOU}) ::sigaddset(&ignored_here, number);
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setsigdefault(&attributes, &ignored_here);
  ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | (own_group_ ? POSIX_SPAWN_SETPGROUP : 0));
  std::signal(SIGCHLD, SIG_DFL);  // were it ignored, the exit status would be lost
  const int error = ::posix_spawnp(&pid_, argv[0], &files, &attributes, argv.data(), environ);
  ::posix_spawnattr_destroy(&attributes);
  ::posix_spawn_file_actions_destroy(&files);
  if (error != 0) {
    throw core::Error{"cannot run {}: {}; check its name, and that a script starts with #!",
                      core::quoted(arguments[0]), std::strerror(error)};
  }
  pidfd_ = static_cast<int>(::syscall(SYS_pidfd_open, pid_, 0));
}

Process::~Process() {
  signal(SIGKILL);
  wait(std::chrono::seconds{1});
  if (pidfd_ >= 0) ::close(pidfd_);
}

std::optional<int> Process::wait(Timeout timeout) {
  const auto start = std::chrono::steady_clock::now();
  while (!status_) {
    if (int raw = 0; ::waitpid(pid_, &raw, WNOHANG | WUNTRACED | WCONTINUED) == pid_) {
      last_signal_ = WIFSTOPPED(raw) ? WSTOPSIG(raw) : 0;
      if (WIFSIGNALED(raw)) last_signal_ = WTERMSIG(raw);
      if (WIFSIGNALED(raw)) status_ = 128 + last_signal_;
      if (WIFEXITED(raw)) status_ = WEXITSTATUS(raw);
      continue;
    }
    const double left_ms = (timeout - time_since(start)).count();
    if (left_ms <= 0) break;
    pollfd ended{.fd = pidfd_, .events = POLLIN};
    const double longest_ms = pidfd_ >= 0 ? 60'000 : 1;  // Linux before 5.3 has no pidfd
    ::poll(&ended, 1, static_cast<int>(std::ceil(std::min(left_ms, longest_ms))));
  }
  return status_;
}

void Process::signal(int number) {
  if (!status_) ::kill(own_group_ ? -pid_ : pid_, number);
}

Completion run_program(const Invocation& invocation) {
  const MemoryFile input{invocation.input};
  const MemoryFile output;
  const MemoryFile errors;
  const auto start = std::chrono::steady_clock::now();
  Process process{invocation.arguments,
                  {{input.descriptor(), output.descriptor(), errors.descriptor()}, invocation.own_group}};
  std::optional<int> status;
  while (!status && time_since(start) < invocation.timeout) {
    status = process.wait(std::chrono::milliseconds{10});
    if (!status && invocation.meanwhile) invocation.meanwhile(output.start(invocation.max_output));
  }
  return {status.value_or(128 + SIGKILL), output.start(invocation.max_output),
          errors.start(invocation.max_output), !status};
}

}  // namespace io

#include "io/output.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <utility>

#include "core/error.h"
#include "core/number.h"
#include "io/input.h"

namespace io {
namespace {

constexpr size_t kOutputBuffer = 64 * 1024;

std::string temporary_name(const std::string& target) { return fmt::format("{}.{}.tmp", target, ::getpid()); }

bool is_descriptor(const std::filesystem::path& path) {
  return path.native().starts_with("/proc/") && path.parent_path().filename() == "fd";
}

// Where the links lead, whether or not a file is there yet. A descriptor's link is not followed: the file
// behind it is someone's open stream.
std::filesystem::path follow_links(std::filesystem::path path) {
  constexpr int kMaxLinks = 40;
  for (int links = 0; links < kMaxLinks; ++links) {
    std::error_code error;
    const auto folder = std::filesystem::canonical(path.has_parent_path() ? path.parent_path() : ".", error);
    if (error) break;
    path = folder / path.filename();
    const auto next = std::filesystem::read_symlink(path, error);
    if (error || is_descriptor(path)) break;
    path = folder / next;
  }
  return path;
}

// A copy of our own descriptor shares its position, so that neither writes over the other.
int open_stream(const std::filesystem::path& path) {
  const auto number = core::to_integer(path.filename().native());
  if (number && path.native().starts_with(fmt::format("/proc/{}/", ::getpid())))
    return ::fcntl(static_cast<int>(*number), F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  return ::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY | (is_descriptor(path) ? O_APPEND : 0));
}

}  // namespace

Output Output::open(const std::string& path, bool spares_inputs) {
  if (path == "-" || path == "/dev/stdout") return {"<stdout>", STDOUT_FILENO};
  Output output{path, -1};
  struct stat old{};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) output.fail();
  const std::filesystem::path target = follow_links(path);
  if (is_descriptor(target) || (exists && !S_ISREG(old.st_mode))) {
    output.fd_ = open_stream(target);
    if (output.fd_ < 0) output.fail();
    return output;
  }

  output.target_ = target.string();
  output.spares_inputs_ = spares_inputs;
  output.refuse_input();
  // Moving a file into place asks only for the folder's permission, and root needs none.
  if (exists && ((old.st_mode & 0222U) == 0 || ::access(path.c_str(), W_OK) != 0))
    throw core::Error{core::Location{path}, "it is read-only; make it writable, or name another file"};
  // A file without a name leaves nothing behind if we are killed. Not every file system has them.
  const std::string folder = target.has_parent_path() ? target.parent_path().string() : ".";
  if (::access("/proc/self/fd", F_OK) == 0) {
    output.fd_ = ::open(folder.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
  }
  if (output.fd_ < 0) {
    const std::string temporary = temporary_name(output.target_);
    output.fd_ = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (output.fd_ < 0) output.fail();
    output.temporary_ = temporary;
  }
  if (exists) ::fchmod(output.fd_, old.st_mode & 0777U);
  return output;
}

Output::Output(Output&& other) noexcept
    : name_{std::move(other.name_)},
      fd_{std::exchange(other.fd_, -1)},
      buffer_{std::move(other.buffer_)},
      target_{std::move(other.target_)},
      temporary_{std::exchange(other.temporary_, {})},
      spares_inputs_{other.spares_inputs_} {}

Output::~Output() {
  if (fd_ > STDOUT_FILENO) ::close(fd_);
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void Output::refuse_input() const {
  if (spares_inputs_ && was_read(target_))
    throw core::Error{core::Location{name_},
                      "it is an input too, and would be replaced; write to another file"};
}

void Output::fail() const {
  const int error = errno;
  if (error == EPIPE) throw ClosedPipe{};
  throw core::Error{core::Location{name_},
                    "cannot write it: {}; check the folder, its permissions and free space",
                    std::strerror(error)};
}

void Output::write_descriptor(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(fd_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) bytes.remove_prefix(static_cast<size_t>(count));
  }
}

void Output::write(std::string_view bytes) {
  if (fd_ >= 0 && buffer_.size() + bytes.size() > kOutputBuffer) {
    flush();
    if (bytes.size() >= kOutputBuffer / 2) {
      write_descriptor(bytes);
      return;
    }
  }
  buffer_ += bytes;
}

void Output::vprint(fmt::string_view format, fmt::format_args args) {
  fmt::memory_buffer text;
  fmt::vformat_to(std::back_inserter(text), format, args);
  write({text.data(), text.size()});
}

void Output::flush() {
  if (fd_ < 0) return;
  // Emptied first, so that after a failure the same bytes are not tried again.
  std::string pending = std::exchange(buffer_, {});
  write_descriptor(pending);
  pending.clear();
  buffer_ = std::move(pending);
}

void Output::commit() {
  flush();
  if (target_.empty()) return;
  refuse_input();
  if (temporary_.empty()) {
    const std::string self = fmt::format("/proc/self/fd/{}", fd_);
    const std::string temporary = temporary_name(target_);
    if (::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, temporary.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
    temporary_ = temporary;
  }
  // Network file systems report a full disk only on close.
  if (::close(std::exchange(fd_, -1)) != 0 || std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
  target_.clear();
}

bool Output::is_terminal() const { return fd_ >= 0 && ::isatty(fd_) == 1; }

void Output::refuse_terminal(std::string_view what) const {
  if (is_terminal()) {
    throw core::Error{"{} is binary, and this is a terminal; use -o FILE, or pipe it to a program", what};
  }
}

void write_file(const std::string& path, std::string_view bytes) {
  Output output = Output::open(path, false);
  output.write(bytes);
  output.commit();
}

}  // namespace io

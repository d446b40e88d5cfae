#include "io/input.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>
#include <vector>

#include "io/read_ahead.h"

namespace io {
namespace {

std::vector<std::pair<dev_t, ino_t>>& files_read() {
  static std::vector<std::pair<dev_t, ino_t>> files;
  return files;
}

}  // namespace

bool was_read(const std::string& path) {
  struct stat status{};
  return ::stat(path.c_str(), &status) == 0 &&
         std::ranges::count(files_read(), std::pair{status.st_dev, status.st_ino}) > 0;
}

Input Input::open(const std::string& path) {
  Input input = path == "-" ? Input{"<stdin>", STDIN_FILENO}
                            : Input{path, ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY)};
  if (input.fd_ < 0) {
    const int error = errno;
    throw core::Error{input.where(), "cannot open it: {}; check the name and its permissions",
                      std::strerror(error)};
  }
  struct stat status{};
  input.folder_ = ::fstat(input.fd_, &status) == 0 && S_ISDIR(status.st_mode);
  if (S_ISREG(status.st_mode)) files_read().emplace_back(status.st_dev, status.st_ino);
  return input;
}

Input Input::from_memory(std::string name, std::string bytes) {
  Input input{std::move(name), -1};
  input.ahead_ = std::move(bytes);
  input.ended_ = true;
  return input;
}

Input::Input(std::string name, int fd) : name_{std::move(name)}, fd_{fd} {}

Input::Input(Input&& other) noexcept
    : on_warning{std::move(other.on_warning)},
      before_wait{std::move(other.before_wait)},
      encoding{std::move(other.encoding)},
      name_{std::move(other.name_)},
      fd_{std::exchange(other.fd_, -1)},
      folder_{other.folder_},
      ended_{other.ended_},
      ahead_{std::move(other.ahead_)},
      consumed_{other.consumed_},
      has_read_units_{other.has_read_units_},
      read_ahead_{std::move(other.read_ahead_)} {}

Input::~Input() {
  read_ahead_.reset();
  if (fd_ > STDIN_FILENO) ::close(fd_);
}

size_t Input::read_descriptor(std::span<char> buffer) {
  if (ended_ || buffer.empty()) return 0;
  if (folder_) throw core::Error{where(), "this is a folder; name a file in it"};
  if (before_wait) before_wait();
  if (read_ahead_) {
    const std::string_view bytes = read_ahead_->take(1, buffer.size());
    if (!bytes.empty()) return bytes.copy(buffer.data(), bytes.size());
    read_ahead_.reset();  // it met the end or a fault, which the next read meets again
  }
  for (;;) {
    const ssize_t count = ::read(fd_, buffer.data(), buffer.size());
    if (count >= 0) {
      ended_ = count == 0;
      return static_cast<size_t>(count);
    }
    const int error = errno;
    if (error != EINTR) throw core::Error{where(), "cannot read it: {}", std::strerror(error)};
  }
}

std::string_view Input::peek(size_t count) {
  while (ahead_.size() - consumed_ < count && !ended_) {
    ahead_.erase(0, std::exchange(consumed_, 0));
    const size_t held = ahead_.size();
    ahead_.resize(held + std::min(count - held, std::clamp<size_t>(held, 4096, 1U << 20U)));
    ahead_.resize(held + read_descriptor(std::span{ahead_}.subspan(held)));
  }
  return std::string_view{ahead_}.substr(consumed_, count);
}

size_t Input::read_some(std::span<char> buffer) {
  if (consumed_ == ahead_.size()) return read_descriptor(buffer);
  const size_t count = ahead_.copy(buffer.data(), buffer.size(), consumed_);
  consumed_ += count;
  return count;
}

size_t Input::read(std::span<char> buffer) {
  size_t filled = 0;
  while (const size_t count = read_some(buffer.subspan(filled))) filled += count;
  return filled;
}

std::string_view Input::read_units(size_t unit, std::span<char> room) {
  if (!std::exchange(has_read_units_, true)) read_ahead_ = ReadAhead::start(fd_);
  if (read_ahead_ && consumed_ == ahead_.size()) {
    if (const std::string_view units = read_ahead_->take(unit, room.size()); !units.empty()) return units;
    room = room.first(unit);  // it lies across two blocks
  }
  size_t count = read_some(room);
  count += read(room.subspan(count, (unit - (count % unit)) % unit));
  return {room.data(), count};
}

std::string Input::read_all(size_t max_bytes, std::string_view kind) {
  if (peek(max_bytes + 1).size() > max_bytes) {
    throw core::Error{where(), "larger than {}, the most for {}; is this the right file?",
                      format_size(max_bytes), kind};
  }
  ahead_.erase(0, std::exchange(consumed_, 0));
  return std::exchange(ahead_, {});
}

void Input::warn(long line, const std::string& message) const {
  if (on_warning) on_warning(where(line), message);
}

std::string format_size(size_t bytes) {
  return bytes >= 1U << 20U ? fmt::format("{} MiB", bytes >> 20U) : fmt::format("{} KiB", bytes >> 10U);
}

}  // namespace io

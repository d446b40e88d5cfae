#include "transport/descriptor.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cmath>
#include <cstring>

#include "core/error.h"

namespace rig {
namespace {

constexpr std::string_view kCheckCable = "check the cable and the device's power";

bool may_try_again() { return errno == EAGAIN || errno == EINTR; }

}  // namespace

void fail_with_errno(std::string_view what, std::string_view cure) {
  throw core::HardwareFault{"{}: {}; {}", what, std::strerror(errno), cure};
}

Descriptor::~Descriptor() {
  if (fd_ >= 0) ::close(fd_);
}

Descriptor Descriptor::open_device(const std::string& path, int flags) {
  const std::string what = "cannot open " + path;
  Descriptor device{::open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY)};
  if (device) return device;
  fail_with_errno(what, errno == EACCES ? "join the group that owns it, or add a udev rule"
                                        : "check that it is plugged in, and its name in the rig file");
}

bool Descriptor::wait(short events, Millis timeout) const {
  SystemClock clock;
  pollfd entry{.fd = fd_, .events = events};
  while (true) {
    const double left_ms = std::ceil(std::max(0.0, (timeout - clock.now()).count()));
    const int ready = ::poll(&entry, 1, static_cast<int>(left_ms));
    if (ready >= 0 || errno != EINTR) return ready != 0;
  }
}

bool Descriptor::try_lock() const { return ::flock(fd_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK; }

void Descriptor::write_all(std::string_view bytes, Millis timeout) const {
  while (!bytes.empty()) {
    if (!wait(POLLOUT, timeout)) throw core::HardwareFault{"it takes no data; {}", kCheckCable};
    const ssize_t count = ::write(fd_, bytes.data(), bytes.size());
    if (count < 0 && !may_try_again()) fail_with_errno("cannot write", kCheckCable);
    if (count > 0) bytes.remove_prefix(static_cast<size_t>(count));
  }
}

std::string Descriptor::read_some(Millis timeout) const {
  std::array<char, 16384> buffer;
  if (!wait(POLLIN, timeout)) return {};
  const ssize_t count = ::read(fd_, buffer.data(), buffer.size());
  if (count == 0) throw core::HardwareFault{"the connection was closed; {}", kCheckCable};
  if (count < 0 && !may_try_again()) fail_with_errno("cannot read", kCheckCable);
  return {buffer.data(), static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

}  // namespace rig

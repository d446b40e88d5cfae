// Serial ports, TCP sockets and USBTMC devices.
#include <fcntl.h>
#include <linux/major.h>
#include <linux/usb/tmc.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <map>

#include "core/error.h"
#include "transport/descriptor.h"
#include "transport/ports.h"

namespace rig {
namespace {

const std::map<int, speed_t>& termios_speeds() {
  static const std::map<int, speed_t> speeds{
      {300, B300},       {600, B600},       {1200, B1200},    {2400, B2400},   {4800, B4800},
      {9600, B9600},     {19200, B19200},   {38400, B38400},  {57600, B57600}, {115200, B115200},
      {230400, B230400}, {460800, B460800}, {921600, B921600}};
  return speeds;
}

Descriptor open_exclusively(const std::string& path, int flags) {
  Descriptor device = Descriptor::open_device(path, flags);
  if (!device.try_lock()) throw core::Error{"{} is in use; close the program that holds it", path};
  return device;
}

bool is_pseudo_terminal(const Descriptor& port) {
  struct stat status{};
  ::fstat(port.get(), &status);
  return major(status.st_rdev) - UNIX98_PTY_SLAVE_MAJOR < UNIX98_PTY_MAJOR_COUNT;
}

class SerialStream : public Stream {
 public:
  SerialStream(const StreamAddress& address, Millis timeout)
      : port_{open_exclusively(address.path, O_RDWR | O_NONBLOCK)},
        format_{address.format},
        timeout_{timeout},
        has_wire_{!is_pseudo_terminal(port_)} {
    termios line{};
    if (::tcgetattr(port_.get(), &line) != 0) {
      throw core::HardwareFault{"{} is not a serial port; correct 'port' in the rig file", address.path};
    }
    ::cfmakeraw(&line);
    line.c_iflag &= ~static_cast<tcflag_t>(IXOFF | IXANY | IGNPAR | INPCK);
    // A damaged character then becomes a NUL, and not another digit. In a binary reply NUL would read as off.
    if (format_.parity != 'N') line.c_iflag |= INPCK;
    line.c_cflag = CLOCAL | CREAD | (has_wire_ ? framing() : CS8);  // a pseudo-terminal takes no other
    ::cfsetspeed(&line, termios_speeds().at(format_.baud));
    if (::tcsetattr(port_.get(), TCSANOW, &line) != 0) {
      fail_with_errno("cannot set up " + address.path, "check 'baud' and 'framing' in the rig file");
    }
    ::tcflush(port_.get(), TCIFLUSH);
  }

  void write(std::string_view bytes) override {
    port_.write_all(bytes, timeout_);
    // Not tcdrain, which can hang on flow control and does not see into a USB adapter.
    if (has_wire_) SystemClock{}.sleep(format_.time_for(bytes.size()));
  }

  std::string read(Millis timeout) override { return port_.read_some(timeout); }

 private:
  [[nodiscard]] tcflag_t framing() const {
    tcflag_t flags = format_.data_bits == 7 ? CS7 : CS8;
    if (format_.parity != 'N') flags |= PARENB;
    if (format_.parity == 'O') flags |= PARODD;
    if (format_.stop_bits == 2) flags |= CSTOPB;
    if (format_.rts_cts) flags |= CRTSCTS;
    return flags;
  }

  Descriptor port_;
  SerialFormat format_;
  Millis timeout_;
  bool has_wire_;
};

class TcpStream : public Stream {
 public:
  TcpStream(const StreamAddress& address, Millis timeout) : timeout_{timeout} {
    const addrinfo wanted{.ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    const std::string service = std::to_string(address.tcp_port);
    if (const int error = ::getaddrinfo(address.host.c_str(), service.c_str(), &wanted, &found)) {
      throw core::HardwareFault{"cannot find {}: {}; correct 'host' in the rig file", address.host,
                                ::gai_strerror(error)};
    }
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner{found, ::freeaddrinfo};
    int error = 0;
    for (const addrinfo* each = found; each != nullptr; each = each->ai_next) {
      error = connect_to(*each);
      if (error == 0) return;
    }
    errno = error;
    fail_with_errno("cannot connect to " + address.str(), "check the instrument's network settings");
  }

  void write(std::string_view bytes) override { socket_.write_all(bytes, timeout_); }
  std::string read(Millis timeout) override { return socket_.read_some(timeout); }

 private:
  // Gives errno's value, or 0.
  int connect_to(const addrinfo& peer) {
    socket_ = Descriptor{::socket(peer.ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)};
    const int yes = 1;  // Nagle's algorithm would hold a switching command back for 40 ms
    ::setsockopt(socket_.get(), IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes);
    if (::connect(socket_.get(), peer.ai_addr, peer.ai_addrlen) != 0 && errno != EINPROGRESS) return errno;
    if (!socket_.wait(POLLOUT, timeout_)) return ETIMEDOUT;
    int error = 0;
    socklen_t size = sizeof error;
    ::getsockopt(socket_.get(), SOL_SOCKET, SO_ERROR, &error, &size);
    return error;
  }

  Descriptor socket_;
  Millis timeout_;
};

// Each read(2) asks the instrument for one message; poll(2) says nothing of a reply.
class UsbtmcStream : public Stream {
 public:
  explicit UsbtmcStream(const std::string& path) : device_{open_exclusively(path, O_RDWR)} {}

  void write(std::string_view bytes) override {
    if (::write(device_.get(), bytes.data(), bytes.size()) != std::ssize(bytes)) {
      fail_with_errno("cannot write", "check the USB cable");
    }
  }

  std::string read(Millis timeout) override {
    if (timeout <= 0ms) return {};       // nothing arrives unasked
    constexpr Millis kShortest = 100ms;  // the kernel's USBTMC_MIN_TIMEOUT
    auto limit_ms = static_cast<std::uint32_t>(std::max(timeout, kShortest).count());
    ::ioctl(device_.get(), USBTMC_IOCTL_SET_TIMEOUT, &limit_ms);
    std::array<char, 1024> buffer;
    const ssize_t count = ::read(device_.get(), buffer.data(), buffer.size());
    if (count < 0 && errno != ETIMEDOUT) fail_with_errno("cannot read", "check the USB cable");
    if (count <= 0) return {};
    // The end of the message ends the reply, with or without a line feed.
    return std::string{buffer.data(), static_cast<size_t>(count)} + '\n';
  }

 private:
  Descriptor device_;
};

}  // namespace

bool is_usbtmc(const std::string& path) {
  std::error_code absent;
  return std::filesystem::weakly_canonical(path, absent).filename().string().starts_with("usbtmc");
}

std::string numeric_host(const std::string& host) {
  for (const int family : {AF_INET, AF_INET6}) {
    const addrinfo wanted{.ai_family = family, .ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    if (::getaddrinfo(host.c_str(), nullptr, &wanted, &found) != 0) continue;
    std::array<char, NI_MAXHOST> text{};
    ::getnameinfo(found->ai_addr, found->ai_addrlen, text.data(), text.size(), nullptr, 0, NI_NUMERICHOST);
    ::freeaddrinfo(found);
    return text.data();
  }
  return host;
}

std::vector<int> baud_rates() {
  std::vector<int> rates;
  for (const auto& [rate, code] : termios_speeds()) rates.push_back(rate);
  return rates;
}

std::unique_ptr<Stream> SystemPorts::open_stream(const StreamAddress& address, Millis timeout) {
  if (address.path.empty()) return std::make_unique<TcpStream>(address, timeout);
  if (is_usbtmc(address.path)) return std::make_unique<UsbtmcStream>(address.path);
  return std::make_unique<SerialStream>(address, timeout);
}

}  // namespace rig

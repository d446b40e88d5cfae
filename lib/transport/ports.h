// The three ways to reach a device. The simulator stands in for all of them, below the drivers.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "io/process.h"
#include "transport/clock.h"

namespace rig {

using Bytes = std::vector<std::uint8_t>;

struct SerialFormat {
  int baud = 9600;
  int data_bits = 8;
  char parity = 'N';
  int stop_bits = 1;
  bool rts_cts = false;

  [[nodiscard]] Millis time_for(size_t bytes) const {
    const int bits = 1 + data_bits + (parity == 'N' ? 0 : 1) + stop_bits;
    return Millis{1000.0 * static_cast<double>(bytes) * bits / baud};
  }
};

struct StreamAddress {
  std::string path;  ///< of a serial port or a USBTMC device; empty for TCP
  SerialFormat format;
  std::string host;
  int tcp_port = 0;

  [[nodiscard]] std::string str() const {
    return path.empty() ? host + ':' + std::to_string(tcp_port) : path;
  }
};

class Stream {
 public:
  virtual ~Stream() = default;
  /// Returns when the bytes have had time to reach the device.
  virtual void write(std::string_view bytes) = 0;
  /// What has arrived, waiting up to `timeout` for the first byte. Empty when nothing came.
  virtual std::string read(Millis timeout) = 0;
};

/// One address on an I2C bus.
class I2cTarget {
 public:
  virtual ~I2cTarget() = default;
  /// Writes `out`, then reads `count` bytes after a repeated start. Either may be empty.
  virtual Bytes transfer(const Bytes& out, size_t count) = 0;
  /// The same, after choosing an E-DDC segment within the one transaction.
  virtual Bytes transfer_in_segment(std::uint8_t segment, const Bytes& out, size_t count) = 0;
};

class Ports {
 public:
  virtual ~Ports() = default;
  virtual std::unique_ptr<Stream> open_stream(const StreamAddress& address, Millis timeout) = 0;
  virtual std::unique_ptr<I2cTarget> open_i2c(const std::string& bus, int address) = 0;
  /// Throws unless the program is there to be run.
  virtual void find_program(const std::string& name) = 0;
  /// Runs a program to its end, without a shell.
  virtual io::Completion run(const io::Invocation& invocation) = 0;
};

/// This machine's ports.
class SystemPorts : public Ports {
 public:
  std::unique_ptr<Stream> open_stream(const StreamAddress& address, Millis timeout) override;
  std::unique_ptr<I2cTarget> open_i2c(const std::string& bus, int address) override;
  void find_program(const std::string& name) override;
  io::Completion run(const io::Invocation& invocation) override { return io::run_program(invocation); }
};

/// The rates that a serial port can be set to.
std::vector<int> baud_rates();
/// One address for every name of a host; the name itself when it cannot be found.
std::string numeric_host(const std::string& host);
/// Whether a path is, or links to, a node of the kernel's USBTMC driver.
bool is_usbtmc(const std::string& path);

}  // namespace rig

// A driver's end of a transport: it opens on first use, traces, and names the device in each fault.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "transport/context.h"

namespace rig {

/// Commands and replies over a serial port, TCP or USBTMC.
class Link : public Endpoint {
 public:
  static constexpr std::string_view kKeys = "port host baud framing flow terminator gap timeout";

  /// What the device's documentation says. The rig file can change each.
  struct Settings {
    SerialFormat format;
    std::string terminator;
    Millis gap{};  ///< between one command and the next
    Millis timeout = 1s;
    bool binary = false;  ///< trace it in hex
    bool slow = false;    ///< replies take so long that the panel must be watched meanwhile
  };

  Link(const DeviceSetup& setup, Settings settings);

  void open();
  [[nodiscard]] bool is_open() const { return stream_ != nullptr; }
  /// Waits out the gap, so that the next process finds the device ready.
  void rest();
  /// Drops unread input, which cannot be the answer to this, and sends a command with its terminator.
  void send(std::string_view command);
  /// The same without the terminator.
  void send_raw(std::string_view bytes);

  /// The next line that is not blank, trimmed. It may end in CR, LF or both.
  std::optional<std::string> try_line(Millis timeout);
  /// The same, or a fault after the device's timeout, or after `at_most` if that is shorter.
  std::string line(Millis at_most = Millis::max());
  std::string bytes(size_t count);
  /// A reply that ends only by silence.
  std::string until_silence(Millis silence);
  std::string ask(std::string_view command);
  /// The number in a field of a reply.
  [[nodiscard]] double number(std::string_view field) const;
  [[noreturn]] void fail_reply(std::string_view reply) const;

  void set_terminator(std::string terminator) { settings_.terminator = std::move(terminator); }
  [[nodiscard]] bool is_serial() const { return !address_.path.empty() && !usbtmc_; }
  void widen_gap(Millis gap) { settings_.gap = std::max(settings_.gap, gap); }
  [[nodiscard]] Millis gap() const { return settings_.gap; }
  [[nodiscard]] Millis timeout() const { return settings_.timeout; }
  [[nodiscard]] Millis time_for(size_t bytes) const;
  [[nodiscard]] const StreamAddress& address() const { return address_; }

 private:
  bool receive(Millis deadline);
  std::string read_stream(Millis timeout);
  template <typename Action>
  auto with_stream(Action action);
  [[nodiscard]] std::string shown(std::string_view bytes) const;
  [[noreturn]] void fail_silent(Millis waited) const;

  Settings settings_;
  StreamAddress address_;
  bool usbtmc_ = is_usbtmc(address_.path);
  std::unique_ptr<Stream> stream_;
  std::string received_;
  std::string last_command_;
  Millis ready_at_{};
};

/// One chip on an I2C bus.
class Chip : public Endpoint {
 public:
  static constexpr std::string_view kKeys = "bus address";
  /// A few short transfers at 100 kHz.
  static constexpr Pace kPace{.command = 1ms, .query = 2ms};

  explicit Chip(const DeviceSetup& setup);

  void write(const Bytes& out) { transfer(out, 0); }
  Bytes transfer(const Bytes& out, size_t count, std::uint8_t segment = 0);
  std::uint8_t read_byte(std::uint8_t pointer) { return transfer({pointer}, 1)[0]; }
  /// High byte first.
  std::uint16_t read_word(std::uint8_t pointer);
  /// "0x20 on /dev/i2c-1".
  [[nodiscard]] std::string place() const;

 private:
  std::string bus_;
  int address_;
  std::unique_ptr<I2cTarget> target_;
};

constexpr std::uint8_t byte_of(unsigned value) { return static_cast<std::uint8_t>(value); }

/// Other programs, as a way to a device.
class Programs : public Endpoint {
 public:
  using Arguments = std::vector<std::string>;

  Programs(const DeviceSetup& setup, Millis timeout)
      : Endpoint{setup}, timeout_{read_time(setup.node, "timeout", timeout)} {}

  /// The argument list at `key`; empty when there is none.
  static Arguments read(const DeviceSetup& setup, std::string_view key);

  void find(const Arguments& arguments) const;
  /// `slow` keeps watch on the panel meanwhile, and shows `inspect` the output so far, which may throw.
  [[nodiscard]] io::Completion try_run(const Arguments& arguments, std::string_view input, bool slow,
                                       const std::function<void(std::string_view)>& inspect = {}) const;
  /// Gives its output, and throws unless it exits 0.
  std::string run(const Arguments& arguments, std::string_view input = {}, bool slow = false) const;
  [[noreturn]] void fail_run(const Arguments& arguments, const io::Completion& completion) const;

 private:
  Millis timeout_;
};

}  // namespace rig

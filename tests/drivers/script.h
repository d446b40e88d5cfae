// One driver on scripted ports: what it sends is written down, and its replies are given beforehand.
#pragma once

#include <array>
#include <map>
#include <string>

#include "core/text.h"
#include "drivers/drivers.h"
#include "support/support.h"

namespace test {

class Script : public rig::Ports {
 public:
  /// `settings` are those of one device in a rig file.
  explicit Script(const std::string& settings) {
    context_.warn = [this](const core::Location&, const std::string& message) { warnings += message; };
    io::Input file = input("it: {" + settings + "}\n", "rig.yaml");
    device_ = rig::make_device({io::read_yaml(file, "a rig file").at("it"), "", context_});
    roles_ = device_->roles();
  }

  rig::Device& device() { return *device_; }
  const rig::Roles* operator->() { return &roles_; }
  /// All that was sent since the last call. I2C writes and programs each end in ';', and reads are left out.
  std::string sent() { return std::exchange(sent_, {}); }

  std::unique_ptr<rig::Stream> open_stream(const rig::StreamAddress& address,
                                           rig::Millis /*timeout*/) override {
    format = address.format;
    return std::make_unique<Line>(*this);
  }
  std::unique_ptr<rig::I2cTarget> open_i2c(const std::string& /*bus*/, int /*address*/) override {
    return std::make_unique<Memory>(*this);
  }
  void find_program(const std::string& /*name*/) override {}
  io::Completion run(const io::Invocation& invocation) override {
    sent_ += core::join(invocation.arguments, "|") + ';';
    return completion;
  }

  std::map<std::string, std::string> replies;  ///< by what the bytes sent so far end with
  std::map<int, rig::Bytes> registers;         ///< -1 is what a read without a pointer gives
  bool write_protected = false;
  io::Completion completion;
  rig::SerialFormat format;
  std::string warnings;
  rig::VirtualClock clock;

 private:
  struct Line : rig::Stream {
    explicit Line(Script& owner) : script{owner} {}

    void write(std::string_view bytes) override {
      script.sent_ += bytes;
      for (const auto& [command, reply] : script.replies) {
        if (script.sent_.ends_with(command)) pending += reply;
      }
    }

    // A byte at a time, as a slow port gives them, unless stale input is being dropped.
    std::string read(rig::Millis timeout) override {
      if (pending.empty()) script.clock.sleep(timeout);
      std::string bytes = pending.substr(0, timeout.count() > 0 ? 1 : pending.size());
      pending.erase(0, bytes.size());
      return bytes;
    }

    Script& script;
    std::string pending;
  };

  struct Memory : rig::I2cTarget {
    explicit Memory(Script& owner) : script{owner} {}

    rig::Bytes transfer(const rig::Bytes& out, size_t count) override {
      return transfer_in_segment(0, out, count);
    }

    rig::Bytes transfer_in_segment(std::uint8_t segment, const rig::Bytes& out, size_t count) override {
      if (count == 0) {
        script.sent_ += rig::hex_text(out) + ';';
        if (!script.write_protected) script.registers[out[0]] = {out.begin() + 1, out.end()};
        return {};
      }
      rig::Bytes in = script.registers[out.empty() ? -1 : (256 * segment) + out[0]];
      in.resize(count);
      return in;
    }

    Script& script;
  };

  std::string sent_;
  rig::Context context_{clock, *this};
  std::unique_ptr<rig::Device> device_;
  rig::Roles roles_;
};

/// The bytes of "A0 01 01 A2".
inline std::string bytes(std::string_view hex) {
  std::string out;
  for (const std::string_view word : core::words(hex))
    out += static_cast<char>(std::stoi(std::string{word}, nullptr, 16));
  return out;
}

}  // namespace test

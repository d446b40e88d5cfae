#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/error.h"
#include "core/quantity.h"
#include "io/yaml.h"
#include "transport/clock.h"
#include "transport/ports.h"

namespace rig {

/// The world as the drivers see it, real or simulated.
struct Context {
  Clock& clock;
  Ports& ports;
  bool simulated = false;
  core::Warn warn = [](const core::Location&, const std::string&) {};
  /// Gets each transfer, when set: '>' is to the device and '<' from it.
  std::function<void(std::string_view device, char direction, std::string_view text)> trace;
  /// Guards the panel. A meter or a positioner calls it while it waits, and it may throw.
  std::function<void()> keep_watch = [] {};
};

/// What a driver is made from: one entry under `devices` in a rig file.
struct DeviceSetup {
  const io::YamlNode& node;
  std::string folder;  ///< of the rig file
  Context& context;

  [[nodiscard]] std::string name() const { return io::yaml_key(node.key); }
  /// A relative path is taken from the rig file's folder.
  [[nodiscard]] std::string path(const std::string& text) const {
    return text.starts_with('/') || folder.empty() ? text : folder + '/' + text;
  }
};

/// The time at `key`, from 0 to an hour, or `fallback`.
Millis read_time(const io::YamlNode& node, std::string_view key, Millis fallback);
/// The quantity at `key`, which must be above 0, if it is there.
std::optional<double> read_positive(const io::YamlNode& node, std::string_view key, std::string_view unit,
                                    core::Bare bare = core::Bare::accept);

/// What all links to a device share: its name in faults, warnings and the trace.
class Endpoint {
 public:
  explicit Endpoint(const DeviceSetup& setup) : name_{setup.name()}, context_{setup.context} {}

  [[nodiscard]] Context& context() const { return context_; }
  [[nodiscard]] Clock& clock() const { return context_.clock; }
  void warn(const std::string& message) const { context_.warn({name_}, message); }

  template <typename... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) const {
    throw core::HardwareFault{core::Location{name_}, format, std::forward<Args>(args)...};
  }

 protected:
  [[nodiscard]] bool tracing() const { return static_cast<bool>(context_.trace); }
  void trace(char direction, std::string_view text) const {
    if (tracing()) context_.trace(name_, direction, text);
  }

  /// Calls `action`, and puts the device's name on a transport's error.
  template <typename Action>
  decltype(auto) named(Action&& action) const {
    try {
      return core::at({name_}, std::forward<Action>(action));
    } catch (const core::HardwareFault& fault) {
      if (!fault.where().file.empty()) throw;
      fail("{}", fault.what());
    }
  }

 private:
  std::string name_;
  Context& context_;
};

/// "A0 01 01 A2".
std::string hex_text(const Bytes& bytes);

}  // namespace rig

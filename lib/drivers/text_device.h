// Any instrument that speaks in lines of text, worked from its Protocol.
#pragma once

#include "drivers/fields.h"
#include "drivers/protocol.h"
#include "transport/link.h"

namespace rig {

class TextDevice : public Device, public Switch, public Supply, public Sensor, public LightMeter {
 public:
  TextDevice(const DeviceSetup& setup, Protocol protocol);

  Roles roles() override;
  std::string identify() override;
  [[nodiscard]] bool answers() const override;
  [[nodiscard]] ChannelRange channels() const override { return protocol_.channels; }
  [[nodiscard]] Pace pace() const override;
  void release() override;

  void set(int channel, bool high) override;
  std::optional<Level> get(int channel) override;
  SupplySetting adjust(int channel, std::optional<double> volts, std::optional<double> amps) override;
  [[nodiscard]] bool names_its_readings() const override { return true; }
  std::vector<std::string> quantities(int channel) override;
  Measured measure(int channel, const std::string& quantity) override;
  [[nodiscard]] bool needs_cover() const override { return !protocol_.zero.empty(); }
  void zero() override;
  Light light() override;

 protected:
  /// Comes before every exchange. It sends `start`, once.
  virtual void begin();
  void select(int channel);
  void send(const Protocol::Commands& commands, const Fields& fields = {});
  void send_setting(int channel, std::optional<double> volts, std::optional<double> amps);
  SupplySetting ask_setting(int channel, std::optional<double> volts, std::optional<double> amps);

  Protocol protocol_;
  Link link_;
  std::string identity_;

 private:
  void send_line(const std::string& line);
  Fields ask(const Query& query, int channel);
  std::optional<bool> ask_state(const Query& query, int channel);
  Measured figure(const Query& query, const std::string& field, std::string_view unit);

  std::optional<Millis> takes_;
  bool started_ = false;
};

}  // namespace rig

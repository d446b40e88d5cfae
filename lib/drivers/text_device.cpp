#include "drivers/text_device.h"

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/meter.h"

namespace rig {
namespace {

Link::Settings link_settings_for(const Protocol& protocol) {
  // The panel is watched while a meter takes its time, but not through that same port.
  const bool only_light = protocol.on.empty() && protocol.read.empty();
  return {.terminator = "\n", .timeout = only_light ? 30s : 2s, .slow = only_light};
}

}  // namespace

TextDevice::TextDevice(const DeviceSetup& setup, Protocol protocol)
    : protocol_{std::move(protocol)}, link_{setup, link_settings_for(protocol_)} {
  if (setup.node.find("takes") != nullptr) takes_ = read_time(setup.node, "takes", 0ms);
}

Roles TextDevice::roles() {
  Roles roles;
  if (!protocol_.on.empty()) roles.output = this;
  if (!protocol_.set_volts.empty()) roles.supply = this;
  if (!protocol_.read.empty()) roles.sensor = this;
  if (protocol_.light) roles.meter = this;
  return roles;
}

bool TextDevice::answers() const {
  return protocol_.identify || !protocol_.state.empty() || !protocol_.read.empty();
}

Pace TextDevice::pace() const {
  constexpr size_t kQueryBytes = 40;
  constexpr Millis kThinking = 20ms;
  const auto time_for = [&](const Protocol::Commands& commands) {
    Millis time{};
    for (const std::string& command : commands) {
      time += link_.time_for(filled(command, supply_fields(1)).size() + 1) * (protocol_.echo ? 2 : 1) +
              link_.gap();
      if (protocol_.ack) time += link_.time_for(protocol_.ack->size() + 2);
    }
    return time;
  };
  const Millis switching =
      time_for(protocol_.select) + std::max(time_for(protocol_.on), time_for(protocol_.off));
  return {takes_.value_or(std::max<Millis>(0ms, switching - link_.gap())), link_.gap(),
          link_.time_for(kQueryBytes) + kThinking + 2 * link_.gap()};
}

std::string TextDevice::identify() {
  if (!identity_.empty()) return identity_;
  link_.open();
  begin();
  const int first = protocol_.channels.first;
  if (protocol_.identify) {
    const Fields reply = ask(*protocol_.identify, first);
    if (reply.contains("")) return identity_ = reply.at("");
  } else if (!protocol_.state.empty()) {
    get(first);
  } else if (!protocol_.read.empty()) {
    measure(first, protocol_.read[0].first);
  }
  return identity_ = link_.address().str() + (answers() ? " answers" : " opens");
}

void TextDevice::begin() {
  if (started_) return;
  send(protocol_.start);
  started_ = true;
}

void TextDevice::release() {
  if (std::exchange(started_, false)) send(protocol_.finish);
  link_.rest();
}

// Every time, since a key on the front panel can change the selection.
void TextDevice::select(int channel) {
  begin();
  send(protocol_.select, supply_fields(channel));
}

void TextDevice::send_line(const std::string& line) {
  link_.send(line);
  if (!protocol_.echo) return;
  // A prompt may stand before it.
  if (const std::string echo = link_.line(); !echo.ends_with(core::trim(line))) link_.fail_reply(echo);
}

void TextDevice::send(const Protocol::Commands& commands, const Fields& fields) {
  for (const std::string& command : commands) {
    send_line(filled(command, fields));
    if (!protocol_.ack) continue;
    if (const std::string reply = link_.line(); !match_shape(*protocol_.ack, reply)) link_.fail_reply(reply);
  }
}

Fields TextDevice::ask(const Query& query, int channel) {
  const Fields fields = supply_fields(channel);
  send_line(filled(query.send, fields));
  const std::string reply = link_.line();
  if (auto found = match_shape(filled(query.reply, fields), reply)) return std::move(*found);
  link_.fail_reply(reply);
}

// Only a clear state will do: any other number is a late reply to something else.
std::optional<bool> TextDevice::ask_state(const Query& query, int channel) {
  const auto index = static_cast<size_t>(channel - protocol_.channels.first);
  if (!query.bits.empty() && index >= query.bits.size()) return std::nullopt;
  const std::string word = ask(query, channel)[""];
  if (!query.bits.empty()) {
    if (const auto status = core::to_integer(core::ifind(word, "0x") == 0 ? word : "0x" + word))
      return ((*status >> query.bits[index]) & 1) != 0;
  } else if (query.on.empty()) {
    if (const auto state = parse_state(word)) return state;
  } else if (core::iequals(word, query.on) || core::iequals(word, query.off)) {
    return core::iequals(word, query.on);
  }
  link_.fail_reply(word);
}

Measured TextDevice::figure(const Query& query, const std::string& field, std::string_view unit) {
  auto read = parse_measured(field, query.unit);
  if (!read) link_.fail_reply(field);
  read->value *= query.scale;
  return unit.empty() ? *read : Measured{core::convert(read->value, read->unit, unit), std::string{unit}};
}

void TextDevice::set(int channel, bool high) {
  try {
    begin();
  } catch (const core::HardwareFault&) {
    if (high) throw;  // one that does not answer may still hear its "off"
  }
  send(protocol_.select, supply_fields(channel));
  send(high ? protocol_.on : protocol_.off, supply_fields(channel));
}

std::optional<Level> TextDevice::get(int channel) {
  if (protocol_.state.empty()) return std::nullopt;
  select(channel);
  for (const Query& query : protocol_.state) {
    const auto on = ask_state(query, channel);
    if (!on) return std::nullopt;
    if (!*on)
      return protocol_.armed && ask_state(*protocol_.armed, channel) == true ? Level::floating : Level::low;
  }
  return Level::high;
}

void TextDevice::send_setting(int channel, std::optional<double> volts, std::optional<double> amps) {
  const Fields fields = supply_fields(channel, volts, amps);
  if (amps) send(protocol_.set_amps, fields);
  if (volts) send(protocol_.set_volts, fields);
}

SupplySetting TextDevice::ask_setting(int channel, std::optional<double> volts, std::optional<double> amps) {
  const auto asked = [&](const Query& query, std::string_view unit) {
    return figure(query, ask(query, channel)[""], unit).value;
  };
  if (protocol_.set_amps.empty()) amps.reset();
  if (protocol_.get_volts) volts = asked(*protocol_.get_volts, "V");
  if (protocol_.get_amps) amps = asked(*protocol_.get_amps, "A");
  return {volts, amps};
}

SupplySetting TextDevice::adjust(int channel, std::optional<double> volts, std::optional<double> amps) {
  select(channel);
  send_setting(channel, volts, amps);
  return ask_setting(channel, volts, amps);
}

std::vector<std::string> TextDevice::quantities(int /*channel*/) {
  return core::names_of(protocol_.read, &std::pair<std::string, Query>::first);
}

Measured TextDevice::measure(int channel, const std::string& quantity) {
  select(channel);
  const Query& query =
      std::ranges::find(protocol_.read, quantity, &std::pair<std::string, Query>::first)->second;
  return figure(query, ask(query, channel)[""], usual_unit(quantity));
}

void TextDevice::zero() {
  begin();
  send(protocol_.zero);
}

Light TextDevice::light() {
  begin();
  Fields reply = ask(*protocol_.light, protocol_.channels.first);
  std::optional<optics::Chromaticity> colour;
  if (reply.contains("x")) colour = {link_.number(reply["x"]), link_.number(reply["y"])};
  return light_of(link_, figure(*protocol_.light, reply["luminance"], "cd/m2").value, colour);
}

std::unique_ptr<Device> drivers::text(const DeviceSetup& setup) {
  return std::make_unique<TextDevice>(setup, Protocol::from(setup.node));
}

}  // namespace rig

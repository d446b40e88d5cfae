#include "transport/link.h"

#include <array>

#include "core/number.h"
#include "core/text.h"

namespace rig {
namespace {

constexpr size_t kMaxReplyBytes = 64 * 1024;

void read_serial_format(const io::YamlNode& node, SerialFormat& format) {
  if (const auto* baud = node.find("baud")) {
    std::vector<std::string> rates;
    for (const int rate : baud_rates()) rates.push_back(std::to_string(rate));
    format.baud = baud_rates()[baud->choice(rates)];
  }
  if (const auto* framing = node.find("framing")) {
    const std::vector<std::string> names{"8N1", "8N2", "8E1", "8E2", "8O1", "8O2",
                                         "7N1", "7N2", "7E1", "7E2", "7O1", "7O2"};
    const std::string& name = names[framing->choice(names)];
    format = {format.baud, name[0] - '0', name[1], name[2] - '0', format.rts_cts};
  }
  if (const auto* flow = node.find("flow")) format.rts_cts = flow->choice({"none", "rts-cts"}) == 1;
}

StreamAddress read_stream_address(const DeviceSetup& setup, SerialFormat format) {
  const io::YamlNode& port = setup.node.at("port");
  read_serial_format(setup.node, format);
  if (const auto* host = setup.node.find("host")) {
    return {.host = host->text(), .tcp_port = static_cast<int>(port.integer(1, 65535))};
  }
  if (port.text().find("://") != std::string::npos || core::to_integer(port.text())) {
    port.fail("{} is not a device's path; for TCP write 'host: NAME, port: NUMBER'",
              core::quoted(port.text()));
  }
  return {setup.path(port.text()), format};
}

}  // namespace

Link::Link(const DeviceSetup& setup, Settings settings)
    : Endpoint{setup},
      settings_{std::move(settings)},
      address_{read_stream_address(setup, settings_.format)} {
  if (const auto* terminator = setup.node.find("terminator")) {
    constexpr std::array kEnds{"", "\n", "\r", "\r\n"};
    settings_.terminator = kEnds.at(terminator->choice({"none", "lf", "cr", "crlf"}));
  }
  settings_.gap = read_time(setup.node, "gap", settings_.gap);
  settings_.timeout = read_time(setup.node, "timeout", settings_.timeout);
}

// After a failure the port is opened afresh, which gives a power-down its best chance.
template <typename Action>
auto Link::with_stream(Action action) {
  open();
  try {
    return named([&] { return action(*stream_); });
  } catch (const core::Error&) {
    stream_.reset();
    throw;
  }
}

void Link::open() {
  if (!stream_) stream_ = named([&] { return context().ports.open_stream(address_, settings_.timeout); });
}

void Link::rest() { clock().sleep_until(ready_at_); }

void Link::send(std::string_view command) { send_raw(std::string{command} + settings_.terminator); }

void Link::send_raw(std::string_view bytes) {
  rest();
  read_stream(0ms);
  received_.clear();
  last_command_ = bytes;
  if (tracing()) trace('>', shown(bytes));
  with_stream([&](Stream& stream) { stream.write(bytes); });
  ready_at_ = clock().now() + settings_.gap;
}

std::string Link::read_stream(Millis timeout) {
  std::string bytes = with_stream([&](Stream& stream) { return stream.read(timeout); });
  if (tracing() && !bytes.empty()) trace('<', shown(bytes));
  return bytes;
}

bool Link::receive(Millis deadline) {
  if (received_.size() > kMaxReplyBytes) fail_reply(received_);
  if (usbtmc_) rest();  // there a read is a request too
  for (Millis left = deadline - clock().now(); left > 0ms; left = deadline - clock().now()) {
    const std::string bytes = read_stream(settings_.slow ? clock().stride(left) : left);
    received_ += bytes;
    if (!bytes.empty()) return true;
    if (settings_.slow) context().keep_watch();
  }
  return false;
}

std::optional<std::string> Link::try_line(Millis timeout) {
  const Millis deadline = clock().now() + timeout;
  do {
    for (size_t end = 0; (end = received_.find_first_of("\r\n")) != std::string::npos;) {
      std::string text{core::trim(std::string_view{received_}.substr(0, end))};
      received_.erase(0, end + 1);
      if (!text.empty()) return text;
    }
  } while (receive(deadline));
  return std::nullopt;
}

std::string Link::line(Millis at_most) {
  const Millis timeout = std::min(settings_.timeout, at_most);
  if (auto text = try_line(timeout)) return std::move(*text);
  fail_silent(timeout);
}

std::string Link::bytes(size_t count) {
  const Millis deadline = clock().now() + settings_.timeout;
  while (received_.size() < count) {
    if (!receive(deadline)) fail_silent(settings_.timeout);
  }
  std::string taken = received_.substr(0, count);
  received_.erase(0, count);
  return taken;
}

std::string Link::until_silence(Millis silence) {
  std::string reply = bytes(1);
  const Millis deadline = clock().now() + settings_.timeout;
  while (receive(std::min(deadline, clock().now() + silence))) {
  }
  return reply + std::exchange(received_, {});
}

std::string Link::ask(std::string_view command) {
  send(command);
  return line();
}

double Link::number(std::string_view field) const {
  std::string_view digits = core::trim(field);
  if (digits.starts_with('+')) digits.remove_prefix(1);
  if (const auto value = core::to_double(digits)) return *value;
  fail_reply(field);
}

Millis Link::time_for(size_t bytes) const {
  return is_serial() ? address_.format.time_for(bytes) : Millis{0.5};
}

std::string Link::shown(std::string_view bytes) const {
  if (settings_.binary) return hex_text({bytes.begin(), bytes.end()});
  std::string text;
  for (const char& byte : bytes)
    text += byte == '\n' ? "\\n" : byte == '\r' ? "\\r" : core::printable({&byte, 1});
  return '"' + text + '"';
}

void Link::fail_reply(std::string_view reply) const {
  fail(
      "the reply {} to {} makes no sense; check the driver, its settings, 'baud' and 'framing' in the rig "
      "file",
      shown(reply.substr(0, 80)), shown(last_command_));
}

void Link::fail_silent(Millis waited) const {
  if (!received_.empty()) fail_reply(received_);
  fail("no reply to {} from {} within {:g} ms; check its power, cable and line settings",
       shown(last_command_), address_.str(), waited.count());
}

}  // namespace rig

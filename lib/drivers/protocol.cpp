#include "drivers/protocol.h"

#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "drivers/fields.h"

namespace rig {
namespace {

// A misspelt blank would be sent as it stands. A brace before a quote is JSON's.
void require_known_blanks(const io::YamlNode& node, const std::string& command, const Fields& known) {
  const std::string rest = filled(command, known);
  for (size_t at = 0; (at = rest.find('{', at)) != std::string::npos;) {
    if (!core::is_alpha(rest[++at])) continue;
    node.fail("{} has a blank that cannot be filled here; {}", core::quoted(command),
              core::suggest(rest.substr(at, rest.find('}', at) - at),
                            core::names_of(known, &Fields::value_type::first)));
  }
}

Protocol::Commands read_commands(const io::YamlNode* node, const Fields& known = supply_fields(0)) {
  if (node == nullptr) return {};
  Protocol::Commands commands = node->texts();
  if (commands.empty()) node->fail("'{}' is empty; give a command", node->key);
  for (const std::string& command : commands) require_known_blanks(*node, command, known);
  return commands;
}

enum class Answer { text, figure, state, light };

void read_shape(const io::YamlNode& node, Answer answer, Query& query) {
  query.reply = node.text();
  const auto has = [&](std::string_view field) { return query.reply.find(field) != std::string::npos; };
  if (has("*{") || has("}*") || has("}{") || has("**"))
    node.fail("two parts of the reply have nothing between them; add the text that parts them");
  if (answer == Answer::light ? !has("{luminance}") || has("{x}") != has("{y}")
                              : answer != Answer::text && !has("{}")) {
    node.fail("the reply has no place for the answer; put {} there",
              answer == Answer::light ? "{luminance}, and both {x} and {y} or neither," : "{}");
  }
}

Query read_query(const io::YamlNode& node, Answer answer, std::string_view unit = "") {
  Query query{.send = node.is_map() ? node.at("send").text() : node.text(), .unit = std::string{unit}};
  require_known_blanks(node, query.send, supply_fields(0));
  if (answer == Answer::light) query.reply = "{luminance}";
  if (!node.is_map()) return query;
  if (answer == Answer::text) node.allow({"send", "reply"});
  if (answer == Answer::state) node.allow({"send", "reply", "on", "off", "bits"});
  if (answer == Answer::figure || answer == Answer::light) node.allow({"send", "reply", "unit", "scale"});
  if (const auto* shape = node.find("reply")) read_shape(*shape, answer, query);
  if (const auto* given = node.find("unit")) {
    query.unit = given->text();
    core::at(given->where, [&] { core::convert(1, query.unit, unit.empty() ? query.unit : unit); });
  }
  if (const auto* scale = node.find("scale")) query.scale = scale->quantity("");
  if (query.scale == 0) node.fail("a scale of 0 would hide every reading; correct it");
  query.on = node.text("on");
  query.off = node.text("off");
  if (query.on.empty() != query.off.empty() || (!query.on.empty() && core::iequals(query.on, query.off)))
    node.fail("a state needs two words; give both 'on' and 'off'");
  for (const io::YamlNode& bit : node["bits"].items())
    query.bits.push_back(static_cast<int>(bit.integer(0, 31)));
  return query;
}

// "4" is 1 to 4, and "0..7" says where they start.
ChannelRange read_channels(const io::YamlNode& node) {
  const size_t dots = node.text().find("..");
  if (dots == std::string::npos) return {1, static_cast<int>(node.integer(1, 9999))};
  const auto first = core::to_integer(core::trim(node.text().substr(0, dots)));
  const auto last = core::to_integer(core::trim(node.text().substr(dots + 2)));
  if (!first || !last || *first < 0 || *last < *first || *last > 9999)
    node.fail("{} is no range of channels; write a count, or like 0..7", core::quoted(node.text()));
  return {static_cast<int>(*first), static_cast<int>(*last)};
}

// Else every channel would be the same output.
void require_channels_apart(const io::YamlNode& node, const Protocol& protocol) {
  const auto names_channel = [](const Protocol::Commands& commands) {
    return has_field(core::join(commands), "channel");
  };
  if (node.find("channels") == nullptr && (names_channel(protocol.on) || names_channel(protocol.select)))
    node.fail("its commands take a channel; say which it has, like 'channels: 4' or 'channels: 0..7'");
  if (protocol.channels.first == protocol.channels.last || names_channel(protocol.select)) return;
  for (const char* key : {"on", "off", "set-volts", "set-amps"}) {
    const io::YamlNode* commands = node.find(key);
    if (commands != nullptr && !names_channel(commands->texts()))
      commands->fail("'{}' does not say which channel; put {{channel}} in it, or add 'select'", key);
  }
}

}  // namespace

Protocol Protocol::from(const io::YamlNode& node) {
  require_whole_supply(node);
  const auto query = [&](std::string_view key, Answer answer, std::string_view unit = "") {
    return node.find(key) != nullptr ? std::optional{read_query(node.at(key), answer, unit)} : std::nullopt;
  };
  Protocol protocol{.start = read_commands(node.find("start"), {}),
                    .finish = read_commands(node.find("finish"), {}),
                    .select = read_commands(node.find("select")),
                    .on = read_commands(node.find("on")),
                    .off = read_commands(node.find("off")),
                    .set_volts = read_commands(node.find("set-volts"), supply_fields(0, 0)),
                    .set_amps = read_commands(node.find("set-amps"), supply_fields(0, {}, 0)),
                    .zero = read_commands(node.find("zero"), {}),
                    .identify = query("identify", Answer::text),
                    .armed = query("armed", Answer::state),
                    .get_volts = query("get-volts", Answer::figure, "V"),
                    .get_amps = query("get-amps", Answer::figure, "A"),
                    .light = query("light", Answer::light, "cd/m2")};
  if (const auto* channels = node.find("channels")) protocol.channels = read_channels(*channels);
  if (const auto* echo = node.find("echo")) protocol.echo = echo->boolean();
  if (const auto* ack = node.find("ack")) protocol.ack = ack->text();
  if (const auto* state = node.find("state")) {
    for (const io::YamlNode& each : state->is_list() ? state->items() : std::vector{*state})
      protocol.state.push_back(read_query(each, Answer::state));
  }
  for (const io::YamlNode& entry : node["read"].entries()) {
    const std::string name = quantity_key(entry);
    protocol.read.emplace_back(name, read_query(entry, Answer::figure, usual_unit(name)));
  }
  if (protocol.on.empty() && protocol.read.empty() && !protocol.light)
    node.fail("{} has nothing to do; give 'on' and 'off', 'read' or 'light'", core::quoted(node.key));
  require_channels_apart(node, protocol);
  return protocol;
}

}  // namespace rig

#include "spec/sections/connectors.h"

#include <algorithm>
#include <map>

#include "core/list.h"
#include "core/number.h"
#include "core/text.h"
#include "spec/limit_reader.h"

namespace spec {
namespace {

using core::take_prefix;

constexpr int kMaxPins = 200;

// A key is one pin or a run of them: "9", "1-4".
void read_pins(const io::YamlNode& entry, std::map<int, std::pair<Pin, std::string>>& pins) {
  const auto ends = core::split(entry.key, '-');
  const auto first = core::to_integer(core::trim(ends.front())).value_or(0);
  const auto last = core::to_integer(core::trim(ends.back())).value_or(0);
  if (ends.size() > 2 || first < 1 || last < first || last > kMaxPins) {
    entry.fail("{} is not a pin from 1 to {}; write 9 or 1-4", core::quoted(entry.key), kMaxPins);
  }
  if (entry.is_map()) entry.allow({"name", "note"});
  for (auto number = static_cast<int>(first); number <= last; ++number) {
    // A file that extends a spec may redefine a pin; within one file that is a slip.
    auto& [pin, file] = pins[number];
    if (file == entry.where.file) entry.fail("pin {} is given twice; remove one", number);
    pin =
        entry.is_map() ? Pin{number, entry.at("name").text(), entry.text("note")} : Pin{number, entry.text()};
    file = entry.where.file;
  }
}

bool take_one_of(std::string_view& text, std::string_view characters, int& index) {
  const size_t found = text.empty() ? std::string_view::npos : characters.find(text[0]);
  if (found == std::string_view::npos) return false;
  index = static_cast<int>(found);
  text.remove_prefix(1);
  return true;
}

// What follows the link in a wire's name: the lane, as one of `lanes` or the clock, then the sign.
std::optional<LvdsWire> wire_of(int link, std::string_view rest, std::string_view lanes) {
  LvdsWire wire{link, LvdsWire::kClock, false};
  take_prefix(rest, "IN");
  if (!take_prefix(rest, "CLK") && !take_prefix(rest, "CK") && !take_one_of(rest, lanes, wire.lane) &&
      !take_prefix(rest, "C"))
    return std::nullopt;
  take_prefix(rest, "IN");
  wire.positive = rest == "+" || rest == "P";
  return wire.positive || rest == "-" || rest == "N" ? std::optional{wire} : std::nullopt;
}

}  // namespace

std::optional<LvdsWire> Pin::wire() const {
  constexpr std::string_view kDigits = "0123456789";
  std::string plain = core::upper(name);
  std::erase_if(plain, [](char c) { return c == '_' || c == ' ' || c == '[' || c == ']'; });
  std::string_view rest = plain;
  int link = 0;
  if (take_prefix(rest, "CH"))
    return take_one_of(rest, "1234", link) ? wire_of(link, rest, kDigits) : std::nullopt;
  const bool link_first = take_one_of(rest, "OE", link);
  if (!take_prefix(rest, "RX") && !take_prefix(rest, "R")) return std::nullopt;
  take_prefix(rest, "IN");
  if (link_first || take_one_of(rest, "OE", link)) return wire_of(link, rest, kDigits);
  if (const auto only_link = wire_of(0, rest, kDigits)) return only_link;
  // Where the links are letters the lanes are numbers, and the other way round.
  if (take_one_of(rest, "ABCD", link)) return wire_of(link, rest, kDigits);
  return take_one_of(rest, "1234", link) ? wire_of(link, rest, "ABCDE") : std::nullopt;
}

std::string Pin::function() const {
  if (const auto lvds = wire()) {
    return fmt::format("link {} {} {}", lvds->link + 1,
                       lvds->lane == LvdsWire::kClock ? "clock" : fmt::format("lane {}", lvds->lane),
                       lvds->positive ? '+' : '-');
  }
  std::string plain = core::upper(name);
  if (plain == "GND" || plain == "VSS") return std::string{kGround};
  if (plain == "VCC" || plain == "VDD") return std::string{kSupply};
  if (plain == "NC" || plain == "N.C.") return std::string{kNotConnected};
  return plain;
}

const Connector* find_connector(const std::vector<Connector>& connectors, std::string_view name) {
  return core::find_by(connectors, io::yaml_key(name), &Connector::name);
}

std::vector<Connector> read_connectors(const io::YamlNode& node) {
  std::vector<Connector> connectors;
  for (const io::YamlNode& entry : node.entries()) {
    if (entry.is_null()) continue;
    entry.allow({"section", "parts", "mates", "note", "pins", "basis", "page"});
    Connector connector{io::yaml_key(entry.key), entry.text("section"), entry["parts"].texts(),
                        entry["mates"].texts(), entry.text("note")};
    connector.basis = read_basis(entry);
    connector.page = read_page(entry);
    std::map<int, std::pair<Pin, std::string>> pins;
    for (const io::YamlNode& pin : entry["pins"].entries()) read_pins(pin, pins);
    for (auto& numbered : pins) connector.pins.push_back(std::move(numbered.second.first));
    connectors.push_back(std::move(connector));
  }
  return connectors;
}

}  // namespace spec

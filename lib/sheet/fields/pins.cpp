#include "sheet/fields/pins.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "core/text.h"
#include "io/escape.h"
#include "sheet/text/value.h"
#include "spec/sections/connectors.h"

namespace sheet {
namespace {

constexpr int kHighestPin = 120;
constexpr size_t kFewestPins = 8;
constexpr size_t kMostConnectors = 40;
constexpr size_t kMostLinesBetweenPins = 16;

using Connector = std::map<int, PinRow>;

// "7", "1~3", "28-30" or "1, 2".
std::vector<int> pin_numbers(std::string_view text) {
  if (text.empty() || text.size() > 12 || !core::is_digit(text[0]) ||
      text.find_first_not_of("0123456789-~, ") != std::string_view::npos)
    return {};
  std::vector<int> numbers;
  for (const std::string_view word : core::words(text, "-~, ")) {
    if (word.size() > 3 || std::stoi(std::string{word}) > kHighestPin) return {};
    numbers.push_back(std::stoi(std::string{word}));
  }
  if (text.find_first_of("-~") != std::string_view::npos) {
    if (numbers.size() != 2 || numbers[1] <= numbers[0]) return {};
    const int last = numbers[1];
    for (numbers.pop_back(); numbers.back() < last;) numbers.push_back(numbers.back() + 1);
  }
  return numbers[0] > 0 ? numbers : std::vector<int>{};
}

bool is_pin_name(std::string_view text) {
  const auto words = core::words(text);
  const bool prose = words.size() > 1 && words[1].size() > 2 && core::lower(words[1]) == words[1];
  return text.size() <= 18 && words.size() <= 3 && !prose && std::ranges::any_of(text, core::is_alpha);
}

// A wide table has two pins on a line.
std::vector<PinRow> pins_on(const Line& line) {
  std::vector<Cell> cells = line.cells;
  std::erase_if(cells, [](const Cell& cell) { return cell.text.empty(); });
  const bool run_together = !line.ruled && pin_numbers(cells[0].text).empty();
  if (run_together) {
    std::vector<Cell> words = cells[0].split();
    if (words.size() < 2 || (words.size() > 2 && cells.size() > 1)) return {};
    if (words.size() > 2 && words[2].text.size() < 5 &&
        words[2].text.find_last_of("+-") == words[2].text.size() - 1) {
      words[1].text += ' ' + words[2].text;
      words.erase(words.begin() + 2);
    }
    cells.erase(cells.begin());
    cells.insert(cells.begin(), words.begin(), words.end());
  }
  std::vector<PinRow> pins;
  size_t first_of_row = 0;
  for (size_t i = 0; i < cells.size(); ++i) {
    const std::vector<int> numbers =
        i + 1 < cells.size() && is_pin_name(cells[i + 1].text) && (i == 0 || !run_together)
            ? pin_numbers(cells[i].text)
            : std::vector<int>{};
    if (numbers.empty() || (i > 0 && !pins.empty() && numbers[0] <= pins.back().number)) {
      if (i == 0) {
        const std::vector<int> nameless = pin_numbers(cells[0].text);
        if (nameless.empty()) return {};
        pins.push_back({nameless[0], "", "", &line, 0});
      }
      for (size_t k = first_of_row; k < pins.size(); ++k) pins[k].description += cells[i].text + ' ';
      continue;
    }
    first_of_row = pins.size();
    ++i;
    for (const int number : numbers) pins.push_back({number, cells[i].text, "", &line, cells[i].centre()});
  }
  return !pins.empty() && pins.back().name.empty() ? std::vector<PinRow>{} : pins;
}

std::vector<Connector> connectors_in(const Lines& lines) {
  std::vector<Connector> connectors;
  size_t last = 0;
  int last_first = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].heading || lines[i].topics.aside) continue;
    const std::vector<PinRow> pins = pins_on(lines[i]);
    if (pins.empty()) continue;
    const int first = pins[0].number;
    const bool near = !connectors.empty() && i - last <= kMostLinesBetweenPins;
    // A page number or a note between two pins is out of step with them.
    if (near && first > last_first && first <= last_first + 8 && !connectors.back().contains(first)) {
      if (first > last_first + 2 && i - last < static_cast<size_t>(first - last_first) / 2 &&
          pins.size() == 1 && pins[0].description.empty())
        continue;
    } else if (first == 1 || (!near && first < 5)) {
      // Numbered notes start at 1 too.
      if (!connectors.empty() && connectors.back().size() < kFewestPins) connectors.pop_back();
      if (connectors.size() == kMostConnectors) break;
      connectors.emplace_back();
    } else {
      continue;
    }
    if (Words{pins[0].name}.find("of|page") == 0) continue;
    for (const PinRow& pin : pins) connectors.back().emplace(pin.number, pin);
    last = i;
    last_first = first;
  }
  return connectors;
}

// One wire of a differential pair.
struct Wire {
  std::string stem;  // the name without its sign
  bool positive;
  bool clock;
};

std::optional<Wire> wire_of(const PinRow& pin) {
  // What follows is a note, or the pin's use with six bits: "RX3+/NC".
  std::string name = core::upper(pin.name.substr(0, pin.name.find_first_of("(*/", 3)));
  std::erase_if(name, [](char c) { return !core::is_alnum(c) && c != '+' && c != '-'; });
  const Words words{pin.name};
  const Words description{pin.description};
  if (name.size() < 3 || name.starts_with('V') || name.starts_with("TX") ||
      words.has("led*|edid|pwm|en|usb|wp|bl") ||
      description.has("led|backlight|usb|edid|touch|anode|cathode|no connect*|not connect*"))
    return std::nullopt;
  Wire wire{};
  const size_t sign = name.find_last_of("+-");
  if (sign == 0 || sign == name.size() - 1) {
    wire.positive = name[sign] == '+';
    name.erase(sign, 1);
  } else if (name.starts_with("PIN") || name.starts_with("NIN")) {
    wire.positive = name[0] == 'P';
    name.erase(0, 1);
  } else if (const size_t at = name.find_last_not_of("0123456789");
             at != std::string::npos && at > 0 &&
             std::string_view{"PNM"}.find(name[at]) != std::string_view::npos) {
    wire.positive = name[at] == 'P';
    name.erase(at, 1);
  } else {
    return std::nullopt;
  }
  wire.clock = name.find("CLK") != std::string::npos || name.find("CK") != std::string::npos ||
               name.find("CLOCK") != std::string::npos ||
               (description.has("clock|clk") && !description.has("data"));
  wire.stem = name;
  return wire;
}

// The wires whose partners are there too, by pin.
std::map<int, Wire> paired_wires(const std::vector<PinRow>& pins) {
  std::map<int, Wire> wires;
  std::set<std::pair<std::string, bool>> present;
  for (const PinRow& pin : pins) {
    if (const auto wire = wire_of(pin)) {
      wires.emplace(pin.number, *wire);
      present.emplace(wire->stem, wire->positive);
    }
  }
  std::erase_if(wires, [&](const auto& entry) {
    return !present.contains({entry.second.stem, !entry.second.positive});
  });
  // RXOC is a clock among numbered lanes; among lettered ones, RC is the third lane.
  if (std::ranges::none_of(wires, [](const auto& entry) { return entry.second.clock; })) {
    for (auto& entry : wires) entry.second.clock = entry.second.stem.ends_with('C');
  }
  return wires;
}

// Where one name spans several pins, a description stands beside the other numbers, in another column.
void drop_strays(std::vector<PinRow>& pins) {
  const std::vector<PinRow> all = pins;
  std::erase_if(pins, [&](const PinRow& pin) {
    const auto beside = [&](const PinRow& other) { return other.line->page == pin.line->page; };
    const auto aligned = [&](const PinRow& other) {
      return beside(other) && std::abs(other.centre - pin.centre) < 6;
    };
    return 5 * std::ranges::count_if(all, aligned) < std::ranges::count_if(all, beside);
  });
}

// The spec's name for a wire whose printed name it would not know: RX0-, RXOCLK+.
std::string usual_name(const PinRow& pin, const std::map<int, Wire>& wires, const Pinout& pinout) {
  const auto found = wires.find(pin.number);
  if (found == wires.end() || pinout.links == 0 || pinout.links > 2 || spec::Pin{pin.number, pin.name}.wire())
    return pin.name;
  const Wire& wire = found->second;
  const Words words{pin.name + ' ' + pin.description};
  if (pinout.links == 2 && words.has("odd") == words.has("even")) return pin.name;
  const char* link = pinout.links == 1 ? "" : (words.has("odd") ? "O" : "E");
  const char sign = wire.positive ? '+' : '-';
  if (wire.clock) return fmt::format("RX{}CLK{}", link, sign);
  const bool from_zero =
      std::ranges::any_of(wires, [](const auto& entry) { return entry.second.stem.ends_with('0'); });
  return from_zero && core::is_digit(wire.stem.back()) ? fmt::format("RX{}{}{}", link, wire.stem.back(), sign)
                                                       : pin.name;
}

}  // namespace

Pinout read_pinout(const Lines& lines) {
  Pinout best;
  size_t most_wires = 0;
  for (const Connector& connector : connectors_in(lines)) {
    std::vector<PinRow> pins;
    for (const auto& entry : connector) {
      if (!entry.second.name.empty()) pins.push_back(entry.second);
    }
    drop_strays(pins);
    const auto bits = std::ranges::count_if(pins, [](const PinRow& pin) {
      const std::string key = Words{pin.name}.key();
      const size_t digit = key.find_first_of("0123456789");
      return digit == key.size() - 1 && Words{key.substr(0, digit)}.is("r|g|b|dr|dg|db|red|green|blue");
    });
    best.parallel = best.parallel || (bits >= 15 && std::ranges::any_of(pins, [](const PinRow& pin) {
                                        return Words{pin.name}.is("gnd|vss");
                                      }));
    const std::map<int, Wire> wires = paired_wires(pins);
    if (wires.size() < 6 || wires.size() <= most_wires) continue;
    most_wires = wires.size();
    const auto lone = [&](const PinRow& pin) {
      return !wires.contains(pin.number) && pin.name.find_first_of("+-") != std::string::npos && wire_of(pin);
    };
    best = {.pins = pins,
            .whole = std::cmp_equal(pins.size(), pins.back().number) && std::ranges::none_of(pins, lone),
            .parallel = best.parallel};
    int clock_wires = 0;
    for (const PinRow& pin : pins) {
      if (!wires.contains(pin.number) || !wires.at(pin.number).clock) continue;
      ++clock_wires;
      best.clock_line = pin.line;
    }
    const int data_wires = static_cast<int>(wires.size()) - clock_wires;
    if ((clock_wires == 2 || clock_wires == 4 || clock_wires == 8) && data_wires % clock_wires == 0 &&
        data_wires >= 3 * clock_wires && data_wires <= (best.whole ? 5 : 4) * clock_wires) {
      best.links = clock_wires / 2;
      best.lanes = data_wires / clock_wires;
    }
  }
  return best;
}

void draft_pins(const Pinout& pinout, Draft& draft) {
  if (pinout.pins.empty()) return;
  const std::map<int, Wire> wires = paired_wires(pinout.pins);
  const Line& first = *pinout.pins[0].line;
  std::string text = "lvds:\n  basis: extracted\n";
  if (first.page > 0) text += fmt::format("  page: {}\n", first.page);
  text += "  pins:\n";
  int expected = 1;
  for (const PinRow& pin : pinout.pins) {
    for (; expected < pin.number; ++expected)
      text += fmt::format("    # Left out, pin {}: its row has no name\n", expected);
    ++expected;
    const std::string name = usual_name(pin, wires, pinout);
    const std::string printed = core::printable(pin.name);
    text += fmt::format("    {:<20} {}",
                        name == pin.name ? fmt::format("{}: {}", pin.number, io::json_string(printed))
                                         : fmt::format("{}: {{name: {}, note: {}}}", pin.number, name,
                                                       io::json_string("printed as " + printed)),
                        source_comment(*pin.line));
  }
  draft.add_text("connectors", nullptr, text);
}

}  // namespace sheet

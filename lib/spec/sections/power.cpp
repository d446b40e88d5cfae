#include "spec/sections/power.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "spec/limit_reader.h"
#include "spec/panel.h"

namespace spec {
namespace {

constexpr std::array<std::string_view, 4> kPhases{"rise-start", "on", "off", "fall-end"};

struct UsualInterval {
  std::string_view id;
  std::string_view from;
  std::string_view to;
};

// Nearly every LVDS panel has these, so a spec need not spell out their edges.
constexpr std::array kUsualIntervals{
    UsualInterval{"vcc-rise", "vcc.rise-start", "vcc.on"},
    UsualInterval{"vcc-to-signal", "vcc.on", "signal.on"},
    UsualInterval{"signal-to-backlight", "signal.on", "backlight.on"},
    UsualInterval{"backlight-to-signal-off", "backlight.off", "signal.off"},
    UsualInterval{"signal-off-to-vcc", "signal.off", "vcc.off"},
    UsualInterval{"vcc-fall", "vcc.off", "vcc.fall-end"},
    UsualInterval{"off-time", "vcc.fall-end", "vcc.rise-start"},
    UsualInterval{"lamp-strike", "backlight.on", "backlight.off"},
};

std::vector<Signal> usual_signals() {
  return {{.name = "vcc",
           .kind = SignalKind::supply,
           .aliases = {"vdd"},
           .level = "electrical.vcc",
           .absolute = "absolute.vcc"},
          {.name = "signal", .kind = SignalKind::lvds, .needs = {"vcc"}, .aliases = {"lvds"}},
          {.name = "backlight",
           .kind = SignalKind::logic,
           .needs = {"signal"},
           .aliases = {"bl", "bl_en", "blon"}}};
}

void read_signal(const io::YamlNode& node, const Panel& panel, Signal& signal) {
  node.allow({"kind", "needs", "aliases", "level", "absolute", "optional", "note"});
  if (const auto* kind = node.find("kind")) {
    signal.kind = static_cast<SignalKind>(kind->choice({"supply", "logic", "lvds", "pwm"}));
  }
  if (const auto* needs = node.find("needs")) signal.needs = needs->texts();
  for (std::string& name : signal.needs) name = io::yaml_key(name);
  if (const auto* aliases = node.find("aliases")) signal.aliases = aliases->texts();
  if (const auto* optional = node.find("optional")) signal.optional = optional->boolean();
  for (const auto& [key, field] : {std::pair{"level", &Signal::level}, {"absolute", &Signal::absolute}}) {
    const auto* path = node.find(key);
    if (path == nullptr) continue;
    signal.*field = io::yaml_key(path->text());
    const core::Limit* limit = panel.limit(signal.*field);
    if (limit == nullptr || limit->unit != "V") {
      path->fail("{} is not a voltage of this spec; name one like electrical.vcc",
                 core::quoted(path->text()));
    }
  }
}

std::vector<Signal> in_order_of_need(std::vector<Signal> waiting, const io::YamlNode& node) {
  std::vector<Signal> ordered;
  while (!waiting.empty()) {
    const auto ready = std::ranges::find_if(waiting, [&](const Signal& signal) {
      return std::ranges::all_of(signal.needs, [&](const std::string& name) {
        return std::ranges::count(ordered, name, &Signal::name) > 0;
      });
    });
    if (ready == waiting.end()) {
      node.fail("'{}' needs {}: a signal that is not listed, or that needs it in turn; correct 'needs'",
                waiting[0].name, core::quoted(core::join(waiting[0].needs)));
    }
    ordered.push_back(std::move(*ready));
    waiting.erase(ready);
  }
  return ordered;
}

Edge parse_edge(std::string_view text, const PowerSequence& sequence) {
  const size_t dot = std::min(text.find('.'), text.size());
  const auto* phase = std::ranges::find(kPhases, io::yaml_key(text.substr(std::min(dot + 1, text.size()))));
  if (phase == kPhases.end()) {
    throw core::Error{"{} is not an edge; write a signal, a dot and one of: {}", core::quoted(text),
                      core::join(kPhases)};
  }
  const Signal* signal = sequence.signal(text.substr(0, dot));
  if (signal == nullptr) {
    throw core::Error{"there is no signal {}; {}", core::quoted(text.substr(0, dot)),
                      core::suggest(text.substr(0, dot), core::names_of(sequence.signals, &Signal::name))};
  }
  return {signal->name, static_cast<Phase>(phase - kPhases.begin())};
}

Edge read_edge(const io::YamlNode& row, std::string_view key, std::string_view usual,
               const PowerSequence& sequence) {
  const io::YamlNode* edge = row.is_map() ? row.find(key) : nullptr;
  if (edge != nullptr) return core::at(edge->where, [&] { return parse_edge(edge->text(), sequence); });
  if (usual.empty()) {
    row.fail("{} is not a usual interval, so it needs 'from' and 'to'; add them, or {}",
             core::quoted(row.key),
             core::suggest(row.key, core::names_of(kUsualIntervals, &UsualInterval::id)));
  }
  return core::at(row.where, [&] { return parse_edge(usual, sequence); });
}

constexpr std::string_view kWithout = "-without-";

void read_order(const io::YamlNode& node, PowerSequence& sequence) {
  const std::vector<std::string> names = core::names_of(sequence.signals, &Signal::name);
  for (const io::YamlNode& entry : node.entries()) {
    if (entry.is_null()) continue;
    const std::string id = io::yaml_key(entry.key);
    const size_t word = std::min(id.find(kWithout), id.size());
    const auto signal = std::ranges::find(names, id.substr(0, word));
    if (signal == names.end() ||
        std::find(names.begin(), signal, id.substr(std::min(word + kWithout.size(), id.size()))) == signal) {
      entry.fail("{} is no rule of the order; write SIGNAL-without-NEEDED, the later of these first: {}",
                 core::quoted(entry.key), core::join(names));
    }
    entry.allow({"section", "basis", "note"});
    sequence.order.emplace_back(
        id, core::Rule{entry.text("section", sequence.section), read_basis(entry, sequence.order_basis)});
  }
}

}  // namespace

std::string Edge::str() const { return fmt::format("{}.{}", signal, kPhases.at(static_cast<size_t>(phase))); }

const Signal* PowerSequence::signal(std::string_view name) const {
  const auto is_name = [key = core::name_key(name)](const std::string& n) {
    return core::name_key(n) == key;
  };
  const auto found = std::ranges::find_if(signals, [&](const Signal& each) {
    return is_name(each.name) || std::ranges::any_of(each.aliases, is_name);
  });
  return found == signals.end() ? nullptr : &*found;
}

core::Rule PowerSequence::order_rule(const std::string& signal, const std::string& needed) const {
  for (const auto& [id, rule] : order) {
    if (id == fmt::format("{}{}{}", signal, kWithout, needed)) return rule;
  }
  return {section, order_basis};
}

void read_power_sequence(const io::YamlNode& node, Panel& panel) {
  if (node.is_null()) return;
  node.allow({"section", "page", "basis", "note", "signals", "intervals", "order"});
  PowerSequence& sequence = panel.power;
  sequence.section = node.text("section");

  std::vector<Signal> signals = usual_signals();
  for (const io::YamlNode& entry : node["signals"].entries()) {
    require_plain_name(entry);
    auto place = std::ranges::find(signals, io::yaml_key(entry.key), &Signal::name);
    if (place == signals.end()) place = signals.insert(place, {io::yaml_key(entry.key)});
    read_signal(entry, panel, *place);
    if (entry.is_null()) signals.erase(place);
  }
  sequence.signals = in_order_of_need(std::move(signals), node["signals"]);
  // The section's own basis is that of its times. The order is not among what the importer reads in a sheet.
  const core::Basis file_basis = read_basis(panel.document);
  sequence.order_basis = file_basis == core::Basis::extracted ? core::Basis::assumed : file_basis;
  read_order(node["order"], sequence);

  for (const auto& [id, limit] : sequence.limits.rows) {
    const io::YamlNode& row = node["intervals"].at(id);

    const auto* found = std::ranges::find(kUsualIntervals, id, &UsualInterval::id);
    const UsualInterval usual = found != kUsualIntervals.end() ? *found : UsualInterval{};
    sequence.intervals.push_back(
        {id, read_edge(row, "from", usual.from, sequence), read_edge(row, "to", usual.to, sequence), limit});
  }
}

}  // namespace spec

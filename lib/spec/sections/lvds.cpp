#include "spec/sections/lvds.h"

#include <algorithm>
#include <array>

#include "core/list.h"
#include "core/quantity.h"
#include "core/text.h"
#include "spec/limit_reader.h"

namespace spec {
namespace {

constexpr std::array kMappings{Mapping{"jeida-18", 6, 3}, Mapping{"jeida-24", 8, 4},
                               Mapping{"jeida-30", 10, 5}, Mapping{"vesa-24", 8, 4},
                               Mapping{"vesa-30", 10, 5}};

// The first of each is its name.
constexpr std::array<std::string_view, 3> kLevelSpellings{"open nc float floating z", "low l 0 gnd",
                                                          "high h 1 3.3v"};

Mapping read_mapping(const io::YamlNode& node) {
  return core::at(node.where, [&] { return parse_mapping(node.text()); });
}

StrapEffect read_effect(const io::YamlNode& node) {
  node.allow({"mapping", "refresh", "meaning"});
  StrapEffect effect{.meaning = node.text("meaning")};
  if (const auto* mapping = node.find("mapping")) effect.mapping = read_mapping(*mapping);
  if (const auto* refresh = node.find("refresh")) effect.refresh_hz = refresh->quantity("Hz");
  return effect;
}

Strap read_strap(const io::YamlNode& node) {
  node.allow({"section", "low", "high", "open", "note"});
  Strap strap{core::upper(node.key), node.text("section"), read_effect(node.at("low")),
              read_effect(node.at("high"))};
  if (strap.low.mapping.has_value() != strap.high.mapping.has_value() ||
      strap.low.refresh_hz.has_value() != strap.high.refresh_hz.has_value()) {
    node.fail("{} selects something at one level only; say what both low and high select", strap.name);
  }
  if (const auto* open = node.find("open")) {
    strap.open_means = open->choice({"low", "high"}) == 0 ? Level::low : Level::high;
  }
  return strap;
}

Level parse_level(std::string_view word) {
  for (size_t i = 0; i < kLevelSpellings.size(); ++i) {
    if (core::is_one_of(word, kLevelSpellings[i])) return static_cast<Level>(i);
  }
  throw core::Error{"a strap cannot be {}; use low, high or open", core::quoted(word)};
}

// What the straps so wired ask for; none when one is open and that means nothing. Of several straps, one that
// rests on the mapping that they all offer leaves the choice to the others.
std::vector<Mapping> selected_mappings(const std::vector<Strap>& straps, const StrapLevels& levels) {
  std::vector<Mapping> selected;
  for (const Strap& strap : straps) {
    if (!strap.low.mapping) continue;
    const StrapEffect* effect = strap.effect(level_of(levels, strap.name));
    if (effect == nullptr) return {};
    core::add_once(selected, *effect->mapping);
  }
  const auto all_offer = [&](const Mapping& mapping) {
    return std::ranges::all_of(straps, [&](const Strap& strap) {
      return !strap.low.mapping || strap.low.mapping == mapping || strap.high.mapping == mapping;
    });
  };
  if (!std::ranges::all_of(selected, all_offer)) std::erase_if(selected, all_offer);
  return selected;
}

void read_signal_levels(const io::YamlNode& node, Lvds& lvds) {
  if (const auto* syncs = node.find("syncs"))
    lvds.syncs = static_cast<Syncs>(syncs->choice({"ignored", "low", "used"}));
  if (const auto* bits = node.find("bpc")) lvds.bits = static_cast<int>(bits->integer(1, 16));
  if (const auto* mirror = node.find("data-mirror")) lvds.mirrored = mirror->boolean();
  for (const auto& [key, field] : {std::pair{"hsync-active", &Lvds::hsync_active},
                                   {"vsync-active", &Lvds::vsync_active},
                                   {"de-active", &Lvds::de_active},
                                   {"pixelclk-active", &Lvds::pixelclk_active}}) {
    if (const auto* level = node.find(key))
      lvds.*field = level->choice({"low", "high", "0", "1"}) % 2 == 0 ? Level::low : Level::high;
  }
}

}  // namespace

std::vector<std::string> mapping_names() { return core::names_of(kMappings, &Mapping::name); }

Mapping parse_mapping(std::string_view name) {
  std::string key = core::name_key(name);
  if (key.starts_with("spwg")) key.replace(0, 4, "vesa");
  if (key == "vesa18") key = "jeida18";  // with three lanes there is only one layout
  for (const Mapping& mapping : kMappings) {
    if (core::name_key(mapping.name) == key) return mapping;
  }
  if (key.find("balanced") != std::string::npos) {
    throw core::Error{"DC-balanced LVDS is another encoding, which these tools do not handle"};
  }
  throw core::Error{"unknown mapping {}; use one of: {}", core::quoted(name), core::join(mapping_names())};
}

std::string_view to_string(Level level) {
  return core::words(kLevelSpellings.at(static_cast<size_t>(level)))[0];
}

std::string StrapEffect::str() const {
  std::vector<std::string> parts;
  if (mapping) parts.emplace_back(mapping->name);
  if (refresh_hz) parts.push_back("suits " + core::format_quantity(*refresh_hz, "Hz"));
  if (!meaning.empty()) parts.push_back(meaning);
  return core::join(parts);
}

const StrapEffect* Strap::effect(Level level) const {
  if (level == Level::open) return open_means ? effect(*open_means) : nullptr;
  return level == Level::low ? &low : &high;
}

Level level_of(const StrapLevels& levels, const std::string& strap) {
  const auto found = levels.find(strap);
  return found == levels.end() ? Level::open : found->second;
}

const Strap* Lvds::mapping_strap() const {
  const auto found = std::ranges::find_if(straps, [](const Strap& s) { return s.low.mapping.has_value(); });
  return found == straps.end() ? nullptr : &*found;
}

std::optional<Mapping> Lvds::mapping_with(const StrapLevels& levels) const {
  if (mapping_strap() == nullptr) return mapping;
  const std::vector<Mapping> selected = selected_mappings(straps, levels);
  if (selected.size() > 1) {
    throw core::Error{"with {}, the straps ask for {}, and the spec does not say which wins; change one",
                      wiring(levels), core::join(core::names_of(selected, &Mapping::name), " and ")};
  }
  return selected.empty() ? std::nullopt : std::optional{selected[0]};
}

std::optional<StrapLevels> Lvds::levels_for(const Mapping& wanted) const {
  if (mapping == wanted) return StrapLevels{};
  StrapLevels levels;
  for (const Strap& strap : straps) {
    for (const Level level : {Level::low, Level::high}) {
      if (strap.effect(level)->mapping == wanted && strap.open_means != level) levels[strap.name] = level;
    }
  }
  return selected_mappings(straps, levels) == std::vector{wanted} ? std::optional{levels} : std::nullopt;
}

std::string Lvds::wiring(const StrapLevels& levels) const {
  std::vector<std::string> parts;
  for (const Strap& strap : straps) {
    if (strap.low.mapping)
      parts.push_back(fmt::format("{} {}", strap.name, to_string(level_of(levels, strap.name))));
  }
  return core::join(parts, " and ");
}

StrapLevels parse_strap_levels(const std::vector<std::string>& settings, const std::vector<Strap>& straps) {
  StrapLevels levels;
  for (const std::string& list : settings) {
    for (const std::string_view setting : core::words(list, ",")) {
      const auto sides = core::split(setting, '=');
      if (sides.size() != 2) throw core::Error{"{} sets no strap; write NAME=low", core::quoted(setting)};
      const std::string name = core::upper(core::trim(sides[0]));
      if (std::ranges::count(straps, name, &Strap::name) == 0) {
        throw core::Error{"the panel has no strap {}; {}", core::quoted(name),
                          core::suggest(name, core::names_of(straps, &Strap::name))};
      }
      const Level level = parse_level(core::trim(sides[1]));
      if (levels.emplace(name, level).first->second != level) {
        throw core::Error{"{} is given two levels; keep one", name};
      }
    }
  }
  return levels;
}

Lvds read_lvds(const io::YamlNode& node, const io::YamlNode& straps) {
  node.allow({"links", "mapping", "syncs", "section", "note", "printed", "basis", "links-basis",
              "mapping-basis", "page", "links-page", "mapping-page", "bpc", "hsync-active", "vsync-active",
              "de-active", "pixelclk-active", "data-mirror"});
  Lvds lvds{.links = static_cast<int>(node.at("links").integer(1, 4)), .section = node.text("section")};
  if (lvds.links == 3) node.at("links").fail("a panel cannot have 3 links; give 1, 2 or 4");
  if (const auto* printed = node.find("printed")) {
    printed->allow({"links"});
    lvds.printed_links = static_cast<int>(printed->at("links").integer(1, 8));
  }
  lvds.links_basis =
      read_basis(node, lvds.printed_links ? core::Basis::corrected : core::Basis::stated, "links-basis");
  lvds.mapping_basis = read_basis(node, core::Basis::stated, "mapping-basis");
  lvds.links_page = read_page(node, 0, "links-page");
  lvds.mapping_page = read_page(node, 0, "mapping-page");
  read_signal_levels(node, lvds);
  for (const io::YamlNode& strap : straps.entries()) {
    if (!strap.is_null()) lvds.straps.push_back(read_strap(strap));
  }

  const Strap* strap = lvds.mapping_strap();
  const io::YamlNode* mapping = strap == nullptr ? &node.at("mapping") : node.find("mapping");
  if (mapping != nullptr && !core::iequals(mapping->text(), "missing")) lvds.mapping = read_mapping(*mapping);
  if (strap == nullptr) return lvds;
  const auto selects_it = [&](const Strap& each) {
    return each.effect(Level::open) != nullptr && each.effect(Level::open)->mapping == lvds.mapping;
  };
  if (lvds.mapping && std::ranges::none_of(lvds.straps, selects_it)) {
    mapping->fail("{} left open does not select {}; correct the strap or the mapping", strap->name,
                  lvds.mapping->name);
  }
  const std::vector<Mapping> open = selected_mappings(lvds.straps, {});
  lvds.mapping = open.size() == 1 ? std::optional{open[0]} : std::nullopt;
  return lvds;
}

}  // namespace spec

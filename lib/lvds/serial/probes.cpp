#include "lvds/serial/probes.h"

#include <cmath>
#include <map>
#include <set>

#include "core/number.h"
#include "core/text.h"

namespace lvds {
namespace {

using Wires = std::vector<Wire>;

struct Cycle {
  double period;
  double high;
};

Rhythm rhythm_of(std::vector<Cycle>& cycles) {
  if (cycles.empty()) return {};
  const auto middle = cycles.begin() + (std::ssize(cycles) / 2);
  std::ranges::nth_element(cycles, middle, {}, &Cycle::period);
  Cycle sum{};
  double count = 0;
  for (const Cycle& cycle : cycles) {
    if (std::abs(cycle.period - middle->period) > middle->period / 8) continue;
    sum = {sum.period + cycle.period, sum.high + cycle.high};
    ++count;
  }
  if (count < 0.9 * static_cast<double>(cycles.size()) || sum.period <= 0) return {};
  return {.period = sum.period / count, .duty = sum.high / sum.period};
}

bool mentions(const Wire& wire, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(
      parts, [&](auto part) { return core::ifind(wire.name, part) != std::string_view::npos; });
}

bool named_as_clock(const Wire& wire) { return mentions(wire, {"ck", "clk", "xoc", "xec"}); }

long depth_of(const Wire& wire) { return std::ranges::count(wire.path(), '.'); }

/// A name around its last number: "tx#_p" and 2 for "tx2_p".
std::pair<std::string, long> split_number(const std::string& name) {
  const size_t last = name.find_last_of("0123456789");
  if (last == std::string::npos) return {core::lower(name), 0};
  const size_t first = name.find_last_not_of("0123456789", last) + 1;
  return {core::lower(name.substr(0, first) + '#' + name.substr(last + 1)),
          core::to_integer(name.substr(first, last + 1 - first)).value_or(0)};
}

// By name and number, but O(dd) before E(ven): datasheets count pixels from 1.
void sort_naturally(Wires& wires) {
  std::ranges::stable_sort(wires, {}, [](const Wire& wire) {
    auto key = split_number(wire.name);
    std::ranges::replace(key.first, 'e', '~');
    return std::pair{wire.scope, key};
  });
}

/// Each net once, under its outermost name, without the negative leg of any pair.
Wires positive_wires(Wires wires) {
  std::set<std::string> paths;
  for (const Wire& wire : wires) paths.insert(core::lower(wire.path()));
  const auto is_negative = [&](const Wire& wire) {
    const std::string path = core::lower(wire.path());
    for (size_t i = path.size() - wire.name.size(); i < path.size(); ++i) {
      const auto has_twin = [&](size_t length, const char* text) {
        return paths.contains(path.substr(0, i) + text + path.substr(i + length));
      };
      if ((path[i] == 'n' && has_twin(1, "p")) || (path[i] == '-' && has_twin(1, "+"))) return true;
      if (path.compare(i, 2, "_n") == 0 && has_twin(2, "")) return true;
    }
    return false;
  };
  std::erase_if(wires, is_negative);
  std::ranges::stable_sort(wires, {}, depth_of);
  std::set<size_t> seen;
  std::erase_if(wires, [&](const Wire& wire) { return !seen.insert(wire.net).second; });
  return wires;
}

/// Keeps the items for which `rank` is highest.
template <typename Item, typename Rank>
void keep_best(std::vector<Item>& items, Rank rank) {
  if (items.empty()) return;
  const auto best = rank(*std::ranges::max_element(items, {}, rank));
  std::erase_if(items, [&](const Item& item) { return rank(item) < best; });
}

Wires guess_clocks(Wires wires, const std::vector<Rhythm>& rhythms, size_t links) {
  const auto shaped = [&](const Wire& wire) {
    return rhythms[wire.net].four_in_seven() || rhythms[wire.net].three_in_seven();
  };
  std::erase_if(wires, [&](const Wire& wire) {
    return !shaped(wire) && (!named_as_clock(wire) || rhythms[wire.net].period <= 0);
  });
  keep_best(wires, [&](const Wire& wire) {
    return std::tuple{named_as_clock(wire), shaped(wire), -depth_of(wire)};
  });
  if (wires.size() > links)
    keep_best(wires, [&](const Wire& wire) { return rhythms[wire.net].four_in_seven(); });
  if (wires.size() > links)
    keep_best(wires, [](const Wire& wire) { return mentions(wire, {"lvds", "tx", "rx", "lane"}); });
  sort_naturally(wires);
  return wires;
}

Wires guess_lanes(Wires wires, const std::vector<Rhythm>& rhythms, const Link& link) {
  sort_naturally(wires);
  if (wires.size() == link.clock_bytes()) return wires;

  std::map<std::string, Wires> by_stem;
  for (const Wire& wire : wires) by_stem[wire.scope + '.' + split_number(wire.name).first].push_back(wire);
  std::vector<Wires> families;
  for (auto& [stem, family] : by_stem) {
    // A logic analyser also records its unused channels.
    if (family.size() > link.clock_bytes())
      std::erase_if(family, [&](const Wire& wire) { return !rhythms[wire.net].toggles; });
    if (std::ssize(family) == link.lanes() || family.size() == link.clock_bytes()) families.push_back(family);
  }
  keep_best(families, [](const Wires& family) {
    return std::tuple{mentions(family[0], {"lvds", "lane", "tx", "rx"}),
                      mentions(family[0], {"dat", "out", "ser"}), -depth_of(family[0])};
  });
  Wires lanes;
  for (const Wires& family : families) lanes.insert(lanes.end(), family.begin(), family.end());
  sort_naturally(lanes);
  return lanes;
}

std::vector<Probe> deal_out(const Wires& clocks, const Wires& lanes, const Link& link) {
  std::vector<Probe> probes;
  for (long i = 0; i < link.count(); ++i) {
    const auto first = lanes.begin() + (i * link.lanes());
    probes.push_back({clocks[i * clocks.size() / link.count()], {first, first + link.lanes()}});
  }
  return probes;
}

std::string list_of(const Wires& wires) {
  constexpr size_t kShown = 24;
  std::vector<std::string> names;
  for (size_t i = 0; i < std::min(wires.size(), kShown); ++i) names.push_back(wires[i].path());
  return wires.empty() ? "none" : core::join(names) + (wires.size() > kShown ? ", ..." : "");
}

/// The wire with that name, or the bits of the bus, under as much of its scope as is given.
Wires wires_called(const Wires& all, std::string_view name) {
  const std::string ending = '.' + core::lower(core::trim(name));
  Wires found;
  for (const Wire& wire : all) {
    const std::string path = '.' + core::lower(wire.path());
    if (path.ends_with(ending) || path.substr(0, path.rfind('[')).ends_with(ending)) found.push_back(wire);
  }
  keep_best(found, [](const Wire& wire) { return -depth_of(wire); });
  if (found.empty())
    throw core::Error{"no wire is called {}; there are: {}", core::quoted(name), list_of(all)};
  if (found.front().scope != found.back().scope) {
    throw core::Error{"{} could be {}; give its scope too", core::quoted(name), list_of(found)};
  }
  sort_naturally(found);
  return found;
}

std::vector<Probe> named_probes(const Wires& all, const SourceOptions& options) {
  const Link& link = options.link;
  Wires lanes;
  for (const std::string& name : options.signals)
    std::ranges::copy(wires_called(all, name), std::back_inserter(lanes));
  const bool own_clocks = lanes.size() == link.clock_bytes() + link.count();
  if (lanes.size() != link.clock_bytes() + 1 && !own_clocks) {
    throw core::Error{"--signals names {} wires; {} needs the clock and then {} lanes{}", lanes.size(),
                      link.str(), link.lanes(), link.count() > 1 ? ", for each link" : ""};
  }
  Wires clocks;
  for (long i = 0; i < (own_clocks ? link.count() : 1); ++i) {
    clocks.push_back(lanes[i * link.lanes()]);
    lanes.erase(lanes.begin() + (i * link.lanes()));
  }
  return deal_out(clocks, lanes, link);
}

}  // namespace

std::vector<Rhythm> survey(const std::vector<Change>& changes, size_t nets) {
  struct Track {
    Level level = Level::unknown;
    std::optional<double> rose;
    std::optional<double> fell;
    std::vector<Cycle> cycles;
  };
  std::vector<Track> tracks(nets);
  for (const Change& change : changes) {
    Track& track = tracks[change.net];
    const Level before = std::exchange(track.level, change.level);
    if (before == Level::high && change.level == Level::low) track.fell = change.time;
    if (before != Level::low || change.level != Level::high) continue;
    if (track.rose && track.fell)
      track.cycles.push_back({change.time - *track.rose, *track.fell - *track.rose});
    track.rose = change.time;
  }
  std::vector<Rhythm> rhythms;
  for (Track& track : tracks) {
    rhythms.push_back(rhythm_of(track.cycles));
    rhythms.back().toggles = track.rose || track.fell;
  }
  return rhythms;
}

std::vector<Probe> choose_probes(const Wires& wires, const std::vector<Rhythm>& rhythms,
                                 const SourceOptions& options) {
  if (!options.signals.empty()) return named_probes(wires, options);
  const Link& link = options.link;
  Wires rest = positive_wires(wires);
  const std::string cure =
      fmt::format("name the clock and then the lanes with --signals, from: {}", list_of(rest));

  const Wires clocks = guess_clocks(rest, rhythms, link.count());
  if (clocks.empty())
    throw core::Error{"no wire runs steadily like a clock lane; sample faster, or {}", cure};
  if (std::ssize(clocks) > link.count()) {
    throw core::Error{"the clock lane could be any of {}; check --links, or {}", list_of(clocks), cure};
  }
  std::erase_if(rest, [&](const Wire& wire) {
    return named_as_clock(wire) || std::ranges::count(clocks, wire.net, &Wire::net) > 0;
  });
  const Wires lanes = guess_lanes(rest, rhythms, link);
  if (lanes.size() != link.clock_bytes()) {
    throw core::Error{
        "cannot tell which wires are the {} data lanes of {}; check --mapping and --links, or {}",
        link.clock_bytes(), link.str(), cure};
  }
  return deal_out(clocks, lanes, link);
}

}  // namespace lvds

#include "lvds/diagnosis/wiring.h"

#include <numeric>

namespace lvds {
namespace {

using Faults = std::vector<Fault>;

/// Lanes that one fault can strike together.
struct LaneSet {
  std::string name;
  std::vector<int> lanes;
};

std::span<Tap> lane_taps(Wiring& wiring, int lane) {
  return std::span{wiring}.subspan(lane * kSlots, kSlots);
}

std::vector<int> lane_range(int first, int count) {
  std::vector<int> lanes(count);
  std::iota(lanes.begin(), lanes.end(), first);
  return lanes;
}

const char* every_link(const Link& link) { return link.count() == 2 ? "both links" : "every link"; }

std::vector<LaneSet> lane_sets(const Link& link) {
  const int lanes = link.lanes();
  std::vector<LaneSet> sets{{"every lane", lane_range(0, link.count() * lanes)}};
  for (int lane = 0; lane < link.count() * lanes; ++lane) sets.push_back({lane_name(link, lane), {lane}});
  if (link.count() == 1) return sets;
  for (int i = 0; i < link.count(); ++i)
    sets.push_back({fmt::format("every lane of link {}", i), lane_range(i * lanes, lanes)});
  for (int lane = 0; lane < lanes; ++lane) {
    sets.push_back({fmt::format("lane {} of {}", lane, every_link(link)), {}});
    for (int i = 0; i < link.count(); ++i) sets.back().lanes.push_back(lane + (i * lanes));
  }
  return sets;
}

template <typename Change>
auto on_lanes(const LaneSet& set, Change change) {
  return [lanes = set.lanes, change](Wiring& wiring) {
    for (const int lane : lanes) change(lane_taps(wiring, lane));
  };
}

/// A fault at the source, which sends `instead(signal)` for each colour signal.
template <typename Instead>
auto on_colours(Instead instead) {
  return [instead](Wiring& wiring) {
    for (Tap& tap : wiring) {
      if (!tap.dead && tap.signal.is_colour()) tap.signal = instead(tap.signal);
    }
  };
}

Signal sample_signal(const BitTable& table, int lane, int slot) {
  Signal signal = table.slots[lane][slot];
  if (signal.is_colour()) signal.bit = static_cast<std::uint8_t>(table.sample_bit(signal));
  return signal;
}

std::string mapping_cure(std::string_view due, std::string_view sent, const spec::Strap* strap) {
  std::string cure = fmt::format("set the source to {} (data-mapping in a devicetree)", due);
  for (const spec::Level level : {spec::Level::low, spec::Level::high}) {
    if (strap != nullptr && strap->effect(level)->mapping->name == sent) {
      cure += fmt::format(", or tie {} {}", strap->name, to_string(level));
    }
  }
  return cure;
}

void add_mappings(Faults& faults, const Link& link, const spec::Strap* strap) {
  const BitTable& due = kBitTables[link.table_index];
  for (const BitTable& sent : kBitTables) {
    if (sent.sample_bits() != due.sample_bits() || sent.lanes < due.lanes) continue;
    std::array<std::array<Signal, 10>, 3> instead{};
    bool differs = false;
    for (int column = 0; column < due.lanes * kSlots; ++column) {
      const Signal ours = sample_signal(due, column / kSlots, column % kSlots);
      const Signal theirs = sample_signal(sent, column / kSlots, column % kSlots);
      if (ours.is_colour()) instead[ours.kind][ours.bit] = theirs;
      differs |= ours != theirs;
    }
    if (!differs) continue;
    faults.push_back({"mapping", fmt::format("the source sends {}, not {}", sent.name, due.name),
                      mapping_cure(due.name, sent.name, strap),
                      on_colours([instead](Signal signal) { return instead[signal.kind][signal.bit]; })});
  }
}

void add_colour_orders(Faults& faults, const Link& link) {
  constexpr std::array kColours{"red", "green", "blue"};
  for (const auto& [a, b] :
       {std::pair{Signal::red, Signal::blue}, {Signal::red, Signal::green}, {Signal::green, Signal::blue}}) {
    faults.push_back({"bit-swap", fmt::format("{} and {} have changed places", kColours[a], kColours[b]),
                      "send the colours in RGB order", on_colours([one = a, other = b](Signal signal) {
                        if (signal.kind == one || signal.kind == other)
                          signal.kind = signal.kind == one ? other : one;
                        return signal;
                      })});
  }
  const BitTable& table = kBitTables[link.table_index];
  const int ends = table.sample_bit({}) + table.sample_bits() - 1;
  faults.push_back({"bit-swap", "the bits of each colour are in reverse order",
                    "make bit 0 the least significant", on_colours([ends](Signal signal) {
                      return Signal{signal.kind, static_cast<std::uint8_t>(ends - signal.bit)};
                    })});
}

auto exchange_lanes(std::vector<std::pair<int, int>> pairs) {
  return [pairs = std::move(pairs)](Wiring& wiring) {
    for (const auto& [a, b] : pairs) std::ranges::swap_ranges(lane_taps(wiring, a), lane_taps(wiring, b));
  };
}

void add_lane_swaps(Faults& faults, const Link& link) {
  const int lanes = link.lanes();
  const std::string cure = "exchange those pairs in the cable or the pin assignment";
  for (int a = 0; a < link.count() * lanes; ++a) {
    for (int b = a + 1; b < link.count() * lanes; ++b) {
      faults.push_back({"lane-swap",
                        fmt::format("{} and {} are swapped", lane_name(link, a), lane_name(link, b)), cure,
                        exchange_lanes({{a, b}})});
      if (link.count() == 1 || b >= lanes) continue;
      std::vector<std::pair<int, int>> pairs(link.count());
      for (int i = 0; i < link.count(); ++i) pairs[i] = {a + (i * lanes), b + (i * lanes)};
      faults.push_back({"lane-swap", fmt::format("lanes {} and {} are swapped on {}", a, b, every_link(link)),
                        cure, exchange_lanes(pairs)});
    }
  }
}

void add_link_swaps(Faults& faults, const Link& link) {
  const int lanes = link.lanes();
  const bool are_two = link.count() == 2;
  const std::string cure = are_two ? fmt::format(
                                         "send the leftmost pixel on link {} (dual-lvds-odd-pixels and "
                                         "dual-lvds-even-pixels in a devicetree)",
                                         link.swapped ? 1 : 0)
                                   : "send the pixels of each clock on links 0 to 3, from the left";
  for (int a = 0; a < link.count(); ++a) {
    for (int b = a + 1; b < link.count(); ++b) {
      std::vector<std::pair<int, int>> pairs(lanes);
      for (int lane = 0; lane < lanes; ++lane) pairs[lane] = {(a * lanes) + lane, (b * lanes) + lane};
      faults.push_back(
          {"link-swap",
           are_two ? "the two links are swapped" : fmt::format("links {} and {} are swapped", a, b), cure,
           exchange_lanes(pairs)});
    }
  }
}

/// Delays a lane by `bits`, which may be negative. With `wraps`, bits stay in their own word.
auto slip(int bits, bool wraps) {
  return [=](std::span<Tap> lane) {
    std::ranges::rotate(lane, lane.begin() + ((kSlots - bits) % kSlots));
    for (Tap& tap : bits > 0 ? lane.first(bits) : lane.last(-bits)) {
      if (!wraps && !tap.dead) tap.delay = static_cast<std::int8_t>(tap.delay + (bits > 0 ? 1 : -1));
    }
  };
}

void add_slips(Faults& faults, const LaneSet& set) {
  for (int bits = 1; bits < kSlots; ++bits) {
    const std::string count = fmt::format("{} bit{}", bits, bits > 1 ? "s" : "");
    const std::string cure = "align it with the clock lane, which rises at the start of slot 5";
    faults.push_back({"bit-slip", fmt::format("{} is {} late", set.name, count), cure,
                      on_lanes(set, slip(bits, false)), bits});
    faults.push_back({"bit-slip", fmt::format("{} is {} early", set.name, count), cure,
                      on_lanes(set, slip(-bits, false)), bits});
    faults.push_back({"bit-slip", fmt::format("each word of {} is rotated {} later", set.name, count),
                      "start the serialiser at slot 0", on_lanes(set, slip(bits, true)), kSlots});
  }
}

void add_pipeline_slips(Faults& faults) {
  for (const int clocks : {1, -1}) {
    faults.push_back({"bit-slip",
                      fmt::format("the colours come one clock {} DE", clocks > 0 ? "after" : "before"),
                      "give DE and the colours the same number of pipeline stages",
                      [clocks](Wiring& wiring) {
                        for (Tap& tap : wiring) {
                          if (!tap.dead && tap.signal.is_colour())
                            tap.delay = static_cast<std::int8_t>(tap.delay + clocks);
                        }
                      },
                      kSlots});
  }
}

void add_lane_faults(Faults& faults, const Link& link, const LaneSet& set) {
  faults.push_back({"polarity", set.name + " is inverted", "exchange the + and - wires of the pair",
                    on_lanes(set, [](std::span<Tap> lane) {
                      for (Tap& tap : lane) tap.inverted = !tap.inverted;
                    })});
  faults.push_back({"mirror", fmt::format("the slots of {} are in reverse order", set.name),
                    "reverse the serialiser's bit order (data-mirror in a devicetree)",
                    on_lanes(set, [](std::span<Tap> lane) { std::ranges::reverse(lane); })});
  const bool is_extra_lane =
      std::ranges::all_of(set.lanes, [&](int lane) { return lane % link.lanes() >= 3; });
  for (const bool high : {false, true}) {
    faults.push_back({"stuck-lane", fmt::format("{} is stuck {}", set.name, high ? "high" : "low"),
                      fmt::format("look for an open or shorted pair{}",
                                  is_extra_lane ? ", or a source set to fewer bits" : ""),
                      on_lanes(set, [high](std::span<Tap> lane) {
                        std::ranges::fill(lane, Tap{.inverted = high, .dead = true});
                      })});
  }
}

}  // namespace

std::string lane_name(const Link& link, int lane) {
  if (link.count() == 1) return fmt::format("lane {}", lane);
  return fmt::format("lane {} of link {}", lane % link.lanes(), lane / link.lanes());
}

Wiring sound_wiring(const Link& link) {
  const BitTable table = link.table();
  Wiring wiring(link.clock_bytes() * kSlots);
  for (int column = 0; column < link.count() * table.lanes * kSlots; ++column) {
    const int lane = column / kSlots;
    Tap& tap = wiring[column];
    tap.signal = sample_signal(table, lane % table.lanes, column % kSlots);
    if (tap.signal.is_colour())
      tap.pixel = static_cast<std::uint8_t>((lane / table.lanes) ^ (link.swapped ? 1 : 0));
  }
  return wiring;
}

std::vector<Fault> possible_faults(const Link& link, const spec::Strap* strap) {
  Faults faults;
  add_mappings(faults, link, strap);
  add_lane_swaps(faults, link);
  add_link_swaps(faults, link);
  add_colour_orders(faults, link);
  add_pipeline_slips(faults);
  for (const LaneSet& set : lane_sets(link)) {
    add_lane_faults(faults, link, set);
    add_slips(faults, set);
  }
  return faults;
}

}  // namespace lvds

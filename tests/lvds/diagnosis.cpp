// Faults are put into the words here, bit by bit, without the model that the diagnosis uses.
#include <set>

#include "core/text.h"
#include "lvds/diagnosis/diagnose.h"
#include "lvds/fixtures.h"
#include "pattern/pattern.h"

namespace {

/// What is on the wires: for each lane, its bits in the order sent.
struct Wires {
  std::vector<std::string> lanes;

  Wires(const std::string& words, size_t count) : lanes(count) {
    for (size_t i = 0; i < words.size(); ++i) {
      for (int bit = 6; bit >= 0; --bit) lanes[i % count] += static_cast<char>((words[i] >> bit) & 1);
    }
  }

  [[nodiscard]] std::string words(size_t first_clock) const {
    std::string bytes;
    for (size_t at = 7 * first_clock; at < lanes[0].size(); at += 7) {
      for (const std::string& lane : lanes) {
        int byte = 0;
        for (size_t slot = 0; slot < 7; ++slot) byte = (2 * byte) + lane[at + slot];
        bytes += static_cast<char>(byte);
      }
    }
    return bytes;
  }

  void swap_links() { std::ranges::rotate(lanes, lanes.begin() + (std::ssize(lanes) / 2)); }
  void invert(int lane) {
    for (char& bit : lanes[lane]) bit ^= 1;
  }
  void stick(int lane, char level) { std::ranges::fill(lanes[lane], level); }
  void slip(int lane, int bits) {
    std::string& all = lanes[lane];
    all = bits > 0 ? std::string(bits, 0) + all.substr(0, all.size() - bits)
                   : all.substr(-bits) + std::string(-bits, 0);
  }
  void mirror() {
    for (std::string& lane : lanes) {
      for (auto word = lane.begin(); word != lane.end(); word += 7) std::reverse(word, word + 7);
    }
  }
  void swap_bits(int lane, int slot, int other_lane, int other_slot) {
    for (size_t at = 0; at < lanes[0].size(); at += 7)
      std::swap(lanes[lane][at + slot], lanes[other_lane][at + other_slot]);
  }
};

struct Bench {
  lvds::Link link = lvds::Link::named("vesa-24", 2);
  bool raster = true;
  std::string pattern = "diagnose";
  io::Image picture = pattern::Pattern{pattern, {{{64, 16}, link.maximum()}}}.draw();

  [[nodiscard]] Wires send(std::string_view mapping = "") const {
    const timing::Timing timing{1, {64, 4, 8, 8, timing::Polarity::negative}, {16, 1, 1, 2}};
    const lvds::Link source = mapping.empty() ? link : lvds::Link::named(mapping, link.count());
    return {test::packed({picture, picture}, source, {raster ? std::optional{timing} : std::nullopt, raster}),
            source.clock_bytes()};
  }

  [[nodiscard]] core::Record diagnose(const Wires& wires, size_t first_clock = 0) const {
    io::Input input = test::input(wires.words(first_clock));
    return lvds::diagnose(*lvds::open_source(input, "words", {link}), link, picture,
                          {.active_only = !raster});
  }
};

constexpr std::array kKinds{"mapping",  "bit-swap",  "link-swap", "mirror",
                            "bit-slip", "lane-swap", "polarity",  "stuck-lane"};

/// Adds a random fault of that kind. Those of one lane strike `lane`.
void add_fault(Wires& wires, std::string_view kind, int lane, test::Random& random) {
  const int count = static_cast<int>(wires.lanes.size());
  const int other = (lane + random.between(1, count - 1)) % count;
  if (kind == "link-swap") wires.swap_links();
  if (kind == "mirror") wires.mirror();
  if (kind == "lane-swap") std::swap(wires.lanes[lane], wires.lanes[other]);
  if (kind == "polarity") wires.invert(lane);
  if (kind == "stuck-lane") wires.stick(lane, static_cast<char>(random.between(0, 1)));
  if (kind == "bit-swap") wires.swap_bits(0, random.between(0, 6), 1, random.between(0, 6));
  if (kind != "bit-slip") return;
  const int bits = random.between(1, 3) * (random.between(0, 1) == 0 ? 1 : -1);
  const bool all = random.between(0, 1) == 0;
  for (int each = 0; each < count; ++each) {
    if (all || each == lane) wires.slip(each, bits);
  }
}

std::set<std::string> ids_with(const core::Record& record, core::Verdict verdict) {
  const std::string ids = test::ids(record, verdict);
  const auto words = core::words(ids);
  return {words.begin(), words.end()};
}

std::string hint_of(const core::Record& record, std::string_view id) { return record.check(id)->hint; }

}  // namespace

TEST_CASE("a sound link passes every check, in every mapping") {
  for (const lvds::Link& link : test::all_links()) {
    for (const bool raster : {false, true}) {
      INFO(link.str(), raster ? ", raster" : "");
      const Bench bench{link, raster};
      const core::Record record = bench.diagnose(bench.send(), raster ? 100 : 0);
      CHECK(record.verdict() == core::Verdict::pass);
      CHECK(test::number(record, "wrong_pixels") == 0);
    }
  }
}

TEST_CASE("one fault is named, and no other, on any lane and wherever the capture starts") {
  test::Random random{4};
  for (const char* mapping : {"vesa-24", "jeida-18", "jeida-30"}) {
    for (const std::string_view kind : std::span{kKinds}.subspan(1)) {
      for (int round = 0; round < 12; ++round) {
        const Bench bench{lvds::Link::named(mapping, kind == "link-swap" || round % 3 == 0 ? 2 : 1),
                          round % 2 == 0};
        Wires wires = bench.send();
        add_fault(wires, kind, round / 2 % static_cast<int>(wires.lanes.size()), random);
        INFO(bench.link.str(), " round ", round);
        CHECK(test::ids(bench.diagnose(wires, bench.raster ? random.between(0, 700) : 0)) == kind);
      }
    }
  }
}

TEST_CASE("on four links, a fault is put down to its own link") {
  const Bench bench{lvds::Link::named("vesa-24", 4), true};
  Wires crossed = bench.send();
  std::swap_ranges(&crossed.lanes[4], &crossed.lanes[8], &crossed.lanes[12]);
  CHECK(test::ids(bench.diagnose(crossed, 0)) == "link-swap");
  CHECK_CONTAINS(hint_of(bench.diagnose(crossed, 0), "link-swap"), "links 1 and 3 are swapped");
  Wires exchanged = bench.send();
  std::swap(exchanged.lanes[12], exchanged.lanes[13]);
  CHECK_CONTAINS(hint_of(bench.diagnose(exchanged, 0), "lane-swap"), "lane 0 of link 3 and lane 1 of link 3");
}

TEST_CASE("two faults at once are both named") {
  test::Random random{5};
  for (size_t a = 0; a < kKinds.size(); ++a) {
    for (size_t b = a + 1; b < kKinds.size(); ++b) {
      for (const bool raster : {false, true}) {
        const std::set<std::string> present{kKinds[a], kKinds[b]};
        const Bench bench{lvds::Link::named("vesa-24", present.contains("link-swap") || b % 2 == 0 ? 2 : 1),
                          raster};
        Wires wires = bench.send(a == 0 ? "jeida-24" : "");
        add_fault(wires, kKinds[a], random.between(0, 1), random);
        add_fault(wires, kKinds[b], random.between(2, 3), random);
        INFO(std::string{kKinds[a]}, " and ", std::string{kKinds[b]}, raster ? " in a raster" : "");
        CHECK(ids_with(bench.diagnose(wires, raster ? random.between(0, 700) : 0), core::Verdict::fail) ==
              present);
      }
    }
  }
}

TEST_CASE("the hints say where the fault is") {
  const Bench bench;
  Wires wires = bench.send("jeida-24");
  wires.swap_links();
  wires.invert(5);
  core::Record record = bench.diagnose(wires);
  CHECK(test::ids(record) == "mapping link-swap polarity");
  CHECK_CONTAINS(hint_of(record, "mapping"), "the source sends jeida-24, not vesa-24");

  wires = bench.send();
  for (int lane = 0; lane < 8; ++lane) wires.slip(lane, -1);
  CHECK_CONTAINS(hint_of(bench.diagnose(wires), "bit-slip"), "every lane is 1 bit early");

  wires = bench.send();
  wires.swap_bits(0, 3, 3, 0);  // R3 and the reserved bit
  record = bench.diagnose(wires);
  CHECK(test::ids(record) == "bit-swap");
  CHECK_CONTAINS(hint_of(record, "bit-swap"), "slot 3 of lane 0 of link 0 carries res in place of R3");

  wires = bench.send();
  wires.swap_bits(2, 0, 2, 2);  // DE and HSYNC, both high in the active part
  CHECK_CONTAINS(hint_of(bench.diagnose(wires), "bit-swap"), "in place of DE");

  wires = bench.send();
  for (size_t at = 5; at < wires.lanes[1].size(); at += 7) wires.lanes[1][at] = 1;
  CHECK_CONTAINS(hint_of(bench.diagnose(wires), "stuck-bit"),
                 "G2 (slot 5 of lane 1 of link 0) is stuck high");
}

TEST_CASE("a plain picture never draws a false accusation, nor a pass for what it hides") {
  test::Random random{6};
  for (const char* pattern : {"white", "black", "bars", "ramp", "vstripe", "walking-ones", "red"}) {
    for (const std::string kind : kKinds) {
      const Bench bench{lvds::Link::named("vesa-24", 2), true, pattern};
      Wires wires = bench.send(kind == "mapping" ? "jeida-24" : "");
      add_fault(wires, kind, random.between(0, 1), random);
      INFO(std::string{pattern}, " with ", kind);
      const core::Record record = bench.diagnose(wires);
      CHECK(record.check(kind)->verdict != core::Verdict::pass);
      for (const std::string& id : ids_with(record, core::Verdict::fail))
        CHECK((id == kind || id == "unexplained"));
      if (test::number(record, "wrong_pixels") > 0) CHECK(record.verdict() == core::Verdict::fail);
    }
  }
}

TEST_CASE("faults that the picture cannot tell apart are said to be so") {
  const Bench bench{lvds::Link::named("vesa-24"), false, "white"};
  Wires wires = bench.send();
  wires.invert(0);
  const core::Record record = bench.diagnose(wires);
  CHECK(test::ids(record, core::Verdict::warn) == "polarity stuck-lane");
  CHECK(test::ids(record) == "unexplained");
  CHECK_CONTAINS(hint_of(record, "unexplained"), "cannot tell these faults apart: polarity, stuck-lane");
}

TEST_CASE("noise and another picture are not blamed on the wiring") {
  const Bench bench;
  Wires wires = bench.send();
  wires.lanes[0][(7 * 50) + 2] ^= 1;
  core::Record record = bench.diagnose(wires);
  CHECK(test::ids(record) == "unexplained");
  CHECK(test::number(record, "wrong_pixels") == 1);
  wires.invert(3);
  CHECK(test::ids(bench.diagnose(wires)) == "polarity unexplained");

  for (const char* other : {"ramps", "bars", "white", "black"}) {
    INFO(std::string{other});
    CHECK(test::ids(bench.diagnose(Bench{bench.link, true, other}.send())) == "unexplained");
  }
  CHECK_ERROR(bench.diagnose(wires, 1200), "found no whole frame of 64x16");
}

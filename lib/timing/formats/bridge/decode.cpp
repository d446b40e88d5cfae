#include "timing/formats/bridge/decode.h"

#include <algorithm>
#include <cmath>

#include "core/text.h"
#include "source/source.h"
#include "timing/formats/bridge/registers.h"
#include "timing/formats/reading.h"

namespace timing::bridge {
namespace {

core::Rule register_rule(Field field) {
  return {fmt::format("CSR 0x{:02x}", field.address), core::Basis::driver};
}

int value_of(const Registers& registers, Field field) {
  int word = 0;
  for (int i = 0; i < field.bytes(); ++i) {
    const auto byte = registers.at(field.address + i);
    if (!byte)
      throw core::Error{"the bridge's register 0x{:02x} is not given; dump 0x00 to 0xe5", field.address + i};
    word |= *byte << (8 * i);
  }
  return (word >> field.shift) & field.most();
}

bool is_on(const Registers& registers, Field field) { return value_of(registers, field) != 0; }

Link layout_in(const Registers& registers) {
  const auto mapping = [&](Field four_lanes, Field jeida) {
    if (!is_on(registers, four_lanes)) return "jeida-18";
    return is_on(registers, jeida) ? "jeida-24" : "vesa-24";
  };
  Link link{mapping(kFourLanesA, kJeidaA), is_on(registers, kOneLink) ? 1 : 2};
  if (link.links == 1) return link;
  if (const std::string second = mapping(kFourLanesB, kJeidaB); second != link.mapping)
    link.mapping = fmt::format("{} on A but {} on B", link.mapping, second);
  link.swapped = is_on(registers, kSwapLinks);
  return link;
}

void read_raster(const Registers& registers, Mode& mode) {
  const int links = *mode.link->links;
  const auto count = [&](Field field) { return value_of(registers, field); };
  // The test pattern draws each link's pixels by itself.
  const bool testing = is_on(registers, kTestPattern);
  mode.h = {count(kWidth) * (testing ? links : 1), count(kHfront) * links, count(kHsync) * links,
            count(kHback) * links, positive_if(!is_on(registers, kHsyncNegative))};
  mode.v = {count(kHeight), count(kVfront), count(kVsync), count(kVback),
            positive_if(!is_on(registers, kVsyncNegative))};
  mode.de = positive_if(!is_on(registers, kDeNegative));
  if (mode.h.active == 0)
    throw core::Error{
        "the bridge's line length is 0, so it has not been set up; dump it while the display is on"};
  if (testing) {
    mode.checks.push_back(core::warning(
        "test-pattern", "the bridge sends its own test pattern, not the host's video; clear register 0x3c"));
  }

  const auto rests_on = [&](int count_read, std::initializer_list<const char*> ids) {
    std::vector<std::string>& list = count_read == 0 ? mode.unknown : mode.unsure;
    if (count_read == 0 || !testing) list.insert(list.end(), ids.begin(), ids.end());
  };
  rests_on(mode.h.front, {"hfront", "hblank", "htotal", "line-rate", "link-split", "refresh"});
  rests_on(mode.v.active, {"vactive", "vtotal", "refresh"});
  rests_on(mode.v.front, {"vfront", "vblank", "vtotal", "refresh"});
  rests_on(mode.v.back, {"vback", "vblank", "vtotal", "refresh"});
  mode.v.active = std::max(mode.v.active, 1);
  if (!mode.unknown.empty()) {
    mode.why_unknown =
        "the bridge takes the height, the front porches and vback from the DSI host, and leaves their "
        "registers at 0";
  } else if (!testing) {
    mode.notes.emplace_back(
        "the height, the front porches and vback are from registers that only the test pattern "
        "uses; the DSI host decides what is sent");
  }
}

// Of a range of clocks, the one that makes a whole frame rate is the likeliest.
std::int64_t likeliest_clock(const Mode& mode, double low_hz, double high_hz) {
  const double middle = (low_hz + high_hz) / 2;
  const auto frame = static_cast<double>(mode.frame_clocks());
  const double whole = std::round(middle / frame) * frame;
  return std::llround((mode.unknown.empty() && whole >= low_hz && whole <= high_hz ? whole : middle) / 1000) *
         1000;
}

// The link may run no faster than the DSI lanes bring its pixels. Fewer bits a pixel would explain a lower
// divider.
core::Check check_divider(const Registers& registers, int links) {
  const int lanes = 4 - value_of(registers, kSpareDsiLanes);
  core::Limit least = core::Limit::between(source::kDsiClocksPerPixel * links / lanes, {});
  least.section = register_rule(kDsiDivider).section;
  least.basis = core::Basis::driver;
  least.advice = true;
  core::Check check = core::judge("dsi-divider", value_of(registers, kDsiDivider) + 1, least);
  if (check.outside())
    check.hint = fmt::format(
        "{} DSI lanes of RGB888 cannot keep up with the link; correct register 0x0b or 0x10", lanes);
  return check;
}

void read_clock(const Registers& registers, std::optional<std::int64_t> reference_hz, Mode& mode) {
  const int links = *mode.link->links;
  const auto range = std::min<size_t>(value_of(registers, kLinkClockRange), kLinkRangeEdgesHz.size() - 2);
  const auto least = static_cast<double>(kLinkRangeEdgesHz.at(range));
  const auto most = static_cast<double>(kLinkRangeEdgesHz.at(range + 1));
  double low = least;
  double high = most;
  if (is_on(registers, kClockFromDsi)) {
    const double step = static_cast<double>(kDsiRangeStepHz) / (value_of(registers, kDsiDivider) + 1);
    low = value_of(registers, kDsiClockRange) * step;
    high = low + step;
    mode.checks.push_back(check_divider(registers, links));
    mode.notes.push_back(fmt::format("the registers give the clock only as {} to {}, from {} DSI lanes",
                                     format_clock(std::llround(low * links / 1e3) * 1000),
                                     format_clock(std::llround(high * links / 1e3) * 1000),
                                     4 - value_of(registers, kSpareDsiLanes)));
  } else if (reference_hz) {
    low = high = static_cast<double>(*reference_hz * (value_of(registers, kReferenceMultiplier) + 1));
  } else {
    mode.unknown.insert(mode.unknown.end(), {"clock", "refresh", "line-rate"});
    mode.why_unknown +=
        fmt::format("{}the clock is {} x the bridge's REFCLK, so give that with --reference-clock",
                    mode.why_unknown.empty() ? "" : "; ", value_of(registers, kReferenceMultiplier) + 1);
  }
  const bool in_range =
      low <= most && high >= least && std::cmp_equal(range, value_of(registers, kLinkClockRange));
  if (!mode.is_unknown("clock")) {
    core::Check& check = mode.checks.emplace_back(
        core::confirm("pll-range", in_range, register_rule(kLinkClockRange),
                      fmt::format("the PLL is set for a link clock of {} to {}, and gets another; correct "
                                  "registers 0x0a, 0x0b and 0x12",
                                  format_clock(std::llround(least)), format_clock(std::llround(most)))));
    check.found = format_clock(std::llround((low + high) / 2e5) * 100'000);
    check.expected = core::Band{.min = least / 1e6, .max = most / 1e6}.str();
  }
  if (in_range) {
    low = std::max(low, least);
    high = std::min(high, most);
  }
  mode.clock_hz = low == high ? std::llround(low * links) : likeliest_clock(mode, low * links, high * links);
  if (low != high) mode.clock_range_hz = core::Band{.min = low * links, .max = high * links};
}

}  // namespace

Mode mode_of(const Registers& registers, std::optional<std::int64_t> reference_hz) {
  Mode mode{{}, "SN65DSI8x"};
  mode.link = layout_in(registers);
  read_raster(registers, mode);
  read_clock(registers, reference_hz, mode);
  core::Limit delay = core::Limit::between(kLeastSyncDelay, {});
  delay.section = register_rule(kSyncDelay).section;
  delay.basis = core::Basis::driver;
  mode.checks.push_back(core::judge("sync-delay", value_of(registers, kSyncDelay), delay));
  if (is_on(registers, kReversedPins))
    mode.notes.emplace_back(
        "register 0x1a reverses the order of the LVDS pins, so the board must be laid out for that");
  return mode;
}

void check_state(const Registers& registers, Mode& mode) {
  // From bit 7 down.
  constexpr std::array<std::string_view, 8> kErrorMeanings{
      "CHA_SYNCH_ERR: a sync packet came when none was due, so the host's timing is not the registers'",
      "CHA_CRC_ERR: pixel data arrived damaged",
      "CHA_UNC_ECC_ERR: a packet's header was damaged beyond repair",
      "CHA_COR_ECC_ERR: a packet's header was damaged, and repaired",
      "CHA_LLP_ERR: a low-level protocol error, so check the count of lanes and the DSI clock",
      "CHA_SOT_BIT_ERR: a bit was wrong at the start of a transmission",
      "a reserved bit",
      "PLL_UNLOCK: the PLL has lost its lock"};
  const auto errors = registers.at(kErrors.address);
  std::string unlocked;
  if (errors && (*errors & 1U) != 0)
    unlocked = "the PLL has lost its lock since register 0xe5 was cleared; its clock must not stop";
  if (!is_on(registers, kPllRunning))
    unlocked = "the PLL is not running; it needs a steady DSI clock or REFCLK, in the range that is set";
  if (!is_on(registers, kPllEnable)) unlocked = "the PLL is switched off; write 1 to register 0x0d";
  core::Check lock = core::confirm("pll-lock", unlocked.empty(), register_rule(kPllRunning), unlocked);
  lock.found = unlocked.empty() ? "locked" : "not locked";
  lock.expected = "locked";
  mode.checks.push_back(std::move(lock));

  if (!errors) {
    mode.checks.push_back(core::unchecked("bridge-errors", "the dump stops before register 0xe5"));
    return;
  }
  std::vector<std::string_view> set;
  for (size_t bit = 0; bit < kErrorMeanings.size(); ++bit) {
    if ((*errors & (0x80U >> bit)) != 0) set.push_back(kErrorMeanings.at(bit));
  }
  core::Check check =
      core::match("bridge-errors", fmt::format("0x{:02x}", *errors), "0x00", register_rule(kErrors));
  if (check.failed())
    check.hint = core::join(set, "; ") +
                 "; the bits stay set from start-up, so write 0xff to register 0xe5 and dump again";
  mode.checks.push_back(std::move(check));
}

}  // namespace timing::bridge

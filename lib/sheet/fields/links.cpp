#include <algorithm>

#include "sheet/fields/fields.h"

namespace sheet {
namespace {

using Role = TimingRow::Role;

// The fastest that the usual one-link receivers run.
constexpr double kFastestLinkMhz = 112;

const Row* best_row(const std::vector<TimingRow>& timing, Role role, char axis) {
  const TimingRow* best = nullptr;
  for (const TimingRow& each : timing) {
    if (each.role == role && each.axis == axis && each.row->doubt.empty() &&
        (best == nullptr || each.rank > best->rank))
      best = &each;
  }
  return best != nullptr ? best->row : nullptr;
}

// "4 channel" is not here: it means one link's four lanes as often as four links.
std::optional<Links> links_in_words(const Lines& lines) {
  std::optional<Links> found;
  for (const Line& line : lines) {
    if (line.topics.aside || !line.words.has("lvds|interface") ||
        line.words.has("data input|differential data|channel 0"))
      continue;
    const bool one = line.words.has(
        "1 ch|1 channel|1 port|one channel|one port|single channel|single port|single link|"
        "single lvds|1 pixel clock|1 pixel per clock");
    const bool two = line.words.has(
        "2 ch|2 channel*|2 port*|two channel*|two port*|dual channel|dual port|dual link|"
        "dual lvds|2 pixel clock|2 pixels clock|2 pixels per clock");
    if (!one && !two) continue;
    if (one == two || (found && found->count != (one ? 1 : 2))) return std::nullopt;
    if (!found) found = Links{one ? 1 : 2, &line};
  }
  return found;
}

// A line that is shorter than the picture is one link's share of it.
std::optional<Links> links_in_counts(const std::vector<TimingRow>& timing, int width) {
  const Row* row = best_row(timing, Role::active, 'h');
  if (row == nullptr) row = best_row(timing, Role::total, 'h');
  if (row == nullptr || row->usual() >= width || row->usual() < 480) return std::nullopt;
  return Links{row->usual() * 2 >= width ? 2 : 4, row->line};
}

}  // namespace

Links read_links(const Lines& lines, const Pinout& pinout, const std::vector<TimingRow>& timing,
                 const Resolution& resolution) {
  const auto shares = [&](int count) { return resolution.width % count == 0; };
  // A second connector's pins are not in the pinout, so on a large panel the counts come first.
  const auto counted = links_in_counts(timing, resolution.width);
  if (counted && shares(counted->count) && (pinout.links == 0 || resolution.width > 1440)) return *counted;

  const Row* clock = best_row(timing, Role::clock, 0);
  const Row* refresh = best_row(timing, Role::rate, 'v');
  const double active_mhz = 1e-6 * resolution.width * resolution.height *
                            (refresh != nullptr ? refresh->band.typ.value_or(60) : 60);
  const double clock_mhz = clock != nullptr ? clock->band.typ.value_or(clock->band.max.value_or(0)) : 0;
  const auto carries = [&](int count) {
    return shares(count) && (clock_mhz == 0 || count * clock_mhz > 0.8 * active_mhz) &&
           active_mhz / count < kFastestLinkMhz;
  };
  if (pinout.links > 0 && (carries(pinout.links) || (counted && shares(pinout.links))))
    return {pinout.links, pinout.clock_line};
  if (const auto links = links_in_words(lines); links && carries(links->count)) return *links;

  // A clock this slow that carries all pixels is one link's, and so is one that carries exactly half.
  if (clock != nullptr && pinout.links == 0) {
    if (carries(1) && clock_mhz >= active_mhz && clock_mhz < 86) return {1, clock->line};
    if (refresh != nullptr && shares(2) && is_near(2 * clock_mhz, 1.2 * active_mhz, 0.15))
      return {2, clock->line};
  }

  int count = 1;
  while (count < 4 && shares(2 * count) && (!carries(count) || active_mhz * 1.1 / count > kFastestLinkMhz))
    count *= 2;
  return {count, nullptr};
}

}  // namespace sheet

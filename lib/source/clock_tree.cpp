#include "source/clock_tree.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "core/number.h"

namespace source {
namespace {

constexpr int kBitsPerClock = 7;
// A pixel clock is in whole hertz, so a rate this close counts as met.
constexpr double kSlackHz = kBitsPerClock;

std::string megahertz(double hz) { return core::format_number(hz / 1e6, 3) + " MHz"; }

double choose_divider(std::span<const double> dividers, double pll_hz, double wanted_hz, Rounding rounding) {
  // The first whose output is not too high.
  const auto slower = std::ranges::lower_bound(dividers, pll_hz / (wanted_hz + kSlackHz));
  if (slower == dividers.end()) return dividers.back();
  const double shortfall = wanted_hz - (pll_hz / *slower);
  if (slower == dividers.begin() || shortfall <= kSlackHz || rounding == Rounding::down) return *slower;
  return rounding == Rounding::up || (pll_hz / slower[-1]) - wanted_hz < shortfall ? slower[-1] : *slower;
}

// With a shared PLL, the display controller's divider must come out whole too.
std::vector<double> whole_dividers(const ClockTree& tree, int links) {
  std::vector<double> dividers = tree.dividers;
  if (tree.shared)
    std::erase_if(dividers, [&](double divider) { return std::fmod(divider * kBitsPerClock, links) != 0; });
  return dividers.empty() ? tree.dividers : dividers;
}

// The lowest rate that reaches the PLL's range.
double free_rate(const ClockTree& tree, std::span<const double> dividers, double wanted_hz) {
  const auto enough = std::ranges::lower_bound(dividers, tree.min_hz / wanted_hz);
  return std::clamp(wanted_hz * (enough != dividers.end() ? *enough : dividers.back()), tree.min_hz,
                    tree.max_hz);
}

// Empty when the display controller, dividing the same PLL, keeps step with the serialiser.
std::string step_fault(const ClockTree& tree, double pll_hz, double asked_hz, double sent_hz) {
  const double ratio = pll_hz / (asked_hz + kSlackHz);
  const double divider = tree.rounding == Rounding::down ? std::ceil(ratio) : std::round(ratio);
  const double controller_hz = pll_hz / std::max(1.0, divider);
  if (std::abs(controller_hz - sent_hz) <= kSlackHz) return "";
  return fmt::format(
      "from a PLL at {}, the display controller runs at {} and the serialiser at {}, so they lose step",
      megahertz(pll_hz), megahertz(controller_hz), megahertz(sent_hz));
}

}  // namespace

double ClockTree::pixel_hz(double output_hz, int links) const {
  return serial ? output_hz * links / kBitsPerClock : output_hz;
}

Clock ClockTree::clock_for(std::int64_t asked_hz, int links, std::optional<std::int64_t> pll_hz) const {
  const double wanted = static_cast<double>(asked_hz) / pixel_hz(1, links);
  // A driver that is given its PLL's rate takes any divider, even one that the controller cannot follow.
  const std::vector<double> usable = pll_hz ? dividers : whole_dividers(*this, links);
  std::vector<double> rates = pll_hz ? std::vector{static_cast<double>(*pll_hz)} : rates_hz;
  if (rates.empty()) rates = {free_rate(*this, usable, wanted)};

  const auto output_of = [&](double rate) { return rate / choose_divider(usable, rate, wanted, rounding); };
  const double rate = *std::ranges::min_element(rates, {}, [&](double each) {
    const double excess = output_of(each) - wanted;
    return std::pair{rounding == Rounding::down && excess > kSlackHz, std::round(std::abs(excess))};
  });
  const double sent = pixel_hz(output_of(rate), links);
  return {std::llround(sent), std::llround(rate), std::llround(output_of(rate)),
          shared && pll_hz ? step_fault(*this, rate, static_cast<double>(asked_hz), sent) : ""};
}

std::optional<std::vector<std::int64_t>> ClockTree::clocks(int links,
                                                           std::optional<std::int64_t> pll_hz) const {
  if (!pll_hz && rates_hz.empty()) return std::nullopt;
  std::vector<std::int64_t> all;
  const std::vector<double> usable = whole_dividers(*this, links);
  for (const double rate : pll_hz ? std::vector{static_cast<double>(*pll_hz)} : rates_hz) {
    for (const double divider : usable) all.push_back(std::llround(pixel_hz(rate / divider, links)));
  }
  std::ranges::sort(all);
  all.erase(std::ranges::unique(all).begin(), all.end());
  return all;
}

}  // namespace source

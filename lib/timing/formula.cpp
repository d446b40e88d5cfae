#include "timing/formula.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace timing {
namespace {

constexpr int kCell = 8;
constexpr double kSyncAndBackPorchUs = 550;
constexpr double kSyncShare = 0.08;

void require_formula_range(int width, int height, double refresh_hz) {
  if (width < 64 || width > 16384 || height < 64 || height > 16384 || refresh_hz < 10 || refresh_hz > 500) {
    throw core::Error{"no formula gives a mode of {}x{} at {} Hz; give a width, a height and a rate", width,
                      height, refresh_hz};
  }
}

// The share of a line that is blank.
double blank_share(double line_us) { return (30 - (0.3 * line_us)) / 100; }

// CVT tells the aspect ratio by the length of VSYNC.
int cvt_vsync(int width, int height) {
  constexpr std::array<std::array<int, 3>, 5> kRatios{
      {{4, 3, 4}, {16, 9, 5}, {16, 10, 6}, {5, 4, 7}, {15, 9, 7}}};
  for (const auto& [across, down, lines] : kRatios) {
    if (height % down == 0 && height / down * across == width) return lines;
  }
  return 10;
}

}  // namespace

Timing cvt_timing(int width, int height, double refresh_hz, bool reduced_blanking) {
  require_formula_range(width, height, refresh_hz);
  constexpr int kFrontLines = 3;
  constexpr double kReducedBlankUs = 460;
  constexpr double kClockStepHz = 250'000;
  const int active = (width + kCell - 1) / kCell * kCell;
  const int sync = cvt_vsync(active, height);
  const double frame_us = 1e6 / refresh_hz;
  Timing timing;
  double line_us = 0;
  if (reduced_blanking) {
    line_us = (frame_us - kReducedBlankUs) / height;
    const int blank = std::max(static_cast<int>(kReducedBlankUs / line_us) + 1, kFrontLines + sync + 6);
    timing.h = {active, 48, 32, 80, Polarity::positive};
    timing.v = {height, kFrontLines, sync, blank - kFrontLines - sync, Polarity::negative};
  } else {
    line_us = (frame_us - kSyncAndBackPorchUs) / (height + kFrontLines);
    const int after = std::max(static_cast<int>(kSyncAndBackPorchUs / line_us) + 1, sync + kFrontLines);
    const double share = std::max(0.2, blank_share(line_us));
    const int blank = static_cast<int>(active * share / (1 - share)) / (2 * kCell) * (2 * kCell);
    const int pulse = (((active + blank) * 8 / 100) - 1) / kCell * kCell;
    timing.h = {active, (blank / 2) - pulse, pulse, blank / 2, Polarity::negative};
    timing.v = {height, kFrontLines, sync, after - sync, Polarity::positive};
  }
  timing.clock_hz = std::llround(std::floor(timing.h.total() * 1e6 / line_us / kClockStepHz) * kClockStepHz);
  return timing;
}

Timing gtf_timing(int width, int height, double refresh_hz) {
  require_formula_range(width, height, refresh_hz);
  constexpr int kSyncLines = 3;
  const auto in_cells = [](double count, int cell) {
    return static_cast<int>(std::lround(count / cell)) * cell;
  };
  const int active = in_cells(width, kCell);
  const int after =
      in_cells(kSyncAndBackPorchUs * (height + 1) / ((1e6 / refresh_hz) - kSyncAndBackPorchUs), 1);
  const Axis v{height, 1, kSyncLines, after - kSyncLines, Polarity::positive};
  const double line_us = 1e6 / refresh_hz / v.total();
  const int blank = in_cells(active * blank_share(line_us) / (1 - blank_share(line_us)), 2 * kCell);
  const int pulse = in_cells((active + blank) * kSyncShare, kCell);
  return {std::llround((active + blank) * 1e3 / line_us) * 1000,
          {active, (blank / 2) - pulse, pulse, blank / 2, Polarity::negative},
          v};
}

}  // namespace timing

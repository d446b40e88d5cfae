// A photodiode's signal, and the signal processing that response and flicker share.
#pragma once

#include <optional>
#include <span>
#include <vector>

namespace optics {

/// Evenly spaced samples, in any unit that grows with light.
struct Trace {
  double start_s = 0;
  double step_s = 1;
  std::vector<double> light;

  [[nodiscard]] double time_s(double sample) const { return start_s + (sample * step_s); }
  [[nodiscard]] double duration_s() const { return step_s * static_cast<double>(light.size()); }
};

/// A sample that is within this share of a step from its place on the grid is taken to be on it.
inline constexpr double kGridTolerance = 1e-3;

/// Samples that are evenly spaced already. Throws when there are too few.
Trace spread_evenly(double first_s, double last_s, std::vector<double> light);
/// As many samples, evenly spaced. The times must not fall. Throws when there are too few.
Trace resampled(std::span<const double> times_s, std::span<const double> light);
/// At most `most_samples`, filtered so that what is too fast for them does not come back as something slow.
Trace decimated(const Trace& trace, size_t most_samples);

/// Each value becomes the mean of those within `reach` of it, as far as there are any.
std::vector<double> smoothed(std::vector<double> values, size_t reach);
/// The standard deviation of the noise from sample to sample. Smooth curves and a few steps do not count.
double sample_noise(std::span<const double> values);

/// offset + cosine x cos(wt) + sine x sin(wt), with t from the first sample.
struct Tone {
  double hz = 0;
  double offset = 0;
  double cosine = 0;
  double sine = 0;

  [[nodiscard]] double amplitude() const;
};

/// The sine above `lowest_hz` that fits best, each sample counting by its weight. The trace need not
/// hold a whole number of its periods.
std::optional<Tone> strongest_tone(const Trace& trace, std::span<const double> weights, double lowest_hz);
/// Takes the tone out, and leaves its offset in.
void subtract(const Tone& tone, Trace& trace);

}  // namespace optics

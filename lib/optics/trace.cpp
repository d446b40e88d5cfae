#include "optics/trace.h"

#include <bit>
#include <complex>
#include <kissfft.hh>
#include <numbers>

#include "core/error.h"
#include "core/statistics.h"
#include "optics/numeric.h"

namespace optics {
namespace {

constexpr size_t kLeastSamples = 16;

// Multiplying by this turns a phasor on by one sample, which is far cheaper than a sine and a cosine.
std::complex<double> turn_per_sample(const Trace& trace, double hz) {
  return std::polar(1.0, 2 * std::numbers::pi * hz * trace.step_s);
}

std::optional<ThreeTermFit::Solution> fit_sine(const Trace& trace, std::span<const double> weights,
                                               double centre, double hz) {
  const std::complex<double> turn = turn_per_sample(trace, hz);
  std::complex<double> phasor = 1;
  ThreeTermFit fit;
  for (size_t i = 0; i < weights.size(); ++i, phasor *= turn) {
    if (weights[i] > 0) fit.add({1, phasor.real(), phasor.imag()}, trace.light[i] - centre, weights[i]);
  }
  return fit.solve();
}

// The time base for these samples, without them.
Trace grid_for(double first_s, double last_s, std::span<const double> light) {
  if (light.size() < kLeastSamples || last_s <= first_s) {
    throw core::Error{"a trace of {} samples is too short; give at least {}, at rising times", light.size(),
                      kLeastSamples};
  }
  const auto is_absurd = [](double value) { return std::abs(value) > 1e30; };
  if (std::ranges::any_of(light, is_absurd) || is_absurd(last_s - first_s) ||
      is_absurd(1 / (last_s - first_s)))
    throw core::Error{"the trace has numbers beyond any instrument's range; remove them"};
  return {first_s, (last_s - first_s) / static_cast<double>(light.size() - 1)};
}

}  // namespace

Trace spread_evenly(double first_s, double last_s, std::vector<double> light) {
  Trace trace = grid_for(first_s, last_s, light);
  trace.light = std::move(light);
  return trace;
}

Trace resampled(std::span<const double> times_s, std::span<const double> light) {
  Trace trace = light.empty() ? grid_for(0, 0, light) : grid_for(times_s.front(), times_s.back(), light);
  trace.light.reserve(light.size());
  for (size_t i = 0, next = 1; i < light.size(); ++i) {
    const double time_s = trace.time_s(static_cast<double>(i));
    // Times printed with few digits stray from their grid, but their samples are on it.
    if (std::abs(times_s[i] - time_s) < kGridTolerance * trace.step_s ||
        (i > 0 && times_s[i] == times_s[i - 1])) {
      trace.light.push_back(light[i]);
      continue;
    }
    while (next + 1 < light.size() && times_s[next] <= time_s) ++next;
    const double span_s = times_s[next] - times_s[next - 1];
    trace.light.push_back(
        std::lerp(light[next - 1], light[next], span_s > 0 ? (time_s - times_s[next - 1]) / span_s : 1));
  }
  return trace;
}

Trace decimated(const Trace& trace, size_t most_samples) {
  const size_t stride = (trace.light.size() + most_samples - 1) / most_samples;
  if (stride <= 1) return trace;
  const std::vector<double> filtered = smoothed(smoothed(trace.light, stride / 2), stride / 2);
  Trace fewer{trace.time_s(static_cast<double>(stride)), trace.step_s * static_cast<double>(stride)};
  for (size_t i = stride; i + stride < filtered.size(); i += stride) fewer.light.push_back(filtered[i]);
  return fewer;
}

std::vector<double> smoothed(std::vector<double> values, size_t reach) {
  if (reach == 0) return values;
  // Only the running sums within reach are kept, so that a long trace is smoothed in place.
  std::vector<double> sums(std::bit_ceil(std::min(2 * reach, values.size()) + 2));
  const auto sum_before = [&](size_t i) -> double& { return sums[i & (sums.size() - 1)]; };
  for (size_t i = 0, to = 0; i < values.size(); ++i) {
    for (; to < std::min(i + reach + 1, values.size()); ++to)
      sum_before(to + 1) = sum_before(to) + values[to];
    const size_t from = i - std::min(i, reach);
    values[i] = (sum_before(to) - sum_before(from)) / static_cast<double>(to - from);
  }
  return values;
}

double sample_noise(std::span<const double> values) {
  std::vector<double> bends;
  bends.reserve(values.size());
  for (size_t i = 4; i < values.size(); ++i) {
    bends.push_back(
        std::abs(values[i] + values[i - 4] - (4 * (values[i - 1] + values[i - 3])) + (6 * values[i - 2])));
  }
  // The median of |x| is 0.6745 sigma, and a fourth difference has 70 times the variance.
  return bends.empty() ? 0 : core::median(std::move(bends)) / (0.6745 * std::sqrt(70.0));
}

double Tone::amplitude() const { return std::hypot(cosine, sine); }

std::optional<Tone> strongest_tone(const Trace& trace, std::span<const double> weights, double lowest_hz) {
  const double centre = std::transform_reduce(weights.begin(), weights.end(), trace.light.begin(), 0.0) /
                        std::reduce(weights.begin(), weights.end());
  // Padding to four times the length puts a bin close to the top of every peak.
  const size_t size = std::bit_ceil(4 * weights.size());
  std::vector<double> padded(size);
  for (size_t i = 0; i < weights.size(); ++i) padded[i] = weights[i] * (trace.light[i] - centre);
  std::vector<std::complex<double>> bins(size / 2);
  kissfft<double>{size / 2, false}.transform_real(padded.data(), bins.data());

  const double bin_hz = 1 / (trace.step_s * static_cast<double>(size));
  if (!(lowest_hz / bin_hz < static_cast<double>(bins.size() - 1))) return std::nullopt;
  const auto first = bins.begin() + static_cast<std::ptrdiff_t>(lowest_hz / bin_hz) + 1;
  const auto peak = std::ranges::max_element(first, bins.end(), {}, [](auto bin) { return std::norm(bin); });
  const double rough_hz = bin_hz * static_cast<double>(peak - bins.begin());

  const double hz =
      minimise(std::max(rough_hz - (2 * bin_hz), lowest_hz), rough_hz + (2 * bin_hz), [&](double tried_hz) {
        const auto fit = fit_sine(trace, weights, centre, tried_hz);
        return fit ? -fit->explained : 0;
      });
  const auto fit = fit_sine(trace, weights, centre, hz);
  if (!fit) return std::nullopt;
  return Tone{hz, centre + fit->factors[0], fit->factors[1], fit->factors[2]};
}

void subtract(const Tone& tone, Trace& trace) {
  const std::complex<double> turn = turn_per_sample(trace, tone.hz);
  std::complex<double> phasor = 1;
  for (double& light : trace.light) {
    light -= (tone.cosine * phasor.real()) + (tone.sine * phasor.imag());
    phasor *= turn;
  }
}

}  // namespace optics

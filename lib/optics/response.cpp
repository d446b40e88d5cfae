#include "optics/response.h"

#include <array>

#include "core/error.h"
#include "core/number.h"
#include "core/statistics.h"
#include "optics/numeric.h"
#include "optics/ripple.h"
#include "waveform/rate.h"

namespace optics {
namespace {

constexpr size_t kMostResponseSamples = 1U << 18U;
// A picture stays for at least a frame. What changes faster is ripple or noise.
constexpr double kShortestHoldS = 0.012;
constexpr double kLeastEdgeSamples = 7;
// The standard deviation of a time, as a share of it, that is allowed and that is aimed at.
constexpr double kMostError = 0.016;
constexpr double kWantedError = 0.01;

// One change of the picture. Its places are in samples.
struct Step {
  double middle;
  bool rising;
  double start = middle;
  double end = middle;
};

[[noreturn]] void refuse_flat_trace() {
  throw core::Error{
      "found no edge that stands out of the noise; capture the change from one level to the other, "
      "with some time at each"};
}

// The medians of the two groups into which the values fall most cleanly (Otsu's method).
std::array<double, 2> two_levels(std::vector<double> values) {
  std::ranges::sort(values);
  const double overall = mean(values);
  size_t split = 1;
  double best = 0;
  double deficit = 0;
  for (size_t i = 1; i < values.size(); ++i) {
    deficit += overall - values[i - 1];
    const double separation = deficit * deficit / static_cast<double>(i * (values.size() - i));
    if (separation > best) std::tie(split, best) = std::pair{i, separation};
  }
  return {values[split / 2], values[(split + values.size()) / 2]};
}

// A step counts once the light has gone from one outer quarter of its range to the other.
std::vector<Step> steps_of(const std::vector<double>& light) {
  const auto [dark, bright] = two_levels(light);
  std::vector<Step> steps;
  std::optional<bool> is_bright;
  size_t last_halfway = 0;
  for (size_t i = 0; i < light.size() && bright > dark; ++i) {
    const double share = (light[i] - dark) / (bright - dark);
    if (is_bright == (share > 0.5)) last_halfway = i;
    if (std::abs(share - 0.5) < 0.25) continue;
    if (is_bright == (share < 0.5)) steps.push_back({static_cast<double>(last_halfway) + 0.5, share > 0.5});
    is_bright = share > 0.5;
  }
  return steps;
}

// Smooths more and more, until only changes of the picture are left.
std::vector<Step> find_steps(const Trace& trace) {
  const double shortest_hold = std::min(kShortestHoldS, trace.duration_s() / 5) / trace.step_s;
  for (size_t reach = 0; reach < trace.light.size() / 8; reach += 1 + (reach / 2)) {
    std::vector<Step> steps = steps_of(smoothed(smoothed(trace.light, reach), reach));
    const auto too_close = [&](const Step& a, const Step& b) { return b.middle - a.middle < shortest_hold; };
    if (!steps.empty() && std::ranges::adjacent_find(steps, too_close) == steps.end()) return steps;
  }
  refuse_flat_trace();
}

// One more than there are steps: the later part of each time between two, where the light has settled.
std::vector<Plateau> plateaus_around(const std::vector<Step>& steps, size_t samples) {
  std::vector<Plateau> plateaus;
  for (size_t i = 0; i <= steps.size(); ++i) {
    const double from = i > 0 ? steps[i - 1].end : 0;
    auto to = static_cast<double>(samples);
    if (i < steps.size()) {
      const Step& next = steps[i];
      const double room = std::max(next.start - from, 0.0);
      to = next.start - (next.end > next.start ? std::min(room / 2, (next.end - next.start) / 3) : room / 4);
    }
    const size_t end = std::clamp<size_t>(static_cast<size_t>(std::max(to, 0.0)), 1, samples);
    const size_t begin = i > 0 ? std::min(static_cast<size_t>(std::max(from + to, 0.0) / 2), end - 1) : 0;
    plateaus.push_back({begin, end, i < steps.size() ? !steps[i].rising : steps[i - 1].rising,
                        std::min(begin, static_cast<size_t>(std::max(from, 0.0)))});
  }
  return plateaus;
}

std::span<const double> light_of(const Trace& trace, const Plateau& plateau) {
  return std::span{trace.light}.subspan(plateau.begin, plateau.end - plateau.begin);
}

double noise_of(const Trace& trace, const Plateau& plateau) {
  const auto light = light_of(trace, plateau);
  const double level = mean(light);
  double squares = 0;
  for (const double value : light) squares += (value - level) * (value - level);
  return std::sqrt(squares / static_cast<double>(light.size()));
}

// Times one step, on a copy of its samples that runs from 0 to 1.
class EdgeTimer {
 public:
  EdgeTimer(const Trace& trace, const Plateau& before, const Plateau& after)
      : first_{before.begin}, from_{mean(light_of(trace, before))}, to_{mean(light_of(trace, after))} {
    const double height = std::abs(to_ - from_);
    noise_ = {noise_of(trace, before) / height, noise_of(trace, after) / height};
    if (!std::isfinite(noise()) || after.end < first_ + 2) refuse_flat_trace();
    for (size_t i = first_; i < after.end; ++i) share_.push_back((trace.light[i] - from_) / (to_ - from_));
    const double reach = std::min(std::pow(noise() / 0.015, 2) / 2, static_cast<double>(share_.size()) / 50);
    calm_ = smoothed(share_, static_cast<size_t>(reach));
  }

  [[nodiscard]] double noise() const { return std::max(noise_[0], noise_[1]); }

  Edge measure(const Trace& trace, Step& step) const {
    const auto first = static_cast<double>(first_);
    const double rough_start = rough_crossing(0.1, step.middle - first);
    const double rough_end = rough_crossing(0.9, step.middle - first);
    const Crossing start = refined(0.1, rough_start, rough_end - rough_start, noise_[0]);
    const Crossing end = refined(0.9, rough_end, rough_end - rough_start, noise_[1]);
    step.start = first + start.place;
    step.end = first + end.place;

    const double length = std::max(step.end - step.start, 0.0);
    const double peak = std::ranges::max(smoothed(share_, static_cast<size_t>(length / 20)));
    const double by_chance = 4 * noise_[1] / std::sqrt(1 + (length / 10));
    Edge edge{from_, to_, trace.time_s(step.start), trace.time_s(step.start + length),
              peak - 1 > std::max(by_chance, 0.005) ? 100 * (peak - 1) : 0};
    edge.error = std::hypot(start.error, end.error) / std::max(length, 1.0);
    if (length < kLeastEdgeSamples) {
      edge.doubt =
          fmt::format("fewer than {} samples lie on the edge; {}", kLeastEdgeSamples,
                      waveform::sample_at(3 * kLeastEdgeSamples / std::max(length, 0.8) / trace.step_s));
    }
    return edge;
  }

 private:
  struct Crossing {
    double place;
    double error = 0;  // one standard deviation
  };

  // The crossing nearest to the middle of the edge, so that overshoot and ringing do not count.
  [[nodiscard]] double rough_crossing(double level, double middle) const {
    auto i = static_cast<size_t>(std::clamp(middle, 0.0, static_cast<double>(calm_.size() - 2)));
    while (i > 0 && calm_[i] >= level) --i;
    while (i + 2 < calm_.size() && calm_[i + 1] < level) ++i;
    const double rise = calm_[i + 1] - calm_[i];
    return static_cast<double>(i) + (rise > 0 ? std::clamp((level - calm_[i]) / rise, 0.0, 1.0) : 0);
  }

  // Where a parabola through the samples within `reach` crosses the level. Unlike a mean, it follows
  // the bend of the edge.
  [[nodiscard]] std::optional<Crossing> fitted(double level, double place, double reach, double noise) const {
    Crossing crossing{place};
    for (int pass = 0; pass < 4; ++pass) {
      ThreeTermFit fit;
      const double last = std::min(crossing.place + reach, static_cast<double>(share_.size() - 1));
      for (auto i = static_cast<size_t>(std::max(std::ceil(crossing.place - reach), 0.0)); i <= last; ++i) {
        const double t = (static_cast<double>(i) - crossing.place) / reach;
        fit.add({1, t, t * t}, share_[i] - level);
      }
      const auto parabola = fit.solve();
      if (!parabola || parabola->factors[1] <= 0) return std::nullopt;
      const double slope = parabola->factors[1] / reach;
      crossing.place -= std::clamp(parabola->factors[0] / slope, -reach / 2, reach / 2);
      crossing.error = noise * std::sqrt(parabola->first_variance) / slope;
    }
    return crossing;
  }

  // A wider fit has less noise and more bias, so the narrowest that is precise enough is taken. The foot
  // of an edge can be a corner, and its shoulder is a long curve.
  [[nodiscard]] Crossing refined(double level, double place, double length, double noise) const {
    const double gentlest_slope = 0.2 / length;
    Crossing best{place, noise / gentlest_slope};
    for (const double share : {0.03, 0.05, 0.08, 0.12, 0.2, 0.3, 0.45}) {
      if (best.error < 0.003 * length || (level < 0.5 && share > 0.1 && best.error < 0.05 * share * length))
        break;
      if (share * length < 2.5) continue;
      if (const auto fit = fitted(level, best.place, share * length, noise)) best = *fit;
    }
    return best;
  }

  size_t first_;
  double from_;
  double to_;
  std::array<double, 2> noise_{};  // before and after, as shares of the step
  std::vector<double> share_;
  std::vector<double> calm_;
};

void time_edges(const std::vector<Plateau>& plateaus, std::vector<Step>& steps, Response& response) {
  response.edges.clear();
  std::vector<double> noises;
  for (size_t i = 0; i < steps.size(); ++i) {
    const EdgeTimer timer{response.trace, plateaus[i], plateaus[i + 1]};
    response.edges.push_back(timer.measure(response.trace, steps[i]));
    noises.push_back(timer.noise());
  }
  response.noise_pct = 100 * core::median(noises);
}

// An exponential that is given 1.7 times its own length after the 90% mark reads 3% short.
void doubt_cut_edges(const std::vector<Step>& steps, const std::vector<bool>& blind, Response& response) {
  for (size_t i = 0; i < steps.size(); ++i) {
    const double length = steps[i].end - steps[i].start;
    const double next =
        i + 1 < steps.size() ? steps[i + 1].start : static_cast<double>(response.trace.light.size());
    const auto is_long_blind = [&](double place) {
      const auto at = [&](double sample) {
        return blind[static_cast<size_t>(std::clamp(sample, 0.0, blind.size() - 1.0))];
      };
      return !blind.empty() && at(place) && (at(place - (length / 12)) || at(place + (length / 12)));
    };
    std::string& doubt = response.edges[i].doubt;
    if (is_long_blind(steps[i].start) || is_long_blind(steps[i].end)) {
      doubt = "the backlight's PWM hides part of the edge; measure at full brightness";
    } else if (next - steps[i].end < 1.5 * length || steps[i].start < length / 5) {
      doubt = "the light has no time to settle; hold each level longer and capture more of it";
    }
  }
}

}  // namespace

std::vector<Edge> Response::edges_that(bool rise) const {
  std::vector<Edge> chosen;
  std::ranges::copy_if(edges, std::back_inserter(chosen),
                       [&](const Edge& edge) { return edge.rising() == rise; });
  // An edge cut short by the end of the capture is left out where there are whole ones.
  const auto is_doubtful = [](const Edge& edge) { return !edge.doubt.empty(); };
  if (!std::ranges::all_of(chosen, is_doubtful)) std::erase_if(chosen, is_doubtful);
  return chosen;
}

Figure Response::time(bool rise) const {
  Figure figure{rise ? "rise-time" : "fall-time"};
  std::vector<double> times_ms;
  double squares = 0;
  for (const Edge& edge : edges_that(rise)) {
    times_ms.push_back(edge.time_ms());
    figure.remark = edge.doubt;
    squares += edge.error * edge.error;
  }
  if (times_ms.empty()) return {.id = figure.id, .remark = "the trace has no such edge"};
  figure.value = core::tidy(mean(times_ms), 4);
  // More samples on an edge, and more edges, both average the noise out.
  if (const double error = std::sqrt(squares) / static_cast<double>(times_ms.size());
      error > kMostError && figure.remark.empty()) {
    figure.remark = fmt::format(
        "the trace is too noisy for so few samples, and a time may be off by {}%; {}, or capture more edges",
        core::format_number(200 * error, 0),
        waveform::sample_at(std::pow(error / kWantedError, 2) / trace.step_s));
  }
  if (!figure.remark.empty()) figure.trust = Trust::doubtful;
  return figure;
}

Response measure_response(const Trace& trace) {
  const Trace raw = decimated(trace, kMostResponseSamples);
  Response response;
  std::vector<Step> steps = find_steps(raw);
  std::vector<bool> blind;
  // The plateaus give the edges, and the edges say better where the plateaus are.
  for (int pass = 0; pass < 3; ++pass) {
    const std::vector<Plateau> plateaus = plateaus_around(steps, raw.light.size());
    const auto clean = remove_ripple(raw, plateaus);
    response.trace = clean ? clean->trace : raw;
    response.ripple_hz = clean ? std::optional{clean->ripple_hz} : std::nullopt;
    blind = clean ? clean->blind : std::vector<bool>{};
    time_edges(plateaus, steps, response);
  }
  if (response.noise_pct > 35) refuse_flat_trace();
  doubt_cut_edges(steps, blind, response);
  return response;
}

}  // namespace optics

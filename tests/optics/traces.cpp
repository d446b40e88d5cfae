#include <functional>
#include <numbers>

#include "near.h"
#include "optics/flicker.h"
#include "optics/formats/measurements.h"
#include "optics/grey_to_grey.h"
#include "optics/response.h"

namespace {

using namespace optics;
using Shape = std::function<double(double)>;

constexpr double kTurn = 2 * std::numbers::pi;

Trace sampled(double duration_s, double rate_hz, double noise, const Shape& light, unsigned seed = 7) {
  test::Random random{seed};
  Trace trace{.step_s = 1 / rate_hz};
  for (int i = 0; i < duration_s * rate_hz; ++i) {
    const double gaussian = std::sqrt(-2 * std::log(random.real(1e-12, 1))) * std::cos(random.real(0, kTurn));
    trace.light.push_back(light(i / rate_hz) + (noise * gaussian));
  }
  return trace;
}

// Each of these goes from 10% to 90% in one unit of time.
double exponential(double t) { return t > 0 ? 1 - std::exp(-t * std::log(9)) : 0; }
double straight(double t) { return std::clamp(0.8 * t, 0.0, 1.0); }
double logistic(double t) { return 1 / (1 + std::exp(-(t - 1) * 2 * std::log(9))); }
// As overdrive does: on to 130%, then back.
double overdriven(double t) {
  return t < 1.625 ? std::max(0.8 * t, 0.0) : 1 + (0.3 * std::exp(-(t - 1.625) * 3));
}

// Dark, bright and dark again: a rise of 8 ms and a fall of 3 ms.
double pulse(const Shape& edge, double t) { return 0.01 + edge((t - 0.02) / 8e-3) - edge((t - 0.1) / 3e-3); }

void check_pulse(const Trace& trace, double share) {
  const Response response = measure_response(trace);
  CHECK_NEAR(*response.time(true).value, 8, 8 * share);
  CHECK_NEAR(*response.time(false).value, 3, 3 * share);
}

TEST_CASE("edges of any shape are timed within 0.5%, and within 3% under noise") {
  for (const auto edge : {exponential, straight, logistic, overdriven}) {
    check_pulse(sampled(0.15, 1e4, 0, [&](double t) { return pulse(edge, t); }), 0.005);
    check_pulse(sampled(0.15, 5e4, 0.02, [&](double t) { return pulse(edge, t); }), 0.03);
  }
}

TEST_CASE("ripple as slow as the edge does not blur it") {
  const std::array<Shape, 3> backlights{[](double t) { return 1 + (0.05 * std::sin(kTurn * 203 * t)); },
                                        [](double t) { return std::sin(kTurn * 240 * t) > 0 ? 1.1 : 0.9; },
                                        [](double t) { return std::fmod(2013 * t, 1) < 0.7 ? 1 : 0; }};
  for (const Shape& backlight : backlights) {
    check_pulse(sampled(0.15, 5e4, 0.005, [&](double t) { return pulse(exponential, t) * backlight(t); }),
                0.03);
  }
  const Trace hum = sampled(0.15, 2e4, 0.005,
                            [](double t) { return pulse(logistic, t) + (0.04 * std::sin(kTurn * 100 * t)); });
  check_pulse(hum, 0.03);
  CHECK_NEAR(*measure_response(hum).ripple_hz, 100, 1);
}

TEST_CASE("overshoot is reported, and is not taken for the settled level") {
  const Response response =
      measure_response(sampled(0.15, 2e4, 0.002, [](double t) { return pulse(overdriven, t); }));
  CHECK_NEAR(response.edges[0].overshoot_pct, 30, 3);
}

TEST_CASE("every edge of a repeating trace is found") {
  const Response response = measure_response(
      sampled(0.72, 1e4, 0.005, [](double t) { return pulse(exponential, std::fmod(t, 0.15)); }));
  CHECK(response.edges.size() == 10);
  CHECK_NEAR(*response.time(true).value, 8, 0.1);
}

TEST_CASE("an edge that cannot be timed well is doubted") {
  const auto doubt = [](const Trace& trace) { return measure_response(trace).time(true).remark; };
  CHECK_CONTAINS(doubt(sampled(0.034, 1e4, 0, [](double t) { return pulse(exponential, t); })),
                 "no time to settle");
  CHECK_CONTAINS(doubt(sampled(0.15, 400, 0, [](double t) { return pulse(exponential, t); })),
                 "sample at 5 kS/s or faster");
  CHECK_CONTAINS(doubt(sampled(0.15, 4e3, 0.06, [](double t) { return pulse(exponential, t); })),
                 "too noisy");
}

TEST_CASE("a time is within 4%, or else says how fast to sample") {
  int trusted = 0;
  for (unsigned seed = 0; seed < 40; ++seed) {
    const auto light = [&](double t) { return pulse(seed % 2 == 0 ? exponential : logistic, t); };
    const Figure fall = measure_response(sampled(0.15, 5e3, 0.0006 * seed, light, seed)).time(false);
    trusted += fall.trust == Trust::full ? 1 : 0;
    if (fall.trust == Trust::full) CHECK_NEAR(*fall.value, 3, 0.12);
    if (fall.trust != Trust::full) CHECK_CONTAINS(fall.remark, "kS/s or faster");
  }
  CHECK(trusted >= 8);
  CHECK(trusted <= 30);
}

TEST_CASE("noise and ripple alone are no edge") {
  CHECK_ERROR(measure_response(sampled(0.1, 1e4, 0, [](double) { return 1; })), "found no edge");
  CHECK_ERROR(measure_response(sampled(0.1, 1e4, 0.01, [](double) { return 1; })), "found no edge");
  CHECK_ERROR(measure_response(
                  sampled(0.1, 1e4, 0.001, [](double t) { return 1 + (0.1 * std::sin(kTurn * 240 * t)); })),
              "found no edge");
}

TEST_CASE("flicker is within 0.2 dB when the trace is not a whole number of periods") {
  test::Random random{3};
  for (const auto& [hz, weight] :
       {std::pair{12.0, 1.0}, {25, 0.854}, {30, 0.708}, {37.5, 0.55275}, {50, 0.251}, {60, 0.01}}) {
    const double phase = random.real(0, kTurn);
    const auto light = [&](double t) { return 1 + (0.05 * std::sin((kTurn * hz * t) + phase)); };
    const Flicker flicker = measure_flicker(sampled(random.real(2.2, 9) / hz, 5e3, 0, light));
    CHECK_NEAR(flicker.tones[0].weighted_db, 20 * std::log10(weight * 0.05 / std::sqrt(2)), 0.05);
    CHECK_NEAR(flicker.tones[0].hz, hz, 0.01);
    CHECK_NEAR(flicker.contrast_pct, 10, 0.02);
  }
}

TEST_CASE("a strong ripple that the eye ignores does not hide the flicker") {
  const auto light = [](double t) {
    return 1 + (0.05 * std::sin(kTurn * 30 * t)) + (0.4 * std::sin(kTurn * 120 * t));
  };
  CHECK_NEAR(measure_flicker(sampled(0.21, 5e3, 0.002, light)).tones[0].weighted_db, -32.03, 0.2);
}

TEST_CASE("noise does not count as flicker, and the corners of a square wave do") {
  const Flicker noisy = measure_flicker(
      sampled(0.2, 5e4, 0.005, [](double t) { return 1 + (0.05 * std::sin(kTurn * 30 * t)); }));
  CHECK_NEAR(noisy.contrast_pct, 10, 0.3);
  CHECK(noisy.raw_contrast_pct > 12);
  CHECK_NEAR(measure_flicker(
                 sampled(0.2, 5e3, 0, [](double t) { return std::sin(kTurn * 30 * t) > 0 ? 1.05 : 0.95; }))
                 .contrast_pct,
             10, 1e-9);
}

TEST_CASE("steady light has no flicker, and an AC-coupled trace is refused") {
  CHECK(measure_flicker(sampled(0.1, 1e3, 0, [](double) { return 0.3; })).tones.empty());
  CHECK_ERROR(measure_flicker(sampled(0.11, 1e3, 0, [](double t) { return std::sin(kTurn * 30 * t); })),
              "DC-coupled");
}

TEST_CASE("the grey-to-grey mean counts only when every transition is there") {
  GreyToGrey matrix;
  matrix.add({0, 255}, measure_response(sampled(0.15, 1e4, 0, [](double t) { return pulse(straight, t); })));
  CHECK_NEAR(*matrix.time_ms({255, 0}), 3, 0.01);
  CHECK_NEAR(*matrix.mean_time({0, 255}).value, 5.5, 0.01);
  CHECK(matrix.mean_time({0, 255}).trust == Trust::full);
  CHECK_CONTAINS(matrix.mean_time({0, 127, 255}).remark, "only 2 of the 6");
  CHECK(transition_in("unit7_gtg_063-191") == Transition{63, 191});
}

}  // namespace

TEST_CASE("smoothing in place gives the mean of what is within reach") {
  CHECK(smoothed({3, 6, 0, 9, 3, 0, 6}, 1) == std::vector<double>{4.5, 3, 5, 4, 4, 3, 3});
  CHECK(smoothed({1, 2, 6}, 50) == std::vector<double>{3, 3, 3});
}

TEST_CASE("a long trace is read whole, and a late sample is put back on the grid") {
  for (const double late : {0.0, 0.5}) {
    std::string text = "time,light\n";
    for (int i = 0; i < 70'000; ++i) text += fmt::format("{0},{0}\n", i + (i == 69'000 ? late : 0));
    io::Input input = test::input(text);
    const Trace trace = read_trace(input, {});
    REQUIRE(trace.light.size() == 70'000);
    CHECK_NEAR(trace.light[69'000], 69'000, 1e-6);
    CHECK(trace.light.back() == 69'999);
  }
}

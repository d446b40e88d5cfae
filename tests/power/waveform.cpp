// What a capture shows besides its edges.
#include <cmath>
#include <numbers>

#include "power/bench.h"
#include "power/plot.h"

using core::Verdict;
using test::ids;
using test::value_of;

namespace {

using Shape = std::function<double(double)>;  // of the time in ms

Shape ramps(std::vector<std::pair<double, double>> points) {
  return [points = std::move(points)](double ms) {
    if (ms <= points.front().first) return points.front().second;
    for (size_t i = 1; i < points.size(); ++i) {
      const auto [from, to] = std::pair{points[i - 1], points[i]};
      if (ms < to.first)
        return std::lerp(from.second, to.second, (ms - from.first) / (to.first - from.first));
    }
    return points.back().second;
  };
}
Shape level(double volts) {
  return [=](double) { return volts; };
}
Shape during(double from, double to, const Shape& inside, const Shape& outside = level(0)) {
  return [=](double ms) { return ms >= from && ms < to ? inside(ms) : outside(ms); };
}
Shape sine(double mean, double peak_to_peak, double hz) {
  return
      [=](double ms) { return mean + (peak_to_peak / 2 * std::sin(2 * std::numbers::pi * hz * ms / 1000)); };
}
Shape square(double hz, double duty, double high, double low = 0) {
  return [=](double ms) { return std::fmod(ms * hz / 1000, 1) < duty ? high : low; };
}
Shape supply(double volts, double rest = 0) {
  return ramps({{30, rest}, {32.5, volts}, {330, volts}, {350, rest}});
}

/// A few hundred milliseconds of some columns, as a scope would save them.
struct Scope {
  std::vector<std::pair<std::string, Shape>> columns;
  std::string model = "m236hgj";
  double period_ms = 0.1;
  double noise = 0.01;
  double count = 1e-4;
  double length_ms = 400;
  unsigned seed = 1;

  [[nodiscard]] std::string csv() const {
    test::Random random{seed};
    std::string text = "time (ms)";
    for (const auto& column : columns) text += ',' + column.first;
    for (int row = 0; row * period_ms < length_ms; ++row) {
      text += fmt::format("\n{:.4f}", row * period_ms);
      for (const auto& column : columns) {
        const double gaussian =
            std::sqrt(-2 * std::log(random.real(1e-12, 1))) * std::cos(random.real(0, 2 * std::numbers::pi));
        text += fmt::format(
            ",{:.4f}", count * std::round((column.second(row * period_ms) + (noise * gaussian)) / count));
      }
    }
    return text + '\n';
  }
  [[nodiscard]] core::Record judged(const power::CaptureSettings& settings = {}) const {
    return test::judged(csv(), test::panel(model), settings);
  }
};

core::Record with_vcc(Shape vcc, double noise = 0.01) {
  return Scope{.columns = {{"vcc", std::move(vcc)}}, .noise = noise}.judged();
}
core::Record with_event(double from, double to, double volts) {
  return with_vcc(during(from, to, level(volts), supply(5)));
}

Verdict verdict_of(const core::Record& record, std::string_view id) {
  REQUIRE_MESSAGE(record.check(id) != nullptr, std::string{id});
  return record.check(id)->verdict;
}

core::Record with_input(const std::string& name, Shape shape, const std::string& model = "m236hgj",
                        double period_ms = 0.1) {
  return Scope{{{"vcc", supply(model == "m236hgj" ? 5 : 12)}, {name, std::move(shape)}}, model, period_ms}
      .judged();
}
core::Record with_pwm(const Shape& shape, double period_ms = 0.1) {
  return with_input("pwm", during(60, 300, shape), "v370b1", period_ms);
}

}  // namespace

TEST_CASE("a noisy but good capture fails nothing") {
  test::Random random{5};
  for (unsigned round = 0; round < 30; ++round) {
    const double volts = random.real(4.85, 5.15);
    const double ripple = random.real(0, 0.2);
    const double offset = random.real(-0.05, 0.05);
    const Shape on = supply(volts);
    const Shape wave = sine(0, ripple, random.real(50, 3e5));
    const Shape lvds = round % 3 == 0 ? level(3.3)
                       : round % 3 == 1
                           ? sine(0, 0.7, random.real(6e7, 8e7))
                           : Shape{[&](double) { return 1.2 + (0.35 * (random.between(0, 1) - 0.5)); }};
    const Scope scope{
        .columns = {{"vcc", [=](double ms) { return offset + (on(ms) * (1 + (wave(ms) / volts))); }},
                    {"signal", during(50, 310, lvds)},
                    {"current", during(30, 32.5, level(random.real(1, 2.5)), during(30, 340, level(0.9)))}},
        .noise = random.real(0, round % 3 == 0 ? 0.1 : 0.03),
        .count = std::array{1e-4, 0.02, 0.04}.at(round / 3 % 3),
        .seed = round};
    const core::Record record = scope.judged();
    CAPTURE(round);
    CHECK(ids(record) == "");
    if (scope.noise < 0.02 && ripple > 0.1)
      CHECK(std::abs(value_of(record, "ripple") - (1000 * ripple)) < 25);
  }
}

TEST_CASE("ripple over the limit is never passed, however fast it is or however noisy the scope") {
  test::Random random{6};
  for (int round = 0; round < 20; ++round) {
    const double ripple = random.real(0.34, 0.7);
    const double noise = random.real(0, 0.08);
    const core::Record record =
        with_vcc(during(33, 330, sine(5, ripple, std::pow(10, random.real(1.7, 5.7))), supply(5)), noise);
    INFO(ripple, " V under ", noise);
    CHECK(verdict_of(record, "ripple") >= (ripple > 0.36 + (4 * noise) ? Verdict::fail : Verdict::warn));
  }
}

TEST_CASE("the scope's noise is told from ripple, and the bandwidth is stated") {
  const core::Record noisy = with_vcc(supply(5), 0.06);
  CHECK(verdict_of(noisy, "ripple") == Verdict::pass);
  CHECK(value_of(noisy, "ripple") < 30);
  CHECK(std::abs(test::number(noisy, "ripple_scope_noise_mv") - 60) < 6);
  CHECK(test::number(noisy, "ripple_bandwidth_hz") < 2000);
  CHECK(test::number(with_vcc(supply(5)), "ripple_bandwidth_hz") == 5000);
  // With no stretch that is off, noise cannot be told from ripple that is faster than the samples.
  CHECK(verdict_of(with_vcc(level(5), 0.06), "ripple") == Verdict::warn);
  CHECK(verdict_of(with_event(100, 150, 4.6), "ripple") == Verdict::warn);
  CHECK(verdict_of(with_event(100, 110, 4.2), "ripple") == Verdict::pass);
  CHECK(ids(Scope{{{"ripple", sine(0, 0.5, 700)}}}.judged()) == "ripple");
}

TEST_CASE("the voltage limits hold for the extremes, both ways") {
  CHECK(ids(with_event(100, 100.5, 5.8)) == "vcc");
  CHECK(ids(with_vcc(during(40, 320, sine(4.7, 0.7, 900), supply(4.7)))) == "vcc ripple");
  CHECK(ids(with_event(360, 365, -1)) == "vcc-absolute");
  CHECK(ids(with_event(33, 36, 3.85)) == "vcc-dip");
  CHECK_CONTAINS(with_event(100, 100.05, 4.2).check("vcc-dip")->hint, "sample at 100 kS/s");
  const core::Record spike = with_event(100, 100.05, 7);
  CHECK(ids(spike) == "");
  CHECK(verdict_of(spike, "vcc-peak") == Verdict::warn);
  CHECK(verdict_of(with_vcc(during(100, 105, level(5.62), supply(5.4)), 0.05), "vcc") != Verdict::pass);
}

TEST_CASE("a clipped channel passes nothing") {
  std::string text = Scope{{{"vcc", supply(5)}}}.csv();
  const size_t at = text.find("\n100.0000,") + 10;
  const core::Record marked = test::judged(text.replace(at, 6, "∞"), test::panel("m236hgj"));
  CHECK(ids(marked, Verdict::pass) + ids(marked) == "");
  CHECK(verdict_of(marked, "vcc-clipping") == Verdict::warn);

  test::Random random{1};
  const Shape high = supply(7);
  const core::Record flat =
      with_vcc([&](double ms) { return std::min(5.12, high(ms) + random.real(-0.05, 0.05)); }, 0);
  CHECK(verdict_of(flat, "vcc") == Verdict::warn);
}

TEST_CASE("a simulation with no noise is not taken for clipped") {
  const Shape decay = [](double ms) { return 5 * std::exp((200 - ms) / 40); };
  CHECK(with_vcc(during(200, 400, decay, ramps({{1, 0}, {3, 5}})), 0).check("vcc-clipping") == nullptr);
}

TEST_CASE("peak detection's pairs make no false edge") {
  const Shape vcc = supply(5);
  const Shape signal = during(50.1, 310.1, level(3.3));
  std::string text = "time (ms),vcc,signal\n";
  for (int row = 0; row < 2000; ++row) {
    const double ms = row * 0.2;
    const auto [vcc_low, vcc_high] = std::minmax({vcc(ms), vcc(ms + 0.2)});
    const auto [low, high] = std::minmax({signal(ms), signal(ms + 0.2)});
    text += fmt::format("{0:.1f},{1},{2}\n{0:.1f},{3},{4}\n", ms, vcc_low - 0.03, low - 0.03, vcc_high + 0.03,
                        high + 0.03);
  }
  const core::Record record = test::judged(text, test::panel("m236hgj"));
  CHECK(ids(record) + ids(record, Verdict::warn) == "");
  CHECK(std::abs(value_of(record, "vcc-fall") - 16) < 0.5);
}

TEST_CASE("inrush and steady current") {
  const auto drawn = [](double peak, double steady, double peak_ms = 1.5) {
    return during(30.5, 30.5 + peak_ms, level(peak), during(30, 330, level(steady)));
  };
  CHECK(ids(with_input("current", drawn(2.9, 1.1))) == "");
  CHECK(ids(with_input("current", drawn(3.1, 1.1))) == "inrush");
  CHECK(ids(with_input("current", drawn(2, 1.25))) == "current");
  CHECK_CONTAINS(with_input("current", drawn(2, 1)).check("inrush")->hint,
                 "a rise of 470 us, and this one takes 2");
  CHECK_CONTAINS(with_input("current", drawn(2, 1, 0.05)).check("inrush")->hint, "sample at 50 kS/s");
  CHECK(verdict_of(with_input("current", drawn(-4, -1)), "current") == Verdict::warn);
  CHECK(verdict_of(with_input("current", drawn(-4, -1)), "inrush") == Verdict::warn);
  CHECK(verdict_of(with_input("current", drawn(0, 0)), "inrush") == Verdict::warn);
  CHECK(verdict_of(with_input("current", drawn(2, 1)), "inrush") == Verdict::pass);

  CHECK(ids(Scope{{{"vcc", level(0)}, {"current", drawn(6, 6)}}}.judged()) == "inrush current");

  const Scope shunt{.columns = {{"vcc", supply(5)}, {"CH4 (V)", drawn(0.4, 0.09)}}, .noise = 0.002};
  CHECK(verdict_of(shunt.judged({.probes = {{"current", {"CH4"}}}}), "inrush") == Verdict::warn);
  CHECK(std::abs(value_of(shunt.judged({.probes = {{"current", {"CH4", 10}}}}), "inrush") - 4) < 0.05);
}

TEST_CASE("an LED string may pass its steady maximum only in short, rare pulses") {
  const auto failed = [](double hz, double duty, double amps) {
    return ids(Scope{.columns = {{"led-current", square(hz, duty, amps)}}, .noise = 0.0005}.judged());
  };
  CHECK(failed(200, 0.5, 0.065) == "");
  CHECK(failed(20, 0.08, 0.14) == "");
  CHECK(failed(20, 0.08, 0.16) == "led-pulse-current");
  CHECK(failed(200, 0.5, 0.1) == "led-pulse-duty");
  CHECK(failed(6, 0.08, 0.1) == "led-pulse-width");
}

TEST_CASE("a supply must fall smoothly, and all the way") {
  const auto falling = [](double back_to) {
    return Scope{
        .columns = {{"vcc", ramps({{30, 0}, {33, 12}, {300, 12}, {315, 3}, {325, back_to}, {345, 0}})}},
        .model = "v236bj1",
        .noise = 0.05}
        .judged();
  };
  CHECK(verdict_of(falling(2), "vcc-decay") == Verdict::pass);
  CHECK(verdict_of(falling(4.5), "vcc-decay") == Verdict::fail);
  CHECK(verdict_of(with_vcc(supply(5)), "vcc-residual") == Verdict::pass);
  CHECK(verdict_of(with_vcc(supply(5, 0.8)), "vcc-residual") == Verdict::warn);
  CHECK(verdict_of(with_event(5, 15, 1), "vcc-residual") == Verdict::warn);
}

TEST_CASE("an input must be low while the supply is off, and driven while it is on") {
  const Shape lvds = during(50, 310, level(3.3));
  CHECK(ids(with_input("signal", during(0, 20, level(0.6), lvds))) == "");
  CHECK(ids(with_input("signal", during(0, 20, level(1.2), lvds))) == "signal-residual");
  CHECK(ids(with_input("signal", during(360, 380, level(1.2), lvds))) == "signal-residual");
  CHECK(ids(with_input("signal", during(33, 50, level(1.2), lvds))) == "signal-floating");
  CHECK(ids(with_input("signal", during(100, 150, level(2), lvds))) == "signal-floating");
}

TEST_CASE("a PWM's frequency, duty and levels") {
  const core::Record good = with_pwm(square(160, 0.3, 3.3));
  CHECK(ids(good) == "");
  CHECK(std::abs(value_of(good, "dimming-frequency") - 160) < 0.4);
  CHECK(std::abs(value_of(good, "dimming-duty") - 30) < 1.7);
  CHECK(ids(with_pwm(square(173, 0.5, 3.3))) == "dimming-frequency");
  CHECK(ids(with_pwm(square(160, 0.16, 3.3))) == "dimming-duty");
  CHECK(ids(with_pwm(during(200, 300, square(140, 0.5, 3.3), square(160, 0.5, 3.3)))) == "dimming-frequency");
  CHECK(ids(with_pwm(square(160, 0.5, 1.9))) == "pwm-high");
  CHECK(ids(with_pwm(square(160, 0.5, 7.5))) == "pwm-high pwm-absolute");
  CHECK_CONTAINS(ids(with_pwm(square(160, 0.5, 3.3, 1))), "pwm-low");
  for (const double volts : {1.2, 4.5})
    CHECK(verdict_of(with_pwm(level(volts)), "pwm-high") == Verdict::warn);
  CHECK_CONTAINS(with_pwm(square(160, 0.21, 3.3), 0.5).check("dimming-duty")->hint, "sample at");
}

TEST_CASE("a control input's edges are timed, where the samples allow") {
  const auto sloped = [](double edge_ms) {
    const Shape one = ramps({{0, 0}, {edge_ms / 0.8, 3.3}, {3, 3.3}, {3.02, 0}});
    return Scope{
        .columns = {{"pwm", [=](double ms) { return one(std::fmod(ms, 6.25)); }}, {"vbl", level(24)}},
        .model = "v370b1",
        .period_ms = 0.005,
        .length_ms = 20}
        .judged();
  };
  CHECK(verdict_of(sloped(0.035), "pwm-rise") == Verdict::pass);
  CHECK(ids(sloped(0.08)) == "pwm-rise");
  CHECK_CONTAINS(with_pwm(square(160, 0.5, 3.3)).check("pwm-rise")->hint, "sample at 200 kS/s");
  const auto blon = [](double edge_ms) {
    return with_input("blon", ramps({{50, 0}, {50 + (edge_ms / 0.8), 3.3}}), "v370b1");
  };
  CHECK(verdict_of(blon(80), "control-rise") == Verdict::pass);
  CHECK(verdict_of(blon(120), "control-rise") == Verdict::fail);
}

TEST_CASE("a short drop-out in a toggling signal is seen, and blanking is none") {
  const auto with_gap = [](const Shape& toggling, double still) {
    return ids(with_input("signal", during(150, 155, level(still), during(50, 310, toggling))));
  };
  CHECK_CONTAINS(with_gap(sine(0, 0.7, 74'253'300), 0), "signal-dropout");
  CHECK_CONTAINS(with_gap(sine(1.2, 0.35, 74'253'300), 1.2), "signal-dropout");
  CHECK_CONTAINS(with_gap(square(1000, 0.5, 3.3), 0), "signal-dropout");
  CHECK_CONTAINS(with_gap(square(1000, 0.5, 3.3), 3.3), "signal-dropout");
  CHECK_CONTAINS(ids(with_pwm(during(150, 160, level(0), square(160, 0.5, 3.3)))), "pwm-dropout");
  CHECK(with_pwm(square(163, 0.15, 3.3), 1).check("pwm-dropout") == nullptr);
  const Shape lines = square(67'537, 0.85, 3.3);
  const Shape frames = square(60, 0.95, 1);
  CHECK(ids(with_input("signal", during(50, 310, [=](double ms) { return lines(ms) * frames(ms); }))) == "");
  CHECK(ids(with_pwm(during(150, 200, square(160, 0.25, 3.3), square(160, 0.9, 3.3)))) == "");
}

TEST_CASE("a strap is held to the logic levels") {
  const auto strapped = [](double volts) {
    return with_input("straps", during(40, 320, level(volts)), "v370b1");
  };
  CHECK(verdict_of(strapped(3.3), "logic-high") == Verdict::pass);
  CHECK(ids(strapped(2.5)) == "logic-high");
  CHECK(ids(strapped(5)) == "logic-high straps-absolute");
}

TEST_CASE("a channel that was not looked at is named") {
  const Scope scope{{{"vcc", supply(5)}, {"CH4", level(9)}}};
  CHECK_CONTAINS(scope.judged().check("unused")->hint, "'CH4'");
  CHECK(scope.judged({.ignored = {"4"}}).check("unused") == nullptr);
}

TEST_CASE("the plot has scales, limits and close-ups") {
  io::Input in = test::input(
      Scope{{{"vcc", supply(5)}, {"current", during(30, 32, level(4), during(30, 330, level(1)))}}}.csv());
  const spec::Panel& panel = test::panel("m236hgj");
  const std::string svg = power::plot(power::read_timeline(in, panel), panel, "title");
  for (const char* text :
       {">A<", ">V<", "vcc max 5.5 V", "inrush max 3 A", "1. inrush 4", ">inrush<", ">vcc on<", ">vcc off<"})
    CHECK_MESSAGE(svg.find(text) != std::string::npos, text);
}

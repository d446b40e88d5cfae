#include <cmath>

#include "power/bench.h"
#include "power/plot.h"

using core::Verdict;
using test::Bench;
using test::ids;
using test::value_of;

namespace {

core::Record captured(const Bench& bench, const std::string& model = "m236hgj",
                      const power::CaptureSettings& settings = {}) {
  return test::judged(bench.csv(), test::panel(model), settings);
}

Bench dipping(double volts, double ms) {
  return {.noise_v = 0.03, .disturb = [=](double at, double& vcc, double&, double&) {
            vcc = at > 300 && at < 300 + ms ? volts : vcc;
          }};
}

}  // namespace

TEST_CASE("a clean capture gives the true intervals, and leaves what it does not show unchecked") {
  const core::Record record = captured({});
  for (const auto& [id, ms] : {std::pair{"vcc-rise", 2},
                               {"vcc-to-signal", 20},
                               {"signal-to-backlight", 520},
                               {"backlight-to-signal-off", 120},
                               {"signal-off-to-vcc", 20},
                               {"vcc-fall", 20}}) {
    CHECK_MESSAGE(std::abs(value_of(record, id) - ms) <= 0.1, id);
  }
  CHECK(ids(record, Verdict::unchecked) == "off-time");
  CHECK(ids(record) + ids(record, Verdict::warn) == "");
}

TEST_CASE("noise, ringing, a probe offset and a slow decay move no edge far") {
  test::Random random{1};
  for (int round = 0; round < 12; ++round) {
    const Bench bench{.volts = random.real(4.8, 5.2),
                      .rise = random.real(1.5, 8),
                      .to_signal = random.real(10, 40),
                      .fall = random.real(10, 50),
                      .cycles = 2,
                      .noise_v = random.real(0, 0.12),
                      .offset_v = random.real(-0.3, 0.3),
                      .ringing = random.real(0, 0.04),
                      .decays = round % 2 == 0};
    CAPTURE(round);
    const core::Record record = captured(bench);
    CHECK(ids(record) + ids(record, Verdict::unchecked) == "");
    CHECK(value_of(record, "vcc-rise") == doctest::Approx(bench.rise).epsilon(0.08));
    CHECK(value_of(record, "vcc-fall") == doctest::Approx(bench.fall).epsilon(0.08));
    CHECK(std::abs(value_of(record, "vcc-to-signal") - bench.to_signal) < 0.5);
    CHECK(std::abs(value_of(record, "off-time") - bench.off_time) < 3);
    CHECK(std::abs(test::number(record, "vcc_v") - bench.volts) < 0.04);
  }
}

TEST_CASE("each interval fails alone on a noisy capture") {
  const auto failed = [](Bench bench) {
    bench.noise_v = 0.05;
    return ids(captured(bench));
  };
  CHECK(failed({.rise = 12}) == "vcc-rise");
  CHECK(failed({.rise = 0.3, .stop = 60, .period = 0.01, .ringing = 0.1}) == "vcc-rise");
  CHECK(failed({.to_signal = 52}) == "vcc-to-signal");
  CHECK(failed({.to_signal = -5}) == "vcc-to-signal signal-without-vcc");
  CHECK(failed({.to_backlight = 449}) == "signal-to-backlight");
  CHECK(failed({.to_signal_off = 89}) == "backlight-to-signal-off");
  CHECK(failed({.to_signal_off = -8}) == "backlight-to-signal-off backlight-without-signal");
  CHECK(failed({.to_vcc_off = 53}) == "signal-off-to-vcc");
  CHECK(failed({.to_vcc_off = -6}) == "signal-off-to-vcc signal-without-vcc");
  CHECK(failed({.off_time = 495, .cycles = 2}) == "off-time");
  CHECK(failed({.volts = 5.7}) == "vcc");
  CHECK(failed({.volts = 6.2}) == "vcc vcc-absolute");
  CHECK(ids(captured({.fall = 120}), Verdict::warn) == "vcc-fall");
}

TEST_CASE("a dip may go down to 4.0 V for 20 ms, where the datasheet allows one") {
  CHECK(ids(captured(dipping(4.2, 15))) == "");
  CHECK(value_of(captured(dipping(4.2, 15)), "vcc-dip") == doctest::Approx(4.2).epsilon(0.01));
  CHECK(ids(captured(dipping(4.2, 22))) == "vcc-dip-time");
  CHECK(ids(captured(dipping(3.9, 2))) == "vcc-dip");
  CHECK(ids(captured(dipping(4.3, 2), "v296w1")) == "lamp-strike vcc vcc-dip");
  CHECK(captured(dipping(4.6, 50)).check("vcc-dip")->found == "none");
}

TEST_CASE("noise on a slow fall is no dip") {
  const core::Record record = captured(
      {.volts = 12, .hold = 1100, .fall = 400, .period = 0.2, .noise_v = 0.2, .decays = true}, "v236bj1");
  CHECK(record.check("vcc-dip")->found == "none");
}

TEST_CASE("the counts of a coarse converter are no dip") {
  CHECK(captured({.volts = 4.8, .period = 0.05, .noise_v = 0.12, .count_v = 0.2}).check("vcc-dip")->found ==
        "none");
}

TEST_CASE("a supply that does not discharge between cycles has no off time") {
  Bench bench{.cycles = 2, .start = 100};
  bench.disturb = [](double, double& vcc, double&, double&) { vcc = std::max(vcc, 1.2); };
  CHECK(value_of(captured(bench), "off-time") == 0);
}

TEST_CASE("a stretch of overvoltage is not averaged away, nor is overshoot") {
  CHECK(ids(captured(dipping(5.8, 60))) == "vcc");
  CHECK(ids(captured({.stop = 60, .period = 0.01, .ringing = 0.15})) == "vcc");
  CHECK_CONTAINS(ids(captured({.stop = 60, .period = 0.01, .ringing = 0.4})), "vcc-absolute");
}

TEST_CASE("part of a cycle proves only what it shows") {
  CHECK(ids(captured({.stop = 100}), Verdict::pass) ==
        "vcc-rise vcc-to-signal signal-without-vcc vcc vcc-dip ripple vcc-residual vcc-absolute "
        "signal-residual");
  CHECK(ids(captured({.start = 600}), Verdict::unchecked) ==
        "vcc-rise vcc-to-signal signal-to-backlight off-time");
  CHECK(captured({.rise = 8, .start = 3}).check("vcc-rise")->verdict == Verdict::unchecked);
  CHECK_ERROR(captured({.rise = 8, .stop = 5}), "nothing to check");
}

TEST_CASE("an edge that never comes fails once it is overdue") {
  CHECK(ids(captured({.to_signal = 500, .stop = 80})) == "vcc-to-signal");
  CHECK(ids(captured({.to_signal = 500, .stop = 40})) == "");
  CHECK(ids(captured({.to_vcc_off = 500, .stop = 900})) == "signal-off-to-vcc");
}

TEST_CASE("samples too far apart to decide give a warning, and never the wrong verdict") {
  test::Random random{2};
  int undecided = 0;
  for (int round = 0; round < 300; ++round) {
    const Bench bench{.rise = random.real(0.1, 1) * (round % 2 == 0 ? 1 : 14),
                      .to_backlight = random.real(444, 456),
                      .start = random.real(-40, -30),
                      .period = random.real(0.5, 5)};
    const core::Record record = captured(bench);
    for (const auto& [id, truth] :
         {std::pair{"vcc-rise", bench.rise}, {"signal-to-backlight", bench.to_backlight}}) {
      const core::Check& check = *record.check(id);
      INFO(id, " ", truth, " sampled every ", bench.period);
      CHECK(check.verdict != (check.range.contains(truth) ? Verdict::fail : Verdict::pass));
      undecided += check.hint.starts_with("the samples are too far apart") ? 1 : 0;
    }
  }
  CHECK(undecided > 100);
  CHECK(undecided < 400);
}

TEST_CASE("LVDS and PWM are on while they toggle") {
  test::Random random{3};
  for (const double common_v : {0.0, 1.2}) {
    Bench bench{.noise_v = 0.02};
    bench.disturb = [&](double ms, double&, double& signal, double& backlight) {
      if (signal > 0) signal = common_v + (random.between(0, 1) == 0 ? -0.3 : 0.3);
      if (std::fmod(ms - 542 + 500, 5) > 1.5) backlight = 0;
    };
    const core::Record record = captured(bench);
    CHECK(ids(record) + ids(record, Verdict::warn) == "");
    CHECK(std::abs(value_of(record, "signal-to-backlight") - 520) < 0.3);
  }
}

TEST_CASE("a drop-out and a stray pulse are not smoothed over") {
  const auto with_signal = [](double from, double to, double volts) {
    return captured({.disturb = [=](double ms, double&, double& signal, double&) {
      signal = ms > from && ms < to ? volts : signal;
    }});
  };
  CHECK_CONTAINS(ids(with_signal(600, 601, 0)), "backlight-without-signal");
  CHECK_CONTAINS(ids(with_signal(-3, -2, 3.3)), "signal-without-vcc");
  CHECK(ids(with_signal(-20.1, -20, 3.3), Verdict::warn) == "signal-glitch");
}

TEST_CASE("a probe can be scaled and inverted") {
  Bench bench{.volts = 0.5,
              .disturb = [](double, double&, double&, double& backlight) { backlight = 3.3 - backlight; }};
  CHECK(ids(captured(bench, "m236hgj", {.probes = {{"backlight", {.inverted = true}}}})) == "vcc");
  CHECK(ids(captured(bench, "m236hgj",
                     {.probes = {{"vcc", {.scale = 10}}, {"backlight", {.inverted = true}}}})) == "");
}

TEST_CASE("a logic analyser's list of changes has exact times and no ramps") {
  const std::string head = "Time [s],vcc,lvds,bl\n0,0,0,0\n0.1,1,0,0\n";
  const core::Record record =
      test::judged(head + "0.125,1,1,0\n0.575,1,1,1\n2,1,1,1\n", test::panel("m236hgj"));
  CHECK(value_of(record, "signal-to-backlight") == 450);
  CHECK(ids(record, Verdict::pass) ==
        "vcc-to-signal signal-to-backlight signal-without-vcc backlight-without-signal");
  // With a 10 ms rise, the signal would come before the 90% point.
  CHECK(ids(test::judged(head + "0.104,1,1,0\n2,1,1,0\n", test::panel("m236hgj")), Verdict::warn) ==
        "vcc-to-signal");
}

TEST_CASE("a dump may hold the supply as a real number") {
  std::string dump =
      "$timescale 100us $end $scope module top $end $var real 64 ! VCC $end $var wire 1 s lvds $end\n"
      "$upscope $end $enddefinitions $end\n#0\nr0 !\nxs\n";
  for (int step = 1; step <= 50; ++step) dump += fmt::format("#{}\nr{} !\n", 100 + step, step / 10.0);
  const core::Record record = test::judged(dump + "#800\n1s\n#2000\n", test::panel("m236hgj"));
  CHECK(value_of(record, "vcc-rise") == doctest::Approx(4).epsilon(0.03));
  CHECK(ids(record) == "vcc-to-signal");
}

TEST_CASE("a capture that cannot be judged is an error") {
  const spec::Panel& panel = test::panel("m236hgj");
  CHECK_ERROR(test::judged("time,CH1,CH2\n0,0,0\n1,5,3\n", panel), "the columns are 'CH1', 'CH2'");
  CHECK_ERROR(test::judged("time,vcc\n0,0\n1,5\n", panel, {.probes = {{"signal", {"CH2"}}}}),
              "no column 'CH2' for signal");
  CHECK_ERROR(test::judged("time,vcc,signal\n0,0,0\n1,0,0\n", panel), "nothing to check");
  CHECK_ERROR(test::judged("time,vcc (A)\n0,0\n1,5\n", panel), "is a current");
}

TEST_CASE("each cycle can be reported, and the summary names the worst") {
  Bench bench{.cycles = 3, .period = 0.5};
  int rises = 0;
  bench.disturb = [&, last = 1e9](double ms, double&, double&, double& backlight) mutable {
    rises += ms < std::exchange(last, ms) ? 1 : 0;
    if (rises == 2 && ms > 322 && ms < 600) backlight = 3.3;
  };
  io::Input in = test::input(bench.csv());
  const spec::Panel& panel = test::panel("m236hgj");
  const power::Timeline timeline = power::read_timeline(in, panel);
  std::vector<std::string> failed;
  power::check_cycles(timeline, panel, [&](const core::Record& record) { failed.push_back(ids(record)); });
  CHECK(failed == std::vector<std::string>{"", "signal-to-backlight", ""});
  CHECK_CONTAINS(power::check(timeline, panel).check("signal-to-backlight")->hint, "in cycle 2");
  CHECK_CONTAINS(power::plot(timeline, panel, "<t>"), "1. signal-to-backlight 300 ms");
}

TEST_CASE("a spell of too high a voltage is not averaged away") {
  for (const double period : {0.1, 1.0}) {
    for (const auto& [volts, failing] : {std::pair{5.4, ""}, {5.9, "vcc"}, {7.0, "vcc vcc-absolute"}}) {
      Bench bench = dipping(volts, 5);
      bench.period = period;
      const core::Record record = captured(bench);
      CHECK(ids(record) == failing);
      if (volts > 5.5) CHECK(std::abs(value_of(record, "vcc") - volts) < 0.06);
    }
  }
}

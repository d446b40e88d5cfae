#include <cmath>

#include "support/support.h"

using core::judge;
using core::Limit;
using core::Verdict;

TEST_CASE("a bound includes its own value unless it is strict") {
  Limit limit = Limit::between(0.5, 10, "ms");
  CHECK(judge("t", 0.5, limit).verdict == Verdict::pass);
  CHECK(judge("t", 10, limit).verdict == Verdict::pass);
  CHECK(judge("t", 10.001, limit).verdict == Verdict::fail);
  limit.bands[0].min_strict = true;
  CHECK(judge("t", 0.5, limit).verdict == Verdict::fail);
  CHECK(judge("t", 0.1 + 0.2, Limit::between({}, 0.3)).verdict == Verdict::pass);
}

TEST_CASE("the margin is to the nearest bound of the nearest band") {
  const Limit limit{.bands = {{47, 50, 53}, {57, 60, 63}}, .unit = "Hz"};
  CHECK(judge("refresh", 52, limit).margin == 1);
  CHECK(judge("refresh", 56, limit).margin == -1);
  CHECK(judge("refresh", 55, limit).verdict == Verdict::fail);
  CHECK(limit.str() == "47..53 or 57..63 Hz");
}

TEST_CASE("what is not known is never a pass") {
  Limit limit = Limit::between(1, 2);
  CHECK(judge("x", std::nullopt, limit).verdict == Verdict::unchecked);
  CHECK(judge("x", std::nan(""), limit).verdict == Verdict::unchecked);
  CHECK(judge("x", 1.5, nullptr).verdict == Verdict::unchecked);
  CHECK(core::match("x", "", "a").verdict == Verdict::unchecked);
  limit.basis = core::Basis::assumed;
  CHECK(judge("x", 1.5, limit).verdict == Verdict::warn);
  CHECK(judge("x", 3, limit).verdict == Verdict::fail);
  limit.basis = core::Basis::missing;
  CHECK(judge("x", 1.5, limit).verdict == Verdict::unchecked);
}

TEST_CASE("advice only warns") {
  Limit limit = Limit::between(5, 100);
  limit.advice = true;
  CHECK(judge("x", 101, limit).verdict == Verdict::warn);
}

TEST_CASE("a record takes its worst check, and an unchecked one is a warning") {
  core::Record record{.checks = {judge("a", 1, Limit::between(0, 2))}};
  CHECK(record.verdict() == Verdict::pass);
  record.checks.push_back(core::unchecked("b", "not measured"));
  CHECK(record.verdict() == Verdict::warn);
  record.checks.push_back(judge("c", 3, Limit::between(0, 2)));
  CHECK(record.verdict() == Verdict::fail);
}

TEST_CASE("with only a typical figure, it passes, over 2% away warns, and the rest is unchecked") {
  Limit limit{.bands = {{.typ = 100}}};
  CHECK(judge("x", 100, limit).passed());
  CHECK(judge("x", 102, limit).verdict == Verdict::unchecked);
  CHECK(judge("x", 97.9, limit).verdict == Verdict::warn);
  limit.basis = core::Basis::missing;
  CHECK(judge("x", 100, limit).verdict == Verdict::unchecked);
}

TEST_CASE("the basis decides what agreement is worth, for figures, words and rules alike") {
  using core::Basis;
  for (const auto& [basis, verdict] : {std::pair{Basis::stated, Verdict::pass},
                                       {Basis::driver, Verdict::pass},
                                       {Basis::extracted, Verdict::warn},
                                       {Basis::assumed, Verdict::warn},
                                       {Basis::missing, Verdict::unchecked}}) {
    Limit limit = Limit::between(1, 2);
    limit.basis = basis;
    CHECK(judge("x", 1.5, limit).verdict == verdict);
    CHECK(judge("x", 2.5, limit).failed() == (basis != Basis::missing));
    CHECK(core::match("x", "a", "a", {"", basis}).verdict == verdict);
    CHECK(core::confirm("x", true, {"", basis}).verdict == verdict);
  }
  CHECK(core::worst_of("x", {}).verdict == Verdict::unchecked);
}

template <Verdict V>
concept Settable = requires { typename std::bool_constant<(core::Outcome{V}, true)>; };
static_assert(Settable<Verdict::warn> && !Settable<Verdict::pass>, "only lib/core makes a pass");

#include "simulator/panel.h"

#include <array>
#include <cmath>
#include <random>

#include "core/list.h"
#include "core/number.h"
#include "spec/rows.h"

namespace rig::sim {
namespace {

using Shares = std::array<double, 3>;  // of red, green and blue

// What a spec that lacks a figure is simulated with: an sRGB monitor.
constexpr std::array<std::pair<const char*, optics::Chromaticity>, 3> kUsualPrimaries{
    {{"red", {0.64, 0.33}}, {"green", {0.30, 0.60}}, {"blue", {0.15, 0.06}}}};
constexpr double kUsualLuminance = 300;
constexpr double kUsualContrast = 1000;
constexpr double kUsualAmps = 0.5;
constexpr double kUsualGamma = 2.2;

// The figure of a good unit: typical, else well inside the limit.
double good_figure(const core::Limit* limit, double usual) {
  if (limit == nullptr) return usual;
  if (limit->typ()) return *limit->typ();
  if (limit->min() && limit->max()) return (*limit->min() + *limit->max()) / 2;
  if (limit->min()) return 1.2 * *limit->min();
  return limit->max() ? 0.8 * *limit->max() : usual;
}

optics::Chromaticity colour_of(const spec::LimitTable& limits, const std::string& name,
                               optics::Chromaticity usual) {
  return {good_figure(limits.named(name + "-x"), usual.x), good_figure(limits.named(name + "-y"), usual.y)};
}

optics::Xyz plus(optics::Xyz sum, optics::Xyz light, double share) {
  return {sum.x + (share * light.x), sum.y + (share * light.y), sum.z + (share * light.z)};
}

double determinant(const std::array<optics::Xyz, 3>& m) {
  return (m[0].x * (m[1].y * m[2].z - m[1].z * m[2].y)) - (m[1].x * (m[0].y * m[2].z - m[0].z * m[2].y)) +
         (m[2].x * (m[0].y * m[1].z - m[0].z * m[1].y));
}

// The primaries, each as bright as it must be for the three to add up to `white` (Cramer's rule).
std::array<optics::Xyz, 3> balanced_primaries(const spec::LimitTable& limits, optics::Xyz white,
                                              const std::function<double(const std::string&)>& shift) {
  std::array<optics::Xyz, 3> units;
  for (size_t i = 0; i < 3; ++i) {
    const std::string name = kUsualPrimaries[i].first;
    const optics::Chromaticity typical = colour_of(limits, name, kUsualPrimaries[i].second);
    units[i] = optics::to_xyz({typical.x + shift(name + "-x"), typical.y + shift(name + "-y")}, 1);
  }
  std::array<optics::Xyz, 3> primaries;
  for (size_t i = 0; i < 3; ++i) {
    auto replaced = units;
    replaced[i] = white;
    primaries[i] = plus({}, units[i], determinant(replaced) / determinant(units));
  }
  return primaries;
}

// The mean of `response` over the subpixels that a probe at `place` sees.
template <typename Response>
Shares mean_near(const io::Image& picture, spec::Point place, Response response) {
  constexpr int kSide = 16;
  const auto start = [](double fraction, int size) {
    return static_cast<int>(fraction * size) - (kSide / 2);
  };
  Shares sum{};
  for (int i = 0; i < kSide * kSide; ++i) {
    const int x = std::clamp(start(place.x, picture.size.width) + (i % kSide), 0, picture.size.width - 1);
    const int y = std::clamp(start(place.y, picture.size.height) + (i / kSide), 0, picture.size.height - 1);
    const io::Rgb pixel = picture.at(x, y);
    for (size_t c = 0; c < 3; ++c) sum[c] += response(1.0 * pixel[c] / picture.maximum) / (kSide * kSide);
  }
  return sum;
}

// Every backlight is a little darker towards its corners.
double backlight_share(spec::Point place, double scatter) {
  return 1 - (0.16 * (1 + (0.6 * scatter)) * (std::pow(place.x - 0.5, 2) + std::pow(place.y - 0.5, 2)));
}

// An uneven unit has a dark top left.
double shadow_share(spec::Point place) { return 1 - std::clamp(1 - place.x - place.y, 0.0, 0.5); }

}  // namespace

Panel::Panel(const spec::Panel& spec, Defects defects, power::Devices ramps, long unit)
    : spec_{spec},
      defects_{defects},
      ramps_{std::move(ramps)},
      unit_{unit},
      picture_amps_{pattern_amps("black")} {}

// How this unit differs from the typical one in a figure: bell-shaped within -1 to 1, and the same on every
// run.
double Panel::scatter(std::string_view figure) const {
  if (unit_ == 0) return 0;
  const std::string seed_text = fmt::format("{} {}", figure, unit_);
  std::seed_seq seed(seed_text.begin(), seed_text.end());
  std::array<std::uint32_t, 3> draws{};
  seed.generate(draws.begin(), draws.end());
  return ((1.0 * draws[0] + draws[1] + draws[2]) / (1.5 * 0x1p32)) - 1;
}

void Panel::apply(const std::set<std::string>& on, Millis now) {
  if (!std::exchange(started_, true)) on_ = on;
  if (on == on_) return;
  for (const spec::Signal& signal : spec_.power.signals) {
    if (on.contains(signal.name) != is_on(signal.name))
      take_edge(signal.name, on.contains(signal.name), now.count());
    for (const std::string& needed : signal.needs) {
      if (on.contains(signal.name) && !on.contains(needed) && !spec_.power.signal(needed)->optional) {
        object(fmt::format("{} is on without {}", signal.name, needed));
      }
    }
  }
  on_ = on;
}

void Panel::take_edge(const std::string& signal, bool on, double now_ms) {
  using spec::Phase;
  const power::Device& ramp = ramps_[signal];
  edges_ms_[{signal, on ? Phase::rise_start : Phase::off}] = now_ms;
  edges_ms_[{signal, on ? Phase::on : Phase::fall_end}] =
      now_ms + (on ? ramp.rise_ms : ramp.fall_ms).value_or(0);
  for (const spec::Interval& interval : spec_.power.intervals) {
    const bool ends_here = interval.to.signal == signal && (interval.to.phase <= Phase::on) == on;
    const auto from = edges_ms_.find(interval.from);
    if (!ends_here || from == edges_ms_.end() || interval.limit.advice) continue;
    // Lamps cut off before they strike come to no harm, and a power-down may not wait for them.
    if (interval.from.phase <= Phase::on && !on) continue;
    // An edge from an earlier cycle opens nothing in this one.
    if (interval.to.signal != interval.from.signal &&
        from->second < edges_ms_[{signal, on ? Phase::off : Phase::rise_start}])
      continue;
    const double ms = edges_ms_[interval.to] - from->second;
    if (!interval.limit.bounded() || interval.limit.contains(core::tidy(ms, 9))) continue;
    object(fmt::format("{} is {:.1f} ms, outside {}", interval.id, ms, interval.limit.str()));
  }
}

void Panel::object(std::string text) { core::add_once(objections_, std::move(text), 10); }

double Panel::pattern_amps(const std::string& pattern) const {
  const core::Limit* limit = spec_.electrical.named("current-" + pattern);
  const double good =
      good_figure(limit, good_figure(spec_.find(spec::row::electrical::current_white), kUsualAmps));
  if (!defects_.current) return good * (1 + (0.04 * scatter("current")));
  return 1.1 * (limit != nullptr ? limit->max().value_or(good) : good);
}

void Panel::set_picture(io::Image image) {
  picture_ = std::move(image);
  const double level = mean_near(picture_, {}, std::identity{})[1];
  picture_amps_ = std::lerp(pattern_amps("black"), pattern_amps("white"), level);
  if (picture_.size.width < 2 || picture_.size.height < 2) return;
  const bool columns = picture_.at(0, 0) != picture_.at(1, 0);
  const bool rows = picture_.at(0, 0) != picture_.at(0, 1);
  if (columns != rows) picture_amps_ = pattern_amps(columns ? "vstripe" : "hstripe");
}

double Panel::amps(const std::string& supply) const {
  constexpr double kShortAmps = 50;
  constexpr double kIdleAmps = 0.02;
  if (!is_on(supply) || defects_.unplugged) return 0;
  if (supply == "vcc") return defects_.shorted ? kShortAmps : picture_amps_;
  const core::Limit* rated = spec_.limit(spec_.power.signal(supply)->level + "-current");
  return is_on("backlight") ? good_figure(rated, kUsualAmps) : kIdleAmps;
}

optics::Xyz Panel::light(spec::Point place) const {
  const auto is_dark = [&](const spec::Signal& signal) { return !signal.optional && !is_on(signal.name); };
  if (defects_.unplugged || std::ranges::any_of(spec_.power.signals, is_dark)) return {};
  const spec::LimitTable& limits = spec_.optics.limits;
  const core::Limit* rated = spec_.find(spec::row::optics::luminance);
  double luminance = good_figure(rated, kUsualLuminance) * (1 + (0.12 * scatter("luminance")));
  if (defects_.dim) luminance = 0.8 * (rated != nullptr ? rated->min().value_or(luminance) : luminance);
  optics::Chromaticity white_point = colour_of(limits, "white", optics::kD65);
  white_point.x += 0.012 * scatter("white-x");
  white_point.y += 0.012 * scatter("white-y");
  if (defects_.off_colour) white_point.x += 0.045;
  if (defects_.uneven) luminance *= shadow_share(place);
  if (defects_.no_cell)
    luminance = kUsualLuminance * 100 / good_figure(spec_.find(spec::row::optics::transmittance), 5);

  const optics::Xyz white =
      optics::to_xyz(white_point, luminance * backlight_share(place, scatter("corners")));
  if (defects_.no_cell) return white;
  const double gamma = good_figure(spec_.find(spec::row::optics::gamma), kUsualGamma);
  const Shares shares = mean_near(picture_, place, [&](double level) { return std::pow(level, gamma); });
  // What leaks through the closed cell; the datasheet's primaries have theirs in them already.
  const double contrast = good_figure(spec_.find(spec::row::optics::contrast), kUsualContrast) *
                          (1 + (0.2 * scatter("contrast")));
  optics::Xyz sum = plus({}, white, (1 - std::ranges::max(shares)) / contrast);
  const auto primaries =
      balanced_primaries(limits, white, [this](const std::string& name) { return 0.008 * scatter(name); });
  for (size_t c = 0; c < 3; ++c) sum = plus(sum, primaries[c], shares[c]);
  return sum;
}

// A Vcom error shows in mid greys, where the cell's response is steep, and levels off when it is large.
double Panel::flicker_pct(spec::Point place, int vcom_code) const {
  const Shares steepness = mean_near(picture_, place, [](double level) { return 4 * level * (1 - level); });
  const double error = std::abs(vcom_code - kBestVcom);
  return 0.8 + (160 * steepness[1] * error / (error + 1000));
}

}  // namespace rig::sim

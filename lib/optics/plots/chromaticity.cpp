#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "io/chart.h"
#include "optics/cie.h"
#include "optics/gamut.h"
#include "optics/plots/plots.h"
#include "optics/temperature.h"

namespace optics {
namespace {

using io::Anchor;
using io::Xy;
namespace ink = io::ink;

constexpr std::array kJudgedColours{kRed, kGreen, kBlue, kWhite};

Xy xy_of(Chromaticity colour) { return {colour.x, colour.y}; }

Chromaticity spectral_colour(double nm) {
  return to_xy(kObserver.at(static_cast<size_t>(nm - kObserverStartNm)));
}

// The nearest sRGB colour at full brightness (IEC 61966-2-1), only to help the eye find its way.
std::string screen_colour(Chromaticity colour) {
  const Xyz c = to_xyz(colour, 1);
  std::array rgb{(3.2406 * c.x) - (1.5372 * c.y) - (0.4986 * c.z),
                 (-0.9689 * c.x) + (1.8758 * c.y) + (0.0415 * c.z),
                 (0.0557 * c.x) - (0.2040 * c.y) + (1.0570 * c.z)};
  const double most = std::ranges::max(rgb);
  const auto channel = [&](size_t i) {
    return std::lround(255 * std::pow(std::max(rgb.at(i), 0.0) / most, 1 / 2.2));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2));
}

void draw_horseshoe(io::Chart& chart) {
  std::vector<Xy> rim;
  for (int nm = 400; nm <= 700; nm += nm < 450 || nm >= 630 ? 10 : 2)
    rim.push_back(xy_of(spectral_colour(nm)));
  const Xy red = rim.back();
  for (int i = 1; i < 24; ++i)
    rim.push_back({std::lerp(red.x, rim[0].x, i / 24.0), std::lerp(red.y, rim[0].y, i / 24.0)});
  chart.polygon(rim, {.fill = "#8c959f", .opacity = 0.08});
  for (size_t i = 0; i < rim.size(); ++i) {
    chart.svg().line(chart.at(rim[i]), chart.at(rim[(i + 1) % rim.size()]),
                     {.stroke = tint(screen_colour({rim[i].x, rim[i].y}), 0.85), .width = 4});
  }
  for (const int nm : {470, 490, 500, 520, 540, 560, 580, 600, 620}) {
    const Xy at = xy_of(spectral_colour(nm));
    const bool inside = nm < 520;  // the left rim is too near the axis for text outside it
    chart.label(at, std::to_string(nm),
                {.size = 10, .anchor = nm == 470 ? Anchor::end : Anchor::start, .colour = ink::kMuted},
                nm == 470 ? Xy{-7, 3} : Xy{7, inside ? 0.0 : -8.0});
  }
  std::vector<Xy> black_bodies;
  for (int mired = 40; mired <= 500; mired += 20) black_bodies.push_back(xy_of(planckian(1e6 / mired)));
  chart.curve(black_bodies, {.stroke = "#afb8c1"});
}

std::vector<Xy> corners_of(const Primaries& primaries) {
  return {xy_of(primaries[0]), xy_of(primaries[1]), xy_of(primaries[2])};
}

// One colour's samples and the box that they should lie in.
struct Target {
  std::string name;
  std::vector<Xy> samples;
  const core::Limit* x;
  const core::Limit* y;

  [[nodiscard]] bool has_box() const {
    return x != nullptr && y != nullptr && x->min() && x->max() && y->min() && y->max();
  }
  [[nodiscard]] bool misses(Xy sample) const {
    return has_box() && !(x->contains(sample.x) && y->contains(sample.y));
  }
  [[nodiscard]] Chromaticity mean() const {
    Xyz sum;
    for (const Xy sample : samples) sum += {sample.x, sample.y, 1 - sample.x - sample.y};
    return to_xy(sum);
  }
};

const io::Style kBoxStyle{.stroke = ink::kPass, .width = 1.2};

void draw_target(io::Chart& chart, const Target& target) {
  if (target.has_box()) {
    const Xy from{*target.x->min(), *target.y->min()};
    const Xy to{*target.x->max(), *target.y->max()};
    chart.box(from, to, {.fill = ink::kPass, .opacity = 0.08});
    chart.box(from, to, kBoxStyle);
  }
  // Of a large lot's samples, one is drawn for each patch of pixels.
  const double radius = target.samples.size() > 20 ? 2 : 3.5;
  std::set<std::array<long, 3>> taken;
  std::array<std::vector<Xy>, 2> shown;
  for (const Xy sample : target.samples) {
    const Xy at = chart.at(sample);
    const int missed = target.misses(sample) ? 1 : 0;
    if (taken.insert({std::lround(at.x / 3), std::lround(at.y / 3), missed}).second)
      shown.at(missed).push_back(sample);
  }
  chart.dots(shown[0], radius, {.fill = ink::kText});
  chart.dots(shown[1], radius + 0.5, {.fill = ink::kFail});
}

void draw_close_view(io::Svg& svg, const io::Box& area, const Target& target) {
  std::vector<Xy> extent = target.samples;
  if (target.has_box())
    extent.insert(extent.end(), {{*target.x->min(), *target.y->min()}, {*target.x->max(), *target.y->max()}});
  const auto [left, right] = std::ranges::minmax(extent, {}, &Xy::x);
  const auto [bottom, top] = std::ranges::minmax(extent, {}, &Xy::y);
  const double reach = (0.6 * std::max(right.x - left.x, top.y - bottom.y)) + 0.008;
  const auto axis = [&](double middle, const core::Limit* limit) {
    io::Axis around{.min = middle - reach, .max = middle + reach, .tick_count = 4};
    // The limits are the figures to read off, where there is room for both.
    if (!target.has_box() || *limit->max() - *limit->min() < 0.6 * reach) return around;
    for (const double bound : {*limit->min(), *limit->max()})
      around.ticks.push_back({bound, plot_number(bound)});
    return around;
  };
  io::Chart chart{svg, area, axis((left.x + right.x) / 2, target.x), axis((bottom.y + top.y) / 2, target.y)};
  if (target.has_box() && target.x->typ() && target.y->typ()) {
    const Xy typical = chart.at({*target.x->typ(), *target.y->typ()});
    svg.line({typical.x - 6, typical.y}, {typical.x + 6, typical.y}, kBoxStyle);
    svg.line({typical.x, typical.y - 6}, {typical.x, typical.y + 6}, kBoxStyle);
  }
  draw_target(chart, target);

  const auto missed = std::ranges::count_if(target.samples, [&](Xy sample) { return target.misses(sample); });
  std::string finding = target.samples.empty()
                            ? "not measured"
                            : fmt::format("{:.4f}, {:.4f}", target.mean().x, target.mean().y);
  if (target.samples.size() > 1)
    finding =
        target.has_box() ? fmt::format("{} of {} outside", missed, target.samples.size()) : "mean " + finding;
  svg.text({area.x, area.y - 26}, target.name, {.bold = true});
  svg.text({area.x, area.y - 11}, finding + (missed == 1 && target.samples.size() == 1 ? ": FAIL" : ""),
           {.size = 11, .colour = missed > 0 ? ink::kFail : ink::kText});
}

}  // namespace

io::Svg plot_chromaticity(const ColourSamples& samples, const spec::LimitTable& limits,
                          std::string_view caption) {
  io::Svg svg = plot_page("Chromaticity (CIE 1931)", caption, 620);
  io::Chart chart{
      svg, {70, 70, 416, 468}, {.max = 0.8, .label = "x"}, {.max = 0.9, .label = "y", .tick_count = 9}};
  draw_horseshoe(chart);
  std::vector<io::LegendEntry> legend{{std::string{kNtsc.name}, {.stroke = ink::kMuted, .dashed = true}},
                                      {std::string{kSrgb.name}, {.stroke = ink::series(5), .dashed = true}}};
  chart.polygon(corners_of(kNtsc.primaries), legend[0].style);
  chart.polygon(corners_of(kSrgb.primaries), legend[1].style);

  std::vector<Target> targets;
  for (const Pattern pattern : kJudgedColours) {
    Target& target = targets.emplace_back(
        Target{pattern.name(), {}, limits.named(pattern.name() + "-x"), limits.named(pattern.name() + "-y")});
    for (const ColourSample& sample : samples) {
      if (sample.pattern == pattern) target.samples.push_back(xy_of(sample.colour));
    }
  }
  std::string footnote = "The grey curve is the black-body locus.";
  if (std::all_of(targets.begin(), targets.begin() + 3,
                  [](const Target& target) { return !target.samples.empty(); })) {
    const Primaries primaries{targets[0].mean(), targets[1].mean(), targets[2].mean()};
    legend.push_back({targets[0].samples.size() > 1 ? "mean of the lot" : "primaries",
                      {.stroke = ink::kText, .width = 1.5}});
    chart.polygon(corners_of(primaries), legend.back().style);
    footnote = fmt::format("Gamut: {:.1f}% of NTSC by area in xy; covers {:.1f}% of sRGB. {}",
                           area_pct(primaries, kNtsc.primaries, Diagram::xy),
                           coverage_pct(primaries, kSrgb.primaries, Diagram::xy), footnote);
  }
  if (std::ranges::any_of(targets, &Target::has_box)) {
    legend.push_back({"datasheet limits", {.stroke = ink::kPass, .fill = tint(ink::kPass, 0.08)}});
    footnote += " A cross marks the datasheet's typical colour.";
  }
  io::draw_legend(svg, {355, 88}, legend, io::Flow::column);
  svg.footnote(footnote);

  int place = 0;
  for (const Target& target : targets) {
    draw_target(chart, target);
    if (target.samples.empty() && !target.has_box()) continue;
    const auto [row, column] = std::div(place++, 2);
    draw_close_view(svg, {548.0 + (column * 190), 130.0 + (row * 240), 142, 142}, target);
  }
  return svg;
}

io::Svg plot_spectrum(const Spectrum& spectrum, std::string_view caption) {
  io::Svg svg = plot_page("Spectrum", caption, 420);
  const double peak = std::ranges::max(spectrum.bands, {}, &Spectrum::Band::power).power;
  io::Chart chart{svg,
                  {70, 70, 800, 270},
                  {.min = 380, .max = 780, .label = "wavelength (nm)"},
                  {.max = 1.05, .label = "power, relative to the peak"}};
  for (int nm = 380; nm < 780; nm += 4) {
    const std::string colour = tint(screen_colour(spectral_colour(nm + 2)), 0.7);
    svg.rect({chart.at({static_cast<double>(nm), 0}).x, chart.area().bottom() + 0.5, 8.5, 4},
             {.fill = colour});
  }
  std::vector<Xy> curve;
  curve.reserve(spectrum.bands.size());
  for (const auto [nm, power] : spectrum.bands) curve.push_back({nm, power / peak});
  chart.curve(curve, {.stroke = ink::series(0), .width = 1.8});
  const Chromaticity colour = to_xy(tristimulus(spectrum));
  svg.footnote(fmt::format("x = {:.4f}, y = {:.4f} for the CIE 1931 2-degree observer.", colour.x, colour.y));
  return svg;
}

}  // namespace optics

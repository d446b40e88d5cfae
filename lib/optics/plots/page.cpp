#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "optics/plots/plots.h"

namespace optics {

io::Svg plot_page(std::string_view title, std::string_view caption, double height) {
  io::Svg svg{kPlotWidth, height, title};
  svg.heading(title, caption);
  return svg;
}

std::string plot_number(double value) { return core::format_number(core::tidy(value, 4)); }

Judgement plot_judgement(const Figure& figure, const spec::LimitTable& limits) {
  if (!figure.value) return {"not known", io::ink::kMuted};
  const core::Check check = judge(figure, limits);
  const std::string_view unit = unit_of(figure.id, limits);
  std::string text =
      fmt::format("{}{}{}", plot_number(*figure.value), unit.empty() || unit == "%" ? "" : " ", unit);
  if (!check.range.bounded()) return {text, io::ink::kText};

  constexpr std::array kColours{io::ink::kPass, io::ink::kMuted, io::ink::kWarn, io::ink::kFail};
  const std::string_view verdict = check.verdict == core::Verdict::fail ? "FAIL" : to_string(check.verdict);
  return {fmt::format("{}, limit {}: {}", text, check.range.str(), verdict),
          kColours.at(index_of(check.verdict))};
}

std::string tint(std::string_view colour, double depth) {
  const auto rgb = static_cast<unsigned>(*core::to_integer(fmt::format("0x{}", colour.substr(1))));
  const auto channel = [&](unsigned shift) {
    return std::lround(
        std::lerp(255.0, (rgb >> shift) & 0xFFU, std::isnan(depth) ? 0 : std::clamp(depth, 0.0, 1.0)));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(16), channel(8), channel(0));
}

}  // namespace optics

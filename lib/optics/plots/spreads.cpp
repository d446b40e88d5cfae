#include <cstdlib>

#include "io/histogram.h"
#include "optics/plots/plots.h"

namespace optics {

io::Svg plot_spreads(std::span<const Spread> spreads, const spec::LimitTable& limits,
                     std::string_view caption) {
  const size_t rows = (spreads.size() + 2) / 3;
  io::Svg svg = plot_page("Spread over the lot", caption, 100 + (200.0 * rows));
  for (int i = 0; i < std::ssize(spreads); ++i) {
    const auto [row, column] = std::div(i, 3);
    const auto& [id, values] = spreads[static_cast<size_t>(i)];
    const core::Limit* limit = limits.named(id);
    io::draw_histogram(svg, {60.0 + (column * 290), 90.0 + (row * 200), 230, 125}, id, values,
                       limit != nullptr ? *limit : core::Limit{.unit = std::string{unit_of(id, limits)}});
  }
  svg.footnote("Bars count units. Dashed lines are the datasheet's limits.");
  return svg;
}

}  // namespace optics

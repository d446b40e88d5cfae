// How a source makes its clock: a PLL, a divider after it, and for LVDS seven bit times to each clock.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace source {

/// What comes out of a clock tree.
struct Clock {
  std::int64_t pixel_hz = 0;   ///< as the panel gets it, counting every link
  std::int64_t pll_hz = 0;     ///< the rate to give the PLL, as in assigned-clock-rates
  std::int64_t output_hz = 0;  ///< after the divider: a serialiser's bit clock, else the pixel clock
  std::string fault;           ///< why the picture breaks at this rate, whatever the panel allows
};

/// Which clock the driver takes when it cannot make the one that is asked for.
enum class Rounding { nearest, down, up };

struct ClockTree {
  /// The PLL makes each of `rates_hz`, or if there is none, any rate from `min_hz` to `max_hz`.
  std::vector<double> rates_hz;
  double min_hz = 0;
  double max_hz = 0;
  std::vector<double> dividers{1};  ///< rising
  bool serial = false;              ///< the divider gives the bit clock, seven times a link's clock
  /// The display controller takes its pixel clock from the same PLL, through a whole divider of its own.
  bool shared = false;
  Rounding rounding = Rounding::nearest;
  std::string reference;  ///< the driver or manual

  /// What comes out when a pixel clock of `asked_hz` is asked for: with the best rate of the PLL, or with
  /// `pll_hz`.
  [[nodiscard]] Clock clock_for(std::int64_t asked_hz, int links,
                                std::optional<std::int64_t> pll_hz = {}) const;
  /// Every pixel clock that can come out whole, rising. Nothing when the PLL is free and makes any rate.
  [[nodiscard]] std::optional<std::vector<std::int64_t>> clocks(
      int links, std::optional<std::int64_t> pll_hz = {}) const;
  /// The pixel clock when the divider's output runs at `output_hz`, as a clk_summary or a fixed parent says.
  [[nodiscard]] double pixel_hz(double output_hz, int links) const;
};

}  // namespace source

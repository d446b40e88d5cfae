// What a running board says of the clock that it really makes: its clk_summary, and its drivers' messages.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "timing/mode.h"

namespace timing {

struct ClockReport {
  enum class Kind {
    bit_clock,    ///< of an LVDS serialiser: seven times the clock of a link
    lvds_pixels,  ///< the pixel clock of an LVDS encoder
    pixels,       ///< the pixel clock of some display controller
  };

  Kind kind;
  std::string name;
  core::Location where;
  std::int64_t hz = 0;
  std::int64_t asked_hz = 0;  ///< where a driver's message says; else 0
};

/// The display clocks that are running, and the messages about them, in the text of the file called `file`.
std::vector<ClockReport> clock_reports(std::string_view text, const std::string& file);

/// Gives the mode the real clock that the reports show for it, if they show one, and says whether they do.
/// A message counts only where the clock that it asked for is the mode's.
bool set_real_clock(Mode& mode, std::span<const ClockReport> reports);

}  // namespace timing

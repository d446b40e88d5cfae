#include "waveform/rate.h"

#include <cmath>

#include "core/error.h"
#include "core/number.h"

namespace waveform {

std::string sample_at(double rate_hz) {
  const double power = std::pow(10, std::floor(std::log10(rate_hz)));
  const double digit = rate_hz / power / 1.001;
  const double rate = power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  const auto [unit, size] = rate >= 1e6   ? std::pair{"MS/s", 1e6}
                            : rate >= 1e3 ? std::pair{"kS/s", 1e3}
                                          : std::pair{"S/s", 1.0};
  return fmt::format("sample at {} {} or faster", core::format_number(rate / size), unit);
}

}  // namespace waveform

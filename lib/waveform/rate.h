#pragma once

#include <string>

namespace waveform {

/// "sample at 20 kS/s or faster", rounded up to a rate that scopes have.
std::string sample_at(double rate_hz);

}  // namespace waveform

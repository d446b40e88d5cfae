#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "timing/mode.h"

namespace timing::bridge {

/// The value of each register that is known.
using Registers = std::array<std::optional<std::uint8_t>, 256>;

/// The mode and the layout that the registers set. Throws when one that is needed is not known.
Mode mode_of(const Registers& registers, std::optional<std::int64_t> reference_hz);

/// Adds the checks of a running bridge's state: its PLL and its error bits.
void check_state(const Registers& registers, Mode& mode);

}  // namespace timing::bridge

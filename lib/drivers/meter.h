// What the light meters' drivers share.
#pragma once

#include <span>
#include <string_view>

#include "drivers/roles.h"
#include "optics/colour.h"
#include "transport/context.h"

namespace rig {

struct MeterCode {
  std::string_view code;
  std::string_view meaning;  ///< "what is wrong; what to do"
};

/// Throws with the meaning of an error code.
[[noreturn]] void fail_with_code(const Endpoint& meter, std::string_view code,
                                 std::span<const MeterCode> codes);

/// A reading in cd/m2 from one in `unit`. No light is an error; a colour that cannot be is left out.
Light light_of(const Endpoint& meter, double luminance, std::string_view unit, optics::Chromaticity colour);
/// The same in cd/m2, for a meter that may not read colour.
Light light_of(const Endpoint& meter, double luminance, std::optional<optics::Chromaticity> colour);

}  // namespace rig

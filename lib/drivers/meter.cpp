#include "drivers/meter.h"

#include "core/quantity.h"
#include "core/text.h"

namespace rig {

void fail_with_code(const Endpoint& meter, std::string_view code, std::span<const MeterCode> codes) {
  const auto known = std::ranges::find(codes, code, &MeterCode::code);
  meter.fail("error {}: {}", core::printable(code),
             known != codes.end() ? known->meaning : "not a code that we know; see the meter's manual");
}

Light light_of(const Endpoint& meter, double luminance, std::string_view unit, optics::Chromaticity colour) {
  if (luminance <= 0) {
    meter.fail("it reads a luminance of {:g}; check that the probe is uncovered, and zero it again",
               luminance);
  }
  Light light{core::convert(luminance, unit, "cd/m2")};
  if (optics::is_possible(colour)) return {light.luminance_cd_m2, colour.x, colour.y};
  constexpr double kTooDarkForColour = 1;
  if (light.luminance_cd_m2 < kTooDarkForColour) return light;
  meter.fail("no light has its x {:g} and y {:g}; zero it again, and check its calibration", colour.x,
             colour.y);
}

Light light_of(const Endpoint& meter, double luminance, std::optional<optics::Chromaticity> colour) {
  const Light light = light_of(meter, luminance, "cd/m2", colour.value_or(optics::kD65));
  return colour ? light : Light{light.luminance_cd_m2};
}

}  // namespace rig

#include "fuzz/fuzz.h"
#include "optics/check.h"
#include "optics/formats/formats.h"
#include "spec/loader.h"

FUZZ_TARGET(optics_readings, "optics-readings") {
  static const spec::Panel panel = spec::load("v296w1");
  const optics::ReadSettings settings{.optics = &panel.optics};
  optics::Lot lot;
  optics::readings_format(input, settings).read(input, settings, lot);
  for (const optics::Unit& unit : lot.units()) {
    const optics::Survey survey{unit, panel.optics};
    check_unit(unit, survey, derive_figures(unit, survey, panel.optics), panel.optics);
  }
}

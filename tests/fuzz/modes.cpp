#include "timing/modes.h"
#include "fuzz/fuzz.h"
#include "spec/loader.h"
#include "timing/check.h"
#include "timing/convert.h"
#include "timing/draft_spec.h"

FUZZ_TARGET(modes, "modes") {
  static const spec::Panel panel = spec::load("M236HGJ-L21");
  const core::Warn ignore = [](const core::Location&, const std::string&) {};
  const std::vector<timing::Mode> modes = timing::read_modes(input, "", [](const core::Error&) {});
  timing::check(modes.back(), panel, {.ssc_pct = 1, .lamp_hz = 55'000});
  for (const timing::Format& format : timing::formats()) {
    if (format.write != nullptr) timing::write_modes({modes.front()}, format, ignore, &panel);
  }
  timing::draft_spec(modes.front(), {}, ignore);
}

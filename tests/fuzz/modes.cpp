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
  static const source::Setup bridge{source::find_source("sn65dsi84")};
  static const source::Setup encoder{source::find_source("imx8mp-ldb"), 1'039'500'000};
  timing::check(modes.front(), panel, {.source = &encoder});
  timing::draft_spec(modes.front(), {}, ignore);
  timing::check(modes.back(), panel, {.ssc_pct = 1, .lamp_hz = 55'000, .source = &bridge});
  for (const timing::Format& format : timing::formats()) {
    if (format.write != nullptr) timing::write_modes({modes.front()}, format, ignore, &panel, {}, &bridge);
  }
}

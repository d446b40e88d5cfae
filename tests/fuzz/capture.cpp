#include "fuzz/fuzz.h"
#include "power/check.h"
#include "power/formats/timeline_reader.h"
#include "power/plot.h"
#include "spec/loader.h"

FUZZ_TARGET(capture, "capture") {
  static const spec::Panel panel = spec::load("V370B1-L03");
  const power::Timeline timeline = power::read_timeline(input, panel);
  power::check_cycles(timeline, panel, [](const core::Record&) {});
  power::plot(timeline, panel, "capture");
}

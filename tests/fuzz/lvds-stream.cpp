#include "fuzz/fuzz.h"
#include "lvds/measure.h"

// Measuring goes through the detection, each format's reader and the search for frames.
FUZZ_TARGET(lvds_stream, "lvds-stream") {
  const lvds::Link link = lvds::Link::named("jeida-18");
  lvds::measure(*lvds::open_source(input, "", {link}), link, {});
}

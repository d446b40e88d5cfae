#include "source/source.h"
#include "fuzz/fuzz.h"
#include "spec/loader.h"
#include "timing/check.h"
#include "timing/standard.h"

FUZZ_TARGET(video_source, "source") {
  static const spec::Panel panel = spec::load("M236HGJ-L21");
  const source::Setup setup{source::read_source(io::read_yaml(input, "a video source"))};
  timing::check(*timing::vic_mode(16), panel, {.source = &setup});
}

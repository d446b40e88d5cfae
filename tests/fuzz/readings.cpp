#include "fuzz/fuzz.h"
#include "io/text_reader.h"
#include "ratings/formats/log.h"
#include "ratings/formats/settings.h"
#include "spec/loader.h"

FUZZ_TARGET(readings, "readings") {
  static const spec::Panel panel = spec::load("M236HGJ-L21");
  static const ratings::Catalogue catalogue{panel};
  if (ratings::looks_like_settings(io::peek_text(input))) {
    ratings::judge_settings(input, catalogue);
  } else {
    ratings::judge_log(input, catalogue, {}, [](const core::Record&) {});
  }
}

#include "fuzz/fuzz.h"
#include "io/image/reader.h"

FUZZ_TARGET(image, "image") {
  io::FrameReader frames{input, {}};
  while (frames.next_image()) {
  }
}

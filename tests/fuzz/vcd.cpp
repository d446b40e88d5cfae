#include "fuzz/fuzz.h"
#include "io/vcd_reader.h"

FUZZ_TARGET(vcd, "vcd") {
  io::VcdReader reader{input};
  while (const auto change = reader.next()) (void)change->bit(3);
}

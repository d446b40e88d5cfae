#include "fuzz/fuzz.h"
#include "waveform/listing.h"

FUZZ_TARGET(waveform, "waveform") { waveform::list_channels(*waveform::open(input)); }

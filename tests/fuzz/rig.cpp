#include "fuzz/fuzz.h"
#include "sequencer/rig_file.h"

// Reading a rig file opens no port.
FUZZ_TARGET(rig, "rig") {
  rig::VirtualClock clock;
  rig::SystemPorts ports;
  rig::Context context{clock, ports};
  (void)rig::read_rig(input, "", context);
}

#pragma once

#include <string_view>

namespace rig::sim {

/// What is wrong with the simulated unit.
struct Defects {
  bool dim = false;
  bool uneven = false;
  bool off_colour = false;
  bool current = false;  ///< over the datasheet's maximum, and under the trip
  bool vcom = false;
  bool shorted = false;
  bool overvolt = false;  ///< its supply runs away once the backlight is on
  bool unplugged = false;
  bool no_cell = false;  ///< the bare backlight of an open cell
};

/// What goes wrong on the simulated bench. Each number is that of a transfer, from 1; 0 is never.
struct Faults {
  Defects defects;
  long unit = 0;       ///< not a transfer: which of many good units this is, where 0 is the typical one
  long fail = 0;       ///< it fails, once
  long lose = 0;       ///< it is dropped without a sign
  long dead = 0;       ///< its device never answers again
  long stall = 0;      ///< it takes 200 ms
  long interrupt = 0;  ///< Ctrl-C is pressed during it
};

/// True for "sim" and "sim:...".
bool names_simulator(std::string_view rig);
/// Reads "sim:dim,fail=12".
Faults parse_faults(std::string_view rig);

}  // namespace rig::sim

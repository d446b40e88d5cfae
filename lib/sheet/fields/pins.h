#pragma once

#include "sheet/draft.h"

namespace sheet {

struct PinRow {
  int number;
  std::string name;
  std::string description;
  const Line* line;
  double centre;  ///< of the name
};

/// The connector that carries the signals.
struct Pinout {
  std::vector<PinRow> pins;  ///< in order, perhaps with gaps
  int links = 0;             ///< its clock pairs; 0 when the pairs do not make whole links
  int lanes = 0;             ///< data pairs of one link
  const Line* clock_line = nullptr;
  bool whole = false;     ///< no number is missing, and no wire lacks its partner
  bool parallel = false;  ///< some connector has a pin for each bit of colour
};

Pinout read_pinout(const Lines& lines);
void draft_pins(const Pinout& pinout, Draft& draft);

}  // namespace sheet

// What a record says of a mode, with or without a panel to judge it by.
#pragma once

#include "core/record.h"
#include "timing/mode.h"

namespace timing {

/// Gives the record the mode's name, values and notes.
void describe_mode(const Mode& mode, int links, core::Record& record);
/// Adds what the mode's reader found beside the mode: its own checks, its doubts, and what it left unread.
void add_reader_findings(const Mode& mode, core::Record& record);

}  // namespace timing

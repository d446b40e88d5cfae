// Reads back the JSON Lines that the tools write.
#pragma once

#include <functional>

#include "core/record.h"
#include "io/input.h"

namespace report {

/// True when the input starts like a record. It consumes nothing.
bool holds_records(io::Input& input);

/// Receives what is wrong with a line, and as much of its record as could be read.
using BadLine = std::function<void(const core::Error&, const core::Record& part)>;

/// Plots are most of the bytes of a record that has any.
enum class Plots { keep, skip };

/// Calls `take` with each record and its place. Keys that it does not know are passed over. A line that is no
/// record, or whose verdict its checks do not bear out, is an error; with `bad_line`, the reading goes on.
void read_records(io::Input& input, const std::function<void(core::Record, const core::Location&)>& take,
                  const BadLine& bad_line = {}, Plots plots = Plots::keep);

}  // namespace report

// The ways in which a sheet may give its totals, brought to the one that the tools use.
#pragma once

#include <string_view>

#include "io/yaml.h"

namespace spec {

struct Panel;

/// The note of a total that the spec does not give as a count.
inline constexpr std::string_view kWorkedOut = "Worked out from the clock and the rates.";

/// True when the section's horizontal counts are of the whole line, not of one link.
bool counts_whole_line(const io::YamlNode& timing);

/// Leaves panel.timing with counts, per link. A total that was given as a time becomes a limit on the line
/// rate or the frame rate, and the count that follows from those.
void settle_timing(Panel& panel);

}  // namespace spec

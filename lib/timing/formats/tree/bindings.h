// Finds the modes in a devicetree, whatever form it came in.
#pragma once

#include "timing/formats/reading.h"
#include "timing/formats/tree/devicetree.h"

namespace timing::tree {

/// Adds a mode for each node of a known binding.
void read_bindings(const Devicetree& devicetree, Reading& reading);

/// True for a node that holds a timing, in Linux's binding or a vendor's.
bool holds_timing(const Node& node);
/// Its mode. A vendor's binding gives the link too; for Linux's, the link is the panel's wiring.
Mode read_timing(const Tree& tree, const Node& node);
/// The panel or encoder whose timing that is.
const Node& owner_of_timing(const Node& node);
/// False for an entry of display-timings other than the one that a driver takes.
bool is_native(const Tree& tree, const Node& node);

/// The names of a timing's nine figures: the clock, then active, front, sync and back, across and down.
using FigureNames = std::array<std::string_view, 9>;
/// A mode from properties that each hold one figure, or its minimum, typical and maximum.
Mode read_figures(const Node& node, const FigureNames& names);

/// The mapping of a MEDIA_BUS_FMT_* name or number; empty for any other.
std::string mapping_of_bus_format(std::string_view word);

/// The vendors' own bindings.
Mode read_allwinner(const Node& node);
Mode read_amlogic(const Node& node);

}  // namespace timing::tree

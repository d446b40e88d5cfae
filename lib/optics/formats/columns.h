// Reads the columns of light that meters and spreadsheets write.
#pragma once

#include <optional>
#include <string_view>

#include "io/table.h"

namespace optics {

using io::Column;
using io::find_column;
using io::is_relative_unit;
using io::kSerialNames;

inline constexpr std::string_view kLuminanceNames = "luminance lv lum l brightness cd/m2 cd/m² nits nit fL";

/// The cell in `wanted`, from the unit in the cell, else the heading's, else `fallback`. A relative luminance
/// is given as it stands.
std::optional<double> read_cell(io::Table& table, const Column& column, std::string_view wanted,
                                std::string_view fallback = "");

/// Throws when the header has `column`'s name twice, so that it is not clear which is meant.
void refuse_twin(const io::Table& table, const std::optional<Column>& column);

}  // namespace optics

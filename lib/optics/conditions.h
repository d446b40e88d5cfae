// The conditions of a measurement, held against those of the datasheet's optical test.
#pragma once

#include <optional>
#include <string>

#include "core/record.h"
#include "optics/readings.h"
#include "spec/sections/optics.h"

namespace optics {

/// What a sheet of readings may call a row of the spec's conditions, separated by spaces.
std::string condition_names(const spec::Row& row);

/// Adds `warm-up`, and `condition-NAME` for each that was read. Outside the sheet's conditions its limits do
/// not strictly apply, which is a warning: it is no fault of the panel's.
void check_conditions(const Unit& unit, const spec::Optics& optics, core::Record& record);

bool is_condition(const core::Check& check);
/// Takes the conditions back from a record that check_conditions added to.
void restore_conditions(const core::Record& record, Unit& unit);

}  // namespace optics

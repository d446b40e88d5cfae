// Finds specs by name: among the user's, then among those built in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "spec/spec_file.h"

namespace spec {

/// The user's specs and the shipped datasheets', by model. Where two have one model, the first found hides
/// the other.
std::vector<SpecFile> datasheet_specs();
/// The same, and after them the kernel's panels.
std::vector<SpecFile> known_specs();
/// The first spec that was shipped, for where any panel will do.
SpecFile default_spec();

/// The spec that `name` means: a path (relative to `folder`), a compatible, or a model in any case or its
/// start. A start that fits several means the oldest shipped, and the user's before all but the first batch.
/// Specs in `skip` are passed over, so that a file can extend the shipped spec that it hides.
SpecFile find_spec(std::string_view name, const std::string& folder = "",
                   const std::vector<SpecFile>& skip = {}, const core::Warn& warn = {});

/// The spec for a devicetree's compatible. The user's or a datasheet's wins over the kernel's.
std::optional<SpecFile> find_by_compatible(std::string_view compatible);
/// The kernel's own entry, whatever else there is.
std::optional<SpecFile> find_driver_spec(std::string_view compatible);

}  // namespace spec

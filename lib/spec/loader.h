#pragma once

#include <string_view>

#include "spec/catalogue.h"
#include "spec/panel.h"

namespace spec {

inline constexpr int kFormatVersion = 1;
inline constexpr size_t kMaxExtendsDepth = 8;

/// Loads a spec and those that it extends. Throws an Error at the line of the first fault.
Panel load(const SpecFile& file, const core::Warn& warn = {});
/// By model or path, as `--panel` takes it. The `unneeded` sections may be left out.
Panel load(std::string_view name, const core::Warn& warn = {}, Sections unneeded = {});
/// From YAML text.
Panel parse(std::string text, const std::string& name = "<text>");

}  // namespace spec

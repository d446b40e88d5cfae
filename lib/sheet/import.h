// Drafts a spec from a datasheet's text. panel-sheets(7) says what is read, and how.
#pragma once

#include <optional>
#include <string>

#include "core/error.h"
#include "sheet/text/line.h"
#include "spec/sections/lvds.h"

namespace sheet {

inline constexpr size_t kMaxTextBytes = 2U << 20U;

/// What the user knows better than the sheet.
struct Overrides {
  std::optional<std::string> model;
  std::optional<int> links;
  std::optional<spec::Mapping> mapping;
};

/// Whether the start of a text is a datasheet's, and not a mode's in some format.
bool looks_like_datasheet(std::string_view text);

/// The spec as YAML, which is known to load. Throws for a sheet without text or of another kind of panel.
std::string import_spec(Lines lines, const std::string& file, const Overrides& overrides,
                        const core::Warn& warn);

}  // namespace sheet

// From a mode to a spec, and from a driver's spec back to its mode.
#pragma once

#include <optional>
#include <string>

#include "spec/panel.h"
#include "timing/mode.h"

namespace timing {

/// What the user knows that a mode's source may not.
struct DraftOptions {
  std::optional<std::string> model;
  std::optional<int> links;
  std::optional<spec::Mapping> mapping;
  std::optional<std::string> source;  ///< what the file is part of: "Linux 6.12"
};

/// The YAML of a spec for the panel that takes this mode. The figures of a driver or a devicetree have the
/// basis `driver`; from any other source, a limit with no range is missing. What it has to assume, it says in
/// the file and to `warn`.
std::string draft_spec(const Mode& mode, const DraftOptions& options, const core::Warn& warn);

/// What the driver sends, whether or not it is legal; nothing for a spec that was not drafted from a driver.
std::optional<Mode> driver_mode(const spec::Panel& panel);

/// "ABC-1" for "vendor,abc-1".
std::string model_of_compatible(std::string_view compatible);

}  // namespace timing

// What a kernel driver knows the panel by, and does with it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/yaml.h"

namespace spec {

/// The parts of a driver's entry that are not limits. Its mode is the typical column of `timing`.
struct Driver {
  std::string source;              ///< "Linux 6.12, panel-simple.c"
  bool fixed_mode = false;         ///< a drm_display_mode, which a devicetree cannot override
  std::vector<std::string> flags;  ///< the timing's own, without their prefix: "DE_HIGH"
  std::optional<double> prepare_ms;
  std::optional<double> enable_ms;
  std::optional<double> disable_ms;
  std::optional<double> unprepare_ms;
};

std::optional<Driver> read_driver(const io::YamlNode& node);
std::vector<std::string> read_compatible(const io::YamlNode& node);

}  // namespace spec

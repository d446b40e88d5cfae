#pragma once

#include "io/yaml.h"

namespace spec {

/// Gives the figures that are not limits (the resolution, the links, the mapping, the pins) their own `basis`
/// and `page` in `layer`, where its section or its file has one for all. Takes them from `base` where the
/// layer replaces the figure, so that merging the two leaves each figure with its own.
void settle_origins(io::YamlNode& layer, io::YamlNode& base);

}  // namespace spec

#pragma once

#include <string>
#include <vector>

#include "timing/formats/formats.h"

namespace timing {

/// The modes in `format`. A clock that it must round and a polarity that it must choose go to `warn`;
/// for anything else that it cannot hold, this throws.
std::string write_modes(std::vector<Mode> modes, const Format& format, const core::Warn& warn,
                        const spec::Panel* panel = nullptr, const spec::StrapLevels& straps = {},
                        const source::Setup* source = nullptr);

}  // namespace timing

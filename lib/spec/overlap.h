#pragma once

#include "core/limit.h"

namespace spec {

/// The values that both allow, with the weaker basis and the first one's remarks. It has no band when there
/// is no such value.
core::Limit common_to(const core::Limit& a, const core::Limit& b);

}  // namespace spec

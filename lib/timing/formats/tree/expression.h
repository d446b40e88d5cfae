#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace timing::tree {

/// The value of a C integer expression, as cpp and dtc would find it. Nothing when it is malformed,
/// overflows, or holds a name.
std::optional<std::int64_t> evaluate(std::string_view expression);

}  // namespace timing::tree

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace timing::tree {

/// The value of a C integer expression, as cpp and dtc would find it. Nothing when it is malformed,
/// overflows, or holds a name.
std::optional<std::int64_t> evaluate(std::string_view expression);

/// The same, with each name standing for what `value_of` gives.
std::optional<std::int64_t> evaluate(
    std::string_view expression,
    const std::function<std::optional<std::int64_t>(std::string_view)>& value_of);

}  // namespace timing::tree

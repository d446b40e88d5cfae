#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace timing::tree {

using Macros = std::map<std::string, std::string, std::less<>>;

/// The value of a C integer expression, as cpp and dtc would find it. Nothing when it is malformed,
/// overflows, or uses a name that is not among the `macros`.
std::optional<std::int64_t> evaluate(std::string_view expression, const Macros& macros = {});

}  // namespace timing::tree

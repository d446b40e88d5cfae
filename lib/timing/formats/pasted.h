#pragma once

#include <string>
#include <string_view>

namespace timing {

/// The text without the quote marks of a mail, and with each patch in it reduced to its new side.
/// Every line keeps its number.
std::string new_side(std::string_view text);

}  // namespace timing

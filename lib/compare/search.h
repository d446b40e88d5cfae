// Looking for a panel among many.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "spec/panel.h"

namespace compare {

/// What a panel must have. What is absent does not matter.
struct Wanted {
  std::optional<spec::Resolution> resolution;
  std::optional<int> links;
  std::optional<spec::Mapping> mapping;  ///< as it comes, or by a strap
  std::optional<core::Band> diagonal_in;

  [[nodiscard]] bool fits(const spec::Panel& panel) const;
};

/// "1280x800".
spec::Resolution parse_resolution(std::string_view text);
/// "10..10.4", "..7", "15..", or one figure, which stands for the sizes that are sold under it.
core::Band parse_diagonal(std::string_view text);

struct Substitute {
  const spec::Panel* panel;
  std::vector<std::string> changes;  ///< to the product, the gravest first: "mapping vesa-24"
  std::vector<std::string> unknown;  ///< what would matter, and a spec does not say: "supply"
};

/// Those of `panels` that have the fitted one's resolution or its size, the least change first.
std::vector<Substitute> substitutes(const spec::Panel& fitted, const std::vector<spec::Panel>& panels,
                                    const spec::StrapLevels& straps = {});

}  // namespace compare

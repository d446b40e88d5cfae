// How pixels are laid on LVDS links: what a panel expects, what a source sends, and what the codecs follow.
#pragma once

#include <optional>
#include <string>

#include "spec/sections/lvds.h"

namespace spec {

inline constexpr int kMaxLinks = 4;

struct Layout {
  std::string mapping;       ///< a name that parse_mapping may know; empty when not said
  std::optional<int> links;  ///< each clock carries one pixel on each link, in turn from the left
  bool mirrored = false;     ///< slots 6 to 0, as with data-mirror
  bool swapped = false;      ///< the second of two links carries the leftmost pixel

  /// Nothing when the name is empty, or no mapping's.
  [[nodiscard]] std::optional<Mapping> known_mapping() const;
  /// "vesa-24, 2 links, mirrored".
  [[nodiscard]] std::string str() const;
};

/// What the panel expects with its straps so wired.
Layout layout_of(const Lvds& lvds, const StrapLevels& straps);

/// "1 link", "4 links".
std::string links_text(int links);

}  // namespace spec

// Pixels to words and back. Pixels lie as in an io::Image whose maximum is the link's.
#pragma once

#include <string_view>
#include <vector>

#include "lvds/link.h"

namespace lvds {

/// One implementation. In pack and unpack both spans hold the same whole number of clocks.
struct Codec {
  std::string_view name;
  /// `control` is a Link::control_word, sent with every pixel.
  void (*pack)(const Link& link, Bytes pixels, std::uint64_t control, MutableBytes words);
  /// No word may have bit 7 set. Colour bits that the mapping does not carry become 0.
  void (*unpack)(const Link& link, Bytes words, MutableBytes pixels);
  /// How many clocks at the start of `words` agree with the first in the bits of `mask`, one clock's bytes.
  size_t (*steady_clocks)(Bytes words, Bytes mask);
};

/// Moves one bit at a time, straight from the tables. The others are tested against it.
Codec reference_codec();

/// Those that this processor can run: the fastest first, the reference last.
const std::vector<Codec>& codecs();

inline const Codec& fastest_codec() { return codecs().front(); }

}  // namespace lvds

#pragma once

#include <cstdint>
#include <new>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/image/image.h"
#include "lvds/bit_table.h"
#include "spec/layout.h"

namespace lvds {

/// Words hold, for each clock and link by link, one byte a data lane.
using Bytes = std::span<const std::uint8_t>;
using MutableBytes = std::span<std::uint8_t>;

/// Streams are worked on in pieces of about this size, which stay in a core's own cache.
inline constexpr size_t kPieceBytes = 256 * 1024;

/// For such a piece: a vector that straddles two cache lines is slow to load, and slower to store.
template <typename T>
struct CacheAligned {
  using value_type = T;
  static constexpr std::align_val_t kLine{64};

  static T* allocate(size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), kLine)); }
  static void deallocate(T* items, size_t /*count*/) { ::operator delete(items, kLine); }
  bool operator==(const CacheAligned&) const = default;
};
using Piece = std::vector<std::uint8_t, CacheAligned<std::uint8_t>>;

/// The levels of the signals that are not colour.
struct Control {
  bool de = false;
  bool hsync = false;
  bool vsync = false;
  bool reserved = false;

  bool operator==(const Control&) const = default;
};

/// A layout that is fully known, with its bit table.
struct Link : spec::Layout {
  size_t table_index = 0;  ///< into kBitTables

  /// One link, where the layout does not say. Each throws for an unknown mapping.
  static Link of(spec::Layout layout);
  static Link named(std::string_view name, int count = 1) { return of({std::string{name}, count}); }

  [[nodiscard]] int count() const { return links.value_or(1); }
  /// In the order of the wire, so mirrored if the link is.
  [[nodiscard]] BitTable table() const {
    return mirrored ? kBitTables[table_index].mirrored() : kBitTables[table_index];
  }
  [[nodiscard]] int lanes() const { return kBitTables[table_index].lanes; }
  [[nodiscard]] size_t clock_bytes() const { return static_cast<size_t>(count()) * lanes(); }
  /// The largest sample of the pictures that it carries: 255 or 1023.
  [[nodiscard]] int maximum() const { return (1 << kBitTables[table_index].sample_bits()) - 1; }

  /// One link's bytes for a black pixel with these levels, lane 0 in the lowest byte.
  [[nodiscard]] std::uint64_t control_word(Control control) const;
  /// `pixels` as a count of clocks. Throws when the links cannot share them, calling them `what`.
  [[nodiscard]] int clocks(int pixels, std::string_view what) const;

  /// "lane0", or "link1_lane0" where there are several links, for each byte of a clock.
  [[nodiscard]] std::vector<std::string> lane_names() const;
};

/// The bit table as text, with the TxIN pin of a 28-bit transmitter for each bit.
std::string describe_slots(const Link& link);

}  // namespace lvds

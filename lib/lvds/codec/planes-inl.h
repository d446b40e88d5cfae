// Parts interleaved bytes into planes, and back. Included once for each instruction set, as Highway has it.
//
// Each 16-byte block of a vector works on 16 pixels of its own, since shuffles across blocks are slow. Most
// of the work is blends, which x86 runs on more ports than shuffles; Highway's LoadInterleaved3 is all
// shuffles, and it has none for five planes.
#if defined(LVDS_PLANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LVDS_PLANES_INL_H
#undef LVDS_PLANES_INL_H
#else
#define LVDS_PLANES_INL_H
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <utility>

// Vectors whose size is not known when compiling cannot be kept in arrays.
#undef LVDS_HAS_PLANES
#define LVDS_HAS_PLANES (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128 && !HWY_HAVE_SCALABLE)

#if LVDS_HAS_PLANES
HWY_BEFORE_NAMESPACE();
namespace lvds::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr size_t kBlock = 16;
using Tag = hn::CappedTag<std::uint8_t, 2 * kBlock>;
using Vector = hn::Vec<Tag>;
inline constexpr size_t kVectorBytes = hn::MaxLanes(Tag{});

template <size_t Count>
using Planes = std::array<Vector, Count>;

using Block = std::array<std::uint8_t, kBlock>;

/// A constant whose byte i is `rule(i)`.
constexpr Block block_of(auto rule) {
  Block block{};
  for (size_t i = 0; i < kBlock; ++i) block[i] = static_cast<std::uint8_t>(rule(i));
  return block;
}

template <Block Bytes>
HWY_INLINE Vector in_each_block() {
  alignas(kBlock) static constexpr Block kBytes = Bytes;
  return hn::LoadDup128(Tag{}, kBytes.data());
}

template <Block Order>
HWY_INLINE Vector shuffled(Vector bytes) {
  return hn::TableLookupBytes(bytes, in_each_block<Order>());
}

/// Items of type T from the lower or the upper halves of two vectors' blocks, in turn.
template <typename T>
HWY_INLINE Vector zip_lower(Vector a, Vector b) {
  const hn::Repartition<T, Tag> d;
  return hn::BitCast(Tag{}, hn::InterleaveLower(d, hn::BitCast(d, a), hn::BitCast(d, b)));
}
template <typename T>
HWY_INLINE Vector zip_upper(Vector a, Vector b) {
  const hn::Repartition<T, Tag> d;
  return hn::BitCast(Tag{}, hn::InterleaveUpper(d, hn::BitCast(d, a), hn::BitCast(d, b)));
}

/// An odd number of planes whose items have `Size` bytes. As the count shares no factor with a block's items,
/// each place in a block holds an item of a given plane in exactly one of `Count` blocks in a row. So blends
/// gather a plane, and one shuffle puts it in order.
template <size_t Count, size_t Size = 1>
struct OddPlanes {
  /// Where each byte of a plane lies in whichever block holds it.
  static constexpr Block places(size_t plane) {
    return block_of([=](size_t i) { return ((((i / Size * Count) + plane) * Size) + (i % Size)) % kBlock; });
  }
  static constexpr Block inverse(Block order) {
    Block back{};
    for (size_t i = 0; i < kBlock; ++i) back[order[i]] = static_cast<std::uint8_t>(i);
    return back;
  }
  /// Takes `other` at the places where that block holds that plane.
  template <size_t BlockIndex, size_t Plane>
  static HWY_INLINE Vector blend(Vector rest, Vector other) {
    constexpr Block kHolds =
        block_of([](size_t i) { return ((BlockIndex * kBlock) + i) / Size % Count == Plane ? 0xFF : 0; });
    return hn::IfThenElse(hn::MaskFromVec(in_each_block<kHolds>()), other, rest);
  }

  template <size_t Plane, size_t... I>
  static HWY_INLINE Vector plane(const Planes<Count>& blocks, std::index_sequence<0, I...> /*blocks*/) {
    Vector gathered = blocks[0];
    ((gathered = blend<I, Plane>(gathered, blocks[I])), ...);
    return shuffled<places(Plane)>(gathered);
  }
  template <size_t BlockIndex, size_t... I>
  static HWY_INLINE Vector block(const Planes<Count>& placed, std::index_sequence<0, I...> /*planes*/) {
    Vector gathered = placed[0];
    ((gathered = blend<BlockIndex, I>(gathered, placed[I])), ...);
    return gathered;
  }

  template <size_t... I>
  static HWY_INLINE Planes<Count> part(const Planes<Count>& blocks, std::index_sequence<I...> each) {
    return {plane<I>(blocks, each)...};
  }
  template <size_t... I>
  static HWY_INLINE Planes<Count> join(const Planes<Count>& planes, std::index_sequence<I...> each) {
    const Planes<Count> placed{shuffled<inverse(places(I))>(planes[I])...};
    return {block<I>(placed, each)...};
  }
};

/// `Count` blocks in a row, as planes.
template <size_t Count>
HWY_INLINE Planes<Count> part(const Planes<Count>& b) {
  if constexpr (Count == 4) {
    // Each block is sorted by plane, and the four are transposed.
    constexpr Block kByPlane = block_of([](size_t i) { return (i % 4 * 4) + (i / 4); });
    const Planes<4> s{shuffled<kByPlane>(b[0]), shuffled<kByPlane>(b[1]), shuffled<kByPlane>(b[2]),
                      shuffled<kByPlane>(b[3])};
    const Planes<4> t{zip_lower<std::uint32_t>(s[0], s[1]), zip_lower<std::uint32_t>(s[2], s[3]),
                      zip_upper<std::uint32_t>(s[0], s[1]), zip_upper<std::uint32_t>(s[2], s[3])};
    return {zip_lower<std::uint64_t>(t[0], t[1]), zip_upper<std::uint64_t>(t[0], t[1]),
            zip_lower<std::uint64_t>(t[2], t[3]), zip_upper<std::uint64_t>(t[2], t[3])};
  } else if constexpr (Count == 6) {
    // Three planes of two-byte samples, for eight pixels and for eight more; then their high and low bytes.
    constexpr Block kHighFirst = block_of([](size_t i) { return (i % 8 * 2) + (i / 8); });
    const auto first = OddPlanes<3, 2>::part({b[0], b[1], b[2]}, std::make_index_sequence<3>{});
    const auto second = OddPlanes<3, 2>::part({b[3], b[4], b[5]}, std::make_index_sequence<3>{});
    const Planes<6> s{shuffled<kHighFirst>(first[0]), shuffled<kHighFirst>(second[0]),
                      shuffled<kHighFirst>(first[1]), shuffled<kHighFirst>(second[1]),
                      shuffled<kHighFirst>(first[2]), shuffled<kHighFirst>(second[2])};
    return {zip_lower<std::uint64_t>(s[0], s[1]), zip_upper<std::uint64_t>(s[0], s[1]),
            zip_lower<std::uint64_t>(s[2], s[3]), zip_upper<std::uint64_t>(s[2], s[3]),
            zip_lower<std::uint64_t>(s[4], s[5]), zip_upper<std::uint64_t>(s[4], s[5])};
  } else {
    return OddPlanes<Count>::part(b, std::make_index_sequence<Count>{});
  }
}

/// The reverse of part().
template <size_t Count>
HWY_INLINE Planes<Count> join(const Planes<Count>& p) {
  using Byte = std::uint8_t;
  if constexpr (Count == 4) {
    const Planes<4> t{zip_lower<Byte>(p[0], p[1]), zip_lower<Byte>(p[2], p[3]), zip_upper<Byte>(p[0], p[1]),
                      zip_upper<Byte>(p[2], p[3])};
    return {zip_lower<std::uint16_t>(t[0], t[1]), zip_upper<std::uint16_t>(t[0], t[1]),
            zip_lower<std::uint16_t>(t[2], t[3]), zip_upper<std::uint16_t>(t[2], t[3])};
  } else if constexpr (Count == 6) {
    const auto first = OddPlanes<3, 2>::join(
        {zip_lower<Byte>(p[0], p[1]), zip_lower<Byte>(p[2], p[3]), zip_lower<Byte>(p[4], p[5])},
        std::make_index_sequence<3>{});
    const auto second = OddPlanes<3, 2>::join(
        {zip_upper<Byte>(p[0], p[1]), zip_upper<Byte>(p[2], p[3]), zip_upper<Byte>(p[4], p[5])},
        std::make_index_sequence<3>{});
    return {first[0], first[1], first[2], second[0], second[1], second[2]};
  } else {
    return OddPlanes<Count>::join(p, std::make_index_sequence<Count>{});
  }
}

/// The block at `bytes`, and in a wide vector the one `apart` bytes further on.
template <class D>
HWY_INLINE hn::Vec<D> load_blocks(D d, const std::uint8_t* bytes, size_t apart) {
  if constexpr (hn::MaxLanes(D{}) == kBlock) return hn::LoadU(d, bytes);
  return hn::ConcatUpperLower(d, hn::LoadDup128(d, bytes + apart), hn::LoadDup128(d, bytes));
}

/// A vector's worth of items, each of one byte for each plane.
template <size_t... I>
HWY_INLINE Planes<sizeof...(I)> load_planes(const std::uint8_t* bytes, std::index_sequence<I...> /*planes*/) {
  return part<sizeof...(I)>({load_blocks(Tag{}, bytes + (I * kBlock), sizeof...(I) * kBlock)...});
}

template <size_t... I>
HWY_INLINE void store_planes(const Planes<sizeof...(I)>& planes, std::uint8_t* bytes,
                             std::index_sequence<I...> /*planes*/) {
  constexpr size_t kLast = sizeof...(I) - 1;
  const auto blocks = join(planes);
  // To store an upper block alone takes a shuffle. So it is stored with its lower one, which the next store
  // covers.
  if constexpr (kVectorBytes > kBlock)
    (hn::StoreU(blocks[kLast - I], Tag{}, bytes + (((2 * kLast) - I) * kBlock)), ...);
  (std::memcpy(bytes + (I * kBlock), &blocks[I], kBlock), ...);
}

}  // namespace lvds::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#endif

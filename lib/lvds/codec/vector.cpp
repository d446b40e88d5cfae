// The codec in Highway's portable vectors. A vector's worth of pixels is parted into one plane for each
// colour, bits are moved from those to one plane for each lane, and the lanes are interleaved; or the other
// way round.
#include <bit>
#include <cstring>
#include <utility>

#include "lvds/codec/codec.h"
#include "lvds/codec/moves.h"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lvds/codec/vector.cpp"
#if defined(__x86_64__) || defined(__i386__)
#define HWY_DISABLED_TARGETS HWY_SSE4  // it adds nothing to SSSE3 here
#else
#define HWY_COMPILE_ONLY_STATIC  // every 64-bit ARM has NEON
#endif
#endif
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lvds::HWY_NAMESPACE {

// Vectors whose size is not known when compiling cannot be kept in arrays.
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128 || HWY_HAVE_SCALABLE

inline Codec codec() { return reference_codec(); }

#else

namespace hn = hwy::HWY_NAMESPACE;

constexpr size_t kWidestBytes = 64;

template <class Tag, size_t Count>
using Planes = std::array<hn::Vec<Tag>, Count>;

/// LoadInterleaved4 for wide vectors, with half its shuffles across 16-byte blocks, which are the slow ones.
template <class Tag>
HWY_INLINE Planes<Tag, 4> load_four_planes(Tag d, const std::uint8_t* bytes) {
  const hn::Repartition<std::uint32_t, Tag> d32;
  const hn::Repartition<std::uint64_t, Tag> d64;
  alignas(16) static constexpr std::array<std::uint8_t, 16> kByPlane{0, 4, 8,  12, 1, 5, 9,  13,
                                                                     2, 6, 10, 14, 3, 7, 11, 15};
  static constexpr std::array<std::int32_t, 8> kTwoBlocksInOrder{0, 4, 1, 5, 2, 6, 3, 7};
  static constexpr std::array<std::int32_t, 16> kFourBlocksInOrder{0, 4, 8,  12, 1, 5, 9,  13,
                                                                   2, 6, 10, 14, 3, 7, 11, 15};
  const auto order =
      hn::SetTableIndices(d32, hn::Lanes(d32) == 8 ? kTwoBlocksInOrder.data() : kFourBlocksInOrder.data());
  const auto by_plane = hn::LoadDup128(d, kByPlane.data());

  // Each block is sorted by plane, and four vectors are transposed block by block.
  const auto a = hn::BitCast(d32, hn::TableLookupBytes(hn::LoadU(d, bytes), by_plane));
  const auto b = hn::BitCast(d32, hn::TableLookupBytes(hn::LoadU(d, bytes + hn::Lanes(d)), by_plane));
  const auto c = hn::BitCast(d32, hn::TableLookupBytes(hn::LoadU(d, bytes + (2 * hn::Lanes(d))), by_plane));
  const auto e = hn::BitCast(d32, hn::TableLookupBytes(hn::LoadU(d, bytes + (3 * hn::Lanes(d))), by_plane));
  const std::array halves{
      hn::BitCast(d64, hn::InterleaveLower(d32, a, b)), hn::BitCast(d64, hn::InterleaveLower(d32, c, e)),
      hn::BitCast(d64, hn::InterleaveUpper(d32, a, b)), hn::BitCast(d64, hn::InterleaveUpper(d32, c, e))};
  Planes<Tag, 4> planes{};
  HWY_UNROLL(4)
  for (size_t i = 0; i < 4; ++i) {
    const auto plane = i % 2 == 0 ? hn::InterleaveLower(d64, halves[i], halves[i + 1])
                                  : hn::InterleaveUpper(d64, halves[i - 1], halves[i]);
    planes[i] = hn::BitCast(d, hn::TableLookupLanes(hn::BitCast(d32, plane), order));
  }
  return planes;
}

/// Parts interleaved items of type `Stored` into planes. Five at a time, which no processor has, go one by
/// one.
template <typename Stored, size_t Count, class Tag>
HWY_INLINE Planes<Tag, Count> load_planes(Tag d, const std::uint8_t* bytes) {
  if constexpr (Count == 4 && hn::MaxLanes(Tag{}) > 16) return load_four_planes(d, bytes);
  const auto* items = reinterpret_cast<const Stored*>(bytes);
  Planes<Tag, Count> p{};
  if constexpr (Count == 3) hn::LoadInterleaved3(d, items, p[0], p[1], p[2]);
  if constexpr (Count == 4) hn::LoadInterleaved4(d, items, p[0], p[1], p[2], p[3]);
  if constexpr (Count == 5) {
    for (size_t plane = 0; plane < Count; ++plane) {
      std::array<hn::TFromD<Tag>, hn::MaxLanes(Tag{})> gathered;
      HWY_UNROLL(32)
      for (size_t i = 0; i < gathered.size(); ++i) gathered[i] = items[(i * Count) + plane];
      p[plane] = hn::LoadU(d, gathered.data());
    }
  }
  return p;
}

template <typename Stored, size_t Count, class Tag>
HWY_INLINE void store_planes(Tag d, const Planes<Tag, Count>& p, std::uint8_t* bytes) {
  auto* items = reinterpret_cast<Stored*>(bytes);
  if constexpr (Count == 3) hn::StoreInterleaved3(p[0], p[1], p[2], d, items);
  if constexpr (Count == 4) hn::StoreInterleaved4(p[0], p[1], p[2], p[3], d, items);
  if constexpr (Count == 5) {
    for (size_t plane = 0; plane < Count; ++plane) {
      std::array<hn::TFromD<Tag>, hn::MaxLanes(Tag{})> scattered;
      hn::StoreU(p[plane], d, scattered.data());
      HWY_UNROLL(32)
      for (size_t i = 0; i < scattered.size(); ++i)
        items[(i * Count) + plane] = static_cast<Stored>(scattered[i]);
    }
  }
}

template <size_t Mapping, bool Mirrored, Direction Way>
struct Kernel {
  static constexpr BitTable kTable = Mirrored ? kBitTables[Mapping].mirrored() : kBitTables[Mapping];
  static constexpr Moves kPlan{kTable, Way};
  static constexpr bool kPacks = Way == Direction::pack;
  static constexpr size_t kInPlanes = kPacks ? 3 : kTable.lanes;
  static constexpr size_t kOutPlanes = kPacks ? kTable.lanes : 3;

  using Sample = std::conditional_t<(kTable.bits > 8), std::uint16_t, std::uint8_t>;
  using In = std::conditional_t<kPacks, Sample, std::uint8_t>;
  using Out = std::conditional_t<kPacks, std::uint8_t, Sample>;
  using Tag = hn::CappedTag<Sample, kWidestBytes / sizeof(Sample)>;
  using Vector = hn::Vec<Tag>;
  static constexpr size_t kPixels = hn::MaxLanes(Tag{});
  static constexpr size_t kInBytes = kPixels * kInPlanes * sizeof(In);
  static constexpr size_t kOutBytes = kPixels * kOutPlanes * sizeof(Out);

  template <size_t I>
  static HWY_INLINE void move(const Planes<Tag, kInPlanes>& in, Planes<Tag, kOutPlanes>& out) {
    constexpr Move kMove = kPlan.moves[I];
    // x86 cannot shift bytes. What a wider shift carries over from a neighbour is masked off anyway.
    auto bits = hn::BitCast(hn::Repartition<std::uint16_t, Tag>{}, in[kMove.from]);
    if constexpr (kMove.left > 0) bits = hn::ShiftLeft<kMove.left>(bits);
    if constexpr (kMove.left < 0) bits = hn::ShiftRight<-kMove.left>(bits);
    out[kMove.to] =
        hn::OrAnd(out[kMove.to], hn::BitCast(Tag{}, bits), hn::Set(Tag{}, static_cast<Sample>(kMove.mask)));
  }

  static HWY_INLINE Vector swap_neighbours(Vector plane) {
    const auto pairs = hn::BitCast(hn::RepartitionToWide<Tag>{}, plane);
    return hn::BitCast(
        Tag{}, hn::Or(hn::ShiftLeft<8 * sizeof(Sample)>(pairs), hn::ShiftRight<8 * sizeof(Sample)>(pairs)));
  }

  template <size_t... Plane, size_t... I>
  static HWY_NOINLINE void convert_vectors(const std::uint8_t* in, std::uint8_t* out, size_t steps,
                                           bool swapped, std::uint64_t control,
                                           std::index_sequence<Plane...> /*out planes*/,
                                           std::index_sequence<I...> /*moves*/) {
    const Tag d;
    const Planes<Tag, kOutPlanes> levels{hn::Set(d, static_cast<std::uint8_t>(control >> (8 * Plane)))...};
    for (; steps > 0; --steps, in += kInBytes, out += kOutBytes) {
      const auto from = load_planes<In, kInPlanes>(d, in);
      auto to = levels;
      (move<I>(from, to), ...);
      if (swapped) to = {swap_neighbours(to[Plane])...};
      store_planes<Out, kOutPlanes>(d, to, out);
    }
  }

  static void convert(Bytes in, MutableBytes out, bool swapped, std::uint64_t control) {
    const auto run = [&](const std::uint8_t* from, std::uint8_t* to, size_t steps) {
      convert_vectors(from, to, steps, swapped, control, std::make_index_sequence<kOutPlanes>{},
                      std::make_index_sequence<kPlan.count>{});
    };
    const size_t steps = in.size() / kInBytes;
    run(in.data(), out.data(), steps);
    if (in.size() % kInBytes == 0) return;

    // The last pixels do not fill a vector, so they go through copies that do.
    alignas(Sample) std::array<std::uint8_t, kInBytes> in_tail{};
    alignas(Sample) std::array<std::uint8_t, kOutBytes> out_tail;
    std::ranges::copy(in.subspan(steps * kInBytes), in_tail.begin());
    run(in_tail.data(), out_tail.data(), 1);
    std::copy_n(out_tail.begin(), out.size() % kOutBytes, &out[steps * kOutBytes]);
  }
};

template <Direction Way, size_t... I>
auto kernel_for(const Link& link, std::index_sequence<I...> /*each*/) {
  static constexpr std::array kKernels{&Kernel < I / 2, I % 2 == 1, Way > ::convert...};
  return kKernels[(2 * link.table_index) + (link.mirrored ? 1 : 0)];
}

using EachKernel = std::make_index_sequence<2 * kBitTables.size()>;

inline void pack(const Link& link, Bytes pixels, std::uint64_t control, MutableBytes words) {
  kernel_for<Direction::pack>(link, EachKernel{})(pixels, words, link.swapped, control);
}

inline void unpack(const Link& link, Bytes words, MutableBytes pixels) {
  kernel_for<Direction::unpack>(link, EachKernel{})(words, pixels, link.swapped, 0);
}

/// A clock's bytes over and over, for `count` bytes.
template <class Tag>
HWY_INLINE hn::Vec<Tag> repeated(Tag d, Bytes clock, size_t count) {
  if (clock.size() == 4 || clock.size() == 8) {
    std::array<std::uint32_t, 2> halves{};
    std::memcpy(halves.data(), clock.data(), 4);
    std::memcpy(&halves[1], clock.last(4).data(), 4);
    return hn::BitCast(d,
                       hn::Set(hn::Repartition<std::uint64_t, Tag>{}, std::bit_cast<std::uint64_t>(halves)));
  }
  std::array<std::uint8_t, kWidestBytes> bytes{};
  for (size_t i = 0; i < count; ++i) bytes[i] = i < clock.size() ? clock[i] : bytes[i - clock.size()];
  return hn::LoadU(d, bytes.data());
}

inline size_t steady_clocks(Bytes words, Bytes mask) {
  const hn::CappedTag<std::uint8_t, kWidestBytes> d;
  const size_t stride = mask.size();
  if (words.size() < hn::Lanes(d) || stride > hn::Lanes(d))
    return reference_codec().steady_clocks(words, mask);

  // A step is the whole clocks that fit a vector, so one mask and one expected vector serve all steps.
  const size_t step = hn::Lanes(d) / stride * stride;
  const auto watched = repeated(d, mask, step);
  const auto expected = hn::And(repeated(d, words.first(stride), step), watched);
  size_t at = 0;
  // Most runs are long, so they are passed four steps to a branch.
  for (; at + (3 * step) + hn::Lanes(d) <= words.size(); at += 4 * step) {
    auto changed = hn::Zero(d);
    HWY_UNROLL(4)
    for (size_t i = 0; i < 4; ++i)
      changed = hn::Or(changed, hn::Xor(hn::LoadU(d, &words[at + (i * step)]), expected));
    if (!hn::AllTrue(d, hn::Eq(hn::And(changed, watched), hn::Zero(d)))) break;
  }
  for (; at + hn::Lanes(d) <= words.size(); at += step) {
    const auto differs = hn::Ne(hn::And(hn::LoadU(d, &words[at]), watched), expected);
    if (!hn::AllFalse(d, differs)) return (at + static_cast<size_t>(hn::FindFirstTrue(d, differs))) / stride;
  }
  at -= stride;  // back to a clock that is known to agree
  return (at / stride) + reference_codec().steady_clocks(words.subspan(at), mask);
}

inline Codec codec() { return {hwy::TargetName(HWY_TARGET), pack, unpack, steady_clocks}; }

#endif

}  // namespace lvds::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace lvds {
namespace {

// The processor is asked directly, not through Highway's dispatcher: loading libhwy calibrates a timer,
// which takes longer than packing several frames.
std::vector<Codec> runnable_codecs() {
  std::vector<Codec> found;
  const auto offer = [&](bool runs, Codec (*make)()) {
    if (runs && make != nullptr && std::ranges::count(found, make().name, &Codec::name) == 0)
      found.push_back(make());
  };
#if HWY_ARCH_X86
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
  const bool avx512 = __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
  offer(avx2 && avx512, HWY_CHOOSE_AVX3(codec));
  offer(avx2, HWY_CHOOSE_AVX2(codec));
  offer(__builtin_cpu_supports("ssse3"), HWY_CHOOSE_SSSE3(codec));
#endif
  offer(true, &HWY_STATIC_DISPATCH(codec));
  offer(true, reference_codec);
  return found;
}

}  // namespace

const std::vector<Codec>& codecs() {
  static const std::vector<Codec> all = runnable_codecs();
  return all;
}

}  // namespace lvds

#endif

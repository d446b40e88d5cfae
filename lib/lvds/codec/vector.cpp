// The codec in Highway's portable vectors. A vector's worth of pixels is parted into one plane for each of
// their bytes, bits are moved from those to one plane for each lane, and the lanes are interleaved; or the
// other way round.
#include <bit>
#include <cstring>
#include <utility>

#include "lvds/codec/codec.h"
#include "lvds/codec/moves.h"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lvds/codec/vector.cpp"
#if defined(__x86_64__) || defined(__i386__)
// AVX2 already comes near a memcpy, so nothing wider is built.
#define HWY_DISABLED_TARGETS (HWY_SSE4 | (HWY_AVX2 - 1))
#else
#define HWY_COMPILE_ONLY_STATIC  // every 64-bit ARM has NEON
#endif
#endif
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "lvds/codec/planes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lvds::HWY_NAMESPACE {

#if !LVDS_HAS_PLANES

inline Codec codec() { return reference_codec(); }

#else

/// x86 cannot shift bytes. What a wider shift carries over from a neighbour is masked off.
template <int Left>
HWY_INLINE Vector moved(Vector bytes, Vector mask) {
  auto bits = hn::BitCast(hn::Repartition<std::uint16_t, Tag>{}, bytes);
  if constexpr (Left > 0) bits = hn::ShiftLeft<Left>(bits);
  if constexpr (Left < 0) bits = hn::ShiftRight<-Left>(bits);
  return hn::And(hn::BitCast(Tag{}, bits), mask);
}

/// Asks for the memory that will be due eight steps on.
template <size_t StepBytes>
HWY_INLINE void prefetch(const std::uint8_t* step) {
  HWY_UNROLL(3)
  for (size_t line = 0; line < StepBytes; line += 64) hwy::Prefetch(step + (8 * StepBytes) + line);
}

constexpr unsigned mirror_slots(size_t lane) {
  unsigned mirror = 0;
  for (int slot = 0; slot < kSlots; ++slot) mirror |= (lane & slot_mask(slot)) != 0 ? 1U << slot : 0;
  return mirror;
}

HWY_INLINE Vector mirrored(Vector lane) {
  constexpr Block kOfLow = block_of([](size_t bits) { return mirror_slots(bits); });
  constexpr Block kOfHigh = block_of([](size_t bits) { return mirror_slots(bits << 4U); });
  const Vector four_bits = hn::Set(Tag{}, 0xF);
  return hn::Or(hn::TableLookupBytes(in_each_block<kOfLow>(), moved<0>(lane, four_bits)),
                hn::TableLookupBytes(in_each_block<kOfHigh>(), moved<-4>(lane, four_bits)));
}

template <size_t Mapping, Direction Way>
struct Kernel {
  static constexpr BitTable kTable = kBitTables[Mapping];
  static constexpr Moves kPlan{kTable, Way};
  static constexpr bool kPacks = Way == Direction::pack;
  static constexpr size_t kIn = kPacks ? kTable.pixel_bytes() : kTable.lanes;
  static constexpr size_t kOut = kPacks ? kTable.lanes : kTable.pixel_bytes();
  static constexpr size_t kInBytes = kVectorBytes * kIn;
  static constexpr size_t kOutBytes = kVectorBytes * kOut;
  static constexpr Block kNeighbours = block_of([](size_t i) { return i ^ 1U; });

  /// x86's lookup goes by the low four bits of a lane, so for those it does a shift and a mask in one.
  static constexpr bool is_looked_up(Move move) {
    return HWY_ARCH_X86 && !kPacks && move.left > 0 && move.mask >> move.left < kBlock;
  }

  /// The mask of a move, or its table.
  template <size_t I>
  static HWY_INLINE Vector operand() {
    static constexpr Move kMove = kPlan.moves[I];
    if constexpr (is_looked_up(kMove)) {
      constexpr Block kMoved = block_of([](size_t bits) { return (bits << kMove.left) & kMove.mask; });
      return in_each_block<kMoved>();
    }
    // Volatile, or GCC builds each constant anew in each step when it is short of registers.
    return hn::Set(Tag{}, static_cast<const volatile unsigned&>(kMove.mask));
  }

  template <size_t I>
  static HWY_INLINE void move(const Planes<kIn>& in, Vector operand, Planes<kOut>& out) {
    constexpr Move kMove = kPlan.moves[I];
    out[kMove.to] = hn::Or(out[kMove.to], is_looked_up(kMove) ? hn::TableLookupBytes(operand, in[kMove.from])
                                                              : moved<kMove.left>(in[kMove.from], operand));
  }

  template <size_t... In, size_t... Out, size_t... I>
  static HWY_NOINLINE void convert_vectors(const Link& link, const std::uint8_t* in, std::uint8_t* out,
                                           size_t steps, std::uint64_t control,
                                           std::index_sequence<In...> in_planes,
                                           std::index_sequence<Out...> out_planes,
                                           std::index_sequence<I...> /*moves*/) {
    const bool mirror = link.mirrored;
    const bool swap = link.swapped;
    const Planes<kOut> levels{hn::Set(Tag{}, static_cast<std::uint8_t>(control >> (8 * Out)))...};
    const Planes<kPlan.count> operands{operand<I>()...};
    for (; steps > 0; --steps, in += kInBytes, out += kOutBytes) {
      prefetch<kInBytes>(in);
      prefetch<kOutBytes>(out);
      auto from = load_planes(in, in_planes);
      if (!kPacks && HWY_UNLIKELY(mirror)) from = {mirrored(from[In])...};
      Planes<kOut> to{(static_cast<void>(Out), hn::Zero(Tag{}))...};
      (move<I>(from, operands[I], to), ...);
      if (HWY_UNLIKELY(swap)) to = {shuffled<kNeighbours>(to[Out])...};
      if (kPacks && HWY_UNLIKELY(mirror)) to = {mirrored(to[Out])...};
      if (kPacks) to = {hn::Or(to[Out], levels[Out])...};
      store_planes(to, out, out_planes);
    }
  }

  static void convert(const Link& link, Bytes in, MutableBytes out, std::uint64_t control) {
    const auto run = [&](const std::uint8_t* from, std::uint8_t* to, size_t steps) {
      convert_vectors(link, from, to, steps, control, std::make_index_sequence<kIn>{},
                      std::make_index_sequence<kOut>{}, std::make_index_sequence<kPlan.count>{});
    };
    const size_t steps = in.size() / kInBytes;
    run(in.data(), out.data(), steps);
    if (in.size() % kInBytes == 0) return;

    // The last pixels do not fill a vector, so they go through copies that do.
    std::array<std::uint8_t, kInBytes> in_tail{};
    std::array<std::uint8_t, kOutBytes> out_tail;
    std::ranges::copy(in.subspan(steps * kInBytes), in_tail.begin());
    run(in_tail.data(), out_tail.data(), 1);
    std::copy_n(out_tail.begin(), out.size() % kOutBytes, &out[steps * kOutBytes]);
  }
};

template <Direction Way, size_t... I>
auto kernel_for(const Link& link, std::index_sequence<I...> /*each*/) {
  static constexpr std::array kKernels{&Kernel<I, Way>::convert...};
  return kKernels[link.table_index];
}

using EachKernel = std::make_index_sequence<kBitTables.size()>;

inline void pack(const Link& link, Bytes pixels, std::uint64_t control, MutableBytes words) {
  kernel_for<Direction::pack>(link, EachKernel{})(link, pixels, words, control);
}

inline void unpack(const Link& link, Bytes words, MutableBytes pixels) {
  kernel_for<Direction::unpack>(link, EachKernel{})(link, words, pixels, 0);
}

/// A clock's bytes over and over, for `count` bytes.
HWY_INLINE Vector repeated(Bytes clock, size_t count) {
  const Tag d;
  if (clock.size() == 4 || clock.size() == 8) {
    std::array<std::uint32_t, 2> halves{};
    std::memcpy(halves.data(), clock.data(), 4);
    std::memcpy(&halves[1], clock.last(4).data(), 4);
    return hn::BitCast(d,
                       hn::Set(hn::Repartition<std::uint64_t, Tag>{}, std::bit_cast<std::uint64_t>(halves)));
  }
  std::array<std::uint8_t, kVectorBytes> bytes{};
  for (size_t i = 0; i < count; ++i) bytes[i] = i < clock.size() ? clock[i] : bytes[i - clock.size()];
  return hn::LoadU(d, bytes.data());
}

inline size_t steady_clocks(Bytes words, Bytes mask) {
  const Tag d;
  const size_t stride = mask.size();
  if (words.size() < hn::Lanes(d) || stride > hn::Lanes(d))
    return reference_codec().steady_clocks(words, mask);

  // A step is the whole clocks that fit a vector, so one mask and one expected vector serve all steps.
  const size_t step = hn::Lanes(d) / stride * stride;
  const auto watched = repeated(mask, step);
  const auto expected = hn::And(repeated(words.first(stride), step), watched);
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
  offer(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"), HWY_CHOOSE_AVX2(codec));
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

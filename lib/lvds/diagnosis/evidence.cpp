#include "lvds/diagnosis/evidence.h"

#include <bit>

namespace lvds {
namespace {

constexpr int kSampleBits = 10;
constexpr int kColourPlanes = spec::kMaxLinks * 3 * kSampleBits;
constexpr int kHighPlane = kColourPlanes;  // DE, within a line
constexpr int kLowPlane = kColourPlanes + 1;
constexpr int kPlanes = kColourPlanes + 2;
constexpr int kDelays = 3;

int plane_index(const Tap& tap) {
  if (tap.dead) return kLowPlane;
  return tap.signal.is_colour() ? (((tap.pixel * 3) + tap.signal.kind) * kSampleBits) + tap.signal.bit
                                : kHighPlane;
}

void put_bit(std::vector<std::uint64_t>& plane, std::int64_t clock, bool level) {
  plane[clock / 64] |= std::uint64_t{level} << (clock % 64);
}

std::uint64_t delayed_word(const std::vector<std::uint64_t>& plane, size_t i, int delay) {
  if (delay > 0) return (plane[i] << 1U) | (i > 0 ? plane[i - 1] >> 63U : 0);
  if (delay < 0) return (plane[i] >> 1U) | (i + 1 < plane.size() ? plane[i + 1] << 63U : 0);
  return plane[i];
}

}  // namespace

Evidence::Evidence(Bytes words, const Link& link, const Window& window, const io::Image& expected)
    : clocks_{window.width * window.height} {
  const Plane empty((clocks_ + 63) / 64);
  seen_.assign(link.clock_bytes() * kSlots, empty);
  sent_.assign(kPlanes, empty);
  comparable_.fill(empty);
  blanking_.resize(seen_.size());
  read_capture(words, link, window);
  read_blanking(words, link, window);
  read_picture(expected, link);
  tolerate(0);
}

void Evidence::read_capture(Bytes words, const Link& link, const Window& window) {
  const auto stride = static_cast<std::int64_t>(link.clock_bytes());
  for (std::int64_t clock = 0; clock < clocks_; ++clock) {
    const std::int64_t x = clock % window.width;
    const std::int64_t at = (window.start + (clock / window.width * window.pitch) + x) * stride;
    if (at < 0 || at >= std::ssize(words)) continue;
    put_bit(comparable_[0], clock, x < window.width - 1);
    put_bit(comparable_[1], clock, true);
    put_bit(comparable_[2], clock, x > 0);
    for (std::int64_t lane = 0; lane < stride; ++lane) {
      const std::uint8_t byte = words[at + lane];
      for (int slot = 0; slot < kSlots; ++slot)
        put_bit(seen_[(lane * kSlots) + slot], clock, (byte & slot_mask(slot)) != 0);
    }
  }
}

void Evidence::read_blanking(Bytes words, const Link& link, const Window& window) {
  for (std::int64_t y = 0; y + 1 < window.height; ++y) {
    for (std::int64_t x = window.width; x < window.pitch; ++x) {
      const size_t part = x == window.width ? 0 : x == window.pitch - 1 ? 2 : 1;
      const Bytes clock = words.subspan((window.start + (y * window.pitch) + x) * link.clock_bytes());
      for (int column = 0; column < columns(); ++column) {
        blanking_[column].high[part] += (clock[column / kSlots] & slot_mask(column % kSlots)) != 0 ? 1 : 0;
        ++blanking_[column].clocks[part];
      }
    }
  }
}

void Evidence::read_picture(const io::Image& expected, const Link& link) {
  const int bits = kBitTables[link.table_index].sample_bits();
  std::int64_t count = 0;
  for (int y = 0; y < expected.size.height; ++y) {
    for (int x = 0; x < expected.size.width; ++x, ++count) {
      const io::Rgb colour = expected.at(x, y);
      const std::int64_t clock = count / link.count();
      for (int i = 0; i < 3; ++i) {
        Plane* planes = &sent_[((x % link.count() * 3) + i) * kSampleBits];
        for (int bit = 0; bit < bits; ++bit) put_bit(planes[bit], clock, ((colour[i] >> bit) & 1) != 0);
      }
      put_bit(sent_[kHighPlane], clock, true);
    }
  }
}

void Evidence::tolerate(std::int64_t bits) {
  tolerance_ = bits;
  known_.assign((kMaxColumns + 1) * kPlanes * kDelays * 2, std::nullopt);
}

const Evidence::Plane& Evidence::plane_of(const Tap& tap) const { return sent_[plane_index(tap)]; }

std::optional<bool>& Evidence::memo(int column, const Tap& tap) const {
  const int variant = (((plane_index(tap) * kDelays) + tap.delay + 1) * 2) + (tap.inverted ? 1 : 0);
  return known_[(variant * (kMaxColumns + 1)) + column];
}

bool Evidence::fits(int column, const Tap& tap) const {
  if (tap.is_spare()) return true;
  if (std::abs(tap.delay) > 1) return false;
  std::optional<bool>& known = memo(column, tap);
  if (!known) known = compare(column, tap);
  return *known;
}

bool Evidence::shows_anywhere(const Tap& tap) const {
  if (std::abs(tap.delay) > 1) return false;
  std::optional<bool>& known = memo(kMaxColumns, tap);
  for (int column = 0; !known && column < columns(); ++column) {
    if (fits(column, tap)) known = true;
  }
  known = known.value_or(false);
  return *known;
}

bool Evidence::compare(int column, const Tap& tap) const {
  std::int64_t wrong = 0;
  // Colours may be anything in the blanking, but DE and a dead lane may not.
  const Blanking& blanking = blanking_[column];
  for (int part = 0; part < 3 && (tap.dead || !tap.signal.is_colour()); ++part) {
    const bool reaches_line = tap.delay != 0 && (part == 1 - tap.delay || blanking.clocks[2] == 0);
    if (!reaches_line)
      wrong += tap.inverted ? blanking.clocks[part] - blanking.high[part] : blanking.high[part];
  }
  const Plane& sent = plane_of(tap);
  const std::uint64_t flip = tap.inverted ? ~std::uint64_t{0} : 0;
  for (size_t i = 0; i < sent.size() && wrong <= tolerance_; ++i) {
    wrong += std::popcount((seen_[column][i] ^ delayed_word(sent, i, tap.delay) ^ flip) &
                           comparable_[tap.delay + 1][i]);
  }
  return wrong <= tolerance_;
}

bool Evidence::exercises(const Wiring& wiring) const {
  return std::ranges::none_of(wiring, [&](const Tap& tap) {
    return tap.signal.is_colour() &&
           (plane_of(tap) == sent_[kLowPlane] || plane_of(tap) == sent_[kHighPlane]);
  });
}

bool Evidence::distinguishes(const Wiring& wiring) const {
  for (int a = 0; a < columns(); ++a) {
    for (int b = 0; b < a && wiring[a].signal.is_colour(); ++b) {
      if (wiring[b].signal.is_colour() && plane_of(wiring[a]) == plane_of(wiring[b])) return false;
    }
  }
  return exercises(wiring);
}

}  // namespace lvds

#include "lvds/diagnosis/locate.h"

#include <bit>
#include <vector>

namespace lvds {
namespace {

/// One slot of one lane, through the whole stream.
class Trace {
 public:
  Trace(Bytes words, const Link& link, int column, bool inverted)
      : words_{words.subspan(column / kSlots)},
        stride_{static_cast<std::int64_t>(link.clock_bytes())},
        size_{std::ssize(words) / stride_},
        mask_{slot_mask(column % kSlots)},
        inverted_{inverted} {}

  [[nodiscard]] std::int64_t size() const { return size_; }
  bool operator[](std::int64_t clock) const { return ((words_[clock * stride_] & mask_) != 0) != inverted_; }
  /// The first clock from `clock` on with that level, or size().
  [[nodiscard]] std::int64_t find(bool level, std::int64_t clock) const {
    while (clock < size_ && (*this)[clock] != level) ++clock;
    return clock;
  }

 private:
  Bytes words_;
  std::int64_t stride_;
  std::int64_t size_;
  std::uint8_t mask_;
  bool inverted_;
};

/// Exactly `height` evenly spaced pulses, each `width` long.
std::optional<Window> find_pulses(const Trace& trace, std::int64_t width, std::int64_t height) {
  Window train{.width = width};
  std::int64_t last = 0;
  for (std::int64_t rise = trace.find(true, 0), fall = 0; rise < trace.size();
       rise = trace.find(true, fall)) {
    fall = trace.find(false, rise);
    const std::int64_t start = rise == 0 && fall == width - 1 ? -1 : rise;
    const bool is_line = fall - start == width;
    if (train.height == 1 && height > 1) train.pitch = start - last;
    if (is_line && train.height > 0 && start - last == train.pitch) {
      ++train.height;
    } else if (train.height == height) {
      break;
    } else if (is_line && train.height == 2 && start - last < train.pitch) {
      train = {last, start - last, width, 2};  // what looked like a pitch was a vertical blanking
    } else {
      train = {start, 0, width, is_line ? 1 : 0};
    }
    last = start;
  }
  if (height == 1) train.pitch = width;
  return train.height == height ? std::optional{train} : std::nullopt;
}

/// The first train of like pulses that has a vertical blanking after it and is not cut off at its start.
/// At the start of the stream, only another width or too many lines can show that.
std::optional<Window> find_other_raster(const Trace& trace, const Window& due) {
  Window train;
  bool is_whole = false;
  for (std::int64_t rise = trace.find(true, 0), fall = 0; rise < trace.size();) {
    fall = trace.find(false, rise);
    const std::int64_t next = trace.find(true, fall);
    if (train.height == 0 || fall - rise != train.width) {
      is_whole = is_whole && train.height == 0;
      train = {rise, next - rise, fall - rise, 0};
    }
    ++train.height;
    if (next - rise != train.pitch) {
      const bool is_frame =
          next - rise >= 2 * train.pitch && 2 * train.width >= due.width && 2 * train.height >= due.height;
      if (is_frame && (train.width != due.width || train.height > due.height || is_whole)) return train;
      is_whole = next - rise >= 2 * train.pitch;
      train = {};
    }
    rise = next;
  }
  return std::nullopt;
}

/// One colour bit of the first pixel of each of a row's first clocks.
struct Fingerprint {
  std::uint64_t bits = 0;
  int length = 0;

  Fingerprint(const io::Image& image, const Link& link, int y, Signal signal)
      : length{std::min(image.size.width / link.count(), 63)} {
    for (int clock = 0; clock < length; ++clock) {
      bits = (bits << 1U) | ((image.at(clock * link.count(), y)[signal.kind] >> signal.bit) & 1);
    }
  }

  /// Busy enough not to turn up by chance.
  [[nodiscard]] bool is_telling() const { return std::popcount(bits ^ (bits >> 1U)) >= 8; }
};

/// By the fingerprints of the last two rows.
std::optional<Window> find_rows(const Trace& trace, Window window, Fingerprint above, Fingerprint last) {
  const std::uint64_t mask = (std::uint64_t{1} << last.length) - 1;
  std::optional<std::int64_t> above_at;
  std::uint64_t recent = 0;
  for (std::int64_t clock = 0; clock < trace.size(); ++clock) {
    recent = ((recent << 1U) | (trace[clock] ? 1 : 0)) & mask;
    if (recent == last.bits && above_at) {
      window.pitch = clock - *above_at;
      window.start = clock - (last.length - 1) - ((window.height - 1) * window.pitch);
      if (window.pitch > window.width && window.start >= -1 && window.end() <= trace.size()) return window;
    }
    if (recent == above.bits) above_at = clock;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Window> locate_frame(Bytes words, const Link& link, const io::Image& expected) {
  const Window shape{.width = expected.size.width / link.count(), .height = expected.size.height};
  const int columns = static_cast<int>(link.clock_bytes()) * kSlots;
  const int de_column = (2 * kSlots) + (link.mirrored ? kSlots - 1 : 0);
  std::vector<Trace> traces;
  traces.reserve(2 * columns);
  for (int i = 0; i < 2 * columns; ++i)
    traces.emplace_back(words, link, (de_column + (i / 2)) % columns, i % 2 == 1);

  if (const auto window = find_pulses(traces[0], shape.width, shape.height)) return window;
  const std::optional<Window> other = find_other_raster(traces[0], shape);
  // A colour that has strayed into DE's slot can look like a smaller raster, but not like a larger one.
  const bool is_larger = other && other->width >= shape.width && other->height >= shape.height;
  if (!is_larger) {
    for (const Trace& trace : std::span{traces}.subspan(1)) {
      if (const auto window = find_pulses(trace, shape.width, shape.height)) return window;
    }
  }
  if (other) {
    throw core::Error{
        "DE marks frames of {}x{}, not {}; correct the source's mode, or check --links and --size",
        other->width * link.count(), other->height, expected.size.str()};
  }
  // In every mapping these two ride on different lanes, and neither with DE.
  for (const Signal signal : {Signal{Signal::red, 5}, Signal{Signal::green, 5}}) {
    const Fingerprint above{expected, link, std::max(expected.size.height - 2, 0), signal};
    const Fingerprint last{expected, link, expected.size.height - 1, signal};
    if (!above.is_telling() || !last.is_telling() || above.bits == last.bits) continue;
    for (const Trace& trace : traces) {
      if (const auto window = find_rows(trace, shape, above, last)) return window;
    }
  }
  return std::nullopt;
}

}  // namespace lvds

#include "lvds/measure.h"

#include <cmath>

namespace lvds {
namespace {

constexpr size_t kMaxTimings = 64;

int checked_count(std::int64_t count) {
  if (count > timing::kMaxCount)
    throw core::Error{"a total of {} is too large for a mode; is this video?", count};
  return static_cast<int>(count);
}

/// `to_count` turns clocks from the start of the pulse's line into pixels or lines from the active start.
template <typename ToCount>
timing::Axis axis_of(int active, int total, const Pulse& pulse, ToCount to_count) {
  if (pulse.start) {
    // A pulse with no back porch ends as the next line begins.
    auto axis = timing::Axis::from_edges(active, to_count(*pulse.start),
                                         pulse.end ? to_count(*pulse.end) : total, total);
    axis.polarity = pulse.rests_high ? timing::Polarity::negative : timing::Polarity::positive;
    if (axis.front >= 0 && axis.sync > 0 && axis.back >= 0) return axis;
  }
  const int blank = total - active;
  const int sync = std::max(blank / 4, 1);
  return {active, blank / 4, sync, blank - (blank / 4) - sync};
}

timing::Mode timing_of(const Frame& frame, const Link& link) {
  const io::Size size = frame.image.size;
  const std::int64_t line = frame.first_line.total;
  if (size.height < 2)
    throw core::Error{"a frame of one line does not show the line total; send at least two"};
  if (frame.uneven_total) {
    throw core::Error{
        "lines of {} and of {} clocks are in one frame, so it has no one timing; check the source", line,
        *frame.uneven_total};
  }

  // The vertical blanking after the frame, else the one before it.
  timing::Mode mode;
  LineTiming gap = frame.last_line.followed ? frame.last_line : frame.line_before.value_or(frame.last_line);
  const std::int64_t unseen = frame.first_line.active - gap.active;  // the stream may start inside that line
  if (!gap.followed) {
    if (frame.first_line.start > 0) {
      throw core::Error{"it holds no whole vertical blanking; capture up to the start of the next frame"};
    }
    mode.notes.emplace_back("no second frame begins, so the stream is taken to be exactly one frame long");
  }
  if ((gap.total + unseen) % line != 0 || gap.total + unseen == line) {
    throw core::Error{"the vertical blanking is {} clocks, no whole number of {}-clock lines; {}",
                      gap.total + unseen - line, line,
                      gap.followed ? "check the source" : "capture up to the start of the next frame"};
  }

  mode.h = axis_of(size.width, checked_count(line * link.count()), frame.first_line.hsync,
                   [&](std::int64_t clocks) { return static_cast<int>(clocks) * link.count(); });
  // VSYNC may change with the HSYNC before its line, or as that line begins.
  const auto to_lines = [&](std::int64_t clocks) {
    return checked_count(size.height - 1 + ((unseen + clocks + line - 1) / line));
  };
  mode.v = axis_of(size.height, to_lines(gap.total), gap.vsync, to_lines);
  return mode;
}

}  // namespace

std::vector<timing::Mode> measure(WordSource& source, const Link& link, const MeasureOptions& options) {
  std::vector<timing::Mode> modes;
  const FrameOptions framing{.size = options.size, .most = options.most_frames, .may_stop_short = true};
  read_frames(
      source, link, framing, [](const std::string&) {},
      [&](const Frame& frame) {
        timing::Mode mode = timing_of(frame, link);
        if (std::ranges::any_of(modes, [&](const timing::Timing& known) { return known == mode; })) return;
        if (modes.size() == kMaxTimings)
          throw core::Error{"more than {} different timings; check the source", kMaxTimings};
        modes.push_back(std::move(mode));
      });

  for (timing::Mode& mode : modes) {
    mode.clock_hz = std::llround(std::min(source.clock_hz().value_or(0) * link.count(), 1e15) / 1e3) * 1000;
    if (mode.h.polarity != timing::Polarity::unknown && mode.v.polarity != timing::Polarity::unknown)
      continue;
    if (options.needs_syncs) {
      throw core::Error{"the panel uses HSYNC and VSYNC, but the blanking does not hold both; send them"};
    }
    mode.notes.emplace_back("without sync pulses only the totals are measured; the porches are placeholders");
  }
  return modes;
}

}  // namespace lvds

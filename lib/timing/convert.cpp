#include "timing/convert.h"

#include "core/text.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

[[noreturn]] void refuse_mode(const Mode& mode, const Format& format, const std::string& what) {
  throw core::Error{
      mode.where,  "{} cannot hold {}: {}; 'panel-mode-gen --near FILE --to {}' makes a mode that fits",
      format.name, mode.str(),
      what,        format.name};
}

void require_fit(const Mode& mode, const Format& format, char name, const Axis& axis, const Axis& most) {
  const auto require = [&](std::string_view part, int count, int limit) {
    if (count < 0) refuse_mode(mode, format, fmt::format("{}{} is negative ({})", name, part, count));
    if (count > limit)
      refuse_mode(mode, format, fmt::format("{}{} is {}, and the most is {}", name, part, count, limit));
  };
  require("active", axis.active, most.active);
  // A modeline gives positions, and so can show a source's fault as it is.
  if (format.name == "modeline") return;
  require("front", axis.front, most.front);
  require("sync", axis.sync, most.sync);
  require("back", axis.back, most.back);
  require("blank", axis.blank(), format.capacity.max_blank);
}

std::int64_t nearest_clock(std::int64_t hz, const Capacity& capacity) {
  if (capacity.clock_as_period) return clock_of_period(period_of_clock(hz));
  const std::int64_t step = capacity.clock_step_hz;
  return std::max(step, (hz + (step / 2)) / step * step);
}

void fit(Mode& mode, const Format& format, const core::Warn& warn) {
  const Capacity& capacity = format.capacity;
  mode.require_whole();
  require_fit(mode, format, 'h', mode.h, capacity.max_h);
  require_fit(mode, format, 'v', mode.v, capacity.max_v);
  if (mode.doublescan && !capacity.doublescan) refuse_mode(mode, format, "it is doublescan");
  if (mode.interlaced && !capacity.interlace) refuse_mode(mode, format, "it is interlaced");
  if (mode.clock_hz > capacity.max_clock_hz) {
    refuse_mode(mode, format, "its clock is above " + format_clock(capacity.max_clock_hz));
  }

  if (const std::int64_t clock = nearest_clock(mode.clock_hz, capacity); clock != mode.clock_hz) {
    const std::string grain = capacity.clock_as_period
                                  ? "as a period in whole picoseconds"
                                  : fmt::format("in steps of {} kHz", capacity.clock_step_hz / 1000);
    warn(mode.where, fmt::format("{} holds the clock {}, so {} is rounded to {}", format.name, grain,
                                 format_clock(mode.clock_hz), format_clock(clock)));
    mode.clock_hz = clock;
  }
  if (mode.de == Polarity::negative && !capacity.de_polarity)
    warn(mode.where, fmt::format("{} cannot say that DE is active low, so that is lost", format.name));
  if (!mode.unused.empty()) warn(mode.where, fmt::format("left out: {}", core::join(mode.unused)));
  const bool unknown = mode.h.polarity == Polarity::unknown || mode.v.polarity == Polarity::unknown;
  if (unknown && !capacity.unknown_polarity) {
    warn(mode.where,
         fmt::format("{} needs the sync polarities, which the source leaves open; written as negative",
                     format.name));
  }
}

}  // namespace

std::string write_modes(std::vector<Mode> modes, const Format& format, const core::Warn& warn,
                        const spec::Panel* panel, const spec::StrapLevels& straps,
                        const source::Setup* source) {
  if (modes.size() > format.capacity.max_modes) {
    throw core::Error{"{} holds at most {}, and there are {}; choose with --preferred or --select",
                      format.name, core::counted(format.capacity.max_modes, "mode"), modes.size()};
  }
  for (Mode& mode : modes) fit(mode, format, warn);
  return format.write({modes, panel, straps, warn, source});
}

}  // namespace timing

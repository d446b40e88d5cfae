// What a timeline says of a signal besides its edges.
#include "power/findings.h"
#include "spec/rows.h"

namespace power {

void find_levels(const spec::Panel& panel, const Trace& trace, const Timeline& timeline, const Found& found) {
  const spec::Signal& signal = *panel.power.signal(trace.signal);
  const auto each = [&](const std::vector<double>& values, std::string_view id, const core::Limit* limit) {
    if (!core::is_bounded(limit)) return;
    for (const double value : values)
      found({core::judge(std::string{id}, value, limit), trace.signal, timeline.start_ms, timeline.start_ms});
  };
  using spec::row::backlight::dimming_duty, spec::row::backlight::dimming_frequency;
  each(trace.levels_v, trace.signal, panel.limit(signal.level));
  each(trace.levels_v, trace.signal + "-absolute", panel.limit(signal.absolute));
  each(trace.frequencies_hz, dimming_frequency.id(), panel.find(dimming_frequency));
  each(trace.duties_pct, dimming_duty.id(), panel.find(dimming_duty));
  for (const double at_ms : trace.glitches_ms) {
    found({seen(trace.signal + "-glitch", "a pulse too short or too low to time was passed over"),
           trace.signal, at_ms, at_ms});
  }
}

}  // namespace power

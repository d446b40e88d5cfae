// What a timeline says of a signal besides its edges.
#include "core/quantity.h"
#include "power/findings.h"
#include "spec/rows.h"

namespace power {
namespace {

// The spec's dip limits are those of the supply that this limit belongs to.
constexpr std::string_view kDippingSupply = "electrical.vcc";

void find_dips(const spec::Panel& panel, const Trace& trace, const spec::Signal& signal,
               const Timeline& timeline, const Found& found) {
  const core::Limit* operating = panel.limit(signal.level);
  const core::Limit* depth =
      signal.level == kDippingSupply ? panel.find(spec::row::electrical::dip_voltage) : nullptr;
  const core::Limit* length =
      signal.level == kDippingSupply ? panel.find(spec::row::electrical::dip_time) : nullptr;
  const std::string id = trace.signal + "-dip";
  if (trace.dips->empty()) {
    const std::string& section = (depth != nullptr ? depth : operating)->section;
    found({core::match(id, "none", "none", section), trace.signal, timeline.start_ms, timeline.start_ms});
  }
  // Only the floor counts: a dip is by definition under the top of its band.
  core::Limit floor = depth != nullptr ? *depth : *operating;
  floor.bands = {{.min = floor.min()}};
  for (const Dip& dip : *trace.dips) {
    const double end_ms = dip.start_ms + dip.length.ms;
    core::Check check = core::judge(id, core::round_to(dip.lowest_v, 3), floor);
    if (depth == nullptr && check.outside()) check.hint += ", and the datasheet allows no dip";
    found({std::move(check), trace.signal, dip.start_ms, end_ms});
    if (length != nullptr)
      found({judge_time(id + "-time", dip.length, *length), trace.signal, dip.start_ms, end_ms});
  }
}

}  // namespace

void find_levels(const spec::Panel& panel, const Trace& trace, const Timeline& timeline, const Found& found) {
  const spec::Signal& signal = *panel.power.signal(trace.signal);
  const auto each = [&](const std::vector<double>& values, const std::string& id, const core::Limit* limit) {
    if (limit == nullptr || !limit->bounded()) return;
    for (const double value : values) {
      core::Check check = core::judge(id, value, limit);
      if (check.outside() && timeline.source == Timeline::Source::capture && check.unit == "V") {
        check.hint += "; if the probe divides it, give --scale";
      }
      found({std::move(check), trace.signal, timeline.start_ms, timeline.start_ms});
    }
  };
  each(trace.levels_v, trace.signal, panel.limit(signal.level));
  each(trace.levels_v, trace.signal + "-absolute", panel.limit(signal.absolute));
  each(trace.frequencies_hz, "dimming-frequency", panel.find(spec::row::backlight::dimming_frequency));
  each(trace.duties_pct, "dimming-duty", panel.find(spec::row::backlight::dimming_duty));
  if (const core::Limit* absolute = panel.limit(signal.absolute); absolute != nullptr && trace.peak_v) {
    core::Check check = core::judge(trace.signal + "-peak", trace.peak_v, absolute);
    if (check.outside()) {
      check.verdict = core::Verdict::warn;
      check.hint += "; a long ground lead rings like this too, so measure again with a short one";
      found({std::move(check), trace.signal, timeline.start_ms, timeline.start_ms});
    }
  }
  if (trace.dips) find_dips(panel, trace, signal, timeline, found);

  for (const double at_ms : trace.glitches_ms) {
    found({{.id = trace.signal + "-glitch",
            .verdict = core::Verdict::warn,
            .found = "seen",
            .expected = "none",
            .hint = "a pulse too short or too low to time, or a gap in the samples, was passed over"},
           trace.signal,
           at_ms,
           at_ms});
  }
}

}  // namespace power

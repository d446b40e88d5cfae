#include "power/capture/measurements.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "power/formats/capture.h"
#include "power/signals.h"

namespace power {
namespace {

constexpr auto kExtraProbes = std::to_array<ExtraProbe>({
    {"current", "icc idd", "A", "vcc", measure_current},
    {"ripple", "", "V", "vcc", measure_ripple_probe},
    {"vbl-current", "ibl", "A", "vbl", measure_inverter_current},
    {"vbl-ripple", "", "V", "vbl", measure_ripple_probe},
    {"led-current", "", "A", "backlight", measure_led_current},
});

void report_faults_of_the_probe(const Probed& probed, const Found& found) {
  const std::string& name = probed.signal.name;
  if (const auto at_ms = probed.recording.clipped_ms()) {
    found({seen(name + "-clipping", "the signal left the instrument's range; capture it on a coarser scale"),
           name, *at_ms, *at_ms});
  }
  for (const double at_s : probed.recording.series().gaps_s) {
    found({seen(name + "-glitch", "a gap in the samples, or an unknown state, was passed over"), name,
           1000 * at_s, 1000 * at_s});
  }
  for (const Stretch& dropout : probed.dropouts) {
    core::Check check = seen(name + "-dropout", fmt::format("{} stops toggling for {}", name,
                                                            rounded(dropout.to_ms - dropout.from_ms, "ms")));
    check.verdict = core::Verdict::fail;
    found({std::move(check), name, dropout.from_ms, dropout.to_ms});
  }
}

void measure_probe(const Capture& capture, const Probed& probed, const Found& found) {
  if (const ExtraProbe* extra = extra_probe(capture.panel, probed.signal.name)) {
    const Probed* supply = capture.find(extra->supply);
    bool measured = false;
    // A supply that never rises, as into a short circuit, says nothing of when to look.
    extra->measure(capture, probed, supply != nullptr && !supply->pulses.empty() ? supply : nullptr,
                   [&](Finding finding) {
                     measured = true;
                     found(std::move(finding));
                   });
    if (!measured)
      found(
          {core::unchecked(probed.signal.name, "the capture does not show it settled"), probed.signal.name});
    return;
  }
  if (probed.signal.kind != spec::SignalKind::supply) {
    measure_control(capture, probed, found);
    if (probed.shows_volts()) measure_idle_input(capture, probed, found);
  } else if (probed.shows_volts()) {
    measure_supply(capture, probed, found);
    measure_supply_off(capture, probed, found);
  }
  if (probed.shows_volts()) measure_absolute(capture, probed, found);
}

}  // namespace

const Probed* Capture::find(std::string_view name) const {
  const auto found =
      std::ranges::find_if(probes, [&](const Probed& each) { return each.signal.name == name; });
  return found == probes.end() ? nullptr : &*found;
}

const ExtraProbe* extra_probe(const spec::Panel& panel, std::string_view name) {
  const auto* found = std::ranges::find(kExtraProbes, name, &ExtraProbe::name);
  return found == kExtraProbes.end() || panel.power.signal(name) != nullptr ? nullptr : found;
}

spec::PowerSequence probe_names(const spec::Panel& panel) {
  spec::PowerSequence names = sequence_of(panel);
  for (const ExtraProbe& extra : kExtraProbes) {
    if (panel.power.signal(extra.supply) == nullptr || panel.power.signal(extra.name) != nullptr) continue;
    const auto aliases = core::words(extra.aliases);
    names.signals.push_back(
        {.name = std::string{extra.name}, .aliases = {aliases.begin(), aliases.end()}, .optional = true});
  }
  return names;
}

void measure(const Capture& capture, const Found& found) {
  for (const Probed& probed : capture.probes) {
    const bool clipped = probed.recording.clipped_ms().has_value();
    measure_probe(capture, probed, [&](Finding finding) {
      core::Check& check = finding.check;
      const bool is_level = check.unit != "Hz" && check.unit != "%";
      // A clipped level is at least what it reads, so only an excess is certain.
      const bool is_excess =
          check.outside() && (*check.value < 0 || *check.value > check.range.max.value_or(HUGE_VAL));
      if (clipped && is_level && !is_excess) {
        check.verdict = core::Verdict::warn;
        check.hint = "the channel is clipped, so the true figure is not known";
      }
      if (!probed.doubt.empty()) check.worsen(core::Verdict::warn, probed.doubt);
      found(std::move(finding));
    });
    report_faults_of_the_probe(probed, found);
  }
}

}  // namespace power

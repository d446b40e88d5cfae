// Everything that can be known about a plan on a rig before any device is opened.
#pragma once

#include "power/plan.h"
#include "sequencer/wiring.h"

namespace rig {

/// The plan as this rig would carry it out. Throws an Error when the panel would not be safe with it:
/// an unbound signal, a voltage out of range, a broken limit or a device that is too slow.
power::Plan fit_plan(power::Plan plan, const spec::Panel& panel, const Wiring& wiring);

/// Throws unless the devices, at their own pace, keep a fitted plan within the limits.
void require_pace(const power::Plan& plan, const spec::Panel& panel, const Wiring& wiring);

/// The first `cycles` of a fitted plan, with the time at which each step would reach its device.
power::Plan rehearse(const power::Plan& plan, const spec::Panel& panel, const Wiring& wiring, long cycles);

/// The limits of the power sequence that the datasheet does not state, and voltages that nobody has reviewed.
std::vector<std::string> assumed_limits(const spec::Panel& panel);

bool switches_on(const power::Plan& plan);

}  // namespace rig

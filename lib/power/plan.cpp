#include "power/plan.h"

#include <algorithm>

#include "core/list.h"

namespace power {

Plan on_devices(Plan plan, const Devices& devices) {
  for (Step& step : plan.steps) {
    if (const auto found = devices.find(step.signal); found != devices.end()) {
      const Device& device = found->second;
      step.delay_ms = step.on ? device.on_delay_ms : device.off_delay_ms;
      step.ramp_ms = step.on ? device.rise_ms : device.fall_ms;
    } else {
      core::add_once(plan.unswitched, step.signal);
    }
  }
  std::erase_if(plan.steps, [&](const Step& step) { return !devices.contains(step.signal); });
  std::erase_if(plan.starts_on, [&](const auto& name) { return std::ranges::count(plan.unswitched, name); });
  return plan;
}

}  // namespace power

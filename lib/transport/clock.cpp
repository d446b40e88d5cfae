#include "transport/clock.h"

#include <fmt/format.h>
#include <sched.h>

#include <thread>

namespace rig {

void SystemClock::sleep_until(Millis moment) {
  // A sleep overshoots by the timer's slack and the wake-up, so the last stretch is spun.
  constexpr Millis kSpin = 0.2ms;
  while (now() < moment - kSpin) std::this_thread::sleep_for(moment - kSpin - now());
  while (now() < moment) {
  }
}

std::string clock_text(Millis length) {
  const auto seconds = std::chrono::ceil<std::chrono::seconds>(length).count();
  return fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

void ask_for_prompt_wakeups() {
  const sched_param lowest{.sched_priority = 1};
  ::sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK,
                       &lowest);  // needs CAP_SYS_NICE or an rtprio limit
}

}  // namespace rig

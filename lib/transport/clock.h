#pragma once

#include <algorithm>
#include <chrono>
#include <string>

namespace rig {

/// A length of time, or a moment on a Clock.
using Millis = std::chrono::duration<double, std::milli>;
using namespace std::chrono_literals;

/// How slow a device is. A plan is rehearsed against these figures before anything is switched.
struct Pace {
  Millis command{};  ///< from the start of Switch::set until the device has the command
  Millis gap{};      ///< the rest that it needs after that
  Millis query{};    ///< one read-back or measurement, with the rests around it
};

class Clock {
 public:
  virtual ~Clock() = default;
  virtual Millis now() = 0;
  /// Never returns early, not even for a signal.
  virtual void sleep_until(Millis moment) = 0;
  /// How much of a wait of `remaining` may be slept before looking up from it.
  [[nodiscard]] virtual Millis stride(Millis remaining) const = 0;

  void sleep(Millis length) { sleep_until(now() + length); }
};

/// The monotonic clock, from the moment that this object was made.
class SystemClock : public Clock {
 public:
  Millis now() override { return std::chrono::steady_clock::now() - start_; }
  void sleep_until(Millis moment) override;
  [[nodiscard]] Millis stride(Millis remaining) const override { return std::min<Millis>(remaining, 10ms); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Time that passes only when someone sleeps, and then at once.
class VirtualClock : public Clock {
 public:
  Millis now() override { return now_; }
  void sleep_until(Millis moment) override { now_ = std::max(now_, moment); }
  [[nodiscard]] Millis stride(Millis remaining) const override {
    return remaining > 200ms ? remaining * 0.85 : remaining;
  }

 private:
  Millis now_{};
};

/// "1:05:09", to the next whole second.
std::string clock_text(Millis length);

/// Asks the kernel to wake this thread on time, as far as we are allowed to. Children do not inherit it.
void ask_for_prompt_wakeups();

}  // namespace rig

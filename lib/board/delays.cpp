// The waits of Linux's regulator core, pwm_bl.c and panel drivers, against the panel's power sequence.
#include <algorithm>

#include "board/intervals.h"
#include "board/review.h"
#include "core/number.h"
#include "core/text.h"

namespace board {
namespace {

constexpr double kAutosuspendMs = 1000;  // panel-simple.c keeps the supply on for this long after the video
constexpr double kRampShare = 0.8;       // a rise is timed from 10% to 90%

// The sum of the waits between two edges.
struct Delay {
  double ms = 0;
  std::vector<std::string> causes;
  const Node* node = nullptr;
  std::string_view property;

  void add(double more_ms, std::string_view cause) {
    if (more_ms <= 0) return;
    ms += more_ms;
    causes.emplace_back(cause);
  }
  void add(const Node* from, std::string_view name) {
    const auto value = static_cast<double>(from != nullptr ? from->known(name).value_or(0) : 0);
    if (value > 0) std::tie(node, property) = std::pair{from, name};
    add(name.ends_with("-ms") ? value : value / 1000, name);
  }
};

class DelayReview {
 public:
  DelayReview(Review& review, const Node* supply, const Node* backlight)
      : review_{review}, panel_{review.panel}, supply_{supply}, backlight_{backlight} {}

  void run() {
    check_interval(interval::vcc_rise, rise(), false, "slow the supply's switch");
    const core::Limit* to_signal = panel_->power.limits.find(interval::vcc_to_signal);
    if (is_always_on() && to_signal != nullptr && to_signal->max() &&
        to_signal->basis != core::Basis::assumed) {
      core::Check check = core::judge(std::string{interval::vcc_to_signal.id()}, {}, to_signal);
      check.hint.clear();
      check.worsen(core::Verdict::warn,
                   "the supply is always on, so the panel waits for its signal from boot; let the panel's "
                   "driver switch it");
      review_.add(std::move(check), *supply_, "regulator-always-on");
    } else {
      check_interval(interval::vcc_to_signal,
                     with_panels(startup(), "prepare-delay-ms", &spec::Driver::prepare_ms), is_switched(),
                     "raise the regulator's startup-delay-us");
    }

    const bool has_backlight = backlight_ != nullptr && !backlight_->is_elsewhere();
    Delay on;
    on.add(backlight_, "post-pwm-on-delay-ms");
    Delay off;
    off.add(backlight_, "pwm-off-delay-ms");
    const size_t first = review_.record.checks.size();
    check_interval(interval::signal_to_backlight,
                   with_panels(on, "enable-delay-ms", &spec::Driver::enable_ms), has_backlight,
                   "raise the backlight's post-pwm-on-delay-ms");
    check_interval(interval::backlight_to_signal_off,
                   with_panels(off, "disable-delay-ms", &spec::Driver::disable_ms), has_backlight,
                   "raise the backlight's pwm-off-delay-ms");
    check_interval(interval::pwm_to_backlight, on, has_backlight,
                   "raise the backlight's post-pwm-on-delay-ms");
    check_interval(interval::backlight_to_pwm_off, off, has_backlight,
                   "raise the backlight's pwm-off-delay-ms");
    // pwm_bl.c waits between the PWM and its enable pin. Without that pin, the PWM lights the backlight at
    // once.
    if (has_backlight && !backlight_->has("enable-gpios")) {
      for (core::Check& check : std::span{review_.record.checks}.subspan(first)) {
        const double wait_ms = check.id.ends_with("-off") ? off.ms : on.ms;
        if (!check.outside() && check.value && *check.value - wait_ms < check.range.min)
          check.worsen(core::Verdict::warn,
                       fmt::format("the backlight's delays act on its enable-gpios, and it has none ({})",
                                   place_of(*backlight_)));
      }
    }

    Delay idle;
    if (review_.display.driver && is_switched()) idle.add(kAutosuspendMs, "panel-simple's autosuspend");
    const core::Limit* to_off = panel_->power.limits.find(interval::signal_off_to_vcc);
    if (to_off != nullptr && to_off->basis != core::Basis::assumed)
      check_interval(interval::signal_off_to_vcc, idle, false, "");

    // Both waits run from the moment of switching off, so the longer one counts.
    Delay regulator;
    regulator.add(supply_, "off-on-delay-us");
    const Delay own = with_panels({}, "unprepare-delay-ms", &spec::Driver::unprepare_ms);
    check_interval(interval::off_time, own.ms > regulator.ms ? own : regulator, is_switched(),
                   "raise the regulator's off-on-delay-us");
    if (has_intervals_)
      review_.record.notes.emplace_back(
          "the intervals are the least that Linux waits; power-seq-check judges a capture of the real ones");
  }

 private:
  [[nodiscard]] bool is_always_on() const {
    return supply_ != nullptr && supply_->has("regulator-always-on") && !review_.node().has("enable-gpios");
  }
  [[nodiscard]] bool is_switched() const {
    if (review_.node().has("enable-gpios")) return true;
    return supply_ != nullptr && !supply_->is_elsewhere() && !is_always_on() &&
           (!supply_->is_compatible("regulator-fixed") || supply_->has("gpio") || supply_->has("gpios"));
  }

  // From the slew rate in uV/us, else from the time that the regulator takes to reach its voltage.
  [[nodiscard]] Delay rise() const {
    Delay delay;
    if (supply_ == nullptr) return delay;
    const auto slew = supply_->known("regulator-ramp-delay");
    const auto microvolts = supply_->known("regulator-max-microvolt");
    if (slew > 0 && microvolts && !supply_->has("regulator-enable-ramp-delay")) {
      delay = {.node = supply_, .property = "regulator-ramp-delay"};
      delay.add(kRampShare * static_cast<double>(*microvolts) / static_cast<double>(*slew) / 1000,
                delay.property);
    }
    delay.add(supply_, "regulator-enable-ramp-delay");
    return delay;
  }

  // The regulator's start-up wait runs from the switch, so the rise is part of it.
  [[nodiscard]] Delay startup() const {
    Delay delay;
    if (supply_ == nullptr || supply_->has("regulator-enable-ramp-delay") ||
        supply_->has("regulator-always-on"))
      return delay;
    delay.add(supply_, "startup-delay-us");
    const core::Limit* longest = panel_->power.limits.find(interval::vcc_rise);
    const double rise_ms = rise().ms > 0 ? rise().ms : (longest != nullptr ? longest->max().value_or(0) : 0);
    delay.ms = std::max(0.0, delay.ms - rise_ms);
    return delay;
  }

  // With no wait at all, other work may still take long enough, so that only warns.
  void check_interval(const spec::Row& row, const Delay& delay, bool can_wait, std::string_view cure) {
    const core::Limit* range = panel_->power.limits.find(row);
    // What a driver's entry does not state is only a cautious guess, which must not fail a board.
    if (range != nullptr && panel_->driver && range->basis == core::Basis::assumed) range = nullptr;
    if (range == nullptr) return;
    core::Check check = core::judge(std::string{row.id()}, core::tidy(delay.ms), range);
    if (delay.causes.empty()) {
      if (!can_wait || !check.outside()) return;
      check.verdict = core::Verdict::warn;
      check.hint = fmt::format("nothing makes Linux wait here; {}", cure);
    } else if (check.outside()) {
      check.hint += fmt::format(", from {}", core::join(delay.causes, " and "));
      if (delay.ms < range->min()) check.hint += fmt::format("; {}", cure);
    }
    has_intervals_ = true;
    const Node* at = delay.node != nullptr ? delay.node : &review_.node();
    review_.add(std::move(check), *at, delay.property);
  }

  // The panel's own delays are its driver's, or in Rockchip's kernels its node's.
  [[nodiscard]] Delay with_panels(Delay delay, std::string_view property,
                                  std::optional<double> spec::Driver::* member) const {
    if (review_.display.driver) {
      delay.add(((*review_.display.driver->driver).*member).value_or(0), "the driver's delay");
    } else if (!review_.display.is_generic()) {
      delay.add(&review_.node(), property);
    }
    return delay;
  }

  Review& review_;
  const spec::Panel* panel_;
  const Node* supply_;
  const Node* backlight_;
  bool has_intervals_ = false;
};

}  // namespace

void check_delays(Review& review, const Node* supply, const Node* backlight) {
  DelayReview{review, supply, backlight}.run();
}

}  // namespace board

// The regulators, the backlight and the delays, as Linux's regulator core, pwm_bl.c and panel drivers use
// them.
#include <algorithm>

#include "board/intervals.h"
#include "board/review.h"
#include "core/number.h"
#include "core/quantity.h"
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

class PowerReview {
 public:
  explicit PowerReview(Review& review)
      : review_{review},
        panel_{review.panel},
        supply_{follow(review.node(), "power-supply", "vcc")},
        backlight_{follow(review.node(), "backlight", "dimming-frequency")} {}

  void run() {
    if (supply_ != nullptr)
      check_voltage("vcc", *supply_, limit(spec::row::electrical::vcc), limit(spec::row::absolute::vcc));
    check_other_supplies();
    if (backlight_ != nullptr) check_backlight();
    if (panel_ != nullptr) check_sequence();
  }

 private:
  [[nodiscard]] const core::Limit* limit(const spec::Row& row) const {
    return panel_ != nullptr ? panel_->find(row) : nullptr;
  }

  // A node that is named and cannot be used gives the check `id` in place of a judgement.
  const Node* follow(const Node& from, std::string_view property, const char* id) {
    const timing::tree::Property* written = from.find(property);
    if (written == nullptr || written->cells.empty()) return nullptr;
    const Node* node = review_.target(from, property);
    if (node == nullptr || node->is_elsewhere()) {
      review_.add(core::unchecked(
                      id, fmt::format("the files do not describe its {}; give the whole board", property)),
                  from);
    }
    if (node == nullptr || node->disabled_by() == nullptr) return node;
    review_.add(
        core::confirm(
            "binding", false, kLinuxRule,
            fmt::format("the panel's driver waits for its {} for ever, since it is disabled", property)),
        *node->disabled_by(), "status");
    return node;
  }

  // A switch has no voltage of its own, and passes on its input's.
  [[nodiscard]] const Node& regulator_of(const Node& supply) const {
    const Node* node = &supply;
    for (int stage = 0;
         stage < 8 && !node->has("regulator-min-microvolt") && node->is_compatible("regulator-fixed");
         ++stage) {
      if (const Node* input = review_.target(*node, "vin-supply")) node = input;
    }
    return *node;
  }

  void check_voltage(const std::string& id, const Node& supply, const core::Limit* range,
                     const core::Limit* absolute) {
    const Node& regulator = regulator_of(supply);
    const auto least = regulator.known("regulator-min-microvolt");
    const auto most = regulator.known("regulator-max-microvolt");
    if (!least || !most) {
      if (!supply.is_elsewhere())
        review_.add(core::unchecked(id, regulator.path() + " states no voltage"), regulator);
      return;
    }
    const double low = static_cast<double>(*least) / 1e6;
    const double high = static_cast<double>(*most) / 1e6;
    const auto judge = [&](const std::string& name, const core::Limit* against) {
      core::Check check = core::judge(name, high, against);
      const core::Check at_low = core::judge(name, low, against);
      if (at_low.failed() && !check.failed()) check = at_low;
      // No panel driver sets a voltage, so a regulator with a range stays wherever it starts.
      if (check.failed() && high >= against->min().value_or(high) && low <= against->max().value_or(low) &&
          low != high) {
        check.verdict = core::Verdict::warn;
        check.hint = fmt::format("the regulator may be anywhere from {} to {} V; give it one voltage",
                                 core::format_number(low), core::format_number(high));
      }
      check.unit = "V";
      review_.add(std::move(check), regulator, "regulator-min-microvolt");
    };
    judge(id, range);
    if (absolute != nullptr && absolute->bounded()) judge(id + "-absolute", absolute);
  }

  // Some panels' bindings say vcc-supply. No panel driver switches that, but its voltage reaches the panel.
  void check_other_supplies() {
    const Node& node = review_.node();
    if (&node == review_.display.wiring.encoder) return;
    std::vector<std::string> unread;
    for (const auto& [name, property] : node.properties) {
      if (!name.ends_with("-supply") || name == "power-supply" || property.cells.empty()) continue;
      const Node* supply = review_.target(node, name);
      if (name == "vcc-supply" && supply != nullptr && !supply->is_elsewhere()) {
        check_voltage("vcc", *supply, limit(spec::row::electrical::vcc), limit(spec::row::absolute::vcc));
      } else {
        unread.push_back(name);
      }
    }
    if (!unread.empty())
      review_.add(core::unused(unread, "these supplies of the panel are not judged"), node);
  }

  void check_backlight() {
    if (limit(spec::row::backlight::vbl) != nullptr) {
      if (const Node* supply = follow(*backlight_, "power-supply", "vbl"))
        check_voltage("vbl", *supply, limit(spec::row::backlight::vbl), limit(spec::row::absolute::vbl));
    }
    const timing::tree::Property* pwms = backlight_->find("pwms");
    if (pwms == nullptr) return;
    // <&pwm channel period flags>; with one cell, as on the PXA, <&pwm period>.
    const Node* pwm = review_.target(*backlight_, "pwms");
    const size_t index = pwms->cells.size() == 2 ? 1 : 2;
    const std::int64_t period_ns = index < pwms->cells.size() ? pwms->cells[index].value.value_or(0) : 0;
    core::Check check = core::judge(
        "dimming-frequency",
        period_ns > 0 ? std::optional{core::round_to(1e9 / static_cast<double>(period_ns), 2)} : std::nullopt,
        limit(spec::row::backlight::dimming_frequency));
    check.unit = "Hz";
    if (const auto wanted =
            check.range.typ ? check.range.typ : (check.range.min ? check.range.min : check.range.max);
        check.outside() && wanted > 0)
      check.hint += fmt::format("; the period in pwms for {} Hz is {:.0f} ns", core::format_number(*wanted),
                                1e9 / *wanted);
    review_.add(std::move(check), *backlight_, "pwms");
    if (pwm != nullptr && pwm->disabled_by() != nullptr && backlight_->disabled_by() == nullptr) {
      review_.add(core::confirm("binding", false, kLinuxRule,
                                "the backlight waits for its PWM for ever, since it is disabled"),
                  *pwm->disabled_by(), "status");
    }
  }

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

  void check_sequence() {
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

  Review& review_;
  const spec::Panel* panel_;
  const Node* supply_;
  const Node* backlight_;
  bool has_intervals_ = false;
};

}  // namespace

void check_power(Review& review) { PowerReview{review}.run(); }

}  // namespace board

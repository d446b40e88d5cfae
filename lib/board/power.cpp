// The voltages of the panel's and the backlight's regulators, and the backlight's PWM.
#include "board/review.h"
#include "core/number.h"

namespace board {
namespace {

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
    if (panel_ != nullptr) check_delays(review_, supply_, backlight_);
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
    if (core::is_bounded(absolute)) judge(id + "-absolute", absolute);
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

  Review& review_;
  const spec::Panel* panel_;
  const Node* supply_;
  const Node* backlight_;
};

}  // namespace

void check_power(Review& review) { PowerReview{review}.run(); }

}  // namespace board

#include <algorithm>
#include <map>

#include "compare/comparison.h"
#include "core/text.h"

namespace compare {
namespace {

using core::Verdict;

// A pin that the spare can do without, such as a strap, does no harm when the cable leaves it open.
std::pair<Verdict, std::string> pin_trouble(const spec::Pin& old, const spec::Pin& now,
                                            bool is_signal_connector) {
  if (old.function() == spec::kNotConnected) {
    const bool needed = !is_signal_connector || now.wire() || now.function() == spec::kSupply;
    return {needed ? Verdict::fail : Verdict::warn, fmt::format("the cable may leave {} open", now.name)};
  }
  if (now.function() == spec::kNotConnected) {
    const bool harmful = !is_signal_connector || old.wire() || old.function() == spec::kSupply;
    return {harmful ? Verdict::fail : Verdict::warn,
            fmt::format("the pin must be left open; make sure that nothing drives {}", old.name)};
  }
  return {Verdict::fail, "the pin does something else; this needs another cable"};
}

void compare_pins(Comparison& c, const std::string& prefix, const spec::Connector& old,
                  const spec::Connector& now) {
  std::vector<core::Check> differences;
  for (const spec::Pin& pin : now.pins) {
    const auto before = std::ranges::find(old.pins, pin.number, &spec::Pin::number);
    if (before == old.pins.end() || before->function() == pin.function()) continue;
    auto [verdict, hint] = pin_trouble(*before, pin, old.name == "lvds");
    differences.push_back({.id = fmt::format("{}pin-{}", prefix, pin.number),
                           .found = pin.name,
                           .expected = before->name,
                           .section = now.section,
                           .hint = std::move(hint)});
    differences.back().worsen(verdict);
  }
  const auto count = [](const spec::Connector& connector) {
    return connector.pins.empty() ? "" : fmt::format("{} pins", connector.pins.back().number);
  };
  core::Check& all = c.same(prefix + "pins", count(old), count(now),
                            {now.section, std::max(old.basis, now.basis)}, "this needs another cable");
  if (all.found.empty() || all.found != all.expected) return;
  if (differences.empty()) {
    // A pin that a spec leaves out may be anything.
    const auto has_all = [](const spec::Connector& each) {
      return std::ssize(each.pins) == each.pins.back().number;
    };
    if (!has_all(old) || !has_all(now)) all.worsen(Verdict::unchecked, "a spec does not name every pin");
    return;
  }
  all.worsen(core::worst_of(all.id, differences).verdict);
  all.hint = fmt::format("{} of them differ", differences.size());
  c.checks.insert(c.checks.end(), differences.begin(), differences.end());
}

void compare_parts(Comparison& c, const std::string& prefix, const spec::Connector& old,
                   const spec::Connector& now) {
  const auto first = [](const spec::Connector& connector) {
    return connector.parts.empty() ? "" : connector.parts[0];
  };
  std::string shared;
  for (const auto names : {&spec::Connector::mates, &spec::Connector::parts}) {
    const auto found = std::ranges::find_first_of(old.*names, now.*names, core::iequals);
    if (found != (old.*names).end()) shared = *found;
  }
  c.same(prefix + "connector", shared.empty() ? first(old) : shared, shared.empty() ? first(now) : shared,
         {now.section, std::max(old.basis, now.basis)},
         "the sheets name no part in common; make sure that the cable's plug fits", Verdict::warn);
}

}  // namespace

void compare_connectors(Comparison& c) {
  for (const std::string name : {"lvds", "backlight"}) {
    const spec::Connector* old = find_connector(c.fitted.connectors, name);
    const spec::Connector* now = find_connector(c.spare.connectors, name);
    const std::string prefix = name == "lvds" ? "" : name + '-';
    if (old != nullptr && now != nullptr) {
      compare_parts(c, prefix, *old, *now);
      compare_pins(c, prefix, *old, *now);
    } else if (name == "lvds") {
      c.checks.push_back(core::unchecked("pins", "a spec does not say"));
    }
  }
}

}  // namespace compare

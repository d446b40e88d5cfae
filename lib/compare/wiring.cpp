#include "compare/wiring.h"

#include <algorithm>
#include <set>

#include "compare/compare.h"
#include "core/text.h"
#include "spec/rows.h"

namespace compare {
namespace {

const spec::Connector& signal_connector(const spec::Panel& panel) {
  const spec::Connector* connector = find_connector(panel.connectors, "lvds");
  if (connector != nullptr && !connector->pins.empty()) return *connector;
  throw core::Error{
      "the spec of {} has no pins; add connectors.lvds in a file that extends it, as panel-spec(5) shows",
      panel.model};
}

std::vector<spec::Pin> pins_for(const spec::Connector& connector, const std::string& function) {
  std::vector<spec::Pin> pins;
  std::ranges::copy_if(connector.pins, std::back_inserter(pins),
                       [&](const spec::Pin& pin) { return pin.function() == function; });
  return pins;
}

class CableMaker {
 public:
  CableMaker(const spec::Panel& fitted, const spec::Panel& spare, const spec::StrapLevels& straps)
      : fitted_{fitted},
        spare_{spare},
        plug_{signal_connector(fitted)},
        socket_{signal_connector(spare)},
        sent_{fitted.lvds.mapping_with(straps)},
        levels_{sent_ ? spare.lvds.levels_for(*sent_) : std::nullopt},
        record_{compare(fitted, spare, straps)} {}

  Adapter make() {
    for (const spec::Pin& pin : socket_.pins) add_wire_to(pin);
    for (const spec::Pin& pin : plug_.pins) add_left_over(pin);
    for (const core::Check& check : record_.checks) {
      if (check.id == "supply" || check.id == "resolution" || check.id == "links") {
        adapter_.checks.push_back(check);
      } else if (check.id == "mapping") {
        adapter_.checks.push_back(mapping_by_cable(check));
      } else if (check.failed() && !check.id.starts_with("pin")) {
        adapter_.uncured.push_back(check.id);
      }
    }
    adapter_.checks.push_back(core::confirm("wires", unfed_.empty(),
                                            {socket_.section, std::max(plug_.basis, socket_.basis)},
                                            fmt::format("nothing on the plug feeds {}", core::join(unfed_))));
    if (!unknown_.empty()) {
      adapter_.checks.back().worsen(
          core::Verdict::warn, fmt::format("the specs do not say what to do with {}", core::join(unknown_)));
    }
    return std::move(adapter_);
  }

 private:
  void add_wire_to(const spec::Pin& pin) {
    const std::string function = pin.function();
    Wire& wire = adapter_.wires.emplace_back(Wire{.to = pin});
    const auto strap = std::ranges::find(spare_.lvds.straps, function, &spec::Strap::name);
    const bool is_strap = strap != spare_.lvds.straps.end();
    const std::vector<spec::Pin> sources = pins_for(plug_, function);
    if (function == spec::kNotConnected) {
      wire.note = "leave open";
    } else if (is_strap && (strap->low.mapping || sources.empty())) {
      wire.note = strap_note(*strap);
    } else if (function == spec::kSupply && record_.check("supply")->failed()) {
      wire.note = fmt::format("feed {} from a supply of its own", record_.check("supply")->found);
    } else if (sources.empty()) {
      const bool needed = pin.wire() || function == spec::kSupply || function == spec::kGround;
      (needed ? unfed_ : unknown_).push_back(pin.name);
      wire.note = needed ? "the plug does not have it" : "the plug does not have it; see the datasheet";
    } else {
      // Pins with one function are paired in order, and the plug's last takes the rest.
      const auto unused =
          std::ranges::find_if(sources, [&](const spec::Pin& each) { return !used_.contains(each.number); });
      wire.from = unused != sources.end() ? *unused : sources.back();
      used_.insert(wire.from->number);
      const std::string& volts = record_.check("supply")->found;
      if (!pin.wire() && function != spec::kGround)
        wire.note = function == spec::kSupply && !volts.empty() ? volts : "check the voltage";
    }
  }

  void add_left_over(const spec::Pin& pin) {
    const std::string function = pin.function();
    if (used_.contains(pin.number) || function == spec::kNotConnected) return;
    const std::vector<spec::Pin> same = pins_for(socket_, function);
    const bool shares_current =
        function == spec::kGround || (function == spec::kSupply && !record_.check("supply")->failed());
    adapter_.wires.push_back(shares_current && !same.empty() ? Wire{pin, same.back()}
                                                             : Wire{pin, {}, "leave open"});
  }

  std::string strap_note(const spec::Strap& strap) {
    const bool decided = strap.low.mapping && levels_;
    const spec::Level level = decided ? level_of(*levels_, strap.name) : spec::Level::open;
    const spec::StrapEffect* effect = strap.effect(level);
    if (effect == nullptr) {
      unknown_.push_back(strap.name);
      return fmt::format("tie low ({}) or high ({})", strap.low.str(), strap.high.str());
    }
    const core::Limit* high = spare_.find(spec::row::electrical::logic_high);
    const std::string volts =
        level == spec::Level::high && high != nullptr ? fmt::format(" ({})", high->str()) : "";
    return fmt::format("{} {}{}: {}", level == spec::Level::open ? "leave" : "tie", to_string(level), volts,
                       effect->str());
  }

  // The first three lanes of jeida-24 are jeida-18.
  [[nodiscard]] core::Check mapping_by_cable(const core::Check& as_plugged) const {
    const auto taken = spare_.lvds.mapping_with(levels_.value_or(spec::StrapLevels{}));
    const auto name = [](const std::optional<spec::Mapping>& mapping) {
      return std::string{mapping ? mapping->name : ""};
    };
    const bool drops_lanes =
        name(sent_).starts_with("jeida") && name(taken).starts_with("jeida") && taken->bits < sent_->bits;
    core::Check check =
        core::match("mapping", name(taken), drops_lanes ? name(taken) : name(sent_),
                    {as_plugged.section, std::max(fitted_.lvds.mapping_basis, spare_.lvds.mapping_basis)});
    check.expected = name(sent_);
    if (drops_lanes) check.worsen(core::Verdict::warn, "the lowest bits of each colour are lost");
    if (check.failed()) check.hint = "no wiring cures that; change the source's mapping";
    return check;
  }

  const spec::Panel& fitted_;
  const spec::Panel& spare_;
  const spec::Connector& plug_;
  const spec::Connector& socket_;
  std::optional<spec::Mapping> sent_;
  std::optional<spec::StrapLevels> levels_;
  core::Record record_;
  Adapter adapter_;
  std::set<int> used_;
  std::vector<std::string> unfed_;
  std::vector<std::string> unknown_;
};

}  // namespace

Adapter adapter(const spec::Panel& fitted, const spec::Panel& spare, const spec::StrapLevels& straps) {
  return CableMaker{fitted, spare, straps}.make();
}

}  // namespace compare

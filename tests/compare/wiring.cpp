#include "compare/wiring.h"

#include "spec/loader.h"
#include "support/support.h"

namespace {

const compare::Wire& wire_to(const compare::Adapter& adapter, std::string_view name) {
  const auto found = std::ranges::find_if(
      adapter.wires, [&](const compare::Wire& wire) { return wire.to && wire.to->name == name; });
  REQUIRE(found != adapter.wires.end());
  return *found;
}

std::string failing_with(const compare::Adapter& adapter) { return test::ids({.checks = adapter.checks}); }

spec::Panel m236_with(const char* change) {
  return spec::parse(fmt::format("format: 1\nextends: m236\n{}", change));
}

}  // namespace

TEST_CASE("the adapter sets the spare's strap for the mapping that the product sends") {
  const compare::Adapter adapter = compare::adapter(test::panel("v236bj1"), test::panel("v370"));
  CHECK_CONTAINS(wire_to(adapter, "SELLVDS").note, "tie high");
  CHECK_FALSE(wire_to(adapter, "SELLVDS").from);
  CHECK(failing_with(adapter).empty());
  const auto strapped =
      compare::adapter(test::panel("v236bj1"), test::panel("v370"), {{"SELLVDS", spec::Level::low}});
  CHECK_CONTAINS(wire_to(strapped, "SELLVDS").note, "leave open");
}

TEST_CASE("each wire joins two pins with one function, and every pin is accounted for") {
  for (const char* fitted : test::kModels) {
    for (const char* spare : test::kModels) {
      const compare::Adapter adapter = compare::adapter(test::panel(fitted), test::panel(spare));
      for (const compare::Wire& wire : adapter.wires) {
        CHECK((wire.from && wire.to ? wire.from->function() == wire.to->function() : !wire.note.empty()));
      }
      for (const spec::Pin& pin : find_connector(test::panel(spare).connectors, "lvds")->pins)
        wire_to(adapter, pin.name);
    }
  }
}

TEST_CASE("the adapter follows a pin that has moved") {
  const auto adapter =
      compare::adapter(test::panel("m236"), m236_with("connectors: {lvds: {pins: {1: RXO0+, 2: RXO0-}}}"));
  CHECK(wire_to(adapter, "RXO0+").from->number == 2);
  CHECK(wire_to(adapter, "RXO0+").to->number == 1);
}

TEST_CASE("a supply that the spare cannot take is not wired through") {
  const auto adapter = compare::adapter(
      test::panel("m236"), m236_with("electrical: {vcc: {min: 3, typ: 3.3, max: 3.6, unit: V}}"));
  CHECK(failing_with(adapter) == "supply");
  for (const compare::Wire& wire : adapter.wires)
    CHECK_FALSE((wire.from && wire.to && wire.to->name == "VCC"));
  CHECK_CONTAINS(wire_to(adapter, "VCC").note, "3..3.6 V");
}

TEST_CASE("no cable makes a second link, or another mapping") {
  CHECK_CONTAINS(failing_with(compare::adapter(test::panel("v370"), test::panel("m236"))), "links wires");
  CHECK(failing_with(compare::adapter(test::panel("m236"), m236_with("lvds: {mapping: jeida-24}"))) ==
        "mapping");
  CHECK_ERROR(compare::adapter(test::panel("m236"), m236_with("connectors: null")), "has no pins");
}

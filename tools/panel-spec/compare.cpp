#include "compare/compare.h"

#include "commands.h"
#include "compare/wiring.h"
#include "core/text.h"
#include "spec/loader.h"

namespace {

core::Record wire_record(const compare::Wire& wire) {
  core::Record record{.subject = wire.to ? fmt::format("pin {}", wire.to->number)
                                         : fmt::format("plug pin {}", wire.from->number)};
  for (const auto& [end, pin] : {std::pair{"from", &wire.from}, {"to", &wire.to}}) {
    record.set(fmt::format("{}_pin", end), *pin ? core::Value{(*pin)->number} : core::Value{});
    record.set(fmt::format("{}_name", end), *pin ? core::Value{(*pin)->name} : core::Value{});
  }
  record.set("note", wire.note);
  return record;
}

void print_adapter(cli::Session& session, const spec::Panel& fitted, const spec::Panel& spare,
                   compare::Adapter adapter) {
  session.sink().set_panel(spare.model, spare.datasheet.version);
  io::Rows rows{{"", fitted.model, "", "", spare.model, ""}};
  for (const compare::Wire& wire : adapter.wires) {
    if (!wants_text(session)) session.sink().add(wire_record(wire));
    const auto number = [](const std::optional<spec::Pin>& pin) {
      return pin ? std::to_string(pin->number) : "-";
    };
    rows.push_back({number(wire.from), wire.from ? wire.from->name : "", wire.from && wire.to ? "->" : "",
                    number(wire.to), wire.to ? wire.to->name : "", wire.note});
  }
  if (wants_text(session)) session.output().write(io::format_columns(rows, "rllr") + '\n');
  core::Record record{.subject = fmt::format("the cable from {}'s plug to {}", fitted.model, spare.model),
                      .values = {{"replaces", fitted.model}},
                      .checks = std::move(adapter.checks)};
  if (!adapter.uncured.empty()) {
    record.notes.push_back(
        fmt::format("no cable cures {}; compare without --wiring says more", core::join(adapter.uncured)));
  }
  session.sink().add(std::move(record));
}

}  // namespace

void add_compare(cli::Command& command) {
  const auto& wiring = command.flag("--wiring", "Print the adapter cable between their signal connectors");
  const auto& first = command.argument("FITTED", "The panel that the product was built for");
  const auto& second = command.argument("SPARE", "The panel to put in its place");
  command.action([&](cli::Session& session) {
    const spec::Panel fitted = spec::load(first, session.warner());
    const spec::Panel spare = spec::load(second, session.warner());
    std::vector<spec::Strap> straps = fitted.lvds.straps;
    straps.insert(straps.end(), spare.lvds.straps.begin(), spare.lvds.straps.end());
    const auto levels =
        core::at({"--strap"}, [&] { return spec::parse_strap_levels(session.options().straps, straps); });
    if (wiring) return print_adapter(session, fitted, spare, compare::adapter(fitted, spare, levels));
    session.sink().add(compare::compare(fitted, spare, levels));
  });
}

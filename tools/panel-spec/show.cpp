// show, get and pins: what one spec says.
#include "commands.h"
#include "core/text.h"
#include "spec/describe.h"
#include "spec/loader.h"
#include "spec/query.h"

namespace {

using Arguments = std::vector<std::string>;

spec::Panel panel_named(cli::Session& session, const Arguments& names) {
  if (names.size() > 1) throw core::Error{"unexpected argument {}; name one panel", core::quoted(names[1])};
  spec::Panel panel = names.empty() ? session.panel() : spec::load(names[0], session.warner());
  session.sink().set_panel(panel.model, panel.datasheet.version);
  return panel;
}

void show(cli::Session& session, const spec::Panel& panel) {
  if (wants_text(session)) return session.output().write(spec::describe(panel));
  session.sink().add({.subject = panel.model, .source = panel.file, .values = spec::flatten(panel)});
}

void get(cli::Session& session, const Arguments& paths) {
  if (paths.empty())
    throw core::Error{"no path given; try timing.clock.max, or timing for all of that section"};
  core::Record record{.subject = session.panel().model};
  std::string text;
  for (const std::string& path : paths) {
    for (auto& [key, value] : spec::query(session.panel(), path)) {
      text +=
          core::printable(key == io::yaml_key(path) ? value.str() : fmt::format("{} {}", key, value.str())) +
          '\n';
      record.set(key, std::move(value));
    }
  }
  if (wants_text(session)) return session.output().write(text);
  session.sink().add(std::move(record));
}

void pins(cli::Session& session, const spec::Panel& panel) {
  if (panel.connectors.empty())
    throw core::Error{"the spec of {} has no connectors; add them as panel-spec(5) shows", panel.model};
  for (const spec::Connector& connector : panel.connectors) {
    io::Rows rows;
    for (const spec::Pin& pin : connector.pins) {
      const std::string use = spec::describe(pin, panel.lvds);
      rows.push_back({std::to_string(pin.number), pin.name, use});
      if (wants_text(session)) continue;
      session.sink().add(
          {.subject = fmt::format("{} pin {}", connector.name, pin.number),
           .values = {
               {"connector", connector.name}, {"pin", pin.number}, {"name", pin.name}, {"function", use}}});
    }
    if (!wants_text(session)) continue;
    const std::string title =
        fmt::format("{} connector{}{}: {}", connector.name, connector.section.empty() ? "" : ", §",
                    connector.section, core::join(connector.parts, " or "));
    session.output().print("{}{}\n{}{}", &connector == panel.connectors.data() ? "" : "\n",
                           core::printable(title), io::format_columns(rows, "r", "  "),
                           connector.note.empty() ? "" : io::wrap(core::printable(connector.note), "  "));
  }
}

void add_for_one_panel(cli::Command& command, void (*print)(cli::Session&, const spec::Panel&)) {
  const auto& names = command.arguments("MODEL", "The panel, in place of --panel");
  command.action([&names, print](cli::Session& session) { print(session, panel_named(session, names)); });
}

}  // namespace

void add_show(cli::Command& command) { add_for_one_panel(command, show); }

void add_pins(cli::Command& command) { add_for_one_panel(command, pins); }

void add_get(cli::Command& command) {
  const auto& paths = command.arguments("PATH", "A figure such as timing.clock.max, or a section");
  command.action([&](cli::Session& session) { get(session, paths); });
}

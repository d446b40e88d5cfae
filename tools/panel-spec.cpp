#include <algorithm>

#include "cli/tool.h"
#include "compare/compare.h"
#include "core/text.h"
#include "io/columns.h"
#include "lint/lint.h"
#include "report/record_formats.h"
#include "spec/describe.h"
#include "spec/loader.h"
#include "spec/query.h"
#include "timing/draft_spec.h"
#include "timing/modes.h"

namespace {

using Arguments = std::vector<std::string>;

bool wants_text(const cli::Session& session) { return session.options().format == report::Format::text; }

spec::Panel panel_named(cli::Session& session, const Arguments& names) {
  if (names.size() > 1) throw core::Error{"unexpected argument {}; name one panel", core::quoted(names[1])};
  spec::Panel panel = names.empty() ? session.panel() : spec::load(names[0], session.warner());
  session.sink().set_panel(panel.model, panel.datasheet.version);
  return panel;
}

// One broken spec does not hide the others.
void each_spec(cli::Session& session, const std::vector<spec::SpecFile>& files,
               const std::function<void(const spec::Panel&)>& take) {
  for (const spec::SpecFile& file : files) {
    try {
      const spec::Panel panel = spec::load(file, session.warner());
      core::at({file.path}, [&] { take(panel); });
    } catch (const core::Error& error) {
      session.report(error);
    }
  }
}

void list(cli::Session& session) {
  io::Rows rows;
  each_spec(session, spec::known_specs(), [&](const spec::Panel& panel) {
    const std::string mapping{panel.lvds.mapping ? panel.lvds.mapping->name : "-"};
    rows.push_back({panel.model, fmt::format("{}x{}", panel.resolution.width, panel.resolution.height),
                    panel.lvds.links == 1 ? "1 link" : "2 links", mapping, panel.description});
    if (wants_text(session)) return;
    session.sink().add({.subject = panel.model,
                        .source = panel.file,
                        .values = {{"width", panel.resolution.width},
                                   {"height", panel.resolution.height},
                                   {"links", panel.lvds.links},
                                   {"mapping", mapping},
                                   {"description", panel.description}},
                        .panel = panel.model,
                        .datasheet = panel.datasheet.version});
  });
  if (wants_text(session)) session.output().write(io::format_columns(rows));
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

// A hundred sums that come out right are worth one line.
std::string lint_text(const core::Record& record, bool colour) {
  std::string text =
      fmt::format("{}  {}: {} of {} checks pass\n", report::verdict_word(record.verdict(), colour),
                  core::printable(record.subject), std::ranges::count_if(record.checks, &core::Check::passed),
                  record.checks.size());
  for (const core::Check& check : record.checks) {
    if (check.verdict == core::Verdict::pass) continue;
    text += fmt::format("  {} {}{}{}\n{}", to_string(check.verdict), core::printable(check.id),
                        check.section.empty() ? "" : ", §", core::printable(check.section),
                        io::wrap(core::printable(check.hint), "      "));
  }
  return text;
}

void lint_specs(cli::Session& session, Arguments names) {
  if (!session.options().panel.empty()) names.push_back(session.options().panel);
  std::vector<spec::SpecFile> files = names.empty() ? spec::known_specs() : std::vector<spec::SpecFile>{};
  for (const std::string& name : names) files.push_back(spec::find_spec(name));
  report::Sink& sink = session.sink();
  sink.set_layout(report::Format::text, "",
                  [&](const core::Record& record) { return lint_text(record, sink.settings().colour); });
  each_spec(session, files, [&](const spec::Panel& panel) { sink.add(lint::lint(panel)); });
}

void compare_specs(cli::Session& session, const std::string& first, const std::string& second) {
  const spec::Panel fitted = spec::load(first, session.warner());
  const spec::Panel spare = spec::load(second, session.warner());
  std::vector<spec::Strap> straps = fitted.lvds.straps;
  straps.insert(straps.end(), spare.lvds.straps.begin(), spare.lvds.straps.end());
  const auto levels =
      core::at({"--strap"}, [&] { return spec::parse_strap_levels(session.options().straps, straps); });
  session.sink().add(compare::compare(fitted, spare, levels));
}

void add_import(cli::Command& command) {
  const auto& model = command.text("--model", "NAME", "The model (default: the source's name for it)");
  const auto& links =
      command.integer("--links", "N", 1, 2, "The number of LVDS links, where the source does not say");
  const auto& mapping = command.parsed("--mapping", "NAME", spec::parse_mapping, "The mapping, likewise");
  const auto& select =
      command.text("--select", "MODE", "The mode with this name, size or number (default: the preferred)");
  const auto& files = command.arguments("FILE", "An EDID, a devicetree, a driver's source or any other mode");
  command.action([&](cli::Session& session) {
    if (files.size() > 1) throw core::Error{"a spec is drafted from one file; name only one"};
    session.each_input(files, [&](io::Input& input) {
      const std::vector<timing::Mode> modes = timing::read_modes(input);
      const timing::Mode mode =
          (select ? timing::select_modes(modes, *select) : timing::preferred_modes(modes)).at(0);
      if (modes.size() > 1 && !select) {
        session.warn(mode.where,
                     fmt::format("drafted from {} ({}), one of {} modes; --select chooses another",
                                 mode.str(), mode.name, modes.size()));
      }
      session.output().write(timing::draft_spec(mode, {model, links, mapping}, session.warner()));
    });
  });
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"panel-spec", "List, show, query, lint, compare and import panel specs"};
  tool.panel_option();
  tool.strap_option();
  tool.record_options();
  tool.encoding_option();
  const auto add = [&](const char* name, const char* summary, const char* placeholder, const char* help,
                       auto run) {
    cli::Command& command = tool.command(name, summary);
    command.action(
        [run, &words = command.arguments(placeholder, help)](cli::Session& session) { run(session, words); });
  };

  tool.command("list", "List the known panels").action(list);
  add("show", "Print a spec as tables", "MODEL", "The panel, in place of --panel",
      [](cli::Session& session, const Arguments& names) { show(session, panel_named(session, names)); });
  add("get", "Print single figures", "PATH", "A figure such as timing.clock.max, or a section", get);
  add("pins", "Print the connectors' pins", "MODEL", "The panel, in place of --panel",
      [](cli::Session& session, const Arguments& names) { pins(session, panel_named(session, names)); });
  add("lint", "Do the datasheet's arithmetic", "FILE", "A spec or a model (default: all that are known)",
      lint_specs);
  cli::Command& compare = tool.command("compare", "Say whether the second panel can replace the first");
  const auto& fitted = compare.argument("FITTED", "The panel that the product was built for");
  const auto& spare = compare.argument("SPARE", "The panel to put in its place");
  compare.action([&](cli::Session& session) { compare_specs(session, fitted, spare); });
  add_import(tool.command("import", "Draft a spec from a mode"));
  return tool.run(argc, argv);
}

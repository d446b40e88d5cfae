#include "commands.h"
#include "spec/layout.h"
#include "spec/loader.h"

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

std::vector<std::string> summary_columns(const spec::Panel& panel) {
  return {panel.model, fmt::format("{}x{}", panel.resolution.width, panel.resolution.height),
          spec::links_text(panel.lvds.links),
          std::string{panel.lvds.mapping ? panel.lvds.mapping->name : "-"}};
}

core::Record summary_record(const spec::Panel& panel) {
  return {.subject = panel.model,
          .source = panel.file,
          .values = {{"width", panel.resolution.width},
                     {"height", panel.resolution.height},
                     {"links", panel.lvds.links},
                     {"mapping", summary_columns(panel).back()},
                     {"description", panel.description},
                     {"compatible", panel.compatible},
                     {"links_basis", to_string(panel.lvds.links_basis)}},
          .panel = panel.model,
          .datasheet = panel.datasheet.version};
}

void list_panels(cli::Session& session, const std::vector<spec::Panel>& panels) {
  io::Rows rows;
  for (const spec::Panel& panel : panels) {
    rows.emplace_back(summary_columns(panel)).push_back(panel.description);
    if (!wants_text(session)) session.sink().add(summary_record(panel));
  }
  if (wants_text(session)) session.output().write(io::format_columns(rows));
}

void add_list(cli::Command& command) {
  command.action([](cli::Session& session) {
    std::vector<spec::Panel> panels;
    each_spec(session, spec::known_specs(), [&](const spec::Panel& panel) { panels.push_back(panel); });
    list_panels(session, panels);
  });
}

#include "commands.h"
#include "import_sheet.h"
#include "timing/draft_spec.h"
#include "timing/modes.h"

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
      if (is_datasheet(input)) return import_sheet(session, input, {model, links, mapping});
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

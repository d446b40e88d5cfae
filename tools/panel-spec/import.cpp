#include <algorithm>

#include "commands.h"
#include "core/list.h"
#include "core/text.h"
#include "import_sheet.h"
#include "io/escape.h"
#include "lint/lint.h"
#include "spec/loader.h"
#include "timing/draft_spec.h"
#include "timing/modes.h"

namespace {

// "ONE, OTHER and 5 more", for modes whose source names their panels.
std::string panels_among(const std::vector<timing::Mode>& modes) {
  constexpr size_t kShown = 6;
  std::vector<std::string> models;
  for (const timing::Mode& mode : modes) {
    if (!mode.model.empty()) core::add_once(models, mode.model);
  }
  return models.size() < 2 ? "" : ", for the panels " + core::join_first(models, kShown);
}

// One descriptor may serve several panels, and the draft is of the one that was asked for.
void narrow_to(std::string_view select, timing::Mode& mode) {
  if (!mode.descriptor) return;
  for (const std::string& compatible : std::vector{mode.descriptor->compatible}) {
    const std::string model = timing::model_of_compatible(compatible);
    if (!core::iequals(select, compatible) && !core::iequals(select, model)) continue;
    mode.model = model;
    mode.descriptor->compatible = {compatible};
  }
}

timing::Mode mode_to_draft(const cli::Session& session, std::vector<timing::Mode> modes,
                           const std::optional<std::string>& select) {
  for (timing::Mode& each : modes) narrow_to(select.value_or(""), each);
  const std::vector<timing::Mode> candidates = select ? timing::select_modes(modes, *select) : modes;
  timing::Mode mode = timing::preferred_modes(candidates).at(0);
  if (candidates.size() > 1) {
    session.warn(mode.where, core::printable(fmt::format(
                                 "drafted from {} ({}), one of {} modes{}; --select chooses another",
                                 mode.str(), mode.descriptor && !mode.model.empty() ? mode.model : mode.name,
                                 candidates.size(), panels_among(candidates))));
  }
  return mode;
}

// A driver's contradictions are not the user's to correct, so the draft owns up to them.
std::string errata_of(const cli::Session& session, const std::string& draft, const core::Location& where) {
  const spec::Panel panel = spec::parse(draft, "the draft");
  std::string lines;
  for (const core::Check& check : panel.driver ? lint::contradictions(panel) : std::vector<core::Check>{}) {
    session.warn(where, fmt::format("{}; recorded under errata", check.hint));
    lines +=
        fmt::format("  {}: {}\n", check.id, io::json_string(fmt::format("In the driver, {}.", check.hint)));
  }
  return lines.empty() ? "" : "errata:\n" + lines;
}

}  // namespace

void add_import(cli::Command& command) {
  const auto& model = command.text("--model", "NAME", "The model (default: the source's name for it)");
  const auto& links = command.integer("--links", "N", 1, spec::kMaxLinks,
                                      "The number of LVDS links, where the source does not say");
  const auto& mapping = command.parsed("--mapping", "NAME", spec::parse_mapping, "The mapping, likewise");
  const auto& select = command.text(
      "--select", "MODE", "The compatible, or the mode's name, size or number (default: the preferred)");
  const auto& source = command.text("--source", "TEXT", "What the file is part of, such as 'Linux 6.12'");
  const auto& files =
      command.arguments("FILE", "A datasheet (PDF or text), an EDID, a devicetree, a driver or any mode");
  command.action([&](cli::Session& session) {
    if (files.size() > 1) throw core::Error{"a spec is drafted from one file; name only one"};
    if (links == 3) throw core::Error{{"--links"}, "a panel cannot have 3 links; give 1, 2 or 4"};
    session.each_input(files, [&](io::Input& input) {
      if (is_datasheet(input)) return import_sheet(session, input, {model, links, mapping});
      const timing::Mode mode = mode_to_draft(session, timing::read_modes(input), select);
      const std::string draft = timing::draft_spec(mode, {model, links, mapping, source}, session.warner());
      session.output().write(draft + errata_of(session, draft, mode.where));
    });
  });
}

#include "commands.h"
#include "compare/search.h"
#include "core/text.h"
#include "spec/layout.h"
#include "spec/loader.h"

namespace {

void print_substitutes(cli::Session& session, const std::string& name,
                       const std::vector<spec::Panel>& panels) {
  const spec::Panel fitted = spec::load(name, session.warner());
  const auto straps = core::at(
      {"--strap"}, [&] { return spec::parse_strap_levels(session.options().straps, fitted.lvds.straps); });
  const std::vector<compare::Substitute> found = compare::substitutes(fitted, panels, straps);
  if (found.empty()) {
    throw core::OutOfSpec{"no other panel{} has the resolution or the size of {}; try find --diagonal",
                          panels.size() < spec::known_specs().size() ? " of those" : "", fitted.model};
  }
  io::Rows rows;
  for (const compare::Substitute& each : found) {
    std::string text = each.changes.empty() ? "no change known" : "change " + core::join(each.changes);
    if (!each.unknown.empty()) text += "; not known: " + core::join(each.unknown);
    rows.emplace_back(summary_columns(*each.panel)).push_back(text);
    if (wants_text(session)) continue;
    core::Record record = summary_record(*each.panel);
    record.set("replaces", fitted.model);
    record.set("changes", each.changes);
    record.set("unknown", each.unknown);
    session.sink().add(std::move(record));
  }
  if (wants_text(session)) session.output().write(io::format_columns(rows));
}

}  // namespace

void add_find(cli::Command& command) {
  const auto& resolution =
      command.parsed("--resolution", "WxH", compare::parse_resolution, "With these pixels");
  const auto& links = command.integer("--links", "N", 1, spec::kMaxLinks, "With this number of LVDS links");
  const auto& mapping =
      command.parsed("--mapping", "NAME", spec::parse_mapping, "With this mapping, perhaps by a strap");
  const auto& diagonal = command.parsed("--diagonal", "INCHES", compare::parse_diagonal,
                                        "Of this size, or in a range: 10..10.4");
  const auto& like =
      command.text("--like", "MODEL", "Rank substitutes for this panel, the least change first");
  command.action([&](cli::Session& session) {
    const compare::Wanted wanted{resolution, links, mapping, diagonal};
    std::vector<spec::Panel> panels;
    each_spec(session, spec::known_specs(), [&](const spec::Panel& panel) {
      if (wanted.fits(panel)) panels.push_back(panel);
    });
    if (panels.empty()) throw core::OutOfSpec{"no known panel has all of that; ask for less"};
    if (like) return print_substitutes(session, *like, panels);
    list_panels(session, panels);
  });
}

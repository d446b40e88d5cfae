#include "mode-options.h"
#include "timing/convert.h"

int main(int argc, char** argv) {
  cli::Tool tool{"panel-mode-convert", "Rewrite video modes from one format to another"};
  const auto& to = tool.to_option(timing::writable_formats());
  const auto& exact = tool.flag("--exact", "Refuse a mode that the format would change at all");
  tool.panel_option();
  tool.strap_option();
  const ModeInputs inputs{tool};
  const SourceOptions sending{tool};
  const BridgeAddress address{tool};

  return tool.run(argc, argv, [&](cli::Session& session) {
    const spec::Panel* panel = session.optional_panel();
    const spec::StrapLevels straps = session.straps();
    auto setup = sending.get(session);
    address.apply(setup);
    if (to == "edid") session.output().refuse_terminal("an EDID");
    std::vector<timing::Mode> modes;
    std::vector<std::string> passed_over;
    inputs.each(session, sending.context(), [&](const auto& more) {
      modes.insert(modes.end(), more.begin(), more.end());
      for (const std::string& what : more[0].passed_over)
        passed_over.push_back(fmt::format("{} ({})", what, more[0].where.file));
    });
    if (modes.empty()) return;  // each input has had its error

    const core::Warn warn = [&](const core::Location& where, const std::string& message) {
      if (exact) throw core::Error{where, "{}; without --exact this is only a warning", message};
      session.warn(where, message);
    };
    if (!passed_over.empty()) warn({}, "left out " + core::join(passed_over));
    const source::Setup* sender = setup ? &*setup : nullptr;
    session.output().write(timing::write_modes(modes, timing::format_named(to), warn, panel, straps, sender));

    for (const timing::Mode& mode : modes) {
      for (const std::string& note : mode.notes) session.warn(mode.where, note);
      if (panel == nullptr ||
          timing::check({static_cast<timing::Timing>(mode)}, *panel, {.straps = straps, .source = sender})
                  .verdict() != core::Verdict::fail)
        continue;
      session.warn(mode.where, fmt::format("{} is not legal for {}; panel-mode-check says why", mode.str(),
                                           panel->model));
    }
  });
}

#include <algorithm>

#include "mode-options.h"

int main(int argc, char** argv) {
  cli::Tool tool{"panel-mode-check", "Check video modes against a panel's timing limits"};
  static constexpr auto kUnneeded =
      std::to_array<std::string_view>({"mechanical", "absolute", "environment", "electrical", "connectors",
                                       "power-sequence", "optics", "labels", "reliability", "packing"});
  tool.panel_option(kUnneeded);
  tool.strap_option();
  const ModeInputs inputs{tool};
  const auto& any = tool.flag("--any", "Pass an input if any one of its modes passes");
  const SourceOptions sending{tool};
  const ConditionOptions bench{tool};
  const auto& ssc_frequency = tool.quantity("--ssc-frequency", "FREQUENCY", "kHz", core::Bare::refuse,
                                            "How fast the spread is modulated");
  tool.record_options();

  return tool.run(argc, argv, [&](cli::Session& session) {
    const spec::Panel& panel = session.panel();
    const auto setup = sending.get(session);
    timing::Conditions conditions = bench.get(session, setup);
    conditions.ssc_frequency_khz = ssc_frequency;
    inputs.each(session, sending.context(), [&](std::vector<timing::Mode> modes) {
      timing::drop_disabled_modes(modes, session.warner());
      std::vector<core::Verdict> verdicts;
      for (const timing::Mode& mode : modes) {
        core::Record record = timing::check(mode, panel, conditions);
        verdicts.push_back(record.verdict());
        session.sink().show(std::move(record));
      }
      session.sink().count(any ? std::ranges::min(verdicts) : std::ranges::max(verdicts));
    });
  });
}

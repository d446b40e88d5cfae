#include "commands.h"

void RigOptions::use(cli::Session& session, rig::Connection::Settings settings,
                     const std::function<void(rig::Connection&)>& work) const {
  if (settings.panel == nullptr) settings.panel = session.optional_panel();
  if (settings.logs) settings.output = &session.output();
  settings.bench = {accept_assumed || settings.bench.accept_assumed, mode.value_or("")};
  settings.rig = rig;
  settings.encoding = session.options().encoding;
  settings.trace = trace;
  settings.quiet = session.options().quiet;
  try {
    rig::Connection::during(settings, work);
  } catch (const rig::Stopped& stop) {
    session.warn(stop.what());
    rig::SignalGuard::pass_on();
  }
}

namespace {

void add_query_commands(cli::Tool& tool, const RigOptions& options) {
  const auto reporting = [&options](core::Record (*make)(rig::Connection&)) {
    return [&options, make](cli::Session& session) {
      core::Record record;
      options.use(session, {.bench = {.accept_assumed = true}}, [&](auto& rig) { record = make(rig); });
      const auto found = [&](const char* word) {
        return std::ranges::count(record.checks, word, &core::Check::found) > 0;
      };
      if (found("unfit")) session.exit_with(cli::kCannotRun);
      if (found("fault") || found("no answer")) session.exit_with(cli::kHardwareFault);
      session.sink().add(record);
    };
  };
  tool.command("status", "Say which signals are on").action(reporting(rig::status_of));
  tool.command("check", "See that every device answers and suits the panel; switch nothing")
      .action(reporting(rig::check_of));

  cli::Command& read = tool.command("read", "Read volts and amps, ready for panel-limits");
  const bool& each_pattern =
      read.flag("--patterns", "Read with each pattern that the spec has a current for");
  read.action([&](cli::Session& session) {
    std::vector<rig::RailReading> rails;
    core::Record record;
    options.use(session, {.panel = each_pattern ? &session.panel() : nullptr}, [&](auto& rig) {
      rails = rig::read_rails(rig, each_pattern);
      record = rig::readings_record(rig, rails);
    });
    if (session.options().format != report::Format::text) return session.sink().add(record);
    session.output().write(rig::readings_text(rails, record.simulated));
  });

  tool.command("edid", "Read the EDID over DDC").action([&](cli::Session& session) {
    session.output().refuse_terminal("an EDID");
    std::string edid;
    options.use(session, {}, [&](rig::Connection& rig) {
      edid = rig.bench().edid();
      if (rig.bench().equipment().simulated) rig.console().warn({}, "this EDID is simulated");
    });
    session.output().write(edid);
  });
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"panel-rig", "Power a panel up and down on a bench, show patterns and take readings"};
  const RigOptions options{
      tool.text("--rig", "FILE|sim", "The rig file, or the simulated bench (default: $PANEL_RIG)"),
      tool.text("--mode", "MODE", "The video mode, in place of the rig file's or the panel's typical one"),
      tool.flag("--accept-assumed", "Switch a panel whose sequence limits are not from its datasheet"),
      tool.flag("--trace", "Print every transfer on standard error")};
  tool.panel_option();
  tool.record_options();
  tool.encoding_option();
  add_power_commands(tool, options);
  add_query_commands(tool, options);
  add_picture_commands(tool, options);
  return tool.run(argc, argv);
}

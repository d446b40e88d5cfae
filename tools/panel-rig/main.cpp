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

  const auto print_readings = [&options](cli::Session& session, const spec::Panel* panel, const char* subject,
                                         auto take) {
    std::vector<rig::SensorReading> readings;
    core::Record record;
    (void)session.output();  // a file that cannot be written is refused before the work is done
    options.use(session, {.panel = panel}, [&](auto& rig) {
      readings = take(rig);
      record = rig::readings_record(rig, subject, readings);
    });
    // A file named .csv that was not asked to hold records is still for panel-limits.
    if (session.options().format == report::Format::json || session.options().demands_records())
      return session.sink().add(record);
    session.output().write(rig::readings_text(readings, record.simulated));
  };
  cli::Command& read = tool.command("read", "Read every sensor, ready for panel-limits");
  const bool& each_pattern =
      read.flag("--patterns", "Read with each pattern that the spec has a current for");
  read.action([print_readings, &each_pattern](cli::Session& session) {
    print_readings(session, each_pattern ? &session.panel() : nullptr, "supplies",
                   [&](auto& rig) { return rig::read_sensors(rig, each_pattern); });
  });
  tool.command("look", "Show the patterns for dots, lines and mura, and print the operator's findings")
      .action([print_readings](cli::Session& session) {
        print_readings(session, &session.panel(), "inspection by eye", rig::look);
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
  rig::occupy_standard_streams();
  cli::Tool tool{"panel-rig", "Power a panel up and down on a bench, show patterns and take readings"};
  const RigOptions options{
      tool.text("--rig", "FILE|sim", "The rig file, or the simulated bench (default: $PANEL_RIG)"),
      tool.text("--mode", "MODE", "The video mode, in place of the rig file's or the panel's typical one"),
      tool.flag("--accept-assumed", "Switch a panel whose sequence limits are not from its datasheet"),
      tool.flag("--trace", "Print every transfer on standard error")};
  tool.panel_option();
  tool.record_options();
  tool.encoding_option();
  char** const dashes = std::find(argv, argv + argc, std::string_view{"--"});
  add_power_commands(tool, options, static_cast<size_t>(std::max<ptrdiff_t>(0, argv + argc - dashes - 1)));
  add_query_commands(tool, options);
  add_picture_commands(tool, options);
  return tool.run(argc, argv);
}

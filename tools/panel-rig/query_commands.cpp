#include "commands.h"
#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "sequencer/preflight.h"

namespace {

using core::Check;
using core::Verdict;

core::Record record_of(std::string subject, Connection& rig) {
  core::Record record{.subject = std::move(subject), .simulated = rig.bench().equipment().simulated};
  if (rig.panel() == nullptr) return record;
  record.panel = rig.panel()->model;
  record.datasheet = rig.panel()->datasheet.version;
  return record;
}

void add_trouble(Connection& rig, core::Record& record) {
  if (rig.trouble().empty()) return;
  record.checks.push_back({.id = "last-run",
                           .verdict = Verdict::fail,
                           .found = "unfinished",
                           .hint = rig.trouble() + ", so the panel may be powered; run 'panel-rig off'"});
}

core::Record status_of(Connection& rig, cli::Session& session) {
  core::Record record = record_of("signals", rig);
  for (const rig::SignalStatus& each : rig.bench().signals()) {
    record.set(io::identifier(each.signal), to_string(each.state));
    if (!each.fault.empty()) {
      record.checks.push_back(
          {.id = each.signal, .verdict = Verdict::fail, .found = "no answer", .hint = each.fault});
      session.exit_with(cli::kHardwareFault);
    } else if (!each.confirmed) {
      const char* why = each.state == rig::State::unknown
                            ? "is not driven yet, or cannot be read back"
                            : "cannot be read back, so this is how it was last switched";
      record.notes.push_back(fmt::format("{}: {} {}", each.signal, each.channel, why));
    }
  }
  add_trouble(rig, record);
  return record;
}

Check wiring_check(Connection& rig) {
  if (rig.panel() == nullptr) return core::unchecked("wiring", "no panel was given; add -p");
  try {
    rig.local().approve(rig.local().usual_cycle());
  } catch (const core::Error& error) {
    return {.id = "wiring", .verdict = Verdict::fail, .found = "unfit", .hint = error.str()};
  }
  const bool assumed = !rig::assumed_limits(*rig.panel()).empty();
  Check check = core::confirm("wiring", true, {"", assumed ? core::Basis::assumed : core::Basis::stated});
  check.found = "fits";
  if (assumed) check.hint = "the panel's sequence limits are assumed, so switching needs --accept-assumed";
  return check;
}

core::Record check_of(Connection& rig, cli::Session& session) {
  core::Record record = record_of("rig " + rig.name(), rig);
  const rig::Equipment has = rig.bench().equipment();
  std::vector<std::string> roles;
  for (const auto& [present, role] : {std::pair{has.display, "display"},
                                      {has.meter, "meter"},
                                      {has.flicker, "flicker"},
                                      {has.positioner, "positioner"},
                                      {has.vcom, "vcom"},
                                      {has.ddc, "ddc"}}) {
    if (present) roles.emplace_back(role);
  }
  record.set("roles", roles);
  bool faulty = false;
  for (const rig::DeviceStatus& each : rig.bench().devices()) {
    Check check = core::confirm(each.name, each.answers);
    check.found = "answers";
    check.hint = each.identity;
    if (!each.answers) check = core::unchecked(each.name, each.identity + ", but it has no way to answer");
    if (!each.fault.empty())
      check = {.id = each.name, .verdict = Verdict::fail, .found = "fault", .hint = each.fault};
    if (!each.fault.empty() && each.on_the_panel && has.signals && !rig.bench().lit_for()) {
      check =
          core::unchecked(each.name, "it does not answer, but the panel is off; check again inside 'with'");
    }
    faulty = faulty || check.verdict == Verdict::fail;
    record.checks.push_back(std::move(check));
  }
  if (!rig.is_nested() && (has.signals || record.checks.empty())) {
    record.checks.push_back(wiring_check(rig));
    if (record.checks.back().verdict == Verdict::fail) session.exit_with(cli::kCannotRun);
  }
  if (faulty) session.exit_with(cli::kHardwareFault);
  add_trouble(rig, record);
  return record;
}

std::vector<rig::RailReading> read_rails(Connection& rig, cli::Session& session, bool each_pattern) {
  if (!rig.trouble().empty()) rig.console().warn({}, rig.trouble() + "; run 'panel-rig off'");
  if (!each_pattern) {
    for (const rig::SignalStatus& each : rig.bench().signals()) {
      if (each.state == rig::State::off) rig.console().warn({}, each.signal + " is off");
    }
    return rig.bench().rails();
  }
  const rig::TestSetup setup{rig.bench(), session.panel(), rig.console()};
  const auto patterns = rig::rated_patterns(setup.panel);
  if (patterns.empty())
    throw core::Error{"{} has no current limit for any pattern; leave --patterns out", setup.panel.model};
  std::vector<rig::RailReading> all;
  rig.while_lit([&](bool) {
    for (const std::string& pattern : patterns) {
      setup.show(pattern);
      for (rig::RailReading& rail : rig.bench().rails()) {
        if (rail.signal == "vcc") rail.amps_id = "current-" + pattern;
        all.push_back(std::move(rail));
      }
    }
  });
  return all;
}

// What the spec has no name for is a comment, so that panel-limits takes the rest.
void print_rails(const std::vector<rig::RailReading>& rails, bool simulated, io::Output& output) {
  if (simulated) output.write("# simulated\n");
  for (const rig::RailReading& rail : rails) {
    const std::string volts = core::format_number(rail.volts, 4);
    const std::string amps = core::format_number(rail.amps, 4);
    if (!rail.volts_id.empty()) output.print("{}={}V\n", rail.volts_id, volts);
    if (!rail.amps_id.empty()) output.print("{}={}A\n", rail.amps_id, amps);
    if (rail.amps_id.empty()) output.print("# {}: {} V, {} A\n", core::printable(rail.signal), volts, amps);
  }
}

void read_command(cli::Session& session, const RigOptions& options, bool each_pattern) {
  std::vector<rig::RailReading> rails;
  core::Record record;
  Connection::during(session, options, {}, [&](Connection& rig) {
    rails = read_rails(rig, session, each_pattern);
    record = record_of("supplies", rig);
  });
  if (session.options().format == report::Format::text)
    return print_rails(rails, record.simulated, session.output());
  for (const rig::RailReading& rail : rails) {
    record.set(io::identifier(rail.signal) + "_v", core::round_to(rail.volts, 4));
    record.set(io::identifier(rail.amps_id.empty() ? rail.signal + "-current" : rail.amps_id) + "_a",
               core::round_to(rail.amps, 4));
  }
  session.sink().add(record);
}

}  // namespace

void add_query_commands(cli::Tool& tool, const RigOptions& options) {
  const auto reporting = [&options](core::Record (*make)(Connection&, cli::Session&)) {
    return stoppable([&options, make](cli::Session& session) {
      core::Record record;
      Connection::during(session, options, {.only_checks = true},
                         [&](Connection& rig) { record = make(rig, session); });
      session.sink().add(record);
    });
  };
  tool.command("status", "Say which signals are on").action(reporting(status_of));
  tool.command("check", "See that every device answers and suits the panel; switch nothing")
      .action(reporting(check_of));

  cli::Command& read = tool.command("read", "Read volts and amps, ready for panel-limits");
  const bool& each_pattern =
      read.flag("--patterns", "Read with each pattern that the spec has a current for");
  read.action(stoppable([&](cli::Session& session) { read_command(session, options, each_pattern); }));

  tool.command("edid", "Read the EDID over DDC").action(stoppable([&](cli::Session& session) {
    session.output().refuse_terminal("an EDID");
    std::string edid;
    Connection::during(session, options, {}, [&](Connection& rig) {
      edid = rig.bench().edid();
      if (rig.bench().equipment().simulated) rig.console().warn({}, "this EDID is simulated");
    });
    session.output().write(edid);
  }));
}

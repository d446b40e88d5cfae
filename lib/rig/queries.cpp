// The commands that report on a bench: status, check and read.
#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "rig/commands.h"
#include "sequencer/preflight.h"
#include "spec/rows.h"

namespace rig {
namespace {

using core::Check;

core::Record record_of(std::string subject, Connection& rig) {
  core::Record record{.subject = std::move(subject), .simulated = rig.bench().equipment().simulated};
  if (rig.panel() == nullptr) return record;
  record.panel = rig.panel()->model;
  record.datasheet = rig.panel()->datasheet.version;
  return record;
}

double rounded(const SensorReading& reading) {
  return reading.signal.empty() ? core::tidy(reading.value, 7) : core::round_to(reading.value, 4);
}

Check failed(std::string id, std::string found, std::string hint) {
  return {.id = std::move(id),
          .verdict = core::Verdict::fail,
          .found = std::move(found),
          .hint = std::move(hint)};
}

void add_trouble(Connection& rig, core::Record& record) {
  if (rig.trouble().empty()) return;
  record.checks.push_back(
      failed("last-run", "unfinished", rig.trouble() + ", so the panel may be powered; run 'panel-rig off'"));
}

// An output that has changed by itself.
void add_surprise(const SignalStatus& status, core::Record& record) {
  if (!status.confirmed || status.left == State::unknown || status.left == status.state) return;
  const std::string hint =
      fmt::format("it was left {}; look for a {} on {}, and run 'panel-rig off'", to_string(status.left),
                  status.state == State::on ? "stuck output" : "trip or a reset", status.channel);
  record.checks.push_back({.id = status.signal + "-state",
                           .verdict = core::Verdict::warn,
                           .found = std::string{to_string(status.state)},
                           .expected = std::string{to_string(status.left)},
                           .hint = hint});
  if (status.state == State::on) record.checks.back().worsen(core::Verdict::fail);
}

Check wiring_check(Connection& rig) {
  if (rig.panel() == nullptr) return core::unchecked("wiring", "no panel was given; add -p");
  try {
    rig.local().approve(rig.local().usual_cycle());
  } catch (const core::Error& error) {
    return failed("wiring", "unfit", error.str());
  }
  const bool assumed = !assumed_limits(*rig.panel()).empty();
  Check check = core::confirm("wiring", true, {"", assumed ? core::Basis::assumed : core::Basis::stated});
  check.found = "fits";
  if (assumed) check.hint = "the panel's sequence limits are assumed, so switching needs --accept-assumed";
  return check;
}

Check device_check(const DeviceStatus& device, Bench& bench) {
  if (!device.fault.empty() && device.on_the_panel && bench.equipment().signals && !bench.lit_for())
    return core::unchecked(device.name,
                           "it does not answer, but the panel is off; check again inside 'with'");
  if (!device.fault.empty()) return failed(device.name, "fault", device.fault);
  if (!device.answers) return core::unchecked(device.name, device.identity + ", but it has no way to answer");
  Check check = core::confirm(device.name, device.answers);
  check.found = "answers";
  check.hint = device.identity;
  return check;
}

}  // namespace

core::Record status_of(Connection& rig) {
  core::Record record = record_of("signals", rig);
  for (const SignalStatus& each : rig.bench().signals()) {
    record.set(io::identifier(each.signal), to_string(each.state));
    add_surprise(each, record);
    if (!each.fault.empty()) {
      record.checks.push_back(failed(each.signal, "no answer", each.fault));
    } else if (!each.confirmed) {
      const char* why = each.state == State::unknown
                            ? "is not driven yet, or cannot be read back"
                            : "cannot be read back, so this is how it was last switched";
      record.notes.push_back(fmt::format("{}: {} {}", each.signal, each.channel, why));
    }
  }
  add_trouble(rig, record);
  return record;
}

core::Record check_of(Connection& rig) {
  core::Record record = record_of("rig " + rig.name(), rig);
  const Equipment has = rig.bench().equipment();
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
  for (const DeviceStatus& each : rig.bench().devices())
    record.checks.push_back(device_check(each, rig.bench()));
  if (std::ranges::none_of(record.checks, &Check::failed)) {
    for (const SignalStatus& each : rig.bench().signals()) {
      if (!each.fault.empty())
        record.checks.push_back(failed(each.signal + "-state", "no answer", each.fault));
      add_surprise(each, record);
    }
  }
  if (!rig.is_nested() && (has.signals || record.checks.empty())) record.checks.push_back(wiring_check(rig));
  add_trouble(rig, record);
  return record;
}

std::vector<SensorReading> read_sensors(Connection& rig, bool each_pattern) {
  if (!rig.trouble().empty()) rig.console().warn({}, rig.trouble() + "; run 'panel-rig off'");
  if (!each_pattern) {
    for (const SignalStatus& each : rig.bench().signals()) {
      if (each.state == State::off) rig.console().warn({}, each.signal + " is off");
    }
    return rig.bench().readings();
  }
  const TestSetup setup{rig.bench(), *rig.panel(), rig.console()};
  std::vector<std::string> patterns;
  for (const spec::PatternRows& rows : spec::kPatternRows) {
    if (setup.panel.find(rows.current) != nullptr) patterns.emplace_back(rows.name);
  }
  if (patterns.empty())
    throw core::Error{"{} has no current limit for any pattern; leave --patterns out", setup.panel.model};
  std::vector<SensorReading> all;
  rig.while_lit([&](bool) {
    for (const std::string& pattern : patterns) {
      setup.show(pattern);
      for (SensorReading& reading : rig.bench().readings()) {
        if (reading.signal == "vcc" && reading.unit == "A") reading.name = "current-" + pattern;
        if (!reading.signal.empty() || pattern == patterns.back()) all.push_back(std::move(reading));
      }
    }
  });
  return all;
}

// What the spec has no name for is a comment, so that panel-limits takes the rest.
std::string readings_text(const std::vector<SensorReading>& readings, bool simulated) {
  std::string text = simulated ? "# simulated\n" : "";
  for (const SensorReading& each : readings) {
    text += fmt::format("{}{}={}{}\n", each.for_limits ? "" : "# ", core::printable(each.name),
                        core::format_number(rounded(each)), each.unit);
  }
  return text;
}

core::Record readings_record(Connection& rig, std::string subject,
                             const std::vector<SensorReading>& readings) {
  core::Record record = record_of(std::move(subject), rig);
  for (const SensorReading& each : readings) {
    const bool is_level = !each.signal.empty() && each.unit == "V";
    std::string key =
        io::identifier((is_level ? each.signal : each.name) + ' ' + (each.unit == "%" ? "pct" : each.unit));
    while (each.signal.empty() && record.value(key) != nullptr) key.insert(0, "other_");
    record.set(key, rounded(each));
  }
  return record;
}

}  // namespace rig

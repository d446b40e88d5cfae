#include <unistd.h>

#include <filesystem>

#include "commands.h"
#include "core/number.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"
#include "io/image/reader.h"
#include "pattern/pattern.h"

namespace {

using namespace std::chrono_literals;
using rig::Millis;

std::optional<Millis> as_time(std::optional<double> ms) {
  return ms ? std::optional{Millis{*ms}} : std::nullopt;
}

/// The options of the commands that use a meter.
struct MeterOptions {
  explicit MeterOptions(cli::Command& command)
      : settle_ms{command.quantity("--settle", "TIME", "ms", core::Bare::refuse,
                                   "Wait this long after each change (default: 500ms)")},
        no_zero{command.flag("--no-zero", "Do not zero the meter first")} {}

  /// Makes sure that every device answers, before a panel is powered or warmed up for nothing.
  [[nodiscard]] rig::TestSetup test_setup(Connection& rig, cli::Session& session) const {
    for (const rig::DeviceStatus& device : rig.bench().devices()) {
      if (!device.fault.empty() && !device.on_the_panel)
        throw core::HardwareFault{core::Location{device.name}, "{}", device.fault};
    }
    rig::TestSetup setup{rig.bench(), session.panel(), rig.console()};
    setup.settle = as_time(settle_ms).value_or(setup.settle);
    return setup;
  }

  const std::optional<double>& settle_ms;
  const bool& no_zero;
};

void show(cli::Session& session, const RigOptions& options, const std::vector<std::string>& what,
          std::optional<Millis> hold) {
  if (what.size() > 1) throw core::Error{"one picture is shown at a time; give one"};
  if (what.empty() && ::isatty(STDIN_FILENO) == 1)
    throw core::Error{"nothing to show; name a pattern, or pipe in a picture"};
  const std::string name = what.empty() ? "-" : what[0];
  const bool is_file = name == "-" || (!pattern::is_pattern(name) && (std::filesystem::exists(name) ||
                                                                      name.find_first_of("./") != name.npos));
  const auto read_picture = [&] {
    io::Input input = session.open(name);
    return io::read_image(input);
  };
  const io::Image image = is_file ? read_picture() : pattern::draw(name, session.panel());
  rig::require_size(image, session.panel());

  Connection::during(session, options, {}, [&](Connection& rig) {
    const rig::Equipment has = rig.bench().equipment();
    rig::require_device(has.display, "display");
    if (has.simulated && !rig.is_nested()) rig.console().warn({}, "the bench is simulated");
    const rig::TestSetup setup{rig.bench(), session.panel(), rig.console()};
    rig.while_lit([&](bool powered_for_it) {
      rig.bench().show(image, is_file ? "" : core::lower(name));
      if (hold) return setup.wait(*hold, "showing " + name);
      if (has.simulated || rig.is_nested() || (!powered_for_it && has.display_outlives_us)) return;
      rig.console().warn({}, "showing it until Ctrl-C");
      while (true) rig.bench().pause(1s);
    });
  });
}

std::string sheet_head(bool simulated, const spec::Panel& panel, const rig::MeasureOptions& options) {
  std::string text = simulated ? "# simulated\n" : "";
  if (options.warm_up && *options.warm_up < 1000ms * panel.optics.warm_up_s.value_or(0)) {
    text += fmt::format("# note: The warm-up of {} was {}.\n",
                        core::format_quantity(*panel.optics.warm_up_s / 60, "min"),
                        *options.warm_up == 0ms ? "skipped" : "cut short");
  }
  std::vector<std::string> header = optics::readings_header();
  header.emplace_back("warm_up_s");
  return text + io::csv_row(header);
}

std::string sheet_row(const std::string& serial, const rig::Reading& reading) {
  const rig::Light& light = reading.light;
  const auto colour = light.x ? std::optional{optics::Chromaticity{*light.x, *light.y}} : std::nullopt;
  std::vector<std::string> row = optics::readings_row(serial, reading.planned, light.luminance_cd_m2, colour);
  row.push_back(core::format_number(reading.warmed / 1s, 0));
  return io::csv_row(row);
}

void measure(cli::Session& session, const RigOptions& options, const MeterOptions& meter,
             const rig::MeasureOptions& what, const std::string& serial) {
  if (session.options().format == report::Format::json)
    throw core::Error{"readings are CSV; optics-calc check turns them into JSON"};
  (void)rig::readings_to_take(session.panel(), what);
  Connection::during(session, options, {.streams = true}, [&](Connection& rig) {
    const rig::Equipment has = rig.bench().equipment();
    rig::require_device(has.meter, "light meter");
    const rig::TestSetup setup = meter.test_setup(rig, session);
    std::string head = sheet_head(has.simulated, setup.panel, what);
    const auto print = [&](const rig::Reading& reading) {
      rig.stream(std::exchange(head, {}) + sheet_row(serial, reading));
    };
    try {
      rig.while_lit([&](bool) { rig::measure(setup, what, print); });
    } catch (const std::exception&) {
      if (head.empty()) rig.stream("# fault: the measuring was cut short\n");
      throw;
    }
  });
}

void add_measure(cli::Tool& tool, const RigOptions& options) {
  cli::Command& command =
      tool.command("measure", "Read light at the spec's patterns and points, for optics-calc");
  const auto& serial = command.text("--serial", "TEXT", "The unit's serial number, for the first column");
  const auto& patterns = command.texts("--pattern", "NAME", "Measure only this pattern; may be repeated");
  const auto& points = command.texts("--point", "N", "Measure only this point; may be repeated");
  const auto& warm_up =
      command.quantity("--warm-up", "TIME", "ms", core::Bare::refuse, "In place of the spec's warm-up time");
  const bool& no_warm_up = command.flag("--no-warm-up", "Skip the warm-up; the readings say so");
  const auto& meter = command.hold<MeterOptions>(command);
  command.action(stoppable([&](cli::Session& session) {
    rig::MeasureOptions what{patterns, {}, no_warm_up ? 0ms : as_time(warm_up), !meter.no_zero};
    for (const std::string& point : points) {
      const auto number = core::to_integer(point);
      if (!number || *number < 1 || *number > 9999)
        throw core::Error{"--point cannot be {}; give its number in the spec", core::quoted(point)};
      what.points.push_back(static_cast<int>(*number));
    }
    measure(session, options, meter, what, serial.value_or(""));
  }));
}

core::Record use_meter(Connection& rig, const rig::TestSetup& setup, const rig::VcomOptions& options,
                       bool tune) {
  core::Record record;
  rig.while_lit([&](bool powered_for_it) {
    record = tune ? rig::tune_vcom(setup, options) : rig::check_flicker(setup, options);
    if (tune && powered_for_it && !options.commit)
      record.notes.emplace_back("The panel is off again and has forgotten the code; --commit stores it.");
  });
  return record;
}

void add_vcom(cli::Tool& tool, const RigOptions& options) {
  cli::Command& command = tool.command("vcom", "Read, set or tune the panel's Vcom, or check its flicker");
  const auto& action = command.argument("ACTION", "get, set, tune or check");
  const auto& codes = command.arguments("CODE", "For set: the code, in decimal or 0x hex");
  const bool& commit =
      command.flag("--commit", "Also write the non-volatile memory, which allows few writes");
  const auto& pattern = command.text("--pattern", "NAME", "The flicker pattern (default: dot-inversion)");
  const auto& limit =
      command.quantity("--max-flicker", "PERCENT", "%", core::Bare::accept, "Fail above this flicker");
  const auto& meter = command.hold<MeterOptions>(command);
  command.action(stoppable([&](cli::Session& session) {
    const std::vector<std::string> actions{"get", "set", "tune", "check"};
    if (std::ranges::count(actions, action) == 0)
      throw core::Error{"unknown action {}; {}", core::quoted(action), core::suggest(action, actions)};
    const auto code = codes.size() == 1 ? core::to_integer(codes[0]) : std::nullopt;
    if (action == "set" ? !code || *code < 0 || *code > 0xFFFF : !codes.empty())
      throw core::Error{"only 'set' takes a code, and it takes one; write it like: vcom set 2048"};
    if (commit && (action == "get" || action == "check"))
      throw core::Error{"'{}' changes nothing; leave --commit out", action};
    const rig::VcomOptions how{pattern.value_or(rig::VcomOptions{}.pattern), limit, !meter.no_zero, commit};
    const bool uses_meter = action == "tune" || action == "check";
    if (uses_meter) (void)pattern::Pattern{how.pattern, pattern::Canvas::of(session.panel())};

    core::Record record;
    Connection::during(session, options, {}, [&](Connection& rig) {
      rig::Bench& bench = rig.bench();
      rig::require_device(bench.equipment().vcom || action == "check", "Vcom chip");
      rig::require_device(bench.equipment().flicker || !uses_meter, "flicker meter");
      if (uses_meter) {
        record = use_meter(rig, meter.test_setup(rig, session), how, action == "tune");
      } else {
        record = code ? rig::set_vcom(bench, static_cast<int>(*code), commit) : rig::read_vcom(bench);
      }
    });
    session.sink().add(record);
  }));
}

}  // namespace

void add_picture_commands(cli::Tool& tool, const RigOptions& options) {
  cli::Command& command = tool.command("show", "Put a pattern or a picture on the panel");
  const auto& what = command.arguments(
      "PATTERN|FILE", "A pattern of panel-pattern, or a picture; none or - is standard input");
  const auto& hold = command.quantity("--hold", "TIME", "ms", core::Bare::refuse, "Return after this long");
  command.action(stoppable([&](cli::Session& session) { show(session, options, what, as_time(hold)); }));
  add_measure(tool, options);
  add_vcom(tool, options);
}

#include <unistd.h>

#include <filesystem>

#include "commands.h"
#include "core/number.h"
#include "core/text.h"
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

  options.use(session, {}, [&](auto& rig) { rig::show(rig, image, is_file ? "" : core::lower(name), hold); });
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
  command.action([&](cli::Session& session) {
    rig::MeasureOptions what{patterns,
                             {},
                             no_warm_up ? 0ms : as_time(warm_up),
                             !meter.no_zero,
                             serial.value_or(cli::Session::dut().serial),
                             cli::Session::dut().started};
    for (const std::string& point : points) {
      const auto number = core::to_integer(point);
      if (!number || *number < 1 || *number > 9999)
        throw core::Error{"--point cannot be {}; give its number in the spec", core::quoted(point)};
      what.points.push_back(static_cast<int>(*number));
    }
    if (session.options().format == report::Format::json && session.options().demands_records())
      throw core::Error{"readings are CSV; optics-calc check turns them into JSON"};
    (void)rig::readings_to_take(session.panel(), what);
    options.use(session, {.output = &session.output()},
                [&](auto& rig) { rig::measure_sheet(rig, what, as_time(meter.settle_ms)); });
  });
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
  command.action([&](cli::Session& session) {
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
    options.use(session, {}, [&](rig::Connection& rig) {
      if (uses_meter) {
        record = rig::measure_flicker(rig, how, as_time(meter.settle_ms), action == "tune");
      } else {
        record =
            code ? rig::set_vcom(rig.bench(), static_cast<int>(*code), commit) : rig::read_vcom(rig.bench());
      }
    });
    session.sink().add(record);
  });
}

}  // namespace

void add_picture_commands(cli::Tool& tool, const RigOptions& options) {
  cli::Command& command = tool.command("show", "Put a pattern or a picture on the panel");
  const auto& what = command.arguments(
      "PATTERN|FILE", "A pattern of panel-pattern, or a picture; none or - is standard input");
  const auto& hold = command.quantity("--hold", "TIME", "ms", core::Bare::refuse, "Return after this long");
  command.action([&](cli::Session& session) { show(session, options, what, as_time(hold)); });
  add_measure(tool, options);
  add_vcom(tool, options);
}

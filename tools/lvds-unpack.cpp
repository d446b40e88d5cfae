#include <cmath>
#include <filesystem>

#include "core/text.h"
#include "io/hints.h"
#include "io/image/reader.h"
#include "io/image/writer.h"
#include "lvds-options.h"
#include "lvds/diagnosis/diagnose.h"
#include "lvds/measure.h"
#include "pattern/pattern.h"
#include "spec/rows.h"
#include "timing/formats/modeline.h"
#include "timing/solver.h"

namespace {

std::vector<std::string> output_formats() {
  std::vector<std::string> formats = io::image_output_formats();
  formats.emplace_back("modeline");
  return formats;
}

struct Options {
  cli::Tool& tool;
  LinkOptions wire{tool};
  const std::optional<io::Size>& size =
      tool.parsed("--size", "WxH", io::Size::parse, "The size of the frames, in place of the panel's");
  const std::optional<long>& frames =
      tool.integer("--frames", "N", 1, 1'000'000'000, "Stop after N whole frames");
  const std::optional<std::string>& signals =
      tool.text("--signals", "CLOCK,LANE,...", "The wires of a capture, link by link");
  const std::string& from = tool.choice("--from", "FORMAT", lvds::source_formats(), "",
                                        "The input's form, if it is not to be detected");
  const std::string& to = tool.to_option(output_formats());
  const bool& diagnose = tool.flag("--diagnose", "Name the wiring faults");
  const std::optional<std::string>& expect =
      tool.text("--expect", "PICTURE", "The file or pattern that was sent (default: diagnose)");
  const std::vector<std::string>& files = tool.input_files();
};

/// One run's options and link, for its three jobs.
struct Unpacker {
  cli::Session& session;
  const Options& options;
  lvds::Link link = options.wire.link(session);
  const spec::Panel* panel = session.optional_panel();
  std::optional<io::Size> size = size_or_panel(session, options.size);

  std::unique_ptr<lvds::WordSource> open(io::Input& input) const {
    io::widen_pipe(input.descriptor());
    lvds::SourceOptions reading{link};
    const std::string signals = options.signals.value_or("");
    for (const std::string_view name : core::words(signals, ",")) reading.signals.emplace_back(name);
    return lvds::open_source(input, options.from, reading);
  }

  void write_frames(io::Input& input, std::string_view format) const {
    session.output().refuse_terminal("a picture");
    io::widen_pipe(session.output().descriptor());
    const auto source = open(input);
    lvds::FrameOptions framing{options.wire.active_only(), size, options.frames, source->is_serial()};
    if (!framing.may_stop_short && io::writes_strips(format)) {
      framing.take_rows = [&](const io::Strip& strip) { io::write_strip(session.output(), strip, format); };
    }
    const auto warn = [&](const std::string& message) { input.warn(0, message); };
    lvds::read_frames(*source, link, framing, warn, [&](const lvds::Frame& frame) {
      if (const io::Size found = frame.image.size; found != size.value_or(found)) {
        throw core::Error{"a frame is {0}, not {1}; check --mapping and --links, or give --size {0}",
                          found.str(), size->str()};
      }
      io::write_image(session.output(), frame.image, format);
    });
  }

  void set_clock(timing::Mode& mode) const {
    if (mode.clock_hz > 0 && !options.wire.clock_hz()) return;
    if (!options.wire.clock_hz() && panel == nullptr)
      throw core::Error{"this format has no time base; give --clock or -p"};
    const double clock_hz =
        options.wire.clock_hz() ? *options.wire.clock_hz() : timing::typical_mode(*panel).clock_hz;
    mode.clock_hz = std::llround(clock_hz);
    mode.notes.push_back(fmt::format("the clock is not measured: {} is {}",
                                     core::format_quantity(clock_hz / 1e6, "MHz"),
                                     options.wire.clock_hz() ? "from --clock" : "the panel's typical"));
  }

  void write_modelines(io::Input& input) const {
    if (options.wire.active_only())
      throw core::Error{"without blanking there is no timing; leave out --active-only"};
    const bool needs_syncs = panel != nullptr && panel->lvds.syncs == spec::Syncs::used;
    for (timing::Mode& mode : lvds::measure(*open(input), link, {size, options.frames, needs_syncs})) {
      set_clock(mode);
      for (const std::string& note : mode.notes) input.warn(0, note);
      session.output().print("{}\n", timing::to_modeline(mode));
    }
  }

  [[nodiscard]] io::Image expected_picture() const {
    const std::string name = options.expect.value_or("diagnose");
    if (!options.expect || (pattern::is_pattern(name) && !std::filesystem::is_regular_file(name))) {
      if (!size) throw core::Error{"the pattern {} needs a size; give -p or --size, or --expect FILE", name};
      return pattern::Pattern{name, {{*size, link.maximum()}, panel != nullptr ? &panel->optics : nullptr}}
          .draw();
    }
    io::Input input = session.open(name);
    io::Image image = io::read_image(input, {.raw_size = size, .maximum = link.maximum()});
    if (image.size != options.size.value_or(image.size)) {
      throw core::Error{input.where(), "it is {}, but --size says {}; give the picture that was sent",
                        image.size.str(), size->str()};
    }
    return image;
  }

  void diagnose(io::Input& input, const io::Image& expected) const {
    lvds::DiagnoseOptions hints{.active_only = options.wire.active_only()};
    if (panel != nullptr) hints.strap = panel->lvds.mapping_strap();
    hints.syncs_low = panel != nullptr && panel->lvds.syncs == spec::Syncs::low;
    if (const core::Limit* total = panel != nullptr ? panel->find(spec::row::timing::htotal) : nullptr;
        total && total->typ()) {
      hints.line_total = static_cast<int>(*total->typ()) * panel->lvds.links;
    }
    core::Record record = lvds::diagnose(*open(input), link, expected, hints);
    record.source = input.name();
    session.sink().add(std::move(record));
  }
};

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"lvds-unpack", "Turn LVDS lane words or a capture into frames, a timing or a diagnosis"};
  tool.panel_option();
  tool.strap_option();
  const Options options{tool};
  tool.record_options();

  return tool.run(argc, argv, [&](cli::Session& session) {
    const Unpacker unpacker{session, options};
    if (options.diagnose || options.expect) {
      if (options.to != output_formats().front())
        throw core::Error{"a diagnosis is a verdict; choose its form with --format, not --to"};
      const io::Image expected = unpacker.expected_picture();
      session.each_input(options.files, [&](io::Input& input) { unpacker.diagnose(input, expected); });
      return;
    }
    if (session.options().demands_records())
      throw core::Error{"--format is for the verdict of --diagnose; choose the form of frames with --to"};
    session.each_input(options.files, [&](io::Input& input) {
      options.to == "modeline" ? unpacker.write_modelines(input) : unpacker.write_frames(input, options.to);
    });
  });
}

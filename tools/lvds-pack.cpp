#include "io/hints.h"
#include "lvds-options.h"
#include "lvds/packer.h"
#include "timing/modes.h"
#include "timing/solver.h"

namespace {

struct Options {
  cli::Tool& tool;
  LinkOptions wire{tool};
  const std::optional<std::string>& mode =
      tool.text("--mode", "MODE", "The raster: a modeline, vic:N, dmt:N or a file");
  const std::optional<io::Size>& size =
      tool.parsed("--size", "WxH", io::Size::parse, "The size of the frames, which raw RGB does not say");
  const bool& syncs = tool.flag("--syncs", "Send HSYNC and VSYNC");
  const bool& reserved = tool.flag("--reserved", "Send the reserved bits high");
  const std::string& from = tool.choice("--from", "FORMAT", io::image_input_formats(), "",
                                        "The input's form, if it is not to be detected");
  const std::string& to = tool.to_option(lvds::sink_formats());
  const bool& table = tool.flag("--table", "Print which bit rides in which slot");
  const std::vector<std::string>& files = tool.arguments("FILE", "The pictures; none or - is standard input");
};

std::optional<timing::Timing> choose_timing(cli::Session& session, const Options& options, bool needs_clock) {
  if (options.mode)
    return core::at({"--mode"}, [&] { return timing::named_mode(*options.mode, session.warner()); });
  if (options.wire.active_only() && !needs_clock) return std::nullopt;
  if (const spec::Panel* panel = session.optional_panel()) return timing::typical_mode(*panel);
  if (options.wire.active_only()) return std::nullopt;
  throw core::Error{
      "no raster given; use -p MODEL or --mode MODE, or --active-only to leave out the blanking"};
}

bool sends_syncs(cli::Session& session, bool asked) {
  const spec::Panel* panel = session.optional_panel();
  const spec::Syncs rule = panel != nullptr ? panel->lvds.syncs : spec::Syncs::ignored;
  if (asked && rule == spec::Syncs::low)
    session.warn(fmt::format("{} needs HSYNC and VSYNC held low, so --syncs is ignored", panel->model));
  return rule == spec::Syncs::used || (asked && rule != spec::Syncs::low);
}

void pack_file(io::Input& input, const io::ImageOptions& reading, lvds::Packer& packer) {
  io::widen_pipe(input.descriptor());
  io::FrameReader frames{input, reading};
  std::optional<io::Size> size = reading.raw_size;
  while (const auto shape = frames.next_frame()) {
    if (shape->size != size.value_or(shape->size)) {
      throw core::Error{
          "frame {} is {}, not {}; scale it, or give its own size with --mode or with --active-only --size",
          frames.frame_number(), shape->size.str(), size->str()};
    }
    size = shape->size;
    if (frames.frame_number() == 1 && frames.stored_maximum() != shape->maximum) {
      input.warn(0, fmt::format("its samples run to {}, and are scaled to the mapping's {}",
                                frames.stored_maximum(), shape->maximum));
    }
    packer.send(frames, *shape);
  }
  if (frames.frame_number() == 0) throw core::Error{"it is empty; give a picture"};
}

void pack(cli::Session& session, const Options& options) {
  const lvds::Link link = options.wire.link(session);
  if (options.table) {
    session.output().write(lvds::describe_slots(link));
    return;
  }
  std::optional<double> clock_hz = options.wire.clock_hz();
  const auto timing = choose_timing(session, options, options.to == "vcd" && !clock_hz);
  if (!clock_hz && timing) clock_hz = timing->clock_hz;
  if (clock_hz) *clock_hz /= link.count();

  std::optional<io::Size> size = options.size;
  if (!size)
    size = timing ? io::Size::checked(timing->h.active, timing->v.active) : size_or_panel(session, {});
  const lvds::Raster raster{options.wire.active_only() ? std::nullopt : timing,
                            sends_syncs(session, options.syncs), options.reserved};

  io::widen_pipe(session.output().descriptor());
  const auto sink = lvds::open_sink(session.output(), options.to, {link, clock_hz});
  lvds::Packer packer{link, raster, *sink};
  session.each_input(options.files, [&](io::Input& input) {
    // Words that followed a broken frame would be out of step.
    if (session.exit_code() == cli::kDone) pack_file(input, {options.from, size, link.maximum()}, packer);
  });
  sink->finish();
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"lvds-pack", "Turn frames into LVDS lane words"};
  tool.panel_option();
  tool.strap_option();
  const Options options{tool};
  return tool.run(argc, argv, [&](cli::Session& session) { pack(session, options); });
}

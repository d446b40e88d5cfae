#include "cli/tool.h"
#include "core/text.h"
#include "power/check.h"
#include "power/formats/timeline_reader.h"
#include "power/plot.h"
#include "power/signals.h"
#include "power/trend.h"
#include "waveform/listing.h"

namespace {

double parse_positive(std::string_view text, std::string_view unit) {
  const double value = core::parse_quantity(text, unit);
  if (value <= 0) throw core::Error{"{} is not above 0; correct it", core::quoted(text)};
  return value;
}

struct Options {
  cli::Tool& tool;
  const bool& list = tool.flag("--list", "Show the channels of a capture, and judge nothing");
  const std::string& from = tool.choice("--from", "FORMAT", {"plan", "vcd", "csv"}, "",
                                        "The input's form, if it is not to be detected");
  const std::vector<std::string>& map =
      tool.texts("--map", "SIGNAL=COLUMN", "The column that holds a signal, as in vcc=CH1,current=CH4");
  const std::vector<std::string>& ignored = tool.texts("--ignore", "COLUMN", "A column that does not matter");
  const std::vector<std::string>& scales =
      tool.texts("--scale", "SIGNAL=FACTOR", "Multiply a column, as for a 10:1 probe or a shunt");
  const std::vector<std::string>& thresholds =
      tool.texts("--threshold", "SIGNAL=VOLTS", "Where a signal counts as on (default: half way)");
  const std::vector<std::string>& inverted =
      tool.texts("--invert", "SIGNAL", "The signal was captured active low");
  const std::optional<double>& period =
      tool.quantity("--sample-period", "TIME", "s", core::Bare::refuse, "For a table with no time base");
  const bool& join = tool.flag("--join", "The files are the channels of one capture");
  const bool& each_cycle = tool.flag("--each-cycle", "Report each cycle, and not only the worst of all");
  cli::PlotOptions plot = tool.plot_options();
  const std::vector<std::string>& files = tool.input_files();

  [[nodiscard]] power::CaptureSettings settings(const spec::PowerSequence& sequence) const {
    if (plot.file && files.size() > 1 && !join)
      throw core::Error{"--plot draws one input; give one file at a time"};
    power::CaptureSettings all{.period_s = period};
    for (const std::string& text : ignored) {
      for (const std::string_view name : core::words(text, ",")) all.ignored.emplace_back(core::trim(name));
    }
    power::each_setting(sequence, "--map", map,
                        [&](auto& name, auto text) { all.probes[name].column = text; });
    power::each_setting(sequence, "--scale", scales,
                        [&](auto& name, auto text) { all.probes[name].scale = parse_positive(text, ""); });
    power::each_setting(sequence, "--threshold", thresholds, [&](auto& name, auto text) {
      all.probes[name].threshold_v = parse_positive(text, "V");
    });
    for (const std::string& name : power::signal_names(sequence, "--invert", inverted))
      all.probes[name].inverted = true;
    return all;
  }
};

void judge(const power::Timeline& timeline, const std::string& source, const Options& options,
           cli::Session& session) {
  std::vector<core::Plot> plots;
  if (options.plot.wanted() && timeline.run && power::has_trend(*timeline.run)) {
    plots.push_back({"Burn-in", power::plot_trend(*timeline.run, session.panel(), "Burn-in: " + source)});
  } else if (options.plot.wanted()) {
    plots.push_back(
        {"Power sequence", power::plot(timeline, session.panel(), "Power sequence in " + source)});
  }
  const auto add = [&](core::Record record) {
    if (!plots.empty() && options.plot.file) session.write_file(*options.plot.file, plots[0].svg);
    record.source = source;
    if (options.plot.embed) record.plots = plots;
    plots.clear();
    session.sink().add(std::move(record));
  };
  if (options.each_cycle) return power::check_cycles(timeline, session.panel(), add);
  add(power::check(timeline, session.panel()));
}

void list(const Options& options, cli::Session& session) {
  if (options.plot.wanted() || options.from == "plan")
    throw core::Error{"--list shows the channels of a capture; leave out --plot and --from plan"};
  session.each_input(options.files, [&](io::Input& input) {
    for (core::Record& record :
         waveform::list_channels(*waveform::open(input, {options.period, options.from}))) {
      record.source = input.name();
      session.sink().add(std::move(record));
    }
  });
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"power-seq-check", "Check a plan, a rig log or a capture against a panel's power sequence"};
  tool.panel_option();
  tool.record_options();
  const Options options{tool};
  return tool.run(argc, argv, [&](cli::Session& session) {
    if (options.list) return list(options, session);
    const spec::Panel& panel = session.panel();
    const power::CaptureSettings settings = options.settings(power::probe_names(panel));
    if (!options.join) {
      return session.each_input(options.files, [&](io::Input& input) {
        judge(power::read_timeline(input, panel, settings, options.from), input.name(), options, session);
      });
    }
    power::CaptureReader reader{panel, settings};
    session.each_input(options.files, [&](io::Input& input) { reader.read(input, options.from); });
    if (session.exit_code() == cli::kDone)
      judge(reader.finish(), core::join(options.files), options, session);
  });
}

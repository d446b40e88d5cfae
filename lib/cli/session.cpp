#include "cli/session.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "core/text.h"
#include "core/timestamp.h"
#include "io/process.h"
#include "spec/loader.h"

namespace cli {
namespace {

void print_diagnostic(const std::string& tool, const core::Location& where, std::string_view message) {
  std::string text =
      fmt::format("{}: {}{}", tool, core::printable(where.str()), where.file.empty() ? "" : ": ");
  for (const std::string_view line : core::split(message, '\n')) text += core::printable(line) + '\n';
  std::fputs(text.c_str(), stderr);
}

}  // namespace

const spec::Panel* Session::optional_panel() {
  if (panel_) return &*panel_;
  const std::string name = options_.panel.empty() ? io::environment("PANEL") : options_.panel;
  if (!name.empty()) {
    panel_ = core::at({options_.panel.empty() ? "$PANEL" : ""},
                      [&] { return spec::load(name, warner(), options_.unneeded); });
    if (sink_) sink_->set_panel(panel_->model, panel_->datasheet.version);
  }
  return panel_ ? &*panel_ : nullptr;
}

const spec::Panel& Session::panel() {
  if (const spec::Panel* named = optional_panel()) return *named;
  throw core::Error{"no panel given; use -p MODEL, -p FILE or $PANEL ('panel-spec list' shows the models)"};
}

spec::StrapLevels Session::straps() {
  if (options_.straps.empty()) return {};
  const spec::Lvds& lvds = panel().lvds;
  return core::at({"--strap"}, [&] { return spec::parse_strap_levels(options_.straps, lvds.straps); });
}

core::Dut Session::dut() {
  const auto text = [](const char* name) { return std::string{core::trim(io::environment(name))}; };
  core::Dut dut{text("PANEL_SERIAL"), text("PANEL_STARTED"), text("PANEL_LOT"), text("PANEL_STATION"),
                text("PANEL_OPERATOR")};
  if (dut.serial.empty()) return {};
  if (!dut.started.empty() && !core::try_timestamp(dut.started)) {
    throw core::Error{core::Location{"$PANEL_STARTED"},
                      "{} is not an ISO 8601 time; set it with 'date -Iseconds'", core::quoted(dut.started)};
  }
  return dut;
}

io::Input Session::open(const std::string& path) {
  io::Input input = io::Input::open(path);
  input.on_warning = warner();
  input.encoding = options_.encoding;
  input.before_wait = [this] {
    if (output_) output_->flush();
  };
  return input;
}

void Session::each_input(const std::vector<std::string>& paths, const std::function<void(io::Input&)>& read) {
  if (paths.empty() && ::isatty(STDIN_FILENO) == 1) warn("reading from the terminal; end with Ctrl-D");
  for (const std::string& path : paths.empty() ? std::vector<std::string>{"-"} : paths) {
    try {
      io::Input input = open(path);
      core::at(input.where(), [&] { read(input); });
    } catch (const core::HardwareFault&) {
      throw;
    } catch (const core::Error& error) {
      if (output_ && error.where().file == output_->name()) throw;
      report(error);
    }
  }
}

io::Output& Session::output() {
  if (!output_) output_.emplace(io::Output::open(options_.output));
  return *output_;
}

void Session::write_file(const std::string& path, std::string_view bytes) const {
  const auto place = [](const std::string& name) {
    std::error_code error;
    const auto full = std::filesystem::weakly_canonical(std::filesystem::absolute(name, error), error);
    return error ? name : full.string();
  };
  if (options_.output != "-" && place(path) == place(options_.output))
    throw core::Error{core::Location{path}, "--output names this file too; name another"};
  io::Output file = io::Output::open(path);
  file.write(bytes);
  file.commit();
}

report::Sink& Session::sink() {
  if (!sink_) {
    const bool colour =
        output().is_terminal() && io::environment("NO_COLOR").empty() && io::environment("TERM") != "dumb";
    // Records that were asked for in a file or for a program are data, which --quiet leaves alone.
    const bool quiet = options_.quiet && options_.output == "-" && options_.format == report::Format::text;
    sink_.emplace(output(), report::Sink::Settings{options_.format, colour, quiet, tool_, version_, dut()});
    if (panel_) sink_->set_panel(panel_->model, panel_->datasheet.version);
  }
  return *sink_;
}

void Session::warn(const core::Location& where, const std::string& message) const {
  if (!options_.quiet) print_diagnostic(tool_, where, message);
}

core::Warn Session::warner() const {
  return [this](const core::Location& where, const std::string& message) { warn(where, message); };
}

void Session::report(const core::Error& error) {
  const bool hardware = dynamic_cast<const core::HardwareFault*>(&error) != nullptr;
  const bool out_of_spec = dynamic_cast<const core::OutOfSpec*>(&error) != nullptr;
  error_exit_ =
      std::max<int>(error_exit_, hardware ? kHardwareFault : (out_of_spec ? kOutOfSpec : kCannotRun));
  try {
    if (output_) output_->flush();   // so that a terminal shows things in order
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first error is the one to report
  }
  print_diagnostic(tool_, error.where(), error.what());
}

int Session::finish() {
  if (output_ && error_exit_ == kDone) output_->commit();
  if (output_) output_->flush();
  return exit_code();
}

int Session::exit_code() const {
  if (error_exit_ != kDone) return error_exit_;
  if (forced_exit_) return *forced_exit_;
  const core::Verdict worst = sink_ ? sink_->worst() : core::Verdict::pass;
  return worst == core::Verdict::fail || (options_.strict && worst != core::Verdict::pass) ? kOutOfSpec
                                                                                           : kDone;
}

}  // namespace cli

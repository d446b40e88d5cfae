#pragma once

#include "cli/command.h"
#include "cli/session.h"

namespace cli {

struct PlotOptions {
  const std::optional<std::string>& file;
  const bool& embed;

  [[nodiscard]] bool wanted() const { return file || embed; }
};

/// A program. It has --output and --quiet, and adds the other shared options that apply to it, so that
/// they are worded alike everywhere. Their values are used through the Session.
class Tool : public Command {
 public:
  Tool(std::string name, std::string summary);

  /// --panel. A tool starts sooner for naming the sections of a spec that it never looks at.
  void panel_option(spec::Sections unneeded = {});
  /// --strap.
  void strap_option();
  /// --format and --strict, for a tool that writes records.
  void record_options();
  /// --strict alone.
  void strict_option();
  /// --to. Without it, the format is the one that --output's extension stands for, else the first.
  const std::string& to_option(std::vector<std::string> formats);
  /// --plot and --embed-plots.
  PlotOptions plot_options();
  /// --encoding, for a tool that reads text.
  void encoding_option();
  /// --encoding and the FILE arguments.
  const std::vector<std::string>& input_files();

  /// Parses the command line, runs the action or the subcommand's, and gives the exit code.
  /// This is the one place where errors become messages and exit codes.
  int run(int argc, char** argv, Action action = {});

 private:
  SharedOptions shared_;
  std::function<void()> after_parsing_ = [] {};
};

}  // namespace cli

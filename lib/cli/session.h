#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "io/input.h"
#include "io/output.h"
#include "report/sink.h"
#include "spec/panel.h"
#include "spec/spec_file.h"

namespace cli {

enum ExitCode { kDone = 0, kOutOfSpec = 1, kCannotRun = 2, kHardwareFault = 3 };

/// The values of the options that the tools share.
struct SharedOptions {
  std::string panel;
  spec::Sections unneeded;  ///< of its spec
  std::vector<std::string> straps;
  std::string output = "-";
  std::string encoding;
  report::Format format = report::Format::text;
  bool format_given = false;  ///< by --format, not by the extension of --output
  bool strict = false;
  bool quiet = false;

  /// True when --format asks for records, which a command that writes something else refuses.
  [[nodiscard]] bool demands_records() const { return format_given && format != report::Format::text; }
};

/// One run of a tool: its panel, inputs, output and diagnostics.
class Session {
 public:
  Session(std::string tool, std::string version, const SharedOptions& options)
      : tool_{std::move(tool)}, version_{std::move(version)}, options_{options} {}

  [[nodiscard]] const SharedOptions& options() const { return options_; }

  /// The panel of --panel or $PANEL. Throws when there is none.
  const spec::Panel& panel();
  /// The same, or nullptr when none is named.
  const spec::Panel* optional_panel();
  /// The levels given with --strap.
  spec::StrapLevels straps();

  /// The unit of $PANEL_SERIAL and its kin; all empty without a serial. Throws for a start that is no time.
  [[nodiscard]] static core::Dut dut();

  /// Opens a file, or "-". Its warnings are printed, and our output is flushed before it waits.
  io::Input open(const std::string& path);
  /// Calls `read` on each file, or on standard input when there is none. A file that cannot be read is
  /// reported and makes the exit code 2, and the rest are still read.
  void each_input(const std::vector<std::string>& paths, const std::function<void(io::Input&)>& read);

  /// Standard output, or the file of --output, which appears only if the tool gets to its end.
  io::Output& output();
  /// Writes another file that the user named, such as a plot, with the same care as --output.
  void write_file(const std::string& path, std::string_view bytes) const;
  /// Records, written to output() in the format asked for. Their verdicts make the exit code.
  report::Sink& sink();

  /// "tool: file:line: message" on standard error, unless --quiet.
  void warn(const core::Location& where, const std::string& message) const;
  void warn(const std::string& message) const { warn({}, message); }
  /// warn(), as a function for the library.
  [[nodiscard]] core::Warn warner() const;
  /// Prints the error and makes the exit code 2; or 3 for a HardwareFault, or 1 for OutOfSpec.
  void report(const core::Error& error);
  /// Sets the exit code outright, as when passing on a child's.
  void exit_with(int code) { forced_exit_ = code; }

  /// Completes the output, and gives the exit code.
  int finish();
  [[nodiscard]] int exit_code() const;

 private:
  std::string tool_;
  std::string version_;
  const SharedOptions& options_;
  std::optional<spec::Panel> panel_;
  std::optional<io::Output> output_;
  std::optional<report::Sink> sink_;
  int error_exit_ = kDone;
  std::optional<int> forced_exit_;
};

}  // namespace cli

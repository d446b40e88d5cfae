#include <unistd.h>

#include <algorithm>

#include "cli/tool.h"
#include "commands.h"
#include "core/text.h"

int main(int argc, char** argv) {
  cli::Tool tool{"panel-report", "Gather the other tools' JSON records into one report on a unit or a lot"};
  const auto names = core::names_of(report::report_formats(), &report::ReportFormat::name);
  const auto& to = tool.to_option(names);
  const auto& format = tool.choice("--format", "FORMAT", names, "", "The same as --to");
  const auto& title = tool.text("--title", "TEXT", "The report's title");
  const auto& require =
      tool.text("--require", "FILE", "The checks that a unit must pass; gives PASS, FAIL or ERROR");
  const auto& lot = tool.flag("--lot", "Report on many units: yield, failures, spread and drift");
  const auto& expected = tool.texts("--expect", "TOOL", "Fail unless this tool left a record");
  const auto& step =
      tool.text("--run", "NAME", "Run the arguments as a step, and pass its records on with any crash");
  const auto& no_records =
      tool.flag("--no-records", "With --run: the step prints no records, and must exit 0");
  tool.strict_option();
  const auto& arguments = tool.input_files();

  return tool.run(argc, argv, [&](cli::Session& session) {
    if (step && (lot || require)) throw core::Error{"--run makes no report; leave out --lot and --require"};
    if (step) return run_step(*step, arguments, !no_records, session);
    if (no_records) throw core::Error{"--no-records describes a step; give --run too"};
    if (lot && !expected.empty()) throw core::Error{"--expect is for one unit; give a lot --require"};

    Request request{arguments.empty() ? std::vector<std::string>{"-"} : arguments, title,
                    *std::ranges::find(report::report_formats(), format.empty() ? to : format,
                                       &report::ReportFormat::name)};
    if (require) {
      io::Input input = session.open(*require);
      request.required = report::read_requirements(input);
    }
    for (const std::string& list : expected) {
      for (const std::string_view name : core::words(list, ", ")) request.expected_tools.emplace_back(name);
    }
    if (std::ranges::count(request.files, "-") > 0 && ::isatty(STDIN_FILENO) == 1)
      session.warn("reading from the terminal; end with Ctrl-D");
    lot ? report_lot(request, session) : report_unit(request, session);
  });
}

#include <algorithm>

#include "commands.h"
#include "core/text.h"
#include "report/record_reader.h"

namespace {

// What went wrong belongs in the report too, since whoever reads it later sees no exit code.
void add_trouble(report::Report& report, const std::string& step, const std::string& trouble,
                 cli::Session& session) {
  session.warn(core::Location{step}, trouble);
  report.add(report::step_record(step, trouble));
}

// Adds the ids of the file's checks to `ids`.
void gather(const std::string& path, const Request& request, report::Report& report,
            std::set<std::string>& ids, cli::Session& session) {
  const std::string name = path == "-" ? "<stdin>" : path;
  size_t records = 0;
  try {
    io::Input input = session.open(path);
    report::read_records(input, [&](core::Record record, const core::Location&) {
      ++records;
      if (!request.required.empty() && report::is_verdict_record(record)) return;
      for (const core::Check& check : record.checks) ids.insert(check.id);
      report.add(std::move(record));
    });
    if (records == 0)
      add_trouble(report, name, "it holds no record; did the step that writes it fail?", session);
  } catch (const core::Error& error) {
    add_trouble(report, core::Location{name, error.where().line}.str(), error.what(), session);
  }
}

}  // namespace

void report_unit(const Request& request, cli::Session& session) {
  report::Report report{request.title.value_or("Panel report"), session.options().strict};
  std::set<std::string> ids;
  for (const std::string& path : request.files) gather(path, request, report, ids, session);
  for (const std::string& tool : request.expected_tools) {
    if (std::ranges::count(report.records(), tool, &core::Record::tool) == 0)
      add_trouble(report, tool, "it was expected, but left no record", session);
  }
  if (report.checks() == 0)
    add_trouble(report, "the records", "nothing to check: none of them holds a check", session);
  report::warn_of_misspellings(request.required, ids, session.warner());
  report.conclude(request.required, cli::Session::dut());

  // Even with nothing to go on, a failing report replaces any earlier one.
  session.output().write(request.format.write(report, session.sink().settings().colour));
  session.sink().count(report.verdict());
  if (report.result() == report::Result::error) {
    session.exit_with(cli::kHardwareFault);
  } else if (ids.empty()) {
    session.exit_with(cli::kCannotRun);
  }
}

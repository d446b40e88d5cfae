#include <filesystem>

#include "commands.h"
#include "core/text.h"
#include "lot/collector.h"
#include "lot/formats.h"

namespace {

// A large lot has more files than fit on a command line.
std::set<std::string> record_files_in(const std::string& folder) {
  std::set<std::string> files;
  try {
    for (const auto& entry : std::filesystem::recursive_directory_iterator{folder}) {
      const std::string extension = core::lower(entry.path().extension().string());
      if (extension == ".json" || extension == ".jsonl") files.insert(entry.path().string());
    }
  } catch (const std::filesystem::filesystem_error& error) {
    throw core::Error{"cannot list all of it: {}", error.code().message()};
  }
  if (files.empty()) throw core::Error{"this folder holds no .json file"};
  return files;
}

void collect(const std::string& path, lot::Collector& collector, cli::Session& session) {
  try {
    io::Input input = session.open(path);
    if (!input.is_folder()) return collector.read(input);
    for (const std::string& file : record_files_in(path)) {
      if (!std::filesystem::is_directory(file)) collect(file, collector, session);
    }
  } catch (const core::Error& error) {
    collector.add_bad_file({error.where().file.empty() ? core::Location{path} : error.where(), error.what()});
  }
}

void write_lot(const lot::Summary& summary, const report::ReportFormat& format, cli::Session& session) {
  io::Output& output = session.output();
  if (format.name == "text") return output.write(lot::to_text(summary, session.sink().settings().colour));
  if (format.name == "html") return output.write(lot::to_html(summary));
  if (format.name == "csv") return lot::write_csv(summary, output);
  if (format.name == "json")
    return lot::each_record(summary,
                            [&](const core::Record& record) { output.write(report::to_json(record)); });
  report::Report report{summary.title, session.options().strict};
  lot::each_record(summary, [&](core::Record record) { report.add(std::move(record)); });
  output.write(format.write(report, false));
}

}  // namespace

void report_lot(const Request& request, cli::Session& session) {
  lot::Collector collector{request.required};
  for (const std::string& path : request.files) collect(path, collector, session);
  const lot::Lot lot = std::move(collector).finish();
  for (const lot::BadFile& file : lot.bad_files) session.warn(file.where, file.why);
  report::warn_of_misspellings(request.required, lot.check_ids, session.warner());

  const lot::Summary summary{lot, request.title.value_or("Lot report")};
  write_lot(summary, request.format, session);
  session.sink().count(lot::lot_record(summary).verdict());
  if (lot.units.empty()) {
    session.warn("nothing to check: no record names a unit");
    session.exit_with(cli::kCannotRun);
  } else if (summary.result() == report::Result::error && !request.required.empty()) {
    session.exit_with(cli::kHardwareFault);
  }
}

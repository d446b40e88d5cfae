#include "report/report.h"
#include "fuzz/fuzz.h"
#include "report/record_reader.h"

FUZZ_TARGET(report, "report") {
  report::Report report{"title", false};
  report::read_records(input,
                       [&](core::Record record, const core::Location&) { report.add(std::move(record)); });
  for (const report::ReportFormat& format : report::report_formats()) format.write(report, false);
}

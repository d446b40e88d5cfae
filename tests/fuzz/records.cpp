#include "fuzz/fuzz.h"
#include "report/record_formats.h"
#include "report/record_reader.h"

FUZZ_TARGET(records, "records") {
  report::read_records(input,
                       [](const core::Record& record, const core::Location&) { report::to_text(record); });
}

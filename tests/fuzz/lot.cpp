#include "fuzz/fuzz.h"
#include "lot/collector.h"
#include "lot/formats.h"

FUZZ_TARGET(lot, "lot") {
  const report::Requirements required{{.id = "vcc"}};
  lot::Collector collector{required};
  collector.read(input);
  const lot::Lot lot = std::move(collector).finish();
  const lot::Summary summary{lot, "title"};
  io::Output output = io::Output::memory();
  lot::write_csv(summary, output);
  lot::to_text(summary, false);
  lot::to_html(summary);
  lot::each_record(summary, [](const core::Record&) {});
}

#include "fuzz/fuzz.h"
#include "io/text_reader.h"
#include "sheet/review.h"

FUZZ_TARGET(sheet_review, "sheet-review") {
  const sheet::Review review{io::read_text(input, io::kMaxYamlBytes, "a spec"), "draft"};
  for (const std::string& path : review.waiting()) {
    if (review.show(path).size() % 2 == 0) sheet::Review{review}.change(path, "max=900");
    sheet::Review{review}.accept(path);
    if (path.starts_with("timing")) sheet::Review{review}.drop(path);
  }
}

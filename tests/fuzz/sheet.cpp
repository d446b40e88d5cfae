#include <stdexcept>

#include "fuzz/fuzz.h"
#include "io/text_reader.h"
#include "sheet/import.h"

FUZZ_TARGET(sheet, "sheet") {
  const std::string text = io::read_text(input, sheet::kMaxTextBytes, "a datasheet", io::Typography::keep);
  sheet::looks_like_datasheet(text);
  try {
    sheet::import_spec(text.starts_with("<page") ? sheet::lines_of_boxes(text) : sheet::lines_of_text(text),
                       "sheet", {}, [](const auto&, const auto&) {});
  } catch (const core::Error& error) {
    // A sheet may be refused, but a draft must load.
    if (error.where().file != "sheet") throw std::logic_error{error.str()};
  }
}

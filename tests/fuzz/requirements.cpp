#include "report/requirements.h"
#include "fuzz/fuzz.h"

FUZZ_TARGET(requirements, "requirements") {
  report::warn_of_misspellings(report::read_requirements(input), {"vcc", "luminance"},
                               [](const core::Location&, const std::string&) {});
}

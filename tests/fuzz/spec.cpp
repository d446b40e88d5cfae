#include "fuzz/fuzz.h"
#include "spec/describe.h"
#include "spec/loader.h"
#include "spec/query.h"

FUZZ_TARGET(spec, "spec") {
  const spec::Panel panel = spec::parse(input.read_all(io::kMaxYamlBytes, "a spec"));
  spec::flatten(panel);
  spec::describe(panel);
}

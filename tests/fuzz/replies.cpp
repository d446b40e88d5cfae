#include "core/text.h"
#include "drivers/fields.h"
#include "fuzz/fuzz.h"

// A reply's shape on the first line, and on the others what an instrument might send.
FUZZ_TARGET(replies, "replies") {
  const std::string text = input.read_all(1U << 16U, "replies");
  const auto lines = core::split(text, '\n');
  for (const std::string_view line : lines) {
    const std::string shape = rig::filled(lines[0], rig::supply_fields(1, 5, 1));
    for (const auto& [name, field] : rig::match_shape(shape, line).value_or(rig::Fields{}))
      rig::parse_measured(field, "V");
  }
}

// Each other file of this folder defines the Target for one parser, named as the file is. scripts/fuzz runs
// them under libFuzzer, and the tests replay their seeds, which hold every input that ever found a fault.
#pragma once

#include "io/input.h"

namespace fuzz {

/// Parses all of the input. Throwing a core::Error is a right answer; anything else is a fault.
using Read = void (*)(io::Input& input);

/// Makes `read` what the program runs when $FUZZ_TARGET is `name`.
struct Target {
  Target(std::string_view name, Read read);
};

}  // namespace fuzz

#define FUZZ_TARGET(id, name)                           \
  static void fuzz_##id(io::Input& input);              \
  const fuzz::Target fuzz_target_##id{name, fuzz_##id}; \
  static void fuzz_##id(io::Input& input)

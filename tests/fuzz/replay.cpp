// The entry point for libFuzzer, and without it a program that replays the files of a folder.
#include <cstdint>
#include <cstdlib>
#include <filesystem>

#include "fuzz/fuzz.h"

namespace {
fuzz::Read chosen_target = nullptr;
}

fuzz::Target::Target(std::string_view name, Read read) {
  const char* wanted = std::getenv("FUZZ_TARGET");
  if (wanted != nullptr && name == wanted) chosen_target = read;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  if (chosen_target == nullptr) {
    fmt::print(stderr, "set FUZZ_TARGET to the name of a folder in tests/fuzz/seeds\n");
    std::exit(2);
  }
  io::Input input = io::Input::from_memory("<fuzz>", {data, data + size});
  try {
    chosen_target(input);
  } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): a refusal is a right answer
  }
  return 0;
}

#ifndef PANEL_FUZZ
// Each file is also tried cut short at many places, which is how files are most often damaged.
int main(int /*argc*/, char** argv) {
  size_t files = 0;
  for (const auto& entry : std::filesystem::directory_iterator{argv[1]}) {
    const std::string bytes = io::Input::open(entry.path()).read_all(1U << 20U, "a seed");
    for (size_t part = 0; part <= 40; ++part) {
      LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size() * part / 40);
    }
    ++files;
  }
  fmt::print("{} seeds replayed\n", files);
  return files > 0 ? 0 : 1;
}
#endif

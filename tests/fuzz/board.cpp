#include "board/check.h"
#include "fuzz/fuzz.h"
#include "spec/loader.h"

// A line of "====" separates a board from each of its overlays.
FUZZ_TARGET(board, "board") {
  static const spec::Panel panel = spec::load("V370B1-L03");
  const std::string bytes = input.read_all(1U << 20U, "a devicetree");
  timing::tree::Devicetree devicetree{input.where()};
  for (size_t start = 0, end = 0; end != std::string::npos; start = end + 5) {
    end = bytes.find("====\n", start);
    io::Input file = io::Input::from_memory("input", bytes.substr(start, end - start));
    devicetree.add(file);
  }
  board::check(devicetree);
  board::check(devicetree, {&panel});
}

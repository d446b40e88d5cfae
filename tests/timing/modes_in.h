#pragma once

#include "support/support.h"
#include "timing/modes.h"

inline std::vector<timing::Mode> modes_in(std::string text, std::string name = "input") {
  io::Input input = test::input(std::move(text), std::move(name));
  return timing::read_modes(input);
}

// As much of the shell as it takes to see what a script of register writes does.
#pragma once

#include <functional>

#include "timing/formats/reading.h"

namespace timing::bridge {

struct Command {
  std::vector<std::string> words;  ///< unquoted, with the variables and sums that the script settles put in
  long line = 0;
  bool conditional = false;  ///< inside an if, a case or a function, or after && or ||
};

/// Calls `take` for each simple command, in the order of the text. A prompt stays before its command.
void each_command(std::span<const Reading::Line> lines, const std::function<void(const Command&)>& take);

}  // namespace timing::bridge

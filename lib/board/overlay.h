#pragma once

#include <string>

#include "source/source.h"
#include "spec/panel.h"
#include "timing/mode.h"

namespace board {

struct OverlayRequest {
  const timing::Mode& mode;
  const spec::Panel& panel;
  spec::StrapLevels straps;
  const source::Setup& setup;
  std::string supply;  ///< the label of the board's regulator; may be empty
  std::string backlight;
  core::Warn warn;
};

/// Overlay source that dtc compiles with no headers: the panel's node, the source's own text from its file,
/// and the delays that the panel's driver lacks. Throws for a source that has no such text.
std::string write_overlay(const OverlayRequest& request);

}  // namespace board

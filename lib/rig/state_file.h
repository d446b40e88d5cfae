// What one process leaves for the next about a rig.
#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/error.h"
#include "spec/panel.h"

namespace rig {

struct SavedState {
  std::string panel;                 ///< as --panel would take it
  std::vector<std::string> on;       ///< signals that were left on; the others were left off
  std::string trouble;               ///< why that cannot be trusted, or ""
  std::chrono::sys_seconds since{};  ///< write() fills it in when it is zero

  // Found when it is read.
  bool is_partial = false;  ///< it says nothing of some outputs
  std::string other_rig;    ///< a rig file that left more on than this one can switch
};

/// A name that finds the same spec from any folder.
std::string spec_name(const spec::Panel& panel);

class StateFile {
 public:
  using Outputs = std::map<std::string, std::string>;

  /// Kept in memory only.
  StateFile() = default;
  /// Kept under $XDG_STATE_HOME, in a file for the rig file and one for each of its `outputs`, which
  /// Wiring::hardware_of gives. So a copy of a rig file knows what the original left. A file that cannot be
  /// read or written gives a warning: without an entry, every output is taken to be in doubt.
  StateFile(std::string rig, Outputs outputs, core::Warn warn);

  [[nodiscard]] const std::optional<SavedState>& entry() const { return entry_; }
  /// Drops the entry here, and leaves the file.
  void forget() { entry_.reset(); }
  void write(SavedState entry);

 private:
  std::string rig_;
  Outputs outputs_;
  std::vector<std::string> paths_;  // the rig file's comes first
  core::Warn warn_;
  std::optional<SavedState> entry_;
};

}  // namespace rig

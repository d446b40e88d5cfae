// What one process leaves for the next about a rig.
#pragma once

#include <chrono>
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
};

/// A name that finds the same spec from any folder.
std::string spec_name(const spec::Panel& panel);

class StateFile {
 public:
  /// Kept in memory only.
  StateFile() = default;
  /// Kept in a file under $XDG_STATE_HOME, named after `key`. A file that cannot be read or written gives
  /// a warning: without an entry, every output is taken to be in doubt.
  StateFile(const std::string& key, core::Warn warn);

  [[nodiscard]] const std::optional<SavedState>& entry() const { return entry_; }
  /// Drops the entry here, and leaves the file.
  void forget() { entry_.reset(); }
  void write(SavedState entry);

 private:
  std::string path_;
  core::Warn warn_;
  std::optional<SavedState> entry_;
};

}  // namespace rig

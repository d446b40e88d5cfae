// The user's specs: on $PANEL_SPEC_PATH, then in the user's and the installed data folders.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "spec/spec_file.h"

namespace spec {

/// The names in each folder. Those of a large folder are kept in $XDG_CACHE_HOME, so that a tool starts as
/// quickly with a thousand specs as with five.
class SearchPath {
 public:
  enum class Age {
    recent,   ///< may miss a name that was edited into a file of a large folder in the last few seconds
    current,  ///< looks at every file
  };
  explicit SearchPath(Age age);

  /// In order of precedence, hidden ones included. `key` is a core::name_key, and may be empty.
  [[nodiscard]] std::vector<SpecFile> starting_with(std::string_view key) const;
  [[nodiscard]] std::vector<SpecFile> with_compatible(std::string_view compatible) const;
  /// True when some names came from the cache unseen.
  [[nodiscard]] bool may_be_stale() const { return may_be_stale_; }

 private:
  struct Folder {
    std::string path;
    std::string index;
  };
  [[nodiscard]] std::vector<SpecFile> records_holding(const std::string& text) const;

  std::vector<Folder> folders_;
  bool may_be_stale_ = false;
};

}  // namespace spec

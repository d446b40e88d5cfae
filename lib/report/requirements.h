// The checks that a unit must pass, as `panel-report --require` reads them.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/record.h"
#include "io/input.h"

namespace report {

inline constexpr size_t kMaxRequirements = 1000;

struct Requirement {
  std::string tool;  ///< empty for any
  std::string id;
  core::Location where;

  [[nodiscard]] bool names(const core::Record& record, const core::Check& check) const;
  /// "id" or "tool:id".
  [[nodiscard]] std::string str() const { return tool.empty() ? id : tool + ':' + id; }
};

using Requirements = std::vector<Requirement>;

/// Throws for a file that names no check, since every unit would meet it.
Requirements read_requirements(io::Input& input);

/// Warns of each requirement that is close to one of the ids `seen`, but not among them.
void warn_of_misspellings(const Requirements& required, const std::set<std::string>& seen,
                          const core::Warn& warn);

}  // namespace report

#pragma once

#include <string>
#include <vector>

#include "core/check.h"
#include "spec/panel.h"

namespace compare {

/// The two panels, and the checks made so far.
struct Comparison {
  const spec::Panel& fitted;
  const spec::Panel& spare;
  const spec::StrapLevels& straps;
  std::vector<core::Check> checks;

  /// Both must say the same; otherwise the verdict is `severity`, and the hint `cure`.
  core::Check& same(std::string id, std::string fitted_text, std::string spare_text, std::string cure,
                    core::Verdict severity = core::Verdict::fail);
  /// The spare must take whatever the fitted panel did. It fails when it takes none of it, or not the
  /// typical value, and warns when it takes only a part. Left out when neither has the limit.
  void covers(std::string id, const core::Limit* fitted_limit, const core::Limit* spare_limit);
  void covers(const spec::Row& row) { covers(std::string{row.id()}, fitted.find(row), spare.find(row)); }
};

/// The values that both allow. It has no band when there is none.
core::Limit common_to(const core::Limit& a, const core::Limit& b);

void compare_connectors(Comparison& comparison);
void compare_video(Comparison& comparison);

}  // namespace compare

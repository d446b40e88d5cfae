#pragma once

#include <optional>
#include <string>
#include <string_view>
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

  /// Both must say the same; otherwise the verdict is `severity`, and the hint `cure`. The rule's basis is
  /// the weaker of the two panels'.
  core::Check& same(std::string id, std::string fitted_text, std::string spare_text, core::Rule rule,
                    std::string cure, core::Verdict severity = core::Verdict::fail);
  /// The spare must take whatever the fitted panel did. It fails when it takes none of it, or not the
  /// typical value, and warns when it takes only a part. Left out when there is nothing to hold it to.
  void covers(std::string id, const core::Limit* fitted_limit, const core::Limit* spare_limit);
  void covers(const spec::Row& row) { covers(std::string{row.id()}, fitted.find(row), spare.find(row)); }
};

/// How the hint starts where the panels agree, and only the basis keeps that from a pass.
inline constexpr std::string_view kRestsOn = "this rests on";
void explain_basis(core::Check& agreeing);

/// Nothing when a spec does not give its active area.
std::optional<bool> same_picture_size(const spec::Panel& a, const spec::Panel& b);

void compare_connectors(Comparison& comparison);
void compare_video(Comparison& comparison);
void compare_size(Comparison& comparison);

}  // namespace compare

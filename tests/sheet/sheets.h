// Small invented datasheets, each laid out as some real ones are.
#pragma once

#include <fmt/format.h>

#include "core/number.h"
#include "sheet/import.h"
#include "spec/loader.h"
#include "support/support.h"

namespace test {

inline std::string draft_of(sheet::Lines lines, const sheet::Overrides& overrides = {}) {
  return sheet::import_spec(std::move(lines), "sheet.txt", overrides, [](const auto&, const auto&) {});
}

/// The draft of a sheet that has a cover, this resolution, and then `body` on its second page.
inline std::string draft_of(const std::string& body, const std::string& resolution = "1280 x 800") {
  return draft_of(sheet::lines_of_text(
      fmt::format("Model No.: EX121WX1\nTFT LCD module with an LVDS interface\nResolution    {}\n\f{}",
                  resolution, body)));
}

/// "66 71.1 80" for min, typ and max, with "-" for an open one; or "none".
inline std::string figures(const std::string& draft, const std::string& path) {
  const spec::Panel panel = spec::parse(draft);
  const core::Limit* limit = panel.limit(path);
  if (limit == nullptr) return "none";
  const auto text = [](std::optional<double> value) { return value ? core::format_number(*value) : "-"; };
  return fmt::format("{} {} {}", text(limit->min()), text(limit->typ()), text(limit->max()));
}

}  // namespace test

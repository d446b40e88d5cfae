#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/limit.h"
#include "spec/row.h"

namespace spec {

/// The rows of one datasheet table, in the spec's order. spec/rows.inc lists those that there can be.
struct LimitTable {
  std::vector<std::pair<std::string, core::Limit>> rows;

  /// nullptr when the spec has no such row, which core::judge takes as `unchecked`.
  [[nodiscard]] const core::Limit* find(const Row& row) const { return named(row.id()); }
  /// The row's typical figure, if it has one.
  [[nodiscard]] std::optional<double> typ(const Row& row) const {
    const core::Limit* limit = find(row);
    return limit != nullptr ? limit->typ() : std::nullopt;
  }

  /// For a name that comes from the user's input. One that is written in the code is a Row.
  [[nodiscard]] const core::Limit* named(std::string_view id) const {
    for (const auto& [name, limit] : rows) {
      if (name == id) return &limit;
    }
    return nullptr;
  }
  const core::Limit* named(const char*) const = delete;
};

}  // namespace spec

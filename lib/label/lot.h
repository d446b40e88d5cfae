// Counts a lot by date, line and site.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "label/decoder.h"

namespace label {

/// Its memory grows with the groups, not with the labels.
class LotSummary {
 public:
  void add(const Decoded& decoded);

  /// The counts, and a check for each kind of finding with its first case.
  [[nodiscard]] core::Record lot_record() const;
  /// One for each date, line and site that has labels, in that order. They all have the same keys.
  [[nodiscard]] std::vector<core::Record> group_records() const;

 private:
  struct Group {
    size_t labels = 0;
    size_t failed = 0;
  };
  struct Finding {
    core::Outcome verdict;
    size_t labels = 0;  // with that verdict
    std::string first;
  };

  std::map<std::array<std::string, 3>, Group> groups_;
  std::map<std::string, Finding> findings_;
  std::array<size_t, 4> verdicts_{};
  size_t labels_ = 0;
};

}  // namespace label

// Yield and process capability of a lot.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/statistics.h"
#include "optics/figure.h"

namespace optics {

/// True for a figure that is sound enough for a lot's statistics.
bool counts_in_lot(const Figure& figure);

/// How one item ran over the lot.
struct ItemSummary {
  std::string id;
  core::Statistics figures;  ///< of the units with a figure that rests on all of its readings
  size_t failed = 0;
  std::optional<core::Check> worst;  ///< the worst verdict, and among those the least margin
  std::string worst_unit;
};

/// Takes the units one by one, in constant memory.
class Summary {
 public:
  explicit Summary(const spec::LimitTable& limits) : limits_{limits} {}

  void add(const core::Record& unit, const Figures& figures);

  /// The counts and the yield, with the worst check of each item.
  [[nodiscard]] core::Record lot_record() const;
  /// The statistics of each item that was measured or failed. They all have the same keys.
  [[nodiscard]] std::vector<core::Record> item_records() const;

 private:
  ItemSummary& item(const std::string& id);

  const spec::LimitTable& limits_;
  std::vector<ItemSummary> items_;
  size_t units_ = 0;
  size_t passed_ = 0;
  size_t failed_ = 0;
  size_t unmeasured_ = 0;
  bool simulated_ = false;
};

}  // namespace optics

// A result that a spec may limit, and how far the measurement behind it can be trusted.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/record.h"
#include "spec/limit_table.h"

namespace optics {

enum class Trust {
  full,
  doubtful,   ///< inside its limit it gives a warning, not a pass
  best_case,  ///< more readings could only make it worse, so it can fail but not pass
  at_least,   ///< the true figure may be larger, so it can pass a minimum but not fail it
  none,       ///< shown, but not judged
};

struct Figure {
  std::string id;               ///< a row of the spec's optics table
  std::optional<double> value;  ///< in that row's unit
  Trust trust = Trust::full;
  std::string remark;  ///< why there is no value or less than full trust; else a likely cause of a failure
  double time_s = 0;   ///< of one that was read from a file, since 1970; 0 when not known
};

using Figures = std::vector<Figure>;

/// The unit of a row of the optics table, such as "ms".
std::string_view unit_of(std::string_view id, const spec::LimitTable& limits);
std::optional<double> typical_of(std::string_view id, const spec::LimitTable& limits);

core::Check judge(const Figure& figure, const spec::LimitTable& limits);
/// Takes a figure back from the check that judge() made of it.
Figure figure_of(const core::Check& check);
/// Adds a check of each figure that `limits` has a limit for, and a note on the others.
void add_checks(core::Record& record, const Figures& figures, const spec::LimitTable& limits);

/// True for a row that gives a check: it has a bound, or had one that is lost. A typical figure is no limit.
bool is_judged(const core::Limit* limit);

}  // namespace optics

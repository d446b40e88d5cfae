#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ratings/catalogue.h"

namespace ratings {

struct Reading {
  const Rating* rating = nullptr;
  double value = 0;
  bool in_other_unit = false;
  bool unit_in_doubt = false;  ///< a bare number, where people would as soon mean another unit
  core::Measure measure = core::Measure::unstated;

  /// False for an RMS figure where the limit is peak to peak, and the like.
  [[nodiscard]] bool is_comparable() const;

  /// `value` is in `unit`, or bare when that is empty. Throws for a wrong unit and for what cannot be.
  static Reading of(const Rating& rating, double value, std::string_view unit);
  static Reading parse(const Rating& rating, std::string_view text);
};

/// What was read at one moment.
struct Readings {
  std::vector<Reading> items;
  std::string pattern;  ///< on the screen, if known

  [[nodiscard]] const Reading* find(std::string_view id) const;
  /// Nothing for one that is absent, or not comparable.
  [[nodiscard]] std::optional<double> value(std::string_view id) const;
  [[nodiscard]] std::optional<double> value(const spec::Row& row) const { return value(row.id()); }
  /// Adds those of `defaults` that it lacks.
  void fill_from(const Readings& defaults);
};

/// True for the comment with which the simulated bench marks what it prints.
bool marks_simulated(std::string_view comment);

}  // namespace ratings

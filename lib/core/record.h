#pragma once

#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "core/check.h"

namespace core {

/// A figure in a record: a number, a word, a truth value, nothing, or a list of these.
struct Value {
  using List = std::vector<Value>;
  std::variant<std::monostate, bool, double, std::string, List> data;

  Value() = default;
  Value(bool truth) : data{truth} {}
  Value(double number) : data{number} {}
  Value(std::integral auto number) : data{static_cast<double>(number)} {}
  Value(std::string text) : data{std::move(text)} {}
  Value(std::string_view text) : data{std::string{text}} {}
  Value(const char* text) : data{std::string{text}} {}
  template <typename T>
  Value(const std::vector<T>& items) : data{List(items.begin(), items.end())} {}
  template <typename T>
  Value(const std::optional<T>& maybe) : Value{maybe ? Value{*maybe} : Value{}} {}

  /// As plain text; a list is joined by spaces.
  [[nodiscard]] std::string str() const;
};

/// A drawing that belongs to a record, for panel-report to show.
struct Plot {
  std::string title;
  std::string svg;
};

/// The unit under test, and the attempt at it. All are empty when no serial is known.
struct Dut {
  std::string serial;
  std::string started;  ///< ISO 8601
  std::string lot;
  std::string station;
  std::string operator_name;
};

/// One thing judged or calculated. `tool`, `panel` and the versions are filled in on the way out.
struct Record {
  std::string subject;
  std::string source;                                 ///< where the subject came from, such as "board.dts:12"
  std::vector<std::pair<std::string, Value>> values;  ///< keys are snake_case and end in their unit
  std::vector<Check> checks;
  std::vector<std::string> notes;  ///< what was assumed, and what else a reader should know
  std::vector<Plot> plots;
  bool simulated = false;  ///< came from the simulated bench

  std::string tool;
  std::string version;
  std::string panel;
  std::string datasheet;  ///< its version
  Dut dut;

  /// Adds a value, or replaces the one with that key.
  void set(std::string_view key, Value value);
  [[nodiscard]] const Value* value(std::string_view key) const;
  [[nodiscard]] const Check* check(std::string_view id) const;
  /// `fail` if a check failed, else `warn` if one warned or is unchecked, else `pass`.
  [[nodiscard]] Verdict verdict() const;
};

}  // namespace core

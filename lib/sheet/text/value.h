// Numbers and units as datasheets print them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sheet {

/// What one cell under Min, Typ or Max holds.
struct Value {
  enum class Kind {
    number,
    open,   ///< a dash, TBD or nothing
    other,  ///< words or a formula, such as "VDD + 0.3"
  };
  Kind kind = Kind::other;
  double number = 0;
  bool tentative = false;  ///< in parentheses
  std::string_view unit;   ///< where it is written on to the number

  [[nodiscard]] bool is_number() const { return kind == Kind::number; }
  [[nodiscard]] bool is_plain() const { return kind != Kind::other; }
};

Value read_value(std::string_view text);
/// The two ends of "0 to +50" or "-0.3 ~ 4.0 V". The second carries the unit.
std::optional<std::pair<Value, Value>> read_range(std::string_view text);

/// The unit that `text` spells, as core::convert knows it, or "clocks" or "lines"; else "".
std::string_view unit_named(std::string_view text);

/// Every number in a text, without its sign.
struct Number {
  double value;
  size_t start;
  size_t end;
};
std::vector<Number> numbers_in(std::string_view text);
/// The factors of each product in a text, such as "344.2 (H) x 193.5 (V)" or "1280 x RGB x 800".
std::vector<std::vector<double>> products_in(std::string_view text);

}  // namespace sheet

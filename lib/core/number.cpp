#include "core/number.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/error.h"
#include "core/text.h"

namespace core {
namespace {

// True for "1,234" and "12,345,678" with ',' as the separator; not for "0,123" or "1,23".
bool is_grouped(std::string_view digits, char separator) {
  if (digits.starts_with('-') || digits.starts_with('+')) digits.remove_prefix(1);
  const auto groups = split(digits, separator);
  const auto numeric = [](std::string_view group) { return std::ranges::all_of(group, is_digit); };
  return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
         std::ranges::all_of(groups, numeric) &&
         std::all_of(groups.begin() + 1, groups.end(), [](auto group) { return group.size() == 3; });
}

std::optional<double> with_decimal_mark(std::string text, char mark) {
  const size_t whole = std::min(text.find(mark), text.size());
  for (const char separator : {mark == '.' ? ',' : '.', ' ', '\''}) {
    if (text.find(separator) == std::string::npos) continue;
    if (text.rfind(separator) > whole || !is_grouped(text.substr(0, whole), separator)) return std::nullopt;
    std::erase(text, separator);
    break;
  }
  std::ranges::replace(text, mark, '.');
  return to_double(text);
}

}  // namespace

std::optional<double> to_double(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::optional<std::int64_t> to_integer(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  const bool hex = text.starts_with("0x") || text.starts_with("0X");
  if (hex) text.remove_prefix(2);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, hex ? 16 : 10);
  if (error != std::errc{} || end != text.data() + text.size() || (hex && value < 0)) return std::nullopt;
  return value;
}

std::optional<double> try_number(std::string_view text, DecimalMark mark) {
  if (mark != DecimalMark::comma) {
    if (const auto plain = to_double(text)) return plain;
  }
  const std::string folded{trim(fold_typography(text))};
  const auto with_point = with_decimal_mark(folded, '.');
  const auto with_comma = with_decimal_mark(folded, ',');
  if (!with_point || !with_comma || *with_point == *with_comma) return with_point ? with_point : with_comma;

  const bool has_comma = folded.find(',') != std::string::npos;
  if (mark == DecimalMark::comma && has_comma) return with_comma;
  if (mark == DecimalMark::point || (mark == DecimalMark::unknown && !has_comma)) return with_point;
  const auto [small, large] = std::minmax(*with_point, *with_comma);
  throw Error{"{} could be {} or {}; write it with one decimal mark throughout and no thousands separator",
              core::quoted(folded), format_number(small), format_number(large)};
}

double parse_number(std::string_view text, DecimalMark mark) {
  if (const auto value = try_number(text, mark)) return *value;
  throw Error{"{} is not a number; write it like 12.5", core::quoted(trim(text))};
}

double tidy(double value, int significant_digits) {
  if (!std::isfinite(value) || value == std::trunc(value)) return value + 0.0;
  std::array<char, 32> buffer{};
  char* const first = buffer.data();
  const char* last =
      std::to_chars(first, first + buffer.size(), value, std::chars_format::general, significant_digits).ptr;
  std::from_chars(first, last, value);
  return value;
}

double round_to(double value, int decimals) {
  const double scale = std::pow(10.0, decimals);
  return (std::round(tidy(value * scale, 14)) / scale) + 0.0;
}

std::string format_number(double value) {
  value = tidy(value);
  const double size = std::abs(value);
  const bool plain = size == 0 || (size >= 1e-7 && size < 1e15);
  std::array<char, 40> buffer{};
  char* const first = buffer.data();
  const auto style = plain ? std::chars_format::fixed : std::chars_format::scientific;
  return {first, std::to_chars(first, first + buffer.size(), value, style).ptr};
}

std::string format_number(double value, int decimals) { return format_number(round_to(value, decimals)); }

}  // namespace core

#include "timing/formats/tree/expression.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

#include "core/text.h"
#include "timing/formats/tree/macros.h"

namespace timing::tree {
namespace {

using Number = std::optional<std::int64_t>;
using Wide = long double;  // holds any product of two operands well enough to see that it is too large

constexpr size_t kMaxTokens = 256;

struct Operator {
  std::string_view symbol;
  int precedence;
  Wide (*apply)(std::int64_t, std::int64_t);
};

constexpr Wide kTooLarge = 0x1p62L;

// clang-format off
constexpr auto kOperators = std::to_array<Operator>({
    {"||", 1, [](auto a, auto b) -> Wide { return a != 0 || b != 0; }},
    {"&&", 2, [](auto a, auto b) -> Wide { return a != 0 && b != 0; }},
    {"==", 6, [](auto a, auto b) -> Wide { return a == b; }},
    {"!=", 6, [](auto a, auto b) -> Wide { return a != b; }},
    {"<=", 7, [](auto a, auto b) -> Wide { return a <= b; }},
    {">=", 7, [](auto a, auto b) -> Wide { return a >= b; }},
    {"<<", 8, [](auto a, auto b) -> Wide { return b < 0 || b > 61 ? kTooLarge : Wide(a) * (1LL << b); }},
    {">>", 8, [](auto a, auto b) -> Wide { return b < 0 || b > 61 ? kTooLarge : a >> b; }},
    {"|", 3, [](auto a, auto b) -> Wide { return a | b; }},
    {"^", 4, [](auto a, auto b) -> Wide { return a ^ b; }},
    {"&", 5, [](auto a, auto b) -> Wide { return a & b; }},
    {"<", 7, [](auto a, auto b) -> Wide { return a < b; }},
    {">", 7, [](auto a, auto b) -> Wide { return a > b; }},
    {"+", 9, [](auto a, auto b) -> Wide { return a + b; }},
    {"-", 9, [](auto a, auto b) -> Wide { return a - b; }},
    {"*", 10, [](auto a, auto b) -> Wide { return Wide(a) * b; }},
    {"/", 10, [](auto a, auto b) -> Wide { const auto q = b != 0 ? a / b : 0; return b == 0 ? kTooLarge : q; }},
    {"%", 10, [](auto a, auto b) -> Wide { return b == 0 ? kTooLarge : a % b; }},
});
// clang-format on

Number literal_value(std::string_view token) {
  while (token.size() > 1 && std::string_view{"uUlL"}.find(token.back()) != std::string_view::npos)
    token.remove_suffix(1);
  const bool hex = token.starts_with("0x") || token.starts_with("0X");
  const int base = hex ? 16 : (token.starts_with('0') ? 8 : 10);
  std::int64_t value = 0;
  const auto [end, error] =
      std::from_chars(token.data() + (hex ? 2 : 0), token.data() + token.size(), value, base);
  return error == std::errc{} && end == token.data() + token.size() && value < kTooLarge ? Number{value}
                                                                                         : Number{};
}

class Evaluator {
 public:
  Number run(std::string_view text) {
    if (!tokenise(text)) return {};
    const Number value = conditional();
    return next_ == tokens_.size() ? value : Number{};
  }

 private:
  bool tokenise(std::string_view text) {
    while (!(text = core::trim(text)).empty()) {
      const auto in_word = [](char c) { return core::is_alnum(c) || c == '_'; };
      const auto* known =
          std::ranges::find_if(kOperators, [&](const Operator& o) { return text.starts_with(o.symbol); });
      const auto word = static_cast<size_t>(std::ranges::find_if_not(text, in_word) - text.begin());
      const std::string_view token =
          text.substr(0, known != kOperators.end() ? known->symbol.size() : std::max<size_t>(word, 1));
      text.remove_prefix(token.size());
      tokens_.push_back(token);
      if (tokens_.size() > kMaxTokens) return false;
    }
    return true;
  }

  std::string_view take() { return next_ < tokens_.size() ? tokens_[next_++] : ""; }

  Number unary() {
    const std::string_view token = take();
    if (token == "(") {
      const Number inner = conditional();
      return take() == ")" ? inner : Number{};
    }
    if (token != "-" && token != "+" && token != "!" && token != "~") return literal_value(token);
    const Number operand = unary();
    if (!operand || token == "+") return operand;
    return token == "-" ? -*operand : (token == "~" ? ~*operand : *operand == 0);
  }

  Number conditional() {
    const Number condition = binary(0);
    if (!condition || next_ >= tokens_.size() || tokens_[next_] != "?") return condition;
    ++next_;
    const Number first = conditional();
    const Number second = take() == ":" ? conditional() : Number{};
    if (!first || !second) return {};
    return *condition != 0 ? first : second;
  }

  Number binary(int weakest) {
    Number left = unary();
    while (left && next_ < tokens_.size()) {
      const auto* found = std::ranges::find(kOperators, tokens_[next_], &Operator::symbol);
      if (found == kOperators.end() || found->precedence <= weakest) break;
      ++next_;
      const Number right = binary(found->precedence);
      const Wide result = right ? found->apply(*left, *right) : kTooLarge;
      left = result < kTooLarge && result > -kTooLarge ? Number{static_cast<std::int64_t>(result)} : Number{};
    }
    return left;
  }

  std::vector<std::string_view> tokens_;
  size_t next_ = 0;
};

}  // namespace

std::optional<std::int64_t> evaluate(std::string_view expression) { return Evaluator{}.run(expression); }

std::optional<std::int64_t> evaluate(
    std::string_view expression,
    const std::function<std::optional<std::int64_t>(std::string_view)>& value_of) {
  std::string figures;
  while (!expression.empty()) {
    const std::string_view name = leading_name(expression);
    const std::string_view token = name.empty() ? expression.substr(0, 1) : name;
    expression.remove_prefix(token.size());
    if (name.empty() || core::is_digit(name[0])) {
      figures += token;
    } else if (const auto value = value_of(name)) {
      figures += '(' + std::to_string(*value) + ')';
    } else {
      return std::nullopt;
    }
  }
  return evaluate(figures);
}

}  // namespace timing::tree

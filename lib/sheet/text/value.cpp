#include "sheet/text/value.h"

#include <algorithm>
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "sheet/text/words.h"

namespace sheet {
namespace {

struct UnitSpellings {
  std::string_view unit;
  std::string_view spellings;  // between spaces
};

// clang-format off
constexpr auto kUnitSpellings = std::to_array<UnitSpellings>({
    {"MHz", " mhz "}, {"kHz", " khz "}, {"Hz", " hz fps "},
    {"s", " s sec "}, {"ms", " ms msec "}, {"us", " us usec "}, {"ns", " ns nsec "}, {"ps", " ps psec "},
    {"V", " v volt volts vdc "}, {"mV", " mv mvp-p mvpp mvolt "}, {"A", " a amp "}, {"mA", " ma madc "},
    {"W", " w watt watts "}, {"mW", " mw "}, {"C", " °c c oc degc deg.c "}, {"%", " % %rh rh "},
    {"mm", " mm "}, {"g", " g gram grams "}, {"kg", " kg "}, {"cd/m2", " cd/m2 cd/m nit nits "},
    {"deg", " deg degree degrees ° "}, {"h", " hr hrs hour hours "}, {"ohm", " ohm ohms "},
    {"clocks", " tc tck tclk tclock tclkin tcph tdclk tpclk ck clk clks clock clocks dclk dclks pclk dotclk "
               "pixel pixels dot dots "},
    {"lines", " th thp tline tlines line lines h hs hsd hsync "}});
// clang-format on

constexpr auto kProductWords = std::to_array<std::string_view>(
    {"horizontal", "vertical", "horiz", "vert",   "hor", "ver", "pixels", "pixel", "dots",
     "dot",        "columns",  "width", "height", "typ", "max", "by",     "mm",    "x",
     "r",          "g",        "b",     "h",      "v",   "w",   "d",      "l",     "t"});

std::string without_spaces(std::string_view text) {
  std::string out{text};
  std::erase(out, ' ');
  return out;
}

// The unsigned number that starts at `start`. A comma before three digits groups thousands.
Number number_at(std::string_view text, size_t start) {
  const auto digits_from = [&](size_t at) {
    return std::min(text.find_first_not_of("0123456789", at), text.size()) - std::min(at, text.size());
  };
  size_t end = start + digits_from(start);
  std::string digits{text.substr(start, end - start)};
  const bool may_group = digits.size() <= 3 && digits != "0";
  for (; may_group && text.substr(end).starts_with(',') && digits_from(end + 1) == 3; end += 4)
    digits += text.substr(end + 1, 3);
  if (end + 1 < text.size() && (text[end] == '.' || text[end] == ',') && core::is_digit(text[end + 1])) {
    const size_t count = digits_from(end + 1);
    digits += '.' + std::string{text.substr(end + 1, count)};
    end += count + 1;
  }
  return {std::min(core::to_double(digits).value_or(1e12), 1e12), start, end};
}

// Whether the text between two numbers makes them factors.
bool multiplies(std::string_view between) {
  const Words words{between};
  for (std::string_view rest = words.key(); !rest.empty();) {
    const auto* word = std::ranges::find_if(kProductWords, [&](auto w) { return rest.starts_with(w); });
    if (word == kProductWords.end()) return false;
    rest.remove_prefix(word->size());
  }
  // A font without a table of its characters gives some other sign for the cross.
  return between.size() < 32 && (between.find_first_of("xX*") != std::string_view::npos ||
                                 words.has("by|h|w|rgb") || !core::is_ascii(between));
}

}  // namespace

std::string_view unit_named(std::string_view text) {
  if (text.size() > 12) return "";
  std::string key = core::lower(text);
  std::erase_if(key, [](char c) { return std::string_view{" []()_"}.find(c) != std::string_view::npos; });
  if (key.ends_with('.')) key.pop_back();
  key = ' ' + key + ' ';
  const auto* found = std::ranges::find_if(kUnitSpellings, [&](const UnitSpellings& u) {
    return u.spellings.find(key) != std::string_view::npos;
  });
  return found == kUnitSpellings.end() ? "" : found->unit;
}

Value read_value(std::string_view text) {
  if (text.size() > 24) return {};
  if (text.find_first_not_of("-_/ ") == std::string_view::npos || Words{text}.is("tbd|na"))
    return {Value::Kind::open};
  Value value;
  // The mark of a footnote: "3.3*1" or "60 (Note 2)".
  for (const std::string_view mark : {"*", "(note", "note"}) {
    const size_t at = core::ifind(text, mark);
    if (at > 0 && at != std::string_view::npos &&
        text.find_first_not_of("0123456789 )", at + mark.size()) == std::string_view::npos)
      text = core::trim(text.substr(0, at));
  }
  if (text.size() > 2 && (text[0] == '(' || text[0] == '[') && (text.back() == ')' || text.back() == ']')) {
    value.tentative = true;
    text = core::trim(text.substr(1, text.size() - 2));
  }
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || !core::is_digit(text[0])) return {};
  const Number number = number_at(text, 0);
  const std::string rest = without_spaces(text.substr(number.end));
  // A count may be printed as "1344 x tc" or "806 Th"; but "1H" is a name.
  const bool times = rest.starts_with('x') || rest.starts_with('*');
  value.unit = unit_named(rest.substr(times ? 1 : 0));
  const bool count = value.unit == "lines" || value.unit == "clocks";
  if (!rest.empty() && rest != ":1" && (value.unit.empty() || (count ? number.value < 2 : times))) return {};
  value.kind = Value::Kind::number;
  value.number = negative ? -number.value : number.value;
  return value;
}

std::optional<std::pair<Value, Value>> read_range(std::string_view text) {
  for (const std::string_view word : {"~", "to"}) {
    const size_t at = text.find(word);
    if (at == std::string_view::npos) continue;
    const Value low = read_value(without_spaces(text.substr(0, at)));
    const Value high = read_value(without_spaces(text.substr(at + word.size())));
    if (low.is_number() && high.is_number()) return std::pair{low, high};
  }
  return std::nullopt;
}

std::vector<Number> numbers_in(std::string_view text) {
  std::vector<Number> numbers;
  for (size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string_view::npos;) {
    numbers.push_back(number_at(text, at));
    at = numbers.back().end;
  }
  return numbers;
}

std::vector<std::vector<double>> products_in(std::string_view text) {
  std::vector<std::vector<double>> products;
  size_t end = 0;
  for (const Number& number : numbers_in(text)) {
    const std::string_view between = core::trim(text.substr(end, number.start - end));
    end = number.end;
    if (between == "±" || between == "+/-") continue;
    if (products.empty() || !multiplies(between)) products.emplace_back();
    products.back().push_back(number.value);
  }
  std::erase_if(products, [](const std::vector<double>& factors) { return factors.size() < 2; });
  return products;
}

}  // namespace sheet

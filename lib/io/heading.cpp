#include "io/heading.h"

#include "core/quantity.h"
#include "core/text.h"

namespace io {
namespace {

// In "white y" and "RGB R" the last word is a coordinate, not years or ohms.
bool is_trailing_unit(std::string_view word) {
  return !core::is_one_of(word, "y r") && (core::is_unit(word) || is_relative_unit(word));
}

// The unit, when the heading has the name with that key.
std::optional<std::string> unit_if_named(const Heading& heading, const std::string& key) {
  if (heading.key == "relative" + key || heading.key == "rel" + key) return "relative";
  if (!heading.key.starts_with(key)) return std::nullopt;
  Heading apart = heading.with_unit_apart();
  return apart.key == key ? std::optional{std::move(apart.unit)} : std::nullopt;
}

}  // namespace

Heading Heading::parse(std::string_view text) {
  Heading heading{.text = std::string{core::trim(text)}};
  const std::string folded = core::fold_typography(heading.text);
  std::string_view name = core::trim(folded);
  if (name.ends_with(')') || name.ends_with(']')) {
    const size_t open = name.rfind(name.back() == ')' ? '(' : '[');
    if (open != std::string_view::npos && open > 0) {
      heading.unit = core::trim(name.substr(open + 1, name.size() - open - 2));
      name = core::trim(name.substr(0, open));
    }
  }
  heading.name = name;
  heading.key = core::name_key(name);
  return heading;
}

Heading Heading::with_unit_apart() const {
  constexpr size_t kLongestUnit = 16;
  size_t gap = name.size() > kLongestUnit ? name.size() - kLongestUnit : 0;
  while (unit.empty() && (gap = name.find_first_of("_ /", gap + 1)) != std::string::npos) {
    std::string_view word = core::trim(std::string_view{name}.substr(gap + 1));
    if (word.starts_with("in ")) word = core::trim(word.substr(3));
    if (core::iequals(word, "cd_m2")) word = "cd/m2";
    if (!is_trailing_unit(word)) continue;
    const std::string rest = name.substr(0, name.find_last_not_of("_ /", gap) + 1);
    return {text, rest, core::name_key(rest), std::string{word}};
  }
  return *this;
}

std::optional<Column> find_column(const Header& header, std::string_view names) {
  for (const std::string_view name : core::words(names)) {
    const std::string key = core::name_key(name);
    std::optional<Column> found;
    bool is_whole = false;
    for (size_t i = 0; i < header.size(); ++i) {
      const Heading& heading = header[i];
      // "x (mm)" is a place on the screen, not a colour.
      const auto is_place = [&](std::string_view unit) {
        return key.size() == 1 && (unit == "px" || (!unit.empty() && core::convertible(unit, "mm")));
      };
      if (heading.key == key && (!is_whole || heading.name == name) && !is_place(heading.unit)) {
        found = Column{i, core::convertible(heading.name, "cd/m2") ? heading.name : heading.unit};
        is_whole = true;
      } else if (const auto unit = found ? std::nullopt : unit_if_named(heading, key);
                 unit && !is_place(*unit)) {
        found = Column{i, *unit};
      }
    }
    if (found) return found;
  }
  return std::nullopt;
}

bool is_named(const Heading& heading, std::string_view names) {
  return find_column({heading}, names).has_value();
}

bool is_summary_title(std::string_view cell) {
  if (cell.empty() || core::is_digit(cell.back())) return false;
  if (cell.ends_with(':') || cell.ends_with('.')) cell.remove_suffix(1);
  return core::is_one_of(
      core::name_key(cell),
      "total totals subtotal grandtotal sum count mean average avg median min minimum max maximum range "
      "stdev stddev std sigma cp cpk spec limit lsl usl");
}

bool is_relative_unit(std::string_view unit) {
  return core::is_one_of(unit, "% pct rel rel. relative a.u. au norm normalized normalised");
}

std::string_view unit_in_cell(std::string_view cell) {
  if (cell.size() > 1 && (cell.starts_with('(') || cell.starts_with('[')))
    cell = cell.substr(1, cell.size() - 2);
  return cell.find_first_not_of('-') == std::string_view::npos ? "" : core::trim(cell);
}

}  // namespace io

#include "spec/limit_reader.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"
#include "io/escape.h"

namespace spec {
namespace {

using core::Band;
using core::Basis;
using core::Limit;
using io::YamlNode;

constexpr std::string_view kFigureKeys = "min typ max above below tolerance unit";
constexpr std::string_view kRowKeys = "bands section page basis advice symbol condition note printed";

const std::vector<std::string>& figure_keys() {
  static const std::vector<std::string> keys = core::all_words({kFigureKeys});
  return keys;
}

// What a row takes from the tables that it stands in.
struct Inherited {
  std::string section;
  std::optional<Basis> basis;
  int page = 0;
};

class RowReader {
 public:
  RowReader(const YamlNode& row, const Row& kind, Limit& limit) : row_{row}, kind_{kind}, limit_{limit} {}

  void read(const std::vector<std::string>& keys, const Inherited& inherited) {
    const Limit before = limit_;
    if (before.bands.empty()) limit_.unit = kind_.unit;
    if (row_.is_scalar()) {
      limit_.bands.resize(std::max<size_t>(limit_.bands.size(), 1));
      limit_.bands.back().typ = figure(row_, nullptr);
    } else if (row_.is_list()) {
      read_bands(row_, nullptr);
    } else {
      row_.allow(keys);
      read_figures();
    }
    if (limit_.unit != before.unit && before.bounded() && (kept_a_bound_ || row_.is_scalar())) {
      row_.fail("the unit of '{}' changes kind; give all of its bounds", row_.key);
    }

    // New figures in place of every old one owe nothing to the old basis.
    const bool was_drafted = before.basis == Basis::driver || before.basis == Basis::extracted;
    if (gave_a_figure_ && (before.basis == Basis::missing || (was_drafted && !before.bounded()) ||
                           (gave_a_bound_ && !kept_a_bound_))) {
      limit_.basis = Basis::stated;
      limit_.note.clear();
      limit_.printed.reset();
    }
    if (inherited.basis) limit_.basis = *inherited.basis;
    if (!inherited.section.empty()) limit_.section = inherited.section;
    if (inherited.page > 0) limit_.page = inherited.page;
    if (row_.is_map()) read_remarks();

    const bool empty = std::ranges::all_of(limit_.bands, [](const Band& band) { return band == Band{}; });
    if (empty && limit_.basis != Basis::missing) {
      row_.fail("'{}' has no figure; give min, typ or max, or say 'basis: missing'", row_.key);
    }
    if (limit_.basis == Basis::missing && std::ranges::any_of(limit_.bands, &Band::bounded)) {
      row_.fail("'{}' has bounds and yet is missing; drop the one or the other", row_.key);
    }
  }

 private:
  double figure(const YamlNode& node, const YamlNode* unit_node) {
    const bool gave_before = std::exchange(gave_a_figure_, true);
    const core::QuantityText parts = core::split_quantity(node.text());
    const bool own_unit = !parts.unit.empty() || unit_node == nullptr;
    const std::string unit = own_unit ? parts.unit : unit_node->text();
    const double value = core::at(
        node.where, [&] { return core::parse_number(parts.number.empty() ? node.text() : parts.number); });
    if (std::abs(value) > 1e12) node.fail("{} is too large; check the figure", core::quoted(node.text()));
    const bool other = !kind_.other_unit.empty() && core::convertible(unit, kind_.other_unit);
    const std::string_view target = other ? kind_.other_unit : kind_.unit;
    if (gave_before && target != limit_.unit)
      node.fail("'{}' has figures of two kinds; give them all in one unit", row_.key);
    limit_.unit = target;
    const core::Measure written = core::measure_of(unit);
    limit_.measure = written != core::Measure::unstated ? written : kind_.measure;
    if (unit.empty() && !limit_.unit.empty()) {
      node.fail("'{}' has no unit; add 'unit: {}'", row_.key, limit_.unit);
    }
    return core::at((own_unit ? node : *unit_node).where,
                    [&] { return core::convert(value, unit, limit_.unit); });
  }

  // A dash, as in a datasheet, leaves a bound open.
  bool read_figure(const YamlNode& band, std::string_view key, const YamlNode* unit,
                   std::optional<double>& out) {
    const YamlNode* node = band.find(key);
    if (node == nullptr) return false;
    out = node->text() == "-" || node->text() == "--" ? std::nullopt : std::optional{figure(*node, unit)};
    return true;
  }

  void read_band(const YamlNode& node, const YamlNode* unit, Band& band) {
    if (const YamlNode* own = node.find("unit")) unit = own;
    const auto bound = [&](const char* plain, const char* strict, std::optional<double>& value,
                           bool& is_strict) {
      if (node.find(plain) != nullptr && node.find(strict) != nullptr) {
        node.fail("'{}' has both {} and {}; keep one", row_.key, plain, strict);
      }
      const bool given = read_figure(node, plain, unit, value) || read_figure(node, strict, unit, value);
      if (given) is_strict = node.find(strict) != nullptr;
      return given;
    };
    bool gave_min = bound("min", "above", band.min, band.min_strict);
    bool gave_max = bound("max", "below", band.max, band.max_strict);
    read_figure(node, "typ", unit, band.typ);
    if (const YamlNode* tolerance = node.find("tolerance")) {
      if (!band.typ || gave_min || gave_max)
        tolerance->fail("a tolerance goes with typ, and without min or max");
      const double each_way = each_way_of(*tolerance, unit, *band.typ);
      band = {core::tidy(*band.typ - each_way), band.typ, core::tidy(*band.typ + each_way)};
      gave_min = gave_max = true;
    }
    gave_a_bound_ = gave_a_bound_ || gave_min || gave_max;
    kept_a_bound_ = kept_a_bound_ || (band.min && !gave_min) || (band.max && !gave_max);
    const bool misprinted = limit_.printed && &band == &*limit_.printed;
    if (band.min && band.max && *band.min > *band.max && !misprinted) {
      node.fail("'{}' has its minimum, {}, above its maximum, {}; correct one", row_.key,
                core::format_number(*band.min), core::format_number(*band.max));
    }
  }

  // A percentage is a share of the typical value, unless the row itself is in percent.
  double each_way_of(YamlNode tolerance, const YamlNode* unit, double typical) {
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
      if (tolerance.text().starts_with(sign)) tolerance.scalar.erase(0, sign.size());
    }
    const bool is_share = limit_.unit != "%" && core::split_quantity(tolerance.text()).unit == "%";
    const double size = is_share ? std::abs(typical) * tolerance.quantity("%") / 100
                                 : figure(tolerance, unit) - zero(tolerance, unit);
    if (size < 0) tolerance.fail("a tolerance cannot be negative; give it once, for each way");
    return size;
  }

  // What zero in a figure's unit converts to: a tolerance in Fahrenheit is a difference, not a temperature.
  double zero(const YamlNode& node, const YamlNode* unit_node) {
    return figure({.kind = node.kind, .scalar = "0" + core::split_quantity(node.text()).unit}, unit_node);
  }

  void read_bands(const YamlNode& list, const YamlNode* unit) {
    limit_.bands.clear();
    for (const YamlNode& item : list.items()) {
      item.allow(figure_keys());
      read_band(item, unit, limit_.bands.emplace_back());
    }
  }

  void read_figures() {
    const bool has_figures = std::ranges::any_of(
        figure_keys(), [&](const std::string& key) { return key != "unit" && row_.find(key) != nullptr; });
    if (const YamlNode* bands = row_.find("bands")) {
      if (has_figures) row_.fail("'{}' has both bands and figures of its own; keep one", row_.key);
      read_bands(*bands, row_.find("unit"));
    } else if (has_figures) {
      if (limit_.bands.size() > 1) row_.fail("'{}' has several bands; list them all under 'bands'", row_.key);
      limit_.bands.resize(1);
      read_band(row_, nullptr, limit_.bands[0]);
    }
  }

  void read_remarks() {
    limit_.basis = read_basis(row_, limit_.basis);
    limit_.page = read_page(row_, limit_.page);
    for (const auto& [key, field] : {std::pair{"section", &Limit::section},
                                     {"symbol", &Limit::symbol},
                                     {"condition", &Limit::condition},
                                     {"note", &Limit::note}}) {
      if (const YamlNode* node = row_.find(key)) limit_.*field = node->text();
    }
    if (const YamlNode* advice = row_.find("advice")) limit_.advice = advice->boolean();
    if (const YamlNode* printed = row_.find("printed")) {
      printed->allow(figure_keys());
      limit_.printed = limit_.bands.empty() ? Band{} : limit_.bands[0];
      read_band(*printed, row_.find("unit"), *limit_.printed);
    }
  }

  const YamlNode& row_;
  const Row& kind_;
  Limit& limit_;
  bool gave_a_figure_ = false;
  bool gave_a_bound_ = false;
  bool kept_a_bound_ = false;
};

}  // namespace

Basis read_basis(const YamlNode& node, Basis fallback, std::string_view key) {
  const YamlNode* basis = node.find(key);
  return basis != nullptr ? core::at(basis->where, [&] { return core::parse_basis(basis->text()); })
                          : fallback;
}

int read_page(const YamlNode& node, int fallback, std::string_view key) {
  return node.integer(key, 1, 100000, fallback);
}

void require_plain_name(const YamlNode& node) {
  if (io::identifier(node.key, '-') != io::yaml_key(node.key)) {
    node.fail("{} cannot be a name; use letters, digits and '-'", core::quoted(node.key));
  }
}

void read_table(const YamlNode& document, const TableKind& kind, bool extending, LimitTable& table) {
  const YamlNode* node = &document;
  Inherited inherited;
  if (document.find("basis") != nullptr) inherited.basis = read_basis(document);
  for (const std::string_view key : core::split(kind.path, '.')) {
    node = node->find(key);
    if (node == nullptr) return;
    if (const YamlNode* section = node->find("section")) inherited.section = section->text();
    if (node->find("basis") != nullptr) inherited.basis = read_basis(*node);
    inherited.page = read_page(*node, inherited.page);
  }

  const std::vector<std::string> other_keys = core::all_words({"section page basis note", kind.other_keys});
  if (!names_its_rows(kind.table)) {
    std::vector<std::string> keys;
    for (const Row* row : rows_of(kind.table)) keys.emplace_back(row->id());
    keys.insert(keys.end(), other_keys.begin(), other_keys.end());
    node->allow(keys);
  }
  const std::vector<std::string> row_keys = core::all_words({kFigureKeys, kRowKeys, kind.row_keys});
  for (const YamlNode& row : node->entries()) {
    const Row* known = row_named(kind.table, row.key);
    if (known == nullptr || std::ranges::count(other_keys, core::lower(row.key)) > 0) continue;
    if (names_its_rows(kind.table) && !row.is_null()) require_plain_name(row);
    const std::string id = names_its_rows(kind.table) ? io::yaml_key(row.key) : std::string{known->id()};
    auto place = std::ranges::find_if(table.rows, [&](const auto& entry) { return entry.first == id; });
    if (row.is_null()) {
      if (!extending) row.fail("'{}' has no figure; give min, typ or max, or remove the line", row.key);
      if (place != table.rows.end()) table.rows.erase(place);
      continue;
    }
    if (place == table.rows.end()) place = table.rows.insert(place, {id, {}});
    RowReader{row, *known, place->second}.read(row_keys, inherited);
    if (extending) place->second.source = row.where.str();
  }
}

}  // namespace spec

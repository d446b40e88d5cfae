// Readings in a spreadsheet: a row for each reading, a row for each unit, or a mixture.
#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "core/quantity.h"
#include "core/text.h"
#include "optics/conditions.h"
#include "optics/formats/formats.h"
#include "optics/formats/sheet_columns.h"
#include "spec/rows.h"
#include "spec/vocabulary.h"

namespace optics {
namespace {

constexpr size_t kMostUnknownPatterns = 20;

// A figure by the other uniformity formula, or a zero for "not measured", would pass a maximum.
Figure given_figure(const std::string& id, double value, const spec::Optics* optics) {
  const auto formula = optics != nullptr ? optics->uniformity : std::nullopt;
  if (id.ends_with("-variation") && formula) {
    const double even = unit_of(id, optics->limits) == "%" ? 100 : 1;
    if (formula == spec::Uniformity::max_over_min ? value < even : value > even) {
      return {id, value, Trust::none,
              fmt::format("{} cannot give this; use the datasheet's formula", to_string(*formula))};
    }
  }
  const bool may_be_zero = id == spec::row::optics::cross_talk.id() ||
                           id == spec::row::optics::flicker.id() || id.starts_with("viewing-");
  if (value < 0 || (value == 0 && !may_be_zero))
    return {id, value, Trust::none, "no measurement gives this; measure it again"};
  return {id, value};
}

class SheetReader {
 public:
  SheetReader(io::Input& input, io::Table& table, const ReadSettings& settings, Lot& lot)
      : input_{input},
        table_{table},
        settings_{settings},
        lot_{lot},
        columns_{table.header(), settings.optics},
        unknown_columns_{columns_.unknown(table.header())} {
    columns_.refuse_twins(table);
    for (const std::string& line : table.preamble()) {
      if (line.starts_with('#')) take_comment(core::trim(std::string_view{line}.substr(1)), file_notes_);
      take_condition(line);
    }
    const auto is_unnamed = [](const LightColumns& light) { return !light.pattern && !light.point; };
    if (!columns_.rows_name_patterns() && std::ranges::any_of(columns_.lights, is_unnamed)) {
      file_notes_.emplace_back("there is no pattern column, so the readings are taken as white");
    }
  }

  void read() {
    std::vector<std::string> notes;
    for (bool more = true; more;) {
      more = table_.next();
      for (const std::string& comment : table_.comments()) take_comment(comment, notes);
      where_.line = table_.where().line;
      if (more) core::at(where_, [&] { read_row(); });
      if (unit_ == nullptr) continue;
      unit_->simulated = unit_->simulated || simulated_file_;
      for (const std::string& note : file_notes_) unit_->note(note);
      for (const std::string& note : std::exchange(notes, {})) unit_->note(note);
      if (!fault_.empty()) unit_->faults.push_back(std::exchange(fault_, {}));
    }
  }

 private:
  std::string_view text(const std::optional<Column>& at) const { return at ? table_.cell(at->index) : ""; }

  void take_comment(std::string_view comment, std::vector<std::string>& notes) {
    comment = comment.substr(0, comment.find_last_not_of(",;\t") + 1);
    if (core::ifind(comment, "simulated") == 0) simulated_file_ = true;
    if (core::ifind(comment, "note:") == 0) notes.emplace_back(core::trim(comment.substr(5)));
    if (core::ifind(comment, "fault:") == 0) {
      fault_ = fmt::format("{}; measure again, or delete the line '# fault' to judge what there is",
                           core::trim(comment.substr(6)));
    }
  }

  // A line above the table such as "Ambient: 45 C" or "Humidity (%),90".
  void take_condition(std::string_view line) {
    const size_t cut = line.find_first_of(":=,;\t");
    if (cut == std::string_view::npos) return;
    const io::Header title{io::Heading::parse(line.substr(0, cut).substr(line.starts_with('#') ? 1 : 0))};
    const auto cells = core::words(line.substr(cut + 1), std::string{table_.delimiter(), '\t'});
    for (const spec::Row* row : spec::rows_of(spec::Table::conditions)) {
      const auto column = find_column(title, condition_names(*row));
      if (!column || cells.empty()) continue;
      const core::QuantityText parts = core::split_quantity(core::join(cells, " "));
      const auto value = core::at(where_, [&] { return core::try_number(parts.number); });
      const std::string& unit = parts.unit.empty() ? column->unit : parts.unit;
      if (!value || unit == "K" || (!unit.empty() && !core::convertible(unit, row->unit))) continue;
      file_conditions_.emplace_back(row, unit.empty() ? *value : core::convert(*value, unit, row->unit));
    }
  }

  // Under the header, a row without numbers may give the columns their units.
  bool take_units_row() {
    const auto is_unit = [](std::string_view cell) {
      return core::split_quantity(cell).number.find_first_of("0123456789") == std::string::npos;
    };
    if (!text(columns_.serial).empty() || !text(columns_.pattern).empty() ||
        !std::ranges::all_of(table_.cells(), is_unit))
      return false;
    const auto take = [&](Column& column) {
      if (const auto unit = io::unit_in_cell(text(column)); !unit.empty()) column.unit = unit;
    };
    for (LightColumns& light : columns_.lights) {
      if (light.luminance) take(*light.luminance);
    }
    for (FigureColumn& figure : columns_.figures) take(figure.column);
    for (auto& condition : columns_.conditions) take(condition.second);
    return true;
  }

  // A spreadsheet's merged cells leave their text in the first row only. A row that is a whole unit
  // is never part of the one above.
  Unit& row_unit() {
    if (!text(columns_.serial).empty() || columns_.row_is_unit()) serial_above_ = text(columns_.serial);
    const bool is_further =
        serial_above_.empty() && unit_ != nullptr && columns_.row_is_unit() && !columns_.lights.empty();
    return lot_.unit(is_further ? where_.str() : serial_above_, where_);
  }

  std::string_view row_time() {
    const std::string_view date = text(columns_.date);
    const std::string_view time = text(columns_.time);
    if (date.empty() && time.empty() && text(columns_.serial).empty()) return time_above_;
    const bool is_whole = date.find(':') != std::string_view::npos;
    return time_above_ = is_whole ? std::string{date} : fmt::format("{} {}", date, time);
  }

  void read_row() {
    if (unit_ == nullptr && take_units_row()) return;
    if (io::is_summary_title(text(columns_.serial))) {
      input_.warn(where_.line, fmt::format("the row {} is taken as no unit, and left out",
                                           core::quoted(text(columns_.serial))));
      return;
    }
    if (!text(columns_.pattern).empty()) pattern_above_ = text(columns_.pattern);
    Unit& unit = *(unit_ = &row_unit());
    for (const LightColumns& light : columns_.lights) read_light(light, unit);
    for (const auto& [id, unit_name, column] : columns_.figures) {
      if (const auto value = read_cell(table_, column, unit_name))
        unit.given.push_back(given_figure(id, *value, settings_.optics));
    }
    if (columns_.date || columns_.time) lot_.set_time(row_time());
    const auto simulated = text(columns_.simulated);
    if (!simulated.empty() && !core::is_one_of(simulated, "false no 0 n")) unit.simulated = true;
    if (const auto seconds = columns_.warm_up ? read_cell(table_, *columns_.warm_up, "s") : std::nullopt) {
      unit.warm_up_s = std::min(unit.warm_up_s.value_or(INFINITY), *seconds);
    }
    for (const auto& [row, value] : file_conditions_) unit.add_condition(*row, value);
    for (const auto& [row, column] : columns_.conditions) {
      if (const auto value = read_cell(table_, column, row->unit)) unit.add_condition(*row, *value);
    }
    for (const size_t column : unknown_columns_) {
      const core::QuantityText parts = core::split_quantity(table_.cell(column));
      if (std::ranges::none_of(parts.number, core::is_digit) ||
          (!parts.unit.empty() && !core::is_unit(parts.unit)))
        continue;
      const std::string& title = table_.header()[column].text;
      unit.name_unused("column " + (title.empty() ? std::to_string(column + 1) : core::quoted(title)));
    }
  }

  std::optional<Pattern> row_pattern() {
    if (const auto level = columns_.level ? table_.number(columns_.level->index) : std::nullopt;
        level && !columns_.pattern) {
      return Pattern::from_rgb(*level, *level, *level);
    }
    if (!columns_.pattern && columns_.has_drives()) {
      const auto drive = [&](size_t i) { return table_.number(columns_.drives.at(i)->index).value_or(0); };
      return Pattern::from_rgb(drive(0), drive(1), drive(2));
    }
    if (!columns_.pattern) return columns_.level ? std::nullopt : std::optional{kWhite};
    std::string name{pattern_above_};
    if (name.empty()) throw core::Error{"the pattern is empty; write white, black, red, green or blue"};
    if (core::iequals(name, "grey") || core::iequals(name, "gray")) name += text(columns_.level);
    const auto pattern = Pattern::parse(name);
    // No sheet limits the secondary colours. Any other name may be a slip for one that matters.
    if (!pattern && !core::is_one_of(name, "cyan magenta yellow c m y"))
      unit_->name_unused("pattern " + core::quoted(name));
    if (!pattern && unknown_.size() < kMostUnknownPatterns && unknown_.insert(name).second) {
      const std::string meant = core::nearest(name, {"white", "black", "red", "green", "blue", "backlight"});
      input_.warn(where_.line,
                  fmt::format("no limit uses the pattern {}, so its rows are left out{}", core::quoted(name),
                              meant.empty() ? "" : fmt::format("; did you mean '{}'?", meant)));
    }
    return pattern;
  }

  std::optional<Chromaticity> read_colour(const LightColumns& light) {
    if (!light.x) return std::nullopt;
    const auto x = table_.number(light.x->index);
    const auto y = table_.number(light.y->index);
    if (!x && !y) return std::nullopt;
    const auto z = light.z ? table_.number(light.z->index) : 0;
    if (!x || !y || !z) throw core::Error{"the colour lacks one of its numbers; give all or none"};
    if (light.z) return *y > 0 ? std::optional{to_xy(Xyz{*x, *y, *z})} : std::nullopt;
    return light.uv ? to_xy(Uv{*x, *y}) : Chromaticity{*x, *y};
  }

  // From the heading, else the row, else the option.
  std::string_view luminance_unit(const Column& column) const {
    if (!column.unit.empty()) return column.unit;
    return text(columns_.unit).empty() ? std::string_view{settings_.unit} : text(columns_.unit);
  }

  void read_light(const LightColumns& light, Unit& unit) {
    Reading reading{.line = static_cast<int>(where_.line), .colour = read_colour(light)};
    Scale scale = Scale::absolute;
    if (light.luminance) {
      const std::string_view written = luminance_unit(*light.luminance);
      if (written.empty() && light.tristimulus_y) scale = Scale::unstated;
      if (settings_.unit == "relative" || is_relative_unit(written)) scale = Scale::relative;
      reading.luminance = read_cell(table_, *light.luminance, "cd/m2", written);
    }
    if (!reading.luminance && !reading.colour) return;
    const auto pattern = light.pattern ? light.pattern : row_pattern();
    if (!pattern) return;
    reading.pattern = *pattern;
    reading.point = light.point ? *light.point : parse_point(text(columns_.point));
    unit.add(reading, scale, core::iequals(text(columns_.illuminant), "C"));
  }

  io::Input& input_;
  io::Table& table_;
  const ReadSettings& settings_;
  Lot& lot_;
  SheetColumns columns_;
  std::vector<size_t> unknown_columns_;
  std::vector<std::pair<const spec::Row*, double>> file_conditions_;
  core::Location where_ = table_.where();
  Unit* unit_ = nullptr;  // of the last row
  std::string serial_above_;
  std::string pattern_above_;
  std::string time_above_;
  std::vector<std::string> file_notes_;
  std::string fault_;
  bool simulated_file_ = false;
  std::set<std::string> unknown_;
};

}  // namespace

bool is_sheet_header(const io::Header& header, const spec::Optics* optics) {
  // A line like "Gamma,2.2" above the table has one of the names too.
  const auto is_number = [](const io::Heading& heading) { return core::to_double(heading.text).has_value(); };
  if (header.size() > io::kMaxColumns || std::ranges::any_of(header, is_number)) return false;
  const SheetColumns columns{header, optics};
  return !columns.lights.empty() || !columns.figures.empty();
}

void read_sheet_rows(io::Input& input, io::Table& table, const ReadSettings& settings, Lot& lot) {
  SheetReader{input, table, settings, lot}.read();
}

void read_sheet(io::Input& input, const ReadSettings& settings, Lot& lot) {
  io::Table table{
      input,
      {.is_header = [&](const io::Header& header) { return is_sheet_header(header, settings.optics); },
       .cure = "name the columns serial, pattern, point, luminance, x and y, as --template does"}};
  read_sheet_rows(input, table, settings, lot);
}

}  // namespace optics

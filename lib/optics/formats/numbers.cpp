#include "optics/formats/numbers.h"

#include <algorithm>
#include <filesystem>

#include "core/quantity.h"
#include "core/text.h"
#include "optics/formats/columns.h"

namespace optics {
namespace {

std::string_view first_name(const NumberField& field) { return core::words(field.names)[0]; }

// The unit of a number that has none of its own.
std::string_view bare_unit(const NumberField& field, const ReadSettings& settings) {
  return field.unit == "cd/m2" && settings.unit == "fL" ? std::string_view{settings.unit} : field.unit;
}

void deliver(Numbers numbers, const NumberShape& shape, const TakeNumbers& take) {
  const size_t count = numbers.values.size();
  core::at(numbers.where, [&] {
    if (count == 0 || (shape.series ? count % shape.fields.size() != 0 : count != shape.fields.size())) {
      throw core::Error{"got {}; give {}", core::counted(count, "number"), shape.usage()};
    }
    take(numbers);
  });
}

void deliver_units(const Lot& lot, io::Input& input, const NumberShape& shape, const ReadSettings& settings,
                   const TakeNumbers& take) {
  if (lot.units().empty())
    throw core::Error{input.where(), "it holds no readings; add rows under the header"};
  const spec::Optics none;
  for (const Unit& unit : lot.units()) {
    const Survey survey{unit, settings.optics != nullptr ? *settings.optics : none};
    if (!survey.faults().empty()) throw core::Error{input.where(), "{}", survey.faults()[0]};
    Numbers numbers{.serial = unit.has_serial ? unit.name : "",
                    .name = unit.name,
                    .where = unit.has_serial ? unit.where : input.where(),
                    .relative = survey.relative(),
                    .simulated = unit.simulated};
    if (shape.from_readings) shape.from_readings(survey, numbers);
    if (numbers.values.empty()) {
      throw core::Error{numbers.where, "{} lacks the readings for this; give {}", core::quoted(unit.name),
                        shape.usage()};
    }
    deliver(std::move(numbers), shape, take);
  }
}

// Empty unless the header has a column for each field.
std::vector<Column> columns_for(const io::Header& header, const NumberShape& shape) {
  std::vector<Column> columns;
  for (const NumberField& field : shape.fields) {
    const auto column = find_column(header, field.names);
    if (!column || std::ranges::count(columns, column->index, &Column::index) > 0) return {};
    columns.push_back(*column);
  }
  return columns;
}

void append_row(io::Table& table, const std::vector<Column>& named, const NumberShape& shape,
                const ReadSettings& settings, Numbers& numbers) {
  size_t count = named.empty() ? table.cells().size() : named.size();
  while (named.empty() && table.cell(count - 1).empty()) --count;
  for (size_t i = 0; i < count; ++i) {
    const NumberField& field = shape.fields[i % shape.fields.size()];
    const Column column = named.empty() ? Column{i} : named[i];
    const auto value = read_cell(table, column, field.unit, bare_unit(field, settings));
    if (!value)
      throw core::Error{table.where(), "{} is empty; fill it in, or remove the row", first_name(field)};
    numbers.values.push_back(*value);
    numbers.relative = numbers.relative || (field.unit == "cd/m2" && is_relative_unit(column.unit));
  }
  if (numbers.values.size() > kMaxSeriesNumbers)
    throw core::Error{table.where(), "more than {} numbers; give fewer", kMaxSeriesNumbers};
}

// A series runs down the rows, unless one row holds more than one set of it.
void deliver_rows(io::Input& input, io::Table& table, const NumberShape& shape, const ReadSettings& settings,
                  const TakeNumbers& take) {
  const std::vector<Column> columns = columns_for(table.header(), shape);
  for (const Column& column : columns) refuse_twin(table, column);
  const auto serial = find_column(table.header(), kSerialNames);
  const auto name = find_column(table.header(), "name pattern sample label id");
  const Numbers empty{.name = input.name(), .where = input.where(), .relative = settings.unit == "relative"};
  Numbers series = empty;
  bool any = false;
  while (table.next()) {
    any = true;
    Numbers row = empty;
    append_row(table, columns, shape, settings, row);
    if (shape.series && row.values.size() == shape.fields.size()) {
      append_row(table, columns, shape, settings, series);
      continue;
    }
    row.serial = serial ? table.cell(serial->index) : "";
    row.name = name ? table.cell(name->index) : row.serial;
    row.where = table.where();
    deliver(std::move(row), shape, take);
  }
  if (!any) throw core::Error{input.where(), "it holds no numbers; add rows under the header"};
  if (!series.values.empty()) deliver(std::move(series), shape, take);
}

}  // namespace

std::string NumberShape::usage() const {
  std::vector<std::string_view> names;
  names.reserve(fields.size());
  for (const NumberField& field : fields) names.push_back(first_name(field));
  return fmt::format("{}{}", core::join(names, " "),
                     !series              ? ""
                     : fields.size() == 1 ? " for each point"
                                          : ", pair after pair");
}

bool is_number_argument(const std::string& word) {
  std::error_code ignored;
  const std::string number = core::split_quantity(word).number;
  return std::ranges::any_of(number, core::is_digit) && !std::filesystem::exists(word, ignored) &&
         !word.ends_with(".csv");
}

void read_numbers(const std::vector<std::string>& arguments, const NumberShape& shape,
                  const ReadSettings& settings, const TakeNumbers& take) {
  Numbers numbers{.relative = settings.unit == "relative"};
  for (std::string_view argument : arguments) {
    // As pasted from a datasheet: "0.285, 0.293". A comma between digits, with no point, is a decimal mark.
    if (argument.ends_with(',')) argument.remove_suffix(1);
    const bool is_list = std::ranges::count(argument, '.') > 1;
    for (const std::string_view word : is_list ? core::words(argument, ",; ") : std::vector{argument}) {
      const NumberField& field = shape.fields[numbers.values.size() % shape.fields.size()];
      const std::string_view unit = bare_unit(field, settings);
      numbers.values.push_back(core::convert(core::parse_quantity(word, unit), unit, field.unit));
    }
  }
  deliver(std::move(numbers), shape, take);
}

void read_numbers(io::Input& input, const NumberShape& shape, const ReadSettings& settings,
                  const TakeNumbers& take) {
  Lot lot;
  if (const ReadingsFormat& format = readings_format(input, settings); format.read != read_sheet) {
    format.read(input, settings, lot);
    deliver_units(lot, input, shape, settings, take);
    return;
  }
  const auto has_columns = [&](const io::Header& header) { return !columns_for(header, shape).empty(); };
  const auto is_readings = [&](const io::Header& header) {
    const bool names_rows =
        find_column(header, "pattern point") || (shape.series && find_column(header, kSerialNames));
    return shape.from_readings && (names_rows || !has_columns(header)) && is_sheet_header(header);
  };
  io::Table table{
      input,
      {.is_header = [&](const io::Header& header) { return has_columns(header) || is_readings(header); },
       .cure = "give the columns " + shape.usage(),
       .headerless_columns = shape.fields.size()}};
  if (is_readings(table.header())) {
    read_sheet_rows(input, table, settings, lot);
    deliver_units(lot, input, shape, settings, take);
    return;
  }
  if (table.header().empty() && !table.preamble().empty() && !table.preamble().back().starts_with('#')) {
    input.warn(0, fmt::format("{} does not name the columns, so they are taken as {}",
                              core::quoted(table.preamble().back()), shape.usage()));
  }
  deliver_rows(input, table, shape, settings, take);
}

}  // namespace optics

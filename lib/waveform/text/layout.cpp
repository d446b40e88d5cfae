#include "waveform/text/layout.h"

#include <array>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"
#include "io/table.h"

namespace waveform {
namespace {

// Each symbol, and the name_keys that stand for it.
constexpr auto kUnitWords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"s", "s sec second seconds"},
    {"ms", "ms milliseconds"},
    {"us", "us µs μs microseconds"},
    {"ns", "ns nanoseconds"},
    {"ps", "ps picoseconds"},
    {"V", "v volt volts vdc"},
    {"mV", "mv"},
    {"A", "a amp amps ampere amperes"},
    {"mA", "ma"},
    {"logic", "logic"},
    {"", "value sequence samples"},
});

}  // namespace

std::optional<std::string_view> unit_word(std::string_view text) {
  if (text.starts_with('(') || text.starts_with('[')) text = text.substr(1, text.size() - 2);
  const std::string key = core::name_key(text);
  for (const auto& [symbol, spellings] : kUnitWords) {
    if (core::is_one_of(key, spellings)) return symbol;
  }
  return std::nullopt;
}

bool is_called(std::string_view name, std::string_view keys) {
  return core::is_one_of(core::name_key(name), keys);
}

std::optional<double> number_in(std::string_view cell) {
  const bool comma = cell.find(',') != std::string_view::npos && cell.find('.') == std::string_view::npos;
  return core::try_number(cell, comma ? core::DecimalMark::comma : core::DecimalMark::point);
}

Cells filled_cells(std::string_view line, char delimiter) {
  Cells cells = io::split_row(line, delimiter);
  io::require_columns_fit(cells.size());
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

void Layout::count_from(double first_s, double period_s) {
  if (!(period_s > 0) || !std::isfinite(period_s))
    throw core::Error{"the sample period is not above 0; correct it"};
  start_s = first_s;
  step_s = period_s;
}

Cells Headings::titled_row(std::string_view title) const {
  for (const std::string_view line : above) {
    if (Cells row = filled_cells(line, delimiter); !row.empty() && is_called(row[0], title)) return row;
  }
  return {};
}

std::optional<std::string_view> Headings::setting(std::string_view name) const {
  for (const std::string_view line : above) {
    const size_t colon = line.find(':');
    if (colon != std::string_view::npos && core::ifind(line, name) < colon)
      return core::trim(line.substr(colon + 1));
  }
  return std::nullopt;
}

std::optional<double> Headings::sample_rate_hz() const {
  const auto text = setting("samplerate") ? setting("samplerate") : setting("sample rate");
  return text ? std::optional{core::parse_quantity(*text, "Hz")} : std::nullopt;
}

}  // namespace waveform

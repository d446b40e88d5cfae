// GW Instek gives each channel two columns: of settings down to "Waveform Data", then of times and values.
// Its "Fast" files, and those of the older scopes, hold only the converter's counts.
#include <algorithm>

#include "core/text.h"
#include "waveform/text/layout.h"

namespace waveform {
namespace {

constexpr double kCountsPerDivision = 25;

Layout gw_instek_layout(const Headings& settings, const Cells& row) {
  const auto text = [&](std::string_view title, size_t column) {
    const Cells cells = settings.titled_row(title);
    return column + 1 < cells.size() ? cells[column + 1] : "";
  };
  const auto number = [&](std::string_view title, size_t column) {
    if (const auto value = number_in(text(core::name_key(title), column))) return *value;
    throw core::Error{"the settings lack a number for '{}'; save the file as Detail CSV", title};
  };
  const size_t width = settings.titled_row("source").size();
  const bool detailed = row.size() > 1 && !row[1].empty();
  Layout layout{.first_row = settings.above.size(),
                .delimiter = settings.delimiter,
                .width = detailed ? width : width - 1};
  for (size_t at = 0; at + 1 < width; at += 2) {
    layout.channels.push_back({text("source", at), text("label", at),
                               std::string{unit_word(text("verticalunits", at)).value_or("")},
                               at + (detailed ? 1 : 0)});
    if (detailed && at > 0) layout.same_time_columns.push_back(at);
    if (!detailed) layout.gains.push_back(number("Vertical Scale", at) / kCountsPerDivision);
  }
  if (detailed) {
    layout.time_column = 0;
  } else {
    const double period_s = number("Sampling Period", 0);
    layout.count_from(number("Horizontal Position", 0) - (period_s * number("Memory Length", 0) / 2),
                      period_s);
  }
  return layout;
}

}  // namespace

std::optional<Layout> read_gw_instek(const Head& head) {
  constexpr std::string_view kLastSetting = "Waveform Data";
  Headings settings;
  for (size_t i = 0; i + 1 < head.lines.size(); ++i) {
    const std::string_view line = settings.above.emplace_back(head.lines[i].text);
    if (core::ifind(line.substr(0, kLastSetting.size() + 1), kLastSetting) == std::string_view::npos)
      continue;
    for (const char delimiter : head.delimiters) {
      settings.delimiter = delimiter;
      if (settings.titled_row("source").size() > 1)
        return gw_instek_layout(settings, filled_cells(head.lines[i + 1].text, delimiter));
    }
    break;
  }
  return std::nullopt;
}

}  // namespace waveform

// Rigol puts the time base among the headings: "X,CH1,Start,Increment" over "Sequence,Volt,-0.06,2e-05", or
// "CH1V,t0 = -2s, tInc = 2e-06s". Its PC software calls every column Voltage, under a row of the channels.
#include "core/quantity.h"
#include "io/table.h"
#include "waveform/text/layout.h"

namespace waveform {

void read_rigol_headings(Headings& headings) {
  Cells& names = headings.names;
  Cells& units = headings.units;
  const Cells sources = headings.titled_row("channeldata");
  for (size_t i = 1; i < sources.size() && sources.size() == names.size(); ++i)
    names[i] = fmt::format("{} ({})", sources[i], io::Heading::parse(names[i]).unit);

  for (size_t i = names.size(); i-- > 0;) {
    const size_t equals = names[i].find('=');
    const std::string_view key = std::string_view{names[i]}.substr(0, equals);
    const bool is_start = is_called(key, "start t0");
    const bool has_value = equals != std::string::npos || (i < units.size() && number_in(units[i]));
    if (!has_value || (!is_start && !is_called(key, "increment tinc"))) continue;
    const std::string text = equals != std::string::npos ? names[i].substr(equals + 1) : units[i];
    const auto mark =
        text.find(',') == std::string::npos ? core::DecimalMark::point : core::DecimalMark::comma;
    (is_start ? headings.start_s : headings.step_s) =
        core::parse_quantity(text, "s", core::Bare::accept, mark);
    if (names.size() <= headings.first_row.size()) {  // the rows have empty cells under it
      names[i].clear();
      continue;
    }
    names.erase(names.begin() + static_cast<std::ptrdiff_t>(i));
    if (i < units.size()) units.erase(units.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

}  // namespace waveform

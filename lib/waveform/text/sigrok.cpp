// sigrok's CSV: "; Channels (2/8): D0, D1" and "; Samplerate: 1 MHz". A column more than those is the time.
#include <cmath>

#include "core/quantity.h"
#include "waveform/text/layout.h"

namespace waveform {

bool is_sigrok_table(const Headings& headings) { return headings.setting("channels (").has_value(); }

void read_sigrok_table(const Headings& headings, std::optional<double> period_s,
                       std::vector<Channel>& columns, Layout& layout) {
  const Cells names = filled_cells(*headings.setting("channels ("), ',');
  const size_t first = columns.size() > names.size() ? 1 : 0;
  for (size_t i = first; i < columns.size() && i - first < names.size(); ++i) {
    if (columns[i].name.empty()) columns[i].name = names[i - first];
  }
  const auto hz = period_s ? 1 / *period_s : headings.sample_rate_hz();
  if (first == 1) layout.time_column = 0;
  if (first == 1 && core::convertible(columns[0].unit, "s"))
    return layout.count_from(0, core::convert(1, columns[0].unit, "s"));
  if (!hz) throw core::Error{"the file gives no sample rate; give --sample-period"};
  // Under the heading "Time", it counts in the coarsest of s, ms, us ... that resolves a sample.
  const bool counts_units = first == 1 && !columns[0].name.empty();
  layout.count_from(0, counts_units ? std::pow(1000, -std::ceil((std::log10(*hz) / 3) - 1e-9)) : 1 / *hz);
}

}  // namespace waveform

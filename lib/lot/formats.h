// A lot's report in each format. panel-report(1) describes them.
#pragma once

#include <functional>

#include "io/output.h"
#include "io/svg.h"
#include "lot/summary.h"

namespace lot {

/// A record for each unit, failure and parameter, and last of all the lot's own.
void each_record(const Summary& summary, const std::function<void(core::Record)>& take);
core::Record lot_record(const Summary& summary);

/// A row for each unit.
void write_csv(const Summary& summary, io::Output& output);
std::string to_text(const Summary& summary, bool colour);
std::string to_html(const Summary& summary);

/// "92%", or "-".
std::string percent_text(std::optional<double> percent);
/// What the attempt failed and with which figures, or why it is an error.
std::string remark_of(const Lot& lot, const Attempt& attempt);
/// Each attempt's result: "fail (luminance 188 cd/m2), then pass".
std::string history_of(const Lot& lot, const Unit& unit);

io::Svg plot_histogram(const Series& series);
io::Svg plot_drift(const Series& series);
/// Nothing when no colour was measured.
std::optional<io::Svg> plot_colours(const Summary& summary);

}  // namespace lot

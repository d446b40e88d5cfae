#include <algorithm>
#include <cmath>
#include <filesystem>

#include "commands.h"
#include "core/text.h"

namespace optics_calc {
namespace {

constexpr size_t kMaxPlotsInFile = 24;

}  // namespace

Results::Results(cli::Session& session, const Options& options)
    : session_{session},
      options_{options},
      panel_{session.optional_panel() != nullptr ? session.panel() : no_panel_} {}

optics::ReadSettings Results::read_settings() const {
  return {.unit = options_.unit, .optics = &panel_.optics};
}

std::string Results::caption(const core::Record& record) const {
  // A plot may be sent on, and the folders above a file mean nothing there.
  std::error_code ignored;
  const std::filesystem::path file{record.subject};
  const std::string subject =
      std::filesystem::exists(file, ignored) ? file.filename().string() : record.subject;
  return fmt::format("{}{}{}{}", subject, panel_.model.empty() ? "" : " on ", panel_.model,
                     record.simulated ? " (SIMULATED)" : "");
}

void Results::add(optics::Calculation calculation) {
  core::Record& record = calculation.record;
  for (const auto& [key, value] : record.values) {
    const double* number = std::get_if<double>(&value.data);
    if (number != nullptr && !std::isfinite(*number))
      throw core::Error{"the numbers are too large or too small to give {}; correct them", key};
  }
  if (options_.serial && record.value("serial") == nullptr) record.set("serial", *options_.serial);
  if (options_.plot.embed || (options_.plot.file && plots_.size() <= kMaxPlotsInFile)) {
    std::vector<io::Svg> plots;
    plots.reserve(calculation.drawings.size());
    for (const optics::Drawing& draw : calculation.drawings) plots.push_back(draw(caption(record)));
    embed(plots, record);
    keep_for_file(std::move(plots));
  }
  const report::Sink::Settings& settings = session_.sink().settings();
  const bool as_table =
      !calculation.matrix.empty() && settings.format == report::Format::text && !settings.quiet;
  if (as_table)
    std::erase_if(record.values, [](const auto& value) { return value.first.starts_with("matrix"); });
  session_.sink().add(std::move(record));
  if (as_table)
    session_.output().write(
        '\n' + io::format_columns(calculation.matrix, std::string(calculation.matrix.size(), 'r'), "  "));
}

void Results::embed(const std::vector<io::Svg>& plots, core::Record& record) const {
  if (!options_.plot.embed) return;
  for (const io::Svg& plot : plots) record.plots.push_back({plot.title(), plot.str()});
}

void Results::keep_for_file(std::vector<io::Svg> plots) {
  if (plots_.size() <= kMaxPlotsInFile) std::ranges::move(plots, std::back_inserter(plots_));
}

void Results::finish() {
  if (!options_.plot.file || session_.exit_code() >= cli::kCannotRun) return;
  if (plots_.empty()) {
    throw core::Error{core::Location{"--plot"},
                      "these figures have no picture; optics-calc(1) says which do"};
  }
  if (plots_.size() > kMaxPlotsInFile)
    session_.warn(fmt::format("only the first {} results are drawn", kMaxPlotsInFile));
  session_.write_file(*options_.plot.file,
                      io::stacked(std::span{plots_}.first(std::min(plots_.size(), kMaxPlotsInFile))).str());
}

}  // namespace optics_calc

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "core/text.h"
#include "io/waveform.h"
#include "optics/formats/columns.h"
#include "optics/formats/measurements.h"

namespace optics {
namespace {

size_t light_channel(const std::vector<io::Channel>& channels, const std::string& wanted) {
  const std::string names = core::join(core::names_of(channels, &io::Channel::name));
  if (!wanted.empty()) {
    if (const auto named = io::find_channel(channels, wanted)) return *named;
    throw core::Error{"there is no channel {}; use one of: {}", core::quoted(wanted), core::printable(names)};
  }
  for (const std::string_view name : core::words("luminance lv light photodiode pd brightness")) {
    if (const auto named = io::find_channel(channels, name)) return *named;
  }
  if (channels.size() != 1)
    throw core::Error{"it is not clear which of {} is the light; name it with --channel",
                      core::printable(names)};
  return 0;
}

// One trace for each channel. A row without a value is passed over, which lets traces differ in length.
std::vector<Trace> read_channels(io::WaveformReader& reader, const std::vector<size_t>& channels,
                                 const TraceSettings& settings) {
  reader.select(channels);
  std::vector<std::vector<double>> times_s(channels.size());
  std::vector<std::vector<double>> lights(channels.size());
  for (size_t samples = 0; reader.next();) {
    for (size_t i = 0; i < channels.size(); ++i) {
      if (std::isnan(reader.values()[i])) continue;
      times_s[i].push_back(reader.time_s());
      lights[i].push_back((reader.values()[i] - settings.dark) * (settings.invert ? -1 : 1));
      if (++samples > kMaxTraceSamples)
        throw core::Error{reader.where(), "more than {} samples; save fewer", kMaxTraceSamples};
    }
  }
  std::vector<Trace> traces;
  traces.reserve(channels.size());
  for (size_t i = 0; i < channels.size(); ++i) traces.push_back(resampled(times_s[i], lights[i]));
  return traces;
}

std::optional<Column> time_column(const io::Header& header) {
  return find_column(header, "ms time response response-time gtg grey-to-grey gray-to-gray");
}

bool is_list_header(const io::Header& header) {
  return find_column(header, "from start") && find_column(header, "to end") && time_column(header);
}

bool is_matrix_header(const io::Header& header) {
  return header.size() > 2 && header[0].key.starts_with("from") &&
         core::try_number(header[1].text, core::DecimalMark::point);
}

bool is_times_header(const io::Header& header) { return is_list_header(header) || is_matrix_header(header); }

bool holds_times(io::Input& input) {
  const std::string start = io::peek_text(input);
  return std::ranges::any_of(core::split(start, '\n'), [](std::string_view line) {
    return std::ranges::any_of(std::string_view{",;\t "}, [&](char delimiter) {
      io::Header header;
      for (const std::string& cell : io::split_row(line, delimiter))
        header.push_back(io::Heading::parse(cell));
      return is_times_header(header);
    });
  });
}

int grey_level(std::string_view text) {
  const auto level = core::try_number(text);
  if (!level || *level < 0 || *level > 1023 || *level != std::trunc(*level)) {
    throw core::Error{"{} is not a grey level; give a whole number such as 63", core::quoted(text)};
  }
  return static_cast<int>(*level);
}

void read_times(io::Input& input, GreyToGrey& matrix) {
  io::Table table{input, {.is_header = is_times_header, .cure = "name the columns from, to and time"}};
  const io::Header& header = table.header();
  const auto add = [&](std::string_view from, std::string_view to, const Column& time) {
    const auto ms = read_cell(table, time, "ms");
    if (ms && from != to)
      core::at(table.where(), [&] { matrix.add({grey_level(from), grey_level(to)}, *ms); });
  };
  if (is_list_header(header)) {
    const size_t from = find_column(header, "from start")->index;
    const size_t to = find_column(header, "to end")->index;
    for (const Column time = *time_column(header); table.next();) add(table.cell(from), table.cell(to), time);
    return;
  }
  while (table.next()) {
    for (size_t i = 1; i < header.size(); ++i) add(table.cell(0), header[i].text, {i});
  }
}

}  // namespace

Trace read_trace(io::Input& input, const TraceSettings& settings) {
  io::WaveformReader reader{input, settings.period_s};
  return std::move(read_channels(reader, {light_channel(reader.channels(), settings.channel)}, settings)[0]);
}

void read_grey_to_grey(io::Input& input, const TraceSettings& settings, GreyToGrey& matrix) {
  if (holds_times(input)) {
    read_times(input, matrix);
    return;
  }
  io::WaveformReader reader{input, settings.period_s};
  std::vector<size_t> channels;
  std::vector<Transition> transitions;
  for (size_t i = 0; i < reader.channels().size(); ++i) {
    const auto transition = transition_in(reader.channels()[i].name);
    if (transition) channels.push_back(i);
    if (transition) transitions.push_back(*transition);
  }
  if (channels.empty()) {
    const auto transition = transition_in(std::filesystem::path{input.name()}.stem().string());
    if (!transition)
      throw core::Error{"it does not say between which greys; name the file or its columns like 63-191"};
    channels = {light_channel(reader.channels(), settings.channel)};
    transitions = {*transition};
  }
  const std::vector<Trace> traces = read_channels(reader, channels, settings);
  for (size_t i = 0; i < traces.size(); ++i) {
    const core::Location place{
        traces.size() == 1 ? input.name()
                           : fmt::format("{}, column {}", input.name(), reader.channels()[channels[i]].name)};
    core::at(place, [&] { matrix.add(transitions[i], measure_response(traces[i])); });
  }
}

}  // namespace optics

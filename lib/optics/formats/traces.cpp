#include <algorithm>
#include <cmath>
#include <filesystem>

#include "core/text.h"
#include "optics/formats/columns.h"
#include "optics/formats/measurements.h"
#include "waveform/file.h"

namespace optics {
namespace {

size_t light_channel(const std::vector<waveform::Channel>& channels, const std::string& wanted) {
  const std::string names = core::join(core::names_of(channels, &waveform::Channel::name));
  if (!wanted.empty()) {
    if (const auto named = waveform::find_channel(channels, wanted)) return *named;
    throw core::Error{"there is no channel {}; use one of: {}", core::quoted(wanted), core::printable(names)};
  }
  for (const std::string_view name : core::words("luminance lv light photodiode pd brightness")) {
    if (const auto named = waveform::find_channel(channels, name)) return *named;
  }
  if (channels.size() != 1)
    throw core::Error{"it is not clear which of {} is the light; name it with --channel",
                      core::printable(names)};
  return 0;
}

constexpr size_t kChunkSamples = 1U << 16U;  // even, so that no pair is split

// Then the times need not be held, which halves the memory of a long trace.
bool keeps_to_grid(const waveform::Series& series) {
  if (!series.period_s || series.pairs) return false;
  std::vector<double> times_s;
  for (size_t first = 0; first < series.size; first += kChunkSamples) {
    times_s.resize(std::min(kChunkSamples, series.size - first));
    series.read_times(first, times_s);
    for (size_t i = 0; i < times_s.size(); ++i) {
      const double on_grid_s = series.first_s + (*series.period_s * static_cast<double>(first + i));
      if (std::abs(times_s[i] - on_grid_s) >= kGridTolerance * *series.period_s) return false;
    }
  }
  return true;
}

Trace trace_from(const waveform::Series& series, const TraceSettings& settings) {
  const auto time_of = [&](size_t sample) {
    double time_s = 0;
    if (sample < series.size) series.read_times(sample, {&time_s, 1});
    return time_s;
  };
  std::vector<double> light;
  light.reserve(series.size);
  for (std::vector<float> values; light.size() < series.size;) {
    values.resize(std::min(kChunkSamples, series.size - light.size()));
    series.read(light.size(), values);
    for (size_t i = 0; i < values.size(); ++i) {
      if (series.is_clipped(values[i])) {
        throw core::Error{"the light leaves the instrument's range at {} s; capture it on a coarser scale",
                          core::format_number(core::tidy(time_of(light.size()), 6))};
      }
      // Peak detection gives the least and the greatest of each interval.
      const double value =
          series.pairs && (i ^ 1U) < values.size() ? (values[i] + values[i ^ 1U]) / 2.0 : values[i];
      light.push_back((value - settings.dark) * (settings.invert ? -1 : 1));
    }
  }
  if (keeps_to_grid(series)) return spread_evenly(time_of(0), time_of(series.size - 1), std::move(light));
  std::vector<double> times_s(series.size);
  series.read_times(0, times_s);
  return resampled(times_s, light);
}

// One trace for each channel. A row without a value is passed over, which lets traces differ in length.
std::vector<Trace> read_channels(waveform::File& file, const std::vector<size_t>& channels,
                                 const TraceSettings& settings) {
  std::vector<Trace> traces;
  size_t samples = 0;
  for (const auto& series : file.load(channels, {.most_rows = kMaxTraceSamples})) {
    samples += series->size;
    if (samples > kMaxTraceSamples) throw core::Error{"more than {} samples; save fewer", kMaxTraceSamples};
    traces.push_back(trace_from(*series, settings));
  }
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
  const auto file = waveform::open(input, {settings.period_s});
  return std::move(read_channels(*file, {light_channel(file->channels, settings.channel)}, settings)[0]);
}

void read_grey_to_grey(io::Input& input, const TraceSettings& settings, GreyToGrey& matrix) {
  if (holds_times(input)) {
    read_times(input, matrix);
    return;
  }
  const auto file = waveform::open(input, {settings.period_s});
  std::vector<size_t> channels;
  std::vector<Transition> transitions;
  for (size_t i = 0; i < file->channels.size(); ++i) {
    const auto transition = transition_in(file->channels[i].name);
    if (transition) channels.push_back(i);
    if (transition) transitions.push_back(*transition);
  }
  if (channels.empty()) {
    const auto transition = transition_in(std::filesystem::path{input.name()}.stem().string());
    if (!transition)
      throw core::Error{"it does not say between which greys; name the file or its columns like 63-191"};
    channels = {light_channel(file->channels, settings.channel)};
    transitions = {*transition};
  }
  const std::vector<Trace> traces = read_channels(*file, channels, settings);
  for (size_t i = 0; i < traces.size(); ++i) {
    const core::Location place{
        traces.size() == 1 ? input.name()
                           : fmt::format("{}, column {}", input.name(), file->channels[channels[i]].name)};
    core::at(place, [&] { matrix.add(transitions[i], measure_response(traces[i])); });
  }
}

}  // namespace optics

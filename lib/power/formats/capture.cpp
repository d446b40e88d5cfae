#include "power/formats/capture.h"

#include <algorithm>

#include "core/quantity.h"
#include "core/text.h"
#include "power/capture/measurements.h"

namespace power {
namespace {

using waveform::Channel;

constexpr size_t kMaxListedColumns = 12;

std::optional<size_t> mapped_channel(const std::vector<Channel>& channels, std::string_view column,
                                     std::string_view file) {
  for (const std::string_view name : {file, file.substr(file.rfind('/') + 1)}) {
    if (column == name && !channels.empty()) return 0;
    if (column.starts_with(name) && column.substr(name.size()).starts_with(':'))
      column.remove_prefix(name.size() + 1);
  }
  return waveform::find_channel(channels, column);
}

std::optional<size_t> named_channel(const std::vector<Channel>& channels, const spec::Signal& signal) {
  auto channel = waveform::find_channel(channels, signal.name);
  for (const std::string& alias : signal.aliases)
    channel = channel ? channel : waveform::find_channel(channels, alias);
  return channel;
}

// To volts or amperes. A shunt, and a current probe that the scope does not know of, give a current in volts.
double unit_gain(const Channel& channel, bool is_current) {
  if (!core::convertible(channel.unit, "A"))
    return core::convertible(channel.unit, "V") ? core::convert(1, channel.unit, "V") : 1;
  if (is_current) return core::convert(1, channel.unit, "A");
  throw core::Error{"column {} is a current; map the signal to its voltage", core::quoted(channel.name)};
}

std::string listed(const std::vector<std::string>& names) {
  return names.empty() ? "none" : core::join_first(names, kMaxListedColumns, ", ...");
}

// A probe with no edges of its own learns its noise and its offset while its supply is off.
void learn_from_supply(Probed& probed, const Probed* supply) {
  const std::vector<Stretch> off = supply != nullptr ? supply->off_stretches() : std::vector<Stretch>{};
  probed.learn_noise(off);
  const Span first =
      off.empty() ? Span{} : probed.samples({off[0].from_ms, (off[0].from_ms + off[0].to_ms) / 2});
  if (first.size() >= 16 && !supply->pulses.empty())
    probed.off_v = core::round_to(probed.recording.statistics(first).mean, 3);
}

}  // namespace

CaptureReader::CaptureReader(const spec::Panel& panel, const CaptureSettings& settings)
    : panel_{panel},
      settings_{settings},
      names_{probe_names(panel)},
      capture_{std::make_shared<Capture>(Capture{panel})} {}

std::vector<CaptureReader::Binding> CaptureReader::bind(const std::vector<Channel>& channels,
                                                        const std::string& file) {
  std::vector<Binding> bindings;
  // A column that the user has mapped is not taken again for its name.
  for (const bool mapped : {true, false}) {
    for (const spec::Signal& signal : names_.signals) {
      const auto given = settings_.probes.find(signal.name);
      const Probe probe = given != settings_.probes.end() ? given->second : Probe{};
      if (probe.column.empty() == mapped) continue;
      const auto channel =
          mapped ? mapped_channel(channels, probe.column, file) : named_channel(channels, signal);
      const auto is_it = [&](const std::string& name) {
        return mapped_channel(channels, name, file) == channel;
      };
      if (!channel || (!mapped && std::ranges::any_of(settings_.ignored, is_it))) continue;
      if (channels[*channel].unit == "logic" && extra_probe(panel_, signal.name) != nullptr) continue;
      if (const auto twin = std::ranges::find(bindings, *channel, &Binding::channel);
          twin != bindings.end()) {
        if (!mapped && !twin->probe.column.empty()) continue;
        throw core::Error{"column {} would be both {} and {}; correct --map",
                          core::quoted(channels[*channel].name), twin->signal->name, signal.name};
      }
      if (std::ranges::count(bound_, signal.name) > 0)
        throw core::Error{"{} is in two files; choose one with --map {}=FILE", signal.name, signal.name};
      bound_.push_back(signal.name);
      bindings.push_back({&signal, probe, *channel});
    }
  }
  std::vector<char> accounted(channels.size());
  for (const Binding& binding : bindings) accounted[binding.channel] = 1;
  for (const std::string& name : settings_.ignored) {
    if (const auto channel = mapped_channel(channels, name, file)) accounted[*channel] = 1;
  }
  for (size_t i = 0; i < channels.size(); ++i) {
    if (accounted[i] != 0) continue;
    unused_.push_back(core::quoted(channels[i].name));
    // A second name of a signal, such as I_PWM beside E_PWM, may be a second input that drives it.
    unused_are_logic_ =
        unused_are_logic_ && channels[i].unit == "logic" && names_.signal(channels[i].name) == nullptr;
  }
  return bindings;
}

void CaptureReader::add_probe(const Binding& binding, const Channel& channel,
                              std::unique_ptr<waveform::Series> series) {
  const std::string& name = binding.signal->name;
  if (series->size == 0) {
    unused_.push_back(core::quoted(channel.name));
    unused_are_logic_ = false;
    return timeline_.notes.push_back(fmt::format("the column of {} holds no samples", name));
  }
  const ExtraProbe* extra = extra_probe(panel_, name);
  const bool is_current = extra != nullptr && extra->unit == "A";
  const double gain =
      channel.unit == "logic" ? 1 : unit_gain(channel, is_current) * binding.probe.scale.value_or(1);
  if (series->pairs)
    timeline_.notes.push_back(fmt::format("{} was captured as pairs of a least and a greatest value", name));
  Probed& probed =
      capture_->probes.emplace_back(Probed{*binding.signal, binding.probe, {std::move(series), gain}});
  if (is_current && core::convertible(channel.unit, "V") && !binding.probe.scale)
    probed.doubt =
        fmt::format("{} is in volts, taken as 1 A each; give --scale {}=AMPERES_A_VOLT", channel.name, name);
  if (extra == nullptr) timeline_.traces.push_back(trace_of(probed, panel_, timeline_.notes));
}

void CaptureReader::add_span(std::span<const Probed> probes) {
  double start_ms = HUGE_VAL;
  double end_ms = -HUGE_VAL;
  for (const Probed& probed : probes) {
    start_ms = std::min(start_ms, probed.recording.start_ms());
    end_ms = std::max(end_ms, probed.recording.end_ms());
    if (probed.period_ms() > timeline_.sample_period_ms.value_or(0))
      timeline_.sample_period_ms = probed.period_ms();
  }
  if (end_ms <= start_ms)
    throw core::Error{"nothing to check: the samples span no time; capture a power-up or a power-down"};
  const double apart_ms =
      std::max(std::abs(start_ms - timeline_.start_ms), std::abs(end_ms - timeline_.end_ms));
  if (probes.size() < capture_->probes.size() && apart_ms > (end_ms - start_ms) / 100)
    throw core::Error{
        "it spans another time than the file before; join only the channels of one acquisition"};
  timeline_.start_ms = start_ms;
  timeline_.end_ms = end_ms;
}

void CaptureReader::read(io::Input& input, std::string_view format) {
  const auto file = waveform::open(input, {settings_.period_s, format});
  const std::vector<Binding> bindings = bind(file->channels, input.name());
  if (bindings.empty()) return;
  std::vector<size_t> wanted;
  wanted.reserve(bindings.size());
  for (const Binding& binding : bindings) wanted.push_back(binding.channel);
  waveform::SeriesList series = file->load(wanted, {});
  timeline_.notes.insert(timeline_.notes.end(), file->notes.begin(), file->notes.end());

  const size_t before = capture_->probes.size();
  for (size_t i = 0; i < bindings.size(); ++i)
    add_probe(bindings[i], file->channels[wanted[i]], std::move(series[i]));
  add_span(std::span{capture_->probes}.subspan(before));
}

void CaptureReader::check_names() const {
  for (const auto& [signal, probe] : settings_.probes) {
    if (std::ranges::count(bound_, signal) > 0) continue;
    throw core::Error{"there is no column {} for {}; those left are: {}",
                      core::quoted(probe.column.empty() ? signal : probe.column), signal, listed(unused_)};
  }
  if (!bound_.empty()) return;
  const auto& signals = panel_.power.signals;
  throw core::Error{
      "no column is named after a signal ({}); the columns are {}: say which is which, as in --map {}=COLUMN",
      core::join(core::names_of(signals, &spec::Signal::name)), listed(unused_), signals.at(0).name};
}

Timeline CaptureReader::finish() {
  check_names();
  // Once every signal is there, a spare bit of a logic analyser or a simulation can show nothing more.
  const auto is_missing = [&](const spec::Signal& each) {
    return std::ranges::count(bound_, each.name) == 0 && !each.optional;
  };
  if (!unused_are_logic_ || std::ranges::any_of(panel_.power.signals, is_missing)) {
    timeline_.unused = unused_;
  } else if (!unused_.empty()) {
    timeline_.notes.push_back("not used: " + listed(unused_));
  }
  std::ranges::sort(timeline_.traces, {},
                    [&](const Trace& trace) { return panel_.power.signal(trace.signal); });
  std::ranges::sort(capture_->probes, {},
                    [&](const Probed& each) { return names_.signal(each.signal.name); });
  for (Probed& probed : capture_->probes) {
    const ExtraProbe* extra = extra_probe(panel_, probed.signal.name);
    if (extra != nullptr) learn_from_supply(probed, capture_->find(extra->supply));
    if (extra == nullptr && probed.recording.binary()) continue;
    timeline_.waves.push_back({probed.signal.name, extra != nullptr ? std::string{extra->unit} : "V",
                               [capture = capture_, &probed](double from_ms, double to_ms, size_t columns) {
                                 return probed.recording.outline(from_ms, to_ms, columns);
                               }});
  }
  timeline_.measure = [capture = capture_](const Found& found) { measure(*capture, found); };
  return std::move(timeline_);
}

}  // namespace power

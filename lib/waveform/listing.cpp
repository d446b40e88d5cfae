#include "waveform/listing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/number.h"

namespace waveform {
namespace {

void add_range(const Series& series, core::Record& record) {
  float low = HUGE_VALF;
  float high = -HUGE_VALF;
  size_t clipped = 0;
  std::vector<float> values;
  for (size_t first = 0; first < series.size; first += values.size()) {
    values.resize(std::min<size_t>(series.size - first, 1U << 14U));
    series.read(first, values);
    for (const float value : values) {
      clipped += series.is_clipped(value) ? 1 : 0;
      if (!(std::abs(value) < kOverRange)) continue;
      low = std::min(low, value);
      high = std::max(high, value);
    }
  }
  if (low <= high) {
    record.set("min", core::tidy(low, 7));
    record.set("max", core::tidy(high, 7));
  }
  if (clipped == 0) return;
  record.set("clipped", clipped);
  record.checks.push_back(
      {.id = "clipping",
       .verdict = core::Verdict::warn,
       .found = fmt::format("{} samples", clipped),
       .expected = "none",
       .hint = "the signal left the instrument's range; capture it again on a coarser scale"});
}

}  // namespace

std::vector<core::Record> list_channels(File& file) {
  if (file.channels.empty()) throw core::Error{"it has no channel; export the samples beside their times"};
  if (file.channels.size() > kMaxChannels)
    throw core::Error{"more than {} channels are too many to list; save fewer", kMaxChannels};
  std::vector<size_t> all(file.channels.size());
  std::iota(all.begin(), all.end(), 0);
  const SeriesList loaded = file.load(all, {.pass_over_text = true});

  std::vector<core::Record> records;
  for (size_t i = 0; i < loaded.size(); ++i) {
    const Channel& channel = file.channels[i];
    const Series& series = *loaded[i];
    core::Record& record = records.emplace_back(core::Record{.subject = channel.name});
    if (!channel.label.empty() && channel.label != channel.name) record.set("label", channel.label);
    if (!channel.unit.empty()) record.set("unit", channel.unit);
    record.set("samples", series.size);
    if (series.size == 0) continue;
    record.set("first_s", core::tidy(series.first_s));
    record.set("last_s", core::tidy(series.last_s));
    if (series.period_s) record.set("sample_period_s", core::tidy(*series.period_s, 6));
    add_range(series, record);
    if (series.pairs) record.notes.emplace_back("the samples are pairs of a least and a greatest value");
  }
  records[0].notes.insert(records[0].notes.end(), file.notes.begin(), file.notes.end());
  return records;
}

}  // namespace waveform

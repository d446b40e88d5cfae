// A value change dump as channels.
#include <map>

#include "core/number.h"
#include "io/vcd_reader.h"
#include "waveform/formats.h"
#include "waveform/store.h"

namespace waveform {
namespace {

// An unknown bit keeps the level before it, and an undriven one is off. A vector is on unless it is zero.
double dumped_level(const io::VcdChange& change, bool real, double before) {
  if (real) return core::to_double(change.value).value_or(before);
  if (change.value.find_first_of("1hH") != std::string_view::npos) return 1;
  return change.value.find_first_of("xX") != std::string_view::npos ? before : 0;
}

class DumpFile final : public File {
 public:
  explicit DumpFile(io::Input& input) : reader_{input} {
    if (!reader_.tick_s())
      throw core::Error{input.where(), "the dump has no $timescale, so its times mean nothing; add one"};
    std::map<std::pair<std::string, size_t>, bool> listed;
    for (const io::VcdVariable& variable : reader_.variables()) {
      // A net that passes through modules under one name is one channel.
      const bool again = std::exchange(listed[{variable.name, variable.signal}], true);
      channels.push_back({again ? variable.path() : variable.name, variable.path(),
                          variable.real ? "" : "logic", variable.signal});
    }
  }

  SeriesList load(const std::vector<size_t>& wanted, const Loading& /*how*/) override {
    std::vector<std::vector<size_t>> takers(reader_.signal_count());
    for (size_t i = 0; i < wanted.size(); ++i) takers[channels[wanted[i]].place].push_back(i);
    Store store{wanted.size(), Store::Rows::changes};
    std::vector<double> levels(wanted.size());
    std::optional<std::uint64_t> tick;
    // A level holds until it changes, so it is recorded at both ends of its time.
    const auto hold_until = [&](std::uint64_t until) {
      for (const std::uint64_t each : {tick.value_or(until), until}) {
        for (size_t i = 0; i < levels.size(); ++i) store.set(i, levels[i]);
        store.add_row(static_cast<double>(each) * *reader_.tick_s());
      }
    };
    while (const auto change = reader_.next()) {
      for (const size_t i : takers[change->signal]) {
        if (tick && change->tick > *tick) hold_until(change->tick);
        tick = change->tick;
        levels[i] = dumped_level(*change, channels[wanted[i]].unit.empty(), levels[i]);
      }
    }
    hold_until(reader_.tick());
    return store.finish();
  }

 private:
  io::VcdReader reader_;
};

}  // namespace

std::unique_ptr<File> open_dump(io::Input& input) { return std::make_unique<DumpFile>(input); }

}  // namespace waveform

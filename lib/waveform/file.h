// Samples against time, as oscilloscopes, logic analysers and people save them. See panel-captures(7).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "io/input.h"
#include "waveform/series.h"

namespace waveform {

inline constexpr size_t kMaxChannels = 4096;

struct Channel {
  std::string name;   ///< "CH1"; a column without one is named by its number, from 1
  std::string label;  ///< what the user called it on the instrument, if the file says
  std::string unit;   ///< a symbol where it is a known one; "logic" for bits; may be empty
  size_t place = 0;   ///< where its reader finds it, such as its column
};

/// The channel with that name or label, in any case. "CH1", "C1", "Channel 1" and "1" stand for each other,
/// and "#2" is the second. Throws when two have the name.
std::optional<size_t> find_channel(const std::vector<Channel>& channels, std::string_view name);

struct Loading {
  bool pass_over_text = false;  ///< a cell that is no number is no sample, in place of an error
  size_t most_rows = SIZE_MAX;  ///< a longer table is refused without being read to its end
};

/// A file whose header has been read. It needs its Input until load() has returned.
class File {
 public:
  virtual ~File() = default;

  /// The samples of the channels with these indices. Call it once.
  virtual SeriesList load(const std::vector<size_t>& wanted, const Loading& how) = 0;

  std::vector<Channel> channels;
  std::vector<std::string> notes;  ///< what was assumed or passed over
};

struct Reading {
  std::optional<double> period_s;  ///< for a table with no time base
  std::string_view format;         ///< "csv" or "vcd"; when empty, it is detected
};

/// Throws for a kind of file that is not read, saying how to export it.
std::unique_ptr<File> open(io::Input& input, const Reading& how = {});

}  // namespace waveform

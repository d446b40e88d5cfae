// What each stream format gives to the table in stream.cpp. `start` is the first few KiB of an input, as
// text.
#pragma once

#include "lvds/stream.h"

namespace lvds {

std::unique_ptr<WordSink> words_sink(io::Output& output, const SinkOptions& options);
std::unique_ptr<WordSource> words_source(io::Input& input, const SourceOptions& options);

bool is_hex(std::string_view start);
std::unique_ptr<WordSink> hex_sink(io::Output& output, const SinkOptions& options);
std::unique_ptr<WordSource> hex_source(io::Input& input, const SourceOptions& options);

bool is_csv(std::string_view start);
std::unique_ptr<WordSink> csv_sink(io::Output& output, const SinkOptions& options);
std::unique_ptr<WordSource> csv_source(io::Input& input, const SourceOptions& options);

bool is_vcd(std::string_view start);
std::unique_ptr<WordSink> vcd_sink(io::Output& output, const SinkOptions& options);
std::unique_ptr<WordSource> vcd_source(io::Input& input, const SourceOptions& options);

bool is_sigrok(std::string_view start);
std::unique_ptr<WordSource> sigrok_source(io::Input& input, const SourceOptions& options);

/// A source that reads one clock at a time.
class ClockSource : public WordSource {
 public:
  explicit ClockSource(const Link& link) : link_{link} {}

  Bytes read(MutableBytes room) final {
    size_t filled = 0;
    const size_t stride = link_.clock_bytes();
    while (filled < room.size() && read_clock(room.subspan(filled, stride))) filled += stride;
    return room.first(filled);
  }

 protected:
  /// False at the end.
  virtual bool read_clock(MutableBytes clock) = 0;

  Link link_;
};

}  // namespace lvds

// Streams of words, in any of the formats of lvds-words(5).
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "io/input.h"
#include "io/output.h"
#include "lvds/link.h"

namespace lvds {

class WordSink {
 public:
  virtual ~WordSink() = default;
  /// Takes a whole number of clocks.
  virtual void write(Bytes words) = 0;
  virtual void finish() {}
};

struct SinkOptions {
  Link link;
  std::optional<double> clock_hz;  ///< of a link; a serial format needs it
};

std::vector<std::string> sink_formats();
std::unique_ptr<WordSink> open_sink(io::Output& output, std::string_view format, const SinkOptions& options);

class WordSource {
 public:
  virtual ~WordSource() = default;
  /// Reads some whole clocks, of which `room` holds a whole number. They lie there, or elsewhere until the
  /// next read. None is the end.
  virtual Bytes read(MutableBytes room) = 0;

  /// True for a recording of the wires, which may start and stop anywhere.
  [[nodiscard]] virtual bool is_serial() const { return false; }
  /// A link's clock, measured over what has been read, where the format has a time base.
  [[nodiscard]] virtual std::optional<double> clock_hz() const { return std::nullopt; }
  /// The links whose clock lane is high for three bits in seven. Their words were found by its falling edge.
  [[nodiscard]] virtual std::vector<int> inverted_clocks() const { return {}; }
};

struct SourceOptions {
  Link link;
  std::vector<std::string> signals;  ///< a serial format's wires; found by name and behaviour when empty
};

std::vector<std::string> source_formats();
/// Detects the format when it is empty.
std::unique_ptr<WordSource> open_source(io::Input& input, std::string_view format,
                                        const SourceOptions& options);

/// Throws for a source with inverted_clocks(), naming both causes.
void refuse_inverted_clock(const WordSource& source);

}  // namespace lvds

// Oscilloscope and logic-analyser files, as a timeline.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "power/capture/probed.h"
#include "waveform/file.h"

namespace power {

struct Capture;

struct CaptureSettings {
  std::map<std::string, Probe> probes;  ///< by the name of the signal in probe_names()
  std::optional<double> period_s;       ///< for a table with no time base
  std::vector<std::string> ignored;     ///< channels that the user says do not matter
};

/// The panel's sequence with what else may be probed, such as "current", as further signals.
spec::PowerSequence probe_names(const spec::Panel& panel);

/// Gathers one capture from one file, or from several on one time base, as scopes that save a file for
/// each channel make them. A probe's column may then be "FILE" or "FILE:COLUMN".
class CaptureReader {
 public:
  CaptureReader(const spec::Panel& panel, const CaptureSettings& settings);

  /// `format` is "csv" or "vcd"; when empty, it is detected.
  void read(io::Input& input, std::string_view format = "");
  /// Throws when a probe's column was in no file, or no signal was found at all.
  Timeline finish();

 private:
  struct Binding {
    const spec::Signal* signal;
    Probe probe;
    size_t channel;
  };

  std::vector<Binding> bind(const std::vector<waveform::Channel>& channels, const std::string& file);
  void add_probe(const Binding& binding, const waveform::Channel& channel,
                 std::unique_ptr<waveform::Series> series);
  void add_span(std::span<const Probed> probes);
  void check_names() const;

  const spec::Panel& panel_;
  const CaptureSettings& settings_;
  spec::PowerSequence names_;
  std::shared_ptr<Capture> capture_;
  Timeline timeline_;
  std::vector<std::string> bound_;
  std::vector<std::string> unused_;
  bool unused_are_logic_ = true;
};

}  // namespace power

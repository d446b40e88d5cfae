#pragma once

#include <functional>
#include <string>

#include "core/record.h"
#include "io/output.h"

namespace report {

enum class Format { text, json, csv };

/// Writes each record as it comes, and remembers the worst verdict.
class Sink {
 public:
  struct Settings {
    Format format = Format::text;
    bool colour = false;
    bool quiet = false;  ///< write nothing; only the verdict counts
    std::string tool;
    std::string version;
    core::Dut dut;
  };

  Sink(io::Output& output, Settings settings) : output_{output}, settings_{std::move(settings)} {}

  /// The panel that records are about, unless they name their own.
  void set_panel(std::string model, std::string datasheet);
  /// Replaces the standard layout of text or CSV, for a tool with one line to a record.
  void set_layout(Format format, std::string header, std::function<std::string(const core::Record&)> write);

  /// Writes the record and counts its verdict.
  void add(core::Record record);
  /// Writes the record and leaves the verdict to the caller.
  void show(core::Record record);
  /// Counts a verdict that has no record of its own.
  void count(core::Verdict verdict);

  [[nodiscard]] const Settings& settings() const { return settings_; }
  [[nodiscard]] core::Verdict worst() const { return worst_; }
  /// The verdicts counted so far.
  [[nodiscard]] size_t size() const { return counted_; }

 private:
  void write(const core::Record& record);

  io::Output& output_;
  Settings settings_;
  std::string panel_;
  std::string datasheet_;
  std::string header_;
  std::function<std::string(const core::Record&)> layout_;
  core::Verdict worst_ = core::Verdict::pass;
  size_t counted_ = 0;
  bool started_ = false;
};

}  // namespace report

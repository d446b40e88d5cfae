#pragma once

#include <optional>
#include <string>

#include "io/output.h"
#include "rig/background_writer.h"
#include "rig/procedures.h"
#include "sequencer/sequencer.h"
#include "transport/descriptor.h"

namespace rig {

/// The standard streams and the operator, for as long as a panel may be on. Nothing here waits for a reader,
/// and nothing here knows the bench.
class Console : public Operator, public Observer {
 public:
  /// `output` takes what is streamed, and with `logs` the log of the switching.
  Console(bool quiet, io::Output* output, bool logs);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() override { clear_progress(); }

  /// "panel-rig: where: message".
  void say(const core::Location& where, const std::string& message);
  void warn(const core::Location& where, const std::string& message);
  [[nodiscard]] core::Warn warner();
  /// From now on the log goes straight to a file, and to its disk, so that no way of ending can lose it.
  /// All after the file's first `keep` bytes is dropped once there is something to write. A new file that
  /// gets nothing is removed again.
  void log_to(const std::string& path, size_t keep);
  [[nodiscard]] bool logs_to_stdout() const {
    return logs_ && output_ != nullptr && output_->descriptor() == 1;
  }
  /// Undoes a Ctrl-Z, which has stopped the rest of our job, and says why.
  void refuse_to_suspend();
  void stream(std::string_view text);
  /// Waits for the readers, and keeps what was streamed. Call it once the panel is safe.
  void finish();

  [[nodiscard]] bool is_present() const override;
  void print(const std::string& line) override;
  std::optional<std::string> answer(Millis timeout) override;
  void progress(const std::string& text) override;

  [[nodiscard]] bool keeps_log() const override { return logs_; }
  void log(const std::string& line) override;
  void check_stop() override;
  void in_cycle(long cycle, long cycles, Millis left) override;
  void announce(const std::string& text) override { say({}, text); }

 private:
  void clear_progress();

  bool quiet_;
  bool shows_progress_;
  bool logs_;
  bool shows_cycles_;
  bool streamed_ = false;
  io::Output* output_;
  std::string progress_;
  std::string last_warning_;
  std::string typed_;
  SystemClock clock_;
  Millis next_progress_{};
  Descriptor log_file_;
  std::string new_log_;  // its path, if we made it
  BackgroundWriter errors_;
  std::optional<BackgroundWriter> results_;
};

}  // namespace rig

#pragma once

#include <optional>
#include <string>

#include "io/output.h"
#include "rig/background_writer.h"
#include "rig/procedures.h"
#include "sequencer/sequencer.h"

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
  void stream(std::string_view text);
  /// Waits for the readers, and keeps what was streamed. Call it once the panel is safe.
  void finish();

  [[nodiscard]] bool is_present() const override;
  void print(const std::string& line) override;
  std::optional<std::string> answer(Millis timeout) override;
  void progress(const std::string& text) override;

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
  BackgroundWriter errors_;
  std::optional<BackgroundWriter> results_;
};

}  // namespace rig

#pragma once

#include <functional>
#include <string>

#include "rig/background_writer.h"
#include "rig/procedures.h"

/// Standard error and the operator, for as long as a panel may be on. Nothing here waits for a reader.
class Console : public rig::Operator {
 public:
  explicit Console(bool quiet);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() override;

  void print(const std::string& line);
  /// "panel-rig: where: message".
  void say(const core::Location& where, const std::string& message);
  void warn(const core::Location& where, const std::string& message);

  bool drain(std::chrono::milliseconds timeout) { return writer_.drain(timeout); }

  [[nodiscard]] bool is_present() const override;
  void ask(const std::string& request) override;
  void progress(const std::string& text) override;
  void check_stop() override { keep_watch(); }

  /// Called every few ms while we wait for the operator. It throws to stop.
  std::function<void()> keep_watch = [] {};

 private:
  void clear_progress();

  bool quiet_;
  bool shows_progress_;
  std::string progress_;
  std::string last_warning_;
  rig::BackgroundWriter writer_;
};

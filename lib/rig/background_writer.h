#pragma once

#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace rig {

/// Writes text from a thread of its own, so that a slow reader cannot delay a switch.
class BackgroundWriter {
 public:
  static constexpr size_t kMaxBacklog = 64U << 20U;

  /// `deliver` may block and throw. `descriptor` is watched for a reader that has gone, unless it is -1.
  BackgroundWriter(std::function<void(std::string_view)> deliver, int descriptor);
  BackgroundWriter(const BackgroundWriter&) = delete;
  BackgroundWriter& operator=(const BackgroundWriter&) = delete;
  ~BackgroundWriter() { stop(); }

  void write(std::string_view text);
  /// Throws what delivery threw, io::ClosedPipe once the reader has gone, or an Error for a full backlog.
  void check();
  /// False when some text is still not delivered after `timeout`.
  bool drain(std::chrono::milliseconds timeout);
  /// Waits until all is delivered, and throws what delivery threw.
  void finish();

 private:
  void work();
  void stop();

  std::function<void(std::string_view)> deliver_;
  int descriptor_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::string backlog_;
  std::exception_ptr failure_;
  bool delivering_ = false;
  bool reader_gone_ = false;
  bool stopping_ = false;
  std::thread thread_{[this] { work(); }};
};

}  // namespace rig

#include "rig/background_writer.h"

#include <poll.h>

#include "core/error.h"
#include "io/input.h"
#include "io/output.h"
#include "transport/clock.h"

namespace rig {

BackgroundWriter::BackgroundWriter(std::function<void(std::string_view)> deliver, int descriptor)
    : deliver_{std::move(deliver)}, descriptor_{descriptor} {}

void BackgroundWriter::write(std::string_view text) {
  {
    const std::lock_guard lock{mutex_};
    if (failure_) return;
    if (backlog_.size() > kMaxBacklog) {
      failure_ = std::make_exception_ptr(core::Error{
          "{} of output is waiting for its reader; write it to a file", io::format_size(kMaxBacklog)});
    }
    backlog_ += text;
  }
  changed_.notify_all();
}

void BackgroundWriter::work() {
  ask_for_prompt_wakeups();  // else it could be held up while it has the lock, and the sequencer with it
  std::unique_lock lock{mutex_};
  while (!stopping_ || !backlog_.empty()) {
    changed_.wait_for(lock, 50ms, [&] { return stopping_ || !backlog_.empty(); });
    const std::string text = std::exchange(backlog_, {});
    delivering_ = !text.empty();
    lock.unlock();
    std::exception_ptr failure;
    try {
      if (!text.empty()) deliver_(text);
    } catch (...) {
      failure = std::current_exception();
    }
    // During a long hold nothing is written, so a write cannot be what notices.
    pollfd reader{.fd = descriptor_};
    const bool gone = ::poll(&reader, 1, 0) == 1 && (reader.revents & (POLLERR | POLLHUP)) != 0;
    lock.lock();
    reader_gone_ = gone;
    if (!failure_) failure_ = failure;
    delivering_ = false;
    changed_.notify_all();
  }
}

void BackgroundWriter::check() {
  const std::lock_guard lock{mutex_};
  if (failure_) std::rethrow_exception(failure_);
  if (reader_gone_) throw io::ClosedPipe{};
}

bool BackgroundWriter::drain(std::chrono::milliseconds timeout) {
  std::unique_lock lock{mutex_};
  return changed_.wait_for(lock, timeout, [&] { return backlog_.empty() && !delivering_; });
}

void BackgroundWriter::stop() {
  {
    const std::lock_guard lock{mutex_};
    stopping_ = true;
  }
  changed_.notify_all();
  if (thread_.joinable()) thread_.join();
}

void BackgroundWriter::finish() {
  stop();
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace rig

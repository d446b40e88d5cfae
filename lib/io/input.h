#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "core/error.h"

namespace io {

class ReadAhead;

/// A named stream of bytes: a file, standard input or text in memory.
class Input {
 public:
  /// "-" is standard input. A folder can be opened, so that its name travels, but not read.
  static Input open(const std::string& path);
  static Input from_memory(std::string name, std::string bytes);

  Input(Input&& other) noexcept;
  Input& operator=(Input&&) = delete;
  ~Input();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] core::Location where(long line = 0) const { return {name_, line}; }
  [[nodiscard]] bool is_folder() const { return folder_; }
  /// The file descriptor, or -1 for memory. Bytes already peeked are no longer behind it.
  [[nodiscard]] int descriptor() const { return fd_; }

  /// The next `count` bytes, or all that is left, without consuming them.
  std::string_view peek(size_t count);
  /// Reads what is at hand, waiting only for the first byte. 0 means the end.
  size_t read_some(std::span<char> buffer);
  /// Fills the buffer unless the input ends first.
  size_t read(std::span<char> buffer);
  /// Reads some whole `unit`s, of which `room` holds a whole number; a broken one comes only at the end. They
  /// lie in `room` or, to save a copy, elsewhere until the next read. From here on, a long file is read
  /// ahead.
  std::string_view read_units(size_t unit, std::span<char> room);
  /// Everything that is left. More than `max_bytes` is refused, calling the input `kind` ("a spec").
  std::string read_all(size_t max_bytes, std::string_view kind);

  /// Reports something odd that does not stop the reading.
  void warn(long line, const std::string& message) const;

  core::Warn on_warning;
  /// Runs before each read that may wait, so that a filter can flush its answers first.
  std::function<void()> before_wait;
  /// The code page of text that is not Unicode; when empty, Windows-1252 with a warning.
  std::string encoding;

 private:
  Input(std::string name, int fd);
  size_t read_descriptor(std::span<char> buffer);

  std::string name_;
  int fd_;
  bool folder_ = false;
  bool ended_ = false;
  std::string ahead_;
  size_t consumed_ = 0;
  bool has_read_units_ = false;
  std::unique_ptr<ReadAhead> read_ahead_;
};

/// True when this process has opened the regular file at `path` as an Input, under any name.
bool was_read(const std::string& path);

/// "4 MiB", "64 KiB".
std::string format_size(size_t bytes);

}  // namespace io

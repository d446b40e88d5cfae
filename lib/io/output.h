#pragma once

#include <fmt/format.h>

#include <exception>
#include <iterator>
#include <string>
#include <string_view>

namespace io {

/// Thrown when whoever reads our output has gone. It is no error: the tool unwinds and stops quietly.
class ClosedPipe : public std::exception {};

/// Buffered output to standard output, to memory, or to a file that appears only when it is whole.
class Output {
 public:
  /// "-" is standard output. A regular file is written beside its place and moved there by commit(); a
  /// device, a pipe or an open descriptor such as /dev/stderr is written directly. A link is followed. A
  /// read-only file is refused, and so is one that was opened as an Input before commit().
  static Output open(const std::string& path) { return open(path, true); }
  static Output memory() { return Output{"<memory>", -1}; }

  Output(Output&& other) noexcept;
  Output& operator=(Output&&) = delete;
  /// Discards a file that was not committed.
  ~Output();

  void write(std::string_view bytes);

  template <typename... Args>
  void print(fmt::format_string<Args...> format, Args&&... args) {
    vprint(format, fmt::make_format_args(args...));
  }

  void flush();
  /// Flushes, and moves a file into place.
  void commit();

  [[nodiscard]] bool is_terminal() const;
  /// Throws on a terminal, naming `what` ("an EDID") and how to redirect it.
  void refuse_terminal(std::string_view what) const;
  [[nodiscard]] const std::string& name() const { return name_; }
  /// The file descriptor, or -1 for memory.
  [[nodiscard]] int descriptor() const { return fd_; }
  /// All that was written to a memory output.
  [[nodiscard]] const std::string& str() const { return buffer_; }

 private:
  friend void write_file(const std::string& path, std::string_view bytes);

  static Output open(const std::string& path, bool spares_inputs);
  Output(std::string name, int fd) : name_{std::move(name)}, fd_{fd} {}
  void vprint(fmt::string_view format, fmt::format_args args);
  void write_descriptor(std::string_view bytes);
  void refuse_input() const;
  [[noreturn]] void fail() const;

  std::string name_;
  int fd_;
  std::string buffer_;
  std::string target_;     // where commit() puts the file
  std::string temporary_;  // its name until then, where it needs one
  bool spares_inputs_ = false;
};

/// Writes a whole file atomically, even one that was read. For a file that the user names, see
/// cli::Session::write_file.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace io

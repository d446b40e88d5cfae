// The one reader behind every text format. Whatever the encoding and line ends, it yields UTF-8 lines.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "io/input.h"

namespace io {

inline constexpr size_t kMaxLineBytes = 1U << 20U;
/// For a text that is held whole, since its readers keep some tens of bytes for each line.
inline constexpr long kMaxTextLines = 1'000'000;

/// `fold` turns pasted quotes, dashes and spaces into ASCII, and drops a terminal's colours.
/// `keep` is for text that is passed on.
enum class Typography { fold, keep };

class Transcoder;

/// Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and 8-bit code pages, with LF, CRLF
/// or CR line ends. It uses constant memory, and gives each line as soon as it has arrived.
class TextReader {
 public:
  explicit TextReader(Input& input, Typography typography = Typography::fold);
  TextReader(TextReader&&) noexcept;
  ~TextReader();

  /// The next line without its end, valid until the next call.
  std::optional<std::string_view> next();
  /// Makes next() give the same line again.
  void put_back() { repeat_ = true; }

  /// The whole lines that have arrived and need no decoding, each with its LF, for a reader that must be
  /// quick. It may be empty. pass() then moves on by as many of them as were used.
  [[nodiscard]] std::string_view lines_at_hand() const;
  void pass(size_t bytes, long lines) {
    position_ += bytes;
    line_number_ += lines;
  }

  /// The number of the last line given, from 1.
  [[nodiscard]] long line_number() const { return line_number_; }
  [[nodiscard]] core::Location where() const { return input_.where(line_number_); }
  [[nodiscard]] Input& input() const { return input_; }
  /// False when the last line given ran into the end of the input, as in a file that was cut off.
  [[nodiscard]] bool line_was_ended() const { return line_was_ended_; }

 private:
  bool fill();
  void detect_encoding(std::string& chunk);
  void unify_line_ends(std::string& chunk);
  [[nodiscard]] bool is_decorated(std::string_view text) const;
  std::string_view decode(std::string_view line);

  Input& input_;
  Typography typography_;
  std::unique_ptr<Transcoder> wide_;
  std::unique_ptr<Transcoder> code_page_;
  std::string chunk_;
  std::string buffer_;
  std::string decoded_;
  std::string_view line_;
  size_t position_ = 0;
  long line_number_ = 0;
  bool started_ = false;
  bool plain_ = true;  // the buffer is ASCII without NULs or colours, so lines need no decoding
  bool after_cr_ = false;
  bool repeat_ = false;
  bool line_was_ended_ = true;
};

/// The whole input as UTF-8 with LF line ends. More than `max_bytes` is refused, calling it `kind`.
std::string read_text(Input& input, size_t max_bytes, std::string_view kind,
                      Typography typography = Typography::fold);

/// The start of the input as text, without consuming it, for detecting a format. Empty if it is binary.
std::string peek_text(Input& input, size_t bytes = 8192);

}  // namespace io

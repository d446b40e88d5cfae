#include "io/text_reader.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <utility>

#include "core/text.h"
#include "io/transcoder.h"

namespace io {
namespace {

using namespace std::string_view_literals;

constexpr size_t kChunkBytes = 64 * 1024;

struct WideEncoding {
  std::string_view mark;
  const char* name;
};

// UTF-32LE's mark begins with UTF-16LE's, so it is tried first.
constexpr std::array kWideEncodings{
    WideEncoding{"\xFF\xFE\0\0"sv, "UTF-32LE"}, WideEncoding{"\0\0\xFE\xFF"sv, "UTF-32BE"},
    WideEncoding{"\xFF\xFE"sv, "UTF-16LE"}, WideEncoding{"\xFE\xFF"sv, "UTF-16BE"}};

// Without a mark, UTF-16 shows as mostly-ASCII text with a zero in every other byte.
const char* unmarked_utf16(std::string_view start) {
  const size_t pairs = std::min<size_t>(start.size(), 512) / 2;
  const auto is_text = [](char c) { return (c >= ' ' && c <= '~') || core::is_space(c); };
  size_t little = 0;
  size_t big = 0;
  for (size_t i = 0; i < pairs; ++i) {
    little += is_text(start[2 * i]) && start[(2 * i) + 1] == 0 ? 1 : 0;
    big += start[2 * i] == 0 && is_text(start[(2 * i) + 1]) ? 1 : 0;
  }
  if (std::max(little, big) * 3 <= pairs * 2) return nullptr;
  return little > big ? "UTF-16LE" : "UTF-16BE";
}

// True when every byte is 1..127. Eight at a time, since every byte of a long capture comes through here.
bool is_plain(std::string_view text) {
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  std::uint64_t odd = 0;
  for (; text.size() >= 8; text.remove_prefix(8)) {
    std::uint64_t word = 0;
    std::memcpy(&word, text.data(), 8);
    odd |= word | (word - kOnes);
  }
  return (odd & (kOnes << 7U)) == 0 && core::is_ascii(text) && text.find('\0') == std::string_view::npos;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const size_t length = text.size() >= 8 && is_plain(text.substr(0, 8)) ? 8 : core::utf8_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

// The length of the escape sequence that `text` starts with, if it is one that colours, clears, or sets a
// mode or a title. One that moves the cursor changes what the line says, so it stays and spoils the line.
size_t decoration_length(std::string_view text) {
  if (text.starts_with("\x1B(B")) return 3;
  const bool is_title = text.starts_with("\x1B]");
  if (!is_title && !text.starts_with("\x1B[")) return 0;
  const size_t end = is_title ? text.find_first_of("\a\x1B", 2) : text.find_first_not_of("0123456789;:?", 2);
  if (end == std::string_view::npos) return 0;
  if (is_title) return text[end] == '\a' ? end + 1 : (text.substr(end).starts_with("\x1B\\") ? end + 2 : 0);
  return "mKJhl"sv.find(text[end]) != std::string_view::npos ? end + 1 : 0;
}

std::string without_decoration(std::string_view line) {
  std::string bare;
  while (!line.empty()) {
    const size_t length = decoration_length(line);
    if (length == 0) bare += line[0];
    line.remove_prefix(std::max<size_t>(length, 1));
  }
  return bare;
}

}  // namespace

TextReader::TextReader(Input& input, Typography typography) : input_{input}, typography_{typography} {}
TextReader::TextReader(TextReader&&) noexcept = default;
TextReader::~TextReader() = default;

void TextReader::detect_encoding(std::string& chunk) {
  // A slow line may deliver a mark byte by byte, but plain text must not be kept waiting.
  if (!chunk.empty() && chunk.size() < 4 && !is_plain(chunk)) {
    const size_t held = chunk.size();
    chunk.resize(4);
    chunk.resize(held + input_.read(std::span{chunk}.subspan(held)));
  }
  for (const WideEncoding& encoding : kWideEncodings) {
    if (chunk.starts_with(encoding.mark)) {
      wide_ = std::make_unique<Transcoder>(encoding.name, encoding.mark.size());
      return;
    }
  }
  if (const char* name = unmarked_utf16(chunk)) wide_ = std::make_unique<Transcoder>(name, 2);
}

void TextReader::unify_line_ends(std::string& chunk) {
  if (chunk.empty()) return;
  const bool drops_first = std::exchange(after_cr_, chunk.back() == '\r') && chunk[0] == '\n';
  const std::string_view text = chunk;
  size_t kept = 0;
  for (size_t at = drops_first ? 1 : 0; at < text.size();) {
    const size_t end = std::min(text.find('\r', at), text.size());
    if (kept != at) std::memmove(&chunk[kept], &chunk[at], end - at);
    kept += end - at;
    at = end + 1;
    if (end < text.size() && (at == text.size() || text[at] != '\n')) chunk[kept++] = '\n';
  }
  chunk.resize(kept);
}

bool TextReader::fill() {
  buffer_.erase(0, std::exchange(position_, 0));
  chunk_.resize(started_ ? kChunkBytes : 4096);
  chunk_.resize(input_.read_some(chunk_));
  const bool ended = chunk_.empty();
  if (!std::exchange(started_, true)) detect_encoding(chunk_);
  if (wide_) chunk_ = wide_->convert(chunk_, ended);
  unify_line_ends(chunk_);
  buffer_ += chunk_;
  plain_ = is_plain(buffer_) && !is_decorated(buffer_);
  return !ended;
}

bool TextReader::is_decorated(std::string_view text) const {
  return typography_ == Typography::fold && text.find('\x1B') != std::string_view::npos;
}

std::string_view TextReader::decode(std::string_view line) {
  // A mark may also stand in mid-file, where saved files were joined.
  while (line.starts_with("\uFEFF")) line.remove_prefix(3);
  while (line.ends_with('\0')) line.remove_suffix(1);
  if (line.find('\0') != std::string_view::npos) {
    throw core::Error{where(), "this is binary data, not text; {}",
                      line.starts_with("PK\3\4") ? "save the spreadsheet as CSV" : "is it the right file?"};
  }
  if (core::is_ascii(line) && !is_decorated(line)) return line;

  decoded_ = line;
  if (!is_utf8(line)) {
    if (!code_page_) {
      code_page_ = std::make_unique<Transcoder>(input_.encoding.empty() ? "CP1252" : input_.encoding);
      if (input_.encoding.empty()) {
        input_.warn(line_number_, "not UTF-8, so read as Windows-1252; if that is wrong, give --encoding");
      }
    }
    decoded_ = code_page_->convert(line, true);
  }
  if (is_decorated(decoded_)) decoded_ = without_decoration(decoded_);
  if (typography_ == Typography::fold) decoded_ = core::fold_typography(decoded_);
  return decoded_;
}

std::string_view TextReader::lines_at_hand() const {
  const std::string_view rest = std::string_view{buffer_}.substr(position_);
  return plain_ && !repeat_ ? rest.substr(0, rest.rfind('\n') + 1) : std::string_view{};
}

std::optional<std::string_view> TextReader::next() {
  if (std::exchange(repeat_, false)) return line_;
  size_t end = std::string_view{buffer_}.find('\n', position_);
  for (bool more = true; end == std::string::npos && more && buffer_.size() - position_ <= kMaxLineBytes;) {
    const size_t searched = buffer_.size() - position_;
    more = fill();
    end = buffer_.find('\n', searched);
  }
  // DOS editors end a file with Ctrl-Z.
  const std::string_view rest = std::string_view{buffer_}.substr(position_);
  if (end == std::string::npos && (rest.empty() || rest == "\x1A")) return std::nullopt;

  ++line_number_;
  line_was_ended_ = end != std::string::npos;
  line_ = line_was_ended_ ? rest.substr(0, end - position_) : rest;
  if (line_.size() > kMaxLineBytes) {
    throw core::Error{where(), "the line is longer than {}; is this a text file?",
                      format_size(kMaxLineBytes)};
  }
  position_ += line_.size() + (line_was_ended_ ? 1 : 0);
  if (!plain_) line_ = decode(line_);
  return line_;
}

std::string read_text(Input& input, size_t max_bytes, std::string_view kind, Typography typography) {
  TextReader reader{input, typography};
  std::string text;
  while (const auto line = reader.next()) {
    text += *line;
    text += '\n';
    if (text.size() > max_bytes) {
      throw core::Error{input.where(), "larger than {}, the most for {}; is this the right file?",
                        format_size(max_bytes), kind};
    }
    if (reader.line_number() > kMaxTextLines) {
      throw core::Error{input.where(), "more than {} lines; give only the part that matters", kMaxTextLines};
    }
  }
  return text;
}

std::string peek_text(Input& input, size_t bytes) {
  Input start = Input::from_memory(input.name(), std::string{input.peek(bytes)});
  try {
    return read_text(start, SIZE_MAX, "text");
  } catch (const core::Error&) {
    return "";
  }
}

}  // namespace io

// For Verilog's $readmemh (IEEE 1364-2005 §17.2.9): one number for each clock, two digits for each lane.
#include <charconv>

#include "core/text.h"
#include "io/text_reader.h"
#include "lvds/formats/formats.h"

namespace lvds {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdef";

std::string_view without_comment(std::string_view line) {
  return core::trim(line.substr(0, line.find("//")));
}

class HexSink : public WordSink {
 public:
  HexSink(io::Output& output, const Link& link) : output_{output}, stride_{link.clock_bytes()} {
    output.print("// lvds-words 1: {}; a byte each for {}; bit 6 is sent first\n", link.str(),
                 core::join(link.lane_names(), " "));
  }

  void write(Bytes words) override {
    text_.resize(words.size() / stride_ * ((2 * stride_) + 1));
    char* out = text_.data();
    for (; !words.empty(); words = words.subspan(stride_)) {
      for (const std::uint8_t byte : words.first(stride_)) {
        *out++ = kHexDigits[byte >> 4U];
        *out++ = kHexDigits[byte & 15U];
      }
      *out++ = '\n';
    }
    output_.write(text_);
  }

 private:
  io::Output& output_;
  size_t stride_;
  std::string text_;
};

class HexSource : public ClockSource {
 public:
  HexSource(io::Input& input, const Link& link) : ClockSource{link}, reader_{input} {}

 private:
  bool read_clock(MutableBytes clock) override {
    std::string_view number = next_number();
    for (; number.starts_with('@'); number = next_number()) check_address(number);
    if (number.empty()) return false;
    digits_ = number;
    std::erase(digits_, '_');
    if (digits_.size() != 2 * clock.size()) {
      throw core::Error{
          reader_.where(),      "{} has {} digits, but a clock of {} has {}; check --mapping and --links",
          core::quoted(number), digits_.size(),
          link_.str(),          2 * clock.size()};
    }
    for (size_t i = 0; i < clock.size(); ++i) {
      const char* pair = &digits_[2 * i];
      if (std::from_chars(pair, pair + 2, clock[i], 16).ptr != pair + 2 || clock[i] > 0x7F) {
        throw core::Error{reader_.where(),
                          "{} is not a clock's words; each lane is two hex digits from 00 to 7f",
                          core::quoted(number)};
      }
    }
    ++clocks_;
    return true;
  }

  std::string_view next_number() {
    while (rest_.empty()) {
      const auto line = reader_.next();
      if (!line) return {};
      rest_ = without_comment(*line);
    }
    const std::string_view number{rest_.begin(), std::ranges::find_if(rest_, core::is_space)};
    rest_ = core::trim(rest_.substr(number.size()));
    return number;
  }

  void check_address(std::string_view text) const {
    std::uint64_t address = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data() + 1, end, address, 16).ptr != end || address != clocks_) {
      throw core::Error{reader_.where(), "the address {} leaves the order of the clocks; @{:x} is next",
                        core::quoted(text), clocks_};
    }
  }

  io::TextReader reader_;
  std::string_view rest_;
  std::string digits_;
  std::uint64_t clocks_ = 0;
};

}  // namespace

bool is_hex(std::string_view start) {
  for (const std::string_view line : core::split(start, '\n')) {
    const std::string text = core::lower(without_comment(line));
    if (text.empty() || text.starts_with('@')) continue;
    // Binary words can be all hex digits too, but then nothing parts them.
    const size_t length = core::words(text).front().size();
    const bool is_four_links = (length == 32 || length == 40) && line.size() < start.size();
    return length >= 6 && (length < 32 || is_four_links) &&
           text.find_first_not_of("0123456789abcdefxz_ \t") == std::string::npos;
  }
  return start.starts_with("// ");
}

std::unique_ptr<WordSink> hex_sink(io::Output& output, const SinkOptions& options) {
  return std::make_unique<HexSink>(output, options.link);
}

std::unique_ptr<WordSource> hex_source(io::Input& input, const SourceOptions& options) {
  return std::make_unique<HexSource>(input, options.link);
}

}  // namespace lvds

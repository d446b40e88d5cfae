#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "timing/modes.h"

namespace timing {

/// One input on its way through the readers: its content, and the modes and faults found so far.
class Reading {
 public:
  /// Reads the whole input, unless it is a folder.
  Reading(io::Input& input, const OnFault& on_fault, ReadContext context = {});
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  [[nodiscard]] io::Input& input() const { return input_; }
  [[nodiscard]] const ReadContext& context() const { return context_; }
  [[nodiscard]] const std::vector<std::string>& include_folders() const { return context_.include_folders; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }
  /// Makes text() and the lines available, with each patch reduced to its new side. Throws for binary data.
  void decode_text();
  [[nodiscard]] std::string_view text() const { return text_; }
  /// True when the text holds one of these lower-case words, in any case.
  [[nodiscard]] bool mentions(std::initializer_list<std::string_view> words) const;

  /// Calls `read(line, where)` for each line, in lower case too, that is no '#' comment.
  /// An Error from it is a fault at that line, and the rest are still read.
  struct Line {
    std::string_view text;
    std::string_view lower;
    long number;
  };
  void each_line(const std::function<void(const Line&)>& read);
  [[nodiscard]] std::span<const Line> lines() const { return lines_; }

  /// Adds a mode found at a line. Throws when its figures make no raster.
  void add(Mode mode, long line);
  /// The modes so far.
  [[nodiscard]] std::span<Mode> modes() { return modes_; }
  [[nodiscard]] bool has_mode(const std::function<bool(const Mode&)>& wanted) const;
  /// Names what may be a mode and is not read, so that no mode of this input is a plain pass.
  void pass_over(std::string what);
  /// Runs `read`, and takes an Error from it as a fault at `where`.
  void attempt(const core::Location& where, const std::function<void()>& read);
  /// Gives the reason to show, should the input turn out to hold no mode. The first one stands.
  void explain(std::string why) {
    if (explanation_.empty()) explanation_ = std::move(why);
  }

  /// The modes in the order of the input. Throws when there is none.
  std::vector<Mode> take_modes();

 private:
  void fault(const core::Error& error);

  io::Input& input_;
  const OnFault& on_fault_;
  ReadContext context_;
  std::string bytes_;
  std::string text_;
  std::string lower_;
  std::vector<Line> lines_;
  std::vector<Mode> modes_;
  std::vector<core::Error> faults_;
  std::vector<std::string> passed_over_;
  std::string explanation_;
};

/// Throws when the figures make no raster.
void require_sane(const Timing& timing);
/// A count of pixels or lines, which the message calls `what`. Throws for anything else.
int to_count(std::string_view word, std::string_view what);
int to_count(std::int64_t number, std::string_view what);
/// True for hex digits in lower case, without "0x".
bool is_hex(std::string_view word);
/// The number in the hex digits that `text` starts with, or 0.
std::int64_t hex_value(std::string_view text);
/// A pixel clock in Hz, from a number of `unit_hz`.
std::int64_t to_clock(std::string_view word, double unit_hz);
/// A pixel clock in Hz, from its period in picoseconds, and back.
std::int64_t clock_of_period(std::int64_t picoseconds);
std::int64_t period_of_clock(std::int64_t hz);
/// Both axes from the eight counts that X and DRM use. Throws when they are out of order.
void set_edges(Timing& timing, std::span<const std::string_view> counts);
/// Takes a flag such as "+hsync", "nvsync" or "interlace", in any case. False for any other word.
bool set_flag(Timing& timing, std::string_view word);
/// The same, and a flag that changes the signal in another way, such as "dblclk", is named as unused.
void take_flag(Mode& mode, std::string_view word);
/// Takes the flags of a drm_display_mode as a number.
void set_drm_flags(Mode& mode, std::int64_t flags);

constexpr Polarity positive_if(bool positive) { return positive ? Polarity::positive : Polarity::negative; }

}  // namespace timing

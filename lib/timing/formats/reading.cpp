#include "timing/formats/reading.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "timing/formats/pasted.h"

namespace timing {
namespace {

constexpr size_t kMaxFaults = 20;
constexpr std::int64_t kPicosecondsPerSecond = 1'000'000'000'000;

void require_raster(const Axis& axis, std::string_view direction) {
  if (axis.active < 1) throw core::Error{"the {} active size is 0; give the panel's", direction};
  if (axis.total() < axis.active || axis.total() > kMaxCount) {
    throw core::Error{"the {} total of {} cannot go with an active size of {}; check the porches", direction,
                      axis.total(), axis.active};
  }
}

}  // namespace

Reading::Reading(io::Input& input, const OnFault& on_fault, ReadContext context)
    : input_{input}, on_fault_{on_fault}, context_{std::move(context)} {
  if (!input.is_folder()) bytes_ = input.read_all(kMaxModeFileBytes, "a file of modes");
}

void Reading::decode_text() {
  io::Input copy = io::Input::from_memory(input_.name(), bytes_);
  copy.on_warning = input_.on_warning;
  copy.encoding = input_.encoding;
  text_ = new_side(io::read_text(copy, SIZE_MAX, "a file of modes"));
  lower_ = core::lower(text_);
  long number = 0;
  for (size_t start = 0, end = 0; start < text_.size(); start = end + 1) {
    end = std::min(text_.find('\n', start), text_.size());
    ++number;
    const std::string_view line = core::trim(text().substr(start, end - start));
    if (line.empty()) continue;
    const auto offset = static_cast<size_t>(line.data() - text_.data());
    lines_.push_back({line, std::string_view{lower_}.substr(offset, line.size()), number});
  }
}

bool Reading::mentions(std::initializer_list<std::string_view> words) const {
  return std::ranges::any_of(words, [&](auto word) { return lower_.find(word) != std::string::npos; });
}

void Reading::each_line(const std::function<void(const Line&)>& read) {
  for (const Line& line : lines_) {
    try {
      if (!line.text.starts_with('#')) read(line);
    } catch (const core::Error& error) {
      fault(core::Error{input_.where(line.number), "{}", error.what()});
    }
  }
}

void Reading::attempt(const core::Location& where, const std::function<void()>& read) {
  try {
    core::at(where, read);
  } catch (const core::Error& error) {
    fault(error);
  }
}

void Reading::fault(const core::Error& error) {
  if (!on_fault_ || modes_.size() >= kMaxModes) throw core::Error{error};
  faults_.push_back(error);
  if (faults_.size() > kMaxFaults) throw core::Error{faults_.front()};
}

void Reading::add(Mode mode, long line) {
  if (modes_.size() >= kMaxModes) throw core::Error{"more than {} modes; split the file", kMaxModes};
  require_sane(mode);
  if (mode.where.file.empty()) mode.where = input_.where(line);
  modes_.push_back(std::move(mode));
}

bool Reading::has_mode(const std::function<bool(const Mode&)>& wanted) const {
  return std::ranges::any_of(modes_, wanted);
}

void Reading::pass_over(std::string what) {
  if (passed_over_.size() < kMaxFaults) passed_over_.push_back(std::move(what));
}

std::vector<Mode> Reading::take_modes() {
  for (const core::Error& error : faults_) {
    if (modes_.empty() && &error == &faults_.back()) throw core::Error{error};
    on_fault_(error);
  }
  if (modes_.empty()) {
    if (bytes_.empty() && !input_.is_folder()) explanation_ = "the input is empty";
    if (explanation_.empty()) {
      explanation_ = "give a modeline, an EDID, a devicetree or another form listed in panel-modes(7)";
    }
    throw core::Error{input_.where(), "no video mode found; {}", explanation_};
  }
  for (Mode& mode : modes_) mode.passed_over = passed_over_;
  std::ranges::stable_sort(modes_, {}, [](const Mode& mode) { return mode.where.line; });
  return std::move(modes_);
}

void require_sane(const Timing& timing) {
  if (timing.clock_hz < 1000 || timing.clock_hz > kMaxClockHz)
    throw core::Error{"a pixel clock of {} Hz cannot be right; check its unit", timing.clock_hz};
  require_raster(timing.h, "horizontal");
  require_raster(timing.v, "vertical");
}

int to_count(std::int64_t number, std::string_view what) {
  if (number >= 0 && number <= kMaxCount) return static_cast<int>(number);
  throw core::Error{"{} is {}; it must be from 0 to {}", what, number, kMaxCount};
}

int to_count(std::string_view word, std::string_view what) {
  if (const auto number = core::to_integer(word)) return to_count(*number, what);
  throw core::Error{"{} is {}; it must be a whole number", what, core::quoted(word)};
}

bool is_hex(std::string_view word) {
  return !word.empty() && word.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

std::int64_t hex_value(std::string_view text) {
  std::int64_t value = 0;
  std::from_chars(text.data(), text.data() + text.size(), value, 16);
  return value;
}

std::int64_t to_clock(std::string_view word, double unit_hz) {
  // No mode format groups thousands, so a comma is the decimal mark of some locale.
  std::string digits{word};
  std::ranges::replace(digits, ',', '.');
  const double hz = core::to_double(digits).value_or(0) * unit_hz;
  if (hz > 0 && hz <= kMaxClockHz) return std::llround(hz);
  throw core::Error{"{} cannot be the pixel clock; give it in {}", core::quoted(word),
                    unit_hz == 1e6 ? "MHz" : (unit_hz == 1e3 ? "kHz" : "Hz")};
}

std::int64_t clock_of_period(std::int64_t picoseconds) {
  if (picoseconds < 1) throw core::Error{"the pixel period is {}; give it in picoseconds", picoseconds};
  return (kPicosecondsPerSecond + (picoseconds / 2)) / picoseconds;
}

std::int64_t period_of_clock(std::int64_t hz) { return clock_of_period(hz); }

void set_edges(Timing& timing, std::span<const std::string_view> counts) {
  constexpr std::array kNames{"hdisplay", "hsync_start", "hsync_end", "htotal",
                              "vdisplay", "vsync_start", "vsync_end", "vtotal"};
  if (counts.size() < kNames.size()) {
    throw core::Error{"the mode stops before its {}; it needs {}", kNames.at(counts.size()),
                      core::join(kNames, " ")};
  }
  std::array<int, kNames.size()> n{};
  for (size_t i = 0; i < n.size(); ++i) {
    n[i] = to_count(counts[i], kNames[i]);
    if (i % 4 != 0 && n[i] < n[i - 1]) {
      throw core::Error{
          "{} ({}) is less than {} ({}); give positions from the start of the picture, not lengths",
          kNames[i], n[i], kNames[i - 1], n[i - 1]};
    }
  }
  timing.h = Axis::from_edges(n[0], n[1], n[2], n[3]);
  timing.v = Axis::from_edges(n[4], n[5], n[6], n[7]);
}

bool set_flag(Timing& timing, std::string_view word) {
  const std::string flag = core::lower(word);
  if (flag.starts_with("interlace")) return timing.interlaced = true;
  if (flag == "doublescan" || flag == "dblscan") return timing.doublescan = true;
  if (flag.size() != 6 || !flag.ends_with("sync")) return false;
  const Polarity polarity = positive_if(flag[0] == '+' || flag[0] == 'p');
  if (flag[1] == 'h') timing.h.polarity = polarity;
  if (flag[1] == 'v') timing.v.polarity = polarity;
  return true;
}

void take_flag(Mode& mode, std::string_view word) {
  constexpr std::array<std::string_view, 4> kOtherFlags{"dblclk", "clkdiv2", "hskew", "vscan"};
  if (!set_flag(mode, word) && std::ranges::count(kOtherFlags, core::lower(word)) > 0)
    mode.unused.emplace_back(word);
}

void set_drm_flags(Mode& mode, std::int64_t flags) {
  // From drm_mode.h, bit 0 first.
  constexpr std::array kBits{"phsync", "nhsync", "pvsync", "nvsync", "interlace", "dblscan", "csync",
                             "pcsync", "ncsync", "hskew",  "bcast",  "pixmux",    "dblclk",  "clkdiv2"};
  for (size_t bit = 0; bit < kBits.size(); ++bit) {
    if ((flags >> bit & 1) != 0) take_flag(mode, kBits[bit]);
  }
}

}  // namespace timing

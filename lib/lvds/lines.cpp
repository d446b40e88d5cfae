#include "lvds/lines.h"

#include "lvds/codec/codec.h"

namespace lvds {

void require_words(Bytes words, std::uint64_t offset) {
  const auto bad = std::ranges::find_if(words, [](std::uint8_t byte) { return byte > 0x7F; });
  if (bad == words.end()) return;
  throw core::Error{
      "byte {} is 0x{:02x}, but a lane has only seven bits; is this the right file, or does it need --from?",
      offset + (bad - words.begin()), *bad};
}

RunReader::RunReader(WordSource& source, const Link& link)
    : source_{source},
      de_{link.control_word({.de = true})},
      hsync_{link.control_word({.hsync = true})},
      vsync_{link.control_word({.vsync = true})},
      // Watching bit 7 too makes a bad byte start a run, so that only a run's first clock needs checking.
      mask_(link.clock_bytes(), 0x80),
      buffer_(kPieceBytes / link.clock_bytes() * link.clock_bytes()) {
  for (int lane = 0; lane < link.lanes(); ++lane) mask_[lane] |= (de_ | hsync_ | vsync_) >> (8 * lane);
}

const std::optional<Run>& RunReader::peek() {
  if (run_) return run_;
  if (rest_.empty()) rest_ = source_.read(buffer_);
  if (rest_.empty()) return run_;
  require_words(rest_.first(mask_.size()), taken_);
  std::uint64_t word = 0;
  for (size_t i = 0; i < std::min<size_t>(mask_.size(), kMaxLanes); ++i)
    word |= std::uint64_t{rest_[i]} << (8 * i);
  run_ = {{(word & de_) != 0, (word & hsync_) != 0, (word & vsync_) != 0},
          rest_.first(fastest_codec().steady_clocks(rest_, mask_) * mask_.size())};
  return run_;
}

void RunReader::take(size_t bytes) {
  taken_ += bytes;
  rest_ = rest_.subspan(bytes);
  run_->words = run_->words.subspan(bytes);
  if (run_->words.empty()) run_.reset();
}

void Pulse::see(bool level, std::int64_t clock) {
  if (clock == 0) *this = {level};
  if (level != rests_high && !start) start = clock;
  if (level == rests_high && start && !end) end = clock;
}

bool read_line(RunReader& runs, const Link& link, Line& line) {
  while (runs.peek() && !runs.peek()->control.de) runs.take(runs.peek()->words.size());
  if (!runs.peek()) return false;

  line.start = runs.position();
  line.active = 0;
  line.words.clear();
  while (const auto& run = runs.peek()) {
    const std::int64_t clock = runs.position() - line.start;
    if (run->control.de && clock > line.active) break;
    line.hsync.see(run->control.hsync, clock);
    line.vsync.see(run->control.vsync, clock);
    if (run->control.de) {
      line.words.insert(line.words.end(), run->words.begin(), run->words.end());
      line.active = static_cast<std::int64_t>(line.words.size() / link.clock_bytes());
    }
    if (line.active * link.count() > io::kMaxImageSide) {
      throw core::Error{
          "DE stays high for more than {} pixels; for words without blanking give --active-only, "
          "else try --diagnose",
          io::kMaxImageSide};
    }
    runs.take(run->words.size());
  }
  line.total = runs.position() - line.start;
  line.followed = runs.peek().has_value();
  return true;
}

}  // namespace lvds

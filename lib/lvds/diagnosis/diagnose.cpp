#include "lvds/diagnosis/diagnose.h"

#include "lvds/codec/codec.h"
#include "lvds/diagnosis/verdicts.h"
#include "lvds/lines.h"

namespace lvds {
namespace {

constexpr std::int64_t kClocksPerToleratedError = 200;

std::vector<std::uint8_t> read_opening(WordSource& source, const Link& link, size_t clocks) {
  std::vector<std::uint8_t> words;
  const size_t wanted = clocks * link.clock_bytes();
  words.reserve(wanted);
  std::vector<std::uint8_t> room(kPieceBytes / link.clock_bytes() * link.clock_bytes());
  while (words.size() < wanted) {
    const Bytes more = source.read(MutableBytes{room}.first(std::min(room.size(), wanted - words.size())));
    if (more.empty()) break;
    words.insert(words.end(), more.begin(), more.end());
  }
  require_words(words, 0);
  return words;
}

bool is_better(const Comparison& a, const Comparison& b) {
  const auto rank = [](const Comparison& each) {
    if (each.explanations.empty()) return std::tuple{kMaxColumns, true, 0};
    // Noise counts as one more fault.
    return std::tuple{each.explanations[0].cost + (each.noisy ? 1 : 0), each.noisy,
                      each.explanations[0].distance()};
  };
  return rank(a) < rank(b);
}

Comparison compare_at(Bytes words, const Link& link, Window window, const io::Image& expected,
                      const std::vector<Fault>& faults, int most_cost = kMaxColumns) {
  Comparison exact{window, {words, link, window, expected}};
  exact.explanations = explain(exact.evidence, link, faults, most_cost);
  // Enough faults can be contrived to fit a bit error exactly, so fewer with noise are the better reading.
  if (!exact.explanations.empty()) most_cost = exact.explanations[0].cost - 1;
  if (most_cost < 1) return exact;
  Comparison noisy{window, exact.evidence, {}, true};
  noisy.evidence.tolerate(1 + (noisy.evidence.clocks() / kClocksPerToleratedError));
  noisy.explanations = explain(noisy.evidence, link, faults, most_cost - 1);
  return noisy.explanations.empty() ? std::move(exact) : std::move(noisy);
}

// A slip can move whatever marked the frame into the clock before or after.
Comparison compare_around(Bytes words, const Link& link, Window window, const io::Image& expected,
                          const std::vector<Fault>& faults) {
  Comparison best = compare_at(words, link, window, expected, faults);
  for (const int step : {1, -1}) {
    const auto& found = best.explanations;
    if (!found.empty() && !best.noisy && found[0].cost <= 2 && found[0].distance() == 0) break;
    Window moved = window;
    moved.start += step;
    Comparison other = compare_at(words, link, moved, expected, faults,
                                  found.empty() ? kMaxColumns : found[0].cost + (best.noisy ? 1 : 0));
    if (is_better(other, best)) best = std::move(other);
  }
  return best;
}

std::int64_t count_wrong_pixels(Bytes words, const Link& link, const Window& window,
                                const io::Image& expected) {
  const size_t stride = link.clock_bytes();
  std::vector<std::uint8_t> due(window.width * stride);
  const std::uint64_t others = link.control_word({true, true, true, true});
  std::int64_t wrong = 0;
  for (int y = 0; y < window.height; ++y) {
    fastest_codec().pack(link, expected.row(y), others, due);
    for (std::int64_t x = 0; x < expected.size.width; ++x) {
      const std::int64_t at = (((window.start + (y * window.pitch)) * link.count()) + x) * link.lanes();
      bool differs = false;
      for (int lane = 0; lane < link.lanes() && at >= 0 && at < std::ssize(words); ++lane) {
        differs |= (words[at + lane] | static_cast<std::uint8_t>(others >> (8 * lane))) !=
                   due[(x * link.lanes()) + lane];
      }
      wrong += differs ? 1 : 0;
    }
  }
  return wrong;
}

// The words were found by the falling edge. That they make the picture shows that the pair is inverted.
void blame_inverted_clocks(const WordSource& source, const Comparison& comparison, core::Record& record) {
  if (comparison.explanations.empty()) refuse_inverted_clock(source);
  core::Check& check = *std::ranges::find(record.checks, "polarity", &core::Check::id);
  for (const int link : source.inverted_clocks()) {
    const std::string rest = check.verdict == core::Verdict::fail
                                 ? ", and " + check.hint
                                 : "; exchange the + and - wires of the pair";
    check.hint = fmt::format("the clock lane of link {} is inverted{}", link, rest);
    check.verdict = core::Verdict::fail;
  }
}

// Which slots hold the syncs is known only when the wiring is sound.
core::Check check_syncs_low(Bytes words, const Link& link, const core::Record& record) {
  if (record.verdict() == core::Verdict::fail) return core::unchecked("syncs", "cure the other faults first");
  const std::uint64_t syncs = link.control_word({.hsync = true, .vsync = true});
  bool any_high = false;
  for (size_t at = 0; at < words.size(); ++at)
    any_high |= (words[at] & (syncs >> (8 * (at % link.lanes())))) != 0;
  core::Check check = core::match("syncs", any_high ? "driven" : "low", "low");
  if (any_high) check.hint = "this panel needs HSYNC and VSYNC held low; turn them off at the source";
  return check;
}

}  // namespace

core::Record diagnose(WordSource& source, const Link& link, const io::Image& expected,
                      const DiagnoseOptions& options) {
  const std::int64_t width = link.clocks(expected.size.width, "a width");
  const std::int64_t active = width * expected.size.height;
  // Two rasters hold a whole frame wherever they start.
  const std::vector<std::uint8_t> words =
      read_opening(source, link, options.active_only ? active : (3 * active) + 500'000);
  const auto clocks = static_cast<std::int64_t>(words.size() / link.clock_bytes());

  const std::optional<Window> found =
      options.active_only ? std::nullopt : locate_frame(words, link, expected);
  const std::int64_t pitch =
      options.active_only ? width
                          : std::max<std::int64_t>(options.line_total.value_or(0) / link.count(), width);
  const Window window = found.value_or(Window{0, pitch, width, expected.size.height});
  const auto no_frame = [&] {
    return core::Error{
        "found no whole frame of {} in {} clocks; check the size, --mapping, --links and --active-only",
        expected.size.str(), clocks};
  };
  if (window.end() > clocks) throw no_frame();

  const std::vector<Fault> faults = possible_faults(link, options.strap);
  const Comparison comparison = found ? compare_around(words, link, window, expected, faults)
                                      : compare_at(words, link, window, expected, faults);
  core::Record record{.subject = fmt::format("{} frame, {}", expected.size.str(), link.str())};
  record.checks = verdicts(comparison, link, faults);
  blame_inverted_clocks(source, comparison, record);
  if (options.syncs_low && !options.active_only)
    record.checks.push_back(check_syncs_low(words, link, record));
  if (!found && !options.active_only) {
    if (comparison.explanations.empty()) throw no_frame();
    record.notes.emplace_back("nothing marks the lines, so the stream is taken to start with a frame");
  }
  record.set("first_clock", std::max<std::int64_t>(comparison.window.start, 0));
  record.set("pixels", active * link.count());
  record.set("wrong_pixels", count_wrong_pixels(words, link, comparison.window, expected));
  return record;
}

}  // namespace lvds

// What running systems print of their modes: Rockchip's display summary in debugfs, kmsprint, and the
// detailed timings that Xorg and edid-decode list from an EDID.
#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"
#include "timing/formats/tree/bindings.h"

namespace timing {
namespace {

using StatusLines = std::span<const Reading::Line>;

// The word that follows `key` in the first of the lines that has it, or "".
std::string_view word_after(StatusLines lines, std::string_view key) {
  for (const Reading::Line& line : lines) {
    const auto words = core::words(line.lower, " \t[]:");
    const auto found = std::ranges::find(words, key);
    if (found != words.end() && found + 1 != words.end()) return found[1];
  }
  return "";
}

// The four counts after `label`, as in "H: 1024 1184 1254 1414". None for any other line.
std::vector<std::string_view> labelled_counts(std::string_view line, std::string_view label) {
  if (line.find(label) == std::string_view::npos) return {};
  const auto words = core::words(line);
  const auto is_count = [](std::string_view word) { return core::to_integer(word).has_value(); };
  // "Fixed H:" repeats the mode as the controller was programmed.
  if (words.size() < 5 || words.end()[-5] != label || words[0] == "fixed") return {};
  if (!std::all_of(words.end() - 4, words.end(), is_count)) return {};
  return {words.end() - 4, words.end()};
}

// `heading` is the lines above the counts, nearest first.
Mode parse_vop_mode(StatusLines heading, std::span<const std::string_view> counts) {
  const auto figure = [&](std::string_view key, std::string_view newer_key) {
    return word_after(heading, key).empty() ? word_after(heading, newer_key) : word_after(heading, key);
  };
  if (figure("clk", "dclk").empty())
    throw core::Error{"the mode has no clock; paste the clk[...] line above it too"};
  Mode mode{{to_clock(figure("clk", "dclk"), 1e3)}, std::string{word_after(heading, "mode")}};
  set_edges(mode, counts);
  set_drm_flags(mode, hex_value(word_after(heading, "flag")));
  if (const std::string_view real = figure("real_clk", "real_dclk"); !real.empty() && real != "0")
    mode.real_clock = RealClock{to_clock(real, 1e3), "real_clk"};
  const std::string bus_format = std::to_string(hex_value(word_after(heading, "bus_format")));
  if (std::string mapping = tree::mapping_of_bus_format(bus_format); !mapping.empty())
    mode.link = Link{std::move(mapping)};
  return mode;
}

void read_vop_summary(Reading& reading) {
  constexpr size_t kHeadingLines = 6;
  const StatusLines lines = reading.lines();
  for (size_t i = 0, start = 0; i < lines.size(); ++i) {
    auto counts = labelled_counts(lines[i].lower, "h:");
    if (counts.empty()) continue;
    std::vector<Reading::Line> heading;
    for (size_t above = i; above > start && heading.size() < kHeadingLines; --above)
      heading.push_back(lines[above - 1]);
    start = i + 1;
    if (start < lines.size())
      std::ranges::copy(labelled_counts(lines[start].lower, "v:"), std::back_inserter(counts));
    reading.attempt(reading.input().where(lines[i].number),
                    [&] { reading.add(parse_vop_mode(heading, counts), lines[i].number); });
  }
}

// "1920/88/44/148/+": the active size, the front porch, the sync and the back porch.
std::optional<Axis> parse_slashed_axis(std::string_view word) {
  const auto parts = core::split(word, '/');
  const auto is_count = [](std::string_view part) {
    return !part.empty() && std::ranges::all_of(part, core::is_digit);
  };
  if (parts.size() < 4 || parts.size() > 5 || !std::all_of(parts.begin(), parts.begin() + 4, is_count))
    return {};
  Axis axis{to_count(parts[0], "the active size"), to_count(parts[1], "the front porch"),
            to_count(parts[2], "the sync"), to_count(parts[3], "the back porch")};
  if (parts.back() == "+" || parts.back() == "-") axis.polarity = positive_if(parts.back() == "+");
  return axis;
}

// "1920x1080@60.00 148.500 1920/88/44/148/+ 1080/4/5/36/+ 60 (60.00) P|D".
void read_kmsprint_line(const Reading::Line& line, Reading& reading) {
  if (std::ranges::count(line.text, '/') < 6) return;
  const auto words = core::words(line.text);
  for (size_t i = 2; i + 1 < words.size(); ++i) {
    const auto h = parse_slashed_axis(words[i]);
    const auto v = h ? parse_slashed_axis(words[i + 1]) : std::nullopt;
    // All zeros: the CRTC is off.
    if (!v || h->active == 0) continue;
    const std::string_view name = words[i - 2];
    Mode mode{{to_clock(words[i - 1], 1e6), *h, *v, name.substr(0, name.find('@')).ends_with('i')},
              std::string{name}};
    mode.preferred = i + 4 < words.size() && std::ranges::count(core::split(words[i + 4], '|'), "P") > 0;
    reading.add(std::move(mode), line.number);
  }
}

// "clock: 141.0 MHz ...", "h_active: 1920 h_sync: 1936 h_sync_end 1952 h_blank_end 2104", and the same for v.
Mode parse_xorg_timing(StatusLines lines) {
  if (word_after(lines, "clock").empty())
    throw core::Error{"the timing has no clock; paste the line above it too"};
  Mode mode{{to_clock(word_after(lines, "clock"), 1e6)}, "detailed timing"};
  std::vector<std::string_view> counts;
  for (const char* key : {"h_active", "h_sync", "h_sync_end", "h_blank_end", "v_active", "v_sync",
                          "v_sync_end", "v_blanking"}) {
    if (!word_after(lines, key).empty()) counts.push_back(word_after(lines, key));
  }
  set_edges(mode, counts);
  mode.notes.emplace_back("Xorg prints the clock to 0.1 MHz; the EDID has it to 0.01");
  return mode;
}

// "DTD 1: 1366x768 59.7 Hz 16:9 47.1 kHz 72.0 MHz", "Hfront 48 Hsync 32 Hback 80 Hpol N", and the same for V.
std::optional<Mode> parse_listed_timing(StatusLines lines) {
  const auto words = core::words(lines[0].lower);
  const auto unit = std::ranges::find(words, "mhz");
  const auto size = std::ranges::find_if(words, [](std::string_view word) {
    return word[0] != '0' && core::is_digit(word[0]) && word.find('x') != std::string_view::npos;
  });
  if (size >= unit || unit == words.end()) return {};
  const bool interlaced = size->ends_with('i');
  const auto sides = core::split(size->substr(0, size->find('i')), 'x');
  if (sides.size() != 2) return {};
  const auto axis = [&](char letter, std::string_view active) {
    const auto figure = [&](const char* part) {
      return word_after(lines, fmt::format("{}{}", letter, part));
    };
    // A border is blank to a panel.
    const int border = figure("border").empty() ? 0 : to_count(figure("border"), "the border");
    return Axis{to_count(active, "the size"), to_count(figure("front"), "the front porch") + border,
                to_count(figure("sync"), "the sync"), to_count(figure("back"), "the back porch") + border,
                figure("pol").empty() ? Polarity::unknown : positive_if(figure("pol") == "p")};
  };
  Mode mode{{to_clock(unit[-1], 1e6), axis('h', sides[0]), axis('v', sides[1]), interlaced},
            std::string{lines[0].text.substr(0, lines[0].text.find(':'))}};
  if (interlaced)
    mode.v = {mode.v.active, 2 * mode.v.front, 2 * mode.v.sync, (2 * mode.v.back) + 1, mode.v.polarity};
  return mode;
}

}  // namespace

void read_status(Reading& reading) {
  if (reading.mentions({"h: "})) read_vop_summary(reading);
  reading.each_line([&](const Reading::Line& line) { read_kmsprint_line(line, reading); });
}

void read_edid_listing(Reading& reading) {
  if (!reading.mentions({"h_blank_end", "hfront "})) return;
  const StatusLines lines = reading.lines();
  const bool has_hex = reading.mentions({"00 ff ff ff ff ff ff 00"});
  for (size_t i = 0; i < lines.size(); ++i) {
    const bool is_xorg = lines[i].lower.find("h_blank_end") != std::string_view::npos;
    if (!is_xorg && (has_hex || i == 0 || !lines[i].lower.starts_with("hfront "))) continue;
    const size_t first = i > 0 ? i - 1 : 0;
    const StatusLines three = lines.subspan(first, std::min(i + 2, lines.size()) - first);
    reading.attempt(reading.input().where(three[0].number), [&] {
      const auto mode = is_xorg ? parse_xorg_timing(three) : parse_listed_timing(three);
      // The EDID itself, or a modeline made from it, has the same mode more exactly.
      const auto is_same = [&](const Mode& other) {
        return other.h.total() == mode->h.total() && other.h.active == mode->h.active &&
               (other.v.total() == mode->v.total() || other.interlaced) &&
               std::abs(other.clock_hz - mode->clock_hz) <= 50'000;
      };
      if (mode && !reading.has_mode(is_same)) reading.add(*mode, three[0].number);
    });
  }
}

}  // namespace timing

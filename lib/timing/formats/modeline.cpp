// X modelines: bare, in xorg.conf (also as a Mode block), after `xrandr --newmode`, and in Xorg.0.log.
#include "timing/formats/modeline.h"

#include <algorithm>
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "timing/formats/formats.h"
#include "timing/formats/reading.h"

namespace timing {
namespace {

using Words = std::vector<std::string_view>;

bool starts_with_digit(std::string_view word) { return !word.empty() && core::is_digit(word[0]); }

// Takes a name, quoted or not, off the front of `rest`.
std::string_view take_name(std::string_view& rest) {
  rest = core::trim(rest);
  const bool is_quoted = rest.starts_with('"') || rest.starts_with('\'');
  const size_t end = std::min(is_quoted ? rest.find(rest[0], 1) : rest.find_first_of(" \t"), rest.size());
  const std::string_view name = is_quoted ? rest.substr(1, end - 1) : rest.substr(0, end);
  // The log has `"name"x59.9`.
  rest.remove_prefix(std::min(rest.find_first_of(" \t", end), rest.size()));
  return name;
}

Mode parse_figures(std::string_view name, std::string_view figures) {
  const Words words = core::words(figures.substr(0, figures.find('#')), " \t\"");
  if (words.empty())
    throw core::Error{"the modeline has no figures; it needs the clock in MHz and eight counts"};
  Mode mode{{to_clock(words[0], 1e6)}, std::string{name}};
  set_edges(mode, std::span{words}.subspan(1));
  if (words.size() > 9 && starts_with_digit(words[9])) {
    throw core::Error{"the modeline has a figure too many; it needs the clock in MHz and eight counts"};
  }
  for (const std::string_view word : std::span{words}.subspan(9)) take_flag(mode, word);
  // The log ends a line with the mode's type, such as "(67.0 kHz eP)", in which P is preferred.
  mode.preferred = words.back().ends_with("P)");
  return mode;
}

// Without the keyword, only a line that is wholly a modeline counts as one.
bool is_bare_figures(std::string_view text) {
  const Words words = core::words(text);
  Timing ignored;
  const auto is_count = [](std::string_view word) {
    return word.size() < 6 && std::ranges::all_of(word, core::is_digit);
  };
  return words.size() >= 9 && starts_with_digit(words[0]) &&
         std::all_of(&words[1], &words[8] + 1, is_count) &&
         std::all_of(words.begin() + 9, words.end(), [&](auto word) { return set_flag(ignored, word); }) &&
         words[1].size() > 2;
}

std::optional<Mode> parse_modeline(const Reading::Line& line) {
  for (const std::string_view keyword : {"modeline", "--newmode"}) {
    const size_t at = line.lower.find(keyword);
    if (at == std::string_view::npos || line.text.substr(0, at).find(" #") != std::string_view::npos)
      continue;
    std::string_view rest = line.text.substr(at + keyword.size());
    if (!rest.empty() && !core::is_space(rest[0]) && rest[0] != '"') continue;
    if (rest.find(":\"") != std::string_view::npos || rest.find("\":") != std::string_view::npos)
      return {};  // DRM's
    if (is_bare_figures(rest)) return parse_figures("", rest);
    const bool named = core::trim(rest).starts_with('"');
    const std::string_view name = take_name(rest);
    // Prose may speak of a modeline too.
    if (starts_with_digit(core::trim(rest)) || (at == 0 && named)) return parse_figures(name, rest);
  }
  std::string_view rest = line.text;
  const std::string_view name = rest.starts_with('"') ? take_name(rest) : "";
  if (line.text.find("\":") != std::string_view::npos || !is_bare_figures(rest)) return {};
  return parse_figures(name, rest);
}

void read_mode_blocks(Reading& reading) {
  std::string name;
  long start = 0;
  std::map<std::string, std::string, std::less<>> entries;
  reading.each_line([&](const Reading::Line& line) {
    std::string_view rest = line.text.substr(0, line.text.find('#'));
    const std::string keyword = core::lower(take_name(rest));
    if (keyword == "mode") {
      name = take_name(rest);
      start = line.number;
      entries.clear();
    } else if (keyword != "endmode") {
      if (start != 0 && entries.size() < 16) entries[keyword] = rest;
    } else if (entries.contains("dotclock")) {
      reading.add(parse_figures(name, entries["dotclock"] + entries["htimings"] + entries["vtimings"] +
                                          entries["flags"]),
                  start);
    }
  });
}

}  // namespace

void read_modelines(Reading& reading) {
  reading.each_line([&](const Reading::Line& line) {
    if (auto mode = parse_modeline(line)) reading.add(std::move(*mode), line.number);
  });
  if (reading.mentions({"dotclock"})) read_mode_blocks(reading);
}

std::string modeline_figures(const Timing& timing) {
  std::string text = fmt::format("{}.{:06}", timing.clock_hz / 1'000'000, timing.clock_hz % 1'000'000);
  text.resize(std::max(text.find_last_not_of('0') + 1, text.size() - 4));
  for (const Axis& axis : {timing.h, timing.v}) {
    text += fmt::format(" {} {} {} {}", axis.active, axis.sync_start(), axis.sync_end(), axis.total());
  }
  if (timing.h.polarity != Polarity::unknown)
    text += timing.h.polarity == Polarity::positive ? " +hsync" : " -hsync";
  if (timing.v.polarity != Polarity::unknown)
    text += timing.v.polarity == Polarity::positive ? " +vsync" : " -vsync";
  if (timing.interlaced) text += " interlace";
  if (timing.doublescan) text += " doublescan";
  return text;
}

std::string plain_name(const Mode& mode) {
  std::string name = mode.name.empty() ? mode.str() : mode.name;
  const auto is_unsafe = [](char c) {
    return !core::is_alnum(c) && std::string_view{"_.@+"}.find(c) == std::string_view::npos;
  };
  std::ranges::replace_if(name, is_unsafe, '-');
  return name;
}

std::vector<std::string> identifiers(std::span<const Mode> modes, char separator) {
  std::vector<std::string> names;
  for (const Mode& mode : modes) {
    std::string name = fmt::format("mode {}x{}", mode.h.active, mode.v.active);
    if (modes.size() > 1) name += fmt::format(" {}", names.size() + 1);
    names.push_back(io::identifier(name, separator));
  }
  return names;
}

std::string to_modeline(const Mode& mode) {
  return fmt::format("Modeline \"{}\" {}", plain_name(mode), modeline_figures(mode));
}

std::string write_modelines(const Writing& writing) {
  std::string text;
  for (const Mode& mode : writing.modes) text += to_modeline(mode) + '\n';
  return text;
}

}  // namespace timing

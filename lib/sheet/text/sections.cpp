#include <algorithm>
#include <optional>
#include <utility>

#include "core/text.h"
#include "sheet/text/line.h"

namespace sheet {
namespace {

constexpr std::string_view kHistoryWords =
    "revision history|revisions history|record of revision*|records of revision*|revision record*|"
    "revision status|history of revision*|change history|revised record*|history of modification*";
// Words that a title has, and a table's row or a numbered note seldom has.
constexpr std::string_view kTitleWords =
    "charact*|specification*|rating*|description|timing*|sequence*|assignment*|conditions|interface|overview|"
    "features|diagram|precaution*|packing|packag*|reliability|connection*|information|outline|summary|"
    "backlight unit|backlight driving|optical";

constexpr std::string_view kMainTitleWords =
    "charact*|electrical|general|mechanical|timing|interface|operating|assignment*";

struct Heading {
  std::string number;  // "3.1", or "" for a caption
  Topics topics;
  bool history = false;
};

Topics topics_of(const Words& title) {
  const bool both = title.has("and") && title.has("lcd|tft|panel|module");
  return {.absolute = title.has("absolute|maximum rating*|max rating*"),
          .backlight =
              !both && title.has("backlight*|led|lamp|inverter|converter|blu|b l|ccfl|touch*|ctp|light bar"),
          .optics = title.has("optical|optics"),
          .sequence = title.has("sequenc*|power on off"),
          .aside = title.has(kHistoryWords) ||
                   title.has("reliab*|reliablity|packing|packag*|precaution*|caution*|handling|shipping|"
                             "inspection|test condition*|measuring condition*|edid")};
}

// "3.1", "3-1." and "3.0" as "3.1", "3.1" and "3". Takes it off `text`.
std::string take_section_number(std::string_view& text) {
  const size_t end = std::min(text.find_first_not_of("0123456789.-"), text.size());
  std::vector<std::string_view> parts = core::words(text.substr(0, end), ".-");
  if (parts.empty() || !core::is_digit(text[0]) || parts[0] == "0" ||
      std::ranges::any_of(parts, [](std::string_view part) { return part.size() > 2; }))
    return "";
  if (parts.size() == 2 && parts[1] == "0") parts.pop_back();
  text = core::trim(text.substr(end));
  return core::join(parts, ".");
}

std::optional<Heading> heading_of(const Line& line, int chapter) {
  std::string_view text = line.text;
  if (text.starts_with("- ")) text.remove_prefix(2);
  const bool bare_number = text.find_first_not_of("0123456789") == text.find(' ');
  const std::string number = take_section_number(text);
  // What stands far to the right of a title is a stamp or a condition; in the contents, a page number.
  const size_t gap = std::min(text.find("  "), text.size());
  const std::string_view title = text.substr(0, gap);
  const std::string_view rest = core::trim(text.substr(gap));
  const size_t count = core::words(title).size();
  if (title.size() < 3 || count > 10 || title.find("...") != std::string_view::npos ||
      rest.find("  ") != std::string_view::npos ||
      (!rest.empty() && (line.ruled || bare_number || number.empty() || !core::is_alpha(rest[0]))))
    return std::nullopt;

  const Words words{title};
  const bool history = words.has(kHistoryWords);
  const bool capitals = core::upper(title) == title && words.key().size() > 7;
  const bool starts_well =
      core::is_alpha(title[0]) && core::is_alpha(title[1]) && core::upper(title[0]) == title[0];
  if (number.empty()) {
    const bool caption = words.find("table") == 0;
    const bool sentence = title.ends_with('.') || count > 6 || words.find("note*|the|see|refer") == 0;
    if (!history && (!words.has(kTitleWords) || (sentence && !caption))) return std::nullopt;
  } else {
    const bool follows = number == std::to_string(chapter + 1) && count < 6 && !title.ends_with('.') &&
                         (!bare_number || (count > 1 && std::ranges::none_of(title, core::is_digit)));
    const bool titled =
        history || (words.has(kTitleWords) && count < 8) || (capitals && !bare_number) || follows;
    if (!starts_well || words.find("inch*|mhz|khz|max|min|typ") == 0 ||
        (!titled && number.find('.') == std::string::npos))
      return std::nullopt;
  }
  return Heading{number, topics_of(words), history};
}

}  // namespace

void mark_sections(Lines& lines) {
  std::vector<Heading> open;
  int page = 0;
  int chapter = 0;
  for (Line& line : lines) {
    // The list of revisions quotes other titles, so only its page's end or the first section ends it.
    if (std::exchange(page, line.page) != line.page) std::erase_if(open, [](auto& h) { return h.history; });
    std::optional<Heading> heading = heading_of(line, chapter);
    if (heading && page > 0 && !open.empty() && open.back().history && heading->number.size() != 1 &&
        line.words.find("general") != 0)
      heading.reset();
    if (heading) {
      const Topics& said = heading->topics;
      // A caption such as "Timing diagram" says less than the unnumbered title above it.
      const bool replaces = !heading->number.empty() || said.absolute || said.backlight || said.optics ||
                            said.sequence || said.aside || line.words.has(kMainTitleWords);
      std::erase_if(open, [&](const Heading& above) {
        if (above.number.empty() || above.history) return replaces;
        // The number of the title that follows the cautions may be lost.
        if (heading->number.empty())
          return above.topics.aside && core::words(line.text).size() < 5 && line.words.has(kMainTitleWords) &&
                 line.words.has("charact*|specification*|description");
        return !heading->number.starts_with(above.number + '.');
      });
      line.heading = !heading->number.empty();
      if (line.heading) chapter = std::stoi(heading->number);
      if (replaces) open.push_back(std::move(*heading));
    }
    for (const Heading& above : open) {
      if (!above.number.empty()) line.section = above.number;
      for (const auto topic :
           {&Topics::absolute, &Topics::backlight, &Topics::optics, &Topics::sequence, &Topics::aside})
        line.topics.*topic = line.topics.*topic || above.topics.*topic;
    }
  }
}

}  // namespace sheet

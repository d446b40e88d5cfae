#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "core/text.h"
#include "sheet/fields/fields.h"

namespace sheet {
namespace {

// The cover, the contents, the revisions and the overview.
constexpr size_t kOpeningLines = 400;
constexpr size_t kCoverLines = 45;
constexpr std::string_view kModelLabels =
    "model|title|type|part no|part number|part name|module no|module name|module number|product name|product "
    "no|"
    "product number|p n|device specification for";

bool looks_like_model(std::string_view name) {
  return name.size() >= 6 && name.size() <= 32 && core::upper(name) == name && core::is_alpha(name[0]) &&
         std::ranges::count_if(name, core::is_digit) >= 2 && !Words{name}.has("rev*|ver*|iso|iec|ul|rohs");
}

struct Name {
  std::string text;
  size_t start;
  size_t end;
};

// "EX121WX1 - A01" is one name, and so is "EX121WX1 V0".
std::vector<Name> names_in(const std::string& text) {
  std::vector<Name> names;
  const auto word_end = [&](size_t at) {
    while (at < text.size() &&
           (core::is_alnum(text[at]) || (text[at] == '.' && core::is_digit(text[at + 1]))))
      ++at;
    return at;
  };
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = word_end(start);
    std::string name = text.substr(start, end - start);
    while (!name.empty()) {
      const size_t next = std::min(text.find_first_not_of(" -", end), text.size());
      const std::string joint = text.substr(end, next - end);
      const std::string part = text.substr(next, word_end(next) - next);
      const bool version = joint == " " && part.size() > 1 && part.size() < 4 &&
                           (part[0] == 'V' || part[0] == 'R') && core::is_digit(part.back()) &&
                           name.find(' ') == std::string::npos;
      const bool suffix =
          core::trim(joint) == "-" && joint.size() < 4 && !part.empty() && core::upper(part) == part &&
          (joint == "-" || (part.size() < 5 && looks_like_model(name) && !Words{part}.is("tft|lcd")));
      if (!version && !suffix) break;
      name += (version ? " " : "-") + part;
      end = next + part.size();
    }
    if (looks_like_model(name)) names.push_back({name, start, end});
  }
  return names;
}

// Some covers print the last part of the name on a line of its own.
std::string suffix_on_cover(const Lines& lines) {
  for (size_t i = 0; i < std::min(lines.size(), kCoverLines); ++i) {
    const std::string text = lines[i].text + ' ' + (i + 1 < lines.size() ? lines[i + 1].text : "");
    const auto words = core::words(text, " :*(");
    for (size_t k = 0; k + 1 < words.size(); ++k) {
      const std::string_view next = words[k + 1];
      if (core::iequals(words[k], "suffix") && next.size() > 1 && next.size() < 7 &&
          core::upper(next) == next && std::ranges::all_of(next, core::is_alnum))
        return '-' + std::string{next};
    }
  }
  return "";
}

struct NameEvidence {
  int label = 0;
  bool described = false;
  bool on_cover = false;
  int mentions = 0;
  size_t first = 0;
};

// Makers put the diagonal between letters, as in EX121WX1.
bool has_model_shape(std::string_view name) {
  const size_t digits = name.find_first_of("0123456789");
  const size_t after = name.find_first_not_of("0123456789", digits);
  return after != std::string_view::npos && after - digits >= 2 && core::is_alpha(name[after]) &&
         core::is_alpha(name[digits - 1]);
}

}  // namespace

std::string read_model(const Lines& lines, std::string_view file_name) {
  std::map<std::string, NameEvidence> found;
  for (size_t i = 0; i < std::min(lines.size(), kOpeningLines); ++i) {
    const std::string& text = lines[i].text;
    const bool cover = i < kCoverLines && lines[i].page <= 1;
    size_t last_end = 0;
    for (const Name& name : names_in(text)) {
      const size_t from =
          std::max(std::exchange(last_end, name.end), name.start - std::min<size_t>(name.start, 24));
      const bool alone = name.start == 0 && i > 0 && lines[i - 1].text.size() < 30;
      const Words label{alone ? lines[i - 1].text : text.substr(from, name.start - from)};
      if (!alone && label.has("customer*|doc|document no|spec no|spec number|drawing|file|connector"))
        continue;
      NameEvidence& evidence = found.try_emplace(name.text, NameEvidence{.first = i}).first->second;
      if (label.has(kModelLabels) && (cover || label.has("model")))
        evidence.label = std::max(evidence.label, alone ? 2 : (cover ? 5 : 3));
      evidence.described = evidence.described || Words{text.substr(name.end)}.find("is a|is an|is the") == 0;
      evidence.on_cover = evidence.on_cover || cover;
      ++evidence.mentions;
    }
  }
  std::string best;
  std::pair<int, size_t> best_score{2, std::string::npos};
  for (const auto& [name, evidence] : found) {
    const bool in_file_name = Words{file_name}.key().find(Words{name}.key()) != std::string::npos;
    const std::pair score{
        evidence.label + (evidence.described ? 3 : 0) + (in_file_name ? 1 : 0) +
            (has_model_shape(name) ? 1 + (evidence.on_cover ? 2 : 0) + (evidence.mentions > 2 ? 1 : 0) : 0),
        kOpeningLines - evidence.first};
    if (score > best_score) std::tie(best, best_score) = std::pair{name, score};
  }
  if (best.empty() || best.find('-') != std::string::npos) return best;
  const auto extends = [&](const auto& entry) {
    return (entry.first.starts_with(best + '-') || entry.first.starts_with(best + ' ')) &&
           (entry.second.label > 0 || entry.second.described);
  };
  return std::ranges::count_if(found, extends) == 1 ? std::ranges::find_if(found, extends)->first
                                                    : best + suffix_on_cover(lines);
}

std::string other_interface(const Lines& lines, const Pinout& pinout) {
  const auto mentions = [&](std::string_view phrases) {
    return std::ranges::count_if(lines, [&](const Line& line) { return line.words.has(phrases); });
  };
  const auto lvds = mentions("lvds|fpd link|flatlink") - mentions("mini lvds");

  for (const auto& [name, phrases] : {std::pair{"eDP", "edp|displayport|aux ch|aux channel|hpd"},
                                      {"MIPI DSI", "mipi|dsi"},
                                      {"V-by-One", "v by one|vx1|vby1"},
                                      {"mini-LVDS", "mini lvds"}}) {
    // MIPI's pins look like those of LVDS, and a sheet may keep a stray word from the one it was copied from.
    if (mentions(phrases) > (pinout.links > 0 ? 3 : 1) * lvds) return name;
  }
  if (pinout.links > 0) return "";
  if ((pinout.parallel && lvds < 4) ||
      (lvds == 0 && mentions("ttl|rgb interface|parallel rgb|rgb parallel|digital rgb") > 0))
    return "parallel RGB";
  return "";
}

}  // namespace sheet

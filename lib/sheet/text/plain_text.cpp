#include <algorithm>
#include <array>

#include "core/text.h"
#include "sheet/text/line.h"

namespace sheet {
namespace {

struct Spelling {
  std::string_view from;
  std::string_view to;
};

// clang-format off
constexpr auto kMarkup = std::to_array<Spelling>({
    {"<br>", " "}, {"<br/>", " "}, {"<sub>", ""}, {"</sub>", ""}, {"<sup>", ""}, {"</sup>", ""}, {"<u>", ""},
    {"</u>", ""}, {"<b>", ""}, {"</b>", ""}, {"**", ""}, {"\\leq", "<="}, {"\\geq", ">="}, {"\\pm", "±"},
    {"\\times", "x"}, {"\\cdot", "*"}, {"\\circ", "°"}, {"\\theta", "θ"}, {"\\delta", "δ"}, {"\\mu", "u"},
    {"\\text", ""}, {"\\%", "%"}, {"_{", ""}, {"^{", ""}, {"{", ""}, {"}", ""}, {"$", ""}});

constexpr auto kSigns = std::to_array<Spelling>({
    {"×", "x"}, {"✕", "x"}, {"╳", "x"}, {"≤", "<="}, {"≦", "<="}, {"≥", ">="}, {"≧", ">="}, {"µ", "u"}, {"μ", "u"},
    {"℃", "°C"}, {"º", "°"}, {"˚", "°"}, {"⁰", "°"}, {"²", "2"}, {"㎡", "m2"}, {"㎐", "Hz"}, {"㎑", "kHz"},
    {"㎒", "MHz"}, {"㎳", "ms"}, {"㎲", "us"}, {"㎱", "ns"}, {"㎜", "mm"}, {"㎃", "mA"}, {"㎷", "mV"}, {"〜", "~"},
    {"∼", "~"}, {"─", "-"}, {"━", "-"}, {"―", "-"}, {"ー", "-"}, {"ｰ", "-"}, {"Θ", "θ"}, {"ﬁ", "fi"}, {"ﬂ", "fl"},
    // The Symbol font, where a PDF leaves it in the private use area.
    {"\uF0B1", "±"}, {"\uF0B4", "x"}, {"\uF0A3", "<="}, {"\uF0B3", ">="}, {"\uF0B0", "°"}, {"\uF06D", "u"},
    {"\uF071", "θ"}, {"\uF051", "θ"}, {"\uF02D", "-"}, {"\uF0BE", "-"}, {"\uF02B", "+"}, {"\uF07E", "~"},
    {"\uF03C", "<"}, {"\uF03E", ">"}, {"\uF020", " "},
    // Cyrillic and Greek letters that character recognition takes for Latin ones.
    {"А", "A"}, {"В", "B"}, {"С", "C"}, {"Е", "E"}, {"Н", "H"}, {"М", "M"}, {"О", "O"}, {"Р", "P"}, {"Т", "T"},
    {"а", "a"}, {"с", "c"}, {"е", "e"}, {"о", "o"}, {"р", "p"}, {"у", "y"}, {"х", "x"}, {"Α", "A"}, {"Β", "B"},
    {"Η", "H"}, {"Μ", "M"}, {"Τ", "T"}, {"Χ", "X"}});
// clang-format on

template <size_t Count>
std::string respell(std::string_view text, const std::array<Spelling, Count>& spellings) {
  std::string out;
  while (!text.empty()) {
    const auto found =
        core::is_alnum(text[0]) || text[0] == ' '
            ? spellings.end()
            : std::ranges::find_if(spellings, [&](auto& s) { return text.starts_with(s.from); });
    out += found != spellings.end() ? found->to : text.substr(0, 1);
    text.remove_prefix(found != spellings.end() ? found->from.size() : 1);
  }
  return out;
}

}  // namespace

std::string plain_text(std::string_view text) {
  std::string plain{text};
  if (!core::is_ascii(plain)) plain = core::fold_typography(respell(plain, kSigns));
  if (plain.find_first_of("<*\\{$") != std::string::npos) plain = respell(plain, kMarkup);
  return core::join(core::words(plain), " ");
}

}  // namespace sheet

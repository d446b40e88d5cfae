// The inspection by eye: dots, lines and mura.
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "rig/commands.h"
#include "spec/rows.h"

namespace rig {
namespace {

enum Defect { kBrightDot, kDarkDot, kLine, kMura };
constexpr std::string_view kDefectKeys = "bdlm";
using Counts = std::array<long, 4>;

struct View {
  const char* pattern;
  Defect usual;  // what a number alone counts
  const char* look_for;
};

// A dark subpixel shows on its own colour alone, so the three primaries find each one once.
constexpr std::array kViews{View{"black", kBrightDot, "bright dots and lines"},
                            View{"red", kDarkDot, "dark dots and lines"},
                            View{"green", kDarkDot, "dark dots and lines"},
                            View{"blue", kDarkDot, "dark dots and lines"},
                            View{"white", kMura, "mura and lines"},
                            View{"grey", kMura, "mura and lines"}};

// "b2 l", "2b", "bbl" or "2". Nothing for what is none of these.
std::optional<Counts> read_findings(std::string_view answer, Defect usual) {
  Counts counts{};
  const std::string text = core::lower(core::fold_typography(answer));
  for (const std::string_view word : core::words(text, " \t\r,;")) {
    std::string keys;
    std::string digits;
    for (const char c : word) (core::is_digit(c) ? digits : keys) += c;
    // A word that only happens to be made of the keys, or "b 2", must not be misread.
    if (keys.find_first_not_of(kDefectKeys) != std::string::npos || digits.size() > 4) return std::nullopt;
    if (!digits.empty() && (keys.size() > 1 || word.find(digits) == std::string_view::npos))
      return std::nullopt;
    if (keys.empty() && word != core::trim(text)) return std::nullopt;
    if (keys.empty()) keys = kDefectKeys[usual];
    for (const char key : keys) counts.at(kDefectKeys.find(key)) += digits.empty() ? 1 : std::stol(digits);
  }
  return counts;
}

std::array<Counts, kViews.size()> ask_about_each_view(const TestSetup& setup) {
  const bool has_display = setup.bench.equipment().display;
  std::array<Counts, kViews.size()> found{};
  setup.person.print(
      "Count each defect once, where you first see it: b bright dot, d dark dot, l line, m mura.");
  setup.person.print("Type them like 'b2 l', or only Enter for none; '<' goes back.");
  for (size_t i = 0; i < kViews.size();) {
    const View& view = kViews.at(i);
    if (has_display) setup.show(view.pattern);
    const std::string answer =
        setup.ask(fmt::format("{} of {}, {}{}: {}?", i + 1, kViews.size(), has_display ? "" : "show ",
                              view.pattern, view.look_for));
    if (core::trim(answer) == "<") {
      i -= i > 0 ? 1 : 0;
    } else if (const auto counts = read_findings(answer, view.usual)) {
      found.at(i++) = *counts;
    } else {
      const std::string complaint =
          fmt::format("{} is not a finding; write b, d, l or m, each with its count, like 'b2 l'",
                      core::quoted(core::trim(answer)));
      if (!setup.person.is_present())
        throw core::Error{"{}", complaint};  // a script's next line is for the next pattern
      setup.person.print(complaint);
    }
  }
  return found;
}

}  // namespace

std::vector<SensorReading> look(Connection& rig) {
  const TestSetup setup{rig.bench(), *rig.panel(), rig.console(), 0ms};
  Counts sum{};
  rig.while_lit([&](bool) {
    if (rig.bench().equipment().signals && !rig.bench().lit_for())
      throw core::Error{"the panel is not lit, so no defect could show; power it up"};
    for (const Counts& counts : ask_about_each_view(setup))
      std::ranges::transform(sum, counts, sum.begin(), std::plus{});
  });
  namespace row = spec::row::cosmetic;
  const auto count = [](const spec::Row& of, long number) {
    return SensorReading{.name = std::string{of.id()}, .value = static_cast<double>(number)};
  };
  return {count(row::bright_dots, sum[kBrightDot]), count(row::dark_dots, sum[kDarkDot]),
          count(row::total_dots, sum[kBrightDot] + sum[kDarkDot]), count(row::lines, sum[kLine]),
          count(row::mura, sum[kMura])};
}

}  // namespace rig

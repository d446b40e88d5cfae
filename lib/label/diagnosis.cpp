#include "label/diagnosis.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/text.h"

namespace label {
namespace {

// Each character, then those that it is most often read or typed for.
constexpr std::array<std::string_view, 18> kLookAlikes{"O0DQ", "Q0",  "D0",  "0ODQ", "I1LJ", "L1",
                                                       "1IL",  "|1I", "!1I", "S5",   "5S",   "B8",
                                                       "8B",   "Z2",  "2Z",  "G6",   "6G",   "UV"};

// The code with look-alikes in place of what the field refuses, if that mends it.
std::optional<std::string> mended(const Field& field, std::string code) {
  while (!field.accepts(code)) {
    const size_t at = field.fault_in(code);
    const auto* alikes =
        std::ranges::find(kLookAlikes, code[at], [](std::string_view set) { return set[0]; });
    if (alikes == kLookAlikes.end()) return std::nullopt;
    const auto helps = [&](char other) {
      code[at] = other;
      return field.accepts(code) || field.fault_in(code) > at;
    };
    if (!std::ranges::any_of(alikes->substr(1), helps)) return std::nullopt;
  }
  return code;
}

auto faults_against(std::string_view label, const Layout& layout) {
  return std::ranges::count_if(layout.fields,
                               [&](const Field& field) { return !field.accepts(field.in(label)); });
}

Diagnosis wrong_character(std::string_view label, const Layout& layout) {
  Diagnosis found{.layout = &layout, .suggestion = std::string{label}};
  for (const Field& field : layout.fields) {
    const std::string_view code = field.in(label);
    if (field.accepts(code)) continue;
    if (!found.position) {
      found.position = field.offset + field.fault_in(code);
      found.message =
          fmt::format("character {} is {}, but the {} takes {}", *found.position + 1,
                      core::quoted(label.substr(*found.position, 1)), field.name(), field.allowed());
    }
    const auto better = found.suggestion.empty() ? std::nullopt : mended(field, std::string{code});
    found.suggestion = better ? found.suggestion.replace(field.offset, field.length(), *better) : "";
  }
  found.message += found.suggestion.empty()
                       ? "; read the label again"
                       : fmt::format("; is it {} for {}, as in {}?", label[*found.position],
                                     found.suggestion[*found.position], found.suggestion);
  return found;
}

Diagnosis wrong_length(std::string_view label, std::span<const Layout> layouts) {
  std::set<size_t> lengths;
  for (const Layout& layout : layouts) lengths.insert(layout.length);
  std::vector<std::string> listed;
  listed.reserve(lengths.size());
  for (const size_t length : lengths) listed.push_back(std::to_string(length));
  Diagnosis found{fmt::format("it has {}, where a label has {}", core::counted(label.size(), "character"),
                              core::join(listed, " or "))};

  const auto fits = [&](const std::string& text) {
    return std::ranges::any_of(layouts, [&](const Layout& layout) { return layout.accepts(text); });
  };
  const size_t half = label.size() / 2;
  if (half > 0 && label.substr(0, half) == label.substr(half) && fits(std::string{label.substr(half)})) {
    found.message += "; it was scanned twice";
    found.suggestion = label.substr(half);
  } else if (label.size() > 1 && fits(std::string{label.substr(1)})) {
    found.message += fmt::format("; if the scanner put the {} first, give --prefix {}", label[0], label[0]);
  } else if (fits(std::string{label.substr(0, label.size() - 1)})) {
    found.message += "; if the scanner adds a check character, switch that off";
  } else if (std::ranges::all_of(label, core::is_digit) && fits('0' + std::string{label})) {
    found.message += "; a spreadsheet may have dropped a leading 0";
  } else {
    found.message += "; read the label again";
  }
  return found;
}

}  // namespace

Diagnosis diagnose(std::string_view label, std::span<const Layout> layouts) {
  if (label.empty()) return {"it is empty; read the label again"};
  if (label.find("E+") != std::string_view::npos && core::is_digit(label[0])) {
    return {
        "a spreadsheet has turned it into a number and lost digits; format the column as text, and enter it "
        "again"};
  }
  const Layout* closest = nullptr;
  for (const Layout& layout : layouts) {
    if (layout.length != label.size() || !core::is_ascii(label)) continue;
    if (closest == nullptr || faults_against(label, layout) < faults_against(label, *closest))
      closest = &layout;
  }
  if (closest != nullptr) return wrong_character(label, *closest);

  const auto stray = static_cast<size_t>(std::ranges::find_if_not(label, core::is_alnum) - label.begin());
  if (stray == label.size()) return wrong_length(label, layouts);
  const std::string_view character =
      label.substr(stray, std::max<size_t>(core::utf8_length(label.substr(stray)), 1));
  return {.message = fmt::format(
              "character {} is {}, but a label has only digits and the letters A-Z; read it again", stray + 1,
              core::quoted(character)),
          .position = stray};
}

}  // namespace label

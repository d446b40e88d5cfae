#include "label/scan.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.h"

namespace label {
namespace {

bool is_capital_or_digit(char c) { return core::is_digit(c) || (c >= 'A' && c <= 'Z'); }

bool is_filler(char c) { return c == '-' || c == '\x7F' || static_cast<unsigned char>(c) <= ' '; }

std::string plain(std::string_view text) {
  std::string kept = core::upper(core::is_ascii(text) ? std::string{text} : core::fold_typography(text));
  std::erase_if(kept, is_filler);
  return kept;
}

std::string_view without_wrapping(std::string_view text) {
  constexpr std::string_view kWrapping = "*\"',;";
  text.remove_prefix(std::min(text.find_first_not_of(kWrapping), text.size()));
  return text.substr(0, text.find_last_not_of(kWrapping) + 1);
}

}  // namespace

std::string clean(std::string_view scanned, std::string_view prefix) {
  if (prefix.empty() && scanned.size() <= kMaxLabelBytes &&
      std::ranges::all_of(scanned, is_capital_or_digit)) {
    return std::string{scanned};
  }
  const std::string whole = plain(scanned);
  std::string_view text = whole;
  core::take_prefix(text, plain(prefix));
  text = without_wrapping(text);
  // ISO/IEC 15424: a bracket, a letter for the symbology and a modifier.
  if (text.size() > 3 && text[0] == ']' && core::is_alpha(text[1])) text.remove_prefix(3);
  for (const std::string_view caption :
       {"S/N:", "S/N", "SN:", "SERIAL:", "SERIALID:", "SERIALNO.:", "SERIALNO:", "MODEL:", "MODELNAME:"}) {
    core::take_prefix(text, caption);
  }
  text = without_wrapping(text);
  return text.size() > kMaxLabelBytes ? fmt::format("{}...", text.substr(0, kMaxLabelBytes))
                                      : std::string{text};
}

}  // namespace label

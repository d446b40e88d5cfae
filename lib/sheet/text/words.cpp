#include "sheet/text/words.h"

#include "core/text.h"

namespace sheet {

void Words::add(std::string_view text) {
  char before = ' ';
  for (const char c : text) {
    if (core::is_alnum(c)) {
      key_ += core::lower(c);
      starts_ += !core::is_alnum(before) || core::is_digit(before) != core::is_digit(c) ? '^' : ' ';
    }
    before = c;
  }
}

size_t Words::find(std::string_view phrases, size_t from) const {
  size_t first = std::string::npos;
  std::string phrase;
  for (size_t i = 0; !key_.empty() && i <= phrases.size(); ++i) {
    if (i < phrases.size() && phrases[i] != '|') {
      if (core::is_alnum(phrases[i])) phrase += phrases[i];
      continue;
    }
    const bool open = i > 0 && phrases[i - 1] == '*';
    size_t at = phrase.empty() ? std::string::npos : key_.find(phrase, from);
    for (; at < first; at = key_.find(phrase, at + 1)) {
      const size_t end = at + phrase.size();
      if (starts_[at] == '^' && (open || end == key_.size() || starts_[end] == '^')) first = at;
    }
    phrase.clear();
  }
  return first;
}

bool Words::is(std::string_view phrases) const {
  size_t matched = 0;  // npos once this phrase has differed
  for (const char c : phrases) {
    if (c == '|') {
      if (matched == key_.size()) return true;
      matched = 0;
    } else if (c != ' ') {
      matched = matched < key_.size() && key_[matched] == c ? matched + 1 : std::string::npos;
    }
  }
  return matched == key_.size();
}

}  // namespace sheet

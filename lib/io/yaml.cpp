#include "io/yaml.h"

#include <algorithm>
#include <cmath>

#include "core/quantity.h"
#include "core/text.h"

namespace io {
namespace {

constexpr auto kPlain = [](char c) { return c == '_' || c == ' ' ? '-' : core::lower(c); };

inline bool same_key(std::string_view a, std::string_view b) {
  return a.size() == b.size() &&
         std::ranges::equal(a, b, [](char x, char y) { return x == y || kPlain(x) == kPlain(y); });
}

std::string label(const YamlNode& node) { return node.key.empty() ? "this" : core::quoted(node.key); }

}  // namespace

std::string yaml_key(std::string_view key) {
  std::string plain{key};
  std::ranges::transform(plain, plain.begin(), kPlain);
  return plain;
}

const std::vector<YamlNode>& YamlNode::entries() const {
  if (is_scalar() || is_list()) fail("{} must hold keys; write it like {{key: value, ...}}", label(*this));
  return children;
}

const std::vector<YamlNode>& YamlNode::items() const {
  if (is_scalar() || is_map()) fail("{} must be a list; write it like [a, b]", label(*this));
  return children;
}

void YamlNode::allow(const std::vector<std::string>& keys) const {
  for (const YamlNode& entry : entries()) {
    if (std::ranges::any_of(keys, [&](const std::string& name) { return same_key(name, entry.key); }))
      continue;
    std::string cure = core::suggest(entry.key, keys);
    if (entry.is_null() && !entry.key.empty() && core::is_digit(entry.key[0])) {
      cure = "inside { } a comma ends the value, so write numbers with a decimal point and no separators";
    } else if (entry.is_null() && entry.key.find(':') != std::string::npos) {
      cure = "put a space after the colon";
    }
    entry.fail("unknown key {}{}; {}", core::quoted(entry.key), key.empty() ? "" : " in " + label(*this),
               cure);
  }
}

void YamlNode::allow_format(int newest, const std::vector<std::string>& keys) const {
  // The version first: a later format's new keys are no fault of the file's.
  const YamlNode* format = find("format");
  if (format != nullptr && format->integer(1, 1000) > newest)
    format->fail("format {} is newer than this release reads; update panel-tools", format->text());
  allow(keys);
  if (format == nullptr) fail("'format' is missing; start the file with 'format: {}'", newest);
}

const YamlNode* YamlNode::find(std::string_view name) const {
  for (const YamlNode& entry : entries()) {
    if (same_key(entry.key, name)) return entry.is_null() ? nullptr : &entry;
  }
  return nullptr;
}

const YamlNode& YamlNode::at(std::string_view name) const {
  if (const YamlNode* entry = find(name)) return *entry;
  fail("{}'{}' is missing; add it", key.empty() ? "" : "in " + label(*this) + ", ", name);
}

const YamlNode& YamlNode::operator[](std::string_view name) const {
  static const YamlNode kAbsent;
  const YamlNode* entry = find(name);
  return entry != nullptr ? *entry : kAbsent;
}

const std::string& YamlNode::text() const {
  if (!is_scalar()) fail("{} needs one value; write it like '{}: value'", label(*this), core::printable(key));
  return scalar;
}

std::string YamlNode::text(std::string_view name, std::string_view fallback) const {
  const YamlNode* entry = find(name);
  return entry != nullptr ? entry->text() : std::string{fallback};
}

std::vector<std::string> YamlNode::texts() const {
  if (is_scalar()) return {scalar};
  std::vector<std::string> words;
  for (const YamlNode& item : items()) words.push_back(item.text());
  return words;
}

size_t YamlNode::choice(const std::vector<std::string>& choices) const {
  const auto found = std::ranges::find_if(choices, [&](const auto& word) { return same_key(word, text()); });
  if (found == choices.end()) {
    fail("{} cannot be {}; {}", label(*this), core::quoted(scalar), core::suggest(scalar, choices));
  }
  return static_cast<size_t>(found - choices.begin());
}

bool YamlNode::boolean() const { return choice({"false", "true", "no", "yes", "off", "on"}) % 2 == 1; }

std::int64_t YamlNode::integer(std::int64_t min, std::int64_t max) const {
  auto value = core::to_integer(text());
  if (const auto real = core::to_double(scalar); !value && real && std::abs(*real) < 1e15) {
    if (*real == std::trunc(*real)) value = static_cast<std::int64_t>(*real);
  }
  if (!value || *value < min || *value > max) {
    fail("{} cannot be {}; give a whole number from {} to {}", label(*this), core::quoted(scalar), min, max);
  }
  return *value;
}

int YamlNode::integer(std::string_view name, int min, int max, int fallback) const {
  const YamlNode* entry = find(name);
  return entry != nullptr ? static_cast<int>(entry->integer(min, max)) : fallback;
}

double YamlNode::quantity(std::string_view unit) const {
  return core::at(where, [&] { return core::parse_quantity(text(), unit, core::Bare::refuse); });
}

}  // namespace io

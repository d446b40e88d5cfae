#include "core/record.h"

#include <algorithm>

#include "core/list.h"
#include "core/number.h"
#include "core/text.h"

namespace core {

std::string Value::str() const {
  if (const auto* text = std::get_if<std::string>(&data)) return *text;
  if (const auto* number = std::get_if<double>(&data)) return format_number(*number);
  if (const auto* truth = std::get_if<bool>(&data)) return *truth ? "true" : "false";
  std::vector<std::string> items;
  if (const auto* list = std::get_if<List>(&data)) {
    for (const Value& item : *list) items.push_back(item.str());
  }
  return join(items, " ");
}

void Record::set(std::string_view key, Value value) {
  for (auto& entry : values) {
    if (entry.first == key) {
      entry.second = std::move(value);
      return;
    }
  }
  values.emplace_back(key, std::move(value));
}

const Value* Record::value(std::string_view key) const {
  const auto found = std::ranges::find_if(values, [&](const auto& entry) { return entry.first == key; });
  return found == values.end() ? nullptr : &found->second;
}

const Check* Record::check(std::string_view id) const { return find_by(checks, id, &Check::id); }

Verdict Record::verdict() const {
  Verdict worst = Verdict::pass;
  for (const Check& each : checks) worst = std::max<Verdict>(worst, each.verdict);
  return worst == Verdict::unchecked ? Verdict::warn : worst;
}

}  // namespace core

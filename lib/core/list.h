// Small operations on short lists, which keep their order.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace core {

/// The first item whose `member` equals `value`, or nullptr: `find_by(checks, id, &Check::id)`.
template <typename Range, typename Value, typename Member>
auto* find_by(Range& items, const Value& value, Member member) {
  const auto found = std::ranges::find(items, value, member);
  return found == std::ranges::end(items) ? nullptr : &*found;
}

/// Appends `item`, unless it is there already or the list has `most` items.
template <typename T, typename Item>
void add_once(std::vector<T>& items, Item&& item, size_t most = SIZE_MAX) {
  if (items.size() < most && std::ranges::find(items, item) == items.end())
    items.emplace_back(std::forward<Item>(item));
}

}  // namespace core

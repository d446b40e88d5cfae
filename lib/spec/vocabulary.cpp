#include "spec/vocabulary.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "spec/panel.h"
#include "spec/rows.h"

namespace spec {
namespace {

constexpr auto kRows = std::to_array<const Row*>({
#define ROW(table, name, ...) &row::table::name,
#include "spec/rows.inc"
#undef ROW
});

template <auto... Members>
LimitTable& member(Panel& panel) {
  return (panel.*....*Members);
}

constexpr auto kTables = std::to_array<TableKind>({
    {Table::general, "general", member<&Panel::general>,
     "technology arrangement colours mode surface features"},
    {Table::mechanical, "mechanical", member<&Panel::mechanical>, "mounting"},
    {Table::absolute, "absolute", member<&Panel::absolute>},
    {Table::environment, "environment", member<&Panel::environment, &Environment::limits>,
     "wet-bulb-above condensation"},
    {Table::electrical, "electrical", member<&Panel::electrical>},
    {Table::backlight, "backlight", member<&Panel::backlight, &Backlight::limits>,
     "type count driver efficiency"},
    {Table::timing, "timing", member<&Panel::timing>, "whole-line"},
    {Table::intervals, "power-sequence.intervals", member<&Panel::power, &PowerSequence::limits>, "",
     "from to"},
    {Table::optics, "optics", member<&Panel::optics, &Optics::limits>, "method conditions"},
    {Table::conditions, "optics.conditions", member<&Panel::optics, &Optics::conditions>, "driver"},
    {Table::packing, "packing", member<&Panel::packing>, "pallet tests"},
    {Table::cosmetic, "cosmetic", member<&Panel::cosmetic>},
    {Table::supplies, "supplies", member<&Panel::supplies>, "absolute"},
    {Table::supplies_absolute, "supplies.absolute", member<&Panel::supplies_absolute>},
});

const TableKind& kind_of(Table table) { return *std::ranges::find(kTables, table, &TableKind::table); }

}  // namespace

std::string Row::path() const { return fmt::format("{}.{}", kind_of(table).path, id()); }

std::span<const TableKind> table_kinds() { return kTables; }

const TableKind* table_kind(std::string_view path) {
  const auto* found = std::ranges::find(kTables, path, &TableKind::path);
  return found == kTables.end() ? nullptr : found;
}

std::span<const Row* const> rows_of(Table table) {
  const auto is_in = [&](const Row* row) { return row->table == table; };
  const auto* first = std::ranges::find_if(kRows, is_in);
  return {first, std::find_if_not(first, kRows.end(), is_in)};
}

const Row* row_named(Table table, std::string_view word) {
  const auto rows = rows_of(table);
  if (names_its_rows(table)) return rows.front();
  if (const auto exact = std::ranges::find(rows, word, &Row::id); exact != rows.end()) return *exact;
  const std::string key = core::name_key(word);
  for (const Row* row : rows) {
    if (key.starts_with(row->id()[0]) && core::name_key(row->id()) == key) return row;
  }
  return nullptr;
}

const LimitTable& Panel::table(Table which) const { return kind_of(which).in(const_cast<Panel&>(*this)); }

const LimitTable* Panel::table(std::string_view path) const {
  const TableKind* kind = table_kind(path);
  return kind != nullptr ? &table(kind->table) : nullptr;
}

const core::Limit* Panel::limit(std::string_view path) const {
  const size_t dot = path.rfind('.');
  const LimitTable* rows = dot != std::string_view::npos ? table(path.substr(0, dot)) : nullptr;
  return rows != nullptr ? rows->named(path.substr(dot + 1)) : nullptr;
}

}  // namespace spec

// Every table that a spec may hold, for code that walks them or takes a row's name from the user.
#pragma once

#include <span>
#include <string_view>

#include "spec/limit_table.h"

namespace spec {

struct Panel;

struct TableKind {
  Table table;
  std::string_view path;
  LimitTable& (*in)(Panel&);
  std::string_view other_keys;  ///< space-separated keys beside the rows that are not limits
  std::string_view row_keys;    ///< likewise, within a row
};

std::span<const TableKind> table_kinds();
const TableKind* table_kind(std::string_view path);

/// True where the spec chooses the rows' names, and one Row stands for them all.
constexpr bool names_its_rows(Table table) {
  return table == Table::intervals || table == Table::supplies || table == Table::supplies_absolute;
}
std::span<const Row* const> rows_of(Table table);
/// The row that a user's word names, in any case and with any separators; nullptr when there is none.
const Row* row_named(Table table, std::string_view word);

}  // namespace spec

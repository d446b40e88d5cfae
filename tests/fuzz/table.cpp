#include "io/table.h"
#include "fuzz/fuzz.h"

FUZZ_TARGET(table, "table") {
  io::Table table{input, {.headerless_columns = 2}};
  while (table.next()) {
    for (size_t column = 1; column < table.cells().size(); ++column) table.quantity(column, "V");
  }
}

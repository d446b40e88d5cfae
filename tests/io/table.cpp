#include "io/table.h"
#include "support/support.h"

namespace {

// The rows as "name=value;".
std::string rows_of(std::string bytes) {
  io::Input input = test::input(std::move(bytes));
  io::Table table{input, {.is_header = [](const io::Header& header) {
                    return io::find_column(header, "vcc").has_value();
                  }}};
  std::string text;
  while (table.next()) {
    text += fmt::format("{}={};", table.cell(*table.find({"unit"})),
                        core::format_number(table.quantity(*table.find({"vcc"}), "V").value_or(-1)));
  }
  return text;
}

}  // namespace

TEST_CASE("a table reads the same however it was saved") {
  for (const char* text :
       {"unit,vcc\na,4.9\nb,5.25\n", "Bench 2, Monday\n\nUNIT;Vcc\r\na;4,9\r\n;\r\nb;5,25\r\n",
        "unit\tvcc [mV]\na\t4900\nb\t5250",
        "\"unit\",\"vcc\"\n\"a\",\"4.9 V\"\n# a remark\nunit,vcc\nb , 5.25\n",
        "```\nunit,vcc\na,4.9\nb,5.25\n```\n", "sep=;\nunit;vcc\na;4.9\nb;5.25\n",
        "unit  vcc\na     4.9\nb     5.25\n"}) {
    CAPTURE(text);
    CHECK(rows_of(text) == "a=4.9;b=5.25;");
  }
}

TEST_CASE("a fault in a table names its line") {
  CHECK_ERROR(rows_of("unit,vcc\na,4.9\nb,high\n"), "input:3");
  CHECK_ERROR(rows_of("unit,vcc\na,4,9\n"), "input:2");
  CHECK_ERROR(rows_of("unit,vcc,VCC\na,1,2\n"), "input");
  CHECK_ERROR(rows_of("a,4.9\n"), "column names");
}
